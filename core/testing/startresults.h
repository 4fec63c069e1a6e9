#pragma once

#include "core/base/result.h"

#include <QDateTime>
#include <QList>

namespace Binnacle {

enum class StartKind { Hot, Warm, Cold };

// "hot"
QString startKindName(StartKind kind);
std::optional<StartKind> startKindFromName(const QString &name);

struct StartResult
{
    enum class Kind {
        Fixed,
        NoFix, // within the limit
        NeverLost, // so the receiver did not start again
        NotStarted,
    };

    Kind kind = Kind::NotStarted;
    QDateTime time{}; // of the command, by the host's clock
    std::optional<int> seconds{}; // if it is Fixed
    QString note{}; // why it failed, or a caveat

    // "fix", "no-fix", "never-lost" or "not-started"
    QString kindName() const;
};

// In seconds. A failed start ranks behind every other, and a figure that falls on one is empty.
struct StartStatistics
{
    int starts = 0;
    int failures = 0;
    std::optional<double> shortest{};
    std::optional<double> median{};
    std::optional<double> percentile95{}; // by nearest rank
    std::optional<double> longest{};

    static StartStatistics of(const QList<StartResult> &results);
};

// With a row for each start.
std::optional<Error> saveStartResults(const QString &path, StartKind kind,
                                      const QList<StartResult> &results);
// What saveStartResults() would refuse because of the name or of the old file.
std::optional<Error> checkStartResultsFile(const QString &path);

} // namespace Binnacle
