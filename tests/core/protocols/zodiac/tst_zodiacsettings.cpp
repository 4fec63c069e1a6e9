#include "core/protocols/zodiac/navigationreports.h"
#include "core/protocols/zodiac/zodiacfamily.h"
#include "core/session/offlinedriver.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

#include <QRegularExpression>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class ZodiacSettingsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }
    void sendsTheManualsWords_data();
    void sendsTheManualsWords();
    void holdsTheAltitudeItIsGiven();
    void isDifferentialWhileCorrectionsAreFresh();
    void lacksTheJupitersExtras();
    void takesNoOtherFamilysModelForABoard();
    void settlesAPolarityByReadingBack();
    void avoidsNeedlessEepromWrites();
    void knowsItsLoad();
    void actsThroughSentencesInNmeaMode();
    void isFoundAfterAFactoryReset();
    void carriesOscillatorParametersOver();

private:
    static void row(const char *settings, const char *bytes)
    {
        QTest::newRow(settings) << QString(bytes);
    }
    static bool set(TestBench &bench, const QString &text)
    {
        return isTaken(bench, Zodiac::family(), text);
    }
};

void ZodiacSettingsTest::sendsTheManualsWords_data()
{
    // The id, and the data behind the sequence number.
    QTest::addColumn<QString>("words");
    row("elevation-mask=10", "BC 04 AF 00");
    row("minimum-satellites=5; maximum-horizontal-error=12.5; maximum-vertical-error=40",
        "C1 04 00 00 05 00 E2 04 00 00 A0 0F 00 00");
    row("require-3d=on", "C1 04 01 00 03 00 10 27 00 00 98 3A 00 00");
    row("require-dgps=on", "C1 04 02 00 03 00 10 27 00 00 98 3A 00 00");
    row("require-dead-reckoning=on", "C1 04 04 00 03 00 10 27 00 00 98 3A 00 00");
    row("require-gps-calibration=on", "C1 04 08 00 03 00 10 27 00 00 98 3A 00 00");
    row("require-gps-only=on", "C1 04 10 00 03 00 10 27 00 00 98 3A 00 00");
    row("satellites=1,17,32", "BD 04 01 00 01 80 01 00");
    row("automatic-cold-start=off; cold-start-timeout=600", "C0 04 01 00 58 02");
    row("datum=131", "BB 04 83 00");
    row("user-datum-304=6377563.396 299.3249646 375 -111 431.5",
        "BA 04 30 01 5B 50 61 00 78 0F 2B 01 F8 90 5E 13 7C 92 00 00 A4 D4 FF FF 8E A8 00 00");
    row("user-datum-300=6378136.99999 298 0 0 0",
        "BA 04 2C 01 99 52 61 00 00 00 2A 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
    row("baud=4800; framing=8E2",
        "32 05 01 00 01 00 01 00 02 00 05 00 00 00 00 00 01 00 00 00 00 00 06 00 00 00 00 00");
    row("aux-baud=1200; aux-framing=7O1",
        "32 05 02 00 01 00 00 00 00 00 06 00 00 00 00 00 00 00 00 00 01 00 03 00 00 00 00 00");
    row("output=nmea", "33 05 00 00 01 00");
    row("dynamics=air", "C4 04 06 00");
    row("held-altitude=-12.5", "C3 04 0F 00 1E FB FF FF 00 00 00 00");
    row("held-altitude=auto", "C3 04 30 00 00 00 00 00 00 00 00 00");
    row("altitude-hold=off", "C5 04 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
    row("track-smoothing=off", "C5 04 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
    row("position-pinning=off", "C5 04 04 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
    row("measurement-filtering=off", "C5 04 08 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
    row("reject-poor-measurements=on", "C5 04 08 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
    row("jamming-detection=on", "C5 04 10 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
    row("dgps=off; dgps-timeout=20", "BE 04 01 00 14 00");
    row("active-antenna=on", "C2 04 01 00");
    row("power-saving=3", "25 05 03 00");
}

void ZodiacSettingsTest::sendsTheManualsWords()
{
    const Settings changes = settingsFromText(Zodiac::family(), QTest::currentDataTag());
    const auto frames = framesWithoutReceiver(Zodiac::family(), changes, Persistence::Permanent);
    QCOMPARE(frames->size(), 1);
    QTEST(hexOf(frames->at(0).mid(2, 2) + frames->at(0).mid(12).chopped(2)), "words");
}

void ZodiacSettingsTest::holdsTheAltitudeItIsGiven()
{
    TestBench bench("zodiac");
    bench.run(5s);
    QStringList three;
    for (const Satellite &satellite : bench.state().satellites) {
        if (satellite.isUsed && three.size() < 3)
            three << QString::number(satellite.id.number);
    }
    const auto fixWith = [&bench](const QString &settings) {
        const bool isSet = set(bench, settings);
        bench.run(3s);
        return isSet ? bench.state().fix : Fix{};
    };
    const Fix held = fixWith("held-altitude=123; satellites=" + three.join(','));
    QCOMPARE(held.kind, FixKind::TwoD);
    COMPARE_NEAR(held.heightMsl, 123, 0.02);
    COMPARE_NEAR(fixWith("held-altitude=auto; dynamics=sea").heightMsl, 0, 0.02);
    QCOMPARE(fixWith("require-3d=on").kind, FixKind::None);
    QCOMPARE(fixWith("require-3d=off").kind, FixKind::TwoD);
    QCOMPARE(fixWith("altitude-hold=off").kind, FixKind::None);
}

void ZodiacSettingsTest::isDifferentialWhileCorrectionsAreFresh()
{
    TestBench bench("zodiac");
    QVERIFY(set(bench, "dgps-timeout=10; rate-1005=1"));
    const auto correct = [&bench] {
        sendCorrections(bench, {3, 4, 8, 9, 12});
        bench.run(4s);
        return bench.state().fix;
    };
    const Fix corrected = correct();
    QCOMPARE(corrected.kind, FixKind::Differential);
    COMPARE_NEAR(corrected.correctionAge, 3, 2);
    for (const Satellite &satellite : bench.state().satellites)
        QCOMPARE(satellite.hasCorrections == true, satellite.isUsed);
    QCOMPARE(corrected.satellitesUsed, 5);
    QCOMPARE(corrected.correctionStation, 688);
    QVERIFY(firstOf<Zodiac::DgpsStatus>(bench.send("1005", {}).replies).count
            >= corrected.satellitesUsed);
    bench.run(9s);
    QCOMPARE(bench.state().fix.kind, FixKind::ThreeD);
    QVERIFY(set(bench, "dgps=off"));
    QCOMPARE(correct().kind, FixKind::ThreeD);
}

void ZodiacSettingsTest::lacksTheJupitersExtras()
{
    TestBench bench("zodiac");
    QVERIFY(summaryOf(bench.set({{"jamming-detection", true}})).contains("only a Jupiter"));
    QCOMPARE(bench.count(Direction::Command, "1221"), 0);
    QVERIFY(bench.get().contains("require-3d") && !bench.get().contains("require-gps-only"));

    // What it does not report stays as last sent.
    QVERIFY(set(bench, "measurement-filtering=off; position-pinning=on"));
    bench.forgetTraffic();
    QVERIFY(set(bench, "track-smoothing=off"));
    for (const StoredPacket &packet : bench.packets(Direction::Command))
        QVERIFY(packet.id.text() != "1221" || Zodiac::wordOf(view(packet.frame), 7) == 0x0A);
    QCOMPARE(bench.count(Direction::Command, "1221"), 1);
}

void ZodiacSettingsTest::takesNoOtherFamilysModelForABoard()
{
    TestBench bench("jupiter");
    QCOMPARE(summaryOf(bench.set({{"jamming-detection", true}})), "confirmed");
    bench.bench().conversation().state().identity().modelKey = "venus6";
    QCOMPARE(summaryOf(bench.set({{"position-pinning", false}})), "confirmed");
    QCOMPARE(bench.get({"jamming-detection"}).flag("jamming-detection"), true);
}

void ZodiacSettingsTest::settlesAPolarityByReadingBack()
{
    for (const QString firmware : {"", "inverted-jamming"}) {
        SimulationOptions options = simulation();
        options.firmware = firmware;
        TestBench bench("jupiter", options);
        QCOMPARE(summaryOf(bench.set({{"jamming-detection", true}})), "confirmed");
        QCOMPARE(bench.count(Direction::Command, "1221"), firmware.isEmpty() ? 1 : 2);
        QCOMPARE(summaryOf(bench.set({{"track-smoothing", false}})), "confirmed");
        QCOMPARE(bench.get().flag("jamming-detection"), true);
    }
}

void ZodiacSettingsTest::avoidsNeedlessEepromWrites()
{
    TestBench bench("jupiter");
    QVERIFY(!bench.set(bench.get()).empty());
    QCOMPARE(bench.count(Direction::Report, "1135"), 0);
    QVERIFY(summaryOf(bench.set({{"framing", "7E1"}})).contains("without confirmation"));
}

void ZodiacSettingsTest::knowsItsLoad()
{
    for (const char *text : {"", "rate-1007=on-change; rate-1102=5; rate-1001=2", "output=nmea",
                             "output=nmea; rate-gsv=1; rate-zch=off"}) {
        TestBench bench("zodiac");
        QVERIFY(set(bench, text));
        const double load = Zodiac::family().outputLoad(settingsFromText(Zodiac::family(), text));
        COMPARE_NEAR(measuredLoad(bench), load, 0.15 * load);
    }
}

void ZodiacSettingsTest::actsThroughSentencesInNmeaMode()
{
    const Family &family = Zodiac::family();
    TestBench bench("tripmate");
    bench.run(5s);
    QCOMPARE(perform(bench, family, Action::SelfTest).kind, Outcome::Kind::Answered);
    QCOMPARE(bench.state().health.find("Self-test")->text, "passed");
    QCOMPARE(perform(bench, family, Action::HotStart).kind, Outcome::Kind::Answered);
    const Whereabouts here{Geodetic{33.5, -117.75, 64},
                           UtcTime::fromParts({1994, 5, 19}, 16, 23, 38)};
    QVERIFY(perform(bench, family, Action::GivePositionAndTime, here).isSuccess());
    QCOMPARE(bench.packets(Direction::Command).back().frame,
             sentence("PRWIINIT,V,,,3330.000,N,11745.000,W,64.0,,,,,162338,190594"));
    QVERIFY(perform(bench, family, Action::ColdStart).describe().contains("output=binary"));
}

void ZodiacSettingsTest::isFoundAfterAFactoryReset()
{
    for (const char *model : {"jupiter", "tripmate"}) {
        TestBench bench(model, simulation(), Conversation::Options{{.family = &Zodiac::family()}});
        bench.run(20s);
        QVERIFY(set(bench, "output=binary; baud=19200"));
        QVERIFY(perform(bench, Zodiac::family(), Action::FactoryReset).isSuccess());
        bench.run(90s);
        QVERIFY(bench.receiverLine().baud != 19200);
        QCOMPARE(bench.status().line, bench.receiverLine());
        QVERIFY(bench.state().fix.hasPosition());
    }
}

void ZodiacSettingsTest::carriesOscillatorParametersOver()
{
    const Aiding aiding = Zodiac::family().aiding.value();
    const auto commandsFrom = [&aiding](TestBench &bench) {
        return aiding.commandsToRestore(bench.send(aiding.queries.at(0)).replies);
    };
    TestBench source("jupiter");
    QVERIFY(source.send("1310", "issue=7 tinf=31.5").isSuccess());
    const QList<QByteArray> commands = *commandsFrom(source);
    TestBench erased("jupiter");
    QVERIFY(erased.send(commands.at(0)).isSuccess());
    QCOMPARE(fieldText(erased.send("1110", {}).replies.back(), "tinf"), "31.5");
    TestBench plain("zodiac");
    QVERIFY(commandsFrom(plain).error().contains("only a Jupiter"));
}

BINNACLE_TEST(ZodiacSettingsTest)

} // namespace Binnacle::Test

#include "tst_zodiacsettings.moc"
