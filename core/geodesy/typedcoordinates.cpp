#include "core/geodesy/typedcoordinates.h"

#include "core/wire/numbertext.h"
#include "core/wire/tr.h"

#include <QRegularExpression>

namespace Binnacle {

namespace {

// Also turns full-width characters and the masculine ordinal, which looks like a degree sign.
QString tidied(const QString &text)
{
    return QString(text)
        .replace(u'º', u'°')
        .normalized(QString::NormalizationForm_KC)
        .replace(u'−', u'-')
        .toUpper()
        .simplified();
}

// Cuts where the text itself shows that one value ends.
QStringList placeParts(const QString &text)
{
    static const QRegularExpression lettersBehind(
        QStringLiteral(R"(^([-+\d][^NSEW]*[NSEW])[,\s]*([^NSEW]+[NSEW])[,\s]*(.*)$)"));
    static const QRegularExpression lettersBefore(
        QStringLiteral(R"(^([NSEW][^NSEW]*?)[,\s]*([NSEW].*?)(?:, (.*))?$)"));
    static const QRegularExpression beforeDegrees(QStringLiteral(R"(\s+(?=[-+]?[\d.,]+°))"));
    if (text.contains(u';'))
        return text.split(u';');
    for (const QRegularExpression *pattern : {&lettersBehind, &lettersBefore}) {
        if (const QRegularExpressionMatch match = pattern->match(text); match.hasMatch())
            return {match.captured(1), match.captured(2), match.captured(3)};
    }
    if (text.contains(u", "))
        return text.split(QStringLiteral(", "));
    if (text.contains(u'°') && text.contains(u' '))
        return text.split(beforeDegrees);
    if (text.contains(u' '))
        return text.split(u' ');
    // "48,5" is one number with a decimal comma, as likely as not.
    return text.count(u',') == 1 && !text.contains(u'.') ? QStringList{text} : text.split(u',');
}

} // namespace

Result<double> parseAngle(const QString &text, Angle angle)
{
    static const QRegularExpression form(QStringLiteral(
        R"(^([NSEW]?) ?([-+]?)([\d.,]+)(?:[ °:D]+([\d.,]+)(?:[ '′’:M]+([\d.,]+))?)?[ °'′’"”]*([NSEW]?)$)"));
    const bool isLatitude = angle == Angle::Latitude;
    const QString sides = isLatitude ? QStringLiteral("NS") : QStringLiteral("EW");
    const Error refusal{
        (isLatitude
             ? Tr::tr("“%1” is no latitude; write up to 90°, as 48.5, -48,5 or 48 30 00 S")
             : Tr::tr("“%1” is no longitude; write up to 180°, as 11.5, -11,5 or 11 30 00 W"))
            .arg(text.trimmed().left(40))};
    const QRegularExpressionMatch match = form.match(tidied(text));
    const QString side = match.captured(1) + match.captured(6);
    // A sign beside a letter may be meant either way.
    if (!match.hasMatch() || side.size() > 1 || !sides.contains(side)
        || (!side.isEmpty() && match.captured(2) == u"-"))
        return refusal;

    double degrees = 0;
    double unit = 1;
    for (int part = 3; part <= 5 && !match.captured(part).isEmpty(); ++part, unit /= 60) {
        const std::optional<double> value = parseNumber(match.captured(part));
        const bool isLast = part == 5 || match.captured(part + 1).isEmpty();
        if (!value || (part > 3 && *value >= 60) || (!isLast && *value != std::floor(*value)))
            return refusal;
        degrees += *value * unit;
    }
    if (degrees > (isLatitude ? 90 : 180))
        return refusal;
    return match.captured(2) == u"-" || side == sides.back() ? -degrees : degrees;
}

Result<Geodetic> parsePlace(const QString &text)
{
    QStringList parts = placeParts(tidied(text));
    if (parts.size() < 2 || parts.size() > 3)
        return Error{Tr::tr("write a latitude, a longitude and perhaps a height, with semicolons "
                            "between them: 48,1; 11 30 E; 520")};
    if (parts.first().contains(u'E') || parts.first().contains(u'W'))
        parts.swapItemsAt(0, 1);
    const Result<double> latitude = parseAngle(parts.at(0), Angle::Latitude);
    const Result<double> longitude = parseAngle(parts.at(1), Angle::Longitude);
    if (!latitude || !longitude)
        return Error{latitude ? longitude.error() : latitude.error()};
    const QString heightText = parts.value(2).remove(u'M').trimmed();
    const std::optional<double> height = heightText.isEmpty() ? NAN : parseNumber(heightText);
    if (!height)
        return Error{Tr::tr("“%1” is no height in metres").arg(heightText.left(40))};
    return Geodetic{*latitude, *longitude, *height};
}

} // namespace Binnacle
