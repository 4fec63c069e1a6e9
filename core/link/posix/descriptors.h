#pragma once

#include "core/wire/result.h"

#include <QByteArray>

#include <functional>

class QObject;

namespace Binnacle::Posix {

// What one read() gives: up to `most` bytes, and none at the end.
Result<QByteArray> readAvailable(int descriptor, qsizetype most);

// Runs `action` from the event loop on SIGINT, SIGTERM or SIGHUP, so that files can be finished.
// A second signal ends the program at once. Call it once.
void onQuitSignal(QObject *context, std::function<void()> action);

} // namespace Binnacle::Posix
