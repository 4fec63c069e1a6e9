#include "core/geodesy/coordinatetext.h"

#include "core/base/tr.h"

namespace Binnacle {

namespace {

QString degreesText(double angle, const char *sides)
{
    return QString::asprintf("%.7f° %c", std::abs(angle), sides[angle < 0 ? 1 : 0]);
}

QString sexagesimalText(double angle, const char *sides)
{
    // Rounding first keeps 59.9996″ from showing as 60.
    const auto thousandths = static_cast<int>(std::lround(std::abs(angle) * 3600000));
    return QString::asprintf("%d° %02d′ %02d.%03d″ %c", thousandths / 3600000,
                             thousandths / 60000 % 60, thousandths / 1000 % 60, thousandths % 1000,
                             sides[angle < 0 ? 1 : 0]);
}

QString metresText(double metres)
{
    return QString::asprintf("%.2f m", metres);
}

QStringList labelsOf(CoordinateFormat format)
{
    if (format == CoordinateFormat::Utm)
        return {Tr::tr("Zone"), Tr::tr("Easting"), Tr::tr("Northing")};
    if (format == CoordinateFormat::Ecef)
        return {"X", "Y", "Z"};
    return {Tr::tr("Latitude"), Tr::tr("Longitude")};
}

// The values, and then the one line.
QStringList textsOf(const Geodetic &point, const Ellipsoid &ellipsoid, CoordinateFormat format)
{
    if (format == CoordinateFormat::Degrees) {
        return {degreesText(point.latitude, "NS"), degreesText(point.longitude, "EW"),
                QString::asprintf("%.9f, %.9f", point.latitude, point.longitude)};
    }
    if (format == CoordinateFormat::DegreesMinutesSeconds) {
        const QStringList angles{sexagesimalText(point.latitude, "NS"),
                                 sexagesimalText(point.longitude, "EW")};
        return angles + QStringList{angles.join(u", ")};
    }
    if (format == CoordinateFormat::Utm) {
        const std::optional<Utm> utm = toUtm(point, ellipsoid);
        if (!utm)
            return {};
        const QString zone = QString::number(utm->zone) + QLatin1Char(utm->band);
        return {zone, metresText(utm->easting), metresText(utm->northing),
                zone + QString::asprintf(" %.2f %.2f", utm->easting, utm->northing)};
    }
    if (std::isnan(point.height))
        return {};
    const Vector3 ecef = toEcef(point, ellipsoid);
    return {metresText(ecef.x), metresText(ecef.y), metresText(ecef.z),
            QString::asprintf("%.2f, %.2f, %.2f", ecef.x, ecef.y, ecef.z)};
}

} // namespace

CoordinateText coordinateText(const std::optional<Geodetic> &point, const Ellipsoid &ellipsoid,
                              CoordinateFormat format)
{
    const QStringList texts = point ? textsOf(*point, ellipsoid, format) : QStringList();
    CoordinateText result;
    for (const QString &label : labelsOf(format))
        result.parts.append({label, texts.value(result.parts.size())});
    result.oneLine = texts.value(result.parts.size());
    return result;
}

} // namespace Binnacle
