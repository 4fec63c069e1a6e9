#pragma once

#include "core/wire/packet.h"

#include <QList>
#include <QString>

namespace Binnacle {

// One field in two packets, as the inspector shows it. A value is empty if that packet lacks it.
struct ComparedField
{
    QString path;
    std::optional<QString> first{};
    std::optional<QString> second{};
    bool differs = true;
};

// The fields of both, in wire order.
std::vector<ComparedField> compareFields(const StoredPacket &first, const StoredPacket &second);
// The offsets at which the frames differ, or at which only one of them has a byte.
QList<int> differingBytes(const QByteArray &first, const QByteArray &second);

// Whether `later` can be told by its changes from `earlier`: both are undamaged, and have the same
// protocol, direction and id.
bool isSameMessage(const PacketHeader &earlier, const PacketHeader &later);

// "hdop: 0.9 → 1.1"
QString changeText(const ComparedField &field);
// A line for each field that differs, then one for each byte.
QString comparisonText(const StoredPacket &first, const StoredPacket &second);

} // namespace Binnacle
