#include "core/model/settingpages.h"

#include "core/base/tr.h"

#include <algorithm>

namespace Binnacle {

PageInfo stockPage(SettingPage page)
{
    static const std::pair<const char *, QString> pages[]{
        {"masks", Tr::tr("Masks")},
        {"satellites", Tr::tr("Satellites")},
        {"datum", Tr::tr("Datum")},
        {"ports", Tr::tr("Ports")},
        {"output", Tr::tr("Output")},
        {"navigation", Tr::tr("Navigation")},
        {"corrections", Tr::tr("Corrections")},
        {"timing", Tr::tr("Timing")},
        {"hardware", Tr::tr("Antenna and power")},
        {"taip", Tr::tr("TAIP")},
    };
    const int index = static_cast<int>(page);
    return {QString::fromLatin1(pages[index].first), pages[index].second, 100 * index};
}

PageInfo pageOf(const SettingInfo &info)
{
    return info.ownPage ? *info.ownPage : stockPage(info.page);
}

QList<PageInfo> pagesOf(const std::vector<SettingInfo> &infos)
{
    QList<PageInfo> pages;
    for (const SettingInfo &info : infos) {
        if (const PageInfo page = pageOf(info); !pages.contains(page))
            pages << page;
    }
    std::ranges::stable_sort(pages, {}, &PageInfo::place);
    return pages;
}

std::vector<const SettingInfo *> settingsOn(const PageInfo &page,
                                            const std::vector<SettingInfo> &infos)
{
    std::vector<const SettingInfo *> settings;
    for (const SettingInfo &info : infos) {
        if (pageOf(info) == page)
            settings.push_back(&info);
    }
    return settings;
}

} // namespace Binnacle
