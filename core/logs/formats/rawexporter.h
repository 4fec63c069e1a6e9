#pragma once

#include "core/logs/exporter.h"
#include "core/wire/packet.h"

namespace Binnacle {

// The received bytes. Each is in one packet or run of noise, so a range cuts no packet in two.
class RawExporter final : public Exporter
{
public:
    bool addPacket(const Packet &packet, const std::optional<UtcTime> & /*time*/,
                   TextBuffer &out) override
    {
        if (packet.direction != Direction::Report)
            return false;
        out << asText(packet.frame);
        return true;
    }
};

} // namespace Binnacle
