#pragma once

#include <QtGlobal>

namespace Binnacle {

// Packets by their numbers, which count from 0.
struct PacketRange
{
    qint64 first = 0;
    qint64 end = 0; // the first that is not in it

    bool operator==(const PacketRange &other) const = default;
    qint64 count() const { return end - first; }
    bool contains(qint64 number) const { return number >= first && number < end; }
};

} // namespace Binnacle
