#pragma once

#include "core/protocols/tabledriver.h"
#include "core/protocols/tsip1/tsip1portinuse.h"
#include "core/protocols/tsip1/tsip1settingtable.h"

namespace Binnacle::Tsip1 {

// A new receiver sends only the time. Rather than turn the other reports on, the driver asks for
// them behind each A1-00, which also puts them into the right epoch.
class Tsip1Driver final : public TableDriver<Configuration, Block>
{
public:
    explicit Tsip1Driver(DriverHost &host);

    Instant poll() override;
    void notice(const Packet &packet) override;
    std::optional<Request> queryBefore(const StoredPacket &command) const override;
    Result<Request> requestFor(const StoredPacket &command) const override;
    bool fallsSilentAfter(const Settings &changes) const override;

private:
    void askForIdentityAndOutput();
    void askForReports();
    void askFor(OutputValues::Output output, Request request);
    void noteMiss(OutputValues::Output output, const Outcome &outcome);
    Result<Request> requestToStartSurvey() const;

    PortInUse m_port;
    Instant m_nextOutputQuery{0};
    bool m_isIdentityAsked = false;
    bool m_isAnswering = false; // to polls, so it is also being monitored
    int m_reportsAwaited = 0;
    std::optional<quint32> m_lastSecond;
    std::optional<int> m_signalCount;
    std::array<int, OutputValues::Count> m_misses{}; // queries in a row that brought no report
};

} // namespace Binnacle::Tsip1
