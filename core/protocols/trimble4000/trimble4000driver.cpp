#include "core/protocols/trimble4000/trimble4000driver.h"

#include "core/base/tr.h"
#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/wire/codec.h"

namespace Binnacle::Trimble4000 {

using namespace std::chrono_literals;

CollectorDriver::CollectorDriver(DriverHost &host)
    : TableDriver(host, family(), settingTable())
{}

Instant CollectorDriver::poll()
{
    if (!host().hasPollsWaiting())
        submitNextPoll();
    return host().now() + 100ms;
}

void CollectorDriver::submitNextPoll()
{
    const std::optional<QByteArray> frame =
        m_plan.next(host().now(), identity(), host().line().value_or(FactoryLine).baud);
    if (!frame) {
        submitListPoll();
        return;
    }
    Request request = requestOf(packetOf(*frame), m_memory);
    request.isPoll = true;
    // The next poll is the repeat, and the CANCEL run is for a line that stays dead.
    if (m_failedPolls == 0)
        request.retries.resize(request.retries.front() == *encode(Resend{}) ? 1 : 0);
    else
        request.retries.pop_back();
    request.finished = [this](const Outcome &outcome) {
        if (outcome.kind == Outcome::Kind::NotSent)
            return;
        m_failedPolls = outcome.kind == Outcome::Kind::NoAnswer ? m_failedPolls + 1 : 0;
        m_plan.finish(outcome.kind, host().now());
        submitNextPoll();
    };
    host().submit(std::move(request));
}

// The list of datums is read in the gaps that the other polls leave.
void CollectorDriver::submitListPoll()
{
    if (!m_local.summary() || m_failedPolls > 0 || host().now() < m_nextListPoll)
        return;
    m_nextListPoll = host().now() + 300ms;
    const std::optional<GetLocal> query = m_local.nextQuery(LocalCatalog::Scope::Datums);
    if (!query)
        return;
    Request request = requestOf(packetOf(*encode(*query)), m_memory);
    request.isPoll = true;
    request.retries.clear();
    request.finished = [this, query](const Outcome &outcome) {
        if (outcome.kind == Outcome::Kind::Refused)
            m_local.giveUpOn(*query);
        else if (!outcome.isSuccess())
            m_nextListPoll = host().now() + 10s;
    };
    host().submit(std::move(request));
}

void CollectorDriver::publishDatums()
{
    if (!m_local.summary())
        return;
    Settings &settings = host().state().settings();
    if (const auto own = m_local.parametersOf(m_local.summary()->last.datum))
        settings.set(OwnSetting::UserDatum, own->toText());
    else
        settings.remove(OwnSetting::UserDatum);
    if (m_local.find(Local::Datum, 0) != nullptr)
        host().state().setDatumTable(std::make_shared<const DatumTable>(m_local.table()));
}

void CollectorDriver::notice(const Packet &packet)
{
    if (packet.message == nullptr || packet.framing != &framing())
        return;
    m_plan.notice(packet, host().now());
    if (packet.direction == Direction::Command) {
        if (packet.as<Resend>() == nullptr)
            m_awaitingAck = decode(StoredPacket(packet));
        if (m_local.noticeCommand(*packet.message))
            publishDatums();
        return;
    }
    if (packet.as<Ack>() != nullptr && m_awaitingAck) {
        values().noticeAccepted(*m_awaitingAck);
        if (m_awaitingAck->as<Reset>() != nullptr)
            m_local = {};
    }
    if (packet.as<Ack>() != nullptr || packet.as<Nak>() != nullptr)
        m_awaitingAck.reset();
    TableDriver::notice(packet);
    if (const auto *options = packet.as<Options>())
        m_options = *options;
    if (const auto *local = packet.as<LocalReport>();
        local != nullptr && m_local.noticeReport(*local))
        publishDatums();
}

std::optional<Error> CollectorDriver::fitToReceiver(Request &request) const
{
    const std::unique_ptr<AnyMessage> message = decode(packetOf(request.frame));
    if (!message)
        return std::nullopt;
    if (const QString why = whyLackingAsSet(*message, identity()); !why.isEmpty())
        return Error{why};
    if (const auto *port = message->as<SetPort>()) {
        const bool isOurs = port->port == (m_options ? m_options->currentPort : 1);
        if (isOurs && !host().line())
            return Error{Tr::tr(
                "the serial port at the far end of a network link could not follow this change")};
        request.lineAfter = isOurs ? std::optional(port->line) : std::nullopt;
    }
    return std::nullopt;
}

Result<Request> CollectorDriver::requestFor(const StoredPacket &command) const
{
    if (command.framing != &framing())
        return Error{Tr::tr("a Trimble 4000 accepts no NMEA sentences")};
    Result<Request> request = requestToSend(command.frame);
    if (!request || (!identity().firmware.isEmpty() && identity().options))
        return request;

    // Nothing has been polled yet, so the receiver is first asked what it is.
    request->prepare = [this](Request &waiting) { return fitToReceiver(waiting); };
    const auto askFirst = [&](auto query) {
        Request first = requestOf(packetOf(*encode(query)), m_memory);
        first.retries.clear();
        first.prepare = request->prepare;
        host().submit(std::move(first));
    };
    const std::unique_ptr<AnyMessage> message = decode(command);
    if (message && mayBeLacking(*message)) {
        if (identity().firmware.isEmpty())
            askFirst(GetSerial{});
        if (!identity().options && message->as<GetOptions>() == nullptr)
            askFirst(GetOptions{});
    }
    return request;
}

Result<Request> CollectorDriver::requestToSend(const Result<QByteArray> &frame) const
{
    if (!frame)
        return Error{frame.error()};
    Request request = requestOf(packetOf(*frame), m_memory);
    if (const std::optional<Error> error = fitToReceiver(request))
        return *error;
    return request;
}

} // namespace Binnacle::Trimble4000
