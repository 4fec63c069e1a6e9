#pragma once

#include "core/model/settinginfo.h"

namespace Binnacle {

// Their places are 100 apart, so a family's own page can stand between any two.
PageInfo stockPage(SettingPage page);
PageInfo pageOf(const SettingInfo &info);
// Those that hold any of the settings, in their order.
QList<PageInfo> pagesOf(const std::vector<SettingInfo> &infos);
std::vector<const SettingInfo *> settingsOn(const PageInfo &page,
                                            const std::vector<SettingInfo> &infos);

} // namespace Binnacle
