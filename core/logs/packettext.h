#pragma once

#include "core/wire/fieldtree.h"
#include "core/wire/packet.h"

#include <QStringList>

namespace Binnacle {

// The most fields that can be shown beside a packet's summary.
inline constexpr int MostFieldColumns = 8;

enum class ValueForm {
    Shown, // with its unit or label
    Plain, // as it can be typed, for a spreadsheet
};

// The value of each of these fields; empty where the packet has none. A path is spelt as in
// "satellites.2.cno". With N for the number it means every item, whose values come with a space
// between them and their unit once.
QStringList fieldValues(const StoredPacket &packet, const QStringList &paths, ValueForm form);

// The host's time in UTC as 12:00:00.000, or else the offset.
QString whenText(const StoredPacket &packet);

// The packet for people to read: when, < or > for its direction, the id, the fields in `paths`
// that it has, its name and its summary. It has no control characters.
QString packetLine(const StoredPacket &packet, const QStringList &paths = {});

} // namespace Binnacle
