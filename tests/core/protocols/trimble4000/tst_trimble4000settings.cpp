#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/session/offlinedriver.h"
#include "tests/core/protocols/trimble4000/trimble4000bench.h"
#include "tests/support/registry.h"

namespace Binnacle::Test::Trimble4000Settings {

using namespace std::chrono_literals;
using namespace Trimble4000;

class Trimble4000SettingsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // Type, length and data of the last command, from the manual's tables.
    void sendsWhatTheManualSays()
    {
        const std::initializer_list<std::pair<Setting, const char *>> rows{
            {{"epoch-interval", 15.}, "4F10 0096 0A 00 00 46 00 00 0000000000000000"},
            {{"fix-mode", "2d"}, "4F10 000A 0A 02 00 46 00 00 0000000000000000"},
            {{"sea-level-heights", true}, "4F10 000A 0A 00 04 46 00 00 0000000000000000"},
            {{"range-smoothing", true}, "4F10 000A 0A 00 08 46 00 00 0000000000000000"},
            {{"equal-weights", true}, "4F10 000A 0A 00 10 46 00 00 0000000000000000"},
            {{"use-held-altitude", true}, "4F10 000A 0A 00 00 46 00 01 0000000000000000"},
            {{"held-altitude", 2.}, "4F10 000A 0A 00 00 46 00 00 4000000000000000"},
            {{"zone", 258.}, "3904 00 03 0102"},
            {{"satellites", "1-31"}, "5403 04 20 00"},
            {{"l1-tracking", "p"}, "5303 0F 0000"},
            {{"l2-tracking", "p"}, "5303 06 0000"},
            {{"dgps-timeout", 50.}, "4E06 01 02 00 32 0400"},
            {{"dgps-station", 7.}, "4E06 01 02 00 14 0007"},
            {{"dgps-quiet", true}, "4E06 01 02 01 14 0400"},
            {{"dgps-port", 3.}, "4906 03 01 05 0001 00"},
            {{"dgps-port", "2-auto"}, "4906 02 03 05 0001 00"},
            {{"rtcm-port", 2.}, "4906 02 01 08 0001 00"},
            {{"rtcm-bit-rate", 100.}, "4E09 00 02 0000 00 00 04 00 00"},
            {{"rtcm-message", "Hi"}, "4E0B 00 02 0000 00 00 00 02 4869 00"},
            {{"rtcm-schedule", "3:10, 16:30"}, "4E0D 00 02 0000 00 00 00 00 02 030A 101E"},
            {{"rate-rmc", 1.}, "4906 01 01 26 0001 00"},
            {{"rate-57", 5.}, "4906 01 01 2F 0005 00"},
            {{"local-coordinates-port", 4.}, "4906 04 01 2E 0001 00"},
            {{"pps-edge", "falling"}, "4906 06 01 02 0001 00"},
            {{"event-beep", "survey"}, "4906 05 08 01 0001 00"},
            {{"power-output", "charger"}, "4906 01 04 00 0001 00"},
            {{"antenna-type", "k0"}, "1B0A 4B30 2020202020202020"},
            {{"port3-baud", 4800.}, "4808 03 000012C0 08 01 01"},
            {{"port2-flow-control", "cts"}, "480A 02 00002580 08 01 01 02 00"},
        };
        for (const auto &[setting, hex] : rows) {
            const auto frames = framesWithoutReceiver(family(), {setting}, Persistence::Permanent);
            QVERIFY2(frames, qPrintable(frames.error()));
            QCOMPARE(frames->last().mid(2).chopped(2).toHex(), QByteArray::fromHex(hex).toHex());
        }
    }

    void keepsWhatCannotBeRead()
    {
        Trimble4000Bench bench;
        bench.set({{"fix-mode", "2d"}, {"use-held-altitude", true}, {"held-altitude", 321.}});
        QCOMPARE(summaryOf(bench.set({{SettingName::ElevationMask, 8.}})), "confirmed");
        bench.run(10s);
        QCOMPARE(bench.state().fix.kind, FixKind::TwoD);
        QCOMPARE(bench.state().fix.heightEllipsoid, 321.);
    }

    void checksAndKeepsTheRtcmSchedule()
    {
        Trimble4000Bench bench;
        for (const char *wrong : {"3", "3:0", "65:1", "3:256", "3:1:1", "x:1", "3:1 3:2"})
            QVERIFY2(summaryOf(bench.set({{"rtcm-schedule", wrong}})).contains("RTCM schedule"),
                     wrong);
        QCOMPARE(bench.count(Direction::Command, "4E"), 0);

        bench.set({{"rtcm-schedule", "3:10"}});
        bench.set({{"rtcm-station", 9.}});
        QCOMPARE(bench.receiver().controls().rtcmOutput.value().station, 9);
        QCOMPARE(bench.receiver().controls().rtcmOutput.value().schedule.size(), 1U);
    }

    void movesTheSentencesTogether()
    {
        Trimble4000Bench bench(Trimble4000Bench::withVersion("7.29-port2"));
        bench.set({{"rate-gga", 1.}, {"rate-rmc", 1.}});
        for (const double port : {3., 0.}) {
            bench.set({{"nmea-port", port}});
            bench.run(2s);
            bench.forgetTraffic();
            bench.run(5s);
            QCOMPARE(bench.count(Direction::Report, "RMC") > 0, port == 0);
            QCOMPARE(bench.receiver().controls().outputs.size(), 2U);
        }
    }

    void knowsItsLoad()
    {
        for (const Settings &settings :
             {Settings{{"rate-gga", 1.}, {"rate-gsv", 1.}, {"rate-rmc", 1.}},
              Settings{{"rate-57", 2.}, {"raw-positions", true}},
              Settings{{"rate-57", 1.}, {"raw-concise", true}, {"epoch-interval", 2.}}}) {
            Conversation::Options options = SimulatedBench::settledOn(family(), FactoryLine);
            options.isMonitoring = false;
            TestBench bench("trimble4000", simulation(), options);
            bench.set(settings);
            bench.run(10s);
            const qsizetype before = bench.receivedBytes().size();
            bench.run(20s);
            const double ratio = static_cast<double>(bench.receivedBytes().size() - before) / 20
                                 / family().outputLoad(settings);
            QVERIFY2(std::abs(ratio - 1) < 0.2, qPrintable(QString::number(ratio)));
        }
    }

    void findsTheSignConvention()
    {
        const QString osgb =
            "6377563.396 299.3249646 446.448 -125.157 542.06 0.15 0.247 0.842 -20.489";
        for (const char *firmware :
             {"7.29", "7.29-to-wgs84", "7.29-position-vector", "7.29-to-wgs84-position-vector"}) {
            Trimble4000Bench bench(Trimble4000Bench::withVersion(firmware));
            bench.run(60s);
            QCOMPARE(bench.count(Direction::Command, "39"), 0);
            QVERIFY(bench.state().datums);
            QCOMPARE(bench.state().datums->at(1)->name, "Tokyo");
            QVERIFY(!bench.state().datums->at(1)->parameters);

            QCOMPARE(summaryOf(bench.set({{"zone", 1.}})), "confirmed");
            QCOMPARE(summaryOf(bench.set({{"user-datum", osgb}})), "confirmed");
            QCOMPARE(bench.get({"zone"}).number("zone"), 1.);
            QCOMPARE(bench.state().datums->at(1)->parameters.value().shift.x, -148.);

            QCOMPARE(summaryOf(bench.set({{"datum", 4.}})), "confirmed");
            const auto point = bench.ask<LocalReport>(GetLocal{Local::Test, 0, 52, -1, 100}).test;
            const Geodetic wanted =
                DatumParameters::fromText(osgb).value().fromWgs84({52, -1, 100});
            QVERIFY(
                (toEcef({point.latitude, point.longitude, point.height}) - toEcef(wanted)).length()
                < 0.05);
        }
    }

    void refusesWplWhereItsNumberMeantGxp()
    {
        Trimble4000Bench bench(Trimble4000Bench::withVersion("5.54"));
        bench.run(3s);
        QVERIFY(summaryOf(bench.set({{"rate-wpl", 1.}})).contains("5.60"));
    }
};

BINNACLE_TEST(Trimble4000SettingsTest)

} // namespace Binnacle::Test::Trimble4000Settings

#include "tst_trimble4000settings.moc"
