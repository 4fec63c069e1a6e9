#include "widgets/packets/newestpacket.h"

namespace Binnacle {

namespace {

// Null unless the packet is a good report.
const MessageInfo *reportIn(const StoredPacket &packet)
{
    const bool isReport =
        packet.status == PacketStatus::Ok && packet.direction == Direction::Report;
    return isReport && packet.type != nullptr ? packet.type->info : nullptr;
}

} // namespace

bool NewestPacket::add(const std::vector<StoredPacket> &packets)
{
    if (packets.empty())
        return false;
    bool isFollowedAmongThem = false;
    for (const StoredPacket &packet : packets) {
        const MessageInfo *report = reportIn(packet);
        if (report == nullptr)
            continue;
        m_reports.insert_or_assign(report, packet);
        if (!m_isUsersChoice)
            followRecurringMessage(report);
        isFollowedAmongThem = isFollowedAmongThem || report == m_followed;
    }
    m_last = packets.back();
    return isFollowedAmongThem || ofFollowedMessage() == nullptr;
}

// Switches to a report that comes three times while the followed one does not come.
void NewestPacket::followRecurringMessage(const MessageInfo *report)
{
    if (m_seen.empty() || m_seen.back() != report)
        m_seen.push_back(report);
    if (report == m_followed || std::ranges::count(m_seen, report) == 3) {
        m_followed = report;
        m_seen.clear();
    }
}

void NewestPacket::follow(const StoredPacket &packet)
{
    if (const MessageInfo *report = reportIn(packet)) {
        m_followed = report;
        m_isUsersChoice = true;
    }
}

void NewestPacket::forgetPackets()
{
    m_reports.clear();
    m_last.reset();
}

const StoredPacket *NewestPacket::ofFollowedMessage() const
{
    const auto found = m_reports.find(m_followed);
    return found != m_reports.end() ? &found->second : nullptr;
}

const StoredPacket *NewestPacket::packet() const
{
    const StoredPacket *followed = ofFollowedMessage();
    return followed != nullptr ? followed : last();
}

} // namespace Binnacle
