#include "core/alerts/limitquantity.h"

#include "core/model/place.h"

#include <algorithm>
#include <array>

namespace Binnacle {

namespace {

using Reading = std::optional<double>;

template <auto Member>
Reading fixValue(const Fix &fix)
{
    return fix.isValid() ? fix.*Member : std::nullopt;
}

template <auto Member>
Reading dopValue(const Fix &fix)
{
    return fix.isValid() ? fix.dop.*Member : std::nullopt;
}

template <auto Member>
Reading timingValue(const TimingStatus &timing)
{
    return timing.*Member;
}

Reading usedCount(const Fix &fix)
{
    return fix.isValid() ? fix.satellitesUsed : 0;
}

Reading heightInWgs84(const Fix &fix)
{
    if (fix.datum && fix.isValid() && fix.heightEllipsoid)
        return Wgs84Place::of(fix).heightEllipsoid;
    return fixValue<&Fix::heightEllipsoid>(fix);
}

Reading trackedCount(const std::vector<Satellite> &sky)
{
    return static_cast<double>(std::ranges::count_if(sky, &Satellite::isTracked));
}

template <LevelUnit Unit>
Reading strongestLevel(const std::vector<Satellite> &sky)
{
    double strongest = 0;
    for (const Satellite &satellite : sky) {
        if (satellite.isTracked() && satellite.unit != Unit)
            return std::nullopt;
        strongest = std::max(strongest, satellite.level().value_or(0));
    }
    return strongest;
}

constexpr std::array AllLimitQuantities = std::to_array<LimitQuantity>({
    {.name = "satellites-used", .unit = "", .ofFix = usedCount},
    {.name = "satellites-tracked", .unit = "", .ofSky = trackedCount},
    {.name = "signal", .unit = "dB-Hz", .ofSky = strongestLevel<LevelUnit::DbHz>},
    {.name = "signal-amu", .unit = "AMU", .ofSky = strongestLevel<LevelUnit::AmplitudeUnits>},
    {.name = "pdop", .unit = "", .ofFix = dopValue<&Dop::position>},
    {.name = "hdop", .unit = "", .ofFix = dopValue<&Dop::horizontal>},
    {.name = "vdop", .unit = "", .ofFix = dopValue<&Dop::vertical>},
    {.name = "height-msl", .unit = "m", .ofFix = fixValue<&Fix::heightMsl>},
    {.name = "height-ellipsoid", .unit = "m", .ofFix = heightInWgs84},
    {.name = "speed", .unit = "m/s", .ofFix = fixValue<&Fix::speed>},
    {.name = "clock-bias", .unit = "m", .ofFix = fixValue<&Fix::clockBias>},
    {.name = "clock-drift", .unit = "m/s", .ofFix = fixValue<&Fix::clockDrift>},
    {.name = "pps-offset", .unit = "ns", .ofTiming = timingValue<&TimingStatus::pulseOffset>},
    {.name = "oscillator-offset",
     .unit = "ppb",
     .ofTiming = timingValue<&TimingStatus::oscillatorOffset>},
    {.name = "control-voltage",
     .unit = "V",
     .ofTiming = timingValue<&TimingStatus::controlVoltage>},
    {.name = "temperature", .unit = "°C", .ofTiming = timingValue<&TimingStatus::temperature>},
    {.name = "holdover-time", .unit = "s", .ofTiming = timingValue<&TimingStatus::holdover>},
});

} // namespace

std::span<const LimitQuantity> limitQuantities()
{
    return AllLimitQuantities;
}

const LimitQuantity *findLimitQuantity(const QString &name)
{
    const QString plain = name.toLower().replace(u' ', u'-').replace(u'_', u'-');
    for (const LimitQuantity &quantity : AllLimitQuantities) {
        if (plain == QLatin1String(quantity.name))
            return &quantity;
    }
    return nullptr;
}

} // namespace Binnacle
