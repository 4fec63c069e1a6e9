#pragma once

#include "core/logs/joining/logfile.h"

#include <vector>

namespace Binnacle {

// The logs among a source's files, in the order in which they are read as one.
struct FileOrder
{
    // A file for each hour of a year, and some to spare.
    static constexpr qsizetype MostFiles = 10000;

    std::vector<LogFile> files{};
    // Names the files that were left out, that overlap, or that have no dates to go by.
    QStringList warnings{};

    static Result<FileOrder> of(const Source &source);
};

} // namespace Binnacle
