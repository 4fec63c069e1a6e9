#include "core/model/fix.h"

#include "core/wire/field.h"
#include "core/wire/tr.h"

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

void keepWithin(std::optional<double> &value, Range range)
{
    if (value && !range.contains(*value))
        value.reset();
}

} // namespace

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
    const bool isOnEarth = fix.position && Range{-90, 90}.contains(fix.position->latitude, 1e-6)
                           && Range{-180, 180}.contains(fix.position->longitude, 1e-6);
    if (!fix.isValid() || !isOnEarth) {
        fix.position.reset();
        for (auto *value : {&fix.heightEllipsoid, &fix.heightMsl, &fix.horizontalError,
                            &fix.verticalError, &fix.speedError}) {
            value->reset();
        }
    }
    if (!fix.isValid()) {
        for (auto *value : {&fix.speed, &fix.course, &fix.climb})
            value->reset();
    }

    for (auto *height : {&fix.heightEllipsoid, &fix.heightMsl})
        keepWithin(*height, {-2e4, 4e7});
    for (auto *size : {&fix.speed, &fix.horizontalError, &fix.verticalError, &fix.speedError,
                       &fix.correctionAge}) {
        keepWithin(*size, {0, 1e9});
    }
    for (auto *rate : {&fix.climb, &fix.clockBias, &fix.clockDrift})
        keepWithin(*rate, {-1e12, 1e12});
    keepWithin(fix.course, {0, 360.1});
    // Receivers write 0 for a DOP that they have not worked out.
    for (auto *dop : {&fix.dop.geometric, &fix.dop.position, &fix.dop.horizontal, &fix.dop.vertical,
                      &fix.dop.time}) {
        keepWithin(*dop, {0.001, 1e4});
    }
}

} // namespace Binnacle
