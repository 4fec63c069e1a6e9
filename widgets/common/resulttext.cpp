#include "widgets/common/resulttext.h"

#include "core/base/tr.h"

namespace Binnacle {

void displayResults(ValueLabel &label, const SettingResults &results)
{
    const auto failed = std::ranges::find_if_not(results, &SettingResult::isSuccess);
    const auto unconfirmed =
        std::ranges::find(results, SettingResult::Kind::Unconfirmed, &SettingResult::kind);
    if (failed != results.end())
        label.display(asSentence(failed->detail), Tone::Fault);
    else if (unconfirmed != results.end())
        label.display(asSentence(unconfirmed->detail), Tone::Warning);
    else
        label.display(Tr::tr("Confirmed by the receiver."), Tone::Good);
}

void displayOutcome(ValueLabel &label, const Outcome &outcome)
{
    if (outcome.kind != Outcome::Kind::Answered) {
        label.display(asSentence(outcome.describe()),
                      outcome.isSuccess() ? Tone::Warning : Tone::Fault);
        return;
    }
    QStringList ids;
    for (const StoredPacket &reply : outcome.replies)
        ids << reply.id.toString();
    ids.removeDuplicates();
    label.display(Tr::tr("Answered with %1.").arg(ids.join(u", ")), Tone::Good);
}

QString frameText(const QByteArray &frame)
{
    return frame.startsWith('$') ? QString::fromLatin1(frame).trimmed() : toHex(view(frame));
}

} // namespace Binnacle
