#include "core/protocols/zodiac/zodiacsettings.h"

#include "core/base/tr.h"
#include "core/protocols/zodiac/zodiaccommands.h"

namespace Binnacle::Zodiac {

namespace {

using Rows = std::vector<SettingRow>;

template <class T>
T &fieldOf(UserSettings &settings, T UserSettings::*member)
{
    return settings.*member;
}

template <class T>
T &fieldOf(UserSettings &settings, T ValidityRules::*member)
{
    return settings.validity.*member;
}

// `whenOn` is the value of the bit for a flag that is on.
template <class Owner>
Slot bitSlot(bool Owner::*member, bool whenOn = true)
{
    return {[=](UserSettings settings) { return fieldOf(settings, member) == whenOn; },
            [=](UserSettings &settings, const SettingValue &value) {
                fieldOf(settings, member) = std::get<bool>(value) == whenOn;
            }};
}

// Digits finer than a step of the field would say nothing.
template <class T, class Owner>
Slot numberSlot(T Owner::*member, double stepsPerUnit = 1)
{
    return {[=](UserSettings settings) {
                return std::round(fieldOf(settings, member) * stepsPerUnit) / stepsPerUnit;
            },
            [=](UserSettings &settings, const SettingValue &value) {
                fieldOf(settings, member) = static_cast<T>(std::get<double>(value));
            }};
}

Rows maskRows()
{
    const Stock::Group masks{SettingPage::Masks, Tr::tr("Masks")};
    const Stock::Group valid{SettingPage::Masks, Tr::tr("What counts as a valid fix")};
    return {
        {masks.number({SettingName::ElevationMask, Tr::tr("Elevation mask"),
                       Tr::tr("Satellites lower than this are not used.")},
                      MaskField.range, "°", 5, 0.08),
         Carrier::Mask, numberSlot(&UserSettings::elevationMask, 10)},
        {valid.integer({"minimum-satellites", Tr::tr("Fewest satellites"),
                        Tr::tr("A fix from fewer satellites is marked as invalid.")},
                       {0, Channels}, {}, 3),
         Carrier::Validity, numberSlot(&ValidityRules::leastSatellites)},
        {valid.number({"maximum-horizontal-error", Tr::tr("Largest horizontal error"),
                       Tr::tr("A fix that is expected to be further out is marked as invalid.")},
                      {0, 1000}, " m", 100, 0.006),
         Carrier::Validity, numberSlot(&ValidityRules::mostHorizontalError, 100)},
        {valid.number(
             {"maximum-vertical-error", Tr::tr("Largest vertical error"),
              Tr::tr("A fix whose height is expected to be further out is marked as invalid.")},
             {0, 1000}, " m", 150, 0.006),
         Carrier::Validity, numberSlot(&ValidityRules::mostVerticalError, 100)},
        {valid.flag({"require-3d", Tr::tr("Require a 3D fix"),
                     Tr::tr("A fix that rests on a held altitude is marked as invalid.")},
                    false),
         Carrier::Validity, bitSlot(&ValidityRules::needs3d)},
        {valid.flag({"require-dgps", Tr::tr("Require differential corrections"),
                     Tr::tr("A fix without corrections is marked as invalid.")},
                    false),
         Carrier::Validity, bitSlot(&ValidityRules::needsDgps)},
        {valid.flag({"require-dead-reckoning", Tr::tr("Require dead reckoning"),
                     Tr::tr("A fix without data from the motion sensors is marked as invalid.")},
                    false),
         Carrier::Validity, bitSlot(&ValidityRules::needsDeadReckoning), Boards::Jupiter},
        {valid.flag(
             {"require-gps-calibration", Tr::tr("Require sensors calibrated by GPS"),
              Tr::tr("A fix is marked as invalid unless GPS is calibrating the motion sensors.")},
             false),
         Carrier::Validity, bitSlot(&ValidityRules::needsGpsCalibration), Boards::Jupiter},
        {valid.flag({"require-gps-only", Tr::tr("Require a fix from GPS alone"),
                     Tr::tr("A fix that rests on dead reckoning is marked as invalid.")},
                    false),
         Carrier::Validity, bitSlot(&ValidityRules::needsGpsOnly), Boards::Jupiter},
    };
}

Rows satelliteRows()
{
    const Stock::Group search{SettingPage::Satellites, Tr::tr("Searching")};
    return {
        {{.name = SettingName::Satellites,
          .kind = SettingInfo::Kind::Satellites,
          .page = SettingPage::Satellites,
          .group = Tr::tr("Satellites"),
          .title = Tr::tr("Satellites that may be used"),
          .explanation = Tr::tr("The receiver does not look for the others."),
          .factoryValue = "1-32"},
         Carrier::Candidates,
         {[](const UserSettings &settings) { return satellitesToText(settings.candidates); },
          [](UserSettings &settings, const SettingValue &value) {
              settings.candidates = satellitesFromText(settingToText(value)).value_or(0);
          }}},
        {search.flag(
             {"automatic-cold-start", Tr::tr("Search the whole sky when lost"),
              Tr::tr(
                  "Turned off, the receiver may find its satellites sooner after a stay indoors.")},
             true),
         Carrier::ColdStart, bitSlot(&UserSettings::isColdStartOff, false)},
        {search.integer(
             {"cold-start-timeout", Tr::tr("Search the whole sky after"),
              Tr::tr("How long the receiver looks only for the satellites that it expects.")},
             {0, 32767}, " s", 300),
         Carrier::ColdStart, numberSlot(&UserSettings::coldStartTimeout)},
    };
}

Rows datumRows()
{
    Rows rows{{Stock::datum({DatumField.range, DatumField.secondRange}), Carrier::Datum}};
    for (int index = DefineDatum::FirstIndex; index <= DefineDatum::LastIndex; ++index) {
        const Stock::Wording words{QStringLiteral("user-datum-%1").arg(index),
                                   Tr::tr("User-defined datum %1").arg(index),
                                   Tr::tr("It is used once its number is selected above.")};
        rows.push_back({.info = Stock::userDatum(words, 0.01),
                        .carrier = Carrier::UserDatum,
                        .subject = QByteArray::number(index)});
    }
    return rows;
}

SettingRow platformRow(const Stock::Group &group)
{
    // In the order of their codes.
    static const std::vector<SettingValue> choices{"default", "static", "pedestrian", "lake",
                                                   "sea",     "land",   "air"};
    return {group.choice({"dynamics", Tr::tr("How the receiver moves"),
                          Tr::tr("Tunes the navigation filter to the motion that it can expect.")},
                         choices, "default",
                         {Tr::tr("not specified"), Tr::tr("not at all"), Tr::tr("on foot"),
                          Tr::tr("on a lake"), Tr::tr("at sea"), Tr::tr("in a car"),
                          Tr::tr("in the air")}),
            Carrier::Platform,
            {[](const UserSettings &settings) {
                 const auto code = static_cast<std::size_t>(settings.platform);
                 return code < choices.size() ? choices.at(code) : static_cast<double>(code);
             },
             [](UserSettings &settings, const SettingValue &value) {
                 settings.platform =
                     static_cast<int>(std::ranges::find(choices, value) - choices.begin());
             }}};
}

Rows navigationRows()
{
    const Stock::Group group{SettingPage::Navigation, Tr::tr("Navigation")};
    SettingInfo altitude = group.number(
        {"held-altitude", Tr::tr("Altitude for a 2D fix"),
         Tr::tr("The height above sea level that is assumed when it cannot be measured.")},
        {-50000, 50000}, " m", 0, 0.006);
    altitude.factoryValue = "auto";
    altitude.choices = {altitude.factoryValue};
    altitude.choiceTitles = QStringList{Tr::tr("the last one measured")};
    return {
        platformRow(group),
        {group.flag({"altitude-hold", Tr::tr("Hold the altitude when need be"),
                     Tr::tr("Keeps a fix going on a known height when the satellites are too few "
                            "or badly placed.")},
                    true),
         Carrier::Navigation, bitSlot(&UserSettings::isHeldAltitudeOff, false)},
        {Stock::writeOnly(altitude), Carrier::Altitude},
        {group.flag({"position-pinning", Tr::tr("Hold the position when standing still"),
                     Tr::tr("Stops the position from wandering, except in a differential fix.")},
                    true),
         Carrier::Navigation, bitSlot(&UserSettings::isPinningOff, false)},
        {group.flag(
             {"track-smoothing", Tr::tr("Smooth the track"),
              Tr::tr(
                  "Evens out the jumps as satellites come and go, except in a differential fix.")},
             true),
         Carrier::Navigation, bitSlot(&UserSettings::isSmoothingOff, false)},
        {Stock::writeOnly(group.flag({FilteringName, Tr::tr("Filter the measurements"),
                                      Tr::tr("Steadies the fix by filtering the ranges.")},
                                     true)),
         Carrier::Navigation,
         {},
         Boards::PlainZodiac},
        {group.flag({"reject-poor-measurements", Tr::tr("Use only flawless measurements"),
                     Tr::tr("Leaves out measurements with any error in tracking or data.")},
                    false),
         Carrier::Navigation, bitSlot(&UserSettings::skipsLowQuality), Boards::Jupiter},
        {group.flag({"jamming-detection", Tr::tr("Detect jamming"),
                     Tr::tr("Has the receiver watch for signals that interfere with GPS.")},
                    false),
         Carrier::Navigation, bitSlot(&UserSettings::detectsJamming), Boards::Jupiter},
    };
}

Rows equipmentRows()
{
    const Stock::Group dgps{SettingPage::Corrections, Tr::tr("Differential GPS")};
    const Stock::Group hardware{SettingPage::Hardware, Tr::tr("Antenna and power")};
    SettingInfo power = hardware.integer(
        {PowerSavingName, Tr::tr("Save power by resting for"),
         Tr::tr("Lets the receiver switch its radio off for at least this long at a time.")},
        DutyCycleField.range, " s", 0);
    power.choices = {0.};
    power.choiceTitles = QStringList{Tr::tr("off")};
    return {
        {dgps.flag({"dgps", Tr::tr("Use differential corrections"),
                    Tr::tr("Applies the RTCM corrections that come in on either port.")},
                   true),
         Carrier::Dgps, bitSlot(&UserSettings::isDgpsOff, false)},
        {dgps.integer({"dgps-timeout", Tr::tr("Oldest correction to use"),
                       Tr::tr("With older corrections the receiver goes back to a plain fix.")},
                      {0, 32767}, " s", 45),
         Carrier::Dgps, numberSlot(&UserSettings::dgpsTimeout)},
        {hardware.flag({"active-antenna", Tr::tr("The antenna has an amplifier"),
                        Tr::tr("Has the receiver expect strong signals, and pass over weak ones.")},
                       false),
         Carrier::Antenna, bitSlot(&UserSettings::hasActiveAntenna)},
        {power, Carrier::Power, {}, Boards::Jupiter},
    };
}

void reportPort(const PortParameters &port, const QString &baudName, const QString &framingName,
                Settings &settings)
{
    if (const std::optional<LineSettings> line = port.line()) {
        settings.set(baudName, static_cast<double>(line->baud));
        settings.set(framingName, line->framing());
    } else {
        settings.remove(baudName);
        settings.remove(framingName);
    }
}

} // namespace

const std::vector<SettingRow> &settingRows()
{
    static const Rows table = [] {
        Rows all;
        for (const Rows &part : {maskRows(), satelliteRows(), datumRows(), outputRows(),
                                 navigationRows(), equipmentRows()})
            std::ranges::copy(part, std::back_inserter(all));
        return all;
    }();
    return table;
}

const SettingRow &settingRow(const QString &name)
{
    return *std::ranges::find_if(settingRows(),
                                 [&name](const SettingRow &row) { return row.info.name == name; });
}

std::vector<SettingInfo> settingInfos()
{
    std::vector<SettingInfo> infos;
    std::ranges::transform(settingRows(), std::back_inserter(infos), &SettingRow::info);
    return infos;
}

void reportSettings(const Packet &packet, Settings &settings)
{
    if (const auto *report = packet.as<UserSettings>()) {
        // Only a Jupiter reports a duty cycle. In a plain Zodiac its further bits are undefined.
        const bool isJupiter = settings.contains(PowerSavingName);
        for (const SettingRow &row : settingRows()) {
            if (row.slot.get && (row.boards == Boards::All || isJupiter))
                settings.set(row.info.name, row.slot.get(*report));
        }
    } else if (const auto *ports = packet.as<PortsInUse>()) {
        reportPort(ports->host, SettingName::Baud, SettingName::Framing, settings);
        reportPort(ports->auxiliary, AuxiliaryBaudName, AuxiliaryFramingName, settings);
    } else if (const auto *power = packet.as<DutyCycleInUse>()) {
        settings.set(PowerSavingName, static_cast<double>(power->dutyCycle));
    }
}

} // namespace Binnacle::Zodiac
