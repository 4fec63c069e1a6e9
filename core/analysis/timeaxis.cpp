#include "core/analysis/timeaxis.h"

#include "core/analysis/eventlog.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// A step of several of these stands for as many months of the calendar.
constexpr Duration MonthStep = 30 * 24h;

Duration clockStep(Duration least)
{
    constexpr auto Clock = std::to_array<Duration>(
        {1s, 2s, 5s, 10s, 15s, 30s, 1min, 2min, 5min, 10min, 15min, 30min, 1h, 2h, 3h, 6h, 12h});
    // Julian days that divide by seven are Mondays.
    constexpr std::array Days{1, 2, 7, 14, 30, 60, 90, 180};
    if (const auto *step = std::ranges::lower_bound(Clock, least); step != Clock.end())
        return *step;
    const auto days = std::chrono::ceil<std::chrono::days>(least).count();
    const auto *step = std::ranges::lower_bound(Days, days);
    return step != Days.end() ? *step * 24h : (days + 359) / 360 * 12 * MonthStep;
}

bool beginsMonths(QDate date, qint64 months)
{
    return date.day() == 1 && (date.year() * 12 + date.month() - 1) % months == 0;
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
    if (tick.followsGap && before < tick.elapsed) {
        if (m_gaps.size() == MostAnchors)
            m_gaps.removeFirst();
        m_gaps << Gap{before, tick.elapsed};
    }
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

std::optional<Duration> TimeAxis::elapsedAt(const UtcTime &time, Duration start) const
{
    for (const Anchor &anchor : m_anchors) {
        const Duration first = std::max(anchor.elapsed, start);
        const UtcTime there = anchor.timeAt(first);
        Duration ahead = timeBetween(there, time);
        if (ahead < 0ms && !(there.date.isValid() && time.date.isValid()))
            ahead += 24h;
        if (ahead >= 0ms && first + ahead <= std::min(anchor.end, m_length))
            return first + ahead;
    }
    return std::nullopt;
}

std::optional<Duration> TimeAxis::elapsedAtOrAfter(const UtcTime &time) const
{
    if (const std::optional<Duration> exact = elapsedAt(time, 0ms))
        return exact;
    std::optional<Duration> found;
    Duration nearest = Duration::max();
    for (const Anchor &anchor : m_anchors) {
        if (const Duration wait = timeBetween(time, anchor.time); wait >= 0ms && wait < nearest) {
            nearest = wait;
            found = anchor.elapsed;
        }
    }
    return found;
}

std::optional<Duration> TimeAxis::elapsedAtOrBefore(const UtcTime &time, Duration start) const
{
    if (const std::optional<Duration> exact = elapsedAt(time, start))
        return exact;
    std::optional<Duration> found;
    Duration nearest = Duration::max();
    for (const Anchor &anchor : m_anchors) {
        const Duration end = std::min(anchor.end, m_length);
        const Duration wait = timeBetween(anchor.timeAt(end), time);
        if (end >= start && wait >= 0ms && wait < nearest) {
            nearest = wait;
            found = end;
        }
    }
    return found;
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
        const qint64 months = time.date.isValid() ? step / MonthStep : 0;
        const Duration stride = months > 0 ? 24h : step;
        for (Duration at = start + restOfStep(clock, stride); at <= std::min(to, anchor.end);
             at += stride) {
            if (months == 0 || beginsMonths(anchor.timeAt(at).date, months))
                times << at;
        }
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
