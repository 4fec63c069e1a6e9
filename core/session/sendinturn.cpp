#include "core/session/sendinturn.h"

namespace Binnacle {

void sendInTurn(const FrameSender &send, QList<QByteArray> frames, const OutcomeCallback &finished,
                Outcome soFar)
{
    if (frames.isEmpty() || !soFar.isSuccess()) {
        finished(soFar);
        return;
    }
    const QByteArray frame = frames.takeFirst();
    send(frame, [=, soFar = std::move(soFar)](const Outcome &outcome) {
        Outcome merged = outcome;
        merged.replies.insert(merged.replies.begin(), soFar.replies.begin(), soFar.replies.end());
        if (outcome.kind == Outcome::Kind::Answered)
            merged.kind = soFar.kind;
        sendInTurn(send, frames, finished, std::move(merged));
    });
}

} // namespace Binnacle
