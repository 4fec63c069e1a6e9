#pragma once

#include "core/protocols/settingtable.h"
#include "core/protocols/skytraq/skytraqcommands.h"

namespace Binnacle::SkyTraq {

inline const QString UserDatumName = QStringLiteral("user-datum");
inline const QString UpdateRateName = QStringLiteral("update-rate");

// The commands that carry settings, in the order of sending.
enum class SettingPacket {
    Datum,
    Port,
    Output,
    Sentences,
    NavigationInterval,
    Rate,
    NavigationMode,
    Pinning,
    PinningLimits,
    Waas,
    PulseMode,
    PowerMode,
};

struct PacketValues
{
    Generation generation = Generation::Venus6;
    int datum = 0;
    int baudCode = SetPort().baudCode;
    SetOutput::Type output = SetOutput::Type::Nmea;
    decltype(SetSentences::intervals) sentenceIntervals = SetSentences().intervals;
    int navigationInterval = 1;
    int rate = 1;
    int navigationMode = 0;
    bool isPinning = false;
    PinningParameters pinningLimits{};
    int waas = 0;
    int pulseMode = 1;
    int powerMode = 0;
};

const SettingTable<PacketValues, SettingPacket> &settingTable();
std::vector<SettingInfo> settingInfos();

// The settings that a report gives, or that a command carries several of and no report may give.
// The datum is left to the interpreter.
Settings settingsIn(const Packet &packet);

double outputLoad(const Settings &settings);

} // namespace Binnacle::SkyTraq
