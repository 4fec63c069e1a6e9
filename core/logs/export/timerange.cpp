#include "core/logs/export/timerange.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace Binnacle {

namespace {

constexpr int MinutesPerDay = 24 * 60;

// Dates count only if both have one.
bool isLater(const UtcTime &a, const UtcTime &b)
{
    if (a.date.isValid() && b.date.isValid() && a.date != b.date)
        return a.date > b.date;
    return a.millisecond > b.millisecond;
}

std::optional<UtcTime> parseEnd(const QString &text, int millisecondOfBareDate)
{
    if (const QDate date = QDate::fromString(text, u"yyyy-MM-dd"); date.isValid())
        return UtcTime{date, millisecondOfBareDate};
    static const QRegularExpression Pattern(QStringLiteral(
        R"(^(?:(?<date>\d{4}-\d\d-\d\d)[T ])?(?<hour>[01]?\d|2[0-3]):(?<minute>[0-5]\d))"
        R"((?::(?<second>[0-5]\d|60)(?:[.,](?<fraction>\d+))?)?)"
        R"( ?(?:Z|UTC|(?<sign>[-+])(?<hours>0\d|1[0-4])(?::?(?<minutes>[0-5]\d))?)?$)"));
    const QRegularExpressionMatch match = Pattern.match(text.toUpper());
    const QDate date = QDate::fromString(match.captured(u"date"), Qt::ISODate);
    if (!match.hasMatch() || (match.hasCaptured(u"date") && !date.isValid()))
        return std::nullopt;

    const auto number = [&match](QStringView name) { return match.captured(name).toInt(); };
    const int offset =
        (number(u"hours") * 60 + number(u"minutes")) * (match.captured(u"sign") == u"-" ? -1 : 1);
    const int sinceDayBefore = MinutesPerDay + number(u"hour") * 60 + number(u"minute") - offset;
    const int minute = sinceDayBefore % MinutesPerDay;
    if (number(u"second") == 60 && minute != MinutesPerDay - 1)
        return std::nullopt;
    return UtcTime{date.addDays(sinceDayBefore / MinutesPerDay - 1),
                   (minute * 60 + number(u"second")) * 1000
                       + match.captured(u"fraction").leftJustified(3, u'0', true).toInt()};
}

Result<std::optional<UtcTime>> readEnd(const QString &typed, int millisecondOfBareDate)
{
    const QString text = typed.simplified();
    const std::optional<UtcTime> time = parseEnd(text, millisecondOfBareDate);
    if (time || text.isEmpty())
        return time;
    return Error{Tr::tr("“%1” is not a time; write 2026-12-20T12:00:00, 2026-12-20 or 12:00:00")
                     .arg(text.left(40))};
}

} // namespace

bool TimeRange::canPlace(const std::optional<UtcTime> &time) const
{
    const auto canCompare = [&time](const std::optional<UtcTime> &end) {
        return !end || (time && (time->date.isValid() || !end->date.isValid()));
    };
    return canCompare(from) && canCompare(to);
}

bool TimeRange::contains(const std::optional<UtcTime> &time) const
{
    return canPlace(time) && !(from && isLater(*from, *time)) && !(to && isLater(*time, *to));
}

Result<TimeRange> TimeRange::fromText(const QString &from, const QString &to)
{
    const Result<std::optional<UtcTime>> first = readEnd(from, 0);
    // A day may end in a leap second.
    const Result<std::optional<UtcTime>> last = readEnd(to, MillisecondsPerDay + 999);
    if (!first || !last)
        return Error{first ? last.error() : first.error()};
    if (first->has_value() && last->has_value() && isLater(**first, **last))
        return Error{Tr::tr("the range ends before it begins; across midnight, give both dates")};
    return TimeRange{*first, *last};
}

} // namespace Binnacle
