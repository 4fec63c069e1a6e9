#include "core/base/tr.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipdriver.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/protocols/tsip/tsiprequests.h"
#include "core/protocols/tsip/tsipsettings.h"

namespace Binnacle::Tsip {

namespace {

// A command that sets these values.
template <class Command, class Values>
Command setting(const Values &values)
{
    Command command;
    static_cast<Values &>(command) = values;
    command.isSet = true;
    return command;
}

Request flagRequest(int operation, int prn = 0)
{
    return requestFor(FlagSatellites{{prn}, operation});
}

// One command for each satellite that changes, or one for all and then the exceptions.
Requests flagRequests(quint32 from, quint32 to, int raise, int clear)
{
    Requests requests;
    const quint32 uniform = std::popcount(to) > GpsSatellites / 2 ? ~0U : 0;
    if (std::popcount(uniform ^ to) < std::popcount(from ^ to)) {
        requests.push_back(flagRequest(uniform != 0 ? raise : clear));
        from = uniform;
    }
    for (int i = 0; i < GpsSatellites; ++i) {
        if (((from ^ to) >> i & 1) != 0)
            requests.push_back(flagRequest((to >> i & 1) != 0 ? raise : clear, i + 1));
    }
    return requests;
}

Result<Requests> alone(const Result<Request> &request)
{
    return request ? Result(Requests{*request}) : Error{request.error()};
}

} // namespace

template <class T>
Result<Request> TsipDriver::checked(Block block, const T &command) const
{
    Message<T> message(command);
    if (const std::optional<Error> error = whyUnfit(message))
        return *error;
    const auto held = m_held.find(block);
    const Result<QByteArray> frame =
        held != m_held.end() ? held->second.encodeAny(message) : encodeAny(message);
    if (!frame)
        return Error{frame.error()};
    Request request = Tsip::requestFor(*frame, &message);
    request.lineAfter = lineAfter(message);
    return request;
}

std::optional<QString> TsipDriver::whyUnavailable(const QString &name) const
{
    if (name == UserDatumName && host().state().identity().firmware == u"7.74")
        return Tr::tr("firmware 7.74 has no user-defined datum; choose one from the list");
    // On an unknown model these can at least be read.
    if (&model() != &unlistedModel() && model().reservedSettings.contains(name))
        return model().whyNot(name);
    for (const Block block : blocksOf({name})) {
        if (const std::optional<QString> why = whyModelLacks(block))
            return why;
        if (const auto refused = m_refused->find(block); refused != m_refused->end())
            return Tr::tr("this model or firmware lacks it: it refuses packet %1")
                .arg(refused->second);
    }
    return std::nullopt;
}

std::optional<QString> TsipDriver::whyNotKept(const QString &name) const
{
    const std::vector<Block> blocks = blocksOf({name});
    if (blocks == std::vector{Block::Enabled} || blocks == std::vector{Block::HealthIgnored})
        return Tr::tr("the receiver forgets it at every reset");
    return std::nullopt;
}

bool TsipDriver::fallsSilentAfter(const Settings &changes) const
{
    return std::ranges::count(blocksOf(changes.names()), Block::Protocols) > 0
           && !changed({}, changes).port.speaksTsip();
}

// A port that no longer speaks TSIP can confirm nothing, so its protocols change last.
int TsipDriver::stageOf(const Setting &change) const
{
    if (change.name != SettingName::Output && change.name != InputName)
        return Driver::stageOf(change);
    return Driver::stageOf({SettingName::Baud, 0.}) + 1;
}

Request TsipDriver::queryOf(Block block) const
{
    const auto either = [](const Request &newer, const Request &older, bool isOld) {
        return isOld ? eitherOf(older, newer) : eitherOf(newer, older);
    };
    // Not every model has these, so a refusal is an answer.
    const auto ifKnown = [block, refused = m_refused]<class Query>(const Query &query) {
        Request request = Tsip::requestFor(query);
        request.classify = [=, classify = request.classify](const Packet &packet) {
            const Reply reply = classify(packet);
            if (reply != Reply::Refused)
                return reply;
            (*refused)[block] = QString::fromLatin1(Query::Info.id);
            return Reply::Done;
        };
        // Old firmware may ignore what it does not know.
        request.isAnswerOptional = true;
        return request;
    };
    ConfigurePort otherPort;
    otherPort.port = m_portInUse.is(0) ? 1 : 0;
    switch (block) {
    case Block::ClockSatellite: // nothing reads it, but the answer shows which model this is
    case Block::Masks:
        return either(Tsip::requestFor(ConfigureNavigation{}),
                      Tsip::requestFor(SetOperatingParameters{}),
                      hasOnlyOld(Block::Masks, Block::FixMode));
    case Block::Line:
        // Once it is known which packet it takes, a refusal of that is a sign of life.
        if (m_known.contains(Block::Protocols))
            return Tsip::requestFor(ConfigurePort{});
        return either(Tsip::requestFor(ConfigurePort{}), Tsip::requestFor(ConfigurePrimaryPort{}),
                      hasOnlyOld(Block::Line, Block::Protocols));
    case Block::Datum:
        return Tsip::requestFor(SetDatum{});
    case Block::Io:
        return Tsip::requestFor(SetIoOptions{});
    case Block::FixMode:
        return ifKnown(ConfigureNavigation{});
    case Block::Dgps:
        return ifKnown(SetDgpsMode{});
    case Block::DgpsAge:
        return ifKnown(SetCorrectionAge{});
    case Block::Altitude:
        return ifKnown(SetReferenceAltitude{});
    case Block::Filters:
        return ifKnown(SetFilters{});
    case Block::PositionFilter:
        return ifKnown(SetPositionFilter{});
    case Block::AltitudeFilter:
        return ifKnown(SetAltitudeFilter{});
    case Block::Solution:
        return ifKnown(SetSolutionMode{});
    case Block::Enabled:
        return ifKnown(FlagSatellites{{}, FlagSatellites::ListDisabled});
    case Block::HealthIgnored:
        return ifKnown(FlagSatellites{{}, FlagSatellites::ListIgnored});
    case Block::Measurements:
        return ifKnown(SetMeasurementOutput{});
    case Block::Nmea:
        return ifKnown(SetNmeaSchedule{});
    case Block::Utm:
        return ifKnown(SetUtmOutput{});
    case Block::ExtendedFix:
        return ifKnown(RequestExtendedFix{});
    case Block::CompactFix:
        return ifKnown(RequestCompactFix{});
    case Block::Taip:
        return ifKnown(ConfigureTaip{});
    case Block::OtherPort:
        return ifKnown(otherPort);
    case Block::Protocols:
        break;
    }
    return ifKnown(ConfigurePort{});
}

Requests TsipDriver::read(const QStringList &names) const
{
    Requests requests{queryOfModel()};
    for (const Block block : blocksOf(names))
        requests.push_back(
            skippedIf(queryOf(block), [this, block] { return whyModelLacks(block).has_value(); }));
    return requests;
}

Result<Request> TsipDriver::writeNavigation(const NavigationValues &values) const
{
    if (hasOnlyOld(Block::Masks, Block::FixMode))
        return checked(Block::Masks, SetOperatingParameters{values});
    const bool isForClocks = values.mode == ClockOnly || values.mode == OneSatellite;
    if (isForClocks && values.mode != m_reported.navigation.mode && !model().isTiming)
        return Error{model().whyNot(Tr::tr("a kind of fix that only timing receivers have"))};
    return checked(Block::FixMode, setting<ConfigureNavigation>(values));
}

Result<Request> TsipDriver::writeDatum(const DatumValues &values) const
{
    const DatumChoice choice{values, values.index == DatumReport::Custom};
    const Result<Request> request = checked(Block::Datum, setting<SetDatum>(choice));
    // To some models 8E-15 is a query only.
    const Result<Request> older = checked(Block::Datum, SetOldDatum{choice});
    return request && older ? eitherOf(*request, *older) : request;
}

Result<Request> TsipDriver::writePort(PortValues values) const
{
    if (m_oldPort && hasOnlyOld(Block::Line, Block::Protocols)) {
        auto command = setting<ConfigurePrimaryPort>(*m_oldPort);
        const LineSettings line = values.line().value_or(ModuleLine);
        if (!command.setLine(line))
            return Error{Tr::tr("TSIP has no code for %1 baud").arg(line.baud)};
        return checked(Block::Line, command);
    }
    values.port = PortValues::CurrentPort;
    return checked(Block::Protocols, setting<ConfigurePort>(values));
}

Result<Requests> TsipDriver::writeBlock(Block block, const Configuration &to) const
{
    const auto send = [this, block](const auto &command) { return alone(checked(block, command)); };
    const bool isKnown = m_known.contains(block);
    switch (block) {
    case Block::Masks:
    case Block::FixMode:
        return alone(writeNavigation(to.navigation));
    case Block::Datum:
        return alone(writeDatum(to.datum));
    case Block::Io:
        return send(setting<SetIoOptions>(to.io));
    case Block::Dgps:
        return send(SetDgpsMode{to.dgps});
    case Block::DgpsAge:
        return send(setting<SetCorrectionAge>(to.dgpsAge));
    case Block::Altitude:
        return send(
            SetReferenceAltitude{to.altitude.has_value(), !to.altitude, to.altitude.value_or(0)});
    case Block::Filters:
        return send(setting<SetFilters>(to.filters));
    case Block::PositionFilter:
        return send(setting<SetPositionFilter>(to.positionFilter));
    case Block::ClockSatellite:
        return send(ChooseSatellite{to.clockSatellite});
    case Block::AltitudeFilter:
        return send(setting<SetAltitudeFilter>(to.altitudeFilter));
    case Block::Solution:
        return send(setting<SetSolutionMode>(to.solution));
    case Block::Enabled:
        return flagRequests(isKnown ? m_reported.enabled : ~to.enabled, to.enabled,
                            FlagSatellites::Enable, FlagSatellites::Disable);
    case Block::HealthIgnored:
        return flagRequests(isKnown ? m_reported.healthIgnored : ~to.healthIgnored,
                            to.healthIgnored, FlagSatellites::Ignore, FlagSatellites::Heed);
    case Block::Measurements:
        return send(setting<SetMeasurementOutput>(to.measurements));
    case Block::Nmea:
        return send(setting<SetNmeaSchedule>(to.nmea));
    case Block::Utm:
        return send(setting<SetUtmOutput>(to.utm));
    case Block::ExtendedFix:
        return send(setting<RequestExtendedFix>(to.extendedFix));
    case Block::CompactFix:
        return send(setting<RequestCompactFix>(to.compactFix));
    case Block::Taip:
        return send(setting<ConfigureTaip>(to.taip));
    case Block::OtherPort:
        return send(setting<ConfigurePort>(to.otherPort));
    case Block::Line:
    case Block::Protocols:
        break;
    }
    return alone(writePort(to.port));
}

Result<Requests> TsipDriver::write(const Settings &changes, Persistence /*persistence*/) const
{
    const std::optional<double> datum = changes.number(SettingName::Datum);
    const bool isCustom = changes.contains(UserDatumName);
    if (datum >= 0 && isCustom)
        return Error{Tr::tr("user-datum selects itself, so datum cannot be another with it")};
    if (datum == DatumReport::Custom && !isCustom && m_reported.datum.index != DatumReport::Custom)
        return Error{Tr::tr("the receiver keeps no user-defined datum; set user-datum")};

    // With no receiver the state holds the factory settings, as m_reported does.
    const Settings &present = host().state().settings();
    Settings differing;
    for (const SettingRow &row : settingRows()) {
        const SettingValue *wanted = changes.find(row.info.name);
        const SettingValue *old = present.find(row.info.name);
        const bool isKnown = m_known.contains(row.block);
        if (wanted == nullptr || (isKnown && old != nullptr && *old == *wanted))
            continue;
        // A port that takes TSIP and sends none has to be told blindly to send it again.
        if (!isKnown && old == nullptr && row.info.canBeRead && row.block != Block::Protocols)
            return Error{Tr::tr("the receiver has not yet reported its present settings")};
        differing.set(row.info.name, *wanted);
    }

    Requests requests;
    Configuration wanted = changed(m_reported, differing);
    if (const std::optional<LineSettings> line = host().line();
        line && !m_known.contains(Block::Line))
        wanted.port.setLine(changes.appliedTo(*line));
    for (const Block block : blocksOf(differing.names())) {
        const Result<Requests> steps = writeBlock(block, wanted);
        if (!steps)
            return steps;
        for (const Request &step : *steps) {
            if (requests.empty() || requests.back().frame != step.frame)
                requests.push_back(step);
        }
    }
    return requests;
}

Result<Requests> TsipDriver::save(const Settings & /*confirmed*/) const
{
    switch (model().saving) {
    case Model::Saving::With8E26:
        return Requests{Tsip::requestFor(SaveSettings{})};
    case Model::Saving::With8E4C:
        return Requests{Tsip::requestFor(SaveSegment{})};
    case Model::Saving::Unknown:
        break;
    }
    return Error{model().whyNot(Tr::tr("a command to save without restarting"))};
}

} // namespace Binnacle::Tsip
