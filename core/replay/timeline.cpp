#include "core/replay/timeline.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

constexpr std::size_t MostSlices = 4096;
constexpr Duration FinestSlice = 10ms;

bool isEarlier(const UtcTime &a, const UtcTime &b)
{
    return std::pair(a.date, a.millisecond) < std::pair(b.date, b.millisecond);
}

} // namespace

void Timeline::add(const Tick &tick)
{
    // Most ticks of a long log fall into the slice of the one before.
    if (!tick.followsGap && sliceAt(tick.elapsed) + 1 == m_slices.size())
        m_slices.back() = std::max(m_slices.back(), tick.quality);
    else
        markUpTo(tick);
    m_last = tick;
    m_axis.add(tick);

    if (!tick.time || !tick.time->date.isValid())
        return;
    if (!m_span)
        m_span = {*tick.time, *tick.time};
    else if (isEarlier(m_span->second, *tick.time))
        m_span->second = *tick.time;
    else if (isEarlier(*tick.time, m_span->first))
        m_span->first = *tick.time;
}

void Timeline::add(Tick tick, const Health &health)
{
    if (health.isInHoldover())
        tick.quality = std::max(tick.quality, Quality::Weak);
    add(tick);
}

void Timeline::markUpTo(const Tick &tick)
{
    while (sliceAt(tick.elapsed) >= MostSlices)
        halve();
    if (m_last) {
        const Duration end = tick.followsGap ? m_last->elapsed + 1s : tick.elapsed;
        mark(m_last->elapsed, end, m_last->quality);
        mark(end, tick.elapsed, Quality::Gap);
    }
    mark(tick.elapsed, tick.elapsed + 1ms, tick.quality);
}

void Timeline::addNote(const Note &note)
{
    if (m_notes.size() < MostNotes)
        m_notes.push_back(note);
}

std::size_t Timeline::sliceAt(Duration elapsed) const
{
    return static_cast<std::size_t>(std::max(elapsed, Duration(0)) / FinestSlice) >> m_halvings;
}

void Timeline::mark(Duration from, Duration to, Quality quality)
{
    if (from >= to)
        return;
    const std::size_t last = sliceAt(to - 1ms);
    m_slices.resize(std::max(m_slices.size(), last + 1), quality);
    for (std::size_t i = sliceAt(from); i <= last; ++i)
        m_slices[i] = std::max(m_slices[i], quality);
}

void Timeline::halve()
{
    ++m_halvings;
    for (std::size_t i = 0; i < m_slices.size(); ++i)
        m_slices[i / 2] = i % 2 == 0 ? m_slices[i] : std::max(m_slices[i / 2], m_slices[i]);
    m_slices.resize((m_slices.size() + 1) / 2);
}

std::optional<Quality> Timeline::qualityBetween(Duration from, Duration to) const
{
    std::optional<Quality> worst;
    const std::size_t last = sliceAt(std::max(from, to - 1ms));
    for (std::size_t i = sliceAt(from); i <= last && i < m_slices.size(); ++i)
        worst = std::max(worst.value_or(Quality::Corrected), m_slices[i]);
    return worst;
}

std::optional<UtcTime> Timeline::timeAt(Duration elapsed) const
{
    return m_axis.timeAt(std::min(elapsed, length()));
}

} // namespace Binnacle
