#include "core/console/typedcommand.h"
#include "core/protocols/timingsettings.h"
#include "core/protocols/tsip/timingreports.h"
#include "core/report/meanposition.h"
#include "core/session/actiontask.h"
#include "core/session/surveytask.h"
#include "core/session/timingeffects.h"
#include "tests/core/harmless/alteredreceiver.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

#include <QRegularExpression>
#include <QTemporaryDir>

// Setting up Trimble's timing receivers. The frames are worked out from the ThunderBolt E manual.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

const Family &tsipFamily()
{
    return *findFamily("tsip");
}

// "resolution 360" is a model with a firmware.
std::unique_ptr<TestBench> timingBench(const QString &model, bool hasOldSettings = false)
{
    SimulationOptions options = simulation();
    options.firmware = model.section(' ', 1);
    options.hasOldSettings = hasOldSettings;
    auto bench = std::make_unique<TestBench>(model.section(' ', 0, 0), options);
    bench->run(4s);
    bench->forgetTraffic();
    return bench;
}

// Without the queries.
QString changesSent(const TestBench &bench)
{
    QStringList frames;
    for (const StoredPacket &packet : bench.packets(Direction::Command)) {
        const QString id = packet.id.toString();
        const bool isAction = QString("8E-26 8E-45 8E-4C 8E-A3 8E-A6").split(' ').contains(id);
        const bool isShort = id == "8E-4E" || id == "8E-A2";
        if (isAction || packet.frame.size() > (isShort ? 5 : 7))
            frames << hexOf(packet.frame);
    }
    return frames.join(" | ");
}

Outcome performNamed(TestBench &bench, const QString &name)
{
    const auto outcome = std::make_shared<std::optional<Outcome>>();
    bench.bench().start(performAction({name}, [outcome](const ActionProgress &progress) {
        if (progress.stage == ActionProgress::Stage::Done)
            *outcome = progress.outcome;
    }));
    bench.runUntil([&outcome] { return outcome->has_value(); }, 30s);
    return outcome->value();
}

QByteArray timingStatusFrame(quint8 discipline, quint32 dac, quint16 minor = 0)
{
    return tsipFrame("8FAC 07", discipline, hex("64 0000003C 0000"), minor, hex("00 04 0000"), 1.F,
                     0.F, dac, 0.F, 42.F, 48 * Radian, 11 * Radian, 500., 0.F, hex("00000000"));
}

QByteArray hardwareFrame(quint16 code)
{
    return tsipFrame("1C 83 00000001 01 01 07DA 00", code, hex("00"));
}

} // namespace

class TsipTimingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void sendsTheFramesOfTheManual_data();
    void sendsTheFramesOfTheManual();
    void performsActions_data();
    void performsActions();
    void keepsWhatWasNotChanged();
    void offersOnlyWhatAModelHas();
    void setsAnAcutimeThroughItsOwnBytes();
    void choosesConstellations();
    void guardsWhatCanDoHarm();
    void refusesVoltagesThatMakeNoSense();
    void checksTypedVoltages();
    void takesSilenceForAModelOnlyAfterAnAnswer();
    void knowsAThunderBoltThatIgnores1C();
    void savesAHeldPositionWithTheRest();
    void confirmsOnlyAPositionSeenToBeSaved();
    void savesThePositionOfAnAcutime2000();
    void leavesTheUnusedBytesOfA360();
    void followsASurveyAndKeepsItsPosition();
    void failsToFollowASurveyThatIsOff();
    void asksForReportsThatAreOff();
    void showsLockOnlyOfASteeredModel();
    void readsTheOtherReports();
    void readsRealCaptures();
    void worksOutACableDelay();
    void takesTheMeanOfALog();
    void keepsAProfilesPositionAtItsSite();
    void saysWhatWillHappenOnTheCommandLine();
};

void TsipTimingTest::sendsTheFramesOfTheManual_data()
{
    QTest::addColumn<QString>("model");
    QTest::addColumn<QString>("changes");
    QTest::addColumn<QString>("frames");
    const auto row = [](const char *model, const char *changes, const char *frames) {
        QTest::addRow("%s %s", model, changes) << model << changes << frames;
    };
    const char *e = "thunderbolt-e";
    row(e, "cable-delay=62.5",
        "10 8E 4A 01 00 00 BE 70 C6 F7 A0 B5 ED 8D 43 96 00 00 10 03 | 10 8E 4C 06 10 03");
    row(e, "survey-length=4096",
        "10 8E A9 01 01 00 00 10 10 00 00 00 00 00 10 03 | 10 8E 4C 08 10 03");
    row(e, "pulse=off; pulse-polarity=falling",
        "10 8E 4A 00 00 01 00 00 00 00 00 00 00 00 43 96 00 00 10 03 | 10 8E 4C 06 10 03");
    row(e, "pulse-when=three-satellites; pulse-period=2", "10 8E 4E 84 10 03 | 10 8E 4C 06 10 03");
    row(e, "pulse-time-scale=utc", "10 8E A2 02 10 03 | 10 8E 4C 06 10 03");
    row(e, "pulse-time-scale=utc; report-time-scale=utc", "10 8E A2 03 10 03 | 10 8E 4C 06 10 03");
    row(e, "loop-time-constant=500; loop-damping=1.2",
        "10 8E A8 00 43 FA 00 00 3F 99 99 9A 10 03 | 10 8E 4C 09 10 03");
    row(e, "jam-threshold=never; survey-saves=off",
        "10 8E A8 02 00 00 00 00 42 48 00 00 10 03 | "
        "10 8E A9 01 00 00 00 07 D0 00 00 00 00 10 03 | 10 8E 4C 09 10 03 | 10 8E 4C 08 10 03");
    row(e, "min-control-voltage=0.5; initial-control-voltage=2.5",
        "10 8E A8 01 41 0D 47 AE 3F 00 00 00 40 80 00 00 10 03 | 10 8E A8 03 40 20 00 00 10 03 | "
        "10 8E 4C 09 10 03");
    row(e, "timing-output=off", "10 8E A5 00 04 00 00 10 03 | 10 8E 4C 04 10 03");
    row(e, "fixed-position=45 N, 90 W, 100",
        "10 32 3F E9 21 FB 54 44 2D 18 BF F9 21 FB 54 44 2D 18 40 59 00 00 00 00 00 00 10 03 | "
        "10 8E A6 01 10 03");
    row(e, "fixed-position=none", "10 8E A6 00 10 03 | 10 8E A6 02 10 03");
    row("thunderbolt", "fixed-position=45,-90,100",
        "10 32 3F 49 0F DB BF C9 0F DB 42 C8 00 00 10 03 | 10 8E 4C 07 10 03");
    row("resolution", "survey-length=4096",
        "10 8E A9 01 01 00 00 10 10 00 00 00 00 00 10 03 | 10 8E 26 10 03");
    row("resolution 360", "survey-length=4096",
        "10 8E A9 01 01 00 00 10 10 00 42 C8 00 00 42 C8 00 00 10 03 | 10 8E 26 10 03");
}

void TsipTimingTest::sendsTheFramesOfTheManual()
{
    QFETCH(const QString, model);
    QFETCH(const QString, changes);
    QFETCH(const QString, frames);
    for (const Persistence persistence : {Persistence::Permanent, Persistence::UntilPowerOff}) {
        const std::unique_ptr<TestBench> bench = timingBench(model);
        for (const SettingResult &result :
             bench->set(settingsFromText(tsipFamily(), changes), persistence, Hazards::Accept))
            QVERIFY2(result.isSuccess() && result.value, qPrintable(result.detail));
        static const QRegularExpression saving(R"( \| 10 8E (4C|26|A6 0[12]).*)");
        QCOMPARE(changesSent(*bench),
                 persistence == Persistence::Permanent ? frames : QString(frames).remove(saving));
    }
}

void TsipTimingTest::performsActions_data()
{
    QTest::addColumn<QString>("model");
    QTest::addColumn<QString>("action");
    QTest::addColumn<QString>("payload");
    const auto row = [](const char *model, const char *action, const char *payload) {
        QTest::addRow("%s %s", model, action) << model << action << payload;
    };
    for (const auto &[action, payload] : {std::pair("jam", "A3 00"),
                                          {"recovery", "A3 01"},
                                          {"holdover", "A3 02"},
                                          {"end-holdover", "A3 03"},
                                          {"disciplining-off", "A3 04"},
                                          {"disciplining-on", "A3 05"},
                                          {"survey", "A6 00"},
                                          {"save-position", "A6 01"},
                                          {"delete-position", "A6 02"},
                                          {"save", "A6 01 10 03 | 10 8E 4C FF"}})
        row("thunderbolt-e", action, payload);
    row("thunderbolt", "save-position", "4C 07");
    row("thunderbolt", "delete-position", "45 07");
    row("thunderbolt", "save", "4C FF");
    row("resolution", "save", "A6 01 10 03 | 10 8E 26");
}

void TsipTimingTest::performsActions()
{
    QFETCH(const QString, model);
    QFETCH(const QString, action);
    QFETCH(const QString, payload);
    const std::unique_ptr<TestBench> bench = timingBench(model);
    const Outcome outcome = performNamed(*bench, action);
    QVERIFY2(outcome.isSuccess(), qPrintable(outcome.describe()));
    QCOMPARE(changesSent(*bench), "10 8E " + payload + " 10 03");
}

void TsipTimingTest::keepsWhatWasNotChanged()
{
    const std::unique_ptr<TestBench> bench = timingBench("thunderbolt", true);
    QCOMPARE(bench->get({"jam-threshold"}).number("jam-threshold"), 0);
    QCOMPARE(summaryOf(bench->set({{"recovery-limit", 20.}})), "confirmed");
    QCOMPARE(changesSent(*bench), "10 8E A8 02 BF 80 00 00 41 A0 00 00 10 03"); // still -1
    QCOMPARE(summaryOf(bench->set({{"pulse", false}})), "confirmed");
    QCOMPARE(bench->get({"cable-delay"}).number("cable-delay"), 83.7);
}

void TsipTimingTest::offersOnlyWhatAModelHas()
{
    const auto offeredBy = [](const QString &model) {
        const std::unique_ptr<TestBench> bench = timingBench(model);
        const QStringList names =
            bench
                ->get({"cable-delay", "pulse-when", "survey-length", "loop-damping",
                       "oscillator-gain", "constellations", "solutions-output"})
                .names();
        return names.join(' ') + (bench->count(Direction::Report, "13") > 0 ? " refused" : "");
    };
    QCOMPARE(offeredBy("tsip"), "");
    QCOMPARE(offeredBy("copernicus"), "cable-delay");
    QCOMPARE(offeredBy("thunderbolt"),
             "cable-delay survey-length loop-damping oscillator-gain solutions-output");
    QCOMPARE(offeredBy("thunderbolt-e"), "cable-delay pulse-when survey-length loop-damping");
    QCOMPARE(offeredBy("resolution t"), "cable-delay pulse-when survey-length");
    QCOMPARE(offeredBy("resolution 360"), "cable-delay pulse-when survey-length constellations");
    QCOMPARE(offeredBy("resolution icm-360"),
             "cable-delay pulse-when survey-length loop-damping oscillator-gain constellations");
    QVERIFY(performNamed(*timingBench("resolution"), "holdover")
                .describe()
                .contains("has no steered oscillator"));
}

void TsipTimingTest::setsAnAcutimeThroughItsOwnBytes()
{
    QStringList sent;
    char timeBase = 0;
    AlteredBench bench("resolution", [&](Direction direction, const QString &id, QByteArray &body) {
        if (direction == Direction::Command)
            sent << id;
        if (id == "1C" && body.startsWith('\x83'))
            body.replace(10, 2, hex("0B B9")); // an Acutime Gold
        else if (id == "8E-4A" && !body.isEmpty())
            timeBase = body.at(1);
        else if (id == "8F-4A")
            body[1] = timeBase;
    });
    QCOMPARE(summaryOf(bench.set({{"pulse-time-scale", "utc"}, {"cable-delay", 10.}})),
             "confirmed confirmed");
    QCOMPARE(int{timeBase}, 1);
    for (const char *name : {"report-time-scale", "timing-output"})
        QCOMPARE(bench.get({name}).at(0).kind, SettingResult::Kind::Unavailable);
    QVERIFY(!sent.contains("8E-A2"));
}

void TsipTimingTest::choosesConstellations()
{
    const std::unique_ptr<TestBench> bench = timingBench("resolution 360");
    QCOMPARE(bench->get({"constellations"}).text("constellations"), "gps,glonass");
    QCOMPARE(summaryOf(bench->set(settingsFromText(tsipFamily(), "constellations=Galileo+GPS"))),
             "confirmed");
    const QByteArray sent = Tsip::payloadOf(view(hex(qPrintable(changesSent(*bench)))));
    QCOMPARE(hexOf(sent.mid(1 + 23, 5)), "FF FF FF FF 11");
    bench->run(60s);
    const std::vector<Satellite> sky = bench->state().satellites;
    const auto uses = [&sky](Constellation system) {
        return std::ranges::any_of(sky, [system](const Satellite &satellite) {
            return satellite.isUsed && satellite.id.constellation == system;
        });
    };
    QVERIFY(uses(Constellation::Galileo) && !uses(Constellation::Glonass));
    QVERIFY(summaryOf(bench->set({{"constellations", "gps,navic"}})).contains("can choose among"));
}

void TsipTimingTest::guardsWhatCanDoHarm()
{
    Identity clock;
    clock.modelKey = "thunderbolt-e";
    const auto warningOf = [](const QByteArray &frame, const Identity &identity) {
        TypedCommand command = *exactCommand(&tsipFamily(), {.value = hexOf(frame)});
        command.addEffect(&tsipFamily(), identity);
        return command.hazard;
    };
    for (const char *hardware : {"8EA8 01 410D47AE 00000000 40800000", "8EA8 03 40000000",
                                 "8EA8 04 00000000 00000000", "8EA0 00 40000000", "8EA0 00"})
        QVERIFY2(harmsHardware(warningOf(tsipFrame(hardware), {}), tsipFamily()), hardware);
    for (const char *harmful : {"8E41 0001",
                                "8E45 05",
                                "8E45 07",
                                "8E45 FF",
                                "1E 46",
                                "1E 4D",
                                "C0 02",
                                "8EA3 00",
                                "8EA3 01",
                                "8EA3 02",
                                "8EA3 04",
                                "8EA2 01",
                                "8E4E 82",
                                "8EA4 01 0001 00000001",
                                "8EA6 00",
                                "8EA6 02",
                                "8EA8 00 43FA0000 3F800000",
                                "8E4A 01 00 01 0000000000000000 43960000",
                                "32 3F490FDB BFC90FDB 42C80000",
                                "39 05 01"})
        QVERIFY2(!warningOf(tsipFrame(harmful), {}).isEmpty(), harmful);
    for (const QByteArray &losesLock : {tsipFrame("25"), tsipFrame("1E 0E"), tsipFrame("8E26"),
                                        *commandFrame("tsip", "BB", "set=1 mode=3D")}) {
        QCOMPARE(warningOf(losesLock, {}), "");
        QVERIFY2(warningOf(losesLock, clock).contains("ock is lost"), qPrintable(hexOf(losesLock)));
    }
    for (const char *query : {"8E41", "8E4A", "8EA8 01", "8EA0", "8EA9", "8EAC 00", "BB 00"})
        QCOMPARE(warningOf(tsipFrame(query), clock), "");

    const std::unique_ptr<TestBench> bench = timingBench("thunderbolt");
    QVERIFY(summaryOf(bench->set({{"oscillator-gain", 5.}})).contains("without confirmation"));
    QCOMPARE(changesSent(*bench), "");
}

void TsipTimingTest::refusesVoltagesThatMakeNoSense()
{
    for (const auto &[model, change, cause] :
         {std::tuple("thunderbolt-e", "max-control-voltage=5", "outside 0 to 4 V"),
          {"thunderbolt-e", "min-control-voltage=3; max-control-voltage=1", "below the highest"},
          {"thunderbolt-e", "max-control-voltage=1", "at power-on, 2 V"},
          {"thunderbolt", "oscillator-gain=0", "cannot be 0"}}) {
        const std::unique_ptr<TestBench> bench = timingBench(model);
        const QString summary = summaryOf(bench->set(settingsFromText(tsipFamily(), change),
                                                     Persistence::UntilPowerOff, Hazards::Accept));
        QVERIFY2(summary.contains(cause), qPrintable(summary));
        QCOMPARE(changesSent(*bench), "");
    }
}

void TsipTimingTest::checksTypedVoltages()
{
    for (const char *fields : {"set=1 type=1 gain=-5", "set=1 type=3",
                               "set=1 type=1 lowest_voltage=-5 highest_voltage=5"})
        QVERIFY2(commandFrame("tsip", "8E-A8", fields).error().contains("needs a value"), fields);
    for (const char *fields : {"set=1", "set=1 form=counts"})
        QVERIFY2(commandFrame("tsip", "8E-A0", fields).error().contains("needs a value"), fields);

    const std::unique_ptr<TestBench> bench = timingBench("thunderbolt-e");
    for (const auto &[id, fields, cause] :
         {std::tuple("8E-A0", "set=1 dac_voltage=-1", "outside 0 to 4 V"),
          {"8E-A8", "set=1 type=3 initial_voltage=4.5", "outside 0 to 4 V"},
          {"8E-A8", "set=1 type=1 gain=5 lowest_voltage=-5 highest_voltage=4", "outside 0 to 4 V"},
          {"8E-A8", "set=1 type=1 gain=5 lowest_voltage=3 highest_voltage=1", "below the highest"},
          {"8E-A8", "set=1 type=1 gain=0 lowest_voltage=0 highest_voltage=4", "cannot be 0"}})
        QVERIFY2(bench->send(id, fields).describe().contains(cause), fields);
    QCOMPARE(changesSent(*bench), "");

    const std::unique_ptr<TestBench> first = timingBench("thunderbolt");
    QVERIFY(first->send("8E-A8", "set=1 type=1 gain=-5 lowest_voltage=-5 highest_voltage=5")
                .isSuccess());
    QCOMPARE(changesSent(*first), "10 8E A8 01 C0 A0 00 00 C0 A0 00 00 40 A0 00 00 10 03");
}

void TsipTimingTest::takesSilenceForAModelOnlyAfterAnAnswer()
{
    // The first question is lost, or all of the first round, while 8F-AC goes on.
    for (const int lost : {1, 2, 3, 4, 5}) {
        int commands = 0;
        int positionSize = 0;
        bool isSaved = false;
        const auto change = [&](Direction direction, const QString &id, QByteArray &body) {
            if (direction == Direction::Report)
                return;
            ++commands;
            positionSize = id == "32" ? static_cast<int>(body.size()) : positionSize;
            isSaved = isSaved || (id == "8E-A6" && body == hex("01"));
        };
        AlteredBench bench("thunderbolt-e", change,
                           [&](const QString &) { return commands <= lost; });
        const SettingResults results = bench.set(
            settingsFromText(tsipFamily(), "fixed-position=48.1,11.5,520"), Persistence::Permanent);
        QVERIFY2(results.at(0).isSuccess(), qPrintable(results.at(0).detail));
        QCOMPARE(positionSize, 24);
        QVERIFY(isSaved);
    }
}

void TsipTimingTest::knowsAThunderBoltThatIgnores1C()
{
    QStringList sent;
    const auto note = [&sent](Direction direction, const QString &id, QByteArray &) {
        if (direction == Direction::Command)
            sent << id;
    };
    AlteredBench bench("thunderbolt", note, [](const QString &id) { return id == "1C"; });
    QCOMPARE(summaryOf(bench.set({{"loop-damping", 2.}}, Persistence::Permanent)), "confirmed");
    QVERIFY(sent.contains("8E-4C"));
    QCOMPARE(sent.count("1C"), 2);
}

void TsipTimingTest::savesAHeldPositionWithTheRest()
{
    for (const char *model : {"thunderbolt", "thunderbolt-e", "resolution"}) {
        const std::unique_ptr<TestBench> bench = timingBench(model);
        const SettingResults set =
            bench->set(settingsFromText(tsipFamily(), "fixed-position=45,-90,100"));
        QVERIFY(performNamed(*bench, "save").isSuccess());
        QVERIFY(perform(*bench, tsipFamily(), Action::ColdStart).isSuccess());
        bench->run(1min);
        QCOMPARE(bench->get({"fixed-position"}).text("fixed-position"),
                 settingToText(set.at(0).value.value()));

        QVERIFY(performNamed(*bench, "survey").isSuccess());
        bench->forgetTraffic();
        QCOMPARE(performNamed(*bench, "save").kind, Outcome::Kind::Answered);
        QCOMPARE(bench->count(Direction::Command, "8E-A6"), 0);
    }
}

void TsipTimingTest::confirmsOnlyAPositionSeenToBeSaved()
{
    const std::unique_ptr<TestBench> bench = timingBench("thunderbolt-e");
    QCOMPARE(performNamed(*bench, "delete-position").kind, Outcome::Kind::Answered);
    const auto save = [&bench](const char *changes) {
        return bench->set(settingsFromText(tsipFamily(), changes), Persistence::Permanent);
    };
    QCOMPARE(summaryOf(save("fixed-position=45,-90,100")), "confirmed");
    for (const SettingResult &result : save("fixed-position=46,-90,100; cable-delay=10")) {
        QCOMPARE(result.kind, result.name == "cable-delay" ? SettingResult::Kind::Confirmed
                                                           : SettingResult::Kind::Unconfirmed);
    }
    QCOMPARE(performNamed(*bench, "save").describe(), "sent, not confirmed");
}

void TsipTimingTest::savesThePositionOfAnAcutime2000()
{
    Identity identity;
    identity.modelKey = "acutime-2000";
    const QList<QByteArray> saveAll{hex("10 8E 26 10 03")};
    for (const char *action : {"save", "save-position"})
        QCOMPARE(planAction({action}, tsipFamily(), identity)->frames, saveAll);
    QVERIFY(planAction({"delete-position"}, tsipFamily(), identity)
                .error()
                .contains("a command to delete the saved position"));
    const Capabilities has = capabilitiesOf(tsipFamily(), identity);
    QCOMPARE(has.saveCommandsFor({"fixed-position"}), saveAll);
    QCOMPARE(has.saveCommandsFor({"fixed-position", "cable-delay"}), saveAll);
}

void TsipTimingTest::leavesTheUnusedBytesOfA360()
{
    for (const char *model : {"resolution 360", "resolution icm-360"}) {
        const std::unique_ptr<TestBench> bench = timingBench(model);
        for (const char *change : {"dynamics=sea", "pdop-switch=5"}) {
            QVERIFY2(summaryOf(bench->set(settingsFromText(tsipFamily(), change)))
                         .contains("is not known to take"),
                     change);
        }
        QVERIFY(bench->send("BB", "set=1 dynamics=sea reserved_4=255")
                    .describe()
                    .contains("anything but 255"));
        QCOMPARE(changesSent(*bench), "");
        QCOMPARE(summaryOf(bench->set({{"elevation-mask", 12.}})), "confirmed");
    }
}

void TsipTimingTest::followsASurveyAndKeepsItsPosition()
{
    for (const char *model : {"thunderbolt", "thunderbolt-e", "resolution"}) {
        const std::unique_ptr<TestBench> bench = timingBench(model);
        bench->set({{"survey-length", 20.}, {"survey-saves", false}});
        QCOMPARE(performNamed(*bench, "delete-position").kind, Outcome::Kind::Answered);
        QCOMPARE(performNamed(*bench, "survey").kind, Outcome::Kind::Answered);
        bench->run(3s);
        QVERIFY(performNamed(*bench, "save-position").describe().contains("holds no position"));
        QList<SurveyProgress> steps;
        bench->bench().start(followSurvey([&steps](const SurveyProgress &step) { steps << step; }));
        bench->run(30s);
        QVERIFY(steps.size() > 10 && std::ranges::is_sorted(steps, {}, &SurveyProgress::perCent));
        QVERIFY2(steps.last().describe().endsWith("It is not saved."),
                 qPrintable(steps.last().describe()));
        const Geodetic found = positionIn(steps.last().position.value()).value();
        QVERIFY(distance({found.latitude, found.longitude}, simulation().position) < 10);

        QVERIFY(performNamed(*bench, "save-position").isSuccess());
        QVERIFY(perform(*bench, tsipFamily(), Action::ColdStart).isSuccess());
        bench->run(2min);
        QCOMPARE(bench->get({"fixed-position"}).text("fixed-position"),
                 settingToText(*steps.last().position));
    }
}

void TsipTimingTest::failsToFollowASurveyThatIsOff()
{
    const std::unique_ptr<TestBench> bench = timingBench("thunderbolt-e");
    bench->set({{"survey-at-start", false}});
    performNamed(*bench, "survey");
    SurveyProgress last;
    bench->bench().start(followSurvey([&last](const SurveyProgress &step) { last = step; }));
    bench->run(20s);
    QCOMPARE(last.describe(), "the receiver reports no survey; see whether survey-at-start is on");
}

void TsipTimingTest::asksForReportsThatAreOff()
{
    const std::unique_ptr<TestBench> bench = timingBench("thunderbolt-e");
    bench->run(20s);
    QCOMPARE(bench->count(Direction::Command, "8E-AC"), 0);
    bench->set({{"timing-output", false}, {"timing-status-output", false}});
    bench->forgetTraffic();
    bench->run(20s);
    QVERIFY(bench->count(Direction::Report, "8F-AC") >= 4);
    QCOMPARE(bench->count(Direction::Report, "8F-AB"), bench->count(Direction::Report, "8F-AC"));
}

void TsipTimingTest::showsLockOnlyOfASteeredModel()
{
    const auto statusAfter = [](const QByteArray &bytes) {
        return decodeAll(bytes).state.health.timingStatus().value();
    };
    // Whatever a Resolution leaves in the fields of a DAC.
    const TimingStatus module = statusAfter(hardwareFrame(3017) + timingStatusFrame(0, 1234));
    QVERIFY(!module.disciplining && !module.controlVoltage && !module.activity);
    QVERIFY(module.isClockFree);

    const TimingStatus clock = statusAfter(hardwareFrame(3007) + timingStatusFrame(0, 0));
    QVERIFY(clock.disciplining == Disciplining::Locked && !clock.isClockFree);
    QVERIFY(clock.activity == LoopActivity::StartingFilter && clock.pulse == PulseState::Good);
    QCOMPARE(clock.lastHoldover, 60);
    const TimingStatus held = statusAfter(timingStatusFrame(2, 1234));
    QVERIFY(held.holdover == 60 && !held.lastHoldover && held.pulse == PulseState::Doubtful);

    const QByteArray skipped = timingStatusFrame(0, 1234, 0x1000);
    const QByteArray made = timingStatusFrame(0, 1234);
    QVERIFY(statusAfter(made + skipped).pulse == PulseState::Absent);
    const QByteArray evenSeconds = (made + skipped).repeated(3);
    QVERIFY(statusAfter(evenSeconds).pulse == PulseState::Good);
    QVERIFY(statusAfter(evenSeconds + skipped).pulse == PulseState::Absent);
}

void TsipTimingTest::readsTheOtherReports()
{
    const auto timeAfter = [](const char *flags) {
        return decodeAll(
                   tsipFrame("8FAB 00000064 0992 0012", hex(flags), hex("28 01 00 14 0C 07EA")))
            .state.health.time;
    };
    QVERIFY(timeAfter("03").isSet == true && !timeAfter("03").isDoubtful());
    QVERIFY(timeAfter("04").isSet == false && timeAfter("08").isUtcOffsetKnown == false);
    QVERIFY(timeAfter("10").isInTestMode == true);

    for (const QByteArray &frame : {tsipFrame("8FA7 01 00000064 007D FF06 05 FFCE 09 0019"),
                                    tsipFrame("8FA7 00 00000064", 12.5e-9F, -0.25e-9F, hex("05"),
                                              -5e-9F, hex("09"), 2.5e-9F)}) {
        const auto solutions = firstOf<Tsip::SatelliteSolutions>(decodeAll(frame).packets);
        COMPARE_NEAR(solutions.bias, 12.5, 1e-5);
        COMPARE_NEAR(solutions.rate, -0.25, 1e-5);
        QCOMPARE(solutions.satellites.size(), 2U);
        QCOMPARE(solutions.satellites.back().prn, 9);
        COMPARE_NEAR(solutions.satellites.front().bias, -5, 1e-5);
    }

    const auto second = [](quint16 event, const char *time) {
        return tsipFrame("8FAD", event, 0., hex(time), hex("1F 0C 07E0 0D 01 FFFF"));
    };
    const QByteArray status = timingStatusFrame(0, 0);
    const Decoded acutime = decodeAll(second(0, "17 3B 3B") + status + second(7, "01 02 03")
                                      + second(0, "17 3B 3C") + status);
    QCOMPARE(acutime.epochs.size(), 2U);
    QCOMPARE(acutime.epochs.back().time(), "2016-12-31T23:59:60.000Z");
    QVERIFY(acutime.epochs.back().fix.hasPosition());
}

void TsipTimingTest::readsRealCaptures()
{
    NEED_SHARED("captures/tsip");
    const auto stateOf = [](const QString &name) {
        return decodeAll(readFile(sharedPath("captures/tsip/" + name))).state;
    };
    const ReceiverState clock = stateOf("thunderbolt.tsip");
    const TimingStatus steered = clock.health.timingStatus().value();
    QVERIFY(steered.disciplining == Disciplining::Locked && steered.pulseScale == TimeScale::Utc);
    QVERIFY(steered.isPositionSaved == false && !clock.health.time.isDoubtful());
    QVERIFY(distance(clock.fix.position.value(),
                     positionIn(*clock.settings.text("fixed-position")).value())
            < 0.001);

    for (const char *name : {"trimble-smtx.log", "trimble-ressmt360-dr.log"}) {
        const TimingStatus module = stateOf(name).health.timingStatus().value();
        QVERIFY(module.isClockFree && !module.disciplining && module.pulseScale == TimeScale::Gps);
    }
    const Settings smt360 = stateOf("trimble-ressmt360-dr.log").settings;
    QCOMPARE(smt360.number("survey-length"), 2000);
    QCOMPARE(smt360.flag("timing-status-output"), true);
}

void TsipTimingTest::worksOutACableDelay()
{
    const SettingInfo &info = *findSetting(tsipFamily().settings, "cable-delay");
    // 15 m / (0.66 x 0.2998 m/ns), and 15.24 m / (0.85 x 0.2998 m/ns).
    for (const auto &[text, delay] : {std::pair("15 m RG-58", 75.8),
                                      {"15m rg58c/u", 75.8},
                                      {"15,0 metres of RG 58", 75.8},
                                      {"15 m 0.66", 75.8},
                                      {"15 m 66 %", 75.8},
                                      {"50 ft LMR-400", 59.8},
                                      {"15 m RG-58 + 50 ft LMR400", 135.6},
                                      {"62.5 ns", 62.5},
                                      {"+62.5", 62.5},
                                      {"-20", -20.}}) {
        const Result<SettingValue> value = info.parse(text);
        QVERIFY2(value, qPrintable(value.error()));
        QCOMPARE(std::get<double>(*value), delay);
    }
    for (const char *text : {"15 m", "15 m RG-999", "15 m 1.5"})
        QVERIFY2(info.parse(text).error().contains("velocity factor"), text);
    QVERIFY(!info.parse("15 m RG-58 + 3") && !info.parse("-15 m RG-58") && !info.parse("1e9"));
    QVERIFY(findSetting(tsipFamily().settings, "fixed-position")
                ->parse("48.1, 11.5")
                .error()
                .contains("add the height"));
}

void TsipTimingTest::takesTheMeanOfALog()
{
    const auto meanOf = [](int minutes, double step, FixKind kind = FixKind::ThreeD) {
        PositionSpread spread;
        for (int i = 0; i <= minutes; ++i) {
            Fix fix;
            fix.kind = kind;
            fix.position = {48 + (i % 3 - 1) * step, 11};
            fix.heightEllipsoid = 500 + i % 3;
            spread.add(i * 1min, fix);
        }
        return MeanPosition::of(spread);
    };
    const MeanPosition day = *meanOf(1442, 1e-5);
    QCOMPARE(settingToText(positionValue(day.position)), "48,11,501");
    QVERIFY(day.length == 1442min && !day.isShort());
    QVERIFY(meanOf(59, 1e-5)->describe().contains("That is short"));
    QVERIFY(meanOf(59, 1e-2).error().contains("did not stand still"));
    QVERIFY(meanOf(59, 0, FixKind::FixedPosition).error().contains("held its position"));
}

void TsipTimingTest::keepsAProfilesPositionAtItsSite()
{
    const QTemporaryDir folder;
    const QString profile = folder.filePath("site.json");
    const QString script = folder.filePath("load.txt");
    QVERIFY(writeFile(profile, R"({"fixed-position":"45,-90,100","survey-length":99})"));
    QVERIFY(writeFile(script, "profile site.json\n"));
    for (const QStringList &call :
         {QStringList{"set", "sim:thunderbolt-e", "--profile", profile, "--save"},
          QStringList{"run", "sim:thunderbolt-e", script}}) {
        const Finished done = runCli(call + QStringList{"--force", "--trace"});
        QVERIFY2(done.exitCode == 0, qPrintable(done.err));
        QVERIFY(done.err.contains("set it to 45,-90,100 yourself"));
        QVERIFY(done.err.contains("> 10 8E A9 01 01 00 00 00 63") && !done.err.contains("> 10 32"));
    }
}

void TsipTimingTest::saysWhatWillHappenOnTheCommandLine()
{
    const auto isSaidBefore = [](const Finished &done, const char *words, const char *frame) {
        const qsizetype said = done.err.indexOf(words);
        return done.exitCode == 0 && said >= 0 && said < done.err.indexOf(frame);
    };
    const QString clock = "sim:thunderbolt-e";
    const Finished set = runCli({"set", clock, "cable-delay=15 m RG-58", "--trace"});
    QVERIFY2(isSaidBefore(set, "The pulse moves", "> 10 8E 4A 01"), qPrintable(set.err));
    QCOMPARE(set.json().value("cable-delay").toDouble(), 75.8);
    QVERIFY(isSaidBefore(runCli({"do", clock, "holdover", "--trace"}), "Lock is lost",
                         "> 10 8E A3 02"));
    const Finished dac = runCli({"send", clock, "8E-A0", "set=1", "dac_voltage=4", "--trace"});
    QVERIFY(dac.exitCode == 1 && dac.err.contains("--force") && !dac.err.contains("> 10 8E A0"));

    const QTemporaryDir folder;
    const QString log = folder.filePath("fixes.nmea");
    QCOMPARE(runCli({"simulate", "nmea", "-o", log, "--duration", "60"}).exitCode, 0);
    const Finished mean = runCli({"set", clock, "--position-from", log, "--trace"});
    QVERIFY2(isSaidBefore(mean, "That is short", "> 10 32"), qPrintable(mean.err));
    const Geodetic held = positionIn(mean.json().value("fixed-position").toString()).value();
    QVERIFY(distance({held.latitude, held.longitude}, simulation().position) < 10);
    COMPARE_NEAR(held.height, simulation().position.height, 10);
}

BINNACLE_TEST(TsipTimingTest)

} // namespace Binnacle::Test

#include "tst_tsiptiming.moc"
