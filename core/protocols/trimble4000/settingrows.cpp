#include "core/protocols/trimble4000/settingrows.h"

#include "core/base/tr.h"
#include "core/geodesy/datum.h"
#include "core/wire/codec.h"

namespace Binnacle::Trimble4000 {

void RowList::heading(SettingPage page, const QString &group, SettingRow::Commands commands,
                      SettingRow::Source source)
{
    m_pattern = {{.name = {}, .page = page, .group = group}, {}, std::move(commands), source};
}

SettingRow &RowList::add(SettingInfo info, const QString &title, const QString &explanation,
                         const SettingValue &factoryValue, SettingRow::Put put, bool isRead)
{
    info.page = m_pattern.info.page;
    info.group = m_pattern.info.group;
    info.title = title;
    info.explanation = Tr::tr("%1.").arg(explanation);
    info.factoryValue = factoryValue;
    info.canBeRead = isRead;
    return rows.emplace_back(
        SettingRow{std::move(info), std::move(put), m_pattern.commands, m_pattern.source});
}

SettingInfo RowList::choice(const QString &name, const Choices &choices)
{
    SettingInfo info{name, SettingInfo::Kind::Choice};
    for (const auto &[value, title] : choices) {
        info.choices.push_back(value);
        info.choiceTitles << title;
    }
    return info;
}

SettingInfo RowList::number(const QString &name, Range range, const QString &unit, double tolerance)
{
    return {.name = name, .unit = unit, .ranges = {range}, .tolerance = tolerance};
}

SettingInfo RowList::integer(const QString &name, Range range, const QString &unit)
{
    return {name, SettingInfo::Kind::Integer, unit, {range}};
}

QString withItsGroup(const QString &text)
{
    return Tr::tr("%1; its group is sent as a whole").arg(text);
}

namespace {

using RowSource = SettingRow::Source;

QString withCompanions(const QString &text)
{
    return Tr::tr("%1; the settings in its command that cannot be read go along as last sent, or "
                  "else at their factory values")
        .arg(text);
}

void addPositioningRows(RowList &list)
{
    const auto idle = [](auto part) { return into(&Controls::positioning, part); };
    list.heading(SettingPage::Masks, Tr::tr("Outside a survey"), sends(&Controls::positioning));
    list.add(RowList::integer(SettingName::ElevationMask, ElevationMaskField.range, "°"),
             Tr::tr("Elevation mask"), withCompanions(Tr::tr("Lower satellites are not used")), 10.,
             idle(&SetPositioning::elevationMask), true);
    SettingInfo pdop = RowList::number(SettingName::PdopMask, {0, 25.4}, {}, 0.051);
    pdop.choices = {OpenPdopMask};
    list.add(
        pdop, Tr::tr("PDOP mask"), withCompanions(Tr::tr("Poorer geometry gives no fix")), 7.,
        [](Controls &c, const SettingValue &value) {
            c.positioning.pdopMask = std::min(std::get<double>(value), HighestPdopCode);
        },
        true);

    list.heading(SettingPage::Navigation, Tr::tr("Positions outside a survey"),
                 sends(&Controls::positioning));
    list.add(RowList::number(OwnSetting::EpochInterval, EpochIntervalField.range, " s", 0.051),
             Tr::tr("Time between positions"),
             withCompanions(Tr::tr("Measurements and outputs follow this interval")), 1.,
             idle(&SetPositioning::epochInterval), true);
    list.add(RowList::choice("fix-mode", {{"auto", Tr::tr("3D, or else 2D")},
                                          {"3d", Tr::tr("3D only")},
                                          {"2d", Tr::tr("2D only")}}),
             Tr::tr("Kind of fix"), withCompanions(Tr::tr("A 2D fix holds the height")), "auto",
             [](Controls &c, const SettingValue &value) {
                 c.positioning.positionMode = static_cast<PositionMode>(
                     QStringList{"auto", "3d", "2d"}.indexOf(settingToText(value)));
             });
    list.add(RowList::flag("use-held-altitude"), Tr::tr("Use the held altitude in 2D"),
             withCompanions(Tr::tr("Otherwise a 2D fix keeps the last height computed")), false,
             idle(&SetPositioning::usesFixedHeight));
    list.add(RowList::number("held-altitude", heightField().range, " m", 0),
             Tr::tr("Held altitude"),
             withCompanions(Tr::tr("The height above the WGS 84 ellipsoid for 2D fixes")), 0.,
             idle(&SetPositioning::fixedHeight));
    list.add(RowList::flag("sea-level-heights"), Tr::tr("Give heights above sea level"),
             withCompanions(Tr::tr("The receiver applies its geoid model, but Binnacle still takes "
                                   "its heights as ellipsoidal")),
             false, idle(&SetPositioning::givesMslHeights));
    list.add(RowList::flag("range-smoothing"), Tr::tr("Smooth the ranges"),
             withCompanions(Tr::tr("Smoothed ranges give steadier positions")), false,
             idle(&SetPositioning::smoothsRanges));
    list.add(RowList::flag("equal-weights"), Tr::tr("Weight all satellites alike"),
             withCompanions(Tr::tr("This turns the weighted solution off")), false,
             idle(&SetPositioning::isUnweighted));

    list.heading(
        SettingPage::Navigation, Tr::tr("Reference position"),
        [](Controls &c, const Settings &) {
            return Frames{
                c.reported.encode(SetTableEntry{.table = Table::Station, .station = c.reference})};
        },
        RowSource::Reference);
    const QString about = Tr::tr("Where the antenna stands, in WGS 84; leave all three at 0 unless "
                                 "the place is known to 100 km");
    list.add(RowList::number(OwnSetting::ReferenceLatitude, {-90, 90}, "°", 1e-9),
             Tr::tr("Latitude"), about, 0., into(&Controls::reference, &StationEntry::latitude),
             true);
    list.add(RowList::number(OwnSetting::ReferenceLongitude, {-180, 180}, "°", 1e-9),
             Tr::tr("Longitude"), Tr::tr("In WGS 84, with east positive"), 0.,
             into(&Controls::reference, &StationEntry::longitude), true);
    list.add(RowList::number(OwnSetting::ReferenceHeight, heightField().range, " m", 1e-4),
             Tr::tr("Height"), Tr::tr("Above the WGS 84 ellipsoid"), 0.,
             into(&Controls::reference, &StationEntry::height), true);
}

Frames switchSatellites(Controls &controls, const Settings &changes)
{
    const quint32 wanted =
        satellitesFromText(changes.text(SettingName::Satellites).value_or("")).value_or(0);
    Frames frames;
    for (int prn = 1; prn <= 32; ++prn) {
        const quint32 bit = SvFlags::bitOf(prn);
        if (((controls.satellites.value_or(~wanted) ^ wanted) & bit) != 0)
            frames.push_back(
                encode(GetSvData{(wanted & bit) != 0 ? SvData::Enable : SvData::Disable, prn}));
    }
    return frames;
}

// A zone brings its own datum, so it goes last; but "no zone" must not undo the datum.
Frames selectDatumAndZone(Controls & /*controls*/, const Settings &changes)
{
    const std::optional<double> zone = changes.number(OwnSetting::Zone);
    Frames frames;
    if (const std::optional<double> datum = changes.number(SettingName::Datum))
        frames.push_back(encode(SetLocal{false, Local::Datum, static_cast<int>(*datum)}));
    if (zone)
        frames.insert(*zone == 0 ? frames.begin() : frames.end(),
                      encode(SetLocal{false, Local::Zone, static_cast<int>(*zone)}));
    return frames;
}

void addDatumRows(RowList &list)
{
    const QString group = Tr::tr("Local coordinates");
    list.heading(SettingPage::Datum, group, {}, RowSource::UserDatum);
    list.add({.name = OwnSetting::UserDatum,
              .kind = SettingInfo::Kind::DatumDefinition,
              .takesRotations = true},
             Tr::tr("Your own datum"),
             Tr::tr("It is the last in the receiver's list, and is sent with the signs that a test "
                    "point shows the receiver to use"),
             DatumParameters().toText(), {}, true);
    list.heading(SettingPage::Datum, group, selectDatumAndZone, RowSource::Local);
    list.add(RowList::integer(SettingName::Datum, {0, HighestLocalIndex}), Tr::tr("Datum"),
             Tr::tr("The datum of the receiver's screen and its local coordinates output"), 0., {},
             true);
    list.add(RowList::integer(OwnSetting::Zone, {0, HighestLocalIndex}), Tr::tr("Map zone"),
             Tr::tr("The receiver's number for the grid of its local coordinates, or 0 for none"),
             0., {}, true);
}

void addTrackingRows(RowList &list)
{
    list.heading(SettingPage::Satellites, Tr::tr("Satellites"), switchSatellites, RowSource::Flags);
    list.add({SettingName::Satellites, SettingInfo::Kind::Satellites}, Tr::tr("Satellites to use"),
             Tr::tr("The others are not used for anything"), "1-32", {}, true);
    list.heading(SettingPage::Satellites, Tr::tr("Signals"), sends(&Controls::tracking));
    list.add(RowList::choice("l1-tracking", {{"ca", Tr::tr("C/A code")}, {"p", Tr::tr("P code")}}),
             Tr::tr("Code on L1"), withItsGroup(Tr::tr("What the receiver tracks on L1")), "ca",
             [](Controls &c, const SettingValue &value) {
                 c.tracking.hasL1PCode = settingToText(value) == u"p";
             });
    list.add(RowList::choice("l2-tracking", {{"encrypted", Tr::tr("Encrypted code")},
                                             {"p", Tr::tr("P code")},
                                             {"off", Tr::tr("Off")}}),
             Tr::tr("Code on L2"), withItsGroup(Tr::tr("What the receiver tracks on L2")),
             "encrypted", [](Controls &c, const SettingValue &value) {
                 c.tracking.isL2Active = settingToText(value) != u"off";
                 c.tracking.isL2Encrypted = settingToText(value) == u"encrypted";
             });
}

void addAntennaRows(RowList &list)
{
    list.heading(SettingPage::Hardware, Tr::tr("Antenna"), sends(&Controls::antenna),
                 RowSource::Serial);
    RowList::Choices types;
    for (const AntennaType &type : AntennaTypes)
        types.emplace_back(QString::fromLatin1(type.code.data(), std::ssize(type.code)).toLower(),
                           QString::fromLatin1(type.title));
    const QString about =
        Tr::tr("It is noted in the survey's file, and may be refused when no survey is logging");
    list.add(
        RowList::choice(OwnSetting::AntennaType, types), Tr::tr("Antenna type"), about, "e",
        [](Controls &c, const SettingValue &value) {
            c.antenna.type = settingToText(value).toUpper().toLatin1();
        },
        true);
    list.add({OwnSetting::AntennaSerial, SettingInfo::Kind::Text, {}, {{0, 8}}},
             Tr::tr("Antenna serial number"), about, QString(),
             into(&Controls::antenna, &SetAntenna::serial), true);
}

} // namespace

const std::vector<SettingRow> &settingRows()
{
    static const std::vector<SettingRow> rows = [] {
        RowList list;
        for (const auto add : {addPositioningRows, addDatumRows, addRtcmRows, addOutputRows,
                               addTrackingRows, addAntennaRows, addPortRows})
            add(list);
        return list.rows;
    }();
    return rows;
}

const SettingRow &rowOf(const QString &name)
{
    return *std::ranges::find(settingRows(), name,
                              [](const SettingRow &row) { return row.info.name; });
}

std::vector<SettingInfo> settingInfos()
{
    std::vector<SettingInfo> infos;
    for (const SettingRow &row : settingRows())
        infos.push_back(row.info);
    return infos;
}

} // namespace Binnacle::Trimble4000
