#pragma once

#include "core/logs/textbuffer.h"
#include "core/wire/fieldassigner.h"
#include "core/wire/packet.h"

class QJsonObject;

namespace Binnacle {

// A line with the packet's offset, protocol, id, name, status, bytes and fields.
void writePacketJson(const StoredPacket &packet, TextBuffer &out);

// A line with what the message's description says of it and of each field.
void writeMessageJson(const MessageType &type, TextBuffer &out);

// The `fields` of a packet's line, as what would be typed to build it.
QList<Assignment> assignmentsFromJson(const QJsonObject &fields);

} // namespace Binnacle
