#include "core/protocols/families.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <csignal>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class CutShortTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void saysWhereTheReceiverMayBe_data()
    {
        QTest::addColumn<QString>("model");
        for (const char *model : {"jupiter", "skytraq", "tsip", "trimble4000"})
            QTest::newRow(model) << model;
    }
    // At each moment from the command's leaving to the end of the change.
    void saysWhereTheReceiverMayBe()
    {
        QFETCH(const QString, model);
        int cutsAfterSending = 0;
        for (Duration delay = 0ms;; delay += 70ms) {
            TestBench bench(model);
            bench.run(3s);
            const LineSettings before = bench.receiverLine();
            std::optional<SettingResults> results;
            bench.bench().conversation().writeSettings(
                {{SettingName::Baud, 19200.}}, Persistence::UntilPowerOff,
                [&results](const SettingResults &given) { results = given; });
            if (bench.runUntil([&results] { return results.has_value(); }, delay))
                break;
            bench.bench().conversation().end("interrupted", Conversation::Ending::Stopped);
            const QString detail = results.value().at(0).detail;
            QVERIFY2(detail.contains("interrupted"), qPrintable(detail));
            bench.run(2s);
            if (bench.receiverLine() == before)
                continue;
            ++cutsAfterSending;
            QVERIFY2(detail.endsWith("the receiver may now be at " + bench.receiverLine().toString()
                                     + ", or still at " + before.toString()),
                     qPrintable(detail));
        }
        QVERIFY(cutsAfterSending > 0);
    }

    void findsTheReceiverAfterAnInterruptedChange()
    {
        const SimulatorProcess simulator({"jupiter", "--pty"});
        const QByteArray command = [] {
            TestBench bench("jupiter");
            bench.run(3s);
            bench.get({SettingName::Baud});
            const auto frames = bench.bench().conversation().preview({{SettingName::Baud, 19200.}},
                                                                     Persistence::UntilPowerOff);
            return frames ? "> " + toHex(view(frames->value(0).left(4))).toLatin1() : QByteArray();
        }();
        QCOMPARE(command, "> FF 81 32 05");

        QProcess set;
        set.setReadChannel(QProcess::StandardError);
        set.start(programPath("binnacle-cli"),
                  {"set", simulator.source(), "baud=19200", "--trace"});
        QByteArray said;
        while (!said.contains(command) && set.waitForReadyRead(60000))
            said += set.readAll();
        ::kill(static_cast<pid_t>(set.processId()), SIGINT);
        QVERIFY(set.waitForFinished());
        said += set.readAll();
        // On a busy machine the change may be over before the signal comes.
        QVERIFY2(set.exitCode() == 0 || said.contains("interrupted"), said.right(300));
        QVERIFY2(set.exitCode() == 0 || said.contains("may now be at 19200 8N1"), said.right(300));
        QCOMPARE(runCli({"detect", simulator.source()}).json().value("baud").toInt(), 19200);
    }

    void countsNoPacketAsDamagedThatAStopCut_data()
    {
        QTest::addColumn<QString>("model");
        for (const char *model : {"nmea", "jupiter", "tsip", "trimble4000"})
            QTest::newRow(model) << model;
    }
    void countsNoPacketAsDamagedThatAStopCut()
    {
        QFETCH(const QString, model);
        TestBench bench(model);
        bench.run(4s);
        const std::vector<StoredPacket> packets = bench.packets(Direction::Report);
        const QByteArray whole =
            std::ranges::max(packets, {}, [](const auto &each) { return each.frame.size(); }).frame;
        bench.bench().receiver().setFaults({Fault::Silent});
        bench.run(3s);
        bench.forgetTraffic();
        const PacketCounts before = bench.status().counts;
        bench.bench().conversation().receive(whole.chopped(4), bench.bench().now());
        bench.bench().conversation().end("interrupted", Conversation::Ending::Stopped);
        QCOMPARE(bench.status().counts.damaged, before.damaged);
        QCOMPARE(bench.status().counts.noiseBytes, before.noiseBytes);
        QByteArray listed;
        for (const StoredPacket &packet : bench.packets(Direction::Report)) {
            QVERIFY(!packet.isDamaged());
            listed += packet.frame;
        }
        QCOMPARE(listed, whole.chopped(4));
    }
};

BINNACLE_TEST(CutShortTest)

} // namespace Binnacle::Test

#include "tst_cutshort.moc"
