#include "core/decoding/cutmarks.h"

#include "core/model/statebuilder.h"

#include <QRegularExpression>

namespace Binnacle {

namespace {

constexpr QByteArrayView DatePrefix("#Binnacle date:");
constexpr QByteArrayView OtherLogPrefix("#Binnacle other log:");

// Null unless it is one that the user could have given.
QDate dateInMark(const QString &text)
{
    const QDate date = QDate::fromString(text, Qt::ISODate);
    return date.year() >= 1980 ? date : QDate();
}

} // namespace

Traffic DateMark::toTraffic(std::optional<qint64> hostTime) const
{
    QString text;
    if (userDate.isValid())
        text += QStringLiteral(" given=") + userDate.toString(Qt::ISODate);
    if (time && time->utc.date.isValid()) {
        text += QStringLiteral(" day=%1 ms=%2 eras=%3 confirmed=%4")
                    .arg(time->utc.date.toString(Qt::ISODate))
                    .arg(time->utc.millisecond)
                    .arg(time->erasAdded)
                    .arg(time->isUtcConfirmed ? 1 : 0);
        if (time->leapSeconds)
            text += QStringLiteral(" leap=%1").arg(*time->leapSeconds);
    }
    return {Traffic::Kind::ReceivedEarlier, DatePrefix.toByteArray() + text.toLatin1(), hostTime};
}

std::optional<DateMark> DateMark::from(const QByteArray &bytes)
{
    if (!bytes.startsWith(DatePrefix))
        return std::nullopt;
    static const QRegularExpression form(QStringLiteral(
        R"(^(?: given=(?<given>[\d-]{10}))?(?: day=(?<day>[\d-]{10}) ms=(?<ms>\d{1,8}))"
        R"( eras=(?<eras>-?\d\d?) confirmed=(?<confirmed>[01])(?: leap=(?<leap>\d\d?))?)?)"));
    const QRegularExpressionMatch match =
        form.match(QString::fromLatin1(bytes.mid(DatePrefix.size())));
    DateMark mark{dateInMark(match.captured(u"given"))};
    const UtcTime utc{dateInMark(match.captured(u"day")), match.captured(u"ms").toInt()};
    if (utc.date.isValid() && utc.millisecond < MillisecondsPerDay + 1000) {
        mark.time = EpochTime{utc, match.captured(u"eras").toInt(), std::nullopt,
                              match.captured(u"confirmed") == u"1"};
        if (match.hasCaptured(u"leap"))
            mark.time->leapSeconds = match.captured(u"leap").toInt();
    }
    return mark;
}

Traffic otherLogMark(QDate userDate)
{
    return {Traffic::Kind::ReceivedEarlier,
            OtherLogPrefix.toByteArray() + userDate.toString(Qt::ISODate).toLatin1()};
}

bool applyDateMark(const QByteArray &bytes, StateBuilder &state)
{
    EraRule &rule = state.eraRule();
    if (bytes.startsWith(OtherLogPrefix)) {
        rule.hostDate = {};
        if (bytes == otherLogMark(rule.userDate).bytes)
            rule.userDate = {};
        return true;
    }
    const std::optional<DateMark> mark = DateMark::from(bytes);
    // A date that the user gives now counts for more.
    if (mark && (!rule.userDate.isValid() || rule.userDate == mark->userDate)) {
        rule.userDate = mark->userDate;
        if (mark->time)
            state.assumeFirstTime(*mark->time);
    }
    return mark.has_value();
}

} // namespace Binnacle
