#pragma once

#include "core/protocols/settingtable.h"
#include "core/protocols/zodiac/statusreports.h"

namespace Binnacle::Zodiac {

inline const QString AuxiliaryBaudName = QStringLiteral("aux-baud");
inline const QString AuxiliaryFramingName = QStringLiteral("aux-framing");
inline const QString PowerSavingName = QStringLiteral("power-saving");
inline const QString FilteringName = QStringLiteral("measurement-filtering");
inline const QString OnChange = QStringLiteral("on-change"); // a report's rate

// The command that carries a setting. They are sent in this order.
enum class Carrier {
    UserDatum,
    Datum,
    Mask,
    Candidates,
    Dgps,
    ColdStart,
    Validity,
    Antenna,
    Altitude,
    Platform,
    Navigation,
    Power,
    ReportRate,
    SentenceRate,
    AuxiliaryPort,
    HostPort,
    Protocol,
};

struct PacketValues
{
    UserSettings user{}; // report 1012
    PortsInUse ports{};
    int dutyCycle = 0;
    bool isFilteringOff = false; // as last sent: a plain Zodiac does not report it
    int sequence = 1; // the number that the next command gets
};

using ZodiacTable = SettingTable<PacketValues, Carrier>;

const ZodiacTable &settingTable();
std::vector<SettingInfo> settingInfos();

// Adds what a report says of the settings, the datum apart.
void reportSettings(const Packet &packet, Settings &settings);

// The report or sentence that a rate is about.
struct PeriodicOutput
{
    QByteArray id;
    int size = 0; // in bytes
    double changesPerSecond = 0; // of a report
};

// The name has to be that of a rate.
PeriodicOutput outputOf(const QString &name);
double outputLoad(const Settings &settings);

// The index that a setting such as "user-datum-300" defines.
int userDatumIndexOf(const QString &name);

} // namespace Binnacle::Zodiac
