#pragma once

#include "core/source/source.h"

class QCommandLineParser;

// The command-line options that both programs share.
namespace Binnacle {

// --protocol, --baud, --framing, --date, --duration, --listen-only and --trace.
void addSourceOptions(QCommandLineParser &parser);
// --position, --start, --seed, --speed, --cold-start, --old-settings, --firmware and --fault.
void addSimulationOptions(QCommandLineParser &parser);

// These need both sets of options.
Result<Source> sourceFrom(const QCommandLineParser &parser, const QString &text);
// Empty if no --duration was given.
Result<std::optional<Duration>> durationFrom(const QCommandLineParser &parser);

} // namespace Binnacle
