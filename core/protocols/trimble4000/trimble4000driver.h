#pragma once

#include "core/protocols/tabledriver.h"
#include "core/protocols/trimble4000/localcatalog.h"
#include "core/protocols/trimble4000/pollplan.h"
#include "core/protocols/trimble4000/trimble4000requests.h"
#include "core/protocols/trimble4000/trimble4000settingtable.h"

namespace Binnacle::Trimble4000 {

// A 4000 sends nothing unasked, so all that the panels show is polled, one query at a time.
class CollectorDriver final : public TableDriver<Controls, SettingPacket>
{
public:
    explicit CollectorDriver(DriverHost &host);

    Instant poll() override;
    void notice(const Packet &packet) override;
    Result<Request> requestFor(const StoredPacket &command) const override;

    Requests read(const QStringList &names) const override;

private:
    const Identity &identity() const { return host().state().identity(); }
    void submitNextPoll();
    std::optional<Error> fitToReceiver(Request &request) const;
    Result<Request> requestToSend(const Result<QByteArray> &frame) const;
    void submitListPoll();
    void publishDatums();

    // In driversettings.cpp.
    Request deferredRequest(const QByteArray &likelyFrame,
                            std::function<Result<QByteArray>()> frameNow) const;
    Result<Requests> writeUserDatum(const DatumParameters &wanted) const;
    Request deferredQuery(const std::function<Result<QByteArray>()> &frameNow) const;
    Capabilities capabilities() const override;
    Controls presentValues() const override;
    std::optional<QString> whyUnavailableNow(const QString &name) const override;
    std::optional<Error> whyNotTogether(const Settings &changes) const override;
    bool isAlreadySet(const Row &row, const SettingValue &value,
                      Persistence persistence) const override;
    Request requestToRead(const QByteArray &query) const override;
    Result<Request> requestToWrite(const StoredPacket &command) const override;
    Result<Requests> requestsToWrite(SettingPacket key, const Change &change) const override;

    std::shared_ptr<LineMemory> m_memory = std::make_shared<LineMemory>();
    PollPlan m_plan;
    int m_failedPolls = 0; // in a row
    std::optional<Options> m_options;
    mutable std::optional<std::pair<Identity, Capabilities>> m_capabilities;
    std::unique_ptr<AnyMessage> m_awaitingAck; // the command that an ACK would be for
    LocalCatalog m_local;
    Instant m_nextListPoll{0};
};

} // namespace Binnacle::Trimble4000
