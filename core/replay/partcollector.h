#pragma once

#include "core/replay/historypart.h"
#include "core/replay/indexer.h"

namespace Binnacle {

// Keeps what lies in a span, of all that a cursor plays. The cursor has to begin at the source's
// start, or so early that a tick comes before the span.
class PartCollector
{
public:
    // `whole` is the history of all of the source, and outlasts this.
    PartCollector(const History &whole, const TimeSpan &span, PartPurpose purpose, bool keepsRows);

    LogCursor::Watcher watcher(const LogCursor &cursor);
    // Whether the last tick lay in the span, and whether one lay behind it.
    bool isInside() const { return m_isInside; }
    bool hasPassedEnd() const { return m_hasPassedEnd; }
    double progress() const;

    // The whole has only the latest events, and a section has none.
    bool needsEveryTick() const { return m_events.has_value(); }
    // In place of playing it. A tick of the span has to come before it, and one after it. A section
    // has no fields, so the part then has none.
    void addSection(const LogSection &section);

    HistoryPart take();

private:
    void addPacket(const Packet &packet, const LogCursor &cursor);
    void addTick(const Tick &tick, const LogCursor &cursor);
    void keepWaiting();

    const History &m_whole;
    const bool m_keepsHistory;
    const bool m_keepsRows;
    HistoryPart m_part;
    std::optional<EventLog> m_events;
    // Packets wait for the tick that ends their epoch.
    std::vector<std::pair<PacketHeader, qint64>> m_waitingSizes;
    std::vector<PacketRow> m_waitingRows;
    Tick m_tick;
    Duration m_busyTimeBefore{0};
    bool m_isInside = false;
    bool m_hasPassedEnd = false;
};

} // namespace Binnacle
