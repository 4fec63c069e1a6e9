#include "core/analysis/timeaxis.h"

#include "core/analysis/eventlog.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

Duration clockStep(Duration least)
{
    constexpr auto Steps = std::to_array<Duration>(
        {1s, 2s, 5s, 10s, 15s, 30s, 1min, 2min, 5min, 10min, 15min, 30min, 1h, 2h, 3h, 6h, 12h});
    const auto *step = std::ranges::lower_bound(Steps, least);
    return step != Steps.end() ? *step : std::chrono::ceil<std::chrono::days>(least);
}

Duration restOfStep(Duration clock, Duration step)
{
    return (step - clock % step) % step;
}

QList<TimeAxis::Label> elapsedLabels(Duration from, Duration to, Duration step)
{
    QList<TimeAxis::Label> labels;
    for (Duration at = from + restOfStep(from, step); at <= to; at += step)
        labels << TimeAxis::Label{at, QString::asprintf("+%d:%02d:%02d", static_cast<int>(at / 1h),
                                                        static_cast<int>(at % 1h / 1min),
                                                        static_cast<int>(at % 1min / 1s))};
    return labels;
}

} // namespace

UtcTime timeAfter(const UtcTime &time, Duration step)
{
    const Duration clock = Duration(time.millisecond) + step;
    const auto days = std::chrono::floor<std::chrono::days>(clock);
    if (step == 0ms || days.count() == 0)
        return {time.date, static_cast<int>(clock.count())};
    return {time.date.addDays(days.count()), static_cast<int>((clock - days).count())};
}

UtcTime TimeAxis::Anchor::timeAt(Duration later) const
{
    return timeAfter(time, later - elapsed);
}

void TimeAxis::add(const Tick &tick)
{
    constexpr qsizetype MostAnchors = 10000;
    const Duration before = std::exchange(m_length, tick.elapsed);
    if (!tick.time)
        return;
    if (!m_anchors.isEmpty()) {
        const UtcTime expected = m_anchors.constLast().timeAt(tick.elapsed);
        if (expected.date.isValid() == tick.time->date.isValid()
            && std::chrono::abs(timeBetween(expected, *tick.time)) < 500ms)
            return;
        m_anchors.last().end = before;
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

QList<Duration> TimeAxis::roundTimesBetween(Duration from, Duration to, Duration step) const
{
    QList<Duration> times;
    for (const Anchor &anchor : m_anchors) {
        const Duration start =
            std::max({from, anchor.elapsed, times.isEmpty() ? from : times.last() + step / 2});
        const UtcTime time = anchor.timeAt(start);
        const Duration clock =
            24h * (time.date.isValid() ? time.date.toJulianDay() : 0) + Duration(time.millisecond);
        for (Duration at = start + restOfStep(clock, step); at <= std::min(to, anchor.end);
             at += step)
            times << at;
    }
    return times;
}

QList<TimeAxis::Label> TimeAxis::labelsBetween(Duration from, Duration to, int most) const
{
    Duration step = clockStep((to - from) / std::max(most, 1));
    if (!timeAt(to))
        return elapsedLabels(from, to, step);
    QList<Duration> times = roundTimesBetween(from, to, step);
    // The pieces between a log's gaps may all be shorter than the step.
    while (times.isEmpty() && step > 1s) {
        step = clockStep(step / 5);
        times = roundTimesBetween(from, to, step);
    }

    QList<Label> labels;
    QDate lastDate;
    for (const Duration at : std::as_const(times)) {
        const UtcTime time = timeAt(at).value_or(UtcTime());
        const bool hasDate = std::exchange(lastDate, time.date) != time.date;
        QString text = hasDate ? dateAndClockText(time) : clockText(time);
        if (step >= 24h && time.date.isValid())
            text = time.date.toString(Qt::ISODate);
        else if (step >= 1min)
            text.chop(3);
        labels << Label{at, text, hasDate};
    }
    return labels;
}

} // namespace Binnacle
