#include "core/model/orbit.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/protocols/tsip/satellitereports.h"
#include "core/protocols/tsip/systemdata.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

#include <QRegularExpression>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

SimulationOptions oldFirmware()
{
    SimulationOptions options = simulation();
    options.firmware = "5.10";
    return options;
}

QString idsOf(const std::vector<StoredPacket> &packets)
{
    QStringList ids;
    for (const StoredPacket &packet : packets)
        ids << packet.id.toString();
    return ids.join(' ');
}

} // namespace

class TsipSessionTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }
    void powersUpAsTheManualSays();
    void onlyAsksOnConnecting();
    void endsDetectionOnTheParityThatIsAnswered();
    void fallsBackToTheOlderPackets();
    void sendsBackWhatItDoesNotChange();
    void keepsOnlySavedSettingsOverAColdStart();
    void followsRawChangesOfTheLine();
    void refusesASpeedThatTheModelMayLack();
    void answersOrRefusesEveryCommand();
    void givesTheSameFixInEveryFormat();
    void measuresWhatItsEphemerisSays();
    void usesCorrectionsWhileTheyAreFresh();
    void switchesToNmea();
    void goesIntoHoldoverWithNoAntenna();
    void learnsUtcSomeTimeAfterAColdStart();
};

void TsipSessionTest::powersUpAsTheManualSays()
{
    TestBench bench("tsip", simulation(), Conversation::Options{{.canSend = false}});
    bench.run(1s);
    QVERIFY(idsOf(bench.packets(Direction::Report)).startsWith("45 46 4B 4A 56 41 82"));
}

void TsipSessionTest::onlyAsksOnConnecting()
{
    for (const QString model : {"tsip", "thunderbolt"}) {
        TestBench bench(model);
        bench.run(30s);
        QSet<QByteArray> sent;
        for (const StoredPacket &packet : bench.packets(Direction::Command))
            sent << packet.frame;
        for (const char *query :
             {"35", "8E15", "1F", "1C01", "1C03", "8EAC00", "BB00", "BCFF", "27", "3C00", "26"})
            QVERIFY2(sent.remove(tsipFrame(query)), query);
        sent -= {tsipFrame("21"), tsipFrame("24")};
        QVERIFY(sent.isEmpty());
        for (const char *name : {"elevation-mask", "pdop-mask", "datum", "baud", "framing"})
            QVERIFY2(bench.state().settings.contains(name), name);
    }
}

void TsipSessionTest::endsDetectionOnTheParityThatIsAnswered()
{
    TestBench bench("tsip", simulation(),
                    Conversation::Options{{.remembered = LineSettings{9600}}});
    QVERIFY(bench.runUntil([&] { return bench.state().fix.hasPosition(); }, 2s));
    QCOMPARE(bench.status().line.value().toString(), "9600 8N1");
    QCOMPARE(bench.status().title(), "receiving, no answer");
    QVERIFY(bench.runUntil([&] { return !bench.status().isSearching; }, 5s));
    QCOMPARE(bench.status().line.value().toString(), "9600 8O1");
    QCOMPARE(bench.status().title(), "receiving");
}

void TsipSessionTest::fallsBackToTheOlderPackets()
{
    // With and without the driver's own questions first.
    for (const Duration wait : {0ms, 5000ms}) {
        TestBench bench("tsip", oldFirmware());
        bench.run(wait);
        const Settings changes{{SettingName::ElevationMask, 12.},
                               {SettingName::PdopMask, 8.},
                               {SettingName::Baud, 19200.},
                               {SettingName::Framing, "8E1"}};
        QCOMPARE(summaryOf(bench.set(changes)), "confirmed confirmed confirmed confirmed");
        QCOMPARE(bench.receiverLine().toString(), "19200 8E1");
        QVERIFY(bench.count(Direction::Report, "13") >= 2);
        QVERIFY(bench.count(Direction::Report, "4C") > 0
                && bench.count(Direction::Report, "3D") > 0);
        QVERIFY(bench.count(Direction::Command, "BB") <= 2);
        QVERIFY(summaryOf(bench.set({{SettingName::Datum, 165.}}, Persistence::Permanent))
                    .contains("not saved"));
    }
}

void TsipSessionTest::sendsBackWhatItDoesNotChange()
{
    TestBench bench("tsip");
    bench.send("BB", "set=1 mode=2D dynamics=sea dgps_age_limit=10");
    bench.send("BC", "set=1 nmea_output=1");
    QCOMPARE(summaryOf(bench.set({{SettingName::PdopMask, 9.}, {SettingName::Baud, 38400.}})),
             "confirmed confirmed");
    const StoredPacket navigation = bench.send("BB", "").replies.at(0);
    QCOMPARE(fieldText(navigation, "mode") + fieldText(navigation, "dynamics")
                 + fieldText(navigation, "dgps_age_limit"),
             "3210");
    QCOMPARE(fieldText(bench.send("BC", "").replies.at(0), "nmea_output"), "1");
    // The other port's speed is not this one's.
    bench.send("BC", "port=second");
    QCOMPARE(bench.state().settings.number(SettingName::Baud), 38400);
    bench.send("BC", "set=1");
    bench.run(3s);
    QCOMPARE(bench.state().fix.kind, FixKind::TwoD);
}

void TsipSessionTest::keepsOnlySavedSettingsOverAColdStart()
{
    TestBench bench("tsip");
    QCOMPARE(summaryOf(bench.set({{SettingName::ElevationMask, 15.}}, Persistence::Permanent)),
             "confirmed");
    QCOMPARE(bench.count(Direction::Command, "8E-26"), 1);
    bench.set({{SettingName::Datum, 165.}});
    QCOMPARE(bench.send("1E", "reset=cold").kind, Outcome::Kind::Answered);
    bench.run(5s);
    QCOMPARE(bench.state().settings.number(SettingName::ElevationMask), 15);
    QCOMPARE(bench.state().settings.number(SettingName::Datum), 0);
    QVERIFY(!bench.state().fix.hasPosition());
}

void TsipSessionTest::followsRawChangesOfTheLine()
{
    for (const QString model : {"tsip", "thunderbolt"}) {
        TestBench bench(model);
        const LineSettings factory = bench.receiverLine();
        bench.run(3s);
        bench.send("BC", "set=1 input_baud=4800 output_baud=4800 parity=even");
        QCOMPARE(bench.status().line.value().toString(), "4800 8E1");
        QCOMPARE(bench.send("BC", "port=second set=1").kind,
                 model == "tsip" ? Outcome::Kind::Answered : Outcome::Kind::NotSent);
        QCOMPARE(bench.status().line, bench.receiverLine());
        bench.send("1E", "reset=factory");
        QCOMPARE(bench.status().line, factory);
        QCOMPARE(bench.send("1F", "").kind, Outcome::Kind::Answered);
    }
}

void TsipSessionTest::refusesASpeedThatTheModelMayLack()
{
    TestBench module("tsip");
    module.run(5s);
    QVERIFY(summaryOf(module.set({{SettingName::Baud, 115200.}})).contains("38400"));
    // Asked before the driver knows the model.
    TestBench unknown("tsip");
    QVERIFY(summaryOf(unknown.set({{SettingName::Baud, 115200.}})).contains("38400"));
    QCOMPARE(unknown.status().line.value().baud, 9600);
    TestBench clock("thunderbolt-e");
    QCOMPARE(summaryOf(clock.set({{SettingName::Baud, 115200.}})), "confirmed");
}

void TsipSessionTest::answersOrRefusesEveryCommand()
{
    const auto refusedBy = [](const QString &model, const SimulationOptions &options) {
        QStringList refused;
        TestBench bench(model, options);
        for (const MessageType *type : commandsOf(*findFamily("tsip"))) {
            if (qstrcmp(type->info->protocol, "tsip") != 0)
                continue;
            const Outcome outcome = bench.send(type->info->id, "");
            // The model's row keeps the commands of timing receivers from those that lack them.
            const bool isKeptBack = outcome.describe().contains("is not known to take packet");
            if (!outcome.isSuccess() && !isKeptBack)
                refused << type->info->id
                               + QString(outcome.kind == Outcome::Kind::Refused ? "" : "?");
        }
        return refused.join(' ');
    };
    QCOMPARE(refusedBy("tsip", simulation()), "1C 34 36 3E 75 8E-4C 8E-AC");
    QCOMPARE(refusedBy("tsip", oldFirmware()), "1C 6E 70 7A 8E-23 8E-26 8E-40 8E-4C 8E-AC BB BC");
    // Only the command that would restart it is kept from a ThunderBolt.
    QCOMPARE(refusedBy("thunderbolt", simulation()).split(' ').filter("?"), QStringList{"8E-26?"});
    TestBench bench("tsip");
    QCOMPARE(bench.send(tsipFrame("8EB7")).kind, Outcome::Kind::Refused);
    QCOMPARE(idsOf(bench.send("37", "").replies), "57 4A 56");
}

void TsipSessionTest::givesTheSameFixInEveryFormat()
{
    SimulationOptions options = simulation();
    options.position = {-33.45, -70.66, 560};
    options.speed = 200;
    const QString none = "set=1 lla_position=0 enu_velocity=0 ";
    const QList<std::pair<QString, QString>> formats{
        {"4A", "set=1 utc=1 msl_output=1"},
        {"84", "set=1 double_precision=1"},
        {"42", none + "xyz_position=1 xyz_velocity=1"},
        {"83", none + "xyz_position=1 xyz_velocity=1 double_precision=1 utc=1"},
        {"8F-17", "set=1 lla_position=0 superpackets=1"},
        {"8F-18", "set=1 lla_position=0 superpackets=1 double_precision=1"},
        {"8F-20", none + "superpackets=1"},
        {"8F-23", none + "superpackets=1"}};
    TestBench plain("tsip", options);
    plain.run(20500ms);
    const Fix expected = plain.state().fix;
    for (const auto &[id, fields] : formats) {
        TestBench bench("tsip", options);
        bench.send("35", fields);
        bench.send("8E-19", id.startsWith("8F-1") ? "set=1 utm=E" : "set=1 utm=D");
        bench.send("8E-20", QString("set=1 automatic=%1").arg(id == "8F-20"));
        bench.send("8E-23", QString("set=1 automatic=%1").arg(id == "8F-23"));
        bench.run(20500ms - bench.bench().now());
        QVERIFY2(bench.count(Direction::Report, id) > 10, qPrintable(id));
        const Fix fix = bench.state().fix;
        QCOMPARE(fix.time.value().utc.toIso(), "2026-12-20T12:00:20.000Z");
        QVERIFY2(distance(fix.position.value(),
                          {expected.position->latitude, expected.position->longitude, 0})
                     < 2,
                 qPrintable(id));
        COMPARE_NEAR(fix.speed, expected.speed.value(), 0.03);
        COMPARE_NEAR(fix.course, expected.course.value(), 0.03);
    }
}

void TsipSessionTest::measuresWhatItsEphemerisSays()
{
    TestBench bench("tsip");
    bench.send("6E", "set=1 output=on");
    bench.send("35", "set=1 raw_measurements=1");
    bench.forgetTraffic();
    bench.run(4s);
    const auto epoch = firstOf<Tsip::SynchronisedMeasurements>(bench.packets(Direction::Report));
    QVERIFY(bench.state().health.find("Measurements") == nullptr);
    QVERIFY(epoch.satellites.size() >= 5);
    const Vector3 receiver = toEcef(simulation().position);
    for (const auto &entry : epoch.satellites) {
        const Outcome outcome = bench.send("38", QString("type=ephemeris prn=%1").arg(entry.prn));
        const Tsip::EphemerisData data = firstOf<Tsip::SystemDataReport>(outcome.replies).ephemeris;
        Ephemeris set = data.set;
        set.toe.week = set.toc.week = data.week;
        const OrbitState orbit =
            orbitSeenFrom(set, {data.week, epoch.receiveTime / 1000}, receiver);
        // The troposphere makes up the rest.
        COMPARE_NEAR(entry.pseudorange,
                     (orbit.position - receiver).length()
                         + (epoch.clockOffset / 1000 - orbit.clockOffset) * SpeedOfLight,
                     30);
    }
    const auto raw = firstOf<Tsip::RawMeasurement>(bench.packets(Direction::Report));
    const auto same =
        std::ranges::find(epoch.satellites, raw.prn, &Tsip::SynchronisedMeasurements::Entry::prn);
    const double travelled =
        (raw.time - epoch.receiveTime / 1000) * -raw.doppler * SpeedOfLight / L1Frequency;
    COMPARE_NEAR(
        std::remainder(same->pseudorange + travelled - raw.codePhase * SpeedOfLight / 1.023e6,
                       SpeedOfLight / 1000),
        0, 5);
    bench.send("35", "set=1");
    bench.send("6E", "set=1 output=off");
    QCOMPARE(bench.send("38", "type=almanac").replies.size(), 32U);
}

void TsipSessionTest::usesCorrectionsWhileTheyAreFresh()
{
    TestBench bench("tsip");
    bench.run(1s);
    sendCorrections(bench, {3, 4, 8, 9, 10, 13});
    bench.run(3s);
    QCOMPARE(bench.state().fix.kind, FixKind::Differential);
    QCOMPARE(idsOf(bench.send("65", "").replies), "85 85 85 85 85 85");
    bench.run(35s);
    QCOMPARE(bench.state().fix.kind, FixKind::ThreeD);
}

void TsipSessionTest::switchesToNmea()
{
    TestBench bench("tsip");
    bench.send("7A", "set=1 rmc=1 vtg=0");
    bench.send("BC", "set=1 tsip_output=0 nmea_output=1");
    bench.run(2s);
    bench.forgetTraffic();
    bench.run(2s);
    QVERIFY(idsOf(bench.packets(Direction::Report)).contains("GGA RMC"));
    QCOMPARE(bench.count(Direction::Report, "4A") + bench.count(Direction::Report, "VTG"), 0);
}

void TsipSessionTest::goesIntoHoldoverWithNoAntenna()
{
    for (const QString model : {"tsip", "thunderbolt"}) {
        TestBench bench(model, simulation({Fault::Antenna}));
        bench.run(10500ms);
        const Health health = bench.state().health;
        QCOMPARE(health.antenna, Antenna::Open);
        QCOMPARE(health.find("State")->text, "no usable satellites");
        if (model == "thunderbolt")
            QCOMPARE(health.find("Discipline")->text, "automatic holdover for 10 s");
    }
}

void TsipSessionTest::learnsUtcSomeTimeAfterAColdStart()
{
    SimulationOptions options = simulation();
    options.isColdStart = true;
    for (const QString model : {"tsip", "thunderbolt"}) {
        TestBench bench(model, options);
        bench.run(90s);
        QVERIFY(bench.state().fix.hasPosition());
        QVERIFY(!bench.state().fix.time.value().isUtcConfirmed);
        QCOMPARE(bench.state().health.find("Self-survey") != nullptr, model == "thunderbolt");
        bench.run(4min);
        QVERIFY(bench.state().fix.time.value().isUtcConfirmed);
    }
}

BINNACLE_TEST(TsipSessionTest)

} // namespace Binnacle::Test

#include "tst_tsipsession.moc"
