#pragma once

#include "core/model/satellite.h"

#include <array>
#include <vector>

namespace Binnacle {

// A list of satellites that is asked about every satellite of every epoch.
class SatelliteSet
{
public:
    const std::vector<SatelliteId> &ids() const { return m_ids; }
    bool contains(SatelliteId id) const
    {
        if (hasBit(id))
            return (m_bits[static_cast<std::size_t>(id.constellation)] >> id.number & 1) != 0;
        return std::ranges::count(m_ids, id) > 0;
    }

    void add(SatelliteId id)
    {
        m_ids.push_back(id);
        if (hasBit(id))
            m_bits[static_cast<std::size_t>(id.constellation)] |= quint64{1} << id.number;
    }
    void clear()
    {
        m_ids.clear();
        m_bits = {};
    }

private:
    static bool hasBit(SatelliteId id) { return id.number >= 0 && id.number < 64; }

    std::vector<SatelliteId> m_ids;
    std::array<quint64, ConstellationCount> m_bits{};
};

} // namespace Binnacle
