#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/support/testedfamilies.h"

#include <QRandomGenerator>
#include <QRegularExpression>

// What has to hold for every simulated receiver, and for its family's driver.
namespace Binnacle::Test {

using namespace std::chrono_literals;

class EveryModelTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data();
    void init();
    void fillsThePanels();
    void sendsNothingWhenListeningOnly();
    void givesTheSameBytesForTheSameSeed();
    void givesTheSamePacketsInAnyChunking();
    void takesTimeForAColdStart();
    void dropsSatellitesBelowARaisedMask();
    void shiftsItsPositionWithTheDatum();
    void followsAChangeOfSpeed();
    void goesBackIfTheSpeedDoesNotChange();
    void followsAChangeThatGetsNoAck();
    void reportsARefusedSetting();
    void correctsAWeekRollover();
    void losesItsFixWithAnAntennaFault();
    void neverShowsAWrongPlaceOnABadLine();
    void saysThatASilentReceiverGivesNoData();

private:
    static QString model();
    static void checkRefusalOf(const QString &setting);
    static bool has(const QString &setting)
    {
        return findSetting(familyOfModel(model())->settings, setting) != nullptr;
    }
    static Settings otherSpeed()
    {
        return {{SettingName::Baud, static_cast<double>(otherSpeedOf(model(), {19200, 9600}))}};
    }
};

void EveryModelTest::initTestCase_data()
{
    QTest::addColumn<QString>("name");
    for (const QString &name : testedModels())
        QTest::newRow(qPrintable(name)) << name;
}

QString EveryModelTest::model()
{
    QFETCH_GLOBAL(const QString, name);
    return name;
}

void EveryModelTest::checkRefusalOf(const QString &setting)
{
    TestBench bench(model());
    // Leave out what a driver asks on connecting.
    bench.run(5s);
    bench.forgetTraffic();
    QVERIFY(summaryOf(bench.set({{setting, 1.}})).contains(setting));
    QCOMPARE(bench.packets(Direction::Command).size(), 0U);
}

// A simulator warns if it builds a message that is out of range.
void EveryModelTest::init()
{
    QTest::failOnWarning(QRegularExpression(".*"));
}

namespace {

// A TripMate starts in NMEA mode, where it takes no settings.
void makeConfigurable(TestBench &bench)
{
    bench.run(5s);
    if (bench.get({SettingName::ElevationMask}).isEmpty())
        bench.set({{SettingName::Output, "binary"}});
}

} // namespace

void EveryModelTest::fillsThePanels()
{
    TestBench bench(model());
    bench.run(20s);
    const ReceiverState state = bench.state();
    QCOMPARE(bench.status().title(), "receiving");
    QCOMPARE(bench.status().counts.damaged + bench.status().counts.noiseBytes
                 + bench.status().counts.unknown,
             0);
    QVERIFY(state.fix.hasPosition());
    QVERIFY(distance(state.fix.position.value(), simulation().position) < 10);
    COMPARE_NEAR(state.fix.heightEllipsoid ? *state.fix.heightEllipsoid
                                           : state.fix.heightMsl.value() + 45.6,
                 simulation().position.height, 15);
    QVERIFY(state.fix.time.value().utc.toIso().startsWith("2026-12-20T12:00:"));
    COMPARE_NEAR(state.fix.time.value().utc.second(), 19, 2);
    QVERIFY(!state.identity.firmware.isEmpty());
    QVERIFY(std::ranges::count_if(
                state.satellites,
                [](const Satellite &s) { return s.isUsed && s.isTracked() && s.hasDirection(); })
            >= 5);

    QStringList times;
    for (const DecodedEpoch &epoch : bench.epochs()) {
        if (epoch.fix.hasPosition() && !epoch.time().isEmpty())
            times << epoch.time();
    }
    QVERIFY(times.size() >= 12);
    QCOMPARE(times.removeDuplicates(), 0);
}

void EveryModelTest::sendsNothingWhenListeningOnly()
{
    TestBench bench(model(), simulation(), Conversation::Options{{.canSend = false}});
    bench.run(60s);
    QCOMPARE(bench.packets(Direction::Command).size(), 0U);
    QCOMPARE(bench.send(sentence("IIGPQ,RMC")).describe(), "nothing is sent while listening only");
    QCOMPARE(bench.packets(Direction::Command).size(), 0U);
}

void EveryModelTest::givesTheSameBytesForTheSameSeed()
{
    const auto bytesOf = [](quint32 seed) {
        SimulationOptions options = simulation();
        options.seed = seed;
        TestBench bench(model(), options);
        bench.run(8s);
        return bench.receivedBytes();
    };
    QCOMPARE(bytesOf(5), bytesOf(5));
    QVERIFY(bytesOf(5) != bytesOf(6));
}

void EveryModelTest::givesTheSamePacketsInAnyChunking()
{
    TestBench bench(model(), simulation({Fault::LineNoise, Fault::LostBytes}));
    bench.run(40s);
    const QByteArray stream = bench.receivedBytes();
    const std::vector<StoredPacket> whole =
        splitAll(catalogFor(nullptr), Direction::Report, stream);
    QVERIFY(std::ranges::any_of(
        whole, [](const StoredPacket &packet) { return packet.status != PacketStatus::Ok; }));

    QRandomGenerator random(3);
    for (const int largest : {1, 3, 40, 700}) {
        std::vector<StoredPacket> packets;
        const Splitter::Sink keep = [&packets](const Packet &packet) {
            packets.emplace_back(packet);
        };
        Splitter splitter(catalogFor(nullptr), Direction::Report);
        for (qsizetype start = 0; start < stream.size();) {
            const QByteArray chunk = stream.mid(start, random.bounded(1, largest + 1));
            splitter.feed(view(chunk), keep);
            start += chunk.size();
        }
        splitter.flush(keep);

        QCOMPARE(packets.size(), whole.size());
        QByteArray joined;
        for (std::size_t i = 0; i < packets.size(); ++i) {
            QCOMPARE(packets[i].offset, joined.size());
            QCOMPARE(packets[i].frame, whole[i].frame);
            QCOMPARE(packets[i].status, whole[i].status);
            joined += packets[i].frame;
        }
        QCOMPARE(joined, stream);
    }
}

void EveryModelTest::takesTimeForAColdStart()
{
    SimulationOptions options = simulation();
    options.isColdStart = true;
    TestBench bench(model(), options);
    QVERIFY(!bench.runUntil([&] { return bench.state().fix.hasPosition(); }, 25s));
    QVERIFY(bench.runUntil([&] { return bench.state().fix.hasPosition(); }, 60s));
}

void EveryModelTest::dropsSatellitesBelowARaisedMask()
{
    if (!has(SettingName::ElevationMask))
        return checkRefusalOf(SettingName::ElevationMask);
    TestBench bench(model());
    makeConfigurable(bench);
    const auto usedBelow = [&bench](double elevation) {
        return std::ranges::count_if(bench.state().satellites, [=](const Satellite &s) {
            return s.isUsed && s.elevation.value_or(90) < elevation;
        });
    };
    bench.run(10s);
    QVERIFY(usedBelow(29) > 0);
    QCOMPARE(summaryOf(bench.set({{SettingName::ElevationMask, 30.}})), "confirmed");
    bench.run(15s);
    QCOMPARE(usedBelow(29), 0);
    QVERIFY(usedBelow(90) > 0);
    COMPARE_NEAR(bench.get().number(SettingName::ElevationMask), 30, 0.05);
}

void EveryModelTest::shiftsItsPositionWithTheDatum()
{
    const auto &datums = familyOfModel(model())->datums.datums();
    const auto tokyo = std::ranges::find_if(datums, [](const auto &datum) {
        return datum->name.startsWith("Tokyo") && datum->parameters;
    });
    if (!has(SettingName::Datum))
        return checkRefusalOf(SettingName::Datum);
    // A family whose datums are all in the receiver keeps its reports in WGS 84.
    if (datums.size() == 1) {
        QVERIFY(datums.front()->isWgs84());
        return;
    }
    QVERIFY(tokyo != datums.end());
    TestBench bench(model());
    makeConfigurable(bench);
    QCOMPARE(summaryOf(bench.set({{SettingName::Datum, static_cast<double>((*tokyo)->index)}})),
             "confirmed");
    bench.run(5s);

    // Whichever datum the messages are in, the fix has to say so.
    const Fix fix = bench.state().fix;
    const Geodetic expected = fix.datum
                                  ? fix.datum->parameters.value().fromWgs84(simulation().position)
                                  : simulation().position;
    // A timing receiver's only unasked position, in 8F-AC, stays in WGS 84.
    if (model().startsWith("thunderbolt") || model() == "resolution") {
        QVERIFY(!fix.datum);
        QVERIFY(distance(fix.position.value(), simulation().position) < 10);
        return;
    }
    QVERIFY(fix.datum && fix.datum->index == (*tokyo)->index);
    QVERIFY(distance(fix.position.value(), expected) < 10);
    QVERIFY(distance(fix.position.value(), simulation().position) > 200);
}

void EveryModelTest::followsAChangeOfSpeed()
{
    if (!has(SettingName::Baud))
        return checkRefusalOf(SettingName::Baud);
    TestBench bench(model());
    makeConfigurable(bench);
    const Settings change = otherSpeed();
    QCOMPARE(summaryOf(bench.set(change, mostLasting(model()))), "confirmed");
    QCOMPARE(bench.receiverLine().baud, change.number(SettingName::Baud));
    bench.run(10s);
    QCOMPARE(bench.status().line, bench.receiverLine());
    QCOMPARE(bench.status().title(), "receiving");
}

void EveryModelTest::goesBackIfTheSpeedDoesNotChange()
{
    if (!has(SettingName::Baud))
        return checkRefusalOf(SettingName::Baud);
    TestBench bench(model(), simulation({Fault::AckWithoutBaudChange}));
    makeConfigurable(bench);
    const LineSettings before = bench.receiverLine();
    SettingResults results;
    bench.bench().conversation().writeSettings(
        otherSpeed(), mostLasting(model()),
        [&results](const SettingResults &given) { results = given; });
    QVERIFY(bench.runUntil([&] { return bench.status().line != before; }, 10s));
    QVERIFY(bench.runUntil([&] { return bench.status().line == before; }, 5s));
    bench.run(10s);
    QCOMPARE(summaryOf(results),
             QString("refused (the receiver stayed at %1, so Binnacle went back to that)")
                 .arg(before.baud));
    QCOMPARE(bench.status().title(), "receiving");
}

void EveryModelTest::followsAChangeThatGetsNoAck()
{
    if (!has(SettingName::Baud))
        return checkRefusalOf(SettingName::Baud);
    TestBench bench(model(), simulation({Fault::BaudChangeWithoutAck}));
    makeConfigurable(bench);
    QCOMPARE(summaryOf(bench.set(otherSpeed())), "confirmed");
    QCOMPARE(bench.status().line, bench.receiverLine());
}

void EveryModelTest::reportsARefusedSetting()
{
    if (!has(SettingName::ElevationMask))
        return checkRefusalOf(SettingName::ElevationMask);
    TestBench bench(model(), simulation({Fault::RefusingCommands}));
    bench.run(5s);
    const SettingResults results = bench.set({{SettingName::ElevationMask, 30.}});
    QCOMPARE(results.size(), 1U);
    QVERIFY2(!results.front().isSuccess(), qPrintable(summaryOf(results)));
    QVERIFY(bench.state().settings.number(SettingName::ElevationMask) != 30);
}

void EveryModelTest::correctsAWeekRollover()
{
    TestBench bench(model(), simulation({Fault::WeekRollover}));
    bench.run(15s);
    const EpochTime time = bench.state().fix.time.value();
    QCOMPARE(time.utc.date, QDate(2026, 12, 20));
    QCOMPARE(time.reportedDate(), QDate(2007, 5, 6));
    COMPARE_NEAR(time.utc.second(), 14, 2);
}

void EveryModelTest::losesItsFixWithAnAntennaFault()
{
    TestBench bench(model(), simulation({Fault::Antenna}));
    bench.run(20s);
    QCOMPARE(bench.status().title(), "receiving");
    QVERIFY(std::ranges::none_of(bench.state().satellites, &Satellite::isTracked));
    QVERIFY(!bench.state().fix.hasPosition() || bench.state().fix.kind == FixKind::FixedPosition);
}

void EveryModelTest::neverShowsAWrongPlaceOnABadLine()
{
    TestBench bench(model(), simulation({Fault::LostBytes}));
    bench.run(3min);
    int fixes = 0;
    for (const DecodedEpoch &epoch : bench.epochs()) {
        fixes += epoch.fix.hasPosition() ? 1 : 0;
        QVERIFY(!epoch.fix.position || distance(*epoch.fix.position, simulation().position) < 30);
    }
    QVERIFY2(fixes > 90, qPrintable(QString::number(fixes)));
    QVERIFY(bench.status().counts.damaged > 0);
}

void EveryModelTest::saysThatASilentReceiverGivesNoData()
{
    TestBench bench(model(), simulation({Fault::Silent}));
    bench.run(5s);
    QCOMPARE(bench.status().title(), "no data");
}

BINNACLE_TEST(EveryModelTest)

} // namespace Binnacle::Test

#include "tst_everymodel.moc"
