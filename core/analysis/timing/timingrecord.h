#pragma once

#include "core/analysis/timespan.h"
#include "core/analysis/timing/clockstate.h"
#include "core/logs/cursor/logclock.h"

#include <QList>

#include <cmath>

namespace Binnacle {

// Each second of a timing receiver's reports. It is cheap to copy.
class TimingRecord
{
public:
    // In the units of TimingStatus; NaN where the receiver gave none.
    struct Sample
    {
        float phase = NAN;
        float frequency = NAN;
        float voltage = NAN;
        float temperature = NAN;
    };

    // Consecutive seconds in one state.
    struct Run
    {
        Duration elapsed{0}; // of its first sample, as are the next two
        qint64 second = 0; // by the receiver's clock, in which no gap is shortened
        std::optional<UtcTime> time{};
        ClockState state = ClockState::Unsteered;
        bool isClockFree = false;
        // The offsets come from the satellites, and the loop is not moving the pulse into place.
        bool isMeasured = false;
        // After a restart, a long gap or a jump of the time, nothing ties it to the run before.
        bool followsBreak = false;
        QList<Sample> samples{};

        Duration end() const { return elapsed + std::chrono::seconds(samples.size() - 1); }
    };

    struct Since
    {
        ClockState state;
        Duration elapsed;
        bool isChange; // otherwise the reports begin there, and the state may be older
        Duration lastReport;
    };

    // Beyond either, the oldest make room.
    static constexpr qint64 MostDays = 100;
    static constexpr qsizetype MostRuns = 100'000;
    // A longer gap is a break: the pulse may have been stepped in it unseen.
    static constexpr qint64 LongestGap = 60;

    // For each tick.
    void add(const Tick &tick, const Health &health);
    // For a tick before its start, whose report must not count as a later tick's.
    void passOver(const Health &health);

    const QList<Run> &runs() const { return m_runs; }
    bool isEmpty() const { return m_runs.isEmpty(); }
    qint64 seconds() const { return m_seconds; }
    // Whether any had to make room.
    bool hasLostStart() const { return m_hasLostStart; }
    TimingRecord within(const TimeSpan &span) const;
    // Of the last report that is not later.
    std::optional<Since> stateAt(Duration elapsed) const;

private:
    struct Anchor
    {
        qint64 second;
        UtcTime time;
    };

    qint64 secondOf(const Tick &tick) const;
    void addReport(const Tick &tick, const TimingStatus &status);
    void makeRoom();

    QList<Run> m_runs;
    qint64 m_seconds = 0;
    std::optional<Anchor> m_anchor; // the last report that had a time
    quint64 m_number = 0;
    int m_restarts = 0;
    bool m_hasRestarted = false; // since the last report
    bool m_hasPassedGap = false; // likewise
    bool m_hasLostStart = false;
};

} // namespace Binnacle
