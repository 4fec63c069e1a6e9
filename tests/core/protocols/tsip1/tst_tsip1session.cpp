#include "core/console/hazards.h"
#include "tests/core/harmless/alteredreceiver.h"
#include "tests/core/protocols/tsip1/tsip1frames.h"
#include "tests/support/registry.h"

#include <QRegularExpression>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

QByteArray surveyAction()
{
    return findAction(*findFamily("tsip1"), "survey")->commands({})->first();
}

TimingStatus timingOn(const TestBench &bench)
{
    return bench.state().health.timingStatus().value();
}

} // namespace

class Tsip1SessionTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }

    void monitorsWithQueriesAlone()
    {
        TestBench bench("res720");
        bench.run(3500ms);
        bench.forgetTraffic();
        bench.run(20s);
        for (const StoredPacket &command : bench.packets(Direction::Command))
            QCOMPARE(fieldText(command, "mode"), "0");
        for (const char *id : {"A1-00", "A1-11", "A3-00", "A3-11"})
            QCOMPARE(bench.count(Direction::Report, id), 20);
        for (const DecodedEpoch &epoch : bench.epochs())
            QVERIFY(epoch.fix.hasPosition() && epoch.fix.time && epoch.satellites.size() > 20);
        QCOMPARE(bench.get().number("rate-a1-11"), 0);
        QCOMPARE(bench.state().identity.model, "RES 720");
        QVERIFY(!timingOn(bench).disciplining);
    }

    void asksOnlyForWhatIsOff()
    {
        TestBench bench("res720");
        QCOMPARE(summaryOf(bench.set({{"rate-a1-00", 0.}, {"rate-a2-00", 1.}})),
                 "confirmed confirmed");
        bench.run(3s);
        bench.forgetTraffic();
        bench.run(10s);
        QCOMPARE(bench.count(Direction::Command, "A2-00"), 0);
        QCOMPARE(bench.count(Direction::Report, "A1-11"), 10);
        QCOMPARE(std::ranges::count_if(bench.epochs(),
                                       [](const DecodedEpoch &epoch) {
                                           return epoch.fix.hasPosition() && epoch.fix.time;
                                       }),
                 10);
    }

    void saysWhatToTurnOnIfAQueryIsRefused()
    {
        AlteredBench bench("res720", [](Direction direction, const QString &id, QByteArray &body) {
            if (direction == Direction::Command && id == "A1-11")
                body += '\0';
        });
        const auto warning = [&bench] {
            const HealthItem *item = bench.conversation().state().health().find("A1-11");
            return item != nullptr ? item->text : QString();
        };
        bench.run(9s);
        QCOMPARE(warning(), "the receiver does not send it when asked; set rate-a1-11 to 1");
        QCOMPARE(summaryOf(bench.set({{"rate-a1-11", 1.}})), "confirmed");
        bench.run(3s);
        QCOMPARE(warning(), "");
        QVERIFY(bench.conversation().state().snapshot().fix.hasPosition());
    }

    void isKnownByItsRefusalOfAClassicQuery()
    {
        TestBench bench("res720");
        bench.run(2500ms);
        bench.forgetTraffic();
        bench.bench().receiver().receive(hex("10 1C 03 10 03"), std::nullopt);
        bench.run(400ms);
        // As captured.
        const QByteArray refusal = hex("10 A3 21 00 05 02 1C 03 06 9C 10 03");
        QCOMPARE(hexOf(bench.packets(Direction::Report).at(0).frame), hexOf(refusal));
        QCOMPARE(decodeAll(refusal).state.identity.family, "tsip1");
        splitAll(catalogFor(nullptr), Direction::Report, view(refusal), [](const Packet &packet) {
            QCOMPARE(findFamily("tsip1")->probes.at(0).classify(packet), Reply::Done);
        });
    }

    void namesItsProtocolIfClassicTsipWasChosen()
    {
        TestBench bench("res720", simulation(),
                        SimulatedBench::settledOn(*findFamily("tsip"), {115200}));
        bench.run(3s);
        const Health health = bench.state().health;
        QVERIFY(health.find("Protocol") != nullptr);
        QVERIFY(health.find("Protocol")->text.endsWith("tsip1"));
    }

    void surveysWithTheSettingsThatItHas()
    {
        TestBench bench("res720");
        QCOMPARE(summaryOf(bench.set({{"survey-length", 600.}})), "confirmed");
        bench.bench().conversation().begin(bench.bench().now());
        bench.forgetTraffic();
        QVERIFY(bench.send(surveyAction()).isSuccess());
        QVERIFY(std::ranges::count(bench.packets(Direction::Command),
                                   hex("10 9104 000B 01 0B 00000258 0028 0028 CE 1003"),
                                   &StoredPacket::frame)
                == 1);
        bench.run(31s);
        COMPARE_NEAR(timingOn(bench).surveyProgress, 5, 1);
        QCOMPARE(bench.state().fix.kind, FixKind::ThreeD);

        // Another change does not start it again.
        QCOMPARE(summaryOf(bench.set({{"survey-length", 40.}})), "confirmed");
        bench.run(15s);
        QVERIFY(!timingOn(bench).surveyProgress && timingOn(bench).isPositionHeld == true);
        QCOMPARE(bench.state().fix.kind, FixKind::FixedPosition);

        bench.set({{"survey-at-start", false}});
        QCOMPARE(bench.send(surveyAction()).describe(),
                 "surveys are turned off; turn on survey-at-start first");
    }

    void startsColdWithNoTimeAndThenNoUtc()
    {
        SimulationOptions options = simulation();
        options.isColdStart = true;
        TestBench bench("res720", options);
        bench.run(10s);
        QCOMPARE(bench.state().health.time.isSet, false);
        QCOMPARE(bench.state().identity.model, "RES 720");
        const double cold = timingOn(bench).temperature.value();
        bench.run(70s);
        QCOMPARE(bench.state().health.time.isSet, true);
        QCOMPARE(bench.state().health.time.isUtcOffsetKnown, false);
        QVERIFY(timingOn(bench).surveyProgress > 0 && timingOn(bench).temperature > cold);
    }

    void showsAnAntennaFaultAsTheRealOneDoes()
    {
        TestBench bench("res720");
        bench.run(4s);
        bench.bench().receiver().setFaults({Fault::Antenna});
        bench.run(4s);
        QCOMPARE(hexOf(bench.send("A3-00", "").replies.at(0).frame), hexOf(tsip1Alarms(1, 7)));
        QCOMPARE(fieldText(bench.send("A3-11", "").replies.at(0), "status"), "255");
        QCOMPARE(fieldText(bench.send("A1-00", "").replies.at(0), "time_valid"), "1");
        QVERIFY(!bench.state().fix.hasPosition() && bench.state().health.time.isDoubtful());
        bench.bench().receiver().setFaults({});
        bench.run(25s);
        QVERIFY(bench.state().fix.hasPosition() && bench.state().health.items.empty());
    }

    void keepsThePortsApart()
    {
        TestBench bench("res720");
        QVERIFY(bench.send("91-00", "mode=set port=B baud=460800").isSuccess());
        QVERIFY(bench.send("91-05", "mode=set port=B position=periodic").isSuccess());
        QCOMPARE(bench.status().line->baud, 115200);
        QVERIFY(bench.state().settings.number("baud") == 115200
                && bench.state().settings.number("rate-a1-11") != 1);
        QVERIFY(bench.send("91-00", "mode=set port=A baud=230400").isSuccess());
        QCOMPARE(bench.status().line->baud, 230400);
        QCOMPARE(bench.get().number("baud"), 230400);
    }

    void needsThePulseOnForItsCondition()
    {
        TestBench bench("res720");
        QCOMPARE(summaryOf(bench.set({{"pulse", false}})), "confirmed");
        QCOMPARE(summaryOf(bench.set({{"pulse-when", "always"}})),
                 "failed (the pulse is off; turn it on as well)");
        QCOMPARE(summaryOf(bench.set({{"pulse-when", "always"}, {"pulse", true}})),
                 "confirmed confirmed");
    }

    void saysThatNothingIsSaved()
    {
        TestBench bench("res720");
        QVERIFY(summaryOf(bench.set({{"cable-delay", 50.}}, Persistence::Permanent))
                    .contains("set until power-off, but not saved"));
        QCOMPARE(bench.count(Direction::Command, "91-02"), 0);
    }

    void guardsWhatIsNotKnown_data()
    {
        QTest::addColumn<QByteArray>("frame");
        QTest::addColumn<QString>("words");
        QTest::newRow("save") << tsip1Frame("91 02 01 01") << "command that saves";
        QTest::newRow("save, as a query") << tsip1Frame("91 02 00") << "command that saves";
        QTest::newRow("reset") << tsip1Frame("92 00 01 02") << "erases all settings";
        QTest::newRow("upload") << tsip1Frame("A0 00 00") << "firmware upload";
        QTest::newRow("production") << tsip1Frame("93 00 01 FF") << "serial number";
        QTest::newRow("assistance") << tsip1Frame("A4 00 01 00") << "not known what";
        QTest::newRow("NMEA") << tsip1Frame("91 00 01 FF FF 04", QByteArray(12, '\xFF'))
                              << "without TSIP";
    }

    void guardsWhatIsNotKnown()
    {
        QFETCH(const QByteArray, frame);
        QFETCH(const QString, words);
        QVERIFY(hazardsIn(findFamily("tsip1"), frame).contains(words));
        QVERIFY(hazardsIn(nullptr, frame).contains(words));
        QCOMPARE(hazardsIn(findFamily("tsip1"), tsip1Frame("93 00 00")), "");
    }
};

BINNACLE_TEST(Tsip1SessionTest)

} // namespace Binnacle::Test

#include "tst_tsip1session.moc"
