#pragma once

#include "core/protocols/stocksettings.h"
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

enum class Boards { All, Jupiter, PlainZodiac };

// Where report 1012 has a setting.
struct Slot
{
    std::function<SettingValue(UserSettings)> get{};
    std::function<void(UserSettings &, const SettingValue &)> put{};
};

struct SettingRow
{
    SettingInfo info;
    Carrier carrier;
    Slot slot{}; // empty if 1012 lacks it
    Boards boards = Boards::All;
    QByteArray subject{}; // the report, sentence or user datum that it is about
    int size = 0; // of that report or sentence, in bytes
    double changesPerSecond = 0; // of that report
};

const std::vector<SettingRow> &settingRows();
// The name has to be one of theirs.
const SettingRow &settingRow(const QString &name);
std::vector<SettingInfo> settingInfos();

// In zodiacoutputsettings.cpp: the rows for ports and rates.
std::vector<SettingRow> outputRows();
double outputLoad(const Settings &settings);

// Adds what a report says of them, the datum apart.
void reportSettings(const Packet &packet, Settings &settings);

} // namespace Binnacle::Zodiac
