#include "core/protocols/skytraq/skytraqdriver.h"

#include "core/base/tr.h"
#include "core/protocols/nmea/nmeadriver.h"
#include "core/protocols/skytraq/skytraqbanner.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/skytraq/skytraqmodels.h"
#include "core/protocols/skytraq/skytraqrawreports.h"
#include "core/protocols/skytraq/skytraqrequests.h"
#include "core/protocols/stocksettings.h"

namespace Binnacle::SkyTraq {

using namespace std::chrono_literals;

namespace {

// A NACK may also come of a damaged query, so it is not held against the receiver for ever.
constexpr Duration RefusalMemory = 1min;

// No query tells the kind of output; only the output itself does. Null for any other packet.
const QString *outputShownBy(const Packet &packet)
{
    if (packet.message == nullptr || !packet.isVerified)
        return nullptr;
    if (packet.framing == &Nmea::framing())
        return &Stock::NmeaOutput;
    const int id = idOf(packet.frame);
    const bool isPeriodic = id == idOf(NavigationData::Info) || id >= idOf(MeasurementTime::Info);
    return isPeriodic ? &Stock::BinaryOutput : nullptr;
}

Request listenForOutput(Settings &known)
{
    return {.frame = {},
            .classify =
                [](const Packet &packet) {
                    return outputShownBy(packet) != nullptr ? Reply::Done : Reply::Unrelated;
                },
            .isAnswerOptional = true,
            .timeout = 2500ms,
            .finished =
                [&known](const Outcome &outcome) {
                    if (outcome.kind == Outcome::Kind::Sent)
                        known.remove(SettingName::Output);
                }};
}

bool isTooSlow(int baud, double rate)
{
    return rate >= 4 && baud < 38400;
}

} // namespace

SkyTraqDriver::SkyTraqDriver(DriverHost &host)
    : TableDriver(host, family(), settingTable())
{
    // A model that an earlier driver found may have been another receiver's.
    host.state().identity().modelKey.clear();
}

std::optional<Generation> SkyTraqDriver::generation() const
{
    return generationOf(host().state().identity());
}

Instant SkyTraqDriver::poll()
{
    const Instant now = host().now();
    if (host().hasPollsWaiting())
        return now + 500ms;
    // Sentences do not name their datum, so this comes first and is asked until it is answered.
    if (!m_isDatumKnown && now >= m_nextDatumQuery) {
        m_nextDatumQuery = now + 15s;
        submitPoll(requestOf(QueryDatum{}));
    }
    if (!std::exchange(m_isIdentityQueried, true)) {
        submitPoll(requestOf(QueryVersion{}));
        submitPoll(requestOf(QueryPinning{}));
        submitPoll(requestOf(QueryRate{}));
    }
    return now + 500ms;
}

void SkyTraqDriver::noteAnswer(const Packet &packet)
{
    if (const auto *nack = packet.as<Nack>()) {
        m_refusedAt[nack->request] = host().now();
    } else if (const auto *ack = packet.as<Ack>()) {
        m_refusedAt.erase(ack->request);
        values() = ack->request == idOf(SetFactoryDefaults::Info)
                       ? PacketValues{values().generation}
                       : settingTable().changed(values(), m_unacknowledged[ack->request]);
    }
}

void SkyTraqDriver::notice(const Packet &packet)
{
    if (packet.direction == Direction::Command) {
        if (packet.message != nullptr && packet.framing == &framing())
            m_unacknowledged[idOf(packet.frame)] = settingsIn(packet);
        return;
    }
    TableDriver::notice(packet);
    noteAnswer(packet);
    const auto *ack = packet.as<Ack>();
    const auto *nack = packet.as<Nack>();
    const auto isAckOf = [ack](const MessageInfo &info) {
        return ack != nullptr && ack->request == idOf(info);
    };

    if (const QString *output = outputShownBy(packet)) {
        host().state().settings().set(SettingName::Output, *output);
    } else if (const auto *pinning = packet.as<PinningStatus>()) {
        host().state().identity().modelKey = modelKeyOf(pinning->generation);
    } else if (const auto *rate = packet.as<RateInUse>()) {
        m_rate = rate->rate;
    } else if (isAckOf(SetRate::Info)) {
        m_rate.reset();
    } else if (packet.as<DatumInUse>() != nullptr
               || (nack != nullptr && nack->request == idOf(QueryDatum::Info))) {
        m_isDatumKnown = true;
    } else if (packet.as<ChipBanner>() != nullptr || isAckOf(Restart::Info)
               || isAckOf(SetFactoryDefaults::Info)) {
        // What was not stored in flash may be gone.
        m_isDatumKnown = false;
        m_nextDatumQuery = host().now();
        m_rate.reset();
    }
}

std::optional<Request> SkyTraqDriver::queryBefore(const StoredPacket &typed) const
{
    const std::unique_ptr<AnyMessage> message = decode(typed);
    if (message && generationOf(*message) && !generation())
        return requestOf(QueryPinning{});
    if (message && message->as<SetPort>() != nullptr && !m_rate)
        return requestOf(QueryRate{});
    return std::nullopt;
}

std::optional<Error> SkyTraqDriver::whyUnsupported(const AnyMessage &message) const
{
    if (const std::optional<Generation> form = generationOf(message);
        form && form != generation()) {
        if (!generation())
            return Error{Tr::tr("the receiver gave no pinning status (query 3A), so it is not "
                                "known which form of this command it takes")};
        return Error{generation() == Generation::Later
                         ? Tr::tr("this receiver takes the longer pinning commands, in which 0 "
                                  "does not mean off; use generation=later")
                         : Tr::tr("this receiver takes the shorter pinning commands of the "
                                  "Venus 6; use generation=venus6")};
    }
    const std::optional<LineSettings> line = host().line();
    if (const auto *rate = message.as<SetRate>();
        rate != nullptr && line && isTooSlow(line->baud, rate->rate)) {
        return Error{
            Tr::tr("%1 Hz needs 38400 baud or more; raise the speed first").arg(rate->rate)};
    }
    if (const auto *port = message.as<SetPort>();
        port != nullptr && m_rate && isTooSlow(port->baud(), *m_rate)) {
        return Error{Tr::tr("the receiver runs at %1 Hz, which needs 38400 baud or more; lower "
                            "the rate first (update-rate)")
                         .arg(*m_rate)};
    }
    return std::nullopt;
}

LineSettings SkyTraqDriver::lineAt(int baud) const
{
    LineSettings line = host().line().value_or(FactoryLine);
    line.baud = baud;
    return line;
}

Result<Request> SkyTraqDriver::requestFor(const StoredPacket &typed) const
{
    if (typed.framing != &framing())
        return Nmea::requestForSentence(typed);
    Request request = requestForFrame(typed.frame);
    const std::unique_ptr<AnyMessage> message = decode(typed);
    if (!message)
        return request;
    if (const std::optional<Error> error = whyUnsupported(*message))
        return *error;
    if (const auto *port = message->as<SetPort>())
        request.lineAfter = lineAt(port->baud());
    else if (message->as<SetFactoryDefaults>() != nullptr && host().line())
        request.lineAfter = lineAt(FactoryLine.baud);
    return request;
}

std::optional<QString> SkyTraqDriver::whyUnavailableNow(const QString &name) const
{
    const QByteArray &query = settingTable().packet(settingTable().row(name).packet).query;
    const auto refused = query.isEmpty() ? m_refusedAt.end() : m_refusedAt.find(idOf(view(query)));
    if (refused == m_refusedAt.end() || host().now() >= refused->second + RefusalMemory)
        return std::nullopt;
    return Tr::tr("this firmware lacks it (it refuses query %1)")
        .arg(QString::asprintf("%02X", refused->first));
}

Requests SkyTraqDriver::read(const QStringList &names) const
{
    // Where nothing reads a setting, any answer will do: it proves the speed, and that what follows
    // it is no backlog of older output.
    const bool hasUnread = std::ranges::any_of(settingTable().packetsOf(names), [](auto key) {
        return settingTable().packet(key).query.isEmpty();
    });
    Requests requests = TableDriver::read(hasUnread ? names + QStringList{UpdateRateName} : names);
    if (names.contains(SettingName::Output))
        requests.push_back(listenForOutput(host().state().settings()));
    return requests;
}

// A refusal is an answer too, so that the other settings are still read.
Request SkyTraqDriver::requestToRead(const QByteArray &query) const
{
    Request request = requestForFrame(query);
    tolerateRefusal(request);
    return request;
}

Result<Request> SkyTraqDriver::requestToWrite(const StoredPacket &command) const
{
    Request request = requestForFrame(command.frame);
    const std::shared_ptr<const AnyMessage> message = decode(command);
    // Whether rate and speed fit each other is known only after the changes before this one.
    request.prepare = [this, message](Request &) { return whyUnsupported(*message); };
    if (const auto *port = message->as<SetPort>())
        request.lineAfter = lineAt(port->baud());
    return request;
}

// A high rate has to wait for the speed that it needs.
int SkyTraqDriver::stageOf(const Setting &change) const
{
    const bool needsSpeed = change.name == UpdateRateName
                            && isTooSlow(FactoryLine.baud, std::get<double>(change.value));
    return needsSpeed ? 3 : Driver::stageOf(change);
}

} // namespace Binnacle::SkyTraq
