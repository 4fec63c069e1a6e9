#include "tests/core/protocols/trimble4000/trimble4000bench.h"
#include "tests/support/registry.h"

#include <QRegularExpression>

namespace Binnacle::Test::Trimble4000Simulator {

using namespace std::chrono_literals;
using namespace Trimble4000;

class Trimble4000SimulatorTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }

    void storesOnlyDuringASurvey()
    {
        Trimble4000Bench bench;
        QVERIFY(bench.refuses(Remark{}) && bench.refuses(MarkEvent{})
                && bench.refuses(EndSurvey{}));
        QVERIFY(bench.accepts(StartSurvey{.type = StartSurvey::Type::Kinematic}));
        QVERIFY(bench.refuses(StartSurvey{}) && bench.refuses(SetPositioning{}));
        QVERIFY(bench.reaches(SurveyState::Logging));
        QCOMPARE(bench.ask<ReceiverStatus>(GetStatus{}).activity, "KINE");
        QVERIFY(bench.accepts(Remark{"Pillar"}) && bench.accepts(MarkEvent{})
                && bench.accepts(SetWeather{}) && bench.accepts(SetAntenna{"E2", "4711"}));
        QCOMPARE(bench.ask<LastEvent>(GetEvent{}).number, 1);
        QCOMPARE(bench.ask<SerialInfo>(GetSerial{}).antennaSerial, "4711");

        const SurveyFile &file = bench.receiver().survey().files().back();
        QVERIFY(bench.accepts(Suspend{}));
        const int epochs = file.epochs;
        bench.run(10s);
        QCOMPARE(file.epochs, epochs);
        QVERIFY(bench.accepts(Resume{}));
        bench.run(10s);
        QVERIFY(bench.ask<ChannelCounts>(GetChannels{}).satellites.at(0).l2Total >= epochs + 10);
        QVERIFY(bench.refuses(EndSurvey{}));
        QVERIFY(bench.accepts(SetAntennaHeight{1.5}) && bench.accepts(EndSurvey{}));
        QCOMPARE(bench.ask<ReceiverStatus>(GetStatus{}).survey, SurveyState::Completed);
        QCOMPARE(file.remarks, QList<QByteArray>{"Pillar"});
    }

    void runsAScheduledSessionFromItsTables()
    {
        Trimble4000Bench bench;
        const StartSurvey start{
            .type = StartSurvey::Type::Scheduled, .runsOneSession = true, .session = 3};
        QVERIFY(bench.refuses(start));
        QVERIFY(bench.accepts(SetTableEntry{Table::Session,
                                            {.index = 3,
                                             .id = "NOON",
                                             .startMinute = 721,
                                             .stopMinute = 722,
                                             .schedule = SessionEntry::Schedule::Daily}}));
        for (const int index : {2, ReferenceStation})
            QVERIFY(bench.accepts(
                SetTableEntry{Table::Station, {}, {index, "PILLAR", "Roof", true, 48, 11, 590}}));
        QCOMPARE(bench.ask<TableEntry>(GetTableEntry{Table::SessionList}).list.at(0).id, "NOON");
        QCOMPARE(bench.ask<TableEntry>(GetTableEntry{Table::StationList}).list.size(), 1U);
        QCOMPARE(bench.ask<TableEntry>(GetTableEntry{Table::Station, 2}).station.id, "PILL");
        QCOMPARE(
            bench.ask<TableEntry>(GetTableEntry{Table::Station, ReferenceStation}).station.height,
            590.);
        QVERIFY(bench.accepts(start));
        QVERIFY(!bench.reaches(SurveyState::Logging, 45s));
        QVERIFY(bench.reaches(SurveyState::Logging) && bench.reaches(SurveyState::Completed, 65s));
        QCOMPARE(bench.receiver().survey().files().back().epochs, 4);
    }

    void runsOutOfBatteryAndMemory()
    {
        Trimble4000Bench bench;
        bench.receiver().setBattery(8);
        bench.receiver().survey().setFreeBytes(2000);
        QVERIFY(bench.accepts(StartSurvey{}) && bench.reaches(SurveyState::Completed));
        QVERIFY(bench.refuses(StartSurvey{}));
        QCOMPARE(bench.state().health.find("Battery")->severity, Severity::Warning);
        QCOMPARE(bench.state().health.find("Memory")->severity, Severity::Warning);
    }

    void transformsWithItsDatumsAndZones()
    {
        Trimble4000Bench bench;
        const GetLocal point{Local::Test, 0, 48.1173, 11.5167, 592.3};
        QVERIFY(bench.accepts(SetLocal{false, Local::Zone, 1}));
        COMPARE_NEAR(bench.ask<LocalReport>(point).test.easting,
                     toUtm(simulation().position).value().easting, 0.001);
        QVERIFY(bench.accepts(
            SetLocal{true,
                     Local::Datum,
                     0,
                     {{"MINE", "", 1, LocalDatum::Method::Molodensky, {148, -507, -685}}}}));
        QVERIFY(bench.accepts(SetLocal{false, Local::Datum, 4}));
        const DatumParameters tokyo{{6377397.155, 299.1528128}, {-148, 507, 685}};
        COMPARE_NEAR(bench.ask<LocalReport>(point).test.latitude,
                     tokyo.fromWgs84(simulation().position).latitude, 1e-8);
        QCOMPARE(bench.ask<LocalReport>(GetLocal{}).definition.datum.shortName, "MINE");
        QVERIFY(bench.refuses(GetLocal{Local::Zone, 4})
                && bench.refuses(SetLocal{false, Local::Datum, 5}));
    }

    void obeysTrackingAndPortCommands()
    {
        Trimble4000Bench bench;
        const int prn = bench.ask<SatelliteLevels>(GetSatellites{}).satellites.at(0).prn;
        QCOMPARE(bench.ask<SvDataReport>(GetSvData{SvData::Disable, prn}).flags.disabled,
                 SvFlags::bitOf(prn));
        QVERIFY(bench.refuses(SetTracking{.hasL2PCode = false})
                && bench.accepts(SetTracking{.isL2Active = false}));
        bench.run(5s);
        QVERIFY(bench.state().satellites.front().id.number != prn);
        QCOMPARE(bench.state().satellites.front().signalLevels.size(), 1);
        QVERIFY(bench.refuses(GetSvData{SvData::Ephemeris, prn})
                && bench.accepts(GetSvData{SvData::Almanac, prn}));

        QVERIFY(bench.accepts(SetRtcm{.longestAge = 50}));
        QCOMPARE(bench.receiver().controls().rtcmInput.value().longestAge, 50);
        QVERIFY(bench.accepts(SetOutput{2, SetOutput::Action::On})
                && bench.refuses(SetOutput{1, SetOutput::Action::On}));
        QVERIFY(bench.accepts(SetOutput{2, SetOutput::Action::AllOff}));
        QVERIFY(bench.receiver().controls().outputs.empty());
    }

    void operatesItsFrontPanel()
    {
        Trimble4000Bench bench;
        QVERIFY(bench.ask<Screen>(GetScreen{}).rows[1].contains("48.117"));
        for (const char *key : {"control", "2", "5", "enter"})
            QVERIFY(bench.send("81", QString("key=") + key).isSuccess());
        QCOMPARE(bench.get().number(SettingName::ElevationMask), 25);
        QVERIFY(bench.accepts(LockKeys{}) && bench.accepts(PressKey{Key::LogData}));
        QCOMPARE(bench.ask<Screen>(GetScreen{}).rows[0], "KEYBOARD LOCKED");
        QVERIFY(bench.accepts(UnlockKeys{}) && bench.accepts(PressKey{Key::LogData})
                && bench.accepts(PressKey{Key::Soft1}));
        QVERIFY(bench.reaches(SurveyState::Logging));
        QVERIFY(bench.ask<Screen>(GetScreen{}).rows[1].startsWith("LOGGING"));
        for (const Key key : {Key::SatInfo, Key::Soft1, Key::Sessions})
            QVERIFY(bench.accepts(PressKey{key}) && bench.accepts(GetScreen{}));
    }

    void erasesSurveysOnlyWhenAllIsCleared()
    {
        Trimble4000Bench bench;
        QVERIFY(bench.accepts(StartSurvey{}) && bench.accepts(SetTableEntry{}));
        QVERIFY(bench.accepts(Reset{Reset::Level::FactoryDefaults}));
        QVERIFY(bench.ask<TableEntry>(GetTableEntry{}).list.empty());
        QCOMPARE(bench.receiver().survey().files().size(), 1U);
        QVERIFY(bench.accepts(Reset{Reset::Level::ClearAll}));
        QVERIFY(bench.receiver().survey().files().empty());
        bench.run(10s);
        QVERIFY(!bench.state().fix.hasPosition());
        QVERIFY(bench.runUntil([&] { return bench.state().fix.hasPosition(); }, 90s));
    }

    void fallsIntoReportModeOnAStrayAttentionByte()
    {
        const auto survives = [](const QString &version, Duration polledFor) {
            Trimble4000Bench bench(Trimble4000Bench::withVersion(version));
            if (polledFor > 0s)
                bench.run(polledFor);
            bench.receiver().receive("#\x05", std::nullopt);
            return bench.accepts(GetTime{});
        };
        QVERIFY(!survives("7.29", 0s));
        QVERIFY(survives("7.29", 2s));
        QVERIFY(!survives("4.80", 2s));
    }
};

BINNACLE_TEST(Trimble4000SimulatorTest)

} // namespace Binnacle::Test::Trimble4000Simulator

#include "tst_trimble4000simulator.moc"
