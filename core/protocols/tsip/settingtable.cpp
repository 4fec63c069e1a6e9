#include "core/base/tr.h"
#include "core/protocols/tsip/settingrows.h"

namespace Binnacle::Tsip {

namespace Rows {

namespace {

using All = Configuration;

struct Table
{
    std::vector<SettingRow> rows;
    SettingPage page = SettingPage::Masks;
    QString group;

    void begin(SettingPage newPage, const QString &newGroup)
    {
        page = newPage;
        group = newGroup;
    }
    void add(const QString &name, const QString &title, const QString &explanation, SettingRow row)
    {
        All factory;
        row.info.name = name;
        row.info.page = page;
        row.info.group = group;
        row.info.title = title;
        row.info.explanation = explanation;
        row.info.factoryValue = row.get(factory).value_or(row.info.factoryValue);
        rows.push_back(std::move(row));
    }
};

SettingRow with(SettingRow row, const SettingValue &value, const QString &title)
{
    row.info.choices.push_back(value);
    row.info.choiceTitles << title;
    return row;
}

SettingRow ioFlag(bool IoOptions::*member)
{
    return flag(Block::Io, at(&All::io, member));
}

SettingRow heightChoice(bool IoOptions::*member)
{
    return choice(Block::Io, at(&All::io, member),
                  {{0, "ellipsoid", Tr::tr("ellipsoid")}, {1, "sea-level", Tr::tr("sea level")}});
}

SettingRow heldAltitude()
{
    const SettingRow row{
        {.name = {}, .unit = " m", .ranges = {{-1000, 18000}}, .tolerance = 0.01},
        Block::Altitude,
        [](All &all) {
            return all.altitude ? Value(std::round(*all.altitude * 100) / 100) : Value("last");
        },
        [](All &all, const SettingValue &value) {
            const double *height = std::get_if<double>(&value);
            all.altitude = height != nullptr ? std::optional(*height) : std::nullopt;
        }};
    return with(row, "last", Tr::tr("that of the last 3D fix"));
}

SettingRow userDatum()
{
    return {{.name = {},
             .kind = Kind::DatumDefinition,
             .tolerance = 0.01,
             .factoryValue = DatumParameters().toText()},
            Block::Datum,
            [](All &all) {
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

SettingRow measurementRate()
{
    const SettingRow row{
        {.name = {}, .kind = Kind::Integer, .unit = " s", .ranges = {{1, 255}}},
        Block::Measurements,
        [](All &all) -> Value {
            return all.measurements.isOn != 0 ? all.measurements.interval : 0.;
        },
        [](All &all, const SettingValue &value) {
            const int seconds = static_cast<int>(std::get<double>(value));
            all.measurements = {seconds > 0, seconds > 0 ? seconds : all.measurements.interval};
        }};
    return with(row, 0., Tr::tr("off"));
}

SettingRow filterGain()
{
    SettingRow row = number(Block::PositionFilter,
                            at(&All::positionFilter, &PositionFilter::dynamicGain), {0.001, 1});
    row.info.tolerance = 0.0001;
    row.get = [](All &all) -> Value {
        return std::round(all.positionFilter.dynamicGain * 1e4) / 1e4;
    };
    return row;
}

SettingRow clockSatellite()
{
    SettingRow row =
        number(Block::ClockSatellite, [](All &all) -> int & { return all.clockSatellite; },
               {1, GpsSatellites});
    row.info.canBeRead = false;
    return with(row, 0., Tr::tr("the highest"));
}

SettingRow superpacketRate(Block block, AutomaticReport All::*report)
{
    SettingRow row = number(block, at(report, &AutomaticReport::isOn), {1, 1}, " s");
    row.info.canBeRead = false;
    return with(row, 0., Tr::tr("off"));
}

void addMasksAndDatum(Table &t)
{
    const auto mask = [](double Masks::*member, Range range, const QString &unit = {}) {
        return number(Block::Masks, at(&All::navigation, member), range, unit);
    };
    t.begin(SettingPage::Masks, Tr::tr("Masks"));
    t.add(SettingName::ElevationMask, Tr::tr("Elevation mask"),
          Tr::tr("Satellites below this angle are not used."),
          mask(&Masks::elevation, Masks::Elevations, "°"));
    t.add(SettingName::SignalMask, Tr::tr("Signal mask"),
          Tr::tr("Weaker satellites are not used; an SVeeEight takes 0 to 25 amplitude units."),
          mask(&Masks::level, {0, 55}));
    t.rows.back().info.isInLevelUnit = true;
    t.add(SettingName::PdopMask, Tr::tr("Highest PDOP for a fix"),
          Tr::tr("With worse geometry there is no fix."), mask(&Masks::dop, Masks::Dops));
    t.add(SettingName::PdopSwitch, Tr::tr("Highest PDOP for a 3D fix"),
          Tr::tr("With worse geometry the automatic mode gives a 2D fix."),
          mask(&Masks::dopSwitch, Masks::Dops));

    t.begin(SettingPage::Satellites, Tr::tr("Satellites"));
    t.add(SettingName::Satellites, Tr::tr("Satellites that may be used"),
          Tr::tr("The others are left out until the next reset or power-off."),
          satellites(Block::Enabled, &All::enabled));
    t.add("ignore-health", Tr::tr("Satellites to use even if unhealthy"),
          Tr::tr("Their health is ignored until the next reset or power-off."),
          satellites(Block::HealthIgnored, &All::healthIgnored));

    t.begin(SettingPage::Datum, Tr::tr("Datum"));
    t.add(SettingName::Datum, Tr::tr("Map datum"),
          Tr::tr("Latitude, longitude and UTM reports are given in this datum."),
          with(number(Block::Datum, at(&All::datum, &DatumValues::index), DatumValues::Indices),
               double{DatumReport::Custom}, Tr::tr("user-defined")));
    t.add(UserDatumName, Tr::tr("User-defined datum"),
          Tr::tr("Setting it also selects it, and it can be read only while it is selected."),
          userDatum());
}

void addPorts(Table &t)
{
    const std::vector<Option> outputs{{1, "binary", "TSIP"},
                                      {2, "nmea", "NMEA"},
                                      {3, "binary-nmea", Tr::tr("TSIP and NMEA")},
                                      {4, "taip", "TAIP"},
                                      {0, "off", Tr::tr("nothing")}};
    const std::vector<Option> inputs{{1, "binary", "TSIP"},
                                     {2, "rtcm", "RTCM"},
                                     {3, "binary-rtcm", Tr::tr("TSIP and RTCM")},
                                     {4, "taip", "TAIP"},
                                     {0, "off", Tr::tr("nothing")}};
    for (const bool isInUse : {true, false}) {
        const QString prefix = isInUse ? "" : "aux-";
        const auto port = isInUse ? &All::port : &All::otherPort;
        const Block line = isInUse ? Block::Line : Block::OtherPort;
        const Block spoken = isInUse ? Block::Protocols : Block::OtherPort;
        t.begin(SettingPage::Ports, isInUse ? Tr::tr("Port in use") : Tr::tr("Other port"));
        t.add(prefix + SettingName::Baud, Tr::tr("Speed"),
              Tr::tr("The port's speed in both directions."),
              linePart(line, port, SettingName::Baud));
        t.add(prefix + SettingName::Framing, Tr::tr("Framing"),
              Tr::tr("The port's data bits, parity and stop bits."),
              linePart(line, port, SettingName::Framing));
        t.add(prefix + SettingName::Output, Tr::tr("Sends"),
              Tr::tr("What the port sends; settings can be read only where it sends TSIP."),
              protocols(spoken, port,
                        {&PortValues::sendsTsip, &PortValues::sendsNmea, &PortValues::sendsTaip},
                        outputs));
        t.add(prefix + InputName, Tr::tr("Accepts"),
              Tr::tr("What the port accepts; only one port at a time may take RTCM."),
              protocols(spoken, port,
                        {&PortValues::takesTsip, &PortValues::takesRtcm, &PortValues::takesTaip},
                        inputs));
    }
}

void addOutput(Table &t)
{
    t.begin(SettingPage::Output, Tr::tr("TSIP reports"));
    t.add("position-output", Tr::tr("Latitude, longitude and height"),
          Tr::tr("Sends 4A or 84 with each fix."), ioFlag(&IoOptions::sendsLla));
    t.add("ecef-position-output", Tr::tr("Earth-fixed position"),
          Tr::tr("Sends 42 or 83 with each fix."), ioFlag(&IoOptions::sendsXyz));
    t.add("velocity-output", Tr::tr("Velocity east, north and up"),
          Tr::tr("Sends 56 with each fix."), ioFlag(&IoOptions::sendsEnuVelocity));
    t.add("ecef-velocity-output", Tr::tr("Earth-fixed velocity"), Tr::tr("Sends 43 with each fix."),
          ioFlag(&IoOptions::sendsXyzVelocity));
    t.add("raw-output", Tr::tr("Raw measurements"),
          Tr::tr("Sends 5A for each satellite as it is measured."), ioFlag(&IoOptions::sendsRaw));
    t.add("rate-6f", Tr::tr("Synchronised measurements"),
          Tr::tr("How often the ranges and phases of all satellites are sent."), measurementRate());
    t.add("superpackets", Tr::tr("Superpackets"),
          Tr::tr("Lets the UTM, full and compact fixes be sent."),
          ioFlag(&IoOptions::sendsSuperpackets));
    t.add("utm-output", Tr::tr("UTM position"),
          Tr::tr("Sends 8F-17 or 8F-18 with each fix while superpackets are on."),
          flag(Block::Utm, at(&All::utm, &UtmOutput::state), 'D', 'E'));
    t.add("rate-8f-20", Tr::tr("Full fix"),
          Tr::tr("Sends the fix and its satellites in one packet while superpackets are on."),
          superpacketRate(Block::ExtendedFix, &All::extendedFix));
    t.add("rate-8f-23", Tr::tr("Compact fix"),
          Tr::tr("Sends the fix in one short packet while superpackets are on."),
          superpacketRate(Block::CompactFix, &All::compactFix));

    t.begin(SettingPage::Output, Tr::tr("Form of the reports"));
    t.add("double-precision", Tr::tr("Double precision"),
          Tr::tr("Without it, positions come in steps of up to two metres."),
          ioFlag(&IoOptions::isDouble));
    t.add("height-reference", Tr::tr("Heights are above"),
          Tr::tr("What reported heights are measured from."),
          heightChoice(&IoOptions::isOutputMsl));
    t.add("time-scale", Tr::tr("Time of a fix"),
          Tr::tr("The time scale of position and velocity reports."),
          choice(Block::Io, at(&All::io, &IoOptions::isUtc),
                 {{0, "gps", Tr::tr("GPS time")}, {1, "utc", "UTC"}}));
    t.add("signal-unit", Tr::tr("Unit of signal levels"),
          Tr::tr("The unit in which signal levels are reported."),
          choice(Block::Io, at(&All::io, &IoOptions::isDbHz),
                 {{0, "amu", Tr::tr("amplitude units")}, {1, "db-hz", "dB-Hz"}}));
    t.add("smoothed-ranges", Tr::tr("Smoothed raw measurements"),
          Tr::tr("Filters the pseudoranges in 5A."), ioFlag(&IoOptions::isRawFiltered));

    t.begin(SettingPage::Output, Tr::tr("NMEA sentences"));
    t.add("nmea-interval", Tr::tr("Interval"),
          Tr::tr("All chosen sentences share this one interval."),
          number(Block::Nmea, at(&All::nmea, &NmeaSchedule::interval), {1, 255}, " s"));
    const std::array titles{Tr::tr("Date and time"),
                            Tr::tr("Fix"),
                            Tr::tr("Position"),
                            Tr::tr("Course and speed"),
                            Tr::tr("Satellites used"),
                            Tr::tr("Satellites in view"),
                            Tr::tr("Position, motion and date")};
    for (std::size_t i = 0; i < titles.size(); ++i) {
        const QString id = NmeaSchedule::Sentences.at(i).name;
        t.add("nmea-" + id, QStringLiteral("%1 (%2)").arg(titles.at(i), id.toUpper()),
              Tr::tr("Sends %1 on a port that is set to NMEA.").arg(id.toUpper()),
              flag(Block::Nmea, [i](All &all) -> bool & { return all.nmea.isOn.at(i); }));
    }
}

void addNavigation(Table &t)
{
    t.begin(SettingPage::Navigation, Tr::tr("Fixes"));
    t.add(FixModeName, Tr::tr("Kind of fix"),
          Tr::tr("Which fixes are made; only timing receivers have the clock modes."),
          choice(Block::FixMode, at(&All::navigation, &NavigationValues::mode),
                 {{Automatic, "automatic", Tr::tr("3D, else 2D")},
                  {Horizontal, "2d", Tr::tr("2D only")},
                  {FullPosition, "3d", Tr::tr("3D only")},
                  {OneSatellite, "one-satellite", Tr::tr("clock, from one satellite")},
                  {ClockOnly, "clock", Tr::tr("clock, from all satellites")}}));
    t.add("dynamics", Tr::tr("Kind of motion"),
          Tr::tr("Suits the search for satellites to the expected motion."),
          choice(Block::Masks, at(&All::navigation, &Masks::dynamics),
                 {{1, "land", Tr::tr("land")},
                  {2, "sea", Tr::tr("sea")},
                  {3, "air", Tr::tr("air")},
                  {4, "stationary", Tr::tr("stationary")}}));
    t.add("held-altitude", Tr::tr("Altitude for 2D fixes"),
          Tr::tr("The height that is assumed when only 2D fixes are made."), heldAltitude());
    t.add("held-altitude-reference", Tr::tr("That altitude is above"),
          Tr::tr("What the altitude for 2D fixes is measured from."),
          heightChoice(&IoOptions::isInputMsl));
    t.add("overdetermined", Tr::tr("Use more than four satellites"),
          Tr::tr("An SVeeSix uses the highest six instead of the best four."),
          flag(Block::Solution, at(&All::solution, &SolutionMode::isOverdetermined)));

    t.add("clock-satellite", Tr::tr("Satellite for a one-satellite clock"),
          Tr::tr("The PRN that gives the time in that kind of fix."), clockSatellite());

    t.begin(SettingPage::Navigation, Tr::tr("Filters"));
    t.add("track-smoothing", Tr::tr("Smooth the track"),
          Tr::tr("Softens the jumps when the satellites in use change."),
          flag(Block::Filters, at(&All::filters, &Filters::positionVelocity)));
    t.add("position-pinning", Tr::tr("Steady the position at rest"),
          Tr::tr("Hides very slow motion, so turn it off for walking or drifting."),
          flag(Block::Filters, at(&All::filters, &Filters::stationary)));
    t.add("altitude-smoothing", Tr::tr("Smooth the altitude"),
          Tr::tr("Averages the altitude over a few seconds."),
          flag(Block::Filters, at(&All::filters, &Filters::altitude)));
    t.add(
        "altitude-smoothing-fixes", Tr::tr("Fixes in the altitude's average"),
        Tr::tr("1 turns the average off; a receiver's own default depends on the kind of motion."),
        number(Block::AltitudeFilter, at(&All::altitudeFilter, &AltitudeFilter::constant),
               {1, 1e4}));

    t.add("filter-gain", Tr::tr("Gain of the track's filter"),
          Tr::tr("The smaller, the smoother the track; 1 turns that filter off."), filterGain());
    t.add("static-filter", Tr::tr("Filter at rest, by the older packet"),
          Tr::tr("An SVeeSix has only this switch for steadying the position."),
          flag(Block::PositionFilter, at(&All::positionFilter, &PositionFilter::staticControl),
               PositionFilter::StaticOff, PositionFilter().staticControl));

    t.begin(SettingPage::Corrections, Tr::tr("Differential GPS"));
    t.add(DgpsName, Tr::tr("Use corrections"),
          Tr::tr("Whether fixes use differential corrections, or even need them."),
          choice(Block::Dgps, at(&All::dgps, &DgpsMode::mode),
                 {{DgpsAutomatic, "automatic", Tr::tr("when there are any")},
                  {DgpsAutomaticOn, "automatic", {}},
                  {DgpsOff, "off", Tr::tr("never")},
                  {DgpsOnly, "required", Tr::tr("no fix without them")}}));
    t.add("dgps-timeout", Tr::tr("Greatest age of corrections"),
          Tr::tr("Older corrections are not used."),
          number(Block::DgpsAge, at(&All::dgpsAge, &CorrectionAge::age), {2, 90}, " s"));
}

void addTaip(Table &t)
{
    const auto taipFlag = [](std::size_t i) {
        return flag(Block::Taip, [i](All &all) -> bool & { return all.taip.flags.at(i); });
    };
    t.begin(SettingPage::Taip, Tr::tr("TAIP"));
    t.add("taip-message", Tr::tr("Regular message"),
          Tr::tr("What a port that is set to TAIP sends unasked."),
          choice(Block::Taip, at(&All::taip, &TaipValues::sentence),
                 {{0, "al", Tr::tr("altitude")},
                  {2, "cp", Tr::tr("compact position")},
                  {6, "id", Tr::tr("vehicle id")},
                  {8, "ln", Tr::tr("long navigation")},
                  {11, "pv", Tr::tr("position and velocity")},
                  {14, "st", Tr::tr("status")},
                  {15, "tm", Tr::tr("time")},
                  {16, "vr", Tr::tr("version")}}));
    t.add("taip-interval", Tr::tr("Interval"), Tr::tr("How often the regular message is sent."),
          number(Block::Taip, at(&All::taip, &TaipValues::interval), {0, 3599}, " s"));
    t.add("taip-offset", Tr::tr("Offset from the hour"),
          Tr::tr("When in each hour the first message is sent."),
          number(Block::Taip, at(&All::taip, &TaipValues::offset), {0, 3599}, " s"));
    t.add("taip-id", Tr::tr("Vehicle id"), Tr::tr("Four characters that name this receiver."),
          {{.name = {}, .kind = Kind::Text, .ranges = {{4, 4}}},
           Block::Taip,
           [](All &all) -> Value { return QString::fromLatin1(all.taip.vehicle).leftJustified(4); },
           [](All &all, const SettingValue &value) {
               all.taip.vehicle = std::get<QString>(value).toLatin1();
           }});
    t.add("taip-send-id", Tr::tr("Add the vehicle id"), Tr::tr("Each message carries the id."),
          taipFlag(TaipValues::AddsId));
    t.add("taip-checksum", Tr::tr("Add a checksum"), Tr::tr("Each message carries a checksum."),
          taipFlag(TaipValues::AddsChecksum));
    t.add("taip-echo", Tr::tr("Echo commands"),
          Tr::tr("Commands that set something are sent back."), taipFlag(TaipValues::Echoes));
    t.add("taip-reports", Tr::tr("Send scheduled messages"),
          Tr::tr("Without it, messages come only when asked for."), taipFlag(TaipValues::Reports));
    t.add("taip-line-ends", Tr::tr("End messages with a new line"),
          Tr::tr("Each message is followed by CR and LF."), taipFlag(TaipValues::AddsLineEnd));
}

} // namespace

} // namespace Rows

const std::vector<SettingRow> &settingRows()
{
    static const std::vector<SettingRow> rows = [] {
        Rows::Table table;
        Rows::addMasksAndDatum(table);
        Rows::addPorts(table);
        Rows::addOutput(table);
        Rows::addNavigation(table);
        Rows::addTaip(table);
        return table.rows;
    }();
    return rows;
}

} // namespace Binnacle::Tsip
