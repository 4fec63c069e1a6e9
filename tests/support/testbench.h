#pragma once

#include "core/session/simulatedbench.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

// At noon on 2026-12-20, with these faults.
SimulationOptions simulation(const QList<Fault> &faults = {});

// A conversation with a simulated receiver in virtual time, which keeps all that passes.
class TestBench
{
public:
    struct Traffic
    {
        StoredPacket packet;
        Instant time;
    };

    // The host knows the family and the line, unless `conversation` says otherwise.
    explicit TestBench(const QString &model, const SimulationOptions &options = simulation(),
                       const std::optional<Conversation::Options> &conversation = std::nullopt);

    SimulatedBench &bench() { return *m_bench; }
    void run(Duration duration) { m_bench->run(duration); }
    bool runUntil(const std::function<bool()> &isDone, Duration limit)
    {
        return m_bench->runUntil(isDone, limit);
    }
    ReceiverState state() const { return m_bench->conversation().state().snapshot(); }
    LinkStatus status() const { return m_bench->conversation().status(); }
    const LineSettings &receiverLine() const { return m_bench->receiver().line(); }

    // These run the clock until the job is done.
    Outcome send(const QByteArray &frame);
    // With "NAME=VALUE NAME=VALUE", as `binnacle-cli send` does it.
    Outcome send(const QString &id, const QString &assignments);
    SettingResults set(const Settings &changes,
                       Persistence persistence = Persistence::UntilPowerOff,
                       Hazards hazards = Hazards::Refuse);
    Settings get(const QStringList &names = {});

    const std::vector<Traffic> &traffic() const { return m_traffic; }
    std::vector<StoredPacket> packets(Direction direction) const;
    int count(Direction direction, const QString &id) const;
    const QByteArray &receivedBytes() const { return m_received; }
    const std::vector<DecodedEpoch> &epochs() const { return m_epochs; }
    void forgetTraffic();

private:
    const Family *m_family;
    std::unique_ptr<SimulatedBench> m_bench;
    std::vector<Traffic> m_traffic;
    std::vector<DecodedEpoch> m_epochs;
    QByteArray m_received;
};

// "confirmed confirmed", with the detail behind any other result.
QString summaryOf(const SettingResults &results);

} // namespace Binnacle::Test
