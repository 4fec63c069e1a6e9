#include "core/protocols/driver.h"

namespace Binnacle {

int Driver::stageOf(const Setting &change) const
{
    if (change.name == SettingName::Output)
        return 1;
    return isLineSetting(change.name) ? 2 : 0;
}

void Driver::submitPoll(Request request)
{
    request.isPoll = true;
    request.retries.resize(std::min<std::size_t>(request.retries.size(), 1));
    m_host.submit(std::move(request));
}

bool isLineSetting(const QString &name)
{
    return name == SettingName::Baud || name == SettingName::Framing;
}

} // namespace Binnacle
