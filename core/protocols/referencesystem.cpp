#include "core/protocols/referencesystem.h"

#include "core/base/tr.h"
#include "core/protocols/families.h"

namespace Binnacle {

CoordinateText ReferenceSystem::describe(const std::optional<Geodetic> &wgs84,
                                         CoordinateFormat format) const
{
    if (!epsg) {
        const DatumParameters parameters = datum->parameters.value_or(DatumParameters());
        if (!wgs84)
            return coordinateText(std::nullopt, {}, format);
        const bool hasHeight = !std::isnan(wgs84->height);
        Geodetic local = parameters.fromWgs84(
            {wgs84->latitude, wgs84->longitude, hasHeight ? wgs84->height : 0});
        local.height = hasHeight ? local.height : Absent;
        return coordinateText(local, parameters.ellipsoid, format);
    }

    const QList<EpsgSystem::Coordinate> coordinates =
        wgs84 ? epsg->fromWgs84(*wgs84) : QList<EpsgSystem::Coordinate>();
    if (coordinates.isEmpty())
        return coordinateText(std::nullopt, {}, CoordinateFormat::Degrees);
    CoordinateText text;
    QStringList numbers;
    for (const EpsgSystem::Coordinate &coordinate : coordinates) {
        const auto &[axis, value, unit] = coordinate;
        const bool isAngle = coordinate.isAngle();
        const QString sign = coordinate.isInDegrees()
                                 ? QStringLiteral("°")
                                 : (unit == u"metre" ? QStringLiteral(" m") : u' ' + unit);
        const QString label = axis.section(u' ', -1);
        numbers << QString::number(value, 'f', isAngle ? 9 : 2)
                       + (coordinate.isInUsualUnit() ? QString() : sign);
        text.parts.append({label.left(1).toUpper() + label.mid(1),
                           QString::number(value, 'f', isAngle ? 7 : 2) + sign});
    }
    text.oneLine = numbers.join(u", ");
    return text;
}

Result<ReferenceSystem> ReferenceSystem::fromText(const QString &text)
{
    const QString plain = text.toLower().remove(u' ');
    if (plain == u"wgs84")
        return ReferenceSystem{
            std::make_shared<const Datum>(Datum{0, "WGS 84", "WGS 84", DatumParameters()}), {}};
    const QString table = plain.section(u':', 0, 0);
    bool isNumber = false;
    const int number = plain.section(u':', 1).toInt(&isNumber);
    const Family *family = findFamily(table) != nullptr ? findFamily(table) : familyOfModel(table);
    if (!isNumber || (family == nullptr && table != u"epsg"))
        return Error{Tr::tr("“%1” is neither P:INDEX, such as zodiac:131, nor EPSG:CODE")
                         .arg(text.left(40))};
    if (family == nullptr) {
        const Result<std::shared_ptr<const EpsgSystem>> system = EpsgSystem::create(number);
        return system ? Result(ReferenceSystem{{}, *system}) : Error{system.error()};
    }

    const auto &datums = family->datums.datums();
    const auto found = std::ranges::find(datums, number, &Datum::index);
    if (found == datums.end())
        return Error{Tr::tr("%1 has no datum %2; “binnacle-cli datum list %1” lists them")
                         .arg(family->name)
                         .arg(number)};
    if (!(*found)->parameters)
        return Error{Tr::tr("only the receiver knows the parameters of “%1”").arg((*found)->name)};
    return ReferenceSystem{*found, {}};
}

} // namespace Binnacle
