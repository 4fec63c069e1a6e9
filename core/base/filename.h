#pragma once

#include "core/base/result.h"

#include <QFile>
#include <QStringList>

#include <filesystem>
#include <memory>

// A file's name is any bytes, but Qt reads and writes names as UTF-8 and loses the rest. Here each
// byte that is not UTF-8 stands in the QString as a private character, U+EF80 to U+EFFF. QFile,
// QFileInfo and QDir can take such a name apart, but only these functions find its file.
namespace Binnacle {

QString decodeFileName(const QByteArray &bytes);
QByteArray encodeFileName(const QString &name);
std::filesystem::path nativePath(const QString &name);
// With "\xE9" for each such byte.
QString withReadableFileNames(const QString &text);

// QCoreApplication::arguments() with no byte lost. Call it once the application is made.
QStringList exactArguments(int argc, char *argv[]);

// Both follow links.
bool fileExists(const QString &path);
bool isRegularFile(const QString &path);

// The file is unbuffered. The error names it.
Result<std::unique_ptr<QFile>> openToRead(const QString &path);

} // namespace Binnacle
