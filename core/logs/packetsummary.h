#pragma once

#include "core/wire/packet.h"

#include <QString>

namespace Binnacle {

struct FieldNode;

// What a packet holds, in one line: the fields that matter first, with units and labels, and lists
// as counts. Of a damaged packet, what is wrong. It has neither the id nor the message's name, is
// empty for a message without fields, and has no control characters. It dissects the packet, so
// ask only for what is shown.
QString summaryOf(const StoredPacket &packet);
// The same for a group of fields, or for one item of a list.
QString summaryOf(const FieldNode &group);

} // namespace Binnacle
