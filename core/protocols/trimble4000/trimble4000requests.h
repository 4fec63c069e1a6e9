#pragma once

#include "core/protocols/request.h"

namespace Binnacle::Trimble4000 {

// What the requests on one line know of each other.
struct LineMemory
{
    // If so, an ACK or NAK that RESEND brings cannot be left over from an earlier command.
    bool wasLastAnswerAReport = false;
    // For so many more requests, the line counts as one that loses bytes.
    int requestsInDoubt = 0;
    // After a request with no answer, the receiver may still wait for the rest of a frame.
    bool wasLastRequestAnswered = true;
};

// The command that asks for the report; null if none does.
const MessageInfo *queryOf(const MessageInfo &report);

// How to see a command through. After a time-out come one RESEND, then the CANCEL run with ENQ,
// and only then the command again, if it does no harm twice.
Request requestOf(const StoredPacket &command,
                  const std::shared_ptr<LineMemory> &memory = std::make_shared<LineMemory>());

// Whether a remark was broken off because its first byte was lost. Nothing was stored, so it can
// be sent again.
bool wasBrokenOff(const Outcome &outcome);

// The frame of a command that is known to be in range, as a packet.
StoredPacket packetOf(const QByteArray &frame);

} // namespace Binnacle::Trimble4000
