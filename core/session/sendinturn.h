#pragma once

#include "core/session/conversation.h"

namespace Binnacle {

// Conversation::send() or Session::send().
using FrameSender = std::function<void(const QByteArray &, OutcomeCallback)>;

// Sends each frame once the one before has succeeded. The outcome is the first failure's, or else
// Answered if every frame was; it holds all the replies so far.
void sendInTurn(const FrameSender &send, QList<QByteArray> frames, const OutcomeCallback &finished,
                Outcome soFar = {Outcome::Kind::Answered});

} // namespace Binnacle
