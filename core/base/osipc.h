#pragma once

#include "core/base/result.h"

#include <QByteArray>

#include <memory>

// The ways in which time servers take their samples, which Qt lacks. Errors are the system's words.
namespace Binnacle::Os {

inline constexpr qsizetype LongestSocketPath = 107;

// To a Unix socket, without waiting.
std::optional<Error> sendDatagram(const QString &path, const QByteArray &bytes);

// A System V segment that another program has made. It is detached with the last copy.
Result<std::shared_ptr<void>> attachSharedMemory(int key, std::size_t size);

} // namespace Binnacle::Os
