#pragma once

#include "core/analysis/allandeviation.h"
#include "core/analysis/eventlog.h"
#include "core/analysis/fieldplots.h"
#include "core/analysis/positionspread.h"
#include "core/analysis/skysurvey.h"
#include "core/analysis/timeaxis.h"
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
    // Feeds this history, but for its fields, with what the cursor plays.
    LogCursor::Watcher watcher(const LogCursor &cursor);

    // What the watcher does with all but `events`.
    void addTick(const Tick &tick, const std::optional<TimingReport> &timing);
    void addEpoch(const Tick &tick, const Fix &fix, std::span<const Sighting> satellites);

    // For when the antenna has been moved. What is plotted over time stays.
    void forgetStatistics();

    const Series &series(Quantity quantity) const
    {
        return m_series.at(static_cast<std::size_t>(quantity));
    }
    const BySatellite<Series> &levels() const { return m_levels; }
    // The levels start again when it changes.
    LevelUnit levelUnit() const { return m_levelUnit; }

    EventLog events;
    TimeAxis axis;
    SkySurvey sky;
    PositionSpread positions;
    AllanDeviation pulseStability;
    AllanDeviation oscillatorStability;
    FieldPlots fields;

private:
    void add(Quantity quantity, Duration elapsed, std::optional<double> value);
    void interrupt(Quantity quantity);
    void addFix(const Tick &tick, const Fix &fix);
    void addFixInDatum(const Tick &tick, Fix fix);
    void addSky(const Tick &tick, std::span<const Sighting> satellites);
    void addTime(const Tick &tick);
    void addTiming(const Tick &tick, const TimingStatus &timing);

    std::vector<Series> m_series{static_cast<std::size_t>(Quantity::Holdover) + 1};
    BySatellite<Series> m_levels;
    LevelUnit m_levelUnit = LevelUnit::DbHz;
    quint64 m_timingNumber = 0;
    std::optional<Duration> m_lastTimingAt;
};

} // namespace Binnacle
