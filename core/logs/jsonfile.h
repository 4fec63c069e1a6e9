#pragma once

#include "core/logs/export/extension.h"

#include <QJsonObject>

namespace Binnacle {

inline constexpr qint64 LargestJsonFile = qint64{1} << 20;

// A text file of up to 1 MiB, in any encoding that loadJsonObject() reads, as UTF-8.
Result<QByteArray> loadText(const QString &path);

// Reads one JSON object as editors save it: UTF-8, UTF-16 or Latin-1, with or without a byte-order
// mark. `versionKey` is taken out of it, and may be missing or at most `version`.
Result<QJsonObject> loadJsonObject(const QString &path, const QString &versionKey, int version);

// A file that is there already is replaced only by a complete one, and a recording never.
std::optional<Error> saveFile(const QString &path, const QByteArray &content);
// Also refuses a name with the extension of a format other than this one.
std::optional<Error> saveFile(const QString &path, const QByteArray &content,
                              const QString &extension);

} // namespace Binnacle
