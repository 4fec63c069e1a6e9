#include "core/protocols/tsip1/tsip1requests.h"

#include "core/protocols/tsip1/tsip1reports.h"

namespace Binnacle::Tsip1 {

using namespace std::chrono_literals;

namespace {

Reply replyTo(const Header &sent, const Packet &packet)
{
    if (packet.framing != &framing() || packet.isDamaged())
        return Reply::Unrelated;
    if (const auto *refusal = packet.as<Refusal>()) {
        if (refusal->id != sent.id || refusal->subId != sent.subId)
            return Reply::Unrelated;
        return refusal->code == Refusal::BadChecksum ? Reply::Retry : Reply::Refused;
    }
    const std::optional<Header> got = headerOf(packet.frame);
    if (!got || got->id != sent.id || got->subId != sent.subId || got->mode != Report)
        return Reply::Unrelated;
    return packet.as<SignalReport>() != nullptr ? Reply::Part : Reply::Done;
}

} // namespace

Request requestForFrame(const QByteArray &frame)
{
    const Header sent = headerOf(view(frame)).value_or(Header());
    // Only 91-05 is known to answer when it is set, and with no signal there is no A2-00.
    const bool isOwed = sent.mode == Query && sent.id != 0xA2;
    return {.frame = frame,
            .classify = std::bind_front(replyTo, sent),
            .isAnswerOptional = !isOwed,
            .timeout = isOwed ? 1200ms : 400ms,
            .retries = std::vector(isOwed ? 2U : 0U, frame)};
}

Request probe()
{
    Request request = requestOf<QueryFor<FirmwareVersion>>();
    tolerateRefusal(request);
    // The refusal of another family's probe shows as well that the receiver has understood.
    request.classify = [own = request.classify](const Packet &packet) {
        const auto *refusal = packet.as<Refusal>();
        return refusal != nullptr && refusal->code == Refusal::BadId ? Reply::Done : own(packet);
    };
    return request;
}

} // namespace Binnacle::Tsip1
