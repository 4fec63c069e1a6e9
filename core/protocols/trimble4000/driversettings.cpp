#include "core/base/tr.h"
#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/settingrows.h"
#include "core/protocols/trimble4000/trimble4000driver.h"
#include "core/wire/codec.h"

// How the driver reads and writes the rows of the settings table.
namespace Binnacle::Trimble4000 {

namespace {

// A value whose command needs all that the setting can need.
SettingValue mostDemanding(const SettingInfo &info)
{
    if (info.kind == SettingInfo::Kind::Flag)
        return true;
    if (info.name.startsWith(u"rate-") || info.name.endsWith(u"-port"))
        return 1.;
    return info.name == u"l2-tracking" ? SettingValue("off") : info.factoryValue;
}

} // namespace

std::optional<QString> CollectorDriver::whyUnavailable(const QString &name) const
{
    const SettingRow &row = rowOf(name);
    // Only the options tell the masks, and which port this is.
    QString why = whyLacking(
        row.info.page == SettingPage::Datum ? GetLocal::Info : GetOptions::Info, identity());
    if (row.source == SettingRow::Source::Serial)
        why.clear();
    if (why.isEmpty() && m_options && row.port == m_controls->currentPort)
        why = Tr::tr("port %1 is the port in use; set baud and framing").arg(row.port);
    if (why.isEmpty() && row.port > m_controls->portCount)
        why = Tr::tr("this receiver has no port %1").arg(row.port);
    if (!why.isEmpty())
        return why;

    Controls trial;
    trial.tracking.isL2Encrypted = false;
    trial.raw.action = SetOutput::Action::On;
    const SettingValue value = mostDemanding(row.info);
    if (row.put)
        row.put(trial, value);
    const Frames frames = row.commands ? row.commands(trial, {{name, value}}) : Frames();
    if (!frames.empty() && frames.back()) {
        if (const std::unique_ptr<AnyMessage> command = decode(packetOf(*frames.back())))
            why = whyLackingAsSet(*command, identity());
    }
    return why.isEmpty() ? std::nullopt : std::optional(why);
}

// Its frame is worked out when its turn comes.
Request CollectorDriver::lateRequest(const QByteArray &likelyFrame,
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

Requests CollectorDriver::read(const QStringList &names) const
{
    using Source = SettingRow::Source;
    const auto needs = [&names](Source source) {
        return std::ranges::any_of(
            names, [source](const QString &name) { return rowOf(name).source == source; });
    };
    Requests requests;
    // Whether the receiver has the query is known only once those before it are answered.
    // If it has not, ENQ takes the place.
    const auto ask = [&](auto makeQuery) {
        // A query may be built on an index from the receiver, which can be out of range.
        const Result<QByteArray> likely = encode(makeQuery());
        requests.push_back(lateRequest(likely ? *likely : *encode(Enq{}), [this, makeQuery] {
            const Result<QByteArray> frame = encode(makeQuery());
            return requestToSend(frame) ? frame : encode(Enq{});
        }));
    };
    if (identity().firmware.isEmpty() || needs(Source::Serial))
        requests.push_back(requestOf(packetOf(*encode(GetSerial{})), m_memory));
    if (!names.isEmpty() && !identity().firmware.isEmpty()
        && whyLacking(GetOptions::Info, identity()).isEmpty())
        requests.push_back(requestOf(packetOf(*encode(GetOptions{})), m_memory));
    else if (!names.isEmpty())
        ask([] { return GetOptions{}; });
    if (needs(Source::Flags))
        ask([] { return GetSvData{}; });
    if (needs(Source::Reference))
        ask([] { return GetTableEntry{Table::Station, ReferenceStation}; });
    if (needs(Source::Local) || needs(Source::UserDatum))
        ask([] { return GetLocal{}; });
    if (needs(Source::UserDatum)) {
        const auto own = [this] { return m_local.summary().value_or(LocalReport()).last.datum; };
        ask([own] { return GetLocal{Local::Datum, own()}; });
        ask([this, own] {
            const LocalReport *entry = m_local.find(Local::Datum, own());
            return GetLocal{Local::Ellipsoid,
                            entry != nullptr ? entry->definition.datum.ellipsoid : 0};
        });
        // If it is in use, this shows its signs.
        ask(LocalCatalog::testQuery);
    }
    return requests;
}

Result<Requests> CollectorDriver::writeUserDatum(const DatumParameters &wanted) const
{
    if (!m_local.summary())
        return Error{Tr::tr("only the receiver can tell the number of its user's ellipsoid and the "
                            "signs that it uses; connect it")};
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
        requests.push_back(lateRequest(*likely, [this, define, kind]() -> Result<QByteArray> {
            if (const std::optional<DatumSigns> signs = m_local.signs())
                return define(kind, *signs);
            return Error{Tr::tr("the receiver's test point did not show which signs it uses")};
        }));
    }
    return requests;
}

std::optional<Error> CollectorDriver::checkAgainstReceiver(const Settings &changes) const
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
        if (change.name.endsWith(u"-port") && portNumberOf(change.value) > m_controls->portCount)
            return Error{Tr::tr("this receiver has ports 1 to %1").arg(m_controls->portCount)};
    }
    return std::nullopt;
}

// The receiver keeps all of these through a power cycle, whatever the persistence.
Result<Requests> CollectorDriver::write(const Settings &changes, Persistence /*persistence*/) const
{
    if (const std::optional<Error> error = checkAgainstReceiver(changes))
        return *error;
    Controls controls = *m_controls;
    controls.port(Controls::PortInUse) = {controls.currentPort,
                                          host().line().value_or(FactoryLine)};
    for (const Setting &change : changes) {
        if (const SettingRow::Put &put = rowOf(change.name).put)
            put(controls, change.value);
    }

    Requests requests;
    for (const SettingRow &row : settingRows()) {
        const SettingValue *value = changes.find(row.info.name);
        if (value == nullptr || isAlreadySet(row, *value))
            continue;
        if (!row.commands) {
            const Result<Requests> own =
                writeUserDatum(DatumParameters::fromText(settingToText(*value)).value());
            if (!own)
                return own;
            requests.insert(requests.end(), own->begin(), own->end());
            continue;
        }
        for (const Result<QByteArray> &frame : row.commands(controls, changes)) {
            const Result<Request> checked = requestToSend(frame);
            if (!checked)
                return Error{checked.error()};
            Request request = *checked;
            if (decode(packetOf(*frame))->as<SetPositioning>() != nullptr
                && !hasNavVersion(identity(), 600) && !changes.contains(SettingName::PdopMask))
                return Error{Tr::tr("one command sets this and the PDOP mask, which NAV %1 cannot "
                                    "tell; give pdop-mask as well")
                                 .arg(identity().firmware)};
            // A port with nothing switched on at it leaves no trace in the commands.
            request.finished = [kept = m_controls, nmea = controls.nmeaPort,
                                raw = controls.raw.port](const Outcome &outcome) {
                if (!outcome.isSuccess())
                    return;
                kept->nmeaPort = nmea;
                kept->raw.port = raw;
            };
            if (std::ranges::find(requests, *frame, &Request::frame) == requests.end())
                requests.push_back(request);
        }
    }
    return requests;
}

// Sending these again would add a record to the survey, or run the sign test for nothing.
bool CollectorDriver::isAlreadySet(const SettingRow &row, const SettingValue &value) const
{
    const SettingValue *reported = host().state().settings().find(row.info.name);
    return (row.source == SettingRow::Source::Serial || row.source == SettingRow::Source::UserDatum)
           && !identity().firmware.isEmpty() && reported != nullptr
           && row.info.areSame(*reported, value);
}

} // namespace Binnacle::Trimble4000
