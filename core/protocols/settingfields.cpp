#include "core/protocols/settingfields.h"

namespace Binnacle::Fields {

SettingInfo choiceOf(const Options &options)
{
    SettingInfo info{.name = {}, .kind = SettingInfo::Kind::Choice};
    for (const Option &option : options) {
        if (std::ranges::count(info.choices, option.value) > 0)
            continue;
        info.choices.push_back(option.value);
        if (!option.title.isEmpty())
            info.choiceTitles << option.title;
    }
    return info;
}

} // namespace Binnacle::Fields
