#pragma once

#include "core/analysis/allandeviation.h"
#include "core/analysis/eventlog.h"
#include "core/analysis/fieldplots.h"
#include "core/analysis/positionspread.h"
#include "core/analysis/skysurvey.h"
#include "core/analysis/timeaxis.h"
#include "core/analysis/timing/timingrecord.h"
#include "core/logs/cursor/logcursor.h"

namespace Binnacle {

enum class Quantity {
    SatellitesUsed,
    SatellitesTracked,
    Pdop,
    Hdop,
    Vdop,
    HeightMsl,
    HeightEllipsoid, // of WGS 84
    Speed,
    ClockBias,
    ClockDrift,
    PulseOffset,
    OscillatorOffset,
    ControlVoltage,
    Temperature,
    Holdover,
};

// All that is kept of a whole connection or log, in bounded memory. It is cheap to copy.
class History
{
public:
    static constexpr qsizetype PointsOfAContinuation = 256;

    // Feeds this history, but for its fields, with what the cursor plays.
    LogCursor::Watcher watcher(const LogCursor &cursor);

    // What the watcher does with all but `events`.
    void addTick(const Tick &tick, const std::optional<TimingReport> &timing);
    void addEpoch(const Tick &tick, const Fix &fix, std::span<const Sighting> satellites);

    // The same as addTick(), with all that a timing receiver has said.
    void addTickAndHealth(const Tick &tick, const Health &health);
    // For a tick before its start, whose timing report must not count as a later tick's.
    void passOver(const Health &health);
    // The fix as addEpoch() takes it. One that is added twice need be converted only once.
    static Fix inWgs84(Fix fix);

    // An empty history for this one's epochs from that time on, with the same fields picked.
    History emptyFrom(Duration elapsed) const;
    // An empty history for the epochs that follow. It is of use only to append(), which gives the
    // same statistics as adding those epochs would, and coarser series. Neither has to do with
    // `events`, `axis` or `fields`.
    History continuation() const;
    void append(const History &later);
    // For a continuation that is complete; see the same in Series.
    qsizetype squeeze(qsizetype mostPoints);

    // For all series, levels and fields; see the same in Series.
    bool isCoarseIn(const TimeSpan &span, int columns) const;
    History withDetail(const History &detail, const TimeSpan &span) const;

    // For when the antenna has been moved. What is plotted over time stays.
    void forgetStatistics();

    const Series &series(Quantity quantity) const
    {
        return m_series.at(static_cast<std::size_t>(quantity));
    }
    // The pulse's quantisation error, in nanoseconds.
    const Series &sawtooth() const { return m_series.back(); }
    // Empty in a history from emptyFrom() or continuation(); cut that of the whole instead.
    const TimingRecord &timing() const { return m_timing; }
    // The time from which the statistics count.
    Duration statisticsStart() const { return m_statisticsStart; }
    const BySatellite<Series> &levels() const { return m_levels; }
    // The levels start again when it changes.
    LevelUnit levelUnit() const { return m_levelUnit; }

    EventLog events;
    TimeAxis axis;
    SkySurvey sky;
    PositionSpread positions;
    // For older programs. Stability has more figures, and leaves out what is no noise.
    AllanDeviation pulseStability;
    AllanDeviation oscillatorStability;
    FieldPlots fields;

private:
    // NaN where the receiver gave none.
    struct Offsets
    {
        Duration elapsed;
        double pulse;
        double oscillator;
        bool followsGap;
    };

    Series emptyLevels() const;
    void addOffsets(const Offsets &offsets);
    void add(Quantity quantity, Duration elapsed, std::optional<double> value);
    void interrupt(Quantity quantity);
    void addFix(const Tick &tick, const Fix &fix);
    void addSky(const Tick &tick, std::span<const Sighting> satellites);
    void addTime(const Tick &tick);
    void addTiming(const Tick &tick, const TimingStatus &timing);

    // One for each Quantity, and then the sawtooth.
    std::vector<Series> m_series{static_cast<std::size_t>(Quantity::Holdover) + 2};
    TimingRecord m_timing;
    bool m_isPart = false;
    Duration m_statisticsStart{0};
    BySatellite<Series> m_levels;
    LevelUnit m_levelUnit = LevelUnit::DbHz;
    quint64 m_timingNumber = 0;
    std::optional<Duration> m_lastTimingAt;
    bool m_hadLevelsBefore = false; // its start
    bool m_hasUnitChanged = false;
    // Of a continuation, since the Allan deviation's terms reach back before its start.
    std::optional<QList<Offsets>> m_keptOffsets;
};

} // namespace Binnacle
