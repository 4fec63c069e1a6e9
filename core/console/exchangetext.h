#pragma once

#include "core/protocols/request.h"

namespace Binnacle {

// The id, the name and the summary. Bytes of no known protocol come as text, or else in hex.
QString replyText(const StoredPacket &reply);

// What the replies alone do not tell: a refusal, a silence, or that it took retries. Empty for a
// command that was answered at once.
QString remarkOn(const Outcome &outcome);

// Empty if nothing came.
QString delayText(const Outcome &outcome);

} // namespace Binnacle
