#pragma once

#include "core/protocols/skytraq/skytraqsettingtable.h"
#include "core/protocols/stocksettings.h"
#include "core/protocols/tabledriver.h"

#include <map>

namespace Binnacle::SkyTraq {

// The port takes binary commands whatever it is sending.
class SkyTraqDriver final : public TableDriver<PacketValues, SettingPacket>
{
public:
    explicit SkyTraqDriver(DriverHost &host);

    Instant poll() override;
    void notice(const Packet &packet) override;
    std::optional<Request> queryBefore(const StoredPacket &typed) const override;
    Result<Request> requestFor(const StoredPacket &typed) const override;

    Requests read(const QStringList &names) const override;
    int stageOf(const Setting &change) const override;

private:
    std::optional<QString> whyUnavailableNow(const QString &name) const override;
    Request requestToRead(const QByteArray &query) const override;
    Result<Request> requestToWrite(const StoredPacket &command) const override;

    std::optional<Generation> generation() const;
    std::optional<Error> whyUnsupported(const AnyMessage &message) const;
    void noteAnswer(const Packet &packet);
    LineSettings lineAt(int baud) const;

    std::optional<int> m_rate;
    // What no report gives back, while it awaits its ACK; by command id.
    std::map<int, Settings> m_unacknowledged;
    std::map<int, Instant> m_refusedAt; // by query id
    bool m_isIdentityQueried = false;
    bool m_isDatumKnown = false;
    Instant m_nextDatumQuery{0};
};

} // namespace Binnacle::SkyTraq
