#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/skytraq/skytraqreports.h"
#include "core/session/offlinedriver.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

#include <QRegularExpression>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class SkyTraqSettingsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }
    void sendsTheManualsPayloads_data();
    void sendsTheManualsPayloads();
    void keepsTheOtherRatesAsLastSent();
    void usesTheLaterPinningCommands();
    void shiftsIntoAUserDatum();
    void ordersRateAndSpeed();
    void readsTheRestWhenAQueryIsRefused();
    void knowsItsLoad();
    void restartsWithPositionAndTime();
    void carriesEphemeridesToAnotherReceiver();

private:
    static void row(const char *settings, const char *bytes)
    {
        QTest::newRow(settings) << QString(bytes);
    }
    static bool set(TestBench &bench, const QString &text)
    {
        return isTaken(bench, SkyTraq::family(), text);
    }
};

void SkyTraqSettingsTest::sendsTheManualsPayloads_data()
{
    QTest::addColumn<QString>("payload");
    row("datum=19", "29 00 13 07 FF 7A FF 97 FE D9 00 7D DF 39 00 46 F4 10 00");
    row("user-datum=6377563.396 299.3249646 375 -111 431",
        "29 00 00 01 01 77 FF 91 01 AF 00 73 68 84 03 C5 1C EE 00");
    row("user-datum=6378137 300 1 2 3", "29 00 00 16 00 01 00 02 00 03 00 7C 29 28 04 2C 1D 80 00");
    row("baud=57600", "05 00 04 00");
    row("output=none", "09 00 00");
    row("rate-gga=2; rate-gsa=3; rate-gsv=4; rate-gll=5; rate-rmc=6; rate-vtg=7; rate-zda=8",
        "08 02 03 04 05 06 07 08 00");
    row("rate-a8=9", "11 09 00");
    row("update-rate=10", "0E 0A 00");
    row("dynamics=pedestrian", "3C 01 00");
    row("position-pinning=on", "39 01");
    row("pinning-speed=1; pinning-time=2; unpinning-speed=3; unpinning-time=4; "
        "unpinning-distance=600",
        "3B 00 01 00 02 00 03 00 04 02 58");
    row("sbas=off", "37 00 00");
    row("pps=with-satellite", "3E 02 00");
    row("power-saving=on", "0C 01 00");
}

void SkyTraqSettingsTest::sendsTheManualsPayloads()
{
    const Family &family = SkyTraq::family();
    const QList<QByteArray> frames = *framesWithoutReceiver(
        family, settingsFromText(family, QTest::currentDataTag()), Persistence::UntilPowerOff);
    QCOMPARE(frames.size(), 1);
    QTEST(hexOf(frames.front().mid(4).chopped(3)), "payload");
}

void SkyTraqSettingsTest::keepsTheOtherRatesAsLastSent()
{
    TestBench bench("skytraq");
    QVERIFY(set(bench, "rate-gsv=5; rate-gll=off") && set(bench, "rate-zda=2"));
    measuredLoad(bench);
    QCOMPARE(bench.count(Direction::Report, "GLL"), 0);
    QCOMPARE(bench.count(Direction::Report, "ZDA"), 30);
    QCOMPARE(bench.count(Direction::Report, "GGA"), 60);

    QVERIFY(perform(bench, SkyTraq::family(), Action::FactoryReset).isSuccess());
    QVERIFY(set(bench, "rate-zda=3"));
    measuredLoad(bench);
    QCOMPARE(bench.count(Direction::Report, "GLL"), 60);
}

void SkyTraqSettingsTest::usesTheLaterPinningCommands()
{
    SimulationOptions options = simulation();
    options.firmware = "venus8";
    TestBench bench("skytraq", options);
    QCOMPARE(summaryOf(bench.set({{"position-pinning", true}, {"pinning-time", 3.}})),
             "confirmed confirmed");
    bench.run(6s);
    QCOMPARE(bench.state().fix.speed, 0);
    bench.forgetTraffic();
    QCOMPARE(summaryOf(bench.set({{"position-pinning", false}}, Persistence::Permanent)),
             "confirmed");
    QCOMPARE(hexOf(bench.packets(Direction::Command).at(1).frame), "A0 A1 00 03 39 02 01 3A 0D 0A");
}

void SkyTraqSettingsTest::shiftsIntoAUserDatum()
{
    TestBench bench("skytraq");
    QVERIFY(set(bench, "datum=19; user-datum=6378137 298.257223563 0 0 900"));
    bench.run(3s);
    const Fix fix = bench.state().fix;
    // 900 m along the earth's axis are 900 cos(48.1°) along the meridian.
    COMPARE_NEAR(distance(fix.position.value(), simulation().position), 601, 10);
    QCOMPARE(fix.datum->parameters.value().shift.z, 900);
    QVERIFY(
        summaryOf(bench.set({{"user-datum", "6360000 298 0 0 0"}})).contains("6370000 to 6390000"));
}

void SkyTraqSettingsTest::ordersRateAndSpeed()
{
    TestBench bench("skytraq");
    QVERIFY(summaryOf(bench.set({{"update-rate", 10.}})).contains("raise the speed first"));
    QVERIFY(set(bench, "update-rate=10; baud=115200"));
    QVERIFY(set(bench, "baud=9600; update-rate=1"));
    QCOMPARE(bench.receiverLine().baud, 9600);
}

void SkyTraqSettingsTest::readsTheRestWhenAQueryIsRefused()
{
    TestBench bench("skytraq");
    bench.run(5s);
    bench.bench().conversation().receive(hex("A0 A1 00 02 84 3F BB 0D 0A"), bench.bench().now());
    const Settings settings = bench.get();
    QVERIFY(settings.contains("sbas") && !settings.contains("pps"));
    QVERIFY(summaryOf(bench.set({{"pps", "off"}})).contains("this firmware lacks it"));
    bench.run(1min);
    QCOMPARE(bench.get().text("pps"), "with-fix");
}

void SkyTraqSettingsTest::knowsItsLoad()
{
    for (const char *text : {"", "baud=115200; update-rate=10; rate-gsv=5; rate-zda=1",
                             "output=binary; update-rate=2", "output=binary; rate-a8=2"}) {
        TestBench bench("skytraq");
        QVERIFY(set(bench, text));
        const double load = SkyTraq::family().outputLoad(settingsFromText(SkyTraq::family(), text));
        COMPARE_NEAR(measuredLoad(bench), load, 0.15 * load);
    }
}

void SkyTraqSettingsTest::restartsWithPositionAndTime()
{
    const auto &commandsFor = SkyTraq::family().commandsFor;
    const Whereabouts example{Geodetic{25, 124, 100}, UtcTime::fromParts({2008, 11, 14}, 8, 46, 3)};
    QCOMPARE(hexOf(commandsFor(Action::HotStart, example)->front()),
             "A0 A1 00 0F 01 01 07 D8 0B 0E 08 2E 03 09 C4 30 70 00 64 16 0D 0A");
    QVERIFY(commandsFor(Action::WarmStart, {}).error().contains("position and the time"));
    QVERIFY(commandsFor(Action::ColdStart, {}));
}

void SkyTraqSettingsTest::carriesEphemeridesToAnotherReceiver()
{
    const Aiding aiding = SkyTraq::family().aiding.value();
    const auto commandsFrom = [&aiding](TestBench &bench) {
        return aiding.commandsToRestore(bench.send(aiding.queries.at(0)).replies);
    };
    TestBench source("skytraq");
    const QList<QByteArray> commands = *commandsFrom(source);
    QCOMPARE(commands.size(), source.state().fix.satellitesUsed.value());

    TestBench blind("skytraq", simulation({Fault::Antenna}));
    QVERIFY(commandsFrom(blind).error().contains("no ephemeris"));
    for (const QByteArray &command : commands)
        QCOMPARE(blind.send(command).kind, Outcome::Kind::Answered);
    QCOMPARE(*commandsFrom(blind), commands);
}

BINNACLE_TEST(SkyTraqSettingsTest)

} // namespace Binnacle::Test

#include "tst_skytraqsettings.moc"
