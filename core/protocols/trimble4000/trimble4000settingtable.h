#pragma once

#include "core/model/health.h"
#include "core/protocols/settingtable.h"
#include "core/protocols/trimble4000/controls.h"

namespace Binnacle::Trimble4000 {

namespace OwnSetting {
inline const QString EpochInterval = QStringLiteral("epoch-interval");
inline const QString Zone = QStringLiteral("zone");
inline const QString UserDatum = QStringLiteral("user-datum");
inline const QString Pulse = QStringLiteral("pps");
inline const QString EventMarker = QStringLiteral("event-marker");
inline const QString AntennaType = QStringLiteral("antenna-type");
inline const QString AntennaSerial = QStringLiteral("antenna-serial");
inline const QString ReferenceLatitude = QStringLiteral("reference-latitude");
inline const QString ReferenceLongitude = QStringLiteral("reference-longitude");
inline const QString ReferenceHeight = QStringLiteral("reference-height");
inline const QString NmeaPort = QStringLiteral("nmea-port");
inline const QString RawPort = QStringLiteral("raw-port");
} // namespace OwnSetting

// In the order in which their commands have to go: COMMOUT after what it starts, and CHANCTRL after
// that, because switching RTCM can change the tracking.
enum class SettingPacket {
    Positioning,
    Reference,
    UserDatum,
    DatumAndZone,
    RtcmInput,
    RtcmOutput,
    Sentences,
    SurveyData,
    Routing, // of the outputs that have nothing to set but their port
    Pulse,
    PulseTimeTag,
    EventMarker,
    Power,
    Satellites,
    Tracking,
    Antenna,
    PortInUse,
    Port1,
    Port2,
    Port3,
    Port4,
};

using CollectorTable = SettingTable<Controls, SettingPacket>;

const CollectorTable &settingTable();
std::vector<SettingInfo> settingInfos();

// Adds what a report says of the settings, the user's datum apart.
void reportSettings(const Packet &packet, const Identity &identity, Settings &settings);

// The port that the packet sets up, or Controls::PortInUse; empty for any other packet.
std::optional<int> portOf(SettingPacket key);
// Of a setting that names a port: 2 for both 2 and "2-auto".
int portNumberOf(const SettingValue &value);
// Of what streams; polls take what room is left.
double outputLoad(const Settings &settings);

} // namespace Binnacle::Trimble4000
