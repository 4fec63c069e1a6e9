#include "core/protocols/families.h"
#include "core/protocols/tsip/simulatedtaip.h"
#include "core/session/offlinedriver.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QRegularExpression>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class TsipSettingsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }
    void sendsTheBytesOfTheManual();
    void saysWhatAModelLacks();
    void listsTheDatumsOfTheManual();
    void takesEveryDatum();
    void leavesOutDisabledSatellites();
    void knowsItsOutputLoad();
    void carriesAidingToAnotherReceiver();
    void checksTheContentsOfAnswers();
    void framesTaipAsInTrimblesExample();

private:
    static const Family &tsip() { return *findFamily("tsip"); }
};

void TsipSettingsTest::sendsTheBytesOfTheManual()
{
    const auto masks = [](const char *head, double elevation, float level, float dop,
                          float dopSwitch) {
        return tsipFrame(head, static_cast<float>(elevation * Radian), level, dop, dopSwitch,
                         quint8{30}, QByteArray(18, 0));
    };
    std::vector<std::pair<QString, QByteArray>> cases{
        {"elevation-mask=10", masks("BB 00 00 02 01 00", 10, 2, 12, 5)},
        {"signal-mask=6", masks("BB 00 00 02 01 00", 5, 6, 12, 5)},
        {"pdop-mask=6", masks("BB 00 00 02 01 00", 5, 2, 6, 5)},
        {"pdop-switch=8", masks("BB 00 00 02 01 00", 5, 2, 12, 8)},
        {"fix-mode=3d", masks("BB 00 04 02 01 00", 5, 2, 12, 5)},
        {"dynamics=air", masks("BB 00 00 02 03 00", 5, 2, 12, 5)}};
    for (const char *row :
         {"satellites=all 39 01 00",
          "ignore-health=none 39 04 00",
          "datum=165 8E15 00A5",
          "baud=4800 BC FF 06 06 03 01 00 00 02 02 00",
          "framing=8E2 BC FF 07 07 03 02 01 00 02 02 00",
          "output=taip BC FF 07 07 03 01 00 00 02 01 00",
          "input=binary-rtcm BC FF 07 07 03 01 00 00 0A 02 00",
          "aux-baud=9600 BC 01 07 07 03 00 00 00 08 04 00",
          "aux-framing=7E1 BC 01 06 06 02 02 00 00 08 04 00",
          "aux-output=binary BC 01 06 06 03 00 00 00 08 02 00",
          "aux-input=taip BC 01 06 06 03 00 00 00 01 04 00",
          "position-output=false 35 00020000",
          "ecef-position-output=true 35 03020000",
          "velocity-output=false 35 02000000",
          "ecef-velocity-output=true 35 02030000",
          "raw-output=true 35 02020001",
          "superpackets=true 35 22020000",
          "double-precision=true 35 12020000",
          "height-reference=sea-level 35 06020000",
          "held-altitude-reference=sea-level 35 0A020000",
          "time-scale=utc 35 02020100",
          "signal-unit=db-hz 35 02020008",
          "smoothed-ranges=true 35 02020002",
          "rate-6f=5 6E 01 01 05",
          "utm-output=true 8E19 45",
          "rate-8f-20=0 8E20 00",
          "rate-8f-23=1 8E23 01",
          "nmea-interval=9 7A 00 09 00000005",
          "nmea-gga=false 7A 00 01 00000004",
          "nmea-gll=true 7A 00 01 00000007",
          "nmea-vtg=false 7A 00 01 00000001",
          "nmea-gsv=true 7A 00 01 0000000D",
          "nmea-gsa=true 7A 00 01 00000015",
          "nmea-zda=true 7A 00 01 00000025",
          "nmea-rmc=true 7A 00 01 00000105",
          "held-altitude=100 2A 42C80000",
          "held-altitude=last 2A FF",
          "overdetermined=false 75 00",
          "track-smoothing=false 70 00010100",
          "position-pinning=false 70 01000100",
          "altitude-smoothing=false 70 01010000",
          "altitude-smoothing-fixes=1 73 3F800000",
          "clock-satellite=9 34 09",
          "filter-gain=1 71 01 3F800000 01010006 3DCCCCCD 42C80000 3F9AE148 49742400 02",
          "static-filter=false 71 01 3D800000 01010006 3DCCCCCD 42C80000 3F9AE148 49742400 FF",
          "dgps=required 62 01",
          "dgps-timeout=20 77 0014",
          "taip-message=ln 8E40 0E 08 0000 0005 30303030",
          "taip-interval=300 8E40 0E 0B 0000 012C 30303030",
          "taip-offset=7 8E40 0E 0B 0007 0005 30303030",
          "taip-id=AB12 8E40 0E 0B 0000 0005 41423132",
          "taip-send-id=true 8E40 0F 0B 0000 0005 30303030",
          "taip-checksum=false 8E40 0C 0B 0000 0005 30303030",
          "taip-echo=false 8E40 0A 0B 0000 0005 30303030",
          "taip-reports=false 8E40 06 0B 0000 0005 30303030",
          "taip-line-ends=true 8E40 1E 0B 0000 0005 30303030"})
        cases.emplace_back(QString(row).section(' ', 0, 0), tsipFrame(std::strchr(row, ' ') + 1));

    for (const auto &[change, frame] : cases) {
        const SettingInfo *info = findSetting(tsip().settings, change.section('=', 0, 0));
        QVERIFY2(info != nullptr, qPrintable(change));
        const auto frames =
            framesWithoutReceiver(tsip(), {{info->name, *info->parse(change.section('=', 1))}},
                                  Persistence::UntilPowerOff);
        QVERIFY2(frames && *frames == QList{frame}, qPrintable(change));
    }
}

void TsipSettingsTest::saysWhatAModelLacks()
{
    TestBench clock("thunderbolt");
    clock.run(4s);
    QVERIFY(summaryOf(clock.set({{"nmea-rmc", true}})).contains("refuses packet 7A"));
    QVERIFY(summaryOf(clock.set({{"aux-baud", 9600.}})).contains("one port"));

    SimulationOptions options = simulation();
    options.firmware = "5.10";
    TestBench old("tsip", options);
    const Settings all = old.get();
    QVERIFY(all.contains("dynamics") && all.contains("dgps") && all.contains("baud"));
    QVERIFY(summaryOf(old.set({{"fix-mode", "2d"}})).contains("refuses packet BB"));
    QVERIFY(summaryOf(old.set({{"output", "nmea"}})).contains("refuses packet BC"));
}

void TsipSettingsTest::listsTheDatumsOfTheManual()
{
    NEED_SHARED("manuals/trimble-tsip.txt");
    QFile file(sharedPath("manuals/trimble-tsip.txt"));
    QVERIFY(file.open(QIODevice::ReadOnly));
    // Spelling and areas differ, so names are compared by how they start.
    const auto start = [](QString name) {
        name.replace("NAD ", "North")
            .replace("Quatar", "Qatar")
            .replace("Compo", "Campo")
            .replace("Santa Braz", "Sao Braz");
        return name.toLower().remove(QRegularExpression("[^a-z]")).left(3);
    };
    const QString tables =
        QString::fromUtf8(file.readAll()).section("Table A-99", -1).replace("\na7 ", "\n47 ");
    QSet<int> listed;
    for (const QRegularExpressionMatch &row :
         QRegularExpression("\n(\\d+) +([A-Za-z].*)").globalMatch(tables)) {
        const int index = row.captured(1).toInt();
        QCOMPARE(start(tsip().datums.at(index)->name), start(row.captured(2)));
        listed << index;
    }
    QCOMPARE(listed.size(), std::ssize(tsip().datums.datums()));
}

void TsipSettingsTest::takesEveryDatum()
{
    SimulationOptions options = simulation();
    options.firmware = "7.80";
    TestBench bench("tsip", options);
    for (const auto &datum : tsip().datums.datums())
        QCOMPARE(summaryOf(bench.set({{"datum", static_cast<double>(datum->index)}})), "confirmed");
    QCOMPARE(summaryOf(bench.set({{"user-datum", "6377563.396 299.3249646 375 -111 431"}})),
             "confirmed");
    bench.run(3s);
    QCOMPARE(bench.state().fix.datum->index, -1);
    QVERIFY(distance(bench.state().fix.position.value(), options.position) > 50);
    for (const SettingResult &result : bench.set(bench.get()))
        QVERIFY2(result.isSuccess(), qPrintable(result.detail));
}

void TsipSettingsTest::leavesOutDisabledSatellites()
{
    TestBench bench("tsip");
    QCOMPARE(summaryOf(bench.set({{"satellites", "1-16"}})), "confirmed");
    bench.run(10s);
    QVERIFY(!bench.state().satellites.empty());
    for (const Satellite &satellite : bench.state().satellites)
        QVERIFY(!satellite.isUsed || satellite.id.number <= 16);
}

void TsipSettingsTest::knowsItsOutputLoad()
{
    for (const Settings &changes :
         {Settings{{"dynamics", "sea"}},
          Settings{{"superpackets", true},
                   {"double-precision", true},
                   {"raw-output", true},
                   {"rate-6f", 2.}},
          Settings{{"output", "binary-nmea"}, {"nmea-gsv", true}, {"nmea-rmc", true}}}) {
        TestBench bench("tsip");
        bench.run(5s);
        bench.set(changes);
        bench.forgetTraffic();
        bench.run(20s);
        double sent = 0;
        for (const StoredPacket &packet : bench.packets(Direction::Report)) {
            if (packet.id.text() != "47" && packet.id.text() != "5C") // polled
                sent += static_cast<double>(packet.frame.size()) / 20;
        }
        COMPARE_NEAR(tsip().outputLoad(changes), sent, sent / 5);
    }
}

void TsipSettingsTest::carriesAidingToAnotherReceiver()
{
    const Aiding &aiding = tsip().aiding.value();
    const auto save = [&aiding](TestBench &bench) {
        std::vector<StoredPacket> kept;
        for (const QByteArray &query : aiding.queries)
            std::ranges::copy(bench.send(query).replies, std::back_inserter(kept));
        return aiding.commandsToRestore(kept);
    };
    SimulationOptions options = simulation({Fault::Antenna});
    options.isColdStart = true;
    TestBench warm("tsip");
    TestBench cold("tsip", options);
    QVERIFY(!save(cold));
    const auto frames = save(warm);
    QVERIFY(frames && frames->size() > 24);
    for (const QByteArray &frame : *frames) {
        QVERIFY(frame.startsWith(hex("10 38 02")));
        QCOMPARE(cold.send(frame).kind, Outcome::Kind::Answered);
    }
    QCOMPARE(fieldText(cold.send("2F", "").replies.at(0), "delta_t_ls"), "18");
}

void TsipSettingsTest::checksTheContentsOfAnswers()
{
    TestBench bench("tsip");
    bench.send("35", "set=1 superpackets=1");
    bench.run(2500ms);
    QCOMPARE(bench.send("37", "").replies.back().id.toString(), "8F-20");
    QCOMPARE(bench.send(tsipFrame("38 02 06 01 A7", QByteArray(167, 0))).kind,
             Outcome::Kind::Refused);
}

void TsipSettingsTest::framesTaipAsInTrimblesExample()
{
    Tsip::TaipValues options{.vehicle = "1234"};
    options.flags[Tsip::TaipValues::AddsId] = true;
    Solution solution;
    solution.time = {2450, 15714};
    solution.dimensions = 3;
    solution.position = {37.39438, -122.03846};
    solution.velocity = {5.425, -3.941}; // 15 mph on a course of 126°
    QCOMPARE(Tsip::taipFrame(options, Tsip::taipReport(options, solution)),
             ">RPV15714+3739438-1220384601512612;ID=1234;*7F<");
}

BINNACLE_TEST(TsipSettingsTest)

} // namespace Binnacle::Test

#include "tst_tsipsettings.moc"
