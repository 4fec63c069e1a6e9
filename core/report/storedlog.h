#pragma once

#include "core/logs/cursor/logcursor.h"
#include "core/source/source.h"

namespace Binnacle {

// Is told how much has been read, from 0 to 1, and says whether to go on.
using ProgressCheck = std::function<bool(double)>;

// What reads a source to its end, whether that is a stored log or a connection.
struct SourceReader
{
    std::function<LogCursor::Watcher(const LogCursor &)> watcher;
    // The cursor has been finished.
    std::function<void(const LogCursor &)> finish;
};

// With the same times elapsed as the window gives it. Returns what was wrong with the file but did
// not keep it from being read.
Result<QStringList> playStoredLog(const Source &log, const SourceReader &reader,
                                  const ProgressCheck &goesOn);

} // namespace Binnacle
