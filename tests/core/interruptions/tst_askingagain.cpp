#include "core/protocols/families.h"
#include "core/session/receiverwatch.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QTest>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// A port on which the board can be changed.
class BoardSocket final : private Port
{
public:
    explicit BoardSocket(const QString &model)
        : m_board(findSimulatedModel(model)->create(simulation()))
        , m_line(m_board->line())
        , m_host(*this, SimulatedBench::settledOn(*familyOfModel(model), m_line))
    {
        m_host.state().setEpochSink([this](const Fix &fix, const auto &) { fixes << fix; });
        m_host.begin(m_now);
    }

    Conversation &host() { return m_host; }
    void unplug() { m_board.reset(); }
    void plugIn(const QString &model)
    {
        SimulationOptions options = simulation();
        options.start = options.start.addMSecs(m_now.count());
        m_board = findSimulatedModel(model)->create(options);
        m_pluggedAt = m_now;
    }
    // It is already running, so it sends no start-up message.
    void plugInRunning(const QString &model)
    {
        plugIn(model);
        m_pluggedAt -= 5s;
        m_board->advanceTo(5s);
        m_board->takeOutput(std::nullopt);
    }
    void run(Duration length)
    {
        for (const Instant end = m_now + length; m_now < end; m_now += 20ms) {
            if (m_board) {
                m_board->advanceTo(m_now - m_pluggedAt);
                if (const QByteArray bytes = m_board->takeOutput(std::nullopt); !bytes.isEmpty())
                    m_host.receive(bytes, m_now);
            }
            m_host.advance(m_now);
        }
    }
    QString set(const Settings &changes)
    {
        QString summary;
        m_host.writeSettings(
            changes, Persistence::UntilPowerOff,
            [&summary](const SettingResults &results) { summary = summaryOf(results); });
        while (summary.isEmpty())
            run(1s);
        return summary;
    }

    QList<Fix> fixes;
    QByteArray sent;

private:
    void write(const QByteArray &bytes) override
    {
        sent += bytes;
        if (m_board)
            m_board->receive(bytes, std::nullopt);
    }
    void setLine(const LineSettings & /*line*/) override {}
    std::optional<LineSettings> line() const override { return m_line; }

    std::unique_ptr<SimulatedReceiver> m_board;
    LineSettings m_line;
    Conversation m_host;
    Instant m_now{0};
    Instant m_pluggedAt{0};
};

} // namespace

class AskingAgainTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsTheSettingsOfAnotherBoard_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("value");
        // Without a silence, the new board says that it has started.
        QTest::addColumn<bool>("fallsSilent");
        const auto add = [](const char *model, const QString &name, double value, bool isSilent) {
            QTest::addRow("%s, after a %s", model, isSilent ? "silence" : "restart")
                << model << name << value << isSilent;
        };
        add("skytraq", SettingName::Datum, 207, true);
        add("jupiter", SettingName::Datum, 20, true);
        add("tsip", SettingName::Datum, 1, true);
        add("trimble4000", SettingName::ElevationMask, 25, true);
        add("skytraq", "update-rate", 2, false);
        add("jupiter", SettingName::ElevationMask, 25, false);
        add("tsip", SettingName::ElevationMask, 25, false);
    }
    void readsTheSettingsOfAnotherBoard()
    {
        QFETCH(const QString, model);
        QFETCH(const QString, name);
        QFETCH(const double, value);
        QFETCH(const bool, fallsSilent);
        BoardSocket socket(model);
        socket.run(8s);
        const std::optional<double> factory = TestBench(model).get({name}).number(name);
        QVERIFY(factory && factory != value);
        QCOMPARE(socket.set({{name, value}}), "confirmed");

        if (fallsSilent) {
            socket.unplug();
            socket.run(8s);
            socket.fixes.clear();
            socket.plugInRunning(model);
        } else {
            socket.plugIn(model);
        }
        socket.run(15s);
        QCOMPARE(socket.host().state().settings().number(name), factory);
        if (!fallsSilent)
            return;
        QVERIFY(!socket.host().state().identity().firmware.isEmpty());
        // The first may be the last epoch of the board before.
        socket.fixes.removeFirst();
        socket.fixes.removeIf([](const Fix &fix) { return !fix.hasPosition(); });
        QVERIFY(socket.fixes.size() > 5);
        for (const Fix &fix : std::as_const(socket.fixes)) {
            QVERIFY(!fix.datum || fix.datum->isWgs84());
            QVERIFY(std::abs(fix.position.value().latitude - 48.1173) < 2e-4);
        }
    }

    void namesAnotherModelAfterASilence()
    {
        BoardSocket socket("thunderbolt");
        socket.run(8s);
        const Identity before = socket.host().state().identity();
        socket.unplug();
        socket.run(8s);
        socket.plugInRunning("tsip");
        socket.run(10s);
        TestBench module("tsip");
        module.run(10s);
        QVERIFY(before.model != module.state().identity.model);
        QCOMPARE(socket.host().state().identity().model, module.state().identity.model);
        QVERIFY(!socket.host().state().health().timing);
    }

    void doesNotReadAgainWhatTheUserHasJustRead_data()
    {
        QTest::addColumn<bool>("userReads");
        QTest::newRow("the user reads it") << true;
        QTest::newRow("nobody does") << false;
    }
    void doesNotReadAgainWhatTheUserHasJustRead()
    {
        QFETCH(const bool, userReads);
        BoardSocket socket("skytraq");
        const auto read = [&socket] {
            socket.host().readSettings({"sbas"}, [](const SettingResults &) {});
        };
        read();
        socket.run(8s);
        socket.unplug();
        socket.run(8s);
        socket.plugInRunning("skytraq");
        socket.sent.clear();
        socket.run(1500ms);
        if (userReads)
            read();
        socket.run(15s);
        QVERIFY(socket.host().state().settings().contains("sbas"));
        // The query for WAAS status
        QCOMPARE(socket.sent.count(QByteArray::fromHex("A0 A1 00 01 38 38 0D 0A")), 1);
    }

    void doesNotCountRegularPausesAsSilence()
    {
        ReceiverWatch watch;
        QList<int> silences;
        for (const int second : {0, 10, 20, 30, 40, 50, 90, 91, 92, 93, 94, 95, 96, 97, 105}) {
            const Instant now = std::chrono::seconds(second);
            if (watch.endsSilence(now))
                silences << second;
            watch.noteGoodPacket(now);
        }
        QCOMPARE(silences, (QList<int>{10, 20, 90, 105}));
    }
};

BINNACLE_TEST(AskingAgainTest)

} // namespace Binnacle::Test

#include "tst_askingagain.moc"
