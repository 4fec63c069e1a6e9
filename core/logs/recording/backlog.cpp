#include "core/logs/recording/backlog.h"

namespace Binnacle {

namespace {

qint64 memoryOf(const Traffic &traffic)
{
    constexpr qint64 Overhead = 96;
    return traffic.bytes.size() + Overhead;
}

} // namespace

void Backlog::add(const Traffic &traffic)
{
    // A port's read buffer is far larger than what it holds.
    m_recent.emplace_back(traffic).bytes.squeeze();
    m_bytes += memoryOf(traffic);
    const auto isOverfull = [&] {
        const std::optional<qint64> oldest = m_recent.front().hostTime;
        return m_bytes > MostBytes
               || (oldest && traffic.hostTime && *traffic.hostTime - *oldest > LongestAge.count());
    };
    if (!isOverfull())
        return;
    while (m_recent.size() > 1 && isOverfull())
        dropOldest();
    dropUpToPause();
}

// So that what is left begins with a whole epoch. A line that never pauses loses only a little.
void Backlog::dropUpToPause()
{
    constexpr qint64 LongestBurst = 3000;
    const qint64 latest = m_recent.front().hostTime.value_or(0) + LongestBurst;
    const qint64 fewestBytes = m_bytes - MostBytes / 16;
    while (m_recent.size() > 1 && m_bytes > fewestBytes) {
        const Traffic &oldest = m_recent.front();
        const bool beginsBurst = oldest.kind == Traffic::Kind::Received
                                 && isPauseBetween(m_lastDroppedAt, oldest.hostTime);
        if (beginsBurst || oldest.hostTime.value_or(latest) >= latest)
            return;
        dropOldest();
    }
}

void Backlog::dropOldest()
{
    const Traffic &oldest = m_recent.front();
    m_recap.add(oldest);
    if (oldest.kind == Traffic::Kind::Opened)
        m_droppedOpening = oldest;
    else if (oldest.kind == Traffic::Kind::Received)
        m_lastDroppedAt = oldest.hostTime;
    m_bytes -= memoryOf(oldest);
    m_recent.pop_front();
}

std::vector<Traffic> Backlog::contents() const
{
    if (m_recent.empty())
        return {};
    const std::optional<qint64> start = m_recent.front().hostTime;
    std::vector<Traffic> all = m_recap.traffic(start);
    if (m_droppedOpening)
        all.insert(all.begin(), {Traffic::Kind::Opened, m_droppedOpening->bytes, start});
    all.insert(all.end(), m_recent.begin(), m_recent.end());
    return all;
}

} // namespace Binnacle
