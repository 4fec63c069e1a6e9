#pragma once

#include "core/protocols/request.h"

namespace Binnacle::Trimble4000 {

// What the requests on one line know of each other.
struct LineMemory
{
    // If so, an ACK or NAK that RESEND brings cannot be left over from an earlier command.
    bool wasLastAnswerAReport = false;
};

// The command that asks for the report; null if none does.
const MessageInfo *queryOf(const MessageInfo &report);

// How to see a command through. After a time-out come one RESEND, then the CANCEL run with ENQ,
// and only then the command again, if it does no harm twice.
Request requestOf(const StoredPacket &command,
                  std::shared_ptr<LineMemory> memory = std::make_shared<LineMemory>());

// The frame of a command that is known to be in range, as a packet.
StoredPacket packetOf(const QByteArray &frame);

} // namespace Binnacle::Trimble4000
