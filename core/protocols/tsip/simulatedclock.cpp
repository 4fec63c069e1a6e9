#include "core/protocols/tsip/simulatedclock.h"

namespace Binnacle::Tsip {

namespace {

constexpr int SettlingSeconds = 60;
constexpr double VoltsPerPpb = -0.002;
constexpr double DacStepsPerVolt = (1 << 20) / 10.; // over -5 to 5 V

} // namespace

SimulatedClock::SimulatedClock(const std::optional<Geodetic> &position)
{
    m_report.discipline = position ? SupplementalTiming::Normal : SupplementalTiming::PowerUp;
    m_report.dacVoltage = 0.52;
    if (position)
        setPosition(*position);
}

void SimulatedClock::setPosition(const Geodetic &position)
{
    m_report.position = position;
    m_surveyedFixes = SurveyLength;
}

void SimulatedClock::restart()
{
    m_report.discipline = SupplementalTiming::PowerUp;
    m_secondsInMode = 0;
}

void SimulatedClock::discipline(bool hasReference)
{
    using enum SupplementalTiming::Discipline;
    int next = m_report.discipline;
    if (!hasReference && next != PowerUp)
        next = AutoHoldover;
    else if (hasReference && next == AutoHoldover)
        next = Recovery;
    else if (hasReference && m_secondsInMode >= SettlingSeconds)
        next = Normal;
    m_secondsInMode =
        next == m_report.discipline && (hasReference || next != PowerUp) ? m_secondsInMode + 1 : 0;
    m_report.discipline = next;
    if (next == AutoHoldover)
        m_report.holdover = static_cast<quint32>(m_secondsInMode);
}

SupplementalTiming SimulatedClock::advance(const Solution &solution, Navigator &navigator)
{
    if (isSurveying() && solution.dimensions == 3) {
        m_surveySum = m_surveySum + toEcef(solution.position);
        m_report.position = toGeodetic(m_surveySum * (1. / ++m_surveyedFixes));
    }
    const bool hasReference = solution.usedCount() > 0;
    discipline(hasReference);

    // Left alone, the pulse drifts away; steered, it is pulled back.
    m_report.frequencyOffset = hasReference ? navigator.noise(0.02) : 0.05;
    m_report.pulseOffset = hasReference ? 0.9 * m_report.pulseOffset + navigator.noise(1.5)
                                        : m_report.pulseOffset + m_report.frequencyOffset;
    if (hasReference)
        m_report.dacVoltage += VoltsPerPpb * m_report.frequencyOffset / 10;
    m_report.dacValue = static_cast<quint32>((m_report.dacVoltage + 5) * DacStepsPerVolt);
    m_report.temperature = 41.5 + navigator.noise(0.01);

    m_report.mode = isSurveying() ? FullPosition : ClockOnly;
    m_report.surveyProgress = 100 * m_surveyedFixes / SurveyLength;
    auto &alarms = m_report.minor;
    alarms[SupplementalTiming::Surveying] = isSurveying();
    alarms[SupplementalTiming::NoStoredPosition] = isSurveying();
    alarms[SupplementalTiming::NotTracking] =
        std::ranges::none_of(solution.satellites, &SatelliteInView::isTracked);
    alarms[SupplementalTiming::NotDisciplining] = !hasReference;
    return m_report;
}

} // namespace Binnacle::Tsip
