#include "core/analysis/livehistory.h"

namespace Binnacle {

LiveHistory::LiveHistory(const Source &source)
    : m_cursor(0, source.family, source.date)
    , m_watcher(m_history.watcher(m_cursor))
{
    m_watcher.packet = [this](const Packet &packet, const LogCursor &) {
        m_history.fields.addPacket(packet);
    };
    m_watcher.tick = [this, others = m_watcher.tick](const Tick &tick) {
        others(tick);
        m_history.fields.addTick(tick);
    };
}

} // namespace Binnacle
