#include "core/simulator/uart.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/support/testedfamilies.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

const Conversation::Options KnowingNothing;

bool finishesSearch(TestBench &bench, Duration limit)
{
    return bench.runUntil([&bench] { return !bench.status().isSearching; }, limit);
}

SimulationOptions onLine(int baud, const QString &framing)
{
    SimulationOptions options = simulation();
    options.baud = baud;
    options.framing = framing;
    return options;
}

} // namespace

// The times are on the bench's virtual clock.
class DetectionTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void findsFactorySettingsWithinFiveSeconds_data();
    void findsFactorySettingsWithinFiveSeconds();
    void findsOtherSettingsWithinThirtySeconds_data();
    void findsOtherSettingsWithinThirtySeconds();
    void changesNoSetting_data() { findsFactorySettingsWithinFiveSeconds_data(); }
    void changesNoSetting();
    void probesHoldNoAttentionByte();
    void enqProbesCannotBeMisreadAsTheAttentionByte();
    void findsSevenBitSentences();
    void triesTheRememberedLineFirst();
    void sendsNothingAtAWrongSpeed();
    void goesIdleOnASilentPort();
    void stopsWhenCancelled();
    void searchesAgainWhenTheSpeedChanges();
};

void DetectionTest::findsFactorySettingsWithinFiveSeconds_data()
{
    QTest::addColumn<QString>("model");
    QTest::addColumn<int>("joinAfter");
    for (const QString &model : testedModels()) {
        for (const int milliseconds : {0, 7050, 7300, 7700})
            QTest::addRow("%s, %d ms after power-up", qPrintable(model), milliseconds)
                << model << milliseconds;
    }
}

void DetectionTest::findsFactorySettingsWithinFiveSeconds()
{
    QFETCH(const QString, model);
    QFETCH(const int, joinAfter);
    TestBench bench(model, simulation(), KnowingNothing);
    bench.bench().runUnplugged(Duration(joinAfter));
    QVERIFY(finishesSearch(bench, 5s));
    QCOMPARE(bench.status().family, familyOfModel(model));
    QCOMPARE(bench.status().line.value().toString(), bench.receiverLine().toString());
    QCOMPARE(bench.status().title(), "receiving");
}

void DetectionTest::findsOtherSettingsWithinThirtySeconds_data()
{
    QTest::addColumn<QString>("model");
    QTest::addColumn<int>("baud");
    QTest::addColumn<QString>("framing");
    for (const QString &model : testedModels()) {
        // The generic family stands for any receiver, whatever its framing.
        const Family &family = *familyOfModel(model);
        const bool hasOneFraming = &family != &genericFamily()
                                   && findSetting(family.settings, SettingName::Framing) == nullptr;
        for (const int baud : {1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200}) {
            for (const char *framing : {"8N1", "8O1", "8E1"}) {
                if (hasOneFraming && framing != family.factoryLines.front().framing())
                    continue;
                QTest::addRow("%s %d %s", qPrintable(model), baud, framing)
                    << model << baud << framing;
            }
        }
    }
}

void DetectionTest::findsOtherSettingsWithinThirtySeconds()
{
    QFETCH(const QString, model);
    QFETCH(const int, baud);
    QFETCH(const QString, framing);
    TestBench bench(model, onLine(baud, framing), KnowingNothing);
    bench.bench().runUnplugged(7400ms);
    QVERIFY(finishesSearch(bench, 30s));
    QCOMPARE(bench.status().line.value().baud, baud);
    QCOMPARE(bench.status().family, familyOfModel(model));
    // A receiver with nothing to ask is left on the framing that reads it.
    if (!familyOfModel(model)->probes.empty())
        QCOMPARE(bench.status().line.value().framing(), framing);
    QCOMPARE(bench.status().title(), "receiving");
}

void DetectionTest::changesNoSetting()
{
    QFETCH(const QString, model);
    TestBench untouched(model);
    untouched.run(5s);
    TestBench probed(model);
    probed.run(5s);
    for (const Family *family : families()) {
        for (const Request &probe : family->probes)
            probed.bench().receiver().receive(probe.frame, std::nullopt);
        if (family->knock)
            probed.bench().receiver().receive(family->knock->send, std::nullopt);
    }
    probed.run(5s);
    QCOMPARE(probed.get(), untouched.get());
    QVERIFY(probed.state().fix.hasPosition());
}

// 23h puts a Trimble 4000 into its old report mode, where it answers nothing.
void DetectionTest::probesHoldNoAttentionByte()
{
    for (const Family *family : families()) {
        for (const Request &probe : family->probes)
            QVERIFY2(!probe.frame.contains(0x23), qPrintable(family->name));
    }
}

void DetectionTest::enqProbesCannotBeMisreadAsTheAttentionByte()
{
    for (const SearchStep &step : planToAsk({})) {
        for (const Family *family : families()) {
            if (step.kind != SearchStep::Kind::Knock || !family->knock)
                continue;
            for (const int baud : {300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600}) {
                for (const Parity parity : {Parity::None, Parity::Odd, Parity::Even})
                    QVERIFY(!hearOnUart(family->knock->send, step.line, {baud, 8, parity},
                                        BadCharacters::Keep)
                                 .contains(0x23));
            }
        }
    }
}

void DetectionTest::findsSevenBitSentences()
{
    for (const QString framing : {"7E1", "7O1"}) {
        TestBench bench("nmea", onLine(38400, framing), KnowingNothing);
        QVERIFY(finishesSearch(bench, 30s));
        QCOMPARE(bench.status().line.value().toString(), "38400 " + framing);
        bench.run(3s);
        QVERIFY(bench.state().fix.hasPosition());
    }
}

void DetectionTest::triesTheRememberedLineFirst()
{
    TestBench bench("zodiac", onLine(19200, "8E1"),
                    Conversation::Options{{.remembered = LineSettings{19200, 8, Parity::Even}}});
    bench.bench().runUnplugged(7400ms);
    QVERIFY(finishesSearch(bench, 1500ms));
    QCOMPARE(bench.status().line, bench.receiverLine());
}

void DetectionTest::sendsNothingAtAWrongSpeed()
{
    TestBench bench("zodiac", onLine(2400, "8N1"), KnowingNothing);
    QVERIFY(bench.runUntil([&] { return !bench.packets(Direction::Command).empty(); }, 30s));
    QCOMPARE(bench.status().line.value().baud, 2400);
}

void DetectionTest::goesIdleOnASilentPort()
{
    TestBench bench("zodiac", simulation({Fault::Silent}), KnowingNothing);
    bench.run(5s);
    QCOMPARE(bench.status().title(), "no data");
    QVERIFY(finishesSearch(bench, 40s));
    QCOMPARE(bench.status().family, nullptr);
    QCOMPARE(bench.bench().conversation().nextEvent(), Never);
    QVERIFY(
        bench.send(sentence("IIGPQ,RMC")).describe().startsWith("no receiver was found: no data"));
}

void DetectionTest::stopsWhenCancelled()
{
    TestBench bench("zodiac", simulation({Fault::Silent}), KnowingNothing);
    bench.run(4s);
    QVERIFY(bench.status().progress > 0);
    bench.bench().conversation().cancelSearch();
    bench.forgetTraffic();
    QVERIFY(!bench.status().isSearching);
    bench.run(30s);
    QCOMPARE(bench.traffic().size(), 0U);
}

void DetectionTest::searchesAgainWhenTheSpeedChanges()
{
    TestBench bench("zodiac", simulation(), KnowingNothing);
    bench.run(5s);
    bench.bench().receiver().receive(
        *commandFrame("zodiac", "1330", "port1_valid=1 port1.baud=4800"), std::nullopt);
    bench.run(20s);
    QCOMPARE(bench.status().line.value().baud, 4800);
    QCOMPARE(bench.status().title(), "receiving");
}

BINNACLE_TEST(DetectionTest)

} // namespace Binnacle::Test

#include "tst_detection.moc"
