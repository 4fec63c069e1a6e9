#include "core/base/tr.h"
#include "core/protocols/tsip/accurateposition.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcapabilities.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipdriver.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/protocols/tsip/tsiprequests.h"

// What the table of settings cannot say: which of an older and a newer packet a receiver takes.
namespace Binnacle::Tsip {

std::optional<QString> TsipDriver::whyUnavailableNow(const QString &name) const
{
    const Block block = settingTable().row(name).packet;
    // Of the models that have BB, only the timing receivers have 34.
    if (block == Block::ClockSatellite && isReported(Block::FixMode) && !model().isTiming)
        return model().whyNot(Tr::tr("a satellite for a one-satellite clock"));
    if (const auto refused = m_refused->find(block); refused != m_refused->end())
        return Tr::tr("this model or firmware lacks it: it refuses packet %1").arg(refused->second);
    return std::nullopt;
}

bool TsipDriver::fallsSilentAfter(const Settings &changes) const
{
    return std::ranges::count(settingTable().packetsOf(changes.names()), Block::Protocols) > 0
           && !settingTable().changed({}, changes).port.speaksTsip();
}

// A port that no longer speaks TSIP can confirm nothing, so its protocols change last.
int TsipDriver::stageOf(const Setting &change) const
{
    if (change.name != SettingName::Output && change.name != InputName)
        return Driver::stageOf(change);
    return Driver::stageOf({SettingName::Baud, 0.}) + 1;
}

// Not every model has the block, so a refusal is an answer.
Request TsipDriver::optionalQuery(Block block, Request query) const
{
    query.classify = [block, refused = m_refused, id = commandIdOf(query.frame),
                      classify = query.classify](const Packet &packet) {
        const Reply reply = classify(packet);
        if (reply != Reply::Refused)
            return reply;
        (*refused)[block] = QString::fromLatin1(id);
        return Reply::Done;
    };
    // Old firmware may ignore what it does not know.
    query.isAnswerOptional = true;
    return query;
}

Request TsipDriver::queryOf(Block block) const
{
    const QByteArray &frame = Tsip::queryOf(model(), block);
    Request query = Tsip::requestFor(frame, decode(commandIn(frame)).get());
    const auto orOlder = [&query](const Request &older, bool isOld) {
        return isOld ? eitherOf(older, query) : eitherOf(query, older);
    };
    if (block == Block::Masks || block == Block::ClockSatellite) {
        return orOlder(Tsip::requestFor(SetOperatingParameters{}),
                       hasOnlyOld(Block::Masks, Block::FixMode));
    }
    // Once it is known to take BC, even a refusal of that shows that it is listening.
    if (block == Block::Line && !isReported(Block::Protocols)) {
        return orOlder(Tsip::requestFor(ConfigurePrimaryPort{}),
                       hasOnlyOld(Block::Line, Block::Protocols));
    }
    if (block == Block::Line || block == Block::Datum || block == Block::Io)
        return query;
    if (block == Block::OtherPort && !values().portInUse.is(0)) {
        ConfigurePort first;
        first.port = 0;
        return optionalQuery(block, Tsip::requestFor(first));
    }
    return optionalQuery(block, query);
}

Requests TsipDriver::read(const QStringList &names) const
{
    Requests requests = queriesOfModel();
    QStringList needed = names;
    // What the commands for these depend on.
    if (names.contains(SettingName::FixedPosition))
        needed += {SettingName::Datum, "held-altitude-reference"};
    const std::vector<Block> blocks = settingTable().packetsOf(names);
    if (std::ranges::count(blocks, TimingBlock::Oscillator) > 0
        || std::ranges::count(blocks, TimingBlock::InitialVoltage) > 0)
        needed += {SettingName::MinControlVoltage, SettingName::InitialControlVoltage};

    for (const Block block : settingTable().packetsOf(needed)) {
        Request request = skippedIf(
            queryOf(block), [this, block] { return whyLacking(model(), block).has_value(); });
        // Which packet holds it is known only once the model is.
        if (block == TimingBlock::PulseScale) {
            request.prepare = [this, skip = request.prepare](Request &waiting) {
                const Request query = queryOf(TimingBlock::PulseScale);
                waiting.frame = query.frame;
                waiting.retries = query.retries;
                waiting.classify = query.classify;
                return skip(waiting);
            };
        }
        requests.push_back(std::move(request));
    }
    return requests;
}

Configuration TsipDriver::presentValues() const
{
    Configuration present = values();
    if (const std::optional<LineSettings> line = host().line(); line && !isReported(Block::Line))
        present.port.setLine(*line);
    return present;
}

bool TsipDriver::isAlreadySet(const Row &row, const SettingValue &value,
                              Persistence /*persistence*/) const
{
    return isReported(row.packet) && reportsValue(row.info.name, value);
}

std::optional<Error> TsipDriver::whyNotTogether(const Settings &changes) const
{
    const std::optional<double> datum = changes.number(SettingName::Datum);
    const bool isCustom = changes.contains(UserDatumName);
    if (datum >= 0 && isCustom)
        return Error{Tr::tr("user-datum selects itself, so datum cannot be another with it")};
    if (datum == DatumReport::Custom && !isCustom && values().datum.index != DatumReport::Custom)
        return Error{Tr::tr("the receiver keeps no user-defined datum; set user-datum")};
    const QList<Constellation> systems =
        constellationsIn(changes.text(SettingName::Constellations).value_or(QString()));
    if (systems.contains(Constellation::Sbas) || systems.contains(Constellation::NavIC))
        return Error{Tr::tr("TSIP can choose among gps, glonass, galileo, beidou and qzss")};
    return std::nullopt;
}

Result<Requests> TsipDriver::writeNavigation(const Change &change) const
{
    const NavigationValues &wanted = change.wanted.navigation;
    if (hasOnlyOld(Block::Masks, Block::FixMode))
        return requestsToSend(Block::Masks, {anyMessage(SetOperatingParameters{wanted})});
    const bool isForClocks = wanted.mode == ClockOnly || wanted.mode == OneSatellite;
    if (isForClocks && wanted.mode != values().navigation.mode && !model().isTiming)
        return Error{model().whyNot(Tr::tr("a kind of fix that only timing receivers have"))};
    return TableDriver::requestsToWrite(Block::FixMode, change);
}

Result<Requests> TsipDriver::writeDatum(const DatumValues &wanted) const
{
    const DatumChoice choice{wanted, wanted.index == DatumReport::Custom};
    const Result<Requests> newer =
        requestsToSend(Block::Datum, {anyMessage(commandToSet<SetDatum>(choice))});
    // To some models 8E-15 is a query only.
    const Result<Requests> older = requestsToSend(Block::Datum, {anyMessage(SetOldDatum{choice})});
    return newer && older ? Requests{eitherOf(newer->front(), older->front())} : newer;
}

Result<Requests> TsipDriver::writePort(const Change &change) const
{
    if (!m_oldPort || !hasOnlyOld(Block::Line, Block::Protocols))
        return TableDriver::requestsToWrite(Block::Protocols, change);
    auto command = commandToSet<ConfigurePrimaryPort>(*m_oldPort);
    const LineSettings line = change.wanted.port.line().value_or(ModuleLine);
    if (!command.setLine(line))
        return Error{Tr::tr("TSIP has no code for %1 baud").arg(line.baud)};
    return requestsToSend(Block::Line, {anyMessage(command)});
}

Result<Requests> TsipDriver::writePosition(const std::optional<Geodetic> &wanted) const
{
    if (!wanted)
        return requestsToSend(TimingBlock::Position, {anyMessage(CommandSurvey{})});
    const Result<AccurateLla> command =
        accuratePositionCommand(*wanted, host().state().settings(), model());
    return command ? requestsToSend(TimingBlock::Position, {anyMessage(*command)})
                   : Error{command.error()};
}

Result<Requests> TsipDriver::requestsToWrite(Block block, const Change &change) const
{
    if (const std::optional<Error> error = whyNotSteered(change.wanted.timing.loop, block, model()))
        return *error;
    if (block == TimingBlock::Position)
        return writePosition(change.wanted.timing.position);
    if (block == Block::Masks || block == Block::FixMode)
        return writeNavigation(change);
    if (block == Block::Line || block == Block::Protocols)
        return writePort(change);
    if (block == Block::Datum)
        return writeDatum(change.wanted.datum);
    return TableDriver::requestsToWrite(block, change);
}

} // namespace Binnacle::Tsip
