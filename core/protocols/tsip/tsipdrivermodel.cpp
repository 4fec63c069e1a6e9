#include "core/base/tr.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcapabilities.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipdriver.h"
#include "core/protocols/tsip/tsiprequests.h"

// Keeps from a receiver what its model does not take, be it a poll, a setting or a typed command.
namespace Binnacle::Tsip {

namespace {

template <class T>
const T *asSetting(const AnyMessage &command)
{
    const T *typed = command.as<T>();
    return typed != nullptr && typed->isSet ? typed : nullptr;
}

bool isDoublePosition(const AnyMessage &command)
{
    const auto *xyz = command.as<AccurateXyz>();
    const auto *lla = command.as<AccurateLla>();
    return (xyz != nullptr && xyz->isDouble) || (lla != nullptr && lla->isDouble);
}

bool isLoad(const AnyMessage &command)
{
    const auto *data = command.as<TransferSystemData>();
    return data != nullptr && data->operation == TransferSystemData::Load;
}

QStringList protocolsBesideTsip(const PortValues &port)
{
    return QStringList(port.sendsNmea ? 1 : 0, "NMEA")
           + QStringList(port.sendsTaip || port.takesTaip ? 1 : 0, "TAIP")
           + QStringList(port.takesRtcm ? 1 : 0, "RTCM");
}

bool hasBlankReservedBytes(const NavigationValues &values)
{
    return values.byte4 == 0 && values.tail.count('\0') == values.tail.size();
}

// A command holds only some of the voltages, so the others are given values that fit.
std::optional<Error> whyVoltageIsWrong(const AnyMessage &command, const Model &model)
{
    const auto whyNotAt = [&model](double volts) {
        return whyNotSteered({.lowestVoltage = model.controlVolts.minimum,
                              .highestVoltage = model.controlVolts.maximum,
                              .initialVoltage = volts},
                             TimingBlock::InitialVoltage, model);
    };
    if (const auto *dac = asSetting<SetDac>(command); dac != nullptr && dac->form == SetDac::Volts)
        return whyNotAt(dac->voltage);
    const auto *loop = asSetting<ConfigureLoop>(command);
    if (loop != nullptr && loop->type == LoopValues::InitialVoltage)
        return whyNotAt(loop->initialVoltage);
    if (loop == nullptr || loop->type != LoopValues::Oscillator)
        return std::nullopt;
    return whyNotSteered({.gain = loop->gain,
                          .lowestVoltage = loop->lowestVoltage,
                          .highestVoltage = loop->highestVoltage,
                          .initialVoltage = loop->lowestVoltage},
                         TimingBlock::Oscillator, model);
}

} // namespace

const Model &TsipDriver::model() const
{
    if (!m_hasTraffic)
        return anyModel();
    // Until it has been asked, a later model can look like an earlier one.
    return m_isModelAsked && !isModelGuessed() ? modelOf(host().state().identity())
                                               : unlistedModel();
}

// Any steered model that is not listening looks like the first ThunderBolt, which gets its name
// only by refusing 1C.
bool TsipDriver::isModelGuessed() const
{
    const Identity &identity = host().state().identity();
    const Model &seeming = modelOf(identity);
    return seeming.steersOscillator && seeming.hardwareCodes.empty() && identity.model.isEmpty()
           && !m_wasListeningForModel;
}

Request TsipDriver::queryOfModel() const
{
    Request request = skippedIf(modelQuery(), [this] {
        return !m_isModelStale && !host().state().identity().modelKey.isEmpty()
               && !isModelGuessed();
    });
    request.classify = [this, classify = request.classify](const Packet &packet) {
        const Reply reply = classify(packet);
        // 8F-AC comes unasked too.
        if (reply == Reply::Retry && packet.as<SupplementalTiming>() == nullptr)
            m_wasListeningForModel = true;
        return reply;
    };
    request.finished = [this](const Outcome &) { m_hasModelQueryEnded = true; };
    return request;
}

// If that leaves only a guess, these wait for the receiver to answer something, and ask again.
Requests TsipDriver::queriesOfModel() const
{
    const auto wasAwaited = std::make_shared<bool>(false);
    Request version =
        skippedIf(Tsip::requestFor(RequestVersion{}), [this] { return !isModelGuessed(); });
    version.finished = [this, wasAwaited](const Outcome &outcome) {
        *wasAwaited = outcome.kind == Outcome::Kind::Answered;
        m_wasListeningForModel = m_wasListeningForModel || *wasAwaited;
    };
    return {queryOfModel(), version,
            skippedIf(modelQuery(), [wasAwaited] { return !*wasAwaited; })};
}

Capabilities TsipDriver::capabilities() const
{
    Capabilities has = capabilitiesOfModel(model(), host().state().identity());
    // Reading any setting asks for the model first, so these are judged after that.
    if (&model() == &unlistedModel() && (!m_hasModelQueryEnded || isModelGuessed())) {
        for (const Row &row : settingTable().rows) {
            if (isTimingBlock(row.packet) || row.info.name == SettingName::Constellations)
                has.lackingSettings.remove(row.info.name);
        }
    }
    return has;
}

bool TsipDriver::dependsOnModel(const AnyMessage &command)
{
    const auto lacks = [&command](const Model &each) {
        return !whyLacking(each, command.info()).isEmpty();
    };
    return std::ranges::any_of(models(), lacks) || command.as<ClearAndReset>() != nullptr
           || isDoublePosition(command) || isLoad(command)
           || asSetting<ConfigurePort>(command) != nullptr
           || asSetting<ConfigureNavigation>(command) != nullptr
           || asSetting<SetIoOptions>(command) != nullptr
           || asSetting<SetDatum>(command) != nullptr;
}

std::optional<Error> TsipDriver::whyUnsupported(const AnyMessage &command) const
{
    if (const QString why = whyLacking(model(), command.info()); !why.isEmpty())
        return Error{why};
    if (std::optional<Error> error = whyVoltageIsWrong(command, model()))
        return error;
    const QString part = unsupportedPartOf(command);
    return part.isEmpty() ? std::nullopt : std::optional(Error{model().whyNot(part)});
}

QString TsipDriver::unsupportedPartOf(const AnyMessage &command) const
{
    // To an older module, any 1E may be the order to erase its memory.
    if (const auto *reset = command.as<ClearAndReset>();
        reset != nullptr && reset->kind == ClearAndReset::Warm && !model().hasWarmStart)
        return Tr::tr("a warm start; use a hot or a cold one");
    if (const auto *survey = command.as<CommandSurvey>(); survey != nullptr
                                                          && survey->action != SurveyAction::Restart
                                                          && !model().hasPositionCommands)
        return model().savesSegments
                   ? Tr::tr("8E-A6 for the saved position; use 8E-4C or 8E-45 with segment 7")
                   : Tr::tr("8E-A6 for the saved position; 8E-26 saves it, and nothing deletes it");
    if (isDoublePosition(command) && !model().takesDoublePosition)
        return Tr::tr("a position in double precision");
    if (isLoad(command) && !model().loadsSystemData)
        return Tr::tr("an almanac or other system data");
    if (const auto *port = asSetting<ConfigurePort>(command))
        return unsupportedPartOf(*port);
    const auto *navigation = asSetting<ConfigureNavigation>(command);
    const QString part = navigation != nullptr ? unsupportedPartOf(*navigation) : QString();
    return part.isEmpty() ? reservedChangeIn(command) : part;
}

// What it has reported can always go back.
QString TsipDriver::unsupportedPartOf(const ConfigureNavigation &command) const
{
    const NavigationValues &reported = values().navigation;
    const bool isKnown = isReported(Block::FixMode);
    if (model().needsReservedBytesOfBb && hasBlankReservedBytes(command)
        && !(isKnown && hasBlankReservedBytes(reported)))
        return Tr::tr("zeros in the reserved bytes of BB; give them as it reports them");
    const auto isTaken = [&](int NavigationValues::*byte) {
        return command.*byte == 0xFF || (isKnown && command.*byte == reported.*byte);
    };
    if (model().needsFfInBb
        && !(isTaken(&NavigationValues::dgps) && isTaken(&NavigationValues::dynamics)
             && isTaken(&NavigationValues::byte4)))
        return Tr::tr("anything but 255 as dgps_mode, dynamics and reserved_4 of BB");
    return {};
}

// Whatever a port has now, it can keep.
QString TsipDriver::unsupportedPartOf(const ConfigurePort &command) const
{
    const bool isInUse = values().portInUse.is(command.port);
    if (!isInUse && !model().hasSecondPort)
        return Tr::tr("settings for a second port");
    const PortValues &reported = isInUse ? values().port : values().otherPort;
    const bool isKnown = isReported(isInUse ? Block::Protocols : Block::OtherPort);
    const std::optional<LineSettings> present = isKnown ? reported.line() : host().line();
    if (const std::optional<LineSettings> line = command.line()) {
        const Range speeds = model().speeds;
        if (!speeds.contains(line->baud) && !(present && present->baud == line->baud)) {
            return Tr::tr("%1 baud; use %2 to %3")
                .arg(line->baud)
                .arg(speeds.minimum)
                .arg(speeds.maximum);
        }
        const QString plain = LineSettings().framing();
        if (!model().hasOtherFramings && line->framing() != plain
            && !(present && present->framing() == line->framing()))
            return Tr::tr("%1; use %2").arg(line->framing(), plain);
    }
    for (const QString &protocol : protocolsBesideTsip(command)) {
        if (!model().protocols.contains(protocol)
            && !(isKnown && protocolsBesideTsip(reported).contains(protocol)))
            return Tr::tr("%1 on a port").arg(protocol);
    }
    return {};
}

QString TsipDriver::reservedChangeIn(const AnyMessage &command) const
{
    Configuration before = values();
    Configuration after = values();
    if (const auto *navigation = asSetting<ConfigureNavigation>(command))
        after.navigation = *navigation;
    else if (const auto *options = asSetting<SetIoOptions>(command))
        after.io = *options;
    else if (const auto *datum = asSetting<SetDatum>(command); datum != nullptr && datum->isCustom)
        (after.datum = *datum).index = DatumReport::Custom;
    for (const Row &row : settingTable().rows) {
        if (model().reservedSettings.contains(row.info.name)
            && row.field.get(before) != row.field.get(after))
            return Tr::tr("a change of %1").arg(row.info.name);
    }
    return {};
}

} // namespace Binnacle::Tsip
