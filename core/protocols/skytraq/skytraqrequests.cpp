#include "core/protocols/skytraq/skytraqrequests.h"

#include "core/protocols/skytraq/skytraqcommands.h"
#include "core/protocols/skytraq/skytraqreports.h"

namespace Binnacle::SkyTraq {

using namespace std::chrono_literals;

namespace {

struct Exchange
{
    const MessageInfo *query;
    const MessageInfo *answer;
};

constexpr std::array Exchanges = std::to_array<Exchange>({
    {&QueryVersion::Info, &SoftwareVersion::Info},
    {&QueryCrc::Info, &SoftwareCrc::Info},
    {&QueryRate::Info, &RateInUse::Info},
    {&QueryDatum::Info, &DatumInUse::Info},
    {&QueryEphemeris::Info, &StoredEphemeris::Info},
    {&QueryWaas::Info, &WaasStatus::Info},
    {&QueryPinning::Info, &PinningStatus::Info},
    {&QueryNavigationMode::Info, &NavigationModeInUse::Info},
    {&QueryPulseMode::Info, &PulseModeInUse::Info},
});

// Commands that can be sent twice with no more effect than once.
constexpr std::array RepeatableIds{idOf(SetSentences::Info),
                                   idOf(SetOutput::Info),
                                   idOf(SetPowerMode::Info),
                                   idOf(SetRate::Info),
                                   idOf(SetNavigationInterval::Info),
                                   idOf(SetDatum::Info),
                                   idOf(SetEphemeris::Info),
                                   idOf(SetWaas::Info),
                                   idOf(SetPinning::Info),
                                   idOf(SetPinningParameters::Info),
                                   idOf(SetNavigationMode::Info),
                                   idOf(SetPulseMode::Info)};

// A Venus 6 sends an ACK of id 0 before the real one, and that one answers nothing.
Reply verdictOn(int id, const Packet &packet)
{
    if (const auto *nack = packet.as<Nack>(); nack != nullptr && nack->request == id)
        return Reply::Refused;
    const auto *ack = packet.as<Ack>();
    return ack != nullptr && ack->request == id && id != 0 ? Reply::Done : Reply::Unrelated;
}

// The ACK of a query is passed over, so that the query is repeated if only its report is lost.
Reply replyToQuery(int id, const Packet &packet)
{
    if (packet.message != nullptr && &packet.message->info() == reportAnswering(id))
        return Reply::Done;
    return verdictOn(id, packet) == Reply::Refused ? Reply::Refused : Reply::Unrelated;
}

Reply replyToAllEphemerides(const Packet &packet)
{
    const auto *ephemeris = packet.as<StoredEphemeris>();
    return ephemeris != nullptr && ephemeris->prn != GpsSatellites
               ? Reply::Part
               : replyToQuery(idOf(QueryEphemeris::Info), packet);
}

} // namespace

const MessageInfo *queryAnsweredBy(const MessageInfo &wanted)
{
    const auto *found = std::ranges::find(Exchanges, &wanted, &Exchange::answer);
    return found != Exchanges.end() ? found->query : nullptr;
}

const MessageInfo *reportAnswering(int commandId)
{
    const auto *found = std::ranges::find(
        Exchanges, commandId, [](const Exchange &exchange) { return idOf(*exchange.query); });
    return found != Exchanges.end() ? found->answer : nullptr;
}

Request requestForFrame(const QByteArray &frame)
{
    const int id = idOf(view(frame));
    Request request{frame, std::bind_front(verdictOn, id)};
    if (reportAnswering(id) != nullptr) {
        request.classify = std::bind_front(replyToQuery, id);
        request.retries = {frame, frame};
    } else if (std::ranges::find(RepeatableIds, id) != RepeatableIds.end()) {
        request.retries = {frame};
    }

    if (frame == *encode(QueryEphemeris{QueryEphemeris::All}))
        request.classify = replyToAllEphemerides;
    else if (id == idOf(QueryCrc::Info))
        request.timeout = 5s;
    else if (id == idOf(Restart::Info) || id == idOf(SetFactoryDefaults::Info))
        request.pauseAfter = 1500ms;
    else if (id == idOf(SetPort::Info))
        request.pauseAfter = 200ms;
    return request;
}

// The version query would hold 02h, which opens a frame for a Trimble 4000, and the rate query
// 10h, which opens one in TSIP. Firmware too old to have datums gives itself away by its NACK.
Request probe()
{
    Request request = requestOf(QueryDatum{});
    request.classify = [](const Packet &packet) {
        return replyToQuery(idOf(QueryDatum::Info), packet) == Reply::Unrelated ? Reply::Unrelated
                                                                                : Reply::Done;
    };
    return request;
}

} // namespace Binnacle::SkyTraq
