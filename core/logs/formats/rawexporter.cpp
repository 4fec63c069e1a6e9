#include "core/logs/formats/rawexporter.h"

namespace Binnacle {

namespace {

auto factsOf(const ReceiverState &state, const ReceiverDatum &datum)
{
    const Identity &is = state.identity;
    return std::tie(is.model, is.firmware, is.firmwareDate, is.serialNumber, is.options,
                    state.settings, state.almanac, datum.datum(), datum.offset().latitude,
                    datum.offset().longitude);
}

} // namespace

bool RawExporter::addPacket(const Packet &packet, const std::optional<UtcTime> & /*time*/,
                            TextBuffer &out)
{
    if (packet.direction != Direction::Report)
        return false;
    if (!m_skipped.isEmpty()) {
        for (const LatestPackets::Entry &earlier : std::exchange(m_skipped, {}).inOrder())
            out << asText(view(earlier.frame));
    }
    if (!m_skippedDate.isEmpty())
        out << asText(view(std::exchange(m_skippedDate, {})));
    out << asText(packet.frame);
    return true;
}

void RawExporter::skipPacket(const Packet &packet, const StateBuilder &state)
{
    if (packet.direction != Direction::Report || packet.status != PacketStatus::Ok)
        return;
    const ReceiverState &now = state.reported();
    const bool isOfAnEpoch = now.fixRevision != m_before.fixRevision
                             || now.satellitesRevision != m_before.satellitesRevision;
    const bool hasDate = std::exchange(m_datesBefore, state.datesNoted()) != state.datesNoted();
    if (hasDate && !isOfAnEpoch)
        m_skippedDate = toByteArray(packet.frame);
    if (factsOf(now, state.receiverDatum()) != factsOf(m_before, m_datumBefore)) {
        if (!isOfAnEpoch)
            m_skipped.add(packet, packet.frame);
        m_before = now;
        m_datumBefore = state.receiverDatum();
    }
    m_before.fixRevision = now.fixRevision;
    m_before.satellitesRevision = now.satellitesRevision;
}

} // namespace Binnacle
