#include "core/protocols/trimble4000/trimble4000settingtable.h"

#include "core/base/tr.h"
#include "core/geodesy/datum.h"
#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/settingparts.h"
#include "core/wire/codec.h"

namespace Binnacle::Trimble4000 {

Wording worded(const QString &name, const QString &title, const QString &explanation)
{
    return {name, title, Tr::tr("%1.").arg(explanation)};
}

QString withItsGroup(const QString &text)
{
    return Tr::tr("%1; its group is sent as a whole").arg(text);
}

namespace {

using In = SettingPacket;

// No report gives the others.
const QStringList &readableSettings()
{
    using namespace OwnSetting;
    static const QStringList names{SettingName::ElevationMask,
                                   SettingName::PdopMask,
                                   EpochInterval,
                                   ReferenceLatitude,
                                   ReferenceLongitude,
                                   ReferenceHeight,
                                   UserDatum,
                                   SettingName::Datum,
                                   Zone,
                                   Pulse,
                                   EventMarker,
                                   SettingName::Satellites,
                                   OwnSetting::AntennaType,
                                   AntennaSerial,
                                   SettingName::Baud,
                                   SettingName::Framing};
    return names;
}

void addPositioning(Builder &t)
{
    const auto positioning = [](auto part) { return Fields::at(&Controls::positioning, part); };
    const auto words = [](const QString &name, const QString &title, const QString &text) {
        return worded(name, title,
                      Tr::tr("%1; the settings in its command that cannot be read are sent too, as "
                             "last sent or else at their factory values")
                          .arg(text));
    };
    t.heading({SettingPage::Masks, Tr::tr("Outside a survey")});
    t.integer(In::Positioning,
              words(SettingName::ElevationMask, Tr::tr("Elevation mask"),
                    Tr::tr("Lower satellites are not used")),
              positioning(&SetPositioning::elevationMask), ElevationMaskField.range, "°");
    t.add(In::Positioning,
          words(SettingName::PdopMask, Tr::tr("PDOP mask"), Tr::tr("Poorer geometry gives no fix")),
          {.name = {}, .ranges = {{0, 25.4}}, .choices = {OpenPdopMask}, .tolerance = 0.051},
          {[](Controls &c) { return pdopMaskOf(c.positioning.pdopMask); },
           [](Controls &c, const SettingValue &value) {
               c.positioning.pdopMask = std::min(std::get<double>(value), HighestPdopCode);
           }});

    t.heading({SettingPage::Navigation, Tr::tr("Positions outside a survey")});
    t.number(In::Positioning,
             words(OwnSetting::EpochInterval, Tr::tr("Epoch interval"),
                   Tr::tr("Measurements and outputs follow this interval")),
             positioning(&SetPositioning::epochInterval), EpochIntervalField.range, " s",
             {1, 0.051});
    t.choice(In::Positioning,
             words("fix-mode", Tr::tr("Fix mode"), Tr::tr("A 2D fix holds the height")),
             positioning(&SetPositioning::positionMode),
             {{PositionMode::Automatic, "auto", Tr::tr("3D, or else 2D")},
              {PositionMode::ThreeDOnly, "3d", Tr::tr("3D only")},
              {PositionMode::TwoDOnly, "2d", Tr::tr("2D only")}});
    t.flag(In::Positioning,
           words("use-held-altitude", Tr::tr("Use the held altitude in 2D"),
                 Tr::tr("Otherwise a 2D fix keeps the last height computed")),
           positioning(&SetPositioning::usesFixedHeight));
    t.number(In::Positioning,
             words("held-altitude", Tr::tr("Held altitude"),
                   Tr::tr("The height above the WGS 84 ellipsoid for 2D fixes")),
             positioning(&SetPositioning::fixedHeight), heightField().range, " m", {});
    t.flag(In::Positioning,
           words("sea-level-heights", Tr::tr("Give heights above sea level"),
                 Tr::tr("The receiver applies its geoid model, but Binnacle still takes "
                        "its heights as ellipsoidal")),
           positioning(&SetPositioning::givesMslHeights));
    t.flag(In::Positioning,
           words("range-smoothing", Tr::tr("Smooth pseudoranges"),
                 Tr::tr("Smoothed ranges give steadier positions")),
           positioning(&SetPositioning::smoothsRanges));
    t.flag(In::Positioning,
           words("equal-weights", Tr::tr("Unweighted solution"),
                 Tr::tr("This turns the weighted solution off")),
           positioning(&SetPositioning::isUnweighted));
}

void addReference(Builder &t)
{
    const auto station = [](auto part) { return Fields::at(&Controls::reference, part); };
    t.heading({SettingPage::Navigation, Tr::tr("Reference position")});
    t.number(In::Reference,
             worded(OwnSetting::ReferenceLatitude, Tr::tr("Latitude"),
                    Tr::tr("Where the antenna stands, in WGS 84; leave all three at 0 unless "
                           "the place is known to 100 km")),
             station(&StationEntry::latitude), {-90, 90}, "°", {{}, 1e-9});
    t.number(In::Reference,
             worded(OwnSetting::ReferenceLongitude, Tr::tr("Longitude"),
                    Tr::tr("In WGS 84, with east positive")),
             station(&StationEntry::longitude), {-180, 180}, "°", {{}, 1e-9});
    t.number(
        In::Reference,
        worded(OwnSetting::ReferenceHeight, Tr::tr("Height"), Tr::tr("Above the WGS 84 ellipsoid")),
        station(&StationEntry::height), heightField().range, " m", {{}, 1e-4});
}

void addDatums(Builder &t)
{
    t.heading({SettingPage::Datum, Tr::tr("Local coordinates")});
    t.add(In::UserDatum,
          worded(OwnSetting::UserDatum, Tr::tr("User-defined datum"),
                 Tr::tr("It is the last in the receiver's list; a test point finds the receiver's "
                        "sign convention before it is sent")),
          {.name = {},
           .kind = SettingInfo::Kind::DatumDefinition,
           .factoryValue = DatumParameters().toText(),
           .takesRotations = true});
    t.integer(In::DatumAndZone,
              worded(SettingName::Datum, Tr::tr("Datum"),
                     Tr::tr("The datum of the receiver's screen and its local coordinates output")),
              &Controls::datum, {0, HighestLocalIndex});
    t.integer(In::DatumAndZone,
              worded(OwnSetting::Zone, Tr::tr("Map zone"),
                     Tr::tr("The receiver's number for the grid of its local coordinates, or 0 "
                            "for none")),
              &Controls::zone, {0, HighestLocalIndex});
}

void addTracking(Builder &t)
{
    t.heading({SettingPage::Satellites, Tr::tr("Satellites")});
    t.satellites(In::Satellites,
                 worded(SettingName::Satellites, Tr::tr("Satellites to use"),
                        Tr::tr("The others are not used for anything")),
                 [](Controls &c) -> quint32 & {
                     return c.satellites ? *c.satellites : c.satellites.emplace(~0U);
                 });

    t.heading({SettingPage::Satellites, Tr::tr("Signals")});
    t.choice(In::Tracking,
             worded("l1-tracking", Tr::tr("Code on L1"),
                    withItsGroup(Tr::tr("What the receiver tracks on L1"))),
             Fields::at(&Controls::tracking, &SetTracking::hasL1PCode),
             {{false, "ca", Tr::tr("C/A code")}, {true, "p", Tr::tr("P code")}});
    t.add(In::Tracking,
          worded("l2-tracking", Tr::tr("Code on L2"),
                 withItsGroup(Tr::tr("What the receiver tracks on L2"))),
          {.name = {},
           .kind = SettingInfo::Kind::Choice,
           .choices = {"encrypted", "p", "off"},
           .choiceTitles = {Tr::tr("Encrypted code"), Tr::tr("P code"), Tr::tr("Off")},
           .factoryValue = "encrypted"},
          {.set = [](Controls &c, const SettingValue &value) {
              c.tracking.isL2Active = settingToText(value) != u"off";
              c.tracking.isL2Encrypted = settingToText(value) == u"encrypted";
          }});
}

void addAntenna(Builder &t)
{
    const auto asText = [](const QByteArray &bytes) {
        return QString::fromLatin1(bytes).trimmed();
    };
    SettingInfo types{{}, SettingInfo::Kind::Choice};
    for (const AntennaType &type : AntennaTypes) {
        types.choices.emplace_back(
            QString::fromLatin1(type.code.data(), std::ssize(type.code)).toLower());
        types.choiceTitles << QString::fromLatin1(type.title);
    }
    const QString about =
        Tr::tr("It is noted in the survey's file, and may be refused when no survey is logging");
    t.heading({SettingPage::Hardware, Tr::tr("Antenna")});
    t.add(In::Antenna, worded(OwnSetting::AntennaType, Tr::tr("Antenna type"), about), types,
          {[=](Controls &c) { return asText(c.antenna.type).toLower(); },
           [](Controls &c, const SettingValue &value) {
               c.antenna.type = settingToText(value).toUpper().toLatin1();
           }});
    t.text(In::Antenna, worded(OwnSetting::AntennaSerial, Tr::tr("Antenna serial number"), about),
           Fields::at(&Controls::antenna, &SetAntenna::serial), {0, 8})
        .field.get = [=](Controls &c) { return asText(c.antenna.serial); };
}

CommandList switchSatellites(const CollectorTable::Change &change)
{
    const quint32 wanted = change.wanted.satellites.value_or(0);
    const quint32 present =
        change.reported ? change.reported->satellites.value_or(~wanted) : ~wanted;
    CommandList commands;
    for (int prn = 1; prn <= 32; ++prn) {
        const quint32 bit = SvFlags::bitOf(prn);
        if (((present ^ wanted) & bit) != 0)
            commands.push_back(
                anyMessage(GetSvData{(wanted & bit) != 0 ? SvData::Enable : SvData::Disable, prn}));
    }
    return commands;
}

// A zone brings its own datum, so it goes last; but "no zone" must not undo the datum.
CommandList selectDatumAndZone(const CollectorTable::Change &change)
{
    const Controls &wanted = change.wanted;
    CommandList commands;
    if (change.settings.contains(SettingName::Datum))
        commands.push_back(anyMessage(SetLocal{false, Local::Datum, wanted.datum}));
    if (change.settings.contains(OwnSetting::Zone))
        commands.insert(wanted.zone == 0 ? commands.begin() : commands.end(),
                        anyMessage(SetLocal{false, Local::Zone, wanted.zone}));
    return commands;
}

SetTableEntry referenceCommand(const CollectorTable::Change &change)
{
    return {.table = Table::Station, .station = change.wanted.reference};
}

// The driver asks for the options before every reading, so those need no query here.
Entries allPackets()
{
    Entries all{
        {In::Positioning, {}, commandFrom(&Controls::positioning)},
        {In::Reference, *encode(GetTableEntry{Table::Station, ReferenceStation}),
         oneCommand(referenceCommand)},
        {In::UserDatum, *encode(GetLocal{})},
        {In::DatumAndZone, *encode(GetLocal{}), selectDatumAndZone},
        {In::Satellites, *encode(GetSvData{}), switchSatellites},
        {In::Tracking, {}, commandFrom(&Controls::tracking)},
        {In::Antenna, {}, commandFrom(&Controls::antenna)},
    };
    for (const Entries &part : {rtcmPackets(), outputPackets(), portPackets()})
        all.insert(all.end(), part.begin(), part.end());
    return all;
}

std::vector<In> takeReport(const Packet &packet, Controls &controls)
{
    controls.noticeReport(packet);
    if (packet.as<Options>() != nullptr)
        return {In::Positioning, In::Pulse, In::EventMarker};
    if (packet.as<SerialInfo>() != nullptr)
        return {In::Antenna};
    if (const auto *entry = packet.as<TableEntry>(); entry != nullptr && isReference(*entry))
        return {In::Reference};
    if (const auto *data = packet.as<SvDataReport>();
        data != nullptr && data->kind == SvData::Flags)
        return {In::Satellites};
    if (const auto *local = packet.as<LocalReport>();
        local != nullptr && local->kind == Local::Summary)
        return {In::DatumAndZone};
    return {};
}

} // namespace

const CollectorTable &settingTable()
{
    static const CollectorTable table = [] {
        Builder builder;
        for (const auto add : {addPositioning, addReference, addDatums, addRtcm, addOutputs,
                               addTracking, addAntenna, addPorts})
            add(builder);
        CollectorTable built = builder.finish(allPackets(), takeReport);
        for (CollectorTable::Row &row : built.rows)
            row.info.canBeRead = readableSettings().contains(row.info.name);
        return built;
    }();
    return table;
}

std::vector<SettingInfo> settingInfos()
{
    return settingTable().infos();
}

void reportSettings(const Packet &packet, const Identity &identity, Settings &settings)
{
    const auto *options = packet.as<Options>();
    const auto *serial = packet.as<SerialInfo>();
    settingTable().report(packet, settings, [&](const CollectorTable::Row &row) {
        const QString &name = row.info.name;
        if (name == SettingName::PdopMask)
            return hasNavVersion(identity, 600);
        // 0 means that the option is not installed.
        if (options != nullptr && row.packet != In::Positioning)
            return (row.packet == In::Pulse ? options->pulsePerSecond : options->eventMarker) != 0;
        return serial == nullptr || name != OwnSetting::AntennaSerial
               || !serial->hasLongAntennaSerial;
    });
}

} // namespace Binnacle::Trimble4000
