#pragma once

#include "core/source/source.h"

// Sources that are several files, or a folder.
namespace Binnacle {

bool isFolder(const QString &path);
// Whether it is read as one log from a folder or from several files.
bool isJoinedLog(const Source &source);
// The files and folders as they were given.
QStringList namedPaths(const Source &source);
// Those, with each folder replaced by what is directly in it. It stops at more than `most`.
Result<QStringList> filesOf(const Source &source, qsizetype most);

// "a.log" "b.log", which Source::parse() reads. One path stays as it is.
QString pathListText(const QStringList &paths);
// Empty unless the text is such a list of several paths.
QStringList pathsInList(const QString &text);
// One source of any kind, or several files and folders.
Result<Source> parseSources(const QStringList &texts);

// For a title: "roof.pcapng", "nights", or "a.log and 2 more".
QString shortNameOfLog(const Source &source);

} // namespace Binnacle
