#include "core/protocols/families.h"
#include "core/testing/boardlog.h"
#include "core/testing/boardstation.h"
#include "core/testing/portchoice.h"
#include "tests/support/boardsocket.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/support/testedfamilies.h"

#include <QDir>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

using StationPhase = StationStatus::Phase;

// A port that stays while simulated boards come and go, on a fast clock.
class FixedPort final : private Port
{
public:
    explicit FixedPort(const BoardTest &test,
                       BoardStation::Arrival arrival = BoardStation::Arrival::WasThere)
        : m_station(*this, Source{Source::Kind::Serial, "/dev/ttyS0"}, test,
                    [this](const BoardResult &board) { m_boards << board; })
    {
        m_station.begin(arrival, m_now);
    }

    void plugIn(const QString &model, const SimulationOptions &options = simulation())
    {
        m_board = findSimulatedModel(model)->create(options);
        m_pluggedAt = m_now;
        m_board->advanceTo(0ms);
    }
    void unplug() { m_board.reset(); }
    // Bytes that form no packet at any speed.
    void setBabbling(bool isBabbling) { m_isBabbling = isBabbling; }

    bool runUntil(const std::function<bool()> &isDone, Duration limit = 2min)
    {
        for (const Instant end = m_now + limit; m_now < end && !isDone(); m_now += 20ms) {
            QByteArray bytes = m_isBabbling ? "zz" : "";
            if (m_board) {
                m_board->advanceTo(m_now - m_pluggedAt);
                bytes = m_board->takeOutput(m_line);
            }
            if (!bytes.isEmpty())
                m_station.receive(bytes, m_now);
            m_station.advance(m_now);
        }
        return isDone();
    }
    void run(Duration duration)
    {
        runUntil([] { return false; }, duration);
    }
    bool runToVerdict()
    {
        return runUntil([this, count = m_boards.size()] { return m_boards.size() > count; });
    }
    bool runToStep(const QString &step)
    {
        return runUntil([&] { return status().text.startsWith(step); });
    }

    StationStatus status() const { return m_station.status(); }
    const QList<BoardResult> &boards() const { return m_boards; }
    // With the reason of each failure.
    QString verdicts() const
    {
        QStringList words;
        for (const BoardResult &board : m_boards)
            words << (board.verdict.hasPassed ? board.verdict.word() : board.verdict.reason);
        return words.join(u'|');
    }

private:
    void write(const QByteArray &bytes) override
    {
        if (m_board)
            m_board->receive(bytes, m_line);
    }
    void setLine(const LineSettings &line) override { m_line = line; }
    std::optional<LineSettings> line() const override { return m_line; }

    LineSettings m_line;
    Instant m_now{0};
    Instant m_pluggedAt{0};
    bool m_isBabbling = false;
    std::unique_ptr<SimulatedReceiver> m_board;
    QList<BoardResult> m_boards;
    BoardStation m_station;
};

BoardTest boardTestOf(const QString &script)
{
    return {Script::parse(script), {.hazards = Hazards::Accept}};
}

Result<BoardTest> loadedBoardTest(const QByteArray &text)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("test"), text);
    return BoardTest::load(folder.filePath("test"), {});
}

const QString FellSilent = "it fell silent, or was pulled out, before the test ended";
const QByteArray BoardHeader =
    "time,port,protocol,model,firmware,serial_number,verdict,reason,seconds,\"a, b\"";
const QByteArray BoardRow =
    "2026-12-20T12:00:00.000Z,/dev/ttyS0,tsip,'=1+1,1.2,77,FAIL,\"no \"\"fix\"\", ever\",2.5,7";

BoardResult sampleBoard()
{
    BoardResult board{
        simulation().start, "/dev/ttyS0", {}, 2.5, {false, "no \"fix\",\never", {"7"}}};
    board.identity.family = "tsip";
    board.identity.model = "=1+1";
    board.identity.firmware = "1.2";
    board.identity.serialNumber = "77";
    return board;
}

} // namespace

class BoardsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void areTestedOnceThoughTheyRestart_data() { addModelRows(modelsOfEachFamily()); }

    void areTestedOnceThoughTheyRestart()
    {
        QFETCH(const QString, model);
        const Family &family = *familyOfModel(model);
        QString script = "expect fix within 30 s\n";
        for (const QString &action : {ActionName::SelfTest, ActionName::HotStart}) {
            if (findAction(family, action) != nullptr)
                script +=
                    "do " + action + " at 48.1, 11.5, 520\nwait 3 s\nexpect fix within 30 s\n";
        }
        FixedPort port(boardTestOf(script));
        port.run(7s);
        QCOMPARE(port.status().phase, StationPhase::Waiting);
        port.plugIn(model);
        QVERIFY(port.runToVerdict());
        port.run(40s);
        QCOMPARE(port.verdicts(), "PASS");
        QCOMPARE(port.status().phase, StationPhase::Passed);
        QCOMPARE(port.boards().first().identity.family, family.name);

        port.unplug();
        port.run(3100ms);
        QCOMPARE(port.status(), StationStatus{"/dev/ttyS0"});
    }

    void carryNothingOverOnAFixedPort()
    {
        FixedPort port(boardTestOf("expect fix within 5 s\nwait 10 s\nexpect fix"));
        port.plugIn("trimble4000");
        QVERIFY(port.runToVerdict());
        QVERIFY(!port.boards().last().identity.serialNumber.isEmpty());

        port.unplug();
        port.run(3100ms);
        SimulationOptions blind = simulation({Fault::Antenna});
        blind.baud = 38400;
        port.plugIn("skytraq", blind);
        QVERIFY(port.runToVerdict());
        const BoardResult bad = port.boards().last();
        QVERIFY2(bad.verdict.reason.startsWith("line 1"), qPrintable(bad.verdict.reason));
        QCOMPARE(bad.identity.family, "skytraq");
        QCOMPARE(bad.identity.serialNumber, "");
        QCOMPARE(bad.verdict.values.at(1), "");

        // The next is in before the wait is over, and would meet the expectation after it.
        port.unplug();
        port.run(3100ms);
        port.plugIn("zodiac");
        QVERIFY(port.runToStep("wait"));
        port.unplug();
        port.run(3100ms);
        QCOMPARE(port.status().phase, StationPhase::Failed);
        port.plugIn("zodiac");
        QVERIFY(port.runToVerdict());
        QCOMPARE(port.verdicts(), "PASS|" + bad.verdict.reason + '|' + FellSilent + "|PASS");
    }

    void failIfPulledInTheLastStepOrARestart()
    {
        for (const char *script : {"wait 1 s", "do hot-start\nwait 1 s"}) {
            FixedPort port(boardTestOf(script));
            port.plugIn("tsip");
            QVERIFY(port.runToStep("wait"));
            port.unplug();
            QVERIFY(port.runToVerdict());
            QCOMPARE(port.verdicts(), FellSilent);
        }
    }

    void areFollowedToAnotherSpeed()
    {
        FixedPort port(boardTestOf("set baud=19200\nexpect fix\nset baud=9600\nexpect fix"));
        port.plugIn("tsip");
        port.run(1min);
        QCOMPARE(port.verdicts(), "PASS");
    }

    void stayThoughTheyNoLongerReport()
    {
        FixedPort port(boardTestOf("send 08 gga=0 gsa=0 gsv=0 gll=0 rmc=0 vtg=0 zda=0\nwait 10 s"));
        port.plugIn("skytraq");
        port.run(1min);
        QCOMPARE(port.verdicts(), "PASS");
    }

    void failIfDeadOrUnreadable()
    {
        FixedPort adapter(boardTestOf("expect fix"), BoardStation::Arrival::PluggedIn);
        adapter.run(2min);
        QCOMPARE(adapter.verdicts(), LinkStatus{LinkStatus::Phase::NoData}.advice());
        QCOMPARE(adapter.status().phase, StationPhase::Failed);

        FixedPort port(boardTestOf("expect fix"));
        port.run(1min);
        QCOMPARE(port.verdicts(), "");
        port.setBabbling(true);
        port.run(4min);
        QCOMPARE(port.verdicts(), LinkStatus{LinkStatus::Phase::Unreadable}.advice());
    }

    void takeAProfile()
    {
        const Result<BoardTest> test =
            loadedBoardTest("\xEF\xBB\xBF\r\n{\"protocol\": \"zodiac\", \"elevation-mask\": 12}");
        QVERIFY2(test, qPrintable(test.error()));
        FixedPort port(*test);
        for (const auto &[model, faults] : {std::pair<QString, QList<Fault>>{"zodiac", {}},
                                            {"zodiac", {Fault::RefusingCommands}},
                                            {"tsip", {}}}) {
            port.plugIn(model, simulation(faults));
            QVERIFY(port.runToVerdict());
            port.unplug();
            port.run(4s);
        }
        const QStringList verdicts = port.verdicts().split(u'|');
        QCOMPARE(verdicts.at(0), "PASS");
        QVERIFY2(verdicts.at(1).contains("elevation-mask"), qPrintable(verdicts.at(1)));
        QVERIFY2(verdicts.at(2).startsWith("the profile is for"), qPrintable(verdicts.at(2)));
    }

    void nameWhatWasNotVerified()
    {
        FixedPort port(boardTestOf("set rate-gsv=5"));
        port.plugIn("skytraq");
        QVERIFY(port.runToVerdict());
        QCOMPARE(port.verdicts(), "PASS");
        QCOMPARE(port.status().text, "rate-gsv: sent, not confirmed");
    }

    void haveTheirTestCheckedAtOnce()
    {
        QVERIFY(loadedBoardTest("expect fix\nexpekt fix\n").error().contains("line 2"));
        QVERIFY(loadedBoardTest("{\"elevation-mask\": 500}").error().contains("500"));
        QVERIFY(!loadedBoardTest("# nothing\n"));
        QVERIFY(loadedBoardTest("{}").error().contains("every board would pass"));
        QCOMPARE(loadedBoardTest("expect fix\nwait 1 s\nexpect fix\n")->columns(),
                 (QStringList{"expect fix", "expect fix (2)"}));
    }

    void addARowEach()
    {
        const BoardSocket bench;
        const BoardLog log(bench.results(), {"a, b"});
        QVERIFY(!log.prepare() && !log.prepare());
        QVERIFY(!log.append(sampleBoard()));
        QCOMPARE(readFile(bench.results()), BoardHeader + '\n' + BoardRow + '\n');

        // As a spreadsheet saves it.
        const QByteArray saved = "\xEF\xBB\xBF\"time\"" + BoardHeader.mid(4) + "\r\n" + BoardRow;
        QVERIFY(writeFile(bench.results(), saved));
        QVERIFY(!log.append(sampleBoard()));
        QCOMPARE(readFile(bench.results()), saved + "\r\n" + BoardRow + "\r\n");
    }

    void addNoRowToAnotherFile()
    {
        const BoardSocket bench;
        const BoardLog log(bench.results(), {"a, b"});
        for (const QByteArray &other :
             {QByteArray(BoardHeader + ",c\n"), BoardHeader.left(70), QByteArray("$GPGGA\n")}) {
            QVERIFY(writeFile(bench.results(), other));
            QVERIFY(log.append(sampleBoard()).value_or(Error()).message.contains("its columns"));
            QCOMPARE(readFile(bench.results()), other);
        }
        QVERIFY(BoardLog(bench.path("no/boards.csv"), {}).prepare());
        QVERIFY(BoardLog(bench.path("boards.pcapng"), {}).prepare());
        QVERIFY(BoardLog(bench.path({}), {}).prepare());
    }

    void areSoughtOnlyOnTheChosenPorts()
    {
        BoardSocket bench;
        const Result<PortChoice> choice = PortChoice::parse({bench.pattern()});
        QVERIFY(choice->present().isEmpty());
        QVERIFY(choice->includes({Source::Kind::Serial, bench.port()}));
        QVERIFY(!choice->includes({Source::Kind::Serial, bench.path("ttyACM0")}));

        const SimulatorProcess other({"nmea", "--pty"});
        QVERIFY(bench.plugIn() && QFile::link(other.source(), bench.path("my-ttyUSB0")));
        QVERIFY(QFile::link(bench.port(), bench.path("ttyUSB1")));
        QVERIFY(writeFile(bench.path("ttyUSB2"), "a file"));
        QCOMPARE(choice->present().size(), 1);
        QCOMPARE(choice->present().first().source.location, bench.port());
        QVERIFY(choice->includes(*Source::parse(QFile::symLinkTarget(bench.port()))));
        QVERIFY(!choice->includes(*Source::parse(other.source())));

        for (const QString &wrong : {bench.script(), QString("-"), bench.path("*/tty")})
            QVERIFY2(!PortChoice::parse({wrong}), qPrintable(wrong));
    }
};

BINNACLE_TEST(BoardsTest)

} // namespace Binnacle::Test

#include "tst_boards.moc"
