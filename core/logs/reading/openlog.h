#pragma once

#include "core/logs/reading/logreader.h"
#include "core/source/source.h"

namespace Binnacle {

// The log that a source names: a file, a pipe, standard input, or several files or a folder as one.
Result<std::unique_ptr<LogReader>> openLog(const Source &source);

} // namespace Binnacle
