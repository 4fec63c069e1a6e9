#include "core/protocols/zodiac/zodiacsettingtable.h"

#include "core/base/tr.h"
#include "core/protocols/zodiac/zodiacmodels.h"
#include "core/protocols/zodiac/zodiacsettingparts.h"

namespace Binnacle::Zodiac {

namespace {

auto user(auto member)
{
    return Fields::at(&PacketValues::user, member);
}

auto validity(auto member)
{
    return Fields::at(user(&UserSettings::validity), member);
}

void addMasks(Builder &t)
{
    t.heading({SettingPage::Masks, Tr::tr("Masks")});
    t.number(Carrier::Mask,
             {SettingName::ElevationMask, Tr::tr("Elevation mask"),
              Tr::tr("Satellites lower than this are not used.")},
             user(&UserSettings::elevationMask), MaskField.range, "°", {1, 0.08});

    t.heading({SettingPage::Masks, Tr::tr("Fix validity criteria")});
    t.integer(Carrier::Validity,
              {"minimum-satellites", Tr::tr("Minimum satellites"),
               Tr::tr("A fix from fewer satellites is marked as invalid.")},
              validity(&ValidityRules::leastSatellites), {0, Channels});
    t.number(Carrier::Validity,
             {"maximum-horizontal-error", Tr::tr("Maximum horizontal error"),
              Tr::tr("A fix with a larger expected horizontal error is marked as invalid.")},
             validity(&ValidityRules::mostHorizontalError), {0, 1000}, " m", {2, 0.006});
    t.number(Carrier::Validity,
             {"maximum-vertical-error", Tr::tr("Maximum vertical error"),
              Tr::tr("A fix with a larger expected vertical error is marked as invalid.")},
             validity(&ValidityRules::mostVerticalError), {0, 1000}, " m", {2, 0.006});
    t.flag(Carrier::Validity,
           {"require-3d", Tr::tr("Require a 3D fix"),
            Tr::tr("A fix that rests on a held altitude is marked as invalid.")},
           validity(&ValidityRules::needs3d));
    t.flag(Carrier::Validity,
           {"require-dgps", Tr::tr("Require differential corrections"),
            Tr::tr("A fix without corrections is marked as invalid.")},
           validity(&ValidityRules::needsDgps));
    t.flag(Carrier::Validity,
           {"require-dead-reckoning", Tr::tr("Require dead reckoning"),
            Tr::tr("A fix without data from the motion sensors is marked as invalid.")},
           validity(&ValidityRules::needsDeadReckoning));
    t.flag(Carrier::Validity,
           {"require-gps-calibration", Tr::tr("Require sensors calibrated by GPS"),
            Tr::tr("A fix is marked as invalid unless GPS is calibrating the motion sensors.")},
           validity(&ValidityRules::needsGpsCalibration));
    t.flag(Carrier::Validity,
           {"require-gps-only", Tr::tr("Require a fix from GPS alone"),
            Tr::tr("A fix that rests on dead reckoning is marked as invalid.")},
           validity(&ValidityRules::needsGpsOnly));
}

void addSatellites(Builder &t)
{
    t.heading({SettingPage::Satellites, Tr::tr("Satellites")});
    t.satellites(Carrier::Candidates,
                 {SettingName::Satellites, Tr::tr("Satellites that may be used"),
                  Tr::tr("The receiver does not look for the others.")},
                 user(&UserSettings::candidates));

    t.heading({SettingPage::Satellites, Tr::tr("Acquisition")});
    t.invertedFlag(
        Carrier::ColdStart,
        {"automatic-cold-start", Tr::tr("Automatic cold start"),
         Tr::tr("Turned off, the receiver may find its satellites sooner after a stay indoors.")},
        user(&UserSettings::isColdStartOff));
    t.integer(Carrier::ColdStart,
              {"cold-start-timeout", Tr::tr("Cold start timeout"),
               Tr::tr("How long the receiver looks only for the satellites that it expects.")},
              user(&UserSettings::coldStartTimeout), {0, 32767}, " s");
}

void addDatums(Builder &t)
{
    t.add(Carrier::Datum, Stock::datum({DatumField.range, DatumField.secondRange}));
    for (int index = DefineDatum::FirstIndex; index <= DefineDatum::LastIndex; ++index) {
        t.add(Carrier::UserDatum,
              Stock::userDatum({QStringLiteral("user-datum-%1").arg(index),
                                Tr::tr("User-defined datum %1").arg(index),
                                Tr::tr("It is used once its number is selected above.")},
                               0.01));
    }
}

void addPlatform(Builder &t)
{
    Builder::Row &row =
        t.choice(Carrier::Platform,
                 {"dynamics", Tr::tr("Dynamics"),
                  Tr::tr("Tunes the navigation filter to the motion that it can expect.")},
                 user(&UserSettings::platform),
                 {{0, "default", Tr::tr("not specified")},
                  {1, "static", Tr::tr("stationary")},
                  {2, "pedestrian", Tr::tr("pedestrian")},
                  {3, "lake", Tr::tr("lake")},
                  {4, "sea", Tr::tr("sea")},
                  {5, "land", Tr::tr("car")},
                  {6, "air", Tr::tr("air")}});
    // A code that has no name is shown as a number.
    row.field.get = [named = row.field.get](PacketValues &values) {
        return named(values).value_or(static_cast<double>(values.user.platform));
    };
}

void addNavigation(Builder &t)
{
    t.heading({SettingPage::Navigation, Tr::tr("Navigation")});
    addPlatform(t);
    t.invertedFlag(Carrier::Navigation,
                   {"altitude-hold", Tr::tr("Allow altitude hold"),
                    Tr::tr("Keeps a fix going on a known height when the satellites are too few "
                           "or badly placed.")},
                   user(&UserSettings::isHeldAltitudeOff));
    t.add(Carrier::Altitude,
          {"held-altitude", Tr::tr("Altitude for a 2D fix"),
           Tr::tr("The height above sea level that is assumed when it cannot be measured.")},
          {.name = {},
           .unit = " m",
           .ranges = {{-50000, 50000}},
           .tolerance = 0.006,
           .factoryValue = "auto"})
        .orChoice("auto", Tr::tr("the last one measured"))
        .writeOnly();
    t.invertedFlag(Carrier::Navigation,
                   {"position-pinning", Tr::tr("Pin the position when stationary"),
                    Tr::tr("Stops the position from wandering, except in a differential fix.")},
                   user(&UserSettings::isPinningOff));
    t.invertedFlag(
        Carrier::Navigation,
        {"track-smoothing", Tr::tr("Track smoothing"),
         Tr::tr("Evens out the jumps as satellites come and go, except in a differential fix.")},
        user(&UserSettings::isSmoothingOff));
    t.invertedFlag(Carrier::Navigation,
                   {FilteringName, Tr::tr("Measurement filtering"),
                    Tr::tr("Steadies the fix by filtering the ranges.")},
                   &PacketValues::isFilteringOff)
        .writeOnly();
    t.flag(Carrier::Navigation,
           {"reject-poor-measurements", Tr::tr("Reject poor measurements"),
            Tr::tr("Leaves out measurements with any error in tracking or data.")},
           user(&UserSettings::skipsLowQuality));
    t.flag(Carrier::Navigation,
           {"jamming-detection", Tr::tr("Detect jamming"),
            Tr::tr("The receiver watches for signals that interfere with GPS.")},
           user(&UserSettings::detectsJamming));
}

void addEquipment(Builder &t)
{
    t.heading({SettingPage::Corrections, Tr::tr("Differential GPS")});
    t.invertedFlag(Carrier::Dgps,
                   {"dgps", Tr::tr("Use differential corrections"),
                    Tr::tr("Applies the RTCM corrections that come in on either port.")},
                   user(&UserSettings::isDgpsOff));
    t.integer(Carrier::Dgps,
              {"dgps-timeout", Tr::tr("Maximum age of corrections"),
               Tr::tr("With older corrections the receiver goes back to a plain fix.")},
              user(&UserSettings::dgpsTimeout), {0, 32767}, " s");

    t.heading({SettingPage::Hardware, Tr::tr("Antenna and power")});
    t.flag(Carrier::Antenna,
           {"active-antenna", Tr::tr("Active antenna"),
            Tr::tr("The receiver expects strong signals, and ignores weak ones.")},
           user(&UserSettings::hasActiveAntenna));
    t.integer(Carrier::Power,
              {PowerSavingName, Tr::tr("Power-saving off time"),
               Tr::tr("Lets the receiver switch its radio off for at least this long at a time.")},
              &PacketValues::dutyCycle, DutyCycleField.range, " s")
        .orChoice(0., Tr::tr("off"));
}

std::vector<Carrier> takeReport(const Packet &packet, PacketValues &values)
{
    if (const auto *report = packet.as<UserSettings>()) {
        values.user = *report;
        return {Carrier::Mask,     Carrier::Candidates, Carrier::Dgps,     Carrier::ColdStart,
                Carrier::Validity, Carrier::Antenna,    Carrier::Platform, Carrier::Navigation};
    }
    if (const auto *ports = packet.as<PortsInUse>()) {
        values.ports = *ports;
        return {Carrier::HostPort, Carrier::AuxiliaryPort};
    }
    if (const auto *power = packet.as<DutyCycleInUse>()) {
        values.dutyCycle = power->dutyCycle;
        return {Carrier::Power};
    }
    return {};
}

} // namespace

const ZodiacTable &settingTable()
{
    static const ZodiacTable table = [] {
        Builder builder;
        for (const auto add :
             {addMasks, addSatellites, addDatums, addPortsAndRates, addNavigation, addEquipment})
            add(builder);
        return builder.finish(settingPackets(), takeReport);
    }();
    return table;
}

std::vector<SettingInfo> settingInfos()
{
    return settingTable().infos();
}

int userDatumIndexOf(const QString &name)
{
    return name.section(u'-', -1).toInt();
}

void reportSettings(const Packet &packet, Settings &settings)
{
    // Only a Jupiter reports a duty cycle. In a plain Zodiac its further bits are undefined.
    settingTable().report(packet, settings, [&settings](const Builder::Row &row) {
        return row.packet == Carrier::Power || boardsWith(row.info.name) == Boards::All
               || settings.contains(PowerSavingName);
    });
}

} // namespace Binnacle::Zodiac
