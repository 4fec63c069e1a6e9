#include "core/protocols/trimble4000/simulatedlocal.h"

#include "core/geodesy/coordinates.h"
#include "core/geodesy/projection.h"

namespace Binnacle::Trimble4000 {

namespace {

QString projectionOf(const LocalZone &zone)
{
    const QString origin =
        QString::asprintf("+lat_0=%.10f +lon_0=%.10f +y_0=%.4f +x_0=%.4f ", zone.latitude,
                          zone.longitude, zone.falseNorthing, zone.falseEasting);
    if (zone.projection == LocalZone::Kind::Lambert2)
        return origin
               + QString::asprintf("+proj=lcc +lat_1=%.10f +lat_2=%.10f ", zone.parallels[0],
                                   zone.parallels[1]);
    const QString scale = QString::asprintf("+k_0=%.10f ", zone.scale);
    if (zone.projection == LocalZone::Kind::Lambert1)
        return origin + scale + QString::asprintf("+proj=lcc +lat_1=%.10f ", zone.latitude);
    return origin + scale + QStringLiteral("+proj=tmerc ");
}

} // namespace

// The shifts are listed from WGS 84 to the datum.
SimulatedLocal::SimulatedLocal(Convention convention)
    : m_convention(convention)
    , m_ellipsoids{{"WGS-84"},
                   {"Bessel 1841", 6377397.155, 299.1528128},
                   {"International 1924", 6378388, 297},
                   {"Clarke 1866", 6378206.4, 294.9786982},
                   {"User-defined"}}
    , m_datums{{"WGS-84", "WGS-84", 0, LocalDatum::Method::None},
               {"TOKYO", "Tokyo", 1, LocalDatum::Method::Molodensky, {148, -507, -685}},
               {"ED50", "European 1950", 2, LocalDatum::Method::Molodensky, {87, 98, 121}},
               {"NAD27", "North American 1927", 3, LocalDatum::Method::Molodensky, {8, -160, -176}},
               {"USER", "User-defined"}}
    , m_zones{{"NONE", "Geographic", 0, LocalZone::Kind::None},
              {"UTM32N", "UTM zone 32 north", 0, LocalZone::Kind::TransverseMercator, 0, 9, 0,
               500000, 0.9996},
              {"EUROLCC",
               "Europe, conformal conic",
               0,
               LocalZone::Kind::Lambert2,
               52,
               10,
               2800000,
               4000000,
               1,
               {35, 65}},
              {"USER", "User-defined"}}
{
    for (LocalDatum &datum : m_datums) {
        for (double &metres : datum.shift)
            metres = convention.leadsToWgs84 ? 0 - metres : metres;
    }
}

LocalReport::Indices SimulatedLocal::last() const
{
    return {static_cast<int>(m_datums.size()) - 1, static_cast<int>(m_ellipsoids.size()) - 1,
            static_cast<int>(m_zones.size()) - 1};
}

std::optional<LocalReport> SimulatedLocal::answer(const GetLocal &query) const
{
    const std::array<LocalReport::Group, 2> groups{
        {{"Built in", 0, last().zone - 1}, {"User-defined", last().zone, last().zone}}};
    LocalReport::Indices shown{m_datum, m_datums.at(m_datum).ellipsoid, m_zone};
    LocalReport result{query.kind, last(), static_cast<int>(groups.size()) - 1, shown, query.index};
    if (query.kind == Local::Test) {
        const std::optional<LocalReport::TestPoint> point = transform(query);
        if (!point)
            return std::nullopt;
        result.test = *point;
    } else if (query.kind == Local::ZoneGroup) {
        if (query.index > result.lastGroup)
            return std::nullopt;
        result.group = groups.at(static_cast<std::size_t>(query.index));
    } else if (query.kind != Local::Summary) {
        if (query.index > last().of(query.kind))
            return std::nullopt;
        shown.of(query.kind) = query.index;
    }
    result.definition = {m_datums.at(shown.datum), m_ellipsoids.at(shown.ellipsoid),
                         m_zones.at(shown.zone)};
    return result;
}

std::optional<LocalReport::TestPoint> SimulatedLocal::transform(const GetLocal &query) const
{
    const LocalDatum &datum = m_datums.at(m_datum);
    const LocalEllipsoid &shape = m_ellipsoids.at(datum.ellipsoid);
    const QString ellipsoid = Ellipsoid{shape.semiMajorAxis, shape.inverseFlattening}.definition();
    const Projection shift(
        QString::asprintf("+proj=pipeline +step +proj=cart +ellps=WGS84 +step %s +proj=helmert "
                          "+convention=%s +x=%.4f +y=%.4f +z=%.4f +rx=%.6f +ry=%.6f "
                          "+rz=%.6f +s=%.6f +step +inv +proj=cart ",
                          m_convention.leadsToWgs84 ? "+inv" : "",
                          m_convention.turnsPositionVector ? "position_vector" : "coordinate_frame",
                          datum.shift[0], datum.shift[1], datum.shift[2], datum.rotation[0],
                          datum.rotation[1], datum.rotation[2], (datum.scale - 1) * 1e6)
        + ellipsoid);
    const std::optional<Vector3> local =
        shift.forward({query.longitude, query.latitude, query.height});
    if (!local)
        return std::nullopt;
    const LocalZone &zone = m_zones.at(m_zone);
    const std::optional<Vector3> grid =
        zone.projection == LocalZone::Kind::None
            ? std::nullopt
            : Projection(projectionOf(zone) + ellipsoid).forward(*local);
    return LocalReport::TestPoint{grid.has_value(), local->y,           local->x,
                                  local->z,         grid ? grid->y : 0, grid ? grid->x : 0};
}

bool SimulatedLocal::obey(const SetLocal &command)
{
    const LocalDefinition &given = command.definition;
    if (!command.defines) {
        if (command.index > last().of(command.kind))
            return false;
        // A zone brings its datum, and another datum leaves the zone.
        m_zone = command.kind == Local::Zone ? command.index : 0;
        m_datum = command.kind == Local::Zone ? m_zones.at(m_zone).datum : command.index;
        return true;
    }
    if (given.datum.ellipsoid > last().ellipsoid || given.zone.datum > last().datum)
        return false;
    if (command.kind == Local::Datum)
        m_datums.back() = given.datum;
    else if (command.kind == Local::Ellipsoid)
        m_ellipsoids.back() = given.ellipsoid;
    else
        m_zones.back() = given.zone;
    return true;
}

} // namespace Binnacle::Trimble4000
