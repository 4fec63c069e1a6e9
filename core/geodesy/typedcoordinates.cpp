#include "core/geodesy/typedcoordinates.h"

#include "core/base/quantity.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <cmath>

namespace Binnacle {

namespace {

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

Result<Geodetic> parsePlace(const QString &text)
{
    QStringList parts = placeParts(tidiedAngles(text));
    if (parts.size() < 2 || parts.size() > 3)
        return Error{Tr::tr("write a latitude, a longitude and perhaps a height, with semicolons "
                            "between them: 48,1; 11 30 E; 520")};
    if (parts.first().contains(u'E') || parts.first().contains(u'W'))
        parts.swapItemsAt(0, 1);
    const Result<double> latitude = parseAngle(parts.at(0), Angle::Latitude);
    const Result<double> longitude = parseAngle(parts.at(1), Angle::Longitude);
    if (!latitude || !longitude)
        return Error{latitude ? longitude.error() : latitude.error()};
    const QString heightText = parts.value(2).trimmed();
    const Result<double> height = parseHeight(heightText);
    if (!height)
        return Error{height.error()};
    if (std::isnan(*height) && !heightText.isEmpty())
        return Error{Tr::tr("“%1” is not a height in metres").arg(heightText.left(40))};
    return Geodetic{*latitude, *longitude, *height};
}

} // namespace Binnacle
