#include "core/base/tr.h"
#include "core/protocols/tsip/fixassembler.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/wire/codec.h"

// The queries, commands and reports of the packets that hold timing settings.
namespace Binnacle::Tsip {

namespace {

ConfigurePulse pulseCommand(const TsipTable::Change &change)
{
    const TimingConfiguration &wanted = change.wanted.timing;
    auto command = commandToSet<ConfigurePulse>(wanted.pulse);
    if (wanted.hasTimeBaseInPulse)
        command.timeBase = wanted.scales.isPulseOnUtc ? 1 : 0;
    return command;
}

Result<CommandList> pulseScaleCommands(const TsipTable::Change &change)
{
    const TimingConfiguration &wanted = change.wanted.timing;
    return CommandList{wanted.hasTimeBaseInPulse
                           ? anyMessage(pulseCommand(change))
                           : anyMessage(commandToSet<SetTimeScales>(wanted.scales))};
}

template <class Command, class Part>
TsipTable::Entry entryOf(Block block, Part TimingConfiguration::*part)
{
    return {block, *encode(Command{}), oneCommand([part](const TsipTable::Change &change) {
                return commandToSet<Command>(change.wanted.timing.*part);
            }),
            true};
}

Block blockOfLoop(int type)
{
    return static_cast<Block>(static_cast<int>(TimingBlock::Dynamics) + type);
}

TsipTable::Entry loopEntry(int type)
{
    ConfigureLoop query;
    query.type = type;
    return {blockOfLoop(type), *encode(query), oneCommand([type](const TsipTable::Change &change) {
                auto command = commandToSet<ConfigureLoop>(change.wanted.timing.loop);
                command.type = type;
                return command;
            }),
            true};
}

std::vector<Block> takeLoop(const LoopValues &report, LoopValues &loop)
{
    const auto keep = [&](auto... members) { ((loop.*members = report.*members), ...); };
    if (report.type == LoopValues::Dynamics)
        keep(&LoopValues::timeConstant, &LoopValues::damping);
    else if (report.type == LoopValues::Oscillator)
        keep(&LoopValues::gain, &LoopValues::lowestVoltage, &LoopValues::highestVoltage);
    else if (report.type == LoopValues::Recovery)
        keep(&LoopValues::jamThreshold, &LoopValues::recoveryLimit);
    else if (report.type == LoopValues::InitialVoltage)
        keep(&LoopValues::initialVoltage);
    else
        return {};
    return {blockOfLoop(report.type)};
}

} // namespace

std::vector<TsipTable::Entry> timingPackets()
{
    using Timing = TimingConfiguration;
    return {{TimingBlock::Pulse, *encode(ConfigurePulse{}), oneCommand(pulseCommand), true},
            entryOf<SetPulseCondition>(TimingBlock::Condition, &Timing::condition),
            {TimingBlock::PulseScale, *encode(SetTimeScales{}), pulseScaleCommands, true},
            entryOf<SetTimeScales>(TimingBlock::ReportScale, &Timing::scales),
            entryOf<SetBroadcastMask>(TimingBlock::Broadcast, &Timing::broadcast),
            loopEntry(LoopValues::Dynamics),
            loopEntry(LoopValues::Oscillator),
            loopEntry(LoopValues::Recovery),
            loopEntry(LoopValues::InitialVoltage),
            entryOf<ConfigureSurvey>(TimingBlock::Survey, &Timing::survey),
            {TimingBlock::Position, *encode(RequestTimingStatus{})}};
}

std::vector<Block> takeTimingReport(const Packet &packet, TimingConfiguration &timing)
{
    if (const auto *status = packet.as<SupplementalTiming>()) {
        if (!isPossible(status->position))
            return {};
        timing.position = status->heldPosition();
        return {TimingBlock::Position};
    }
    if (const auto *pulse = packet.as<PulseReport>()) {
        timing.pulse = *pulse;
        if (!timing.hasTimeBaseInPulse)
            return {TimingBlock::Pulse};
        timing.scales.isPulseOnUtc = pulse->timeBase != 0;
        return {TimingBlock::Pulse, TimingBlock::PulseScale};
    }
    if (const auto *scales = packet.as<TimeScalesReport>();
        scales != nullptr && !timing.hasTimeBaseInPulse) {
        timing.scales = *scales;
        return {TimingBlock::PulseScale, TimingBlock::ReportScale};
    }
    if (const auto *condition = packet.as<PulseConditionReport>()) {
        timing.condition = *condition;
        return {TimingBlock::Condition};
    }
    if (const auto *broadcast = packet.as<BroadcastMaskReport>()) {
        timing.broadcast = *broadcast;
        return {TimingBlock::Broadcast};
    }
    if (const auto *survey = packet.as<SurveyReport>()) {
        timing.survey = *survey;
        return {TimingBlock::Survey};
    }
    const auto *loop = packet.as<LoopReport>();
    return loop != nullptr ? takeLoop(*loop, timing.loop) : std::vector<Block>();
}

void adaptTo(const Model &model, TimingConfiguration &timing)
{
    timing.hasTimeBaseInPulse = model.hasTimeBaseInPulse;
    timing.hasConstellations = model.hasConstellations;
}

std::optional<Error> whyNotSteered(const LoopValues &wanted, Block block, const Model &model)
{
    const Range dac = model.controlVolts;
    const auto outside = [&](double volts) { return !dac.contains(volts, 1e-4); };
    const bool setsLimits = block == TimingBlock::Oscillator;
    if (!setsLimits && block != TimingBlock::InitialVoltage)
        return std::nullopt;
    if (setsLimits ? outside(wanted.lowestVoltage) || outside(wanted.highestVoltage)
                   : outside(wanted.initialVoltage)) {
        return Error{model.whyNot(
            Tr::tr("a control voltage outside %1 to %2 V").arg(dac.minimum).arg(dac.maximum))};
    }
    if (setsLimits && wanted.gain == 0)
        return Error{Tr::tr("the oscillator's gain cannot be 0")};
    if (wanted.lowestVoltage >= wanted.highestVoltage)
        return Error{Tr::tr("the lowest control voltage has to be below the highest")};
    if (!Range{wanted.lowestVoltage, wanted.highestVoltage}.contains(wanted.initialVoltage)) {
        return Error{Tr::tr("the control voltage at power-on, %1 V, has to be within the limits of "
                            "%2 to %3 V")
                         .arg(wanted.initialVoltage)
                         .arg(wanted.lowestVoltage)
                         .arg(wanted.highestVoltage)};
    }
    return std::nullopt;
}

} // namespace Binnacle::Tsip
