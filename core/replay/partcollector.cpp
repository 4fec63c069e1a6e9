#include "core/replay/partcollector.h"

namespace Binnacle {

PartCollector::PartCollector(const History &whole, const TimeSpan &span, PartPurpose purpose,
                             bool keepsRows)
    : m_whole(whole)
    , m_keepsHistory(purpose != PartPurpose::Packets)
    , m_keepsRows(keepsRows)
{
    m_part.span = span;
    if (m_keepsHistory)
        m_part.history = whole.emptyFrom(span.from);
    if (purpose == PartPurpose::Selection && !whole.events.isCompleteFrom(span.from))
        m_events.emplace();
}

LogCursor::Watcher PartCollector::watcher(const LogCursor &cursor)
{
    LogCursor::Watcher watcher{
        .packet = std::bind_front(&PartCollector::addPacket, this),
        .tick = [this, &cursor](const Tick &tick) { addTick(tick, cursor); }};
    if (m_keepsHistory) {
        watcher.epoch = [this](const Tick &tick, const Fix &fix, std::span<const Sighting> sky) {
            if (m_isInside)
                m_part.history.addEpoch(tick, fix, sky);
        };
    }
    if (m_events) {
        watcher.other = [this, &cursor](const Traffic &traffic) {
            if (!m_hasPassedEnd)
                m_events->addTraffic(traffic, cursor.packets());
        };
    }
    return watcher;
}

void PartCollector::addPacket(const Packet &packet, const LogCursor &cursor)
{
    if (m_hasPassedEnd)
        return;
    if (m_events)
        m_events->addPacket(packet, cursor);
    // The packet that ends an epoch comes after its tick.
    const bool hasTick = cursor.packets() <= m_tick.place;
    if (hasTick && !m_isInside)
        return;
    m_waitingSizes.emplace_back(packet, std::ssize(packet.frame));
    if (m_keepsRows || (!hasTick && m_part.history.fields.wants(packet)))
        m_waitingRows.push_back({cursor.packets() - 1, cursor.keep(packet)});
    if (hasTick) {
        keepWaiting();
        m_part.history.fields.addPacketAt(packet, cursor.packets());
    }
}

void PartCollector::addTick(const Tick &tick, const LogCursor &cursor)
{
    m_tick = tick;
    m_isInside = m_part.span.contains(tick.elapsed);
    m_hasPassedEnd = tick.elapsed > m_part.span.to;
    if (m_hasPassedEnd)
        return;
    const Health &health = cursor.decoder().state().health();
    if (m_events)
        m_events->addTick(tick, health, cursor.decoder().counts().damaged);
    m_part.packets.end = tick.place;
    if (!m_isInside) {
        m_part.packets.first = tick.place;
        m_busyTimeBefore = cursor.clock().busyTime();
        m_part.history.passOver(health);
        m_waitingSizes.clear();
        m_waitingRows.clear();
        return;
    }
    keepWaiting();
    m_part.busyTime = cursor.clock().busyTime() - m_busyTimeBefore;
    if (m_keepsHistory) {
        m_part.history.addTickAndHealth(tick, health);
        m_part.history.fields.addTick(tick);
    }
}

void PartCollector::keepWaiting()
{
    for (const auto &[header, size] : m_waitingSizes)
        m_part.tally.add(header, size);
    for (PacketRow &row : m_waitingRows) {
        if (!m_keepsRows)
            m_part.history.fields.addStored(row.packet);
        else if (m_part.rows.size() < HistoryPart::MostRows)
            m_part.rows.push_back(std::move(row));
    }
    m_waitingSizes.clear();
    m_waitingRows.clear();
}

double PartCollector::progress() const
{
    return std::clamp(static_cast<double>((m_tick.elapsed - m_part.span.from).count())
                          / static_cast<double>(m_part.span.length().count() + 1),
                      0., 1.);
}

void PartCollector::addSection(const LogSection &section)
{
    keepWaiting();
    m_part.tally.append(section.tally);
    m_part.history.fields = {};
    if (m_keepsHistory)
        m_part.history.append(section.history);
}

HistoryPart PartCollector::take()
{
    m_part.history.events = (m_events ? *m_events : m_whole.events).within(m_part.span);
    m_part.history.axis = m_whole.axis;
    return std::move(m_part);
}

} // namespace Binnacle
