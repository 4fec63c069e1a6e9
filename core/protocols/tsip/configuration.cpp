#include "core/protocols/tsip/configuration.h"

#include "core/protocols/tsip/fixreports.h"
#include "core/protocols/tsip/satellitereports.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcommands.h"

namespace Binnacle::Tsip {

namespace {

// With no checksum, impossible values are the only sign of damage.
bool holdsImpossibleValues(const Packet &packet)
{
    if (const auto *datum = packet.as<DatumReport>())
        return !datum->parameters() || datum->index < DatumReport::Custom;
    const Masks *masks = packet.as<NavigationReport>();
    if (masks == nullptr)
        masks = packet.as<OperatingParameters>();
    return masks != nullptr
           && !std::isfinite(masks->elevation + masks->level + masks->dop + masks->dopSwitch);
}

} // namespace

Configuration::Configuration()
{
    static_cast<Masks &>(navigation) = {1, 5, 2, 12, 5};
    otherPort.port = 1;
    otherPort.setLine({4800});
    otherPort.takesTsip = otherPort.sendsTsip = false;
    otherPort.takesRtcm = otherPort.sendsNmea = true;
}

std::vector<Block> Configuration::take(const Packet &packet, const PortInUse &inUse)
{
    if (holdsImpossibleValues(packet))
        return {};
    std::vector<Block> blocks = takeTimingReport(packet, timing);
    const auto keep = [&blocks](const auto *report, auto &values,
                                std::initializer_list<Block> about) {
        if (report != nullptr) {
            values = *report;
            blocks = about;
        }
    };
    keep(packet.as<DgpsModeReport>(), dgps, {Block::Dgps});
    keep(packet.as<NavigationReport>(), navigation, {Block::Masks, Block::FixMode});
    keep(packet.as<OperatingParameters>(), static_cast<Masks &>(navigation), {Block::Masks});
    keep(packet.as<DatumReport>(), datum, {Block::Datum});
    keep(packet.as<IoOptionsReport>(), io, {Block::Io});
    keep(packet.as<CorrectionAgeReport>(), dgpsAge, {Block::DgpsAge});
    keep(packet.as<FiltersReport>(), filters, {Block::Filters});
    keep(packet.as<SolutionModeReport>(), solution, {Block::Solution});
    keep(packet.as<MeasurementOutputReport>(), measurements, {Block::Measurements});
    keep(packet.as<NmeaScheduleReport>(), nmea, {Block::Nmea});
    keep(packet.as<UtmOutputReport>(), utm, {Block::Utm});
    keep(packet.as<TaipReport>(), taip, {Block::Taip});

    if (const auto *some = packet.as<PortReport>()) {
        if (inUse.is(some->port))
            keep(some, port, {Block::Line, Block::Protocols});
        else
            keep(some, otherPort, {Block::OtherPort});
    } else if (const auto *old = packet.as<PrimaryPortReport>()) {
        const std::optional<LineSettings> line = old->line();
        if (inUse.is(0) && line && port.setLine(*line))
            return {Block::Line};
    } else if (const auto *filtering = packet.as<PositionFilterReport>()) {
        // Turning the whole off wipes its parameters; this is the same with them in place.
        const PositionFilter bothOff{.dynamicGain = 1, .staticControl = PositionFilter::StaticOff};
        positionFilter = filtering->isOn != 0 ? PositionFilter(*filtering) : bothOff;
        return {Block::PositionFilter};
    } else if (const auto *filter = packet.as<AltitudeFilterReport>()) {
        altitudeFilter.constant = std::max(filter->constant, 1.); // off is -1 here, and 1 in 73
        return {Block::AltitudeFilter};
    } else if (const auto *held = packet.as<SingleLla>();
               held != nullptr && held->isReferenceAltitude) {
        altitude = held->altitudeFlag != 0 ? std::optional(held->position.height) : std::nullopt;
        return {Block::Altitude};
    } else if (const auto *list = packet.as<SatelliteFlags>()) {
        quint32 bits = 0;
        for (std::size_t i = 0; i < list->flags.size(); ++i)
            bits |= list->flags.at(i) != 0 ? 1U << i : 0;
        const quint32 others = ~bits;
        if (list->operation == FlagSatellites::ListDisabled)
            keep(&others, enabled, {Block::Enabled});
        else if (list->operation == FlagSatellites::ListIgnored)
            keep(&bits, healthIgnored, {Block::HealthIgnored});
    }
    return blocks;
}

} // namespace Binnacle::Tsip
