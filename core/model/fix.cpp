#include "core/model/fix.h"

#include "core/base/tr.h"
#include "core/wire/field.h"
#include "core/wire/inlining.h"

#include <array>

namespace Binnacle {

namespace {

struct KindNames
{
    const char *name;
    const char *title;
};

const KindNames &namesOf(FixKind kind)
{
    static constexpr std::array<KindNames, 11> Names{{
        {"unknown", QT_TRANSLATE_NOOP("Binnacle", "No fix")},
        {"none", QT_TRANSLATE_NOOP("Binnacle", "No fix")},
        {"valid", QT_TRANSLATE_NOOP("Binnacle", "Fix")},
        {"2d", QT_TRANSLATE_NOOP("Binnacle", "2D fix")},
        {"3d", QT_TRANSLATE_NOOP("Binnacle", "3D fix")},
        {"dgps", QT_TRANSLATE_NOOP("Binnacle", "Differential fix")},
        {"rtk-float", QT_TRANSLATE_NOOP("Binnacle", "RTK float")},
        {"rtk-fixed", QT_TRANSLATE_NOOP("Binnacle", "RTK fixed")},
        {"dead-reckoning", QT_TRANSLATE_NOOP("Binnacle", "Dead reckoning")},
        {"fixed-position", QT_TRANSLATE_NOOP("Binnacle", "Fixed position")},
        {"simulated", QT_TRANSLATE_NOOP("Binnacle", "Simulated fix")},
    }};
    static_assert(Names.size() == static_cast<std::size_t>(FixKind::Simulated) + 1);
    return Names.at(static_cast<std::size_t>(kind));
}

BINNACLE_INLINE void keepWithin(Range range, auto &...values)
{
    ((values && !range.contains(*values) ? values.reset() : void()), ...);
}

BINNACLE_INLINE void drop(auto &...values)
{
    (values.reset(), ...);
}

BINNACLE_INLINE bool isOnEarth(const std::optional<LatLon> &position)
{
    return position && Range{-90, 90}.contains(position->latitude, 1e-6)
           && Range{-180, 180}.contains(position->longitude, 1e-6);
}

} // namespace

void Fix::setKind(FixKind stated)
{
    if (stated != FixKind::Unknown)
        kind = stated;
    else if (!isValid())
        kind = FixKind::None;
}

void Fix::setVelocity(const Vector3 &enu)
{
    speed = std::hypot(enu.x, enu.y);
    course = *speed > 0 ? std::optional(lookAngleOf(enu).azimuth) : std::nullopt;
    climb = enu.z;
}

const char *fixKindName(FixKind kind)
{
    return namesOf(kind).name;
}

QString fixKindTitle(FixKind kind)
{
    return Tr::tr(namesOf(kind).title);
}

void dropImpossibleValues(Fix &fix)
{
    if (fix.isValid()) {
        fix.rememberedPosition.reset();
    } else {
        std::optional<LatLon> &remembered = fix.rememberedPosition;
        if (!remembered)
            remembered = fix.position;
        // A receiver that remembers nothing writes zeros.
        if (!isOnEarth(remembered) || remembered == LatLon())
            remembered.reset();
    }
    if (!fix.isValid() || !isOnEarth(fix.position)) {
        drop(fix.position, fix.heightEllipsoid, fix.heightMsl, fix.horizontalError,
             fix.verticalError, fix.speedError);
    }
    if (!fix.isValid())
        drop(fix.speed, fix.course, fix.climb);

    keepWithin({-2e4, 4e7}, fix.heightEllipsoid, fix.heightMsl);
    keepWithin({0, 1e9}, fix.speed, fix.horizontalError, fix.verticalError, fix.speedError,
               fix.correctionAge);
    keepWithin({-1e12, 1e12}, fix.climb, fix.clockBias, fix.clockDrift);
    keepWithin({0, 360.1}, fix.course);
    // Receivers write 0 for a DOP that they have not worked out.
    Dop &dop = fix.dop;
    keepWithin({0.001, 1e4}, dop.geometric, dop.position, dop.horizontal, dop.vertical, dop.time);
}

} // namespace Binnacle
