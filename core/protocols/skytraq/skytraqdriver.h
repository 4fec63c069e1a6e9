#pragma once

#include "core/protocols/driver.h"
#include "core/protocols/skytraq/skytraqcommands.h"

namespace Binnacle::SkyTraq {

// The port takes binary commands whatever it is sending.
class SkyTraqDriver final : public Driver
{
public:
    using Driver::Driver;

    Instant poll() override;
    void notice(const Packet &packet) override;
    std::optional<Request> queryBefore(const StoredPacket &typed) const override;
    Result<Request> requestFor(const StoredPacket &typed) const override;

    static std::vector<SettingInfo> settings();
    Requests read(const QStringList &names) const override;
    Result<Requests> write(const Settings &changes, Persistence persistence) const override;
    Result<Requests> save(const Settings &confirmed) const override;

private:
    void submitPoll(Request request);
    std::optional<Error> whyUnfit(const AnyMessage &message) const;
    Result<Requests> changeSpeed(const Settings &changes, Storage storage) const;
    LineSettings lineAt(int baud) const;

    std::optional<Generation> m_generation;
    std::optional<int> m_rate;
    bool m_hasAskedWhoItIs = false;
    bool m_isDatumKnown = false;
    Instant m_nextDatumQuery{0};
};

} // namespace Binnacle::SkyTraq
