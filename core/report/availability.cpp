#include "core/report/availability.h"

#include "core/analysis/timeaxis.h"
#include "core/logs/export/rangeoverlap.h"

#include <algorithm>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

std::optional<UtcTime> shifted(const std::optional<UtcTime> &time, Duration step)
{
    return time ? std::optional(timeAfter(*time, step)) : std::nullopt;
}

} // namespace

void Availability::Lane::addSpan(const Span &span)
{
    constexpr qsizetype MostSpans = 4096;
    if (!spans.isEmpty() && span.from - spans.last().to <= joinsWithin)
        spans.last().to = span.to;
    else
        spans << span;
    if (spans.size() <= MostSpans)
        return;
    joinsWithin = (spans.last().to - spans.first().from) / (MostSpans / 2);
    for (const Span &each : std::exchange(spans, {}))
        addSpan(each);
}

void Availability::add(const Tick &tick, const EpochTimer::Step &step, bool isCovered)
{
    const Epoch next{tick.elapsed, tick.quality, step.time, isCovered};
    if (m_open && !m_open->time && step.time) {
        m_open->time = shifted(step.time, -step.length - step.missing);
        if (m_outage)
            m_outage->start = shifted(m_open->time, -m_outage->length);
    }
    if (m_open)
        endEpoch(next, step);
    if (m_open && isCovered && tick.followsGap)
        addJump({m_open->elapsed + step.length + step.missing, tick.elapsed});
    m_stepsBack += step.wentBack && isCovered ? 1 : 0;
    m_open = next;
}

void Availability::addJump(const Span &room)
{
    constexpr qsizetype MostJumps = 10000;
    if (room.to > room.from && m_jumps.size() < MostJumps)
        m_jumps << Jump{room, room.from - withoutJumps(room.from)};
}

Duration Availability::withoutJumps(Duration elapsed) const
{
    const auto next = std::ranges::upper_bound(m_jumps, elapsed, {},
                                               [](const Jump &jump) { return jump.room.from; });
    if (next == m_jumps.begin())
        return elapsed;
    const Jump &last = *std::prev(next);
    return elapsed - last.roomBefore - (std::min(elapsed, last.room.to) - last.room.from);
}

void Availability::endEpoch(const Epoch &next, const EpochTimer::Step &step)
{
    const Epoch &last = *m_open;
    // The axis may have less room for a gap than the epoch alone is long.
    const Duration end =
        step.missing > 0ms ? last.elapsed + std::min(step.length, (next.elapsed - last.elapsed) / 2)
                           : next.elapsed;
    if (last.isCovered)
        count({last.quality, last.elapsed, last.time, step.length}, end);

    Outage gap{Quality::Gap, end, shifted(last.time, step.length), step.missing};
    const bool isWithin = last.isCovered && next.isCovered;
    const bool isBeside = !last.isCovered && !next.isCovered;
    // A selection's times may occur elsewhere in the log too.
    const bool goesByTimes = m_coverage.selection ? !isWithin && !isBeside : !m_coverage.isWhole();
    const TimeRange &range = m_coverage.times();
    const bool isEndKnown = !m_coverage.selection || (last.isCovered ? range.to : range.from);
    if (goesByTimes && isEndKnown && gap.start && range.canPlace(gap.start)) {
        const RangeOverlap inside = overlapOf(range, *gap.start, gap.length, step.length);
        gap.start = shifted(gap.start, inside.lead);
        gap.length = inside.length;
    } else if (!isWithin) {
        gap.length = 0ms;
    }
    if (2 * gap.length > step.length)
        count(gap, next.elapsed);
    if (!next.isCovered)
        endOutage();
}

void Availability::finish(Duration interval, Duration silence)
{
    if (!m_open)
        return;
    const Duration missing =
        silence > std::max<Duration>(3s, 3 * interval) ? silence - interval : 0ms;
    const Duration room = std::min(missing, std::max<Duration>(10s, total() / 5));
    const std::optional<UtcTime> time = shifted(m_open->time, interval + missing);
    endEpoch({m_open->elapsed + interval + room, Quality::Gap, time,
              m_open->isCovered && !m_coverage.times().to},
             {.length = interval, .missing = missing});
    endOutage();
    m_open.reset();
}

void Availability::count(const Outage &part, Duration end)
{
    if (part.length <= 0ms)
        return;
    Lane &lane = m_lanes.at(static_cast<std::size_t>(part.quality));
    lane.time += part.length;
    lane.addSpan({part.elapsed, end});
    if (m_outage && m_outage->quality == part.quality) {
        m_outage->length += part.length;
        return;
    }
    endOutage();
    if (part.quality >= Quality::NoFix)
        m_outage = part;
}

void Availability::endOutage()
{
    if (!m_outage)
        return;
    const Outage outage = *std::exchange(m_outage, std::nullopt);
    Outages &kind = outage.quality == Quality::Gap ? m_gaps : m_losses;
    ++kind.count;
    if (!kind.longest || outage.length > kind.longest->length)
        kind.longest = outage;
    const auto place = std::ranges::find_if(
        m_longest, [&outage](const Outage &each) { return each.length < outage.length; });
    m_longest.insert(place, outage);
    if (m_longest.size() > MostOutagesListed)
        m_longest.removeLast();
}

Duration Availability::timeWithFix() const
{
    return timeOf(Quality::Corrected) + timeOf(Quality::Full) + timeOf(Quality::Weak);
}

Duration Availability::total() const
{
    return timeWithFix() + timeOf(Quality::NoFix) + timeOf(Quality::Gap);
}

double Availability::shareOf(Duration time) const
{
    return static_cast<double>(time.count()) / static_cast<double>(std::max(total(), 1ms).count());
}

} // namespace Binnacle
