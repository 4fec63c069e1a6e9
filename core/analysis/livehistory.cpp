#include "core/analysis/livehistory.h"

#include "core/wire/trafficbatch.h"

namespace Binnacle {

LiveHistory::LiveHistory(const Source &source)
    : m_cursor(0, source.family, source.date, source.checksums)
    , m_watcher(m_history.watcher(m_cursor))
{
    m_watcher.packet = [this, others = m_watcher.packet](const Packet &packet,
                                                         const LogCursor &cursor) {
        others(packet, cursor);
        m_history.fields.addPacketAt(packet, cursor.packets());
    };
    m_watcher.tick = [this, others = m_watcher.tick](const Tick &tick) {
        others(tick);
        m_history.fields.addTick(tick);
    };
}

void LiveHistory::add(const Traffic &traffic)
{
    m_unplayed.push_back(traffic);
    if (isBatchDue(m_unplayed.size(), traffic))
        catchUp();
}

History &LiveHistory::history()
{
    catchUp();
    return m_history;
}

const LogCursor &LiveHistory::cursor()
{
    catchUp();
    return m_cursor;
}

void LiveHistory::catchUp()
{
    for (const Traffic &traffic : m_unplayed)
        m_cursor.play(traffic, m_watcher);
    m_unplayed.clear();
}

} // namespace Binnacle
