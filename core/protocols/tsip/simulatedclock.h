#pragma once

#include "core/protocols/tsip/looppackets.h"
#include "core/protocols/tsip/pulsepackets.h"
#include "core/protocols/tsip/statusreports.h"
#include "core/simulator/freeclock.h"
#include "core/simulator/navigator.h"
#include "core/simulator/selfsurvey.h"
#include "core/simulator/steeredclock.h"

#include <variant>

namespace Binnacle::Tsip {

// What makes a simulated receiver a timing receiver: its self-survey, its oscillator and its pulse.
class SimulatedClock
{
public:
    enum class Kind { ThunderBolt, ThunderBoltE, Resolution, Resolution360 };

    struct Settings
    {
        PulseValues pulse{};
        PulseCondition condition{};
        SurveyValues survey{};
        LoopValues loop{};
    };

    static Settings factorySettings(Kind kind);

    // It is locked at its saved position, unless the options ask for a cold start.
    SimulatedClock(Kind kind, const Settings &settings, const SimulationOptions &options);
    // A first ThunderBolt. With no position, it begins a survey.
    explicit SimulatedClock(const std::optional<Geodetic> &position);

    void apply(const Settings &settings);
    // It is out of lock until it has settled again. Only a hot start keeps an unsaved position.
    void restart(Start start);

    void setPosition(const Geodetic &position) { m_survey.hold(position); }
    // With the survey turned off, this only lets go of the position.
    void surveyAgain();
    // The position of the last report; false if that was not a held one.
    bool savePosition();
    void deletePosition() { m_savedPosition.reset(); }
    bool isSurveying() const { return m_survey.isSurveying(); }
    bool isHolding() const { return m_survey.isHolding(); }

    // Null for a receiver that steers nothing.
    SteeredClock *loop() { return std::get_if<SteeredClock>(&m_clock); }
    DacReport dacReport() const;

    // Called once a second. It leaves the status, and the alarms of antenna, almanac, leap second,
    // test mode and memory, alone.
    SupplementalTiming advance(const Solution &solution);
    SupplementalTiming advance(const Solution &solution, Navigator & /*navigator*/)
    {
        return advance(solution);
    }
    const SupplementalTiming &lastReport() const { return m_report; }

private:
    void followPosition(const Solution &solution);
    double positionBias() const;
    void advanceSteered(SteeredClock &clock, bool hasReference);
    void advanceFree(FreeClock &clock, bool hasReference);
    bool makesPulse(const Solution &solution) const;

    Kind m_kind;
    Settings m_settings;
    Geodetic m_site; // where the antenna truly is
    std::variant<SteeredClock, FreeClock> m_clock;
    SelfSurvey m_survey;
    std::optional<Geodetic> m_savedPosition;
    int m_secondsAway = 0; // for which the fixes have been far from the held position
    SupplementalTiming m_report;
};

} // namespace Binnacle::Tsip
