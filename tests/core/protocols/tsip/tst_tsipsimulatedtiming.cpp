#include "core/analysis/allandeviation.h"
#include "core/protocols/families.h"
#include "core/protocols/tsip/statusreports.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/wire/codec.h"
#include "core/wire/splitter.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <ranges>

// The simulated timing receivers, with no driver between: commands are bytes as in the manual.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

using Supplement = Tsip::SupplementalTiming;

class BareReceiver
{
public:
    // "resolution 360" names a firmware.
    explicit BareReceiver(const QString &model, SimulationOptions options = simulation())
    {
        options.firmware = model.section(' ', 1);
        m_receiver = findSimulatedModel(model.section(' ', 0, 0))->create(options);
        run(1500ms);
    }

    // The payloads of all that came but 8F-AB and 8F-AC, joined by commas.
    QString run(Duration duration)
    {
        m_receiver->advanceTo(m_now += duration);
        QStringList others;
        for (const StoredPacket &packet : splitAll(catalogFor(&Tsip::family()), Direction::Report,
                                                   m_receiver->takeOutput(std::nullopt))) {
            const auto message = decode(packet);
            if (message && message->as<Supplement>() != nullptr)
                supplements.push_back(*message->as<Supplement>());
            else if (message && message->as<Tsip::PrimaryTiming>() != nullptr)
                primaries.push_back(*message->as<Tsip::PrimaryTiming>());
            else if (message)
                others << hexOf(Tsip::payloadOf(view(packet.frame)));
        }
        return others.join(", ");
    }
    template <class... Parts>
    QString ask(const char *first, const Parts &...rest)
    {
        m_receiver->receive(tsipFrame(first, rest...), std::nullopt);
        return run(1s);
    }
    const Supplement &status() const { return supplements.back(); }
    bool has(Supplement::Minor alarm) const { return status().minor.at(alarm); }

    std::vector<Supplement> supplements;
    std::vector<Tsip::PrimaryTiming> primaries;

private:
    std::unique_ptr<SimulatedReceiver> m_receiver;
    Instant m_now{0};
};

} // namespace

class TsipSimulatedTimingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void takeOnlyTheirOwnCommands_data();
    void takeOnlyTheirOwnCommands();
    void haveTheFactoryValuesOfTheManual();
    void refuseValuesOutOfRange();
    void keepOnlySavedSegments();
    void surveyAndSaveAsTold();
    void doubtAPositionFarAway();
    void warmUpHoldOverAndRecover();
    void obeyTheDiscipliningCommands();
    void showTheTimeConstantInTheirReports();
    void sendWhatTheMaskAndRequestsAskFor();
    void changeTheirTimeAndPulse();
    void runFreeIfTheySteerNothing();
    void trackTheChosenConstellations();
    void canBeAsAnotherProgramLeftThem();
    void giveTheSameBytesHoweverTheTimeIsStepped();
};

void TsipSimulatedTimingTest::takeOnlyTheirOwnCommands_data()
{
    QTest::addColumn<QString>("refused");
    QTest::newRow("thunderbolt") << "1C03 3F11 8E4E 8E4F 8EA601 8E26";
    QTest::newRow("thunderbolt 2.22") << "1C03 3F11 8E4E 8E4F 8EA1 8EA601 8E26";
    QTest::newRow("thunderbolt-e") << "8E4F 8EA1";
    const QString steered = "3F11 8E4509 8E4C06 8E4F 8EA0 8EA1 8EA305 8EA800";
    for (const char *model : {"resolution", "resolution t", "resolution smt", "resolution 360"})
        QTest::newRow(model) << steered;
    QTest::newRow("resolution icm-360") << "3F11 8E4509 8E4F 8EA1";
    QTest::newRow("copernicus") << "3F11 8E41 8E42 8E4509 8E4C06 8E4E 8EA0 8EA1 8EA2 8EA305 8EA5 "
                                   "8EA601 8EA800 8EA9 8EAB00 8EAC00";
}

void TsipSimulatedTimingTest::takeOnlyTheirOwnCommands()
{
    BareReceiver unit(QTest::currentDataTag());
    QStringList refused;
    for (const char *command : {"1C03",   "3F11",   "8E41", "8E42",   "8E4509", "8E4A",   "8E4C06",
                                "8E4E",   "8E4F",   "8EA0", "8EA1",   "8EA2",   "8EA305", "8EA5",
                                "8EA601", "8EA800", "8EA9", "8EAB00", "8EAC00", "8E26"}) {
        if (unit.ask(command).split(", ").contains("13 " + hexOf(hex(command))))
            refused << command;
    }
    QTEST(refused.join(' '), "refused");
}

void TsipSimulatedTimingTest::haveTheFactoryValuesOfTheManual()
{
    BareReceiver unit("thunderbolt-e");
    QCOMPARE(unit.ask("8E4A"), "8F 4A 01 00 00 00 00 00 00 00 00 00 00 43 96 00 00");
    QCOMPARE(unit.ask("8E4E"), "8F 4E 02");
    QCOMPARE(unit.ask("8EA2"), "8F A2 00");
    QCOMPARE(unit.ask("8EA5"), "8F A5 00 05 00 00");
    QCOMPARE(unit.ask("8EA800"), "8F A8 00 41 20 00 00 3F 80 00 00");
    QCOMPARE(unit.ask("8EA801"), "8F A8 01 41 0D 47 AE 00 00 00 00 40 80 00 00");
    QCOMPARE(unit.ask("8EA802"), "8F A8 02 43 96 00 00 42 48 00 00");
    QCOMPARE(unit.ask("8EA803"), "8F A8 03 40 00 00 00");
    QCOMPARE(unit.ask("8EA9"), "8F A9 01 01 00 00 07 D0 00 00 00 00");
    QVERIFY(unit.ask("8EA0").endsWith("14 00 00 00 00 00 40 80 00 00"));
    // It measures its own gain.
    QCOMPARE(unit.ask("8EA801", -3.F, 1.F, 3.F), "8F A8 01 41 0D 47 AE 3F 80 00 00 40 40 00 00");
    // As in a capture of a real one.
    QCOMPARE(BareReceiver("resolution 360").ask("8EA9"),
             "8F A9 01 01 00 00 07 D0 42 C8 00 00 42 C8 00 00");
    QCOMPARE(BareReceiver("resolution 360").ask("28"), "13 28 13 0E");
    QCOMPARE(BareReceiver("thunderbolt nortel").ask("8EA803"),
             "8F A8 03 00 00 00 00 3F 80 00 00 10 03");
}

void TsipSimulatedTimingTest::refuseValuesOutOfRange()
{
    BareReceiver unit("thunderbolt");
    for (const char *command :
         {"8EA8 00 00000000 3F800000", "8EA8 00 7FC00000 3F800000", "8EA8 02 42440000 42480000",
          "8EA8 02 43960000 40800000", "8EA8 01 00000000 C0A00000 40A00000",
          "8EA8 01 C0A00000 40A00000 C0A00000", "8EA8 04", "8EA9 01 01 00000000 00000000",
          "8EA9 01 01 000007D0 42C80000 42C80000", "8EA3 06", "8E4C 02", "8E4A 01"})
        QCOMPARE(unit.ask(command), "13 " + hexOf(hex(command)));
    QCOMPARE(unit.status().discipline, Supplement::Normal);
}

void TsipSimulatedTimingTest::keepOnlySavedSegments()
{
    const char *cable = "4A 01 00 00 BE 70 C6 F7 A0 B5 ED 8D 43 96 00 00";
    BareReceiver unit("thunderbolt-e");
    QCOMPARE(unit.ask("8E", hex(cable)), QString("8F ") + cable);
    unit.ask("8EA8 00", 200.F, 2.F);
    QCOMPARE(unit.ask("8E4C 06"), "8F 4C 06");
    unit.ask("25");
    unit.run(2s);
    QCOMPARE(unit.ask("8EA8 00"), "8F A8 00 43 48 00 00 40 00 00 00");
    unit.ask("1E 4B");
    unit.run(2s);
    QCOMPARE(unit.ask("8E4A"), QString("8F ") + cable);
    QCOMPARE(unit.ask("8EA8 00"), "8F A8 00 41 20 00 00 3F 80 00 00");

    unit.ask("8EA2 03");
    unit.ask("8EA5 0045 0000");
    QVERIFY(unit.ask("8E45 06").startsWith("8F 45 06"));
    QVERIFY(unit.ask("8EA2").startsWith("8F A2 00"));
    QVERIFY(unit.ask("8EA5").startsWith("8F A5 00 45"));
    unit.ask("1E 0E");
    unit.run(2s);
    QCOMPARE(unit.ask("8E4A"), "8F 4A 01 00 00 00 00 00 00 00 00 00 00 43 96 00 00");
    QCOMPARE(unit.ask("8EA5"), "8F A5 00 05 00 00");
}

void TsipSimulatedTimingTest::surveyAndSaveAsTold()
{
    for (const QString model : {"thunderbolt", "thunderbolt-e", "resolution"}) {
        const bool isFirst = model == "thunderbolt";
        BareReceiver unit(model);
        QVERIFY(unit.status().mode == Tsip::ClockOnly && !unit.has(Supplement::NoStoredPosition));
        unit.ask("8EA9 01 00 00000014 00000000");
        unit.ask(isFirst ? "8E45 07" : "8EA6 02");
        unit.ask("8EA6 00");
        unit.run(9s);
        QVERIFY(unit.has(Supplement::Surveying) && unit.status().mode == Tsip::FullPosition);
        QCOMPARE(unit.status().surveyProgress, 50);
        unit.run(10s);
        QVERIFY(!unit.has(Supplement::Surveying) && unit.has(Supplement::NoStoredPosition));
        const Geodetic mean = unit.status().position;
        const double error = (toEcef(mean) - toEcef(simulation().position)).length();
        QVERIFY(error > 0.01 && error < 10);

        unit.ask(model == "resolution" ? "8E26" : "8E4C FF");
        QCOMPARE(unit.has(Supplement::NoStoredPosition), !isFirst);
        unit.ask("8EA6 01");
        QVERIFY(!unit.has(Supplement::NoStoredPosition));
        unit.ask("32", static_cast<float>(48.1173 * Radian), static_cast<float>(11.5167 * Radian),
                 600.F);
        COMPARE_NEAR(unit.status().position.height, 600, 1e-3);
        unit.ask("1E 4B");
        unit.run(3s);
        COMPARE_NEAR(unit.status().position.height, mean.height, 1e-6);
        unit.ask("1E 46");
        unit.run(3s);
        QVERIFY(unit.has(Supplement::Surveying) && unit.has(Supplement::NoStoredPosition));
    }
}

void TsipSimulatedTimingTest::doubtAPositionFarAway()
{
    for (const bool saves : {false, true}) {
        BareReceiver unit("thunderbolt-e");
        unit.ask("8EA9 01", quint8{saves}, hex("000007D0 00000000"));
        unit.ask("32", 48.2 * Radian, 11.5 * Radian, 592.);
        unit.run(125s);
        QCOMPARE(unit.has(Supplement::PositionDoubtful), !saves);
        QCOMPARE(unit.has(Supplement::Surveying), saves);
    }
}

void TsipSimulatedTimingTest::warmUpHoldOverAndRecover()
{
    SimulationOptions options = simulation();
    options.isColdStart = true;
    options.faultWindows = {{Fault::Antenna, 200s, 230s}};
    BareReceiver unit("thunderbolt", options);
    unit.run(330s);
    QStringList steps;
    for (const Supplement &report : unit.supplements) {
        const QString step = QString("%1/%2").arg(report.discipline).arg(report.activity);
        if (!steps.endsWith(step))
            steps << step;
    }
    QCOMPARE(steps.join(' '), "1/1 1/2 1/3 1/4 0/0 2/5 4/8 0/0");
    // It needs an ephemeris again after the antenna is back.
    COMPARE_NEAR(unit.status().holdover, 49, 2);
    QVERIFY(unit.supplements.front().temperature < 25 && unit.status().temperature > 40);
    COMPARE_NEAR(unit.status().pulseOffset, 0, 10);
}

void TsipSimulatedTimingTest::obeyTheDiscipliningCommands()
{
    BareReceiver unit("thunderbolt");
    QCOMPARE(unit.ask("8EA3 02"), "8F A3 02");
    QCOMPARE(unit.status().discipline, Supplement::ManualHoldover);
    unit.ask("8EA3 03");
    QCOMPARE(unit.status().discipline, Supplement::Recovery);
    unit.ask("8EA0 01 00096C45");
    COMPARE_NEAR(unit.status().dacVoltage, 0.52, 0.01);
    unit.ask("8EA3 04");
    QVERIFY(unit.status().discipline == Supplement::Disabled
            && unit.has(Supplement::NotDisciplining));
    // A real one gave this voltage for these counts.
    QVERIFY(unit.ask("8EA0 01 00096C45").startsWith("8F A0 00 09 6C 45"));
    COMPARE_NEAR(unit.status().dacVoltage, 0.8893, 1e-4);
    unit.ask("8EA0 00", 0.52F);
    QVERIFY(unit.status().pulseOffset > 150);
    unit.ask("8EA3 00");
    COMPARE_NEAR(unit.status().pulseOffset, 0, 50);
    unit.ask("8EA0 00", 5.F);
    QVERIFY(unit.status().critical[Supplement::Oscillator]
            && unit.has(Supplement::ControlNearLimit));
    unit.ask("8EA3 05");
    unit.run(90s);
    QCOMPARE(unit.status().discipline, Supplement::Normal);
}

void TsipSimulatedTimingTest::showTheTimeConstantInTheirReports()
{
    const auto deviationWith = [](float timeConstant) {
        BareReceiver unit("thunderbolt-e");
        unit.ask("8EA8 00", timeConstant, 1.F);
        unit.run(200s);
        AllanDeviation allan;
        for (const Supplement &report : unit.supplements | std::views::drop(5))
            allan.addFrequency(report.frequencyOffset);
        return allan.points().first().deviation;
    };
    // The loop turns 0.7 ns of noise into 2 / T times that in ppb, beside 0.01 ppb of other noise.
    COMPARE_NEAR(deviationWith(10), 0.15, 0.03);
    COMPARE_NEAR(deviationWith(100), 0.018, 0.004);
}

void TsipSimulatedTimingTest::sendWhatTheMaskAndRequestsAskFor()
{
    BareReceiver unit("thunderbolt");
    unit.ask("8EA5 0000 0000");
    const auto countsAfter = [&unit](const char *command) {
        unit.primaries.clear();
        unit.supplements.clear();
        unit.ask(command);
        unit.run(2s);
        return QString("%1 %2").arg(unit.primaries.size()).arg(unit.supplements.size());
    };
    QCOMPARE(countsAfter("8EAB 00"), "1 0");
    QCOMPARE(countsAfter("8EAC 01"), "0 1");
    QCOMPARE(countsAfter("8EAB 02"), "1 1");
    QCOMPARE(countsAfter("8EA5 0074 0000"), "0 3");
    QStringList ids;
    for (const QString &payload : unit.run(1s).split(", "))
        ids << payload.left(payload.startsWith("8F") ? 8 : 2);
    QCOMPARE(ids.join(", "), "8F A7 00, 8F A7 01, 84, 56, 6D");
}

void TsipSimulatedTimingTest::changeTheirTimeAndPulse()
{
    BareReceiver unit("thunderbolt-e");
    const int onGpsTime = unit.primaries.back().second;
    unit.ask("8EA2 01");
    QCOMPARE(unit.primaries.back().second, onGpsTime + 1 - 18);
    unit.ask("8EA4 01 0200 00000064");
    QVERIFY(unit.has(Supplement::TestMode) && unit.primaries.back().isTimeEntered);
    QCOMPARE(unit.primaries.back().time, (GpsTime{512, 101}));
    unit.ask("8EA4 00");
    QVERIFY(!unit.has(Supplement::TestMode) && unit.primaries.back().year == 2026);

    // An earlier place for the pulse leaves it late, until the loop has moved it.
    unit.ask("8E4A 01 00 00", -62.5e-9, 300.F);
    COMPARE_NEAR(unit.status().pulseOffset, 62.5, 4);
    unit.run(80s);
    COMPARE_NEAR(unit.status().pulseOffset, 0, 4);
    unit.ask("8E4E 82");
    for (int i = 0; i < 2; ++i) {
        unit.run(1s);
        QCOMPARE(unit.has(Supplement::PulseSkipped),
                 std::fmod(unit.primaries.back().time.seconds, 2) == 1);
    }
}

void TsipSimulatedTimingTest::runFreeIfTheySteerNothing()
{
    SimulationOptions options = simulation();
    options.faultWindows = {{Fault::Antenna, 20s}};
    BareReceiver unit("resolution", options);
    unit.ask("8E4E 03");
    const double bias = unit.status().pulseOffset;
    unit.run(10s);
    QVERIFY(!unit.status().steersOscillator() && !unit.has(Supplement::PulseSkipped));
    QVERIFY(std::abs(unit.status().frequencyOffset) > 100);
    COMPARE_NEAR(unit.status().pulseOffset - bias, 10 * unit.status().frequencyOffset, 15);
    QVERIFY(unit.status().quantisationError != 0 && std::abs(unit.status().quantisationError) < 16);
    unit.run(10s);
    QVERIFY(unit.has(Supplement::PulseSkipped) && unit.has(Supplement::NotTracking));
    QVERIFY(unit.status().discipline == 0 && unit.status().holdover == 0);
    QCOMPARE(unit.status().modelSpecific, 0x0100);
}

void TsipSimulatedTimingTest::trackTheChosenConstellations()
{
    BareReceiver unit("resolution 360");
    const auto systems = [&unit] {
        QStringList found;
        for (const QString &payload : unit.ask("3C 00").split(", "))
            found << payload.left(2) + payload.right(3);
        found.removeDuplicates();
        return found.join(", ");
    };
    QCOMPARE(systems(), "5D 00, 5D 01");
    QByteArray values = hex(qPrintable(unit.ask("BB 00"))).mid(1);
    values[27] = 0x18;
    unit.ask("BB", values);
    QCOMPARE(systems(), "5D 03, 5D 02");
    values[24] = 0;
    QVERIFY(unit.ask("BB", values).startsWith("13 BB"));

    unit.ask("1E 4B");
    unit.run(5s);
    QCOMPARE(unit.ask("8EA2"), "");
    unit.run(5s);
    QCOMPARE(unit.ask("8EA2"), "8F A2 00");
}

void TsipSimulatedTimingTest::canBeAsAnotherProgramLeftThem()
{
    SimulationOptions options = simulation();
    options.hasOldSettings = true;
    BareReceiver unit("thunderbolt-e", options);
    QVERIFY(unit.has(Supplement::Eeprom) && !unit.primaries.back().isCalendarUtc);
    QCOMPARE(unit.status().discipline, Supplement::Normal);
    COMPARE_NEAR(unit.status().pulseOffset, 0, 4);
    QVERIFY(unit.ask("8E4A").startsWith("8F 4A 01 01 01 BE 76"));
    QVERIFY(unit.ask("3F11").startsWith("5F 11 00 08"));
    QVERIFY(!unit.has(Supplement::Eeprom));
}

void TsipSimulatedTimingTest::giveTheSameBytesHoweverTheTimeIsStepped()
{
    const auto outputOf = [](const char *model, quint32 seed, Duration step) {
        SimulationOptions options = simulation();
        options.seed = seed;
        options.faultWindows = {{Fault::Antenna, 3300ms, 8s}};
        const auto receiver = findSimulatedModel(model)->create(options);
        QByteArray bytes;
        for (Instant now = step; now <= 38500ms; now += step) {
            receiver->advanceTo(now);
            bytes += receiver->takeOutput(std::nullopt);
        }
        return bytes;
    };
    for (const char *model : {"thunderbolt", "resolution"}) {
        const QByteArray atOnce = outputOf(model, 1, 38500ms);
        QVERIFY(atOnce.size() > 3000);
        QVERIFY(atOnce == outputOf(model, 1, 77ms));
        QVERIFY(atOnce != outputOf(model, 2, 38500ms));
    }
}

BINNACLE_TEST(TsipSimulatedTimingTest)

} // namespace Binnacle::Test

#include "tst_tsipsimulatedtiming.moc"
