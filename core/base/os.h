#pragma once

#include "core/base/result.h"

#include <QByteArray>

#include <filesystem>
#include <functional>
#include <memory>

class QFile;
class QObject;

// What Qt has no call for. It is written once for Linux, and once in standard C++ for the rest.
namespace Binnacle::Os {

// What one read() gives: up to `most` bytes, and none at the end.
Result<QByteArray> readAvailable(int descriptor, qsizetype most);

// Whether read() would return at once.
bool isReadable(int descriptor);

// Whether write() would take something at once.
bool isWritable(qintptr descriptor);

// Whether a serial port has the flag for odd parity, which stays when parity is turned off.
bool mayHaveOddParity(qintptr descriptor);

// Makes a connection fail half a minute after its peer has vanished, instead of two hours.
void noticeLossSoon(qintptr socket);

// Makes a write beyond the limit on file sizes, or to a pipe with no reader, fail like any other
// instead of ending the program.
void surviveFailedWrites();

// Does so for the limit alone.
void surviveSizeLimit();

// Runs `action` from the event loop on SIGINT, SIGTERM or SIGHUP, so that files can be finished.
// A second signal ends the program at once. Call it once.
void onQuitSignal(QObject *context, std::function<void()> action);

// A second hold on a connection, which stays open until both are closed. Null if there is no way.
std::unique_ptr<QFile> duplicateSocket(qintptr socket);

// How many of the bytes such a connection took without waiting. Empty if it is broken.
std::optional<qsizetype> sendAvailable(const QFile &socket, const QByteArray &bytes);

enum class Access {
    Read,
    Write, // a file that is there, which is not emptied
    WriteWithoutWaiting, // likewise, but a pipe with no reader is an error
    Create, // a file that is not there
};

// The file is unbuffered. Errors here and below are the system's words.
Result<std::unique_ptr<QFile>> openFile(const std::filesystem::path &path, Access access);

// A file to write, which vanishes unless nameFile() is called. Null if there is no way.
std::unique_ptr<QFile> createUnnamedFile(const std::filesystem::path &folder);
std::optional<Error> nameFile(const QFile &file, const std::filesystem::path &path);

// Returns once all that was written is on the disk.
std::optional<Error> syncFile(const QFile &file);

enum class Lock { Shared, Exclusive };

// False if another's lock is in the way. The lock lasts until the file is closed.
bool tryLock(const QFile &file, Lock lock);

// Whether any program is known to have this file, which is open to read, open to write.
bool hasWriter(const QFile &file);

// Whether an open file is known to have no name.
bool isDeleted(const QFile &file);

} // namespace Binnacle::Os
