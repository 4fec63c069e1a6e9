#pragma once

#include <QString>

#include <optional>

// What /proc tells of other programs. Only root sees the open files of another user's.
namespace Binnacle::Processes {

bool isRunning(qint64 process);
// Its first 15 characters; empty if it cannot be seen.
QString nameOf(qint64 process);

// The process that holds a flock on the file which `descriptor` has open.
std::optional<qint64> lockerOf(int descriptor);

// A process that has `device`, a canonical path, open for reading. This one and those that started
// it do not count, nor does a bridge such as socat, which keeps both ends of its pty open.
std::optional<qint64> readerOf(const QString &device);

} // namespace Binnacle::Processes
