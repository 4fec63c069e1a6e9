#pragma once

#include "core/logs/exporter.h"
#include "core/logs/recording/latestpackets.h"
#include "core/model/statebuilder.h"

namespace Binnacle {

// The received bytes. Each is in one packet or run of noise, so a range cuts no packet in two.
// A range begins with the earlier packets that told of the receiver itself, such as its datum.
class RawExporter final : public Exporter
{
public:
    bool addPacket(const Packet &packet, const std::optional<UtcTime> &time,
                   TextBuffer &out) override;
    void skipPacket(const Packet &packet, const StateBuilder &state) override;

private:
    LatestPackets m_skipped;
    QByteArray m_skippedDate;
    ReceiverState m_before;
    ReceiverDatum m_datumBefore;
    quint64 m_datesBefore = 0;
};

} // namespace Binnacle
