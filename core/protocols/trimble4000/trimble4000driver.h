#pragma once

#include "core/protocols/driver.h"
#include "core/protocols/trimble4000/controlmessages.h"
#include "core/protocols/trimble4000/pollplan.h"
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

    static std::vector<SettingInfo> settings();
    std::optional<QString> whyUnavailable(const QString &name) const override;
    Requests read(const QStringList &names) const override;
    Result<Requests> write(const Settings &changes, Persistence persistence) const override;

private:
    const Identity &identity() const { return host().state().identity(); }
    void submitNextPoll();
    std::optional<Error> fitToReceiver(Request &request) const;
    Result<Request> requestToSend(const Result<QByteArray> &frame) const;
    Result<QByteArray> masksFrame(const Settings &changes) const;

    std::shared_ptr<LineMemory> m_memory = std::make_shared<LineMemory>();
    PollPlan m_plan;
    int m_failedPolls = 0; // in a row
    std::optional<Options> m_options;
    std::optional<int> m_lastDatum;
    // What SETIDLE sets along with the masks cannot be read, so the last accepted values stay.
    SetPositioning m_positioning;
    std::optional<SetPositioning> m_offeredPositioning;
};

} // namespace Binnacle::Trimble4000
