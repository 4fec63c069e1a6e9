#include "core/compat/protocols/tsip/tsipsettings.h"

namespace Binnacle::Tsip {

const std::vector<SettingRow> &settingRows()
{
    static const std::vector<SettingRow> rows = [] {
        std::vector<SettingRow> all;
        for (const TsipTable::Row &row : settingTable().rows)
            all.push_back({row.info, row.packet, row.field.get, row.field.set});
        return all;
    }();
    return rows;
}

Configuration changed(Configuration configuration, const Settings &changes)
{
    return settingTable().changed(std::move(configuration), changes);
}

std::vector<Block> blocksOf(const QStringList &names)
{
    return settingTable().packetsOf(names);
}

} // namespace Binnacle::Tsip
