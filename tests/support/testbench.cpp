#include "tests/support/testbench.h"

#include "core/protocols/commands.h"
#include "core/protocols/families.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

SimulationOptions simulation(const QList<Fault> &faults)
{
    return {.start = QDateTime(QDate(2026, 12, 20), QTime(12, 0), Qt::UTC), .faults = faults};
}

TestBench::TestBench(const QString &model, const SimulationOptions &options,
                     const std::optional<Conversation::Options> &conversation)
    : m_family(familyOfModel(model))
{
    std::unique_ptr<SimulatedReceiver> receiver = findSimulatedModel(model)->create(options);
    const Conversation::Options settled = SimulatedBench::settledOn(*m_family, receiver->line());
    m_bench = std::make_unique<SimulatedBench>(std::move(receiver), conversation.value_or(settled));
    m_bench->setByteSink([this](const QByteArray &bytes) { m_received += bytes; });
    m_bench->setPacketSink([this](const Packet &packet) {
        m_traffic.push_back({StoredPacket(packet), m_bench->now()});
    });
    StateBuilder &state = m_bench->conversation().state();
    state.eraRule().hostDate = options.start.date();
    state.setEpochSink([this](const Fix &fix, const std::vector<Satellite> &satellites) {
        m_epochs.push_back({fix, satellites});
    });
}

Outcome TestBench::send(const QByteArray &frame)
{
    const auto result = std::make_shared<std::optional<Outcome>>();
    m_bench->conversation().send(frame, [result](const Outcome &outcome) { *result = outcome; });
    runUntil([&] { return result->has_value(); }, 5min);
    return result->value_or(Outcome{.whyNotSent = "never finished"});
}

Outcome TestBench::send(const QString &id, const QString &assignments)
{
    const Result<QByteArray> frame =
        buildCommand(*m_family, {id, assignmentsOf(assignments)}, Purpose::Sending);
    return frame ? send(*frame) : Outcome{.whyNotSent = frame.error()};
}

SettingResults TestBench::set(const Settings &changes, Persistence persistence, Hazards hazards)
{
    const auto result = std::make_shared<std::optional<SettingResults>>();
    m_bench->conversation().writeSettings(
        changes, persistence, [result](const SettingResults &results) { *result = results; },
        hazards);
    runUntil([&] { return result->has_value(); }, 5min);
    return result->value_or(SettingResults());
}

Settings TestBench::get(const QStringList &names)
{
    const auto result = std::make_shared<std::optional<SettingResults>>();
    m_bench->conversation().readSettings(
        names, [result](const SettingResults &results) { *result = results; });
    runUntil([&] { return result->has_value(); }, 5min);
    return valuesOf(result->value_or(SettingResults()));
}

std::vector<StoredPacket> TestBench::packets(Direction direction) const
{
    std::vector<StoredPacket> result;
    for (const Traffic &each : m_traffic) {
        if (each.packet.direction == direction)
            result.push_back(each.packet);
    }
    return result;
}

int TestBench::count(Direction direction, const QString &id) const
{
    return static_cast<int>(std::ranges::count_if(m_traffic, [&](const Traffic &each) {
        return each.packet.direction == direction && each.packet.id.toString() == id;
    }));
}

void TestBench::forgetTraffic()
{
    m_traffic.clear();
    m_epochs.clear();
    m_received.clear();
}

QString summaryOf(const SettingResults &results)
{
    static const QStringList kinds{"confirmed", "unconfirmed", "refused", "failed", "unavailable"};
    QStringList words;
    for (const SettingResult &result : results)
        words << kinds.at(static_cast<int>(result.kind))
                     + (result.detail.isEmpty() ? QString() : " (" + result.detail + ')');
    return words.join(' ');
}

} // namespace Binnacle::Test
