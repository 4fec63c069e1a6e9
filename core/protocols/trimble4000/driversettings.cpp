#include "core/base/tr.h"
#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000driver.h"
#include "core/protocols/trimble4000/trimble4000models.h"
#include "core/wire/codec.h"

// What the table of settings cannot say: what has to be asked first, and the user's datum.
namespace Binnacle::Trimble4000 {

// Working them out takes a trial command for each setting, and they are asked for each setting.
Capabilities CollectorDriver::capabilities() const
{
    const auto relevantIn = [](const Identity &each) {
        return std::tie(each.model, each.firmware, each.options);
    };
    if (!m_capabilities || relevantIn(m_capabilities->first) != relevantIn(identity()))
        m_capabilities = {identity(), capabilitiesFor(identity())};
    return m_capabilities->second;
}

std::optional<QString> CollectorDriver::whyUnavailableNow(const QString &name) const
{
    const std::optional<int> port = portOf(settingTable().row(name).packet);
    if (m_options && port == values().currentPort)
        return Tr::tr("port %1 is the port in use; set baud and framing").arg(*port);
    if (port > values().portCount)
        return Tr::tr("this receiver has no port %1").arg(*port);
    return std::nullopt;
}

// Its frame is worked out when its turn comes.
Request CollectorDriver::deferredRequest(const QByteArray &likelyFrame,
                                         std::function<Result<QByteArray>()> frameNow) const
{
    Request request = requestOf(packetOf(likelyFrame), m_memory);
    request.prepare = [this, frameNow = std::move(frameNow)](Request &waiting) {
        const Result<QByteArray> frame = frameNow();
        if (!frame)
            return std::optional(Error{frame.error()});
        const StoredPacket command = packetOf(*frame);
        Request fresh = requestOf(command, m_memory);
        if (decode(command)->as<SetLocal>() == nullptr)
            tolerateRefusal(fresh);
        waiting.frame = fresh.frame;
        waiting.classify = fresh.classify;
        waiting.sending = fresh.sending;
        waiting.retries = fresh.retries;
        return std::optional<Error>();
    };
    return request;
}

// Whether the receiver has the query is known only once those before it are answered. If it has
// not, ENQ takes its place.
Request CollectorDriver::deferredQuery(const std::function<Result<QByteArray>()> &frameNow) const
{
    // A query may be built on an index from the receiver, which can be out of range.
    const Result<QByteArray> likely = frameNow();
    return deferredRequest(likely ? *likely : *encode(Enq{}), [this, frameNow] {
        const Result<QByteArray> frame = frameNow();
        return requestToSend(frame) ? frame : encode(Enq{});
    });
}

Request CollectorDriver::requestToRead(const QByteArray &query) const
{
    return deferredQuery([query] { return Result(query); });
}

Requests CollectorDriver::read(const QStringList &names) const
{
    const std::vector<SettingPacket> packets = settingTable().packetsOf(names);
    const auto needs = [&packets](SettingPacket key) {
        return std::ranges::count(packets, key) > 0;
    };
    Requests requests;
    if (identity().firmware.isEmpty() || needs(SettingPacket::Antenna))
        requests.push_back(requestOf(packetOf(*encode(GetSerial{})), m_memory));
    if (!names.isEmpty()) {
        const QByteArray options = *encode(GetOptions{});
        const bool hasOptions =
            !identity().firmware.isEmpty() && whyLacking(GetOptions::Info, identity()).isEmpty();
        requests.push_back(hasOptions ? requestOf(packetOf(options), m_memory)
                                      : requestToRead(options));
    }
    std::ranges::move(TableDriver::read(names), std::back_inserter(requests));
    if (needs(SettingPacket::UserDatum)) {
        const auto own = [this] { return m_local.summary().value_or(LocalReport()).last.datum; };
        requests.push_back(deferredQuery([own] { return encode(GetLocal{Local::Datum, own()}); }));
        requests.push_back(deferredQuery([this, own] {
            const LocalReport *entry = m_local.find(Local::Datum, own());
            return encode(GetLocal{Local::Ellipsoid,
                                   entry != nullptr ? entry->definition.datum.ellipsoid : 0});
        }));
        // If it is in use, this shows its signs.
        requests.push_back(deferredQuery([] { return encode(LocalCatalog::testQuery()); }));
    }
    return requests;
}

Result<Requests> CollectorDriver::writeUserDatum(const DatumParameters &wanted) const
{
    if (!m_local.summary())
        return Error{Tr::tr("only the receiver knows the number of its user-defined ellipsoid and "
                            "its sign convention; connect it")};
    Requests requests;
    if (!m_local.signs()) {
        const Result<QList<QByteArray>> frames = m_local.signTest();
        if (!frames)
            return Error{frames.error()};
        for (const QByteArray &frame : *frames) {
            // Whatever fails, the commands that put things back have to follow.
            Request &request = requests.emplace_back(requestOf(packetOf(frame), m_memory));
            tolerateRefusal(request);
            request.isAnswerOptional = true;
        }
    }
    const LocalReport::Indices last = m_local.summary()->last;
    const auto define = [=](Local kind, const DatumSigns &signs) {
        const LocalEllipsoid shape{"User-defined", wanted.ellipsoid.semiMajorAxis,
                                   wanted.ellipsoid.inverseFlattening};
        return encode(SetLocal{true,
                               kind,
                               kind == Local::Datum ? last.datum : last.ellipsoid,
                               {signs.definitionOf(wanted, last.ellipsoid), shape}});
    };
    for (const Local kind : {Local::Ellipsoid, Local::Datum}) {
        const Result<QByteArray> likely =
            define(kind, m_local.signs().value_or(DatumSigns{-1, 1, -1}));
        if (!likely)
            return Error{likely.error()};
        requests.push_back(deferredRequest(*likely, [this, define, kind]() -> Result<QByteArray> {
            if (const std::optional<DatumSigns> signs = m_local.signs())
                return define(kind, *signs);
            return Error{Tr::tr("the receiver's test point did not show its sign convention")};
        }));
    }
    return requests;
}

std::optional<Error> CollectorDriver::whyNotTogether(const Settings &changes) const
{
    if (const std::optional<LocalReport> &summary = m_local.summary()) {
        if (changes.number(SettingName::Datum) > summary->last.datum)
            return Error{Tr::tr("this receiver has datums 0 to %1").arg(summary->last.datum)};
        if (changes.number(OwnSetting::Zone) > summary->last.zone)
            return Error{Tr::tr("this receiver has zones 0 to %1").arg(summary->last.zone)};
    }
    const std::optional<double> interval = changes.number(OwnSetting::EpochInterval);
    if (m_options && interval && *interval < m_options->shortestInterval - 0.05)
        return Error{Tr::tr("this receiver needs %1 s or more between positions")
                         .arg(m_options->shortestInterval)};
    for (const Setting &change : changes) {
        if (change.name.endsWith(u"-port") && portNumberOf(change.value) > values().portCount)
            return Error{Tr::tr("this receiver has ports 1 to %1").arg(values().portCount)};
    }
    return std::nullopt;
}

Controls CollectorDriver::presentValues() const
{
    Controls present = values();
    present.port(Controls::PortInUse) = {present.currentPort, host().line().value_or(FactoryLine)};
    return present;
}

Result<Request> CollectorDriver::requestToWrite(const StoredPacket &command) const
{
    return requestToSend(command.frame);
}

Result<Requests> CollectorDriver::requestsToWrite(SettingPacket key, const Change &change) const
{
    if (key == SettingPacket::UserDatum) {
        const QString text = change.settings.text(OwnSetting::UserDatum).value_or(QString());
        return writeUserDatum(DatumParameters::fromText(text).value_or(DatumParameters()));
    }
    Result<Requests> requests = TableDriver::requestsToWrite(key, change);
    if (!requests)
        return requests;
    if (key == SettingPacket::Positioning && !hasNavVersion(identity(), 600)
        && !change.settings.contains(SettingName::PdopMask))
        return Error{Tr::tr("one command sets this and the PDOP mask, which NAV %1 cannot report; "
                            "give pdop-mask as well")
                         .arg(identity().firmware)};
    // No command names a port at which nothing is switched on, so it is noted here.
    for (Request &request : *requests) {
        request.finished = [this, nmea = change.wanted.nmeaPort,
                            raw = change.wanted.raw.port](const Outcome &outcome) {
            if (!outcome.isSuccess())
                return;
            values().nmeaPort = nmea;
            values().raw.port = raw;
        };
    }
    return requests;
}

// Sending these again would add a record to the survey, or run the sign test for nothing.
bool CollectorDriver::isAlreadySet(const Row &row, const SettingValue &value,
                                   Persistence /*persistence*/) const
{
    const SettingValue *reported = host().state().settings().find(row.info.name);
    return (row.packet == SettingPacket::Antenna || row.packet == SettingPacket::UserDatum)
           && !identity().firmware.isEmpty() && reported != nullptr
           && row.info.areSame(*reported, value);
}

} // namespace Binnacle::Trimble4000
