#pragma once

#include "cli/sourcerun.h"
#include "core/session/clockfeed.h"

// The options and messages of the verbs that can feed the computer's clock.
namespace Binnacle::Cli {

void addClockOptions(QCommandLineParser &parser);
// An error is a wrong call.
Result<ClockOptions> clockOptionsFrom(const QCommandLineParser &parser, const Source &source);
// Null if no output is named. It says on stderr when it starts or ceases to send.
std::unique_ptr<ClockFeed> startClockFeed(Connection &connection, const ClockOptions &options);

} // namespace Binnacle::Cli
