#include "core/analysis/timeaxis.h"

#include "core/analysis/eventlog.h"

namespace Binnacle {

using namespace std::chrono_literals;

UtcTime TimeAxis::Anchor::timeAt(Duration later) const
{
    const qint64 millisecond = time.millisecond + (later - elapsed).count();
    if (millisecond >= 0 && millisecond < MillisecondsPerDay)
        return {time.date, static_cast<int>(millisecond)};
    return {time.date.addDays(millisecond / MillisecondsPerDay),
            static_cast<int>(millisecond % MillisecondsPerDay)};
}

void TimeAxis::add(const Tick &tick)
{
    constexpr qsizetype MostAnchors = 10000;
    m_length = tick.elapsed;
    if (!tick.time)
        return;
    if (!m_anchors.isEmpty()) {
        const UtcTime expected = m_anchors.constLast().timeAt(tick.elapsed);
        if (expected.date.isValid() == tick.time->date.isValid()
            && std::chrono::abs(timeBetween(expected, *tick.time)) < 500ms)
            return;
    }
    if (m_anchors.size() == MostAnchors)
        m_anchors.removeFirst();
    m_anchors << Anchor{tick.elapsed, *tick.time};
}

std::optional<UtcTime> TimeAxis::timeAt(Duration elapsed) const
{
    const auto next = std::ranges::upper_bound(m_anchors, elapsed, {}, &Anchor::elapsed);
    if (next == m_anchors.begin())
        return std::nullopt;
    return std::prev(next)->timeAt(elapsed);
}

QString TimeAxis::textAt(Duration elapsed) const
{
    const std::optional<UtcTime> time = timeAt(elapsed);
    return time ? dateAndClockText(*time) : u'+' + lengthText(elapsed);
}

} // namespace Binnacle
