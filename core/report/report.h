#pragma once

#include "core/analysis/history.h"
#include "core/analysis/timing/deviations.h"
#include "core/analysis/timing/oscillatorfit.h"
#include "core/report/availability.h"
#include "core/report/coverage.h"
#include "core/report/statistic.h"

namespace Binnacle {

struct ReportOptions
{
    static constexpr qsizetype LongestTitle = 200;
    static constexpr qsizetype LongestNote = 10000;

    Coverage coverage{};
    // WGS 84; its height may be NaN. With none, distances are from the mean.
    std::optional<Geodetic> reference{};
    QString title{};
    QString note{};

    std::optional<Error> check() const;
};

struct Finding
{
    enum class Verdict { Bad, Fair, Good, NotJudged };

    Verdict verdict;
    const char *topic; // as JSON spells it
    QString text;
};

// The figures of one source. Distances are in metres.
struct Report
{
    // CEP50 and CEP95 are of all fixes up to this many, and then of an even sample.
    static constexpr qsizetype MostFixes = 2'000'000;
    static constexpr qsizetype MostEvents = 100'000;

    struct Receiver
    {
        const Family *family = nullptr;
        Identity identity{};
        Settings settings{}; // as last reported
        std::optional<LineSettings> line{};
        QString datum{}; // empty for WGS 84
        int erasAdded = 0;
    };

    struct Positions
    {
        // About the reference, or else the mean. Empty if no position was measured.
        std::optional<PositionSpread::Summary> spread{};
        PositionSpread::LeftOut leftOut{};
        std::optional<Geodetic> lastHeld{};
        bool isMoving = false;
        double farthest = 0;
        std::optional<double> verticalRms{};
        Series distances{};

        // Whether distances from one point say anything of the receiver.
        bool hasScatter() const { return spread && !isMoving; }
    };

    struct Signals
    {
        LevelUnit unit = LevelUnit::DbHz;
        Statistic level{};
        Series meanLevel{}; // of each epoch
    };

    struct Timing
    {
        qint64 reports = 0;
        bool isSteered = false;
        Statistic pulseOffset{}; // in the units of TimingStatus
        Statistic sawtooth{};
        Statistic oscillatorOffset{};
        Statistic controlVoltage{};
        Statistic temperature{};
        Duration holdover{0};
        // In place of the two offsets, of a clock that runs free.
        Statistic clockBias{};
        Statistic clockRate{};
        Stability ofPhase{};
        Stability ofFrequency{};
        OscillatorFit fit{};
    };

    // A warning or fault that the receiver held up, perhaps since before the covered time.
    struct Alarm
    {
        QString topic;
        QString text;
        Severity severity;
        Duration length;
    };

    ReportOptions options;
    QString sourceName;
    QStringList warnings; // about the file
    UtcTime created;
    std::optional<UtcTime> firstTime;
    std::optional<UtcTime> lastTime;
    Availability::Span elapsed{}; // what the plots show
    qint64 epochs = 0;
    qint64 fixes = 0;
    bool tellsOfFixes = false; // a log of raw measurements may not say if there was one
    qint64 wrongTimes = 0;
    qint64 goodPackets = 0;
    qint64 damagedPackets = 0;
    int restarts = 0;
    Duration interval{0};

    Receiver receiver;
    Availability availability;
    Positions positions;
    Statistic satellitesUsed; // these three of the fixes
    Statistic hdop;
    Statistic speed;
    Signals levels;
    Timing timing;
    QList<Alarm> alarms;
    QList<Event> events;
    qint64 eventCount = 0; // with those beyond MostEvents
    History history; // for its series, axis, sky and timing record
    QList<Finding> findings; // the worst first

    // From 0 to 1.
    std::optional<double> shareWithFix() const
    {
        return tellsOfFixes ? std::optional(availability.shareOf(availability.timeWithFix()))
                            : std::nullopt;
    }
    // The sightings from one elevation up to below another, in whole degrees.
    SkySurvey::Cell signalBetween(int lowest, int highest) const;
    // The same towards one of the eight points of the compass; 0 is north, 1 north-east.
    SkySurvey::Cell signalTowards(int point, int lowest) const;
};

} // namespace Binnacle
