#include "core/protocols/tsip/simulatedclock.h"

#include "core/model/orbit.h"

namespace Binnacle::Tsip {

namespace {

using ClockKind = SimulatedClock::Kind;

constexpr double DoubtfulDistance = 300; // metres
constexpr int DoubtfulSeconds = 120;
constexpr int PulseNotGood = 0x0100;

SteeredClockModel hardwareOf(ClockKind kind)
{
    if (kind == ClockKind::ThunderBolt)
        return {};
    return {.oscillator = {.ageing = 0.5, .perDegree = -0.08, .temperature = 38},
            .gain = 8.83,
            .tunedVoltage = 2.08,
            .lowestVoltage = 0,
            .highestVoltage = 4};
}

LoopSettings loopSettingsOf(const LoopValues &values)
{
    return {values.timeConstant,  values.damping,        values.gain,
            values.lowestVoltage, values.highestVoltage, values.initialVoltage,
            values.jamThreshold,  values.recoveryLimit};
}

std::variant<SteeredClock, FreeClock> makeClock(ClockKind kind, const LoopValues &loop,
                                                quint32 seed)
{
    if (kind == ClockKind::Resolution)
        return FreeClock({}, seed);
    if (kind == ClockKind::Resolution360)
        return FreeClock({.tick = 15, .biasLimit = 70}, seed);
    return SteeredClock(hardwareOf(kind), loopSettingsOf(loop), seed);
}

int disciplineCodeOf(Disciplining state)
{
    using enum SupplementalTiming::Discipline;
    static const std::map<Disciplining, int> codes{
        {Disciplining::Locked, Normal},         {Disciplining::PowerUp, PowerUp},
        {Disciplining::Holdover, AutoHoldover}, {Disciplining::ManualHoldover, ManualHoldover},
        {Disciplining::Recovery, Recovery},     {Disciplining::Off, Disabled}};
    return codes.at(state);
}

// The codes count up in the order of the enumerators, but leave out 7.
int activityCodeOf(LoopActivity activity)
{
    return static_cast<int>(activity) + (activity > LoopActivity::Inactive ? 1 : 0);
}

} // namespace

SimulatedClock::Settings SimulatedClock::factorySettings(Kind kind)
{
    Settings settings;
    if (kind == Kind::ThunderBolt) {
        settings.loop = {.timeConstant = 100,
                         .damping = 1.2,
                         .gain = -5,
                         .lowestVoltage = -5,
                         .highestVoltage = 5,
                         .initialVoltage = 0};
    }
    return settings;
}

SimulatedClock::SimulatedClock(Kind kind, const Settings &settings,
                               const SimulationOptions &options)
    : m_kind(kind)
    , m_settings(settings)
    , m_site(options.position)
    , m_clock(makeClock(kind, settings.loop, options.seed))
{
    if (options.isColdStart) {
        restart(Start::Cold);
        return;
    }
    m_savedPosition = options.position;
    setPosition(options.position);
    if (SteeredClock *steered = loop())
        steered->beginAt(settings.pulse.offset * 1e9);
}

SimulatedClock::SimulatedClock(const std::optional<Geodetic> &position)
    : SimulatedClock(
        Kind::ThunderBolt, factorySettings(Kind::ThunderBolt),
        {.position = position.value_or(SimulationOptions().position), .isColdStart = !position})
{}

void SimulatedClock::apply(const Settings &settings)
{
    m_settings = settings;
    m_survey.setLength(settings.survey.length);
    if (isSurveying() && settings.survey.isOn == 0)
        m_survey.release();
    if (SteeredClock *steered = loop())
        steered->setSettings(loopSettingsOf(settings.loop));
}

void SimulatedClock::restart(Start start)
{
    if (SteeredClock *steered = loop())
        steered->restart(start == Start::Cold);
    else if (start == Start::Cold)
        std::get<FreeClock>(m_clock).powerUp();
    if (start == Start::Hot)
        return;
    if (m_savedPosition)
        setPosition(*m_savedPosition);
    else
        surveyAgain();
}

void SimulatedClock::surveyAgain()
{
    m_survey.release();
    if (m_settings.survey.isOn != 0)
        m_survey.start(m_settings.survey.length);
}

bool SimulatedClock::savePosition()
{
    if (m_report.mode == ClockOnly)
        m_savedPosition = m_report.position;
    return m_report.mode == ClockOnly;
}

DacReport SimulatedClock::dacReport() const
{
    const auto &steered = std::get<SteeredClock>(m_clock);
    const SteeredClockModel hardware = hardwareOf(m_kind);
    return {.counts = steered.dacValue(),
            .voltage = steered.voltage(),
            .bits = hardware.dacBits,
            .lowest = hardware.lowestVoltage,
            .highest = hardware.highestVoltage};
}

SupplementalTiming SimulatedClock::advance(const Solution &solution)
{
    followPosition(solution);
    const bool hasReference = solution.usedCount() > 0;
    if (SteeredClock *steered = loop())
        advanceSteered(*steered, hasReference);
    else
        advanceFree(std::get<FreeClock>(m_clock), hasReference);
    m_report.minor[SupplementalTiming::NotTracking] = !hasReference;
    m_report.minor[SupplementalTiming::PulseSkipped] = !makesPulse(solution);
    return m_report;
}

void SimulatedClock::followPosition(const Solution &solution)
{
    const bool savesPosition = m_settings.survey.savesPosition != 0;
    if (solution.dimensions == 3 && m_survey.add(solution.position) && savesPosition)
        m_savedPosition = m_survey.position();
    const bool isAway =
        isHolding()
        && (toEcef(*m_survey.position()) - toEcef(solution.position)).length() > DoubtfulDistance;
    m_secondsAway = isAway ? m_secondsAway + (solution.hasFix() ? 1 : 0) : 0;
    const bool isDoubtful = m_secondsAway >= DoubtfulSeconds;
    if (isDoubtful && savesPosition && m_kind == Kind::ThunderBoltE) {
        deletePosition();
        surveyAgain();
    }

    if (m_survey.position() || solution.hasFix())
        m_report.position = m_survey.position().value_or(solution.position);
    m_report.mode = isHolding() ? ClockOnly : FullPosition;
    m_report.surveyProgress = m_survey.progress();
    m_report.minor[SupplementalTiming::Surveying] = isSurveying();
    m_report.minor[SupplementalTiming::NoStoredPosition] = !m_savedPosition;
    m_report.minor[SupplementalTiming::PositionDoubtful] = isDoubtful;
}

// Nanoseconds by which a wrong held height makes the pulse late. The satellites are all above, so
// only the errors to the side cancel.
double SimulatedClock::positionBias() const
{
    constexpr double MeanSineOfElevation = 0.6;
    if (!isHolding())
        return 0;
    const double error = m_survey.position()->height - m_site.height;
    return std::clamp(error, -DoubtfulDistance, DoubtfulDistance) * MeanSineOfElevation
           / SpeedOfLight * 1e9;
}

void SimulatedClock::advanceSteered(SteeredClock &clock, bool hasReference)
{
    constexpr double NearLimit = 0.05;
    constexpr double AtLimit = 1e-4;
    clock.setPulseOffset(m_settings.pulse.offset * 1e9 + positionBias());
    clock.advance(hasReference);
    m_report.discipline = disciplineCodeOf(clock.state());
    m_report.activity = activityCodeOf(clock.activity());
    m_report.holdover = clock.holdoverSeconds();
    m_report.pulseOffset = clock.pulseError();
    m_report.frequencyOffset = clock.frequencyError();
    m_report.dacValue = clock.dacValue();
    m_report.dacVoltage = clock.voltage();
    m_report.temperature = clock.temperature();
    m_report.critical[SupplementalTiming::Oscillator] = clock.headroom() < AtLimit;
    m_report.minor[SupplementalTiming::ControlNearLimit] = clock.headroom() < NearLimit;
    m_report.minor[SupplementalTiming::NotDisciplining] =
        !hasReference || clock.isInHoldover() || clock.state() == Disciplining::Off;
}

void SimulatedClock::advanceFree(FreeClock &clock, bool hasReference)
{
    clock.advance(hasReference);
    m_report.modelSpecific = hasReference ? 0 : PulseNotGood;
    m_report.pulseOffset = clock.bias();
    m_report.frequencyOffset = clock.rate();
    m_report.quantisationError = clock.sawtooth();
    m_report.temperature = clock.temperature();
}

bool SimulatedClock::makesPulse(const Solution &solution) const
{
    const PulseCondition &condition = m_settings.condition;
    int needed = condition.when == PulseCondition::WithOneSatellite ? 1 : 0;
    if (condition.when == PulseCondition::WithThreeSatellites)
        needed = 3;
    const bool isOdd = std::llround(solution.time.seconds) % 2 != 0;
    return m_settings.pulse.isOn != 0 && solution.usedCount() >= needed
           && !(condition.isEvenSecond && isOdd);
}

} // namespace Binnacle::Tsip
