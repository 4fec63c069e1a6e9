#include "core/model/orbit.h"
#include "core/simulator/sky.h"
#include "core/simulator/uart.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

class SimulatorTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepsOneOrbitAcrossEphemeridesAndWeeks();
    void hasSatellitesEverywhere();
    void givesStrongerSignalsHigherUp();
    void hasTheNoiseThatItClaims();
    void garblesAtTheWrongSettings();
    void sendsNoFasterThanItsLine();
    void beginsAndEndsAFault_data();
    void beginsAndEndsAFault();
    void readsTheTimeOfAFault();
    void isReadByGpsdecode_data();
    void isReadByGpsdecode();
};

void SimulatorTest::keepsOneOrbitAcrossEphemeridesAndWeeks()
{
    const GpsTime time{2450, 100};
    for (const SatelliteId id : Sky::satellitesOf(Constellation::Gps)) {
        const Vector3 position = orbitAt(Sky::ephemerisOf(id, time), time).position;
        COMPARE_NEAR(position.length(), 26560e3, 400e3);
        COMPARE_NEAR(
            (orbitAt(Sky::ephemerisOf(id, time + -7200), time).position - position).length(), 0,
            0.01);
        // After a sidereal day a GPS satellite is back over the same ground.
        COMPARE_NEAR((orbitAt(Sky::ephemerisOf(id, time + 86164), time + 86164).position - position)
                         .length(),
                     0, 100e3);
        COMPARE_NEAR((orbitAt(Sky::ephemerisOf(id, time), time + 1).position - position).length(),
                     3000, 400);
    }
}

void SimulatorTest::hasSatellitesEverywhere()
{
    for (const double latitude : {-90., -45., 0., 30., 48., 78.}) {
        Navigator navigator({.position = {latitude, latitude * 2, 0}});
        navigator.advanceTo({2450, 0});
        for (int minute = 1; minute < 24 * 60; minute += 4)
            QVERIFY2(navigator.advanceTo({2450, 60. * minute}).dimensions == 3,
                     qPrintable(QString("%1° at minute %2").arg(latitude).arg(minute)));
    }
}

void SimulatorTest::givesStrongerSignalsHigherUp()
{
    TestBench bench("nmea");
    bench.run(3s);
    int compared = 0;
    for (const Satellite &low : bench.state().satellites) {
        for (const Satellite &high : bench.state().satellites) {
            if (low.isTracked() && high.isTracked() && low.elevation < 20 && high.elevation > 50) {
                QVERIFY(low.level() < high.level());
                ++compared;
            }
        }
    }
    QVERIFY(compared > 10);
}

void SimulatorTest::hasTheNoiseThatItClaims()
{
    Navigator navigator(simulation());
    double sum = 0;
    for (int i = 0; i < 500; ++i) {
        const Solution &solution = navigator.advanceTo({2450, 60. * i});
        sum += std::pow(distance({solution.position.latitude, solution.position.longitude},
                                 simulation().position)
                            / solution.horizontalError,
                        2);
    }
    COMPARE_NEAR(std::sqrt(sum / 500), 1, 0.15);
}

void SimulatorTest::garblesAtTheWrongSettings()
{
    const QByteArray text = sentence("GPZDA,120001,20,12,2026,,");
    const LineSettings odd{9600, 8, Parity::Odd};
    QVERIFY(!hearOnUart(text, {9600}, {4800}, BadCharacters::Keep).contains("ZDA"));
    QVERIFY(!hearOnUart(text, {9600}, {19200}, BadCharacters::Keep).contains("ZDA"));
    // At half the speed, each bit of 55h lasts for two.
    QCOMPARE(hearOnUart(hex("55"), {4800}, {9600}, BadCharacters::Keep), hex("66 E6"));
    // Odd parity can be read with none, but a receiver drops what is sent with none.
    QCOMPARE(hearOnUart(text, odd, {9600}, BadCharacters::Keep), text);
    QVERIFY(!hearOnUart(text, {9600}, odd, BadCharacters::Drop).contains("ZDA"));
}

void SimulatorTest::sendsNoFasterThanItsLine()
{
    SimulationOptions options = simulation();
    options.baud = 1200;
    TestBench bench("nmea", options);
    bench.run(60s);
    COMPARE_NEAR(static_cast<double>(bench.receivedBytes().size()), 120 * 55, 120 * 5);
    QCOMPARE(bench.status().counts.damaged, 0);
}

void SimulatorTest::beginsAndEndsAFault_data()
{
    QTest::addColumn<QString>("model");
    for (const char *model : {"nmea", "zodiac", "tsip", "thunderbolt", "skytraq", "trimble4000"})
        QTest::newRow(model) << model;
}

void SimulatorTest::beginsAndEndsAFault()
{
    QFETCH(const QString, model);
    SimulationOptions options = simulation();
    options.faultWindows = {{Fault::Antenna, 15s, 30s}, {Fault::Silent, 70s, 80s}};
    TestBench bench(model, options);
    const auto hasFix = [&bench] { return bench.epochs().back().fix.hasPosition(); };
    bench.run(14s);
    QVERIFY(hasFix());
    bench.run(15s);
    QVERIFY(!hasFix());
    bench.run(40s);
    QVERIFY(hasFix());
    bench.run(3s);
    bench.forgetTraffic();
    bench.run(7s);
    QCOMPARE(bench.packets(Direction::Report).size(), 0U);
    bench.run(15s);
    QVERIFY(!bench.packets(Direction::Report).empty());
}

void SimulatorTest::readsTheTimeOfAFault()
{
    const Result<FaultWindow> window = faultWindowFromText("antenna-fault@90-1.5h");
    QVERIFY(window && window->fault == Fault::Antenna);
    QVERIFY(window->from == 90s && window->until == 90min);
    QVERIFY(faultWindowFromText("silent@5 min")->until == Never);
    for (const char *bad : {"silent@", "silent@-5", "silent@9-9", "silent@1-2-3", "silent@1-soon",
                            "silent@1e30", "silent@nan", "gremlins@1-2"})
        QVERIFY2(!faultWindowFromText(bad), bad);
}

void SimulatorTest::isReadByGpsdecode_data()
{
    QTest::addColumn<QString>("model");
    for (const char *model : {"zodiac", "jupiter", "tripmate", "nmea"})
        QTest::newRow(model) << model;
}

void SimulatorTest::isReadByGpsdecode()
{
    NEED_PEER("gpsdecode");
    QFETCH(const QString, model);
    const Finished log = runCli({"simulate", model, "-o", "-", "--duration", "10", "--position",
                                 "-33.85,151.21,60", "--start", "2026-12-20T12:00:00Z"});
    QJsonObject last;
    for (const QJsonObject &line : runProgram(peerPath("gpsdecode"), {}, log.out).jsonLines()) {
        if (line["class"] == "TPV")
            last = line;
    }
    QCOMPARE(last["mode"].toInt(), 3);
    QVERIFY2(last["time"].toString().startsWith("2026-12-20T12:00:0"),
             qPrintable(last["time"].toString()));
    QVERIFY(distance({last["lat"].toDouble(), last["lon"].toDouble()}, {-33.85, 151.21}) < 10);
    COMPARE_NEAR(last["altHAE"].toDouble(), 60, 10);
    COMPARE_NEAR(last["altMSL"].toDouble(), 60 - 22.5, 10);
}

BINNACLE_TEST(SimulatorTest)

} // namespace Binnacle::Test

#include "tst_simulator.moc"
