#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"
#include "tests/support/testedfamilies.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// Whether, within a few minutes, the receiver answers twice running with a pause between.
bool comesInReach(TestBench &bench)
{
    int answers = 0;
    for (const Instant end = bench.bench().now() + 3min; answers < 2 && bench.bench().now() < end;
         bench.run(2s))
        answers =
            bench.get({SettingName::Baud}).number(SettingName::Baud) == bench.receiverLine().baud
                ? answers + 1
                : 0;
    return answers == 2;
}

// "NAME=VALUE" with the first of these values that the model takes and does not have yet; empty if
// there is none.
QString changeOfLine(const QString &model, const QString &name, const QStringList &values)
{
    const SettingInfo *info = findSetting(familyOfModel(model)->settings, name);
    const LineSettings line = findSimulatedModel(model)->create(simulation())->line();
    for (const QString &value : values) {
        if (info != nullptr && info->parse(value) && value != QString::number(line.baud)
            && value != line.framing())
            return name + '=' + value;
    }
    return {};
}

} // namespace

class PortChangesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void noFaultLeavesTheReceiverOutOfReach_data();
    void noFaultLeavesTheReceiverOutOfReach();
    void countsARefusalAsAnAnswer();
    void takesTsipOffThePortAndBringsItBack();
    void showsTheBytesThatItWillSend();
    void saysWhatSavingDoesNotKeep();
};

void PortChangesTest::noFaultLeavesTheReceiverOutOfReach_data()
{
    QTest::addColumn<QString>("model");
    QTest::addColumn<QString>("change");
    QTest::addColumn<int>("fault");
    qsizetype rows = 0;
    for (const Family *family : testedFamilies()) {
        const QString first = family->models.at(0).name;
        const QString second = family->models.at(1 % family->models.size()).name;
        for (int fault = 0; fault < faultNames().size(); ++fault) {
            // Up for one fault, and down for the next.
            const QStringList speeds{
                QString::number(otherSpeedOf(first, {fault % 2 == 0 ? 19200 : 4800, 38400, 9600}))};
            for (const auto &[model, change] :
                 {std::pair{first, changeOfLine(first, SettingName::Baud, speeds)},
                  {second, changeOfLine(second, SettingName::Framing, {"8O1", "8E1"})}}) {
                if (change.isEmpty())
                    continue;
                QTest::addRow("%s %s %s", qPrintable(model), qPrintable(change),
                              qPrintable(faultNames().at(fault)))
                    << model << change << fault;
                ++rows;
            }
        }
    }
    skipIfNone(rows);
}

// The fault strikes briefly or for long, from the start and then behind each command of the
// change in turn. The user has fixed the line, so nothing but the change itself can set off a
// search.
void PortChangesTest::noFaultLeavesTheReceiverOutOfReach()
{
    QFETCH(const QString, model);
    QFETCH(const QString, change);
    QFETCH(const int, fault);
    const Settings changes = settingsFromText(*familyOfModel(model), change);
    TestBench faultless(model);
    faultless.run(4s);
    QCOMPARE(summaryOf(faultless.set(changes, mostLasting(model))), "confirmed");
    for (const Duration lasting : {3s, 40s}) {
        bool hasStruck = true;
        for (std::size_t frames = 0; hasStruck; ++frames) {
            SimulationOptions options = simulation();
            options.seed = static_cast<quint32>(frames + 1);
            TestBench bench(model, options);
            bench.run(4s);
            bench.forgetTraffic();
            bool isOver = false;
            bench.bench().conversation().writeSettings(
                changes, mostLasting(model), [&isOver](const SettingResults &) { isOver = true; });
            const auto isDue = [&] {
                return isOver || bench.packets(Direction::Command).size() >= frames;
            };
            if (frames > 0)
                bench.runUntil(isDue, 1min);
            hasStruck = !isOver;
            bench.bench().receiver().setFaults({static_cast<Fault>(fault)});
            bench.run(lasting);
            bench.bench().receiver().setFaults({});
            QVERIFY2(
                bench.runUntil([&isOver] { return isOver; }, 2min) && comesInReach(bench),
                qPrintable(QString("after %1 frames, for %2 ms").arg(frames).arg(lasting.count())));
        }
    }
}

void PortChangesTest::countsARefusalAsAnAnswer()
{
    TestBench bench("tsip");
    bench.run(4s);
    SettingResults results;
    bench.bench().conversation().writeSettings(
        {{SettingName::Baud, 19200.}}, Persistence::UntilPowerOff,
        [&results](const SettingResults &given) { results = given; });
    QVERIFY(bench.runUntil([&bench] { return bench.receiverLine().baud == 19200; }, 10s));
    bench.bench().receiver().setFaults({Fault::RefusingCommands});
    QVERIFY(bench.runUntil([&results] { return !results.empty(); }, 1min));
    QCOMPARE(summaryOf(results), "confirmed");
    QCOMPARE(bench.status().line, bench.receiverLine());
}

void PortChangesTest::takesTsipOffThePortAndBringsItBack()
{
    TestBench bench("tsip");
    bench.run(4s);
    QVERIFY(summaryOf(bench.set({{"output", "nmea"}})).contains("To recover"));
    QCOMPARE(summaryOf(bench.set({{"output", "nmea"}}, Persistence::Permanent, Hazards::Accept)),
             "unconfirmed (set; the receiver no longer answers on this port, so it is not known to "
             "be saved)");
    bench.run(5s);
    QVERIFY(bench.count(Direction::Report, "GGA") > 3);

    // As on a later day, when nothing is known of the port.
    bench.bench().conversation().begin(bench.bench().now());
    QCOMPARE(summaryOf(bench.set({{"output", "binary"}})), "confirmed");
    QCOMPARE(bench.get({"elevation-mask"}).number("elevation-mask"), 5);
}

void PortChangesTest::showsTheBytesThatItWillSend()
{
    for (const auto &[model, text] : {std::pair{"tsip", "baud=4800; output=binary-nmea; dgps=off"},
                                      {"skytraq", "baud=38400; update-rate=5; sbas=on"}}) {
        TestBench bench(model);
        bench.run(4s);
        const Settings changes = settingsFromText(*familyOfModel(model), text);
        bench.get(changes.names());
        QList<QByteArray> shown =
            *bench.bench().conversation().preview(changes, Persistence::Permanent);
        QCOMPARE(shown.size(), 4);
        bench.forgetTraffic();
        bench.set(changes, Persistence::Permanent);
        for (const StoredPacket &sent : bench.packets(Direction::Command)) {
            if (!shown.isEmpty() && shown.first() == sent.frame)
                shown.removeFirst();
        }
        QCOMPARE(hexOf(shown.join()), "");
    }
}

void PortChangesTest::saysWhatSavingDoesNotKeep()
{
    SimulationOptions later = simulation();
    later.firmware = "venus8";
    const Settings pinning{{"position-pinning", true}, {"sbas", true}};
    QCOMPARE(summaryOf(TestBench("skytraq").set(pinning, Persistence::Permanent)),
             "confirmed (set only until power-off: a Venus 6 has no way to store its pinning) "
             "confirmed");
    QCOMPARE(summaryOf(TestBench("skytraq", later).set(pinning, Persistence::Permanent)),
             "confirmed confirmed");
    QVERIFY(summaryOf(TestBench("tsip").set({{"satellites", "1-20"}}, Persistence::Permanent))
                .contains("only until power-off"));
}

BINNACLE_TEST(PortChangesTest)

} // namespace Binnacle::Test

#include "tst_portchanges.moc"
