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
    const auto isOldestBeyond = [&](std::chrono::milliseconds age) {
        const std::optional<qint64> oldest = m_recent.front().hostTime;
        return oldest && traffic.hostTime && *traffic.hostTime - *oldest > age.count();
    };
    if (m_bytes <= MostBytes && !isOldestBeyond(LongestAge))
        return;

    // On to the next pause, if there is one within a few seconds.
    const auto isInBurst = [this] {
        return m_recent.front().kind != Traffic::Kind::Received
               || !isPauseBetween(m_lastDroppedAt, m_recent.front().hostTime);
    };
    while (m_recent.size() > 1
           && (m_bytes > MostBytes || isOldestBeyond(LongestAge)
               || (isInBurst() && isOldestBeyond(LongestAge - std::chrono::seconds(3)))))
        dropOldest();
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
