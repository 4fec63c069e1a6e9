#include "core/protocols/commands.h"
#include "core/protocols/tsip/tsipmodels.h"
#include "tests/core/harmless/alteredreceiver.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

#include <QFile>

// Each TSIP model gets what it takes, and nothing else.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

bool wasSent(const TestBench &bench, const QByteArray &frame)
{
    return std::ranges::count(bench.packets(Direction::Command), frame, &StoredPacket::frame) > 0;
}

QString healthText(const ReceiverState &state, const char *topic)
{
    const HealthItem *item = state.health.find(topic);
    return item != nullptr ? item->text : QString();
}

QString alarmsOf(const ReceiverState &state)
{
    QStringList texts;
    for (const HealthItem &item : state.health.items) {
        if (item.severity != Severity::Normal)
            texts << item.text;
    }
    return texts.join("; ");
}

ReceiverState stateAfterCapture(const QString &name)
{
    QFile file(sharedPath("captures/tsip/" + name));
    return decodeAll(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).state;
}

QByteArray clockStatus(quint8 discipline, quint16 critical, quint16 minor)
{
    return tsipFrame("8FAC 07", discipline, hex("64 0000003C"), critical, minor, hex("00 00 0000"),
                     1.F, 0.F, quint32{617547}, 0.9F, 42.F, 48 * Radian, 11 * Radian, 500., 0.F,
                     hex("00000001"));
}

} // namespace

class TsipModelsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void areToldApart_data();
    void areToldApart();
    void areKnownInRealCaptures();
    void nameOnlySettingsAndCommandsThatExist();
    void saveAThunderBoltWithoutLosingLock();
    void playTheRestartOfAThunderBoltE();
    void playTheFactoryValuesOfTheManuals();
    void getOnlyPacketsOfTheirManuals();
    void keepFromACopernicusWhatItLacks();
    void followACopernicusToItsFactoryLine();
    void giveAnUnknownModelOnlyWhatIsSafe();
    void areAskedAgainAfterARestart();
    void sayWhichActionsTheyLack();
    void warnOfCommandsWithNoDescription();
    void takeAPositionAsPreciselyAsTheyCan();
    void showSbasAsDifferential();
    void reportEveryAlarmBit();
    void reportTheAlarmsOfARealThunderBolt();

private:
    static const Family &tsip() { return *findFamily("tsip"); }
};

void TsipModelsTest::areToldApart_data()
{
    QTest::addColumn<QString>("model");
    QTest::addColumn<QString>("key");
    QTest::addColumn<QString>("name");
    QTest::addColumn<QByteArray>("save");
    QTest::newRow("module") << "tsip"
                            << "module"
                            << "" << hex("10 8E 26 10 03");
    QTest::newRow("first") << "thunderbolt"
                           << "thunderbolt"
                           << "ThunderBolt" << hex("10 8E 4C 03 10 03");
    QTest::newRow("E") << "thunderbolt-e"
                       << "thunderbolt-e"
                       << "ThunderBolt E" << hex("10 8E 4C 03 10 03");
    QTest::newRow("Copernicus") << "copernicus"
                                << "copernicus"
                                << "Copernicus II GPS Receiver" << hex("10 8E 26 10 03");
}

void TsipModelsTest::areToldApart()
{
    QFETCH(const QString, model);
    QFETCH(const QByteArray, save);
    // A script saves before any poll has gone out.
    for (const bool isMonitoring : {false, true}) {
        Conversation::Options host = SimulatedBench::settledOn(
            tsip(), findSimulatedModel(model)->create(simulation())->line());
        host.isMonitoring = isMonitoring;
        TestBench bench(model, simulation(), host);
        QCOMPARE(summaryOf(bench.set({{"elevation-mask", 15.}}, Persistence::Permanent)),
                 "confirmed");
        QVERIFY(wasSent(bench, save));
        QCOMPARE(
            bench.count(Direction::Command, "8E-26") + bench.count(Direction::Command, "8E-4C"), 1);
        QTEST(bench.state().identity.modelKey, "key");
        bench.run(3s);
        if (isMonitoring)
            QTEST(bench.state().identity.model, "name");

        bench.set({{"elevation-mask", 20.}});
        QVERIFY(perform(bench, tsip(), Action::ColdStart).isSuccess());
        QCOMPARE(bench.get({"elevation-mask"}).number("elevation-mask"), 15);
    }
}

void TsipModelsTest::areKnownInRealCaptures()
{
    NEED_SHARED("captures/tsip");
    QCOMPARE(stateAfterCapture("thunderbolt.tsip").identity.modelKey, "thunderbolt");
    QCOMPARE(stateAfterCapture("trimble-ressmt360-dr.log").identity.modelKey, "res-smt-360");
    QCOMPARE(stateAfterCapture("trimble-lassen_iq-3dfix.log").identity.modelKey, "module");
    // It was never asked for 1C, and its machine id is not enough.
    QCOMPARE(stateAfterCapture("trimble-smtx.log").identity.modelKey, "");
}

void TsipModelsTest::nameOnlySettingsAndCommandsThatExist()
{
    QByteArrayList described;
    for (const MessageType *type : commandsOf(tsip()))
        described << type->info->id;
    for (const Tsip::Model &model : Tsip::models()) {
        for (const QString &name : model.reservedSettings + model.lackingSettings)
            QVERIFY2(findSetting(tsip().settings, name) != nullptr, qPrintable(name));
        for (const QByteArray &id : model.commands + model.timingCommands)
            QVERIFY2(described.contains(id), id);
    }
}

void TsipModelsTest::saveAThunderBoltWithoutLosingLock()
{
    for (const char *model : {"thunderbolt", "thunderbolt-e"}) {
        TestBench bench(model);
        bench.run(4s);
        bench.forgetTraffic();
        QCOMPARE(summaryOf(bench.set({{"elevation-mask", 12.}}, Persistence::Permanent)),
                 "confirmed");
        QVERIFY(bench.send("8E-26", "").describe().contains("use 8E-4C"));
        bench.run(5s);
        QCOMPARE(bench.count(Direction::Command, "8E-26") + bench.count(Direction::Report, "45"),
                 0);
        QCOMPARE(healthText(bench.state(), "Discipline"), "normal");
    }
}

void TsipModelsTest::playTheRestartOfAThunderBoltE()
{
    TestBench bench("thunderbolt-e");
    bench.run(4s);
    bench.forgetTraffic();
    bench.bench().receiver().receive(hex("10 8E 26 10 03"), std::nullopt);
    bench.run(6s);
    QCOMPARE(bench.count(Direction::Report, "45"), 1);
    QCOMPARE(bench.count(Direction::Report, "8F-26"), 0);
    QCOMPARE(healthText(bench.state(), "Discipline"), "power-up");
}

void TsipModelsTest::playTheFactoryValuesOfTheManuals()
{
    const auto answer = [](TestBench &bench, const char *command) {
        return hexOf(bench.send(tsipFrame(command)).replies.at(0).frame);
    };
    TestBench clock("thunderbolt-e");
    QCOMPARE(answer(clock, "35"), "10 55 12 02 00 00 10 03");
    QCOMPARE(answer(clock, "BC FF"), "10 BC 00 07 07 03 00 00 00 02 02 00 10 03");
    QVERIFY(answer(clock, "BB 00")
                .startsWith("10 BB 00 04 FF 01 FF 3E 32 B8 C2 40 80 00 00 41 40 00 00 40 C0 00 00 "
                            "FF 01 FF FF"));
    QVERIFY(answer(clock, "1C 03").contains("0B BF")); // 3007
    clock.send("26", "");
    QCOMPARE(healthText(clock.state(), "Almanac"), "complete");

    TestBench module("copernicus");
    QCOMPARE(answer(module, "BC FF"), "10 BC 00 09 09 03 00 00 00 02 02 00 10 03");
    QCOMPARE(answer(module, "BC 01"), "10 BC 01 06 06 03 00 00 00 04 04 00 10 03");
    QCOMPARE(answer(module, "BB 00"),
             hexOf(tsipFrame("BB 00 00 01 01 00 3DB2B8C2", QByteArray(31, 0))));
    QVERIFY(answer(module, "1C 03").contains("03 EA")); // 1002
}

void TsipModelsTest::getOnlyPacketsOfTheirManuals()
{
    for (const char *model : {"thunderbolt-e", "copernicus"}) {
        TestBench bench(model);
        const Settings all = bench.get();
        bench.run(70s);
        for (const SettingResult &result : bench.set(all, Persistence::Permanent))
            QVERIFY2(result.isSuccess(), qPrintable(result.name + ": " + result.detail));
        for (const MessageType *type : commandsOf(tsip())) {
            if (&type->info->framing() == tsip().framing)
                bench.send(type->info->id, "");
        }
        QCOMPARE(bench.count(Direction::Report, "13"), 0);
    }
}

void TsipModelsTest::keepFromACopernicusWhatItLacks()
{
    TestBench bench("copernicus");
    QCOMPARE(perform(bench, tsip(), Action::WarmStart).kind, Outcome::Kind::NotSent);
    for (const char *change :
         {"baud=2400", "framing=8O1", "aux-framing=7E1", "input=binary-rtcm", "pdop-mask=6",
          "signal-mask=3", "fix-mode=3d", "smoothed-ranges=on", "held-altitude-reference=sea-level",
          "dgps=off", "track-smoothing=off", "satellites=1-20"}) {
        const QString summary = summaryOf(
            bench.set(settingsFromText(tsip(), change), Persistence::Permanent, Hazards::Accept));
        QVERIFY2(summary.startsWith("failed (this receiver (Copernicus II) is not known to take"),
                 qPrintable(summary));
    }
    for (const auto &[id, fields] : {std::pair{"BC", "set=1 parity=odd"},
                                     {"BB", "set=1 dynamics=sea"},
                                     {"35", "set=1 msl_input=1"},
                                     {"32", "double_precision=1"}})
        QCOMPARE(bench.send(id, fields).kind, Outcome::Kind::NotSent);
    for (const StoredPacket &sent : bench.packets(Direction::Command))
        QVERIFY2(sent.frame.size() <= 6 && sent.id.text() != "1E", qPrintable(hexOf(sent.frame)));

    QCOMPARE(summaryOf(bench.set({{"dynamics", "air"}})), "confirmed");
    QVERIFY(wasSent(bench, tsipFrame("BB 00 00 01 03 00 3DB2B8C2", QByteArray(31, 0))));
}

void TsipModelsTest::followACopernicusToItsFactoryLine()
{
    TestBench bench("copernicus");
    QCOMPARE(summaryOf(bench.set({{"baud", 115200.}}, Persistence::Permanent)), "confirmed");
    QVERIFY(perform(bench, tsip(), Action::FactoryReset).isSuccess());
    QCOMPARE(bench.status().line.value().toString(), "38400 8N1");
    QCOMPARE(bench.send("1F", "").kind, Outcome::Kind::Answered);
}

void TsipModelsTest::giveAnUnknownModelOnlyWhatIsSafe()
{
    QStringList sent;
    AlteredBench bench("thunderbolt-e",
                       [&sent](Direction direction, const QString &id, QByteArray &body) {
                           if (direction == Direction::Command)
                               sent << id;
                           else if (id == "1C" && body.startsWith('\x83'))
                               body.replace(10, 2, hex("0F A0"));
                       });
    const QString saved = summaryOf(bench.set({{"elevation-mask", 12.}}, Persistence::Permanent));
    QVERIFY2(saved.contains("set until power-off, but not saved"), qPrintable(saved));
    QCOMPARE(summaryOf(bench.get({"pdop-mask"})), "confirmed");
    for (const char *change : {"baud=57600", "framing=8E1", "pdop-mask=6", "output=binary-nmea"})
        QVERIFY2(
            summaryOf(bench.set(settingsFromText(tsip(), change))).contains("an unknown model"),
            change);
    for (const char *command : {"1E 0E", "8E 26"})
        QCOMPARE(bench.send(tsipFrame(command)).kind, Outcome::Kind::NotSent);
    QVERIFY(!sent.contains("1E") && !sent.contains("8E-26") && !sent.contains("8E-4C"));
}

void TsipModelsTest::areAskedAgainAfterARestart()
{
    QByteArray code = hex("0B CF"); // a RES SMT 360, which saves with 8E-26
    QStringList sent;
    AlteredBench bench("thunderbolt-e",
                       [&](Direction direction, const QString &id, QByteArray &body) {
                           if (direction == Direction::Command)
                               sent << id;
                           else if (id == "1C" && body.startsWith('\x83'))
                               body.replace(10, 2, code);
                       });
    bench.run(3s);
    QCOMPARE(bench.conversation().state().identity().modelKey, "res-smt-360");
    code = hex("0B BF");
    QVERIFY(bench.send(tsipFrame("25")).isSuccess());
    QCOMPARE(summaryOf(bench.set({{"elevation-mask", 12.}}, Persistence::Permanent)), "confirmed");
    QVERIFY(sent.contains("8E-4C") && !sent.contains("8E-26"));
}

void TsipModelsTest::sayWhichActionsTheyLack()
{
    const auto lackedBy = [](const char *model) {
        TestBench bench(model);
        bench.run(3s);
        QStringList lacked;
        for (const ActionInfo &action : tsip().actionInfos) {
            if (!whyUnavailable(action, tsip(), bench.state().identity).isEmpty())
                lacked << action.name;
        }
        return lacked.join(' ');
    };
    const QString loop = " holdover end-holdover recovery jam disciplining-off disciplining-on";
    QCOMPARE(lackedBy("tsip"), "warm-start survey save-position delete-position" + loop);
    QCOMPARE(lackedBy("copernicus"), lackedBy("tsip"));
    QCOMPARE(lackedBy("resolution"), "self-test" + loop);
    QCOMPARE(lackedBy("thunderbolt"), "self-test");
    QCOMPARE(lackedBy("thunderbolt-e"), "self-test give-position");
}

void TsipModelsTest::warnOfCommandsWithNoDescription()
{
    for (const char *harmful : {"8E45 FF", "8EA0 00 40000000", "8E41 0001", "C0 02"})
        QVERIFY2(!hazardOf(tsip(), {tsipFrame(harmful)}).isEmpty(), harmful);
    for (const char *query : {"8E41", "8E4A", "8EA8 00", "8EA0", "8EA5"})
        QCOMPARE(hazardOf(tsip(), {tsipFrame(query)}), "");
}

void TsipModelsTest::takeAPositionAsPreciselyAsTheyCan()
{
    const Geodetic surveyed{-37.78524662, 145.12535452, 157.549};
    TestBench clock("thunderbolt-e");
    clock.run(3s);
    const QByteArray frame = tsip().accuratePositionFor(surveyed, clock.state())->frames.at(0);
    QByteArray data = Tsip::payloadOf(view(frame));
    QCOMPARE(data.size(), 1 + 24);
    QCOMPARE(data.left(1), hex("32"));
    QDataStream in(data.mid(1));
    for (const double expected :
         {surveyed.latitude * Radian, surveyed.longitude * Radian, surveyed.height}) {
        double value = 0;
        in >> value;
        COMPARE_NEAR(value, expected, 1e-14);
    }
    QVERIFY(clock.send(frame).isSuccess());
    clock.run(3s);
    QVERIFY(distance(clock.state().fix.position.value(), surveyed) < 0.001);

    for (const char *model : {"thunderbolt", "copernicus"}) {
        TestBench bench(model);
        bench.run(3s);
        data = Tsip::payloadOf(
            view(tsip().accuratePositionFor(surveyed, bench.state())->frames.at(0)));
        QCOMPARE(data.size(), 1 + 12);
    }
}

void TsipModelsTest::showSbasAsDifferential()
{
    for (const auto &[mode, isCorrected] :
         {std::pair{"82 07", true}, {"82 05", true}, {"82 02", false}, {"82 00", false}}) {
        const Decoded decoded = decodeAll(tsipTime(100) + tsipLla(100) + tsipFrame(mode));
        QCOMPARE(decoded.state.fix.kind == FixKind::Differential, isCorrected);
    }
    TestBench bench("copernicus");
    bench.run(10s);
    QCOMPARE(bench.state().fix.kind, FixKind::ThreeD);
    bench.run(60s);
    QCOMPARE(bench.epochs().back().fix.kind, FixKind::Differential);
}

void TsipModelsTest::reportEveryAlarmBit()
{
    const auto alarmsAfter = [](const QByteArray &bytes) {
        return alarmsOf(decodeAll(bytes).state);
    };
    QCOMPARE(alarmsAfter(clockStatus(0, 0, 0)), "");
    for (int bit = 0; bit < 16; ++bit) {
        const auto word = static_cast<quint16>(1 << bit);
        for (const QByteArray &raised : {clockStatus(0, word, 0), clockStatus(0, 0, word)}) {
            QVERIFY2(!alarmsAfter(clockStatus(0, 0, 0) + raised).isEmpty(),
                     qPrintable(hexOf(raised)));
            QCOMPARE(alarmsAfter(raised + clockStatus(0, 0, 0)), "");
        }
    }
    QCOMPARE(alarmsAfter(clockStatus(0, 0, 0x4000)), "bit 14 (meaning unknown)");
    QCOMPARE(alarmsAfter(clockStatus(2, 0, 0)), "automatic holdover for 60 s");
    QCOMPARE(alarmsAfter(clockStatus(3, 0, 0)), "manual holdover for 60 s");
    QCOMPARE(alarmsAfter(tsipFrame("46 00 84")),
             "bit 2 (meaning unknown), bit 7 (meaning unknown)");
    QCOMPARE(alarmsAfter(tsipFrame("4B 1B 25 01")),
             "bit 0 (meaning unknown), bit 2 (meaning unknown), bit 5 (meaning unknown)");
}

void TsipModelsTest::reportTheAlarmsOfARealThunderBolt()
{
    NEED_SHARED("captures/tsip");
    QCOMPARE(alarmsOf(stateAfterCapture("thunderbolt.tsip")),
             "no stored position, leap second pending");
}

BINNACLE_TEST(TsipModelsTest)

} // namespace Binnacle::Test

#include "tst_tsipmodels.moc"
