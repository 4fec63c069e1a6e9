#include "core/protocols/tsip/tsipsettingtable.h"

#include "core/base/tr.h"
#include "core/protocols/tablebuilder.h"
#include "core/protocols/tsip/portfields.h"
#include "core/protocols/tsip/timingtable.h"

namespace Binnacle::Tsip {

namespace Description {

namespace {

using All = Configuration;
using Builder = TableBuilder<All, Block>;
using Fields::at;
using Value = std::optional<SettingValue>;

constexpr Builder::Precision OfFloat{2, 0.01};

auto io(bool IoOptions::*member)
{
    return at(&All::io, member);
}

std::vector<Fields::Option> heightReferences()
{
    return {{0, "ellipsoid", Tr::tr("ellipsoid")}, {1, "sea-level", Tr::tr("sea level")}};
}

Builder::Field heldAltitudeField()
{
    return {[](All &all) {
                return all.altitude ? Value(std::round(*all.altitude * 100) / 100) : Value("last");
            },
            [](All &all, const SettingValue &value) {
                const double *height = std::get_if<double>(&value);
                all.altitude = height != nullptr ? std::optional(*height) : std::nullopt;
            }};
}

Builder::Field userDatumField()
{
    return {[](All &all) {
                const std::optional<DatumParameters> datum = all.datum.parameters();
                return datum && all.datum.index == DatumReport::Custom ? Value(datum->toText())
                                                                       : std::nullopt;
            },
            [](All &all, const SettingValue &value) {
                all.datum = DatumValues::of(
                    DatumReport::Custom,
                    DatumParameters::fromText(settingToText(value)).value_or(DatumParameters()));
            }};
}

Builder::Field measurementRateField()
{
    return {[](All &all) -> Value {
                return all.measurements.isOn != 0 ? all.measurements.interval : 0.;
            },
            [](All &all, const SettingValue &value) {
                const int seconds = static_cast<int>(std::get<double>(value));
                all.measurements = {seconds > 0, seconds > 0 ? seconds : all.measurements.interval};
            }};
}

Builder::Field vehicleIdField()
{
    return {
        [](All &all) -> Value { return QString::fromLatin1(all.taip.vehicle).leftJustified(4); },
        Fields::text<All>(at(&All::taip, &TaipValues::vehicle)).set};
}

void addMasksAndDatum(Builder &t)
{
    t.heading({SettingPage::Masks, Tr::tr("Masks")});
    t.number(Block::Masks,
             {SettingName::ElevationMask, Tr::tr("Elevation mask"),
              Tr::tr("Satellites below this angle are not used.")},
             at(&All::navigation, &Masks::elevation), Masks::Elevations, "°", OfFloat);
    t.number(
         Block::Masks,
         {SettingName::SignalMask, Tr::tr("Signal mask"),
          Tr::tr("Weaker satellites are not used; an SVeeEight takes 0 to 25 amplitude units.")},
         at(&All::navigation, &Masks::level), {0, 55}, {}, OfFloat)
        .info.isInLevelUnit = true;
    t.number(Block::Masks,
             {SettingName::PdopMask, Tr::tr("PDOP mask"),
              Tr::tr("With worse geometry there is no fix.")},
             at(&All::navigation, &Masks::dop), Masks::Dops, {}, OfFloat);
    t.number(Block::Masks,
             {SettingName::PdopSwitch, Tr::tr("PDOP switch (3D to 2D)"),
              Tr::tr("With worse geometry the automatic mode gives a 2D fix.")},
             at(&All::navigation, &Masks::dopSwitch), Masks::Dops, {}, OfFloat);

    t.heading({SettingPage::Satellites, Tr::tr("Satellites")});
    t.satellites(Block::Enabled,
                 {SettingName::Satellites, Tr::tr("Satellites that may be used"),
                  Tr::tr("The others are left out until the next reset or power-off.")},
                 &All::enabled);
    t.satellites(Block::HealthIgnored,
                 {"ignore-health", Tr::tr("Satellites to use even if unhealthy"),
                  Tr::tr("Their health is ignored until the next reset or power-off.")},
                 &All::healthIgnored);

    t.heading({SettingPage::Datum, Tr::tr("Datum")});
    t.integer(Block::Datum,
              {SettingName::Datum, Tr::tr("Map datum"),
               Tr::tr("Latitude, longitude and UTM reports are given in this datum.")},
              at(&All::datum, &DatumValues::index), DatumValues::Indices)
        .orChoice(double{DatumReport::Custom}, Tr::tr("user-defined"));
    t.add(Block::Datum,
          {UserDatumName, Tr::tr("User-defined datum"),
           Tr::tr("Setting it also selects it, and it can be read only while it is selected.")},
          {.name = {},
           .kind = Builder::Kind::DatumDefinition,
           .tolerance = 0.01,
           .factoryValue = DatumParameters().toText()},
          userDatumField());
}

void addPorts(Builder &t)
{
    const Fields::Options outputs{{1, "binary", "TSIP"},
                                  {2, "nmea", "NMEA"},
                                  {3, "binary-nmea", Tr::tr("TSIP and NMEA")},
                                  {4, "taip", "TAIP"},
                                  {0, "off", Tr::tr("nothing")}};
    const Fields::Options inputs{{1, "binary", "TSIP"},
                                 {2, "rtcm", "RTCM"},
                                 {3, "binary-rtcm", Tr::tr("TSIP and RTCM")},
                                 {4, "taip", "TAIP"},
                                 {0, "off", Tr::tr("nothing")}};
    for (const bool isInUse : {true, false}) {
        const QString prefix = isInUse ? "" : "aux-";
        const auto port = isInUse ? &All::port : &All::otherPort;
        const Block line = isInUse ? Block::Line : Block::OtherPort;
        const Block spoken = isInUse ? Block::Protocols : Block::OtherPort;
        t.heading({SettingPage::Ports, isInUse ? Tr::tr("Port in use") : Tr::tr("Other port")});
        t.add(line,
              {prefix + SettingName::Baud, Tr::tr("Baud rate"),
               Tr::tr("The port's baud rate in both directions.")},
              speedChoice(), lineField(port, SettingName::Baud));
        t.add(line,
              {prefix + SettingName::Framing, Tr::tr("Framing"),
               Tr::tr("The port's data bits, parity and stop bits.")},
              framingChoice(isInUse), lineField(port, SettingName::Framing));
        t.add(spoken,
              {prefix + SettingName::Output, Tr::tr("Output protocol"),
               Tr::tr("What the port sends; settings can be read only where it sends TSIP.")},
              Fields::choiceOf(outputs),
              protocolsField(
                  port, {&PortValues::sendsTsip, &PortValues::sendsNmea, &PortValues::sendsTaip},
                  outputs));
        t.add(spoken,
              {prefix + InputName, Tr::tr("Input protocol"),
               Tr::tr("What the port accepts; only one port at a time may take RTCM.")},
              Fields::choiceOf(inputs),
              protocolsField(
                  port, {&PortValues::takesTsip, &PortValues::takesRtcm, &PortValues::takesTaip},
                  inputs));
    }
}

void addOutput(Builder &t)
{
    t.heading({SettingPage::Output, Tr::tr("TSIP reports")});
    t.flag(Block::Io,
           {"position-output", Tr::tr("Latitude, longitude and height"),
            Tr::tr("Sends 4A or 84 with each fix.")},
           io(&IoOptions::sendsLla));
    t.flag(
        Block::Io,
        {"ecef-position-output", Tr::tr("ECEF position"), Tr::tr("Sends 42 or 83 with each fix.")},
        io(&IoOptions::sendsXyz));
    t.flag(Block::Io,
           {"velocity-output", Tr::tr("Velocity east, north and up"),
            Tr::tr("Sends 56 with each fix.")},
           io(&IoOptions::sendsEnuVelocity));
    t.flag(Block::Io,
           {"ecef-velocity-output", Tr::tr("ECEF velocity"), Tr::tr("Sends 43 with each fix.")},
           io(&IoOptions::sendsXyzVelocity));
    t.flag(Block::Io,
           {"raw-output", Tr::tr("Raw measurements"),
            Tr::tr("Sends 5A for each satellite as it is measured.")},
           io(&IoOptions::sendsRaw));
    t.add(Block::Measurements,
          {"rate-6f", Tr::tr("Synchronised measurements"),
           Tr::tr("How often the ranges and phases of all satellites are sent.")},
          {{}, Builder::Kind::Integer, " s", {{1, 255}}}, measurementRateField())
        .orChoice(0., Tr::tr("off"));
    t.flag(Block::Io,
           {"superpackets", Tr::tr("Superpackets"),
            Tr::tr("Lets the UTM, full and compact fixes be sent.")},
           io(&IoOptions::sendsSuperpackets));
    t.flag(Block::Utm,
           {"utm-output", Tr::tr("UTM position"),
            Tr::tr("Sends 8F-17 or 8F-18 with each fix while superpackets are on.")},
           at(&All::utm, &UtmOutput::state), 'D', 'E');
    t.integer(Block::ExtendedFix,
              {"rate-8f-20", Tr::tr("Full fix"),
               Tr::tr("Sends the fix and its satellites in one packet while superpackets are on.")},
              at(&All::extendedFix, &AutomaticReport::isOn), {1, 1}, " s")
        .orChoice(0., Tr::tr("off"))
        .writeOnly();
    t.integer(Block::CompactFix,
              {"rate-8f-23", Tr::tr("Compact fix"),
               Tr::tr("Sends the fix in one short packet while superpackets are on.")},
              at(&All::compactFix, &AutomaticReport::isOn), {1, 1}, " s")
        .orChoice(0., Tr::tr("off"))
        .writeOnly();

    t.heading({SettingPage::Output, Tr::tr("Report format")});
    t.flag(Block::Io,
           {"double-precision", Tr::tr("Double precision"),
            Tr::tr("Without it, positions come in steps of up to two metres.")},
           io(&IoOptions::isDouble));
    t.choice(Block::Io,
             {"height-reference", Tr::tr("Height reference"),
              Tr::tr("What reported heights are measured from.")},
             io(&IoOptions::isOutputMsl), heightReferences());
    t.choice(Block::Io,
             {"time-scale", Tr::tr("Time scale"),
              Tr::tr("The time scale of position and velocity reports.")},
             io(&IoOptions::isUtc), {{0, "gps", Tr::tr("GPS time")}, {1, "utc", "UTC"}});
    t.choice(Block::Io,
             {"signal-unit", Tr::tr("Unit of signal levels"),
              Tr::tr("The unit in which signal levels are reported.")},
             io(&IoOptions::isDbHz),
             {{0, "amu", Tr::tr("amplitude units")}, {1, "db-hz", "dB-Hz"}});
    t.flag(Block::Io,
           {"smoothed-ranges", Tr::tr("Smoothed raw measurements"),
            Tr::tr("Filters the pseudoranges in 5A.")},
           io(&IoOptions::isRawFiltered));

    t.heading({SettingPage::Output, Tr::tr("NMEA sentences")});
    t.integer(Block::Nmea,
              {"nmea-interval", Tr::tr("Interval"),
               Tr::tr("All chosen sentences share this one interval.")},
              at(&All::nmea, &NmeaSchedule::interval), {1, 255}, " s");
    const std::array titles{Tr::tr("Date and time"),
                            Tr::tr("Fix"),
                            Tr::tr("Position"),
                            Tr::tr("Course and speed"),
                            Tr::tr("Satellites used"),
                            Tr::tr("Satellites in view"),
                            Tr::tr("Position, motion and date")};
    for (std::size_t i = 0; i < titles.size(); ++i) {
        const QString id = NmeaSchedule::Sentences.at(i).name;
        t.flag(Block::Nmea,
               {"nmea-" + id, QStringLiteral("%1 (%2)").arg(titles.at(i), id.toUpper()),
                Tr::tr("Sends %1 on a port that is set to NMEA.").arg(id.toUpper())},
               [i](All &all) -> bool & { return all.nmea.isOn.at(i); });
    }
}

void addNavigation(Builder &t)
{
    t.heading({SettingPage::Navigation, Tr::tr("Position fix")});
    t.choice(Block::FixMode,
             {FixModeName, Tr::tr("Fix mode"),
              Tr::tr("Which kind of fix is computed; only timing receivers have the clock modes.")},
             at(&All::navigation, &NavigationValues::mode),
             {{Automatic, "automatic", Tr::tr("3D, else 2D")},
              {Horizontal, "2d", Tr::tr("2D only")},
              {FullPosition, "3d", Tr::tr("3D only")},
              {OneSatellite, "one-satellite", Tr::tr("one-satellite clock")},
              {ClockOnly, "clock", Tr::tr("overdetermined clock")}});
    t.choice(Block::Masks,
             {"dynamics", Tr::tr("Dynamics"),
              Tr::tr("Adapts the satellite search to the expected motion.")},
             at(&All::navigation, &Masks::dynamics),
             {{1, "land", Tr::tr("land")},
              {2, "sea", Tr::tr("sea")},
              {3, "air", Tr::tr("air")},
              {4, "stationary", Tr::tr("stationary")}});
    t.add(Block::Altitude,
          {"held-altitude", Tr::tr("Altitude for 2D fixes"),
           Tr::tr("The height that is assumed when only 2D fixes are made.")},
          {.name = {}, .unit = " m", .ranges = {{-1000, 18000}}, .tolerance = 0.01},
          heldAltitudeField())
        .orChoice("last", Tr::tr("that of the last 3D fix"));
    t.choice(Block::Io,
             {"held-altitude-reference", Tr::tr("Reference of the 2D altitude"),
              Tr::tr("What the altitude for 2D fixes is measured from.")},
             io(&IoOptions::isInputMsl), heightReferences());
    t.flag(Block::Solution,
           {"overdetermined", Tr::tr("Use more than four satellites"),
            Tr::tr("An SVeeSix uses the highest six instead of the best four.")},
           at(&All::solution, &SolutionMode::isOverdetermined));

    t.integer(Block::ClockSatellite,
              {"clock-satellite", Tr::tr("Satellite for a one-satellite clock"),
               Tr::tr("The PRN that gives the time in that kind of fix.")},
              &All::clockSatellite, {1, GpsSatellites})
        .orChoice(0., Tr::tr("the highest"))
        .writeOnly();

    t.heading({SettingPage::Navigation, Tr::tr("Filters")});
    t.flag(Block::Filters,
           {"track-smoothing", Tr::tr("Track smoothing"),
            Tr::tr("Softens the jumps when the satellites in use change.")},
           at(&All::filters, &Filters::positionVelocity));
    t.flag(Block::Filters,
           {"position-pinning", Tr::tr("Position pinning"),
            Tr::tr("Hides very slow motion, so turn it off for walking or drifting.")},
           at(&All::filters, &Filters::stationary));
    t.flag(Block::Filters,
           {"altitude-smoothing", Tr::tr("Altitude filter"),
            Tr::tr("Averages the altitude over a few seconds.")},
           at(&All::filters, &Filters::altitude));
    t.number(Block::AltitudeFilter,
             {"altitude-smoothing-fixes", Tr::tr("Altitude filter length"),
              Tr::tr("The number of fixes averaged; 1 turns it off, and the default depends on the "
                     "dynamics.")},
             at(&All::altitudeFilter, &AltitudeFilter::constant), {1, 1e4}, {}, OfFloat);

    t.number(Block::PositionFilter,
             {"filter-gain", Tr::tr("Track smoothing gain"),
              Tr::tr("The smaller, the smoother the track; 1 turns that filter off.")},
             at(&All::positionFilter, &PositionFilter::dynamicGain), {0.001, 1}, {}, {4, 0.0001});
    t.flag(Block::PositionFilter,
           {"static-filter", Tr::tr("Static filter (packet 71)"),
            Tr::tr("An SVeeSix has only this switch for steadying the position.")},
           at(&All::positionFilter, &PositionFilter::staticControl), PositionFilter::StaticOff,
           PositionFilter().staticControl);

    t.heading({SettingPage::Corrections, Tr::tr("Differential GPS")});
    t.choice(Block::Dgps,
             {DgpsName, Tr::tr("Use corrections"),
              Tr::tr("Whether fixes use differential corrections, or even need them.")},
             at(&All::dgps, &DgpsMode::mode),
             {{DgpsAutomatic, "automatic", Tr::tr("when available")},
              {DgpsAutomaticOn, "automatic", {}},
              {DgpsOff, "off", Tr::tr("never")},
              {DgpsOnly, "required", Tr::tr("required")}});
    t.integer(Block::DgpsAge,
              {"dgps-timeout", Tr::tr("Maximum age of corrections"),
               Tr::tr("Older corrections are not used.")},
              at(&All::dgpsAge, &CorrectionAge::age), {2, 90}, " s");
}

void addTaip(Builder &t)
{
    const auto taipFlag = [](std::size_t i) {
        return [i](All &all) -> bool & { return all.taip.flags.at(i); };
    };
    t.heading({SettingPage::Taip, Tr::tr("TAIP")});
    t.choice(Block::Taip,
             {"taip-message", Tr::tr("Scheduled message"),
              Tr::tr("What a port that is set to TAIP sends automatically.")},
             at(&All::taip, &TaipValues::sentence),
             {{0, "al", Tr::tr("altitude")},
              {2, "cp", Tr::tr("compact position")},
              {6, "id", Tr::tr("vehicle id")},
              {8, "ln", Tr::tr("long navigation")},
              {11, "pv", Tr::tr("position and velocity")},
              {14, "st", Tr::tr("status")},
              {15, "tm", Tr::tr("time")},
              {16, "vr", Tr::tr("version")}});
    t.integer(
        Block::Taip,
        {"taip-interval", Tr::tr("Interval"), Tr::tr("How often the scheduled message is sent.")},
        at(&All::taip, &TaipValues::interval), {0, 3599}, " s");
    t.integer(Block::Taip,
              {"taip-offset", Tr::tr("Offset from the hour"),
               Tr::tr("When in each hour the first message is sent.")},
              at(&All::taip, &TaipValues::offset), {0, 3599}, " s");
    t.add(Block::Taip,
          {"taip-id", Tr::tr("Vehicle id"), Tr::tr("Four characters that name this receiver.")},
          {{}, Builder::Kind::Text, {}, {{4, 4}}}, vehicleIdField());
    t.flag(Block::Taip,
           {"taip-send-id", Tr::tr("Add the vehicle id"), Tr::tr("Each message carries the id.")},
           taipFlag(TaipValues::AddsId));
    t.flag(Block::Taip,
           {"taip-checksum", Tr::tr("Add a checksum"), Tr::tr("Each message carries a checksum.")},
           taipFlag(TaipValues::AddsChecksum));
    t.flag(Block::Taip,
           {"taip-echo", Tr::tr("Echo commands"),
            Tr::tr("Commands that set something are sent back.")},
           taipFlag(TaipValues::Echoes));
    t.flag(Block::Taip,
           {"taip-reports", Tr::tr("Send scheduled messages"),
            Tr::tr("Without it, messages come only when asked for.")},
           taipFlag(TaipValues::Reports));
    t.flag(Block::Taip,
           {"taip-line-ends", Tr::tr("End messages with a new line"),
            Tr::tr("Each message is followed by CR and LF.")},
           taipFlag(TaipValues::AddsLineEnd));
}

TsipTable buildTable()
{
    Builder builder;
    for (const auto add :
         {addMasksAndDatum, addPorts, addOutput, addNavigation, addTaip, addTimingRows})
        add(builder);
    std::vector<TsipTable::Entry> packets = settingPackets();
    std::ranges::move(timingPackets(), std::back_inserter(packets));
    return builder.finish(std::move(packets), [](const Packet &packet, All &all) {
        return all.take(packet, all.portInUse);
    });
}

} // namespace

} // namespace Description

const TsipTable &settingTable()
{
    static const TsipTable table = Description::buildTable();
    return table;
}

std::vector<SettingInfo> settingInfos()
{
    return settingTable().infos();
}

void publish(Configuration &configuration, Block block, Settings &settings)
{
    settingTable().publish(configuration, settings,
                           [block](const TsipTable::Row &row) { return row.packet == block; });
    // Models that have no use for a field may report anything in it.
    for (const TsipTable::Row &row : settingTable().rows) {
        const SettingValue *value = row.packet == block ? settings.find(row.info.name) : nullptr;
        if (value != nullptr && row.info.whyNotAllowed(*value))
            settings.remove(row.info.name);
    }
}

} // namespace Binnacle::Tsip
