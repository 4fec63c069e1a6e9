#include "core/protocols/driver.h"

namespace Binnacle {

int Driver::stageOf(const Setting &change) const
{
    if (change.name == SettingName::Output)
        return 1;
    return isLineSetting(change.name) ? 2 : 0;
}

bool isLineSetting(const QString &name)
{
    return name == SettingName::Baud || name == SettingName::Framing;
}

} // namespace Binnacle
