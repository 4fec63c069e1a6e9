#include "core/analysis/selectionends.h"

#include "core/analysis/eventlog.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

std::optional<Duration> parseElapsed(const QString &text)
{
    static const QRegularExpression Pattern(
        QStringLiteral(R"(^\+([0-9]{1,6}):([0-5][0-9])(?::([0-5][0-9])(?:[.,]([0-9]{1,3}))?)?$)"));
    const QRegularExpressionMatch match = Pattern.match(text.trimmed());
    if (!match.hasMatch())
        return std::nullopt;
    return 1h * match.captured(1).toInt() + 1min * match.captured(2).toInt()
           + 1s * match.captured(3).toInt()
           + 1ms * match.captured(4).leftJustified(3, u'0').toInt();
}

// With a `start`, the text is that of the range's end.
Result<Duration> placeOfEnd(const TimeAxis &axis, const QString &text,
                            std::optional<Duration> start)
{
    if (const std::optional<Duration> elapsed = parseElapsed(text))
        return *elapsed;
    const Result<TimeRange> range =
        start ? TimeRange::fromText({}, text) : TimeRange::fromText(text, {});
    if (!range)
        return Error{range.error()};
    if (!range->isSet())
        return start ? axis.length() : 0ms;
    if (!axis.timeAt(axis.length()))
        return Error{Tr::tr("the receiver gave no time; write the time since the start, as in "
                            "+0:05:00")};
    const std::optional<Duration> place =
        start ? axis.elapsedAtOrBefore(*range->to, *start) : axis.elapsedAtOrAfter(*range->from);
    if (place)
        return *place;
    return Error{start ? Tr::tr("the range ends before it begins")
                       : Tr::tr("the data ends at %1").arg(axis.textAt(axis.length()))};
}

} // namespace

std::optional<TimeAxis::Gap> gapAround(const TimeAxis &axis, Duration elapsed)
{
    const auto gap = std::ranges::upper_bound(axis.gaps(), elapsed, {}, &TimeAxis::Gap::to);
    return gap != axis.gaps().end() && gap->from < elapsed ? std::optional(*gap) : std::nullopt;
}

std::optional<TimeSelection> selectionBetween(const TimeAxis &axis, Duration one, Duration other)
{
    Duration from = std::max<Duration>(std::min(one, other), 0ms);
    Duration to = std::min(std::max(one, other), axis.length());
    if (const std::optional<TimeAxis::Gap> gap = gapAround(axis, from))
        from = gap->to;
    if (const std::optional<TimeAxis::Gap> gap = gapAround(axis, to))
        to = gap->from;
    if (from > to)
        return std::nullopt;
    return TimeSelection{from, to, {axis.timeAt(from), axis.timeAt(to)}};
}

Duration roundPlace(const TimeAxis &axis, Duration elapsed, Duration precision)
{
    if (elapsed <= 0ms || elapsed >= axis.length())
        return elapsed;
    Duration step = 10ms;
    for (const Duration each : std::to_array<Duration>({100ms, 1s, 5s, 10s, 30s, 1min, 10min, 1h}))
        step = each <= precision ? each : step;
    const std::optional<UtcTime> time = axis.timeAt(elapsed);
    const Duration over = (time ? Duration(time->millisecond) : elapsed) % step;
    return elapsed - over + (2 * over >= step ? step : 0ms);
}

Result<TimeSelection> selectionFromText(const TimeAxis &axis, const QString &from,
                                        const QString &to)
{
    const Result<Duration> first = placeOfEnd(axis, from, std::nullopt);
    if (!first)
        return Error{first.error()};
    const Result<Duration> last = placeOfEnd(axis, to, *first);
    if (!last)
        return Error{last.error()};
    if (*first > *last)
        return Error{Tr::tr("the range ends before it begins")};
    if (const std::optional<TimeSelection> selection = selectionBetween(axis, *first, *last))
        return *selection;
    return Error{Tr::tr("there is no data between these times")};
}

QString selectionEndText(const std::optional<UtcTime> &time, Duration elapsed)
{
    if (time)
        return exactText(*time);
    const UtcTime withinHour{{}, static_cast<int>((elapsed % 1h).count())};
    return u'+' + QString::number(elapsed / 1h) + exactText(withinHour).mid(2);
}

QString selectionLengthText(const TimeSelection &selection)
{
    const auto &[from, to] = selection.times;
    return lengthText(std::max(selection.length(), from && to ? timeBetween(*from, *to) : 0ms));
}

QString selectionSummary(const TimeSelection &selection)
{
    TimeRange times = selection.times;
    if (times.from && times.to && times.from->date == times.to->date)
        times.to->date = {};
    return Tr::tr("%1 to %2 (%3)")
        .arg(selectionEndText(times.from, selection.from), selectionEndText(times.to, selection.to),
             selectionLengthText(selection));
}

} // namespace Binnacle
