#include "core/base/angletext.h"

#include "core/base/numbertext.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <cmath>

namespace Binnacle {

QString tidiedAngles(const QString &text)
{
    static const QRegularExpression degrees(QStringLiteral(R"( ?DEG(REES?)?)"));
    return QString(text)
        .replace(u'º', u'°')
        .normalized(QString::NormalizationForm_KC)
        .replace(u'−', u'-')
        .toUpper()
        .simplified()
        .replace(degrees, QStringLiteral("°"));
}

Result<double> parseAngle(const QString &text, Angle angle)
{
    static const QRegularExpression form(QStringLiteral(
        R"(^([NSEW]?) ?([-+]?)([\d.,]+)(?:[ °:D]+([\d.,]+)(?:[ '′’:M]+([\d.,]+))?)?[ °'′’"”]*([NSEW]?)$)"));
    const bool isLatitude = angle == Angle::Latitude;
    const QString sides = isLatitude ? QStringLiteral("NS") : QStringLiteral("EW");
    const Error refusal{
        (isLatitude
             ? Tr::tr("“%1” is not a latitude; write up to 90°, as 48.5, -48,5 or 48 30 00 S")
             : Tr::tr("“%1” is not a longitude; write up to 180°, as 11.5, -11,5 or 11 30 00 W"))
            .arg(text.trimmed().left(40))};
    const QRegularExpressionMatch match = form.match(tidiedAngles(text));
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

std::optional<Angle> angleNamed(const QString &name)
{
    if (name.endsWith(u"latitude") || name.contains(u"parallel"))
        return Angle::Latitude;
    return name.endsWith(u"longitude") ? std::optional(Angle::Longitude) : std::nullopt;
}

std::optional<double> parseNumberOrAngle(const QString &text, std::optional<Angle> angle)
{
    if (const std::optional<double> number = parseNumber(text); number || !angle)
        return number;
    const Result<double> degrees = parseAngle(text, *angle);
    return degrees ? std::optional(*degrees) : std::nullopt;
}

} // namespace Binnacle
