#pragma once

#include "cli/sourcerun.h"
#include "core/report/coverage.h"
#include "core/report/storedlog.h"

namespace Binnacle::Cli {

// --from and --to.
void addCoverageOptions(QCommandLineParser &parser);
Result<Coverage> coverageFrom(const QCommandLineParser &parser);

struct SourceEnd
{
    ExitCode code = Success; // the cause of a failure has been printed
    QStringList warnings{}; // and so have these
};

// Reads a log to its end, or a stream until it ends or is stopped, with `output` flushed on the
// way.
SourceEnd readWholeSource(const SourceCall &call, const SourceReader &reader, Output &output);

} // namespace Binnacle::Cli
