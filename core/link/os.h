#pragma once

#include "core/wire/result.h"

#include <QByteArray>

#include <functional>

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

// Runs `action` from the event loop on SIGINT, SIGTERM or SIGHUP, so that files can be finished.
// A second signal ends the program at once. Call it once.
void onQuitSignal(QObject *context, std::function<void()> action);

} // namespace Binnacle::Os
