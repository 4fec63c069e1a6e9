#include "core/session/offlinedriver.h"

#include "core/session/settingsjob.h"

namespace Binnacle {

namespace {

class OfflineHost final : public DriverHost
{
public:
    explicit OfflineHost(const Family &family)
        : m_line(family.factoryLines.front())
    {
        m_state.settings() = factorySettings(family);
    }

    void submit(Request /*request*/) override {}
    bool hasPollsWaiting() const override { return false; }
    Instant now() const override { return {}; }
    StateBuilder &state() override { return m_state; }
    std::optional<LineSettings> line() const override { return m_line; }

private:
    StateBuilder m_state;
    LineSettings m_line;
};

} // namespace

Result<QList<QByteArray>> framesWithoutReceiver(const Family &family, const Settings &changes,
                                                Persistence persistence)
{
    if (const std::optional<Error> error = checkSettings(family, changes.names(), changes))
        return *error;
    OfflineHost host(family);
    return framesFor(*family.createDriver(host), changes, persistence);
}

} // namespace Binnacle
