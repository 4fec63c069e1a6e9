#include "widgets/packets/inspectorfeed.h"

#include "widgets/packets/packetinspector.h"

namespace Binnacle {

InspectorFeed::InspectorFeed(PacketInspector &inspector, QObject *parent)
    : QObject(parent)
    , m_inspector(inspector)
{}

void InspectorFeed::inspect(const StoredPacket &packet, PacketRows &rows, qint64 end, Timing timing)
{
    m_next = {packet, &rows, end};
    if (timing == Timing::AtOnce)
        ++m_generation;
    search();
    if (timing == Timing::AtOnce && m_isSearching) {
        m_inspector.inspect(packet);
        Q_EMIT shown();
    }
}

void InspectorFeed::search()
{
    if (m_isSearching || !m_next)
        return;
    m_isSearching = true;
    const Wish wish = *std::exchange(m_next, std::nullopt);
    wish.rows->findFormer(
        wish.packet, wish.end,
        [this, packet = wish.packet, generation = m_generation](const auto &former) {
            m_isSearching = false;
            if (generation == m_generation) {
                m_inspector.inspect(packet, former);
                Q_EMIT shown();
            }
            search();
        });
}

void InspectorFeed::clear()
{
    ++m_generation;
    m_next.reset();
    m_inspector.clear();
}

void InspectorFeed::restart()
{
    m_isSearching = false;
    clear();
}

} // namespace Binnacle
