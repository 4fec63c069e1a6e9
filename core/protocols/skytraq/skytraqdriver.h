#pragma once

#include "core/protocols/driver.h"
#include "core/protocols/skytraq/skytraqsettings.h"

#include <map>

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

    std::optional<QString> whyUnavailable(const QString &name) const override;
    Requests read(const QStringList &names) const override;
    Result<Requests> write(const Settings &changes, Persistence persistence) const override;
    Result<Requests> save(const Settings &confirmed) const override;
    std::optional<QString> whyNotKept(const QString &name) const override;
    int stageOf(const Setting &change) const override;

private:
    std::optional<Error> whyUnfit(const AnyMessage &message) const;
    void noteAnswer(const Packet &packet);
    LineSettings lineAt(int baud) const;

    std::optional<Generation> m_generation;
    std::optional<int> m_rate;
    // What no report gives back: as the receiver last accepted it, and as it awaits its ACK.
    Settings m_accepted;
    std::map<int, Settings> m_unacknowledged; // by command id
    std::map<int, Instant> m_refusedAt; // by query id
    bool m_hasAskedWhoItIs = false;
    bool m_isDatumKnown = false;
    Instant m_nextDatumQuery{0};
};

} // namespace Binnacle::SkyTraq
