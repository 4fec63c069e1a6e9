#pragma once

#include "core/protocols/families.h"
#include "tests/support/testbench.h"

namespace Binnacle::Test {

// A simulated receiver whose packets a test can change on their way, byte by byte. It plays units
// that hold what the simulator itself has no room for.
class AlteredReceiver final : public SimulatedReceiver
{
public:
    // Gets a packet's id and its body, as its description covers it, and may change the body.
    using Change = std::function<void(Direction, const QString &, QByteArray &)>;
    // Gets a command's id, after the change, and says whether the receiver misses it.
    using Loss = std::function<bool(const QString &)>;

    AlteredReceiver(std::unique_ptr<SimulatedReceiver> inner, const Family &family, Change change,
                    Loss isLost = {})
        : SimulatedReceiver(simulation(), inner->line(), catalogFor(&family))
        , m_inner(std::move(inner))
        , m_reports(catalogFor(&family), Direction::Report)
        , m_change(std::move(change))
        , m_isLost(std::move(isLost))
    {}

protected:
    void powerUp() override { relayReports(); }
    void onEpoch(const Solution & /*solution*/) override {}
    void onCommand(const Packet &packet) override
    {
        m_inner->advanceTo(now());
        const QByteArray frame = altered(packet);
        if (!m_isLost || !m_isLost(packet.id.toString()))
            m_inner->receive(frame, std::nullopt);
    }

private:
    void relayReports()
    {
        m_inner->advanceTo(now());
        const QByteArray bytes = m_inner->takeOutput(std::nullopt);
        m_reports.feed(view(bytes), [this](const Packet &packet) { sendFrame(altered(packet)); });
        after(std::chrono::milliseconds(20), [this] { relayReports(); });
    }

    QByteArray altered(const Packet &packet) const
    {
        if (packet.status != PacketStatus::Ok)
            return toByteArray(packet.frame);
        std::vector<std::uint8_t> scratch;
        const QByteArray before = toByteArray(
            packet.framing->match(packet.frame, {packet.direction, true, true, scratch}).body);
        QByteArray body = before;
        m_change(packet.direction, packet.id.toString(), body);
        return body == before ? toByteArray(packet.frame)
                              : *packet.framing->frame(*packet.type->info, body);
    }

    std::unique_ptr<SimulatedReceiver> m_inner;
    Splitter m_reports;
    Change m_change;
    Loss m_isLost;
};

// A host that is connected to such a receiver.
class AlteredBench
{
public:
    // `model` may have a firmware behind it: "tsip 5.10".
    AlteredBench(const QString &model, const AlteredReceiver::Change &change,
                 const AlteredReceiver::Loss &isLost = {})
        : m_family(*familyOfModel(model.section(' ', 0, 0)))
    {
        SimulationOptions options = simulation();
        options.firmware = model.section(' ', 1);
        auto inner = findSimulatedModel(model.section(' ', 0, 0))->create(options);
        const Conversation::Options host = SimulatedBench::settledOn(m_family, inner->line());
        m_bench.emplace(
            std::make_unique<AlteredReceiver>(std::move(inner), m_family, change, isLost), host);
    }

    const Family &family() const { return m_family; }
    Conversation &conversation() { return m_bench->conversation(); }
    void run(Duration duration) { m_bench->run(duration); }

    SettingResults set(const Settings &changes,
                       Persistence persistence = Persistence::UntilPowerOff)
    {
        return await<SettingResults>([&](const auto &finished) {
            conversation().writeSettings(changes, persistence, finished, Hazards::Accept);
        });
    }
    SettingResults get(const QStringList &names)
    {
        return await<SettingResults>(
            [&](const auto &finished) { conversation().readSettings(names, finished); });
    }
    Outcome send(const QByteArray &frame)
    {
        return await<Outcome>([&](const auto &finished) { conversation().send(frame, finished); });
    }

private:
    template <class T>
    T await(const auto &start)
    {
        const auto result = std::make_shared<std::optional<T>>();
        start([result](const T &given) { *result = given; });
        m_bench->runUntil([&result] { return result->has_value(); }, std::chrono::minutes(2));
        return result->value();
    }

    const Family &m_family;
    std::optional<SimulatedBench> m_bench;
};

} // namespace Binnacle::Test
