#include "core/protocols/trimble4000/trimble4000driver.h"

#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/wire/codec.h"
#include "core/wire/tr.h"

namespace Binnacle::Trimble4000 {

using namespace std::chrono_literals;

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
    if (!frame)
        return;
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

void CollectorDriver::notice(const Packet &packet)
{
    if (packet.message == nullptr || packet.framing != &framing())
        return;
    m_plan.notice(packet, host().now());
    if (packet.direction == Direction::Command && packet.as<Resend>() == nullptr) {
        const auto *offered = packet.as<SetPositioning>();
        m_offeredPositioning = offered != nullptr ? std::optional(*offered) : std::nullopt;
    }
    if (packet.as<Ack>() != nullptr && m_offeredPositioning)
        m_positioning = *m_offeredPositioning;
    if (const auto *reset = packet.as<Reset>();
        reset != nullptr && reset->level != Reset::Level::PowerCycle)
        m_positioning = {};
    if (const auto *options = packet.as<Options>())
        m_options = *options;
    if (const auto *local = packet.as<LocalReport>();
        local != nullptr && local->kind == Local::Summary)
        m_lastDatum = local->last.datum;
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
        return Error{Tr::tr("a Trimble 4000 takes no sentences")};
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

std::vector<SettingInfo> CollectorDriver::settings()
{
    using Kind = SettingInfo::Kind;
    std::vector<SettingValue> bauds;
    // The data collector format is not offered at the port's lowest speed.
    for (const Label &baud : std::span(SetPort::BaudLabels).subspan(1))
        bauds.emplace_back(static_cast<double>(baud.value));
    const QStringList framings{"8O1", "8N1", "8E1", "8N2", "8O2", "8E2"};
    return {
        {.name = SettingName::ElevationMask,
         .kind = Kind::Integer,
         .unit = QStringLiteral("°"),
         .ranges = {ElevationMaskField.range}},
        {.name = SettingName::PdopMask,
         .ranges = {{0, 25.4}},
         .choices = {OpenPdopMask},
         .tolerance = 0.051},
        {.name = SettingName::Datum, .kind = Kind::Integer, .ranges = {{0, HighestLocalIndex}}},
        {.name = SettingName::Baud, .kind = Kind::Choice, .choices = bauds},
        {.name = SettingName::Framing,
         .kind = Kind::Choice,
         .choices = {framings.begin(), framings.end()}},
    };
}

std::optional<QString> CollectorDriver::whyUnavailable(const QString &name) const
{
    // Only the options tell the masks, and which port this is.
    const QString why =
        whyLacking(name == SettingName::Datum ? GetLocal::Info : GetOptions::Info, identity());
    return why.isEmpty() ? std::nullopt : std::optional(why);
}

Requests CollectorDriver::read(const QStringList &names) const
{
    const bool isKnown = !identity().firmware.isEmpty();
    Requests requests;
    const auto ask = [&](auto query, bool mayBeRefused) {
        Request &request = requests.emplace_back(requestOf(packetOf(*encode(query)), m_memory));
        // The answers before it will tell why, and the other settings can still be read.
        if (mayBeRefused)
            request.classify = [classify = request.classify](const Packet &packet) {
                const Reply reply = classify(packet);
                return reply == Reply::Refused ? Reply::Done : reply;
            };
    };
    if (!isKnown)
        ask(GetSerial{}, false);
    if (!names.isEmpty())
        ask(GetOptions{}, !isKnown);
    if (names.contains(SettingName::Datum))
        ask(GetLocal{}, !identity().options);
    return requests;
}

Result<QByteArray> CollectorDriver::masksFrame(const Settings &changes) const
{
    const std::optional<double> pdop = changes.number(SettingName::PdopMask);
    if (!pdop && !hasNavVersion(identity(), 600)) {
        return Error{Tr::tr("one command sets both masks, and NAV %1 cannot tell its PDOP mask; "
                            "give pdop-mask as well")
                         .arg(identity().firmware)};
    }
    SetPositioning masks = m_positioning;
    masks.appliesDuringSurvey = masks.appliesToSurvey = false;
    masks.epochInterval = m_options.value().epochInterval;
    masks.elevationMask = static_cast<int>(
        changes.number(SettingName::ElevationMask).value_or(m_options.value().elevationMask));
    masks.pdopMask = std::min(pdop.value_or(m_options.value().pdopMask), HighestPdopCode);
    return encode(masks);
}

// The receiver keeps all of these through a power cycle, whatever the persistence.
Result<Requests> CollectorDriver::write(const Settings &changes, Persistence /*persistence*/) const
{
    if (!m_options)
        return Error{Tr::tr("the receiver has not yet reported its options")};
    std::vector<Result<QByteArray>> frames;
    if (changes.contains(SettingName::ElevationMask) || changes.contains(SettingName::PdopMask))
        frames.push_back(masksFrame(changes));
    if (const std::optional<double> datum = changes.number(SettingName::Datum)) {
        if (m_lastDatum && *datum > *m_lastDatum)
            return Error{Tr::tr("this receiver has datums 0 to %1").arg(*m_lastDatum)};
        frames.push_back(encode(SetLocal{.index = static_cast<int>(*datum)}));
    }
    if (std::ranges::any_of(changes.names(), isLineSetting))
        frames.push_back(encode(SetPort{m_options->currentPort,
                                        changes.appliedTo(host().line().value_or(FactoryLine))}));

    Requests requests;
    for (const Result<QByteArray> &frame : frames) {
        const Result<Request> request = requestToSend(frame);
        if (!request)
            return Error{request.error()};
        requests.push_back(*request);
    }
    return requests;
}

} // namespace Binnacle::Trimble4000
