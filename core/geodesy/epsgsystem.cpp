#include "core/geodesy/epsgsystem.h"

#include "core/base/tr.h"

#include <proj.h>

#include <algorithm>
#include <array>
#include <span>

namespace Binnacle {

namespace {

using ProjObject = std::unique_ptr<PJ, decltype(&proj_destroy)>;
using ProjContext = std::unique_ptr<PJ_CONTEXT, decltype(&proj_context_destroy)>;

ProjContext quietContext()
{
    ProjContext context(proj_context_create(), proj_context_destroy);
    proj_log_level(context.get(), PJ_LOG_NONE);
    proj_context_set_enable_network(context.get(), 0);
    return context;
}

constexpr std::array UsableTypes{PJ_TYPE_GEOGRAPHIC_2D_CRS, PJ_TYPE_GEOGRAPHIC_3D_CRS,
                                 PJ_TYPE_PROJECTED_CRS, PJ_TYPE_GEOCENTRIC_CRS};

} // namespace

struct EpsgSystem::Handles
{
    ProjContext context = quietContext();
    ProjObject operation{nullptr, proj_destroy};
};

EpsgSystem::EpsgSystem()
    : m_handles(std::make_unique<Handles>())
{}

EpsgSystem::~EpsgSystem() = default;

Result<std::shared_ptr<const EpsgSystem>> EpsgSystem::create(int code)
{
    std::shared_ptr<EpsgSystem> system(new EpsgSystem);
    PJ_CONTEXT *context = system->m_handles->context.get();
    const auto lookUp = [context](int number) {
        return ProjObject(proj_create_from_database(context, "EPSG",
                                                    QByteArray::number(number).constData(),
                                                    PJ_CATEGORY_CRS, 0, nullptr),
                          proj_destroy);
    };
    if (!lookUp(4326))
        return Error{
            Tr::tr("PROJ's database cannot be read; install proj-data, or check PROJ_DATA")};
    const ProjObject target = lookUp(code);
    if (!target || std::ranges::find(UsableTypes, proj_get_type(target.get())) == UsableTypes.end())
        return Error{
            Tr::tr("EPSG:%1 is not a geographic, projected or geocentric system that PROJ knows")
                .arg(code)};
    system->m_name = QString::fromUtf8(proj_get_name(target.get()));
    proj_get_area_of_use(context, target.get(), &system->m_west, &system->m_south, &system->m_east,
                         &system->m_north, nullptr);

    const ProjObject axes(proj_crs_get_coordinate_system(context, target.get()), proj_destroy);
    for (int i = 0; i < proj_cs_get_axis_count(context, axes.get()); ++i) {
        const char *name = nullptr;
        const char *unit = nullptr;
        proj_cs_get_axis_info(context, axes.get(), i, &name, nullptr, nullptr, nullptr, &unit,
                              nullptr, nullptr);
        system->m_axes.append({QString::fromUtf8(name), 0, QString::fromUtf8(unit)});
    }

    if (proj_get_type(target.get()) == PJ_TYPE_PROJECTED_CRS) {
        const ProjObject method(proj_crs_get_coordoperation(context, target.get()), proj_destroy);
        if (!method || proj_coordoperation_is_instantiable(context, method.get()) == 0)
            return Error{Tr::tr("PROJ cannot compute the projection of %1").arg(system->m_name)};
    }

    // A "ballpark" transformation ignores the datum shift, and is hundreds of metres out.
    const std::array<const char *, 2> options{"ALLOW_BALLPARK=NO", nullptr};
    const ProjObject wgs84 = lookUp(system->m_axes.size() == 3 ? 4979 : 4326);
    system->m_handles->operation.reset(proj_create_crs_to_crs_from_pj(
        context, wgs84.get(), target.get(), nullptr, options.data()));
    if (!system->m_handles->operation)
        return Error{Tr::tr("PROJ knows no transformation from WGS 84 to %1").arg(system->m_name)};
    return std::shared_ptr<const EpsgSystem>(system);
}

QList<EpsgSystem::Entry> EpsgSystem::all()
{
    const ProjContext context = quietContext();
    int count = 0;
    PROJ_CRS_INFO **list =
        proj_get_crs_info_list_from_database(context.get(), "EPSG", nullptr, &count);
    QList<Entry> entries;
    for (const PROJ_CRS_INFO *info : std::span(list, static_cast<std::size_t>(count))) {
        if (info->deprecated == 0
            && std::ranges::find(UsableTypes, info->type) != UsableTypes.end())
            entries.append({QByteArray(info->code).toInt(), QString::fromUtf8(info->name),
                            QString::fromUtf8(info->area_name)});
    }
    proj_crs_info_list_destroy(list);
    std::ranges::sort(entries, {}, &Entry::code);
    return entries;
}

bool EpsgSystem::covers(const Geodetic &wgs84) const
{
    const auto isWithin = [&wgs84](double west, double south, double east, double north) {
        const bool isEastOfWest = wgs84.longitude >= west;
        const bool isWestOfEast = wgs84.longitude <= east;
        // An area may reach across the 180th meridian.
        return wgs84.latitude >= south && wgs84.latitude <= north
               && (west <= east ? isEastOfWest && isWestOfEast : isEastOfWest || isWestOfEast);
    };
    if (!isWithin(m_west, m_south, m_east, m_north))
        return false;
    if (fromWgs84(wgs84).isEmpty())
        return true;
    // Where no datum shift is meant for the point, PROJ falls back on another region's.
    const ProjObject used(proj_trans_get_last_used_operation(m_handles->operation.get()),
                          proj_destroy);
    std::array<double, 4> area{-180, -90, 180, 90};
    auto &[west, south, east, north] = area;
    return !used
           || proj_get_area_of_use(m_handles->context.get(), used.get(), &west, &south, &east,
                                   &north, nullptr)
                  == 0
           || west < -180 || isWithin(west, south, east, north);
}

QList<EpsgSystem::Coordinate> EpsgSystem::fromWgs84(const Geodetic &point) const
{
    const double height = std::isnan(point.height) && m_axes.size() < 3 ? 0 : point.height;
    const PJ_COORD result =
        proj_trans(m_handles->operation.get(), PJ_FWD,
                   proj_coord(point.latitude, point.longitude, height, HUGE_VAL));
    QList<Coordinate> coordinates = m_axes;
    for (qsizetype i = 0; i < coordinates.size(); ++i) {
        coordinates[i].value = result.v[i];
        if (!std::isfinite(result.v[i]))
            return {};
    }
    return coordinates;
}

} // namespace Binnacle
