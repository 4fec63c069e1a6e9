#pragma once

#include "core/protocols/driver.h"
#include "core/protocols/trimble4000/localcatalog.h"
#include "core/protocols/trimble4000/pollplan.h"
#include "core/protocols/trimble4000/settingrows.h"
#include "core/protocols/trimble4000/trimble4000requests.h"

namespace Binnacle::Trimble4000 {

// A 4000 says nothing unasked, so the panels live on polls, of which one waits at a time.
class CollectorDriver final : public Driver
{
public:
    using Driver::Driver;

    Instant poll() override;
    void notice(const Packet &packet) override;
    Result<Request> requestFor(const StoredPacket &command) const override;

    std::optional<QString> whyUnavailable(const QString &name) const override;
    Requests read(const QStringList &names) const override;
    Result<Requests> write(const Settings &changes, Persistence persistence) const override;

private:
    const Identity &identity() const { return host().state().identity(); }
    void submitNextPoll();
    std::optional<Error> fitToReceiver(Request &request) const;
    Result<Request> requestToSend(const Result<QByteArray> &frame) const;
    void submitListPoll();
    void publishDatums();
    Request lateRequest(const QByteArray &likelyFrame,
                        std::function<Result<QByteArray>()> frameNow) const;
    Result<Requests> writeUserDatum(const DatumParameters &wanted) const;
    std::optional<Error> checkAgainstReceiver(const Settings &changes) const;
    bool isAlreadySet(const SettingRow &row, const SettingValue &value) const;

    std::shared_ptr<LineMemory> m_memory = std::make_shared<LineMemory>();
    PollPlan m_plan;
    int m_failedPolls = 0; // in a row
    std::optional<Options> m_options;
    std::shared_ptr<Controls> m_controls = std::make_shared<Controls>();
    std::unique_ptr<AnyMessage> m_offered; // the command that an ACK would be for
    LocalCatalog m_local;
    Instant m_nextListPoll{0};
};

} // namespace Binnacle::Trimble4000
