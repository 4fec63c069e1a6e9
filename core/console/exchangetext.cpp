#include "core/console/exchangetext.h"

#include "core/base/tr.h"
#include "core/logs/packetsummary.h"

namespace Binnacle {

QString replyText(const StoredPacket &reply)
{
    if (reply.status == PacketStatus::Noise) {
        const QByteArray text = reply.frame.simplified();
        const bool isText = !text.isEmpty() && std::ranges::all_of(text, [](char c) {
            return c >= ' ' && c <= '~';
        });
        return isText ? QString::fromLatin1(text) : toHex(view(reply.frame));
    }
    QStringList parts{reply.type != nullptr ? QString::fromUtf8(reply.type->info->name) : QString(),
                      summaryOf(reply)};
    parts.removeAll(QString());
    return reply.id.toString() + QStringLiteral("  ") + parts.join(u": ");
}

QString remarkOn(const Outcome &outcome)
{
    switch (outcome.kind) {
    case Outcome::Kind::Answered:
        return outcome.attempts > 1
                   ? Tr::tr("it took %1 transmissions; the delay counts from the last")
                         .arg(outcome.attempts)
                   : QString();
    case Outcome::Kind::Sent:
        return outcome.heardAfter.empty()
                   ? Tr::tr("sent; no reply came, and none is known to be due")
                   : Tr::tr("sent; what came after it may or may not be its reply");
    case Outcome::Kind::Refused:
        return Tr::tr("the receiver refused the command: it lacks it, does not accept these "
                      "values, or is not ready");
    case Outcome::Kind::NoAnswer:
        return outcome.replies.empty() ? outcome.describe()
                                       : Tr::tr("not every command was answered");
    case Outcome::Kind::NotSent:
        break;
    }
    return outcome.mayHaveActed ? outcome.whyNotSent
                                : Tr::tr("not sent: %1").arg(outcome.whyNotSent);
}

QString delayText(const Outcome &outcome)
{
    return outcome.delay ? QStringLiteral("%1 ms").arg(outcome.delay->count()) : QString();
}

} // namespace Binnacle
