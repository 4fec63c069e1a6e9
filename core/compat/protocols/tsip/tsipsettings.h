#pragma once

#include "core/protocols/tsip/tsipsettingtable.h"

namespace Binnacle::Tsip {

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

Configuration changed(Configuration configuration, const Settings &changes);
// The blocks that hold these settings, in order.
std::vector<Block> blocksOf(const QStringList &names);

} // namespace Binnacle::Tsip
