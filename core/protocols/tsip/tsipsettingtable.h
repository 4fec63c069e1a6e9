#pragma once

#include "core/protocols/settingtable.h"
#include "core/protocols/tsip/configuration.h"

namespace Binnacle::Tsip {

inline const QString FixModeName = QStringLiteral("fix-mode");
inline const QString UserDatumName = QStringLiteral("user-datum");
inline const QString DgpsName = QStringLiteral("dgps");
inline const QString InputName = QStringLiteral("input");

using TsipTable = SettingTable<Configuration, Block>;

const TsipTable &settingTable();
std::vector<SettingInfo> settingInfos();

// Puts the settings of one block into `settings`, but for values that are out of range.
void publish(Configuration &configuration, Block block, Settings &settings);

// In tsipsettingpackets.cpp. Where there is an older and a newer packet, these are the newer.
std::vector<TsipTable::Entry> settingPackets();

// A command that sets these values.
template <class Command, class Values>
Command commandToSet(const Values &values)
{
    Command command;
    static_cast<Values &>(command) = values;
    command.isSet = true;
    return command;
}

} // namespace Binnacle::Tsip
