#include "core/logs/exporter.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/protocols/zodiac/rockwellsentences.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QRegularExpression>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class ZodiacSessionTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }
    void onlyAsksWhenItConnects();
    void getsEveryReportItAsksFor();
    void hasEveryCommandAcknowledged();
    void matchesAnswersByTag();
    void keepsToTheManualsRates();
    void turnsReportsOnAndOff();
    void switchesBetweenBinaryAndNmea();
    void takesSentencesInNmeaMode();
    void wakesDeLormeReceivers();
    void exportsAUserDatumAsWgs84();
    void explainsAFixThatFailsItsCriteria();
    void usesEcefWhenThatIsAllThereIs();
    void warnsOfDangerousCommands();
};

void ZodiacSessionTest::onlyAsksWhenItConnects()
{
    TestBench bench("jupiter");
    bench.run(2min);
    QCOMPARE(bench.count(Direction::Command, "QUERY"),
             std::ssize(bench.packets(Direction::Command)));
    QCOMPARE(bench.count(Direction::Report, "1135"), 0);
    for (const char *name : {"elevation-mask", "datum", "baud", "framing", "output"})
        QVERIFY2(bench.state().settings.contains(name), name);
}

void ZodiacSessionTest::getsEveryReportItAsksFor()
{
    TestBench jupiter("jupiter");
    TestBench zodiac("zodiac");
    for (const QString &id :
         QString(
             "1000 1001 1002 1003 1005 1007 1009 1011 1012 1100 1102 1108 1110 1117 1130 1135 1136")
             .split(' ')) {
        const Outcome outcome = jupiter.send(id, {});
        QCOMPARE(outcome.kind, Outcome::Kind::Answered);
        QCOMPARE(outcome.replies.back().id.toString(), id);
        QCOMPARE(outcome.replies.back().status, PacketStatus::Ok);
        const bool isJupiters = id == "1009" || id == "1110" || id == "1117";
        QCOMPARE(zodiac.send(id, {}).kind,
                 isJupiters ? Outcome::Kind::Refused : Outcome::Kind::Answered);
    }
}

void ZodiacSessionTest::hasEveryCommandAcknowledged()
{
    TestBench bench("jupiter");
    for (const QString &id : QString("1200 1210 1211 1212 1213 1214 1216 1217 1218 1219 1220 1221 "
                                     "1300 1303 1310 1317 1330 1331")
                                 .split(' ')) {
        const Outcome outcome = bench.send(id, {});
        QVERIFY2(outcome.kind == Outcome::Kind::Answered, qPrintable(id));
        QCOMPARE(firstOf<Zodiac::Ack>(outcome.replies).message, id.toInt());
    }
    QCOMPARE(bench.state().health.find("Self-test")->text, "passed");
}

void ZodiacSessionTest::matchesAnswersByTag()
{
    TestBench bench("zodiac");
    bench.run(3s);
    // Someone else's command of the same id is refused first.
    bench.bench().receiver().receive(
        *commandFrame("zodiac", "1211", "datum=300 tag=4 want_nak=1 request_reply=1"),
        std::nullopt);
    const Outcome outcome = bench.send("1211", "datum=5 tag=9");
    QCOMPARE(bench.count(Direction::Report, "NAK"), 1);
    QCOMPARE(outcome.kind, Outcome::Kind::Answered);
    QCOMPARE(firstOf<Zodiac::Ack>(outcome.replies).tag, 9);
    QCOMPARE(bench.send("1211", "datum=300 tag=10").kind, Outcome::Kind::Refused);
    QCOMPARE(bench.send("1211", "datum=5 request_reply=0").kind, Outcome::Kind::Sent);
}

void ZodiacSessionTest::keepsToTheManualsRates()
{
    for (const auto &[id, interval] :
         {std::pair("1212", 1000ms), {"1300", 10000ms}, {"1303", 5000ms}, {"1351", 100ms}}) {
        TestBench bench("zodiac");
        bench.run(3s);
        std::vector<Instant> times;
        for (int i = 0; i < 3; ++i)
            QVERIFY(bench.send(id, {}).isSuccess());
        for (const TestBench::Traffic &each : bench.traffic()) {
            if (each.packet.direction == Direction::Command && each.packet.id.text() == id)
                times.push_back(each.time);
        }
        QCOMPARE(times.size(), 3U);
        QVERIFY2(times[1] - times[0] >= interval && times[2] - times[1] >= interval, id);
        QVERIFY2(times[2] - times[1] < interval + 500ms, id);
    }
}

void ZodiacSessionTest::turnsReportsOnAndOff()
{
    TestBench bench("zodiac");
    const auto countIn20Seconds = [&bench](const char *id) {
        bench.run(1s);
        bench.forgetTraffic();
        bench.run(20s);
        return bench.count(Direction::Report, id);
    };
    QCOMPARE(countIn20Seconds("1108"), 0);
    QVERIFY(bench.send("LOG", "message=1108 interval=5").isSuccess());
    QCOMPARE(countIn20Seconds("1108"), 4);
    QVERIFY(bench.send("DISCONNECT", "message=1108").isSuccess());
    QCOMPARE(countIn20Seconds("1108"), 0);
    QVERIFY(bench.send("CONNECT", "message=1108").isSuccess());
    QCOMPARE(countIn20Seconds("1108"), 4);

    // With everything off, the driver asks for what the panels need.
    QVERIFY(bench.send("DISCONNECT", "message=all").isSuccess());
    QCOMPARE(countIn20Seconds("1108"), 0);
    QVERIFY(bench.count(Direction::Report, "1000") >= 7);
    QCOMPARE(bench.send("LOG", "interval=0").describe(),
             "the firmware mishandles this request's checksum; use QUERY for one output, or "
             "another interval");
}

void ZodiacSessionTest::switchesBetweenBinaryAndNmea()
{
    TestBench bench("jupiter");
    bench.run(3s);
    QCOMPARE(summaryOf(bench.set({{SettingName::Output, "nmea"}, {SettingName::Datum, 131.}})),
             "confirmed confirmed");
    bench.run(2s);
    bench.forgetTraffic();
    bench.run(5s);
    QCOMPARE(bench.count(Direction::Report, "GGA"), 5);
    QCOMPARE(bench.count(Direction::Report, "1000"), 0);
    QCOMPARE(bench.status().title(), "receiving");
    // Sentences do not name their datum, but it is known from before the switch.
    QVERIFY(distance(Wgs84Place::of(bench.state().fix).position.value(), simulation().position)
            < 10);
    QVERIFY(summaryOf(bench.set({{SettingName::ElevationMask, 10.}}))
                .contains("switch its output to binary first"));
    QCOMPARE(bench.send("1212", {}).kind, Outcome::Kind::NotSent);

    QCOMPARE(
        summaryOf(bench.set({{SettingName::ElevationMask, 10.}, {SettingName::Output, "binary"}})),
        "confirmed confirmed");
    QCOMPARE(bench.get({"elevation-mask", "datum", "baud", "framing", "output"}),
             (Settings{{SettingName::ElevationMask, 10.},
                       {SettingName::Datum, 131.},
                       {SettingName::Baud, 9600.},
                       {SettingName::Framing, "8N1"},
                       {SettingName::Output, "binary"}}));
}

void ZodiacSessionTest::takesSentencesInNmeaMode()
{
    TestBench bench("tripmate");
    bench.run(4s);
    QCOMPARE(bench.send("PRWIRID", {}).replies.at(0).id.toString(), "PRWIRID");
    QCOMPARE(bench.send("PRWIIBIT", {}).replies.at(0).id.toString(), "PRWIBIT");
    QCOMPARE(bench.send("PRWIINIT", "reset=A").replies.at(0).id.toString(), "PRWIRID");
    QVERIFY(bench.send("PRWIILOG", "sentence=??? enable=V").isSuccess());
    QVERIFY(bench.send("PRWIILOG", "sentence=RMC enable=A trigger=T interval=2").isSuccess());
    bench.run(2s);
    bench.forgetTraffic();
    bench.run(10s);
    QCOMPARE(bench.count(Direction::Report, "RMC"), 5);
    QCOMPARE(bench.packets(Direction::Report).size(), 5U);
}

void ZodiacSessionTest::wakesDeLormeReceivers()
{
    for (const auto &[model, answer] :
         {std::pair("earthmate", "EARTHA\r\n"), {"tripmate", "$IIGPQ,ASTRAL*73\r\n"}}) {
        TestBench bench(model);
        bench.run(4s);
        QCOMPARE(bench.packets(Direction::Command).at(0).frame, answer);
        QVERIFY(bench.state().fix.hasPosition());
        QVERIFY(bench.state().identity.model.startsWith("DeLorme"));
    }
}

void ZodiacSessionTest::exportsAUserDatumAsWgs84()
{
    TestBench bench("zodiac");
    QVERIFY(
        bench
            .send("1210",
                  "datum=301 semi_major_axis=6377397 inverse_flattening=299 dx=500 dy=-300 dz=100")
            .isSuccess());
    QCOMPARE(summaryOf(bench.set({{SettingName::Datum, 301.}})), "confirmed");
    bench.run(3s);
    const Fix fix = bench.state().fix;
    QVERIFY(distance(fix.position.value(), simulation().position) > 300);
    QVERIFY(distance(Wgs84Place::of(fix).position.value(), simulation().position) < 10);
    COMPARE_NEAR(Wgs84Place::of(fix).heightEllipsoid, simulation().position.height, 10);

    // A log of it has the datum's number but not its definition, and nothing is made up.
    const Fix logged = decodeAll(bench.receivedBytes()).fixes().back();
    QVERIFY(logged.position && !Wgs84Place::of(logged).position);
}

void ZodiacSessionTest::explainsAFixThatFailsItsCriteria()
{
    TestBench bench("zodiac");
    QVERIFY(bench.send("1217", "require_dgps=1").isSuccess());
    bench.run(2s);
    QCOMPARE(bench.state().fix.kind, FixKind::None);
    QCOMPARE(bench.state().health.find("Validity")->text, "DGPS is required");
}

void ZodiacSessionTest::usesEcefWhenThatIsAllThereIs()
{
    SimulationOptions options = simulation();
    options.speed = 20;
    TestBench bench("zodiac", options);
    const Outcome outcome = bench.send("1001", {});
    const Fix fix = decodeAll(outcome.replies.back().frame).fixes().at(0);
    QVERIFY(distance(fix.position.value(), simulation().position) < 40);
    COMPARE_NEAR(fix.speed, 20, 0.2);
    COMPARE_NEAR(std::remainder(fix.course.value(), 360), 0, 5);
}

void ZodiacSessionTest::warnsOfDangerousCommands()
{
    const auto hazard = [](const char *id, const char *assignments) {
        return hazardOf(
            *checkCommand(*findFamily("zodiac"), *commandFrame("zodiac", id, assignments)));
    };
    QVERIFY(hazard("1303", "invalidate_eeprom=1").contains("erases"));
    QVERIFY(hazard("1330", "port1_valid=1 port1.character_width=0").contains("To recover"));
    QCOMPARE(hazard("1303", "force_cold_start=1"), "");
}

BINNACLE_TEST(ZodiacSessionTest)

} // namespace Binnacle::Test

#include "tst_zodiacsession.moc"
