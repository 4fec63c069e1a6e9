#pragma once

#include "core/session/task.h"
#include "core/testing/startresults.h"

namespace Binnacle {

struct StartSeriesOptions
{
    static constexpr int MostStarts = 10000;
    static constexpr std::chrono::seconds LongestTime{3600}; // of the limit and the pause

    StartKind kind = StartKind::Hot;
    int starts = 10;
    std::chrono::seconds limit = usualLimit(kind); // for each fix
    std::chrono::seconds pause = usualPause(kind); // with a fix, before each start
    // Whether the pauses are lengthened so that the starts fall evenly over the GPS frame.
    bool isSpread = true;
    Hazards hazards = Hazards::Refuse;
    QDateTime startTime = QDateTime::currentDateTimeUtc();

    static std::chrono::seconds usualLimit(StartKind kind);
    static std::chrono::seconds usualPause(StartKind kind);
};

struct StartSeriesProgress
{
    enum class Stage { AwaitingFix, Pausing, Timing, Finished };

    Stage stage = Stage::AwaitingFix;
    int seconds = 0; // since the start while Timing, and until it while Pausing
    QList<StartResult> results{};
    QString problem{}; // why it finished before the last start
};

// What such a start erases; empty if it needs no consent. Fails if the receiver lacks it.
Result<QString> hazardOfStart(StartKind kind, const Family &family, const Identity &identity);

// Restarts the receiver again and again, and times each first fix as the event log does. The last
// report is Finished. The conversation has to be monitoring.
std::shared_ptr<Task> timeStarts(const StartSeriesOptions &options,
                                 std::function<void(const StartSeriesProgress &)> report);

} // namespace Binnacle
