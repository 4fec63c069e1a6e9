#include "core/protocols/tsip/simulatedtsip.h"

#include "core/protocols/tsip/simulatedtsipboards.h"
#include "core/protocols/tsip/timingreports.h"

// The commands of simulated timing receivers.
namespace Binnacle::Tsip {

using namespace std::chrono_literals;

// A first ThunderBolt takes its time, so that a second's reports can come before the answer.
Duration SimulatedTsip::timingDelay() const
{
    return m_board == Board::ThunderBolt ? 250ms : 30ms;
}

bool SimulatedTsip::obeyTimingCommand(const AnyMessage &message)
{
    if (const auto *loop = message.as<ConfigureLoop>())
        return exchangeLoop(*loop);
    if (const auto *dac = message.as<SetDac>()) {
        exchangeDac(*dac);
    } else if (const auto *disciplining = message.as<CommandDisciplining>()) {
        obeyDisciplining(*disciplining);
    } else if (const auto *survey = message.as<CommandSurvey>()) {
        return obeySurvey(*survey);
    } else if (const auto *test = message.as<SetTestMode>()) {
        obeyTestMode(*test);
    } else {
        return obeyTimingSetting(message) || answerTimingQuery(message);
    }
    return true;
}

bool SimulatedTsip::obeyTimingSetting(const AnyMessage &message)
{
    SimulatedClock::Settings &clock = m_memory.clock;
    const Duration delay = timingDelay();
    if (const auto *pulse = message.as<ConfigurePulse>();
        pulse != nullptr && m_board == Board::Copernicus) {
        // The other fields are reserved.
        if (pulse->isSet)
            clock.pulse = {0, 0, pulse->polarity, pulse->offset, 0};
        report(PulseReport{clock.pulse});
        return true;
    }
    if (const auto *survey = message.as<ConfigureSurvey>();
        survey != nullptr && survey->isSet && survey->hasUncertainties != isOf360Generation())
        return false;
    return exchange<PulseReport, ConfigurePulse>(message, clock.pulse, delay)
           || exchange<PulseConditionReport, SetPulseCondition>(message, clock.condition, delay)
           || exchange<SurveyReport, ConfigureSurvey>(message, clock.survey, delay)
           || exchange<PulseWidthReport, SetPulseWidth>(message, m_memory.pulseWidth, delay)
           || exchange<OscillatorEdgeReport, SetOscillatorEdge>(message, m_memory.edge, delay)
           || exchange<TimeScalesReport, SetTimeScales>(message, m_memory.scales, delay)
           || exchange<BroadcastMaskReport, SetBroadcastMask>(message, m_memory.broadcast, delay);
}

bool SimulatedTsip::answerTimingQuery(const AnyMessage &message)
{
    const auto *primary = message.as<RequestPrimaryTiming>();
    const auto *supplemental = message.as<RequestTimingStatus>();
    if (primary != nullptr || supplemental != nullptr) {
        const int when = primary != nullptr ? primary->when : supplemental->when;
        const int own = primary != nullptr ? BroadcastMask::Primary : BroadcastMask::Supplemental;
        if (when == 0)
            sendTimingReports(own);
        else
            m_requestedReports |=
                when == 1 ? own : BroadcastMask::Primary | BroadcastMask::Supplemental;
    } else if (message.as<RequestManufacturing>() != nullptr) {
        // Many a later unit left the factory with none.
        reportLate(m_board == Board::ThunderBolt
                       ? ManufacturingReport{1, serialNumber(), 103, 9, 17, 11}
                       : ManufacturingReport{});
    } else if (message.as<RequestProduction>() != nullptr) {
        reportLate(ProductionReport{.productionNumber = serialNumber(),
                                    .machineId = factsOf(m_board).machineId});
    } else if (message.as<RequestCorruptSegments>() != nullptr) {
        reportLate(CorruptSegments{std::exchange(m_corruptSegments, 0)});
    } else {
        return false;
    }
    return true;
}

bool SimulatedTsip::exchangeLoop(const ConfigureLoop &command)
{
    LoopValues &held = m_memory.clock.loop;
    if (command.isSet && command.type == LoopValues::Dynamics) {
        held.timeConstant = command.timeConstant;
        held.damping = command.damping;
    } else if (command.isSet && command.type == LoopValues::Oscillator) {
        // The later models measure their gain themselves.
        const double gain = m_board == Board::ThunderBolt ? command.gain : held.gain;
        if (gain == 0 || command.lowestVoltage >= command.highestVoltage)
            return false;
        held.gain = gain;
        held.lowestVoltage = command.lowestVoltage;
        held.highestVoltage = command.highestVoltage;
    } else if (command.isSet && command.type == LoopValues::Recovery) {
        held.jamThreshold = command.jamThreshold;
        held.recoveryLimit = command.recoveryLimit;
    } else if (command.isSet) {
        held.initialVoltage = command.initialVoltage;
    }
    LoopReport answer{held};
    answer.type = command.type;
    if (options().firmware == u"nortel")
        answer.extra = QByteArray::fromHex("3F800000 1003");
    reportLate(answer);
    return true;
}

// While the loop is on, the answer shows that nothing has changed.
void SimulatedTsip::exchangeDac(const SetDac &command)
{
    SteeredClock &loop = *m_clock.loop();
    if (command.isSet) {
        loop.setVoltage(command.form == DacChoice::Volts
                            ? command.voltage
                            : m_clock.dacReport().lowest + command.counts * loop.voltsPerStep());
    }
    reportLate(m_clock.dacReport());
}

void SimulatedTsip::obeyDisciplining(const DiscipliningAction &command)
{
    using enum DiscipliningAction::Kind;
    SteeredClock &loop = *m_clock.loop();
    if (command.action == Jam)
        loop.jam();
    else if (command.action == Recover)
        loop.recover();
    else if (command.action == EnterHoldover || command.action == LeaveHoldover)
        loop.setManualHoldover(command.action == EnterHoldover);
    else
        loop.setDisciplining(command.action == Enable);
    reportLate(DiscipliningAnswer{command});
}

bool SimulatedTsip::obeySurvey(const SurveyAction &command)
{
    bool isDone = true;
    if (command.action == SurveyAction::Restart)
        m_clock.surveyAgain();
    else if (m_board == Board::ThunderBolt)
        return false;
    else if (command.action == SurveyAction::SavePosition)
        isDone = m_clock.savePosition();
    else
        m_clock.deletePosition();
    // Its manual says both that a ThunderBolt E answers and that it does not.
    if (m_board != Board::ThunderBoltE)
        reportLate(SurveyAnswer{command, isOf360Generation(), isDone ? 0 : 1});
    return true;
}

void SimulatedTsip::obeyTestMode(const TestModeValues &command)
{
    if (command.mode == TestModeValues::FalseTime)
        m_testTimeError = command.time - m_current.time;
    else if (command.mode == TestModeValues::FalseUtc)
        m_testLeapSeconds = command.leapSeconds;
    else
        m_testTimeError.reset();
    reportLate(TestModeReport{command});
}

} // namespace Binnacle::Tsip
