#include "core/protocols/request.h"

#include "core/base/tr.h"

namespace Binnacle {

void tolerateRefusal(Request &request)
{
    request.classify = [classify = request.classify](const Packet &packet) {
        const Reply reply = classify(packet);
        return reply == Reply::Refused ? Reply::Done : reply;
    };
}

QString Outcome::describe() const
{
    switch (kind) {
    case Kind::Answered:
        return Tr::tr("the receiver answered");
    case Kind::Sent:
        return Tr::tr("sent, not confirmed");
    case Kind::Refused:
        return Tr::tr("the receiver refused the command");
    case Kind::NoAnswer:
        if (mayHaveActed)
            return Tr::tr("no answer came, so the receiver may or may not have acted on the "
                          "command; it was not sent again");
        return Tr::tr("the receiver did not answer; check the wire to its input, and the parity");
    case Kind::NotSent:
        break;
    }
    return whyNotSent;
}

} // namespace Binnacle
