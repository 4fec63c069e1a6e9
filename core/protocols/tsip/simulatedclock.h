#pragma once

#include "core/protocols/tsip/statusreports.h"
#include "core/simulator/navigator.h"

namespace Binnacle::Tsip {

// What makes a simulated receiver a ThunderBolt: its self-survey and its disciplined oscillator.
class SimulatedClock
{
public:
    // With no position, it begins a survey.
    explicit SimulatedClock(const std::optional<Geodetic> &position);

    void setPosition(const Geodetic &position);
    // The oscillator is out of lock until it has settled again.
    void restart();
    const SupplementalTiming &lastReport() const { return m_report; }
    bool isSurveying() const { return m_surveyedFixes < SurveyLength; }
    // Called once a second. It leaves the alarms of antenna and almanac, and the status, alone.
    SupplementalTiming advance(const Solution &solution, Navigator &navigator);

private:
    static constexpr int SurveyLength = 2000;

    void discipline(bool hasReference);

    SupplementalTiming m_report;
    Vector3 m_surveySum;
    int m_surveyedFixes = 0;
    int m_secondsInMode = 0;
};

} // namespace Binnacle::Tsip
