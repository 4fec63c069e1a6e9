#include "core/report/epochtimer.h"

#include "core/analysis/timeaxis.h"

#include <algorithm>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

constexpr std::size_t SpansKept = 15;
constexpr std::size_t SpansToKnowTheRate = 5;

} // namespace

bool EpochTimer::isBelievable(const Tick &tick, Duration sinceReference) const
{
    // The messages of one receiver can be a little out of step.
    if (sinceReference < -3s)
        return false;
    if (tick.hasFix())
        return m_hasHadFix || (!tick.followsGap && sinceReference < 24h);
    return sinceReference < 24h && (!tick.followsGap || tick.time->date.isValid());
}

Duration EpochTimer::estimate(const Tick &tick) const
{
    if (!tick.followsGap)
        return tick.elapsed - m_last->elapsed;
    if (tick.hostTime && m_last->hostTime && *tick.hostTime >= *m_last->hostTime)
        return Duration(*tick.hostTime - *m_last->hostTime);
    return m_interval;
}

void EpochTimer::split(Duration span, bool mayLackEpochs, Step &step)
{
    step.length = mayLackEpochs && 4 * span > 7 * m_interval ? m_interval : span;
    step.missing = span - step.length;
    if (span == 0ms)
        return;
    if (m_spans.size() == SpansKept)
        m_spans.erase(m_spans.begin());
    m_spans.push_back(span);
    if (span == m_interval || (step.missing > 0ms && m_spans.size() == 1))
        return;
    std::vector<Duration> sorted = m_spans;
    std::ranges::sort(sorted);
    m_interval = sorted[(sorted.size() - 1) / 2];
}

EpochTimer::Step EpochTimer::add(const Tick &tick)
{
    const bool canCompare = tick.time && m_reference;
    const Duration shown = canCompare ? timeBetween(*m_reference, *tick.time) : 0ms;
    const bool isMeasured = canCompare && isBelievable(tick, shown);

    Step step{.wentBack = canCompare && !isMeasured && tick.hasFix() && m_hasHadFix};
    // What comes before the first epoch, such as the answer to a poll, is no time without a fix.
    const bool followsPreamble = m_spans.empty() && m_last && !m_last->time && !m_last->hasFix()
                                 && tick.time && !tick.followsGap;
    if (m_last && !followsPreamble) {
        const Duration span = isMeasured ? std::max(shown - m_sinceReference, 0ms) : estimate(tick);
        const bool isRateKnown = isMeasured && m_spans.size() >= SpansToKnowTheRate;
        // Many receivers say less while they have no fix.
        const bool isSearching = !tick.hasFix() && !m_last->hasFix() && span <= 15s;
        split(span, !isSearching && (tick.followsGap || isRateKnown), step);
        m_sinceReference += span;
    }
    if (tick.time && (isMeasured ? shown > 0ms : tick.hasFix() || !m_hasHadFix)) {
        m_reference = tick.time;
        m_sinceReference = 0ms;
    }
    m_hasHadFix = m_hasHadFix || (tick.hasFix() && tick.time);
    m_last = tick;
    if (isMeasured)
        step.time = tick.time;
    else if (m_reference)
        step.time = timeAfter(*m_reference, m_sinceReference);
    return step;
}

} // namespace Binnacle
