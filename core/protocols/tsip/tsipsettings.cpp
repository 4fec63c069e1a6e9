#include "core/protocols/tsip/tsipsettings.h"

namespace Binnacle::Tsip {

std::vector<SettingInfo> settingInfos()
{
    std::vector<SettingInfo> infos;
    for (const SettingRow &row : settingRows())
        infos.push_back(row.info);
    return infos;
}

void publish(Configuration &configuration, Block block, Settings &settings)
{
    for (const SettingRow &row : settingRows()) {
        if (row.block != block)
            continue;
        // Models that have no use for a field may report anything in it.
        const std::optional<SettingValue> value = row.get(configuration);
        if (value && !row.info.whyNotAllowed(*value))
            settings.set(row.info.name, *value);
        else
            settings.remove(row.info.name);
    }
}

Configuration changed(Configuration configuration, const Settings &changes)
{
    for (const SettingRow &row : settingRows()) {
        const SettingValue *value = changes.find(row.info.name);
        if (value != nullptr && !row.info.whyNotAllowed(*value))
            row.set(configuration, *value);
    }
    return configuration;
}

std::vector<Block> blocksOf(const QStringList &names)
{
    std::vector<Block> blocks;
    for (const SettingRow &row : settingRows()) {
        if (names.contains(row.info.name) && std::ranges::count(blocks, row.block) == 0)
            blocks.push_back(row.block);
    }
    std::ranges::sort(blocks);
    return blocks;
}

} // namespace Binnacle::Tsip
