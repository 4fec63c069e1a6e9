#pragma once

#include "core/wire/packet.h"

#include <map>

namespace Binnacle {

// What the inspector shows while no packet is chosen: the newest packet of one recurring message.
class NewestPacket
{
public:
    // Returns whether packet() is another one now.
    bool add(const std::vector<StoredPacket> &packets);
    // Switches to this packet's message, if it is a good report.
    void follow(const StoredPacket &packet);
    void forgetPackets();

    // The last of all, while there is none of the message that is followed. Null if there is none.
    const StoredPacket *packet() const;
    const StoredPacket *last() const { return m_last ? &*m_last : nullptr; }

private:
    void followRecurringMessage(const MessageInfo *report);
    const StoredPacket *ofFollowedMessage() const;

    const MessageInfo *m_followed = nullptr;
    std::vector<const MessageInfo *> m_seen; // since the followed one last came
    bool m_isUsersChoice = false;
    std::map<const MessageInfo *, StoredPacket> m_reports;
    std::optional<StoredPacket> m_last;
};

} // namespace Binnacle
