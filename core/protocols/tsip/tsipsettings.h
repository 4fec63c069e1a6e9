#pragma once

#include "core/model/settinginfo.h"
#include "core/protocols/tsip/configuration.h"

namespace Binnacle::Tsip {

inline const QString FixModeName = QStringLiteral("fix-mode");
inline const QString UserDatumName = QStringLiteral("user-datum");
inline const QString DgpsName = QStringLiteral("dgps");
inline const QString InputName = QStringLiteral("input");

// One setting, and where the packets hold it.
struct SettingRow
{
    SettingInfo info;
    Block block = Block::Masks;
    // Empty if the packets hold something that the setting has no value for.
    std::function<std::optional<SettingValue>(Configuration &)> get{};
    std::function<void(Configuration &, const SettingValue &)> set{};
};

const std::vector<SettingRow> &settingRows();
std::vector<SettingInfo> settingInfos();

void publish(Configuration &configuration, Block block, Settings &settings);
Configuration changed(Configuration configuration, const Settings &changes);
// The blocks that hold these settings, in order.
std::vector<Block> blocksOf(const QStringList &names);

} // namespace Binnacle::Tsip
