#include "tests/support/registry.h"
#include "tests/widgets/trimble4000survey/surveydesk.h"
#include "widgets/configure/configuration.h"

#include <QDateTimeEdit>

namespace Binnacle::Test::SurveySetup {

using namespace Trimble4000;

bool isQuiet(const SurveyDesk &desk)
{
    return QTest::qWaitFor(
        [&desk] { return child<Configuration>(desk.dialog()).activity().isEmpty(); }, Patiently);
}

bool applies(const SurveyDesk &desk)
{
    desk.press("apply");
    return isQuiet(desk) && child<Configuration>(desk.dialog()).changes().isEmpty();
}

class SurveySetupTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void editsStations()
    {
        SurveyDesk desk;
        // More than the receiver's list has room for.
        for (int index = 1; index <= 29; ++index)
            desk.receiver().survey().set(
                {Table::Station, {}, {index, "S" + QByteArray::number(index)}});
        desk.open();
        desk.turnTo("Stations");
        desk.press("new");
        QCOMPARE(desk.rows("entries").size(), 29);
        desk.carryOut("store");
        QVERIFY(desk.message().contains("id"));
        desk.type("id", "PILLAR");
        desk.carryOut("store");
        QVERIFY(desk.message().contains("4 characters"));
        desk.type("id", "P7");
        desk.type("name", "Pillar 7");
        desk.type("latitude", "-48,1");
        desk.carryOut("store");
        QVERIFY(desk.message().contains("or none"));
        desk.type("longitude", "11.5");
        desk.type("height", "600");
        desk.carryOut("store");
        QVERIFY(desk.text("question").contains("km from the current fix"));
        QVERIFY(!desk.isEnabled("entries"));

        desk.type("latitude", "48.1");
        desk.press("accurate");
        desk.carryOut("store");
        QVERIFY2(desk.message().contains("Confirmed"), qPrintable(desk.message()));
        QCOMPARE(desk.rows("entries").first(), "0|P7|Pillar 7|48.1°|11.5°|600 m|surveyed");
        QCOMPARE(desk.receiver().survey().entry({Table::Station, 0}).station.name, "Pillar 7");

        desk.press("here");
        QVERIFY(desk.find<QLineEdit>("latitude").text().startsWith("48.117"));
        QTest::keyClick(&desk.dialog(), Qt::Key_Escape);
        QVERIFY(desk.dialog().isVisible() && desk.message().contains("not stored"));
        desk.press("revert");
        QCOMPARE(desk.find<QLineEdit>("latitude").text(), "48.1");
    }

    void programsSessionsByTheReceiversOwnCalendar()
    {
        SurveyDesk desk({.faults = {Fault::WeekRollover}});
        desk.receiver().survey().set({Table::Station, {}, {3, "P7", "Pillar 7"}});
        desk.open();
        desk.turnTo("Sessions");
        desk.press("new");
        desk.type("id", "NITE");
        desk.choose("station", "3  P7");
        desk.choose("schedule", "Every day");
        desk.carryOut("store");
        QVERIFY(desk.message().contains("end after it starts"));
        desk.find<QDateTimeEdit>("start_minute").setTime({22, 30});
        desk.find<QDateTimeEdit>("stop_minute").setTime({1, 0});
        desk.press("smooth_ranges");
        desk.carryOut("store");
        QCOMPARE(desk.rows("entries"),
                 QStringList{"0|NITE|3  P7  Pillar 7|daily, 22:30 to 01:00|15 s|15°"});
        const SessionEntry daily = desk.receiver().survey().entry({Table::Session, 0}).session;
        QVERIFY(daily.startMinute == 1350 && daily.stopMinute == 60 && daily.smoothsRanges);

        desk.press("new");
        desk.type("id", "NOW");
        desk.type("epoch_interval", "1");
        desk.choose("schedule", "Once");
        const QDateTime now = QDateTime::currentDateTimeUtc();
        desk.find<QDateTimeEdit>("start_time").setDateTime(now.addSecs(-600));
        desk.find<QDateTimeEdit>("stop_time").setDateTime(now.addSecs(-300));
        desk.carryOut("store");
        QVERIFY(desk.text("question").contains("over already"));
        desk.find<QDateTimeEdit>("stop_time").setDateTime(now.addSecs(3600));
        desk.carryOut("store");
        QVERIFY(
            desk.rows("entries").value(1).contains(now.addSecs(3600).toString("yyyy-MM-dd HH:mm")));
        const SessionEntry once = desk.receiver().survey().entry({Table::Session, 1}).session;
        const QDateTime origin({1980, 1, 6}, {0, 0}, Qt::UTC);
        QCOMPARE(qint64{once.stopTime}, origin.secsTo(now.addDays(-DaysPerEra)) + 3600 + 18);

        desk.turnTo("Start and end");
        desk.press("scheduled");
        desk.choose("session", "Only NOW");
        desk.carryOut("start");
        desk.awaitState("Logging");
        QCOMPARE(desk.file().type, StartSurvey::Type::Scheduled);
    }

    void setsTheReferencePosition()
    {
        SurveyDesk desk;
        desk.receiver().survey().set(
            {Table::Station, {}, {3, "P7", "Pillar 7", true, 48.2, 11.5, 612.25}});
        desk.open();
        desk.turnTo("Reference position");
        QVERIFY(isQuiet(desk));
        desk.type("reference-latitude", "11.5");
        QVERIFY(desk.text("referenceNote").contains("km from the current fix"));
        desk.press("referenceHere");
        QVERIFY(!desk.text("referenceNote").contains("km"));
        QVERIFY(desk.find<QLineEdit>("reference-latitude").text().startsWith("48.117"));
        desk.choose("referenceStation", "P7");
        QVERIFY(applies(desk));
        const StationEntry held =
            desk.receiver().survey().entry({Table::Station, Trimble4000::ReferenceStation}).station;
        QVERIFY(held.latitude == 48.2 && held.longitude == 11.5 && held.height == 612.25);
    }

    void setsSatellitesAndTracking()
    {
        SurveyDesk desk;
        desk.open();
        desk.turnTo("Satellites");
        QVERIFY(isQuiet(desk));
        desk.press("prn3");
        desk.choose("l2-tracking", "Off");
        QVERIFY(applies(desk));
        QCOMPARE(desk.receiver().controls().enabledSatellites, 0xFFFFFFFB);
        QVERIFY(!desk.receiver().controls().tracking.isL2Active);
    }

    void setsUpRtcm()
    {
        SurveyDesk desk;
        desk.open();
        desk.turnTo("RTCM");
        QVERIFY(isQuiet(desk));
        desk.type("rtcm-schedule", "3:10 16");
        VERIFY_SOON(desk.text("result").contains("“16”"));
        desk.type("rtcm-schedule", "3:10 16:30");
        desk.choose("rtcm-port", "port 2");
        desk.choose("dgps-port", "port 3, automatic");
        VERIFY_SOON(desk.text("result").contains("may take no commands"));
        desk.press("consent");
        QVERIFY(applies(desk));
        desk.turnTo("Outputs");
        QCOMPARE(desk.text("port3Outputs"), "RTCM input");
        const auto &controls = desk.receiver().controls();
        QCOMPARE(controls.rtcmOutput.value().schedule.at(1).everyEpochs, 30);
        QCOMPARE(controls.outputs.size(), 2U);
        QVERIFY(controls.outputs[0].port == 3
                && controls.outputs[0].action == SetOutput::Action::Automatic);
        QVERIFY(controls.outputs[1].port == 2 && controls.outputs[1].kind == SetOutput::RtcmOutput);
    }

    void setsWhatEachPortPutsOut()
    {
        SurveyDesk desk;
        desk.open();
        desk.turnTo("Outputs");
        QVERIFY(isQuiet(desk));
        desk.choose("nmea-port", "port 2");
        desk.choose("rate-gga", "every");
        desk.choose("position-text-port", "port 4");
        desk.turnTo("Serial ports");
        desk.choose("port2-baud", "4800");
        desk.turnTo("Pulse and events");
        desk.press("event-marker");
        QVERIFY(applies(desk));
        QCOMPARE(desk.text("port2Outputs"), "GGA");
        QCOMPARE(desk.text("port4Outputs"), "Positions (Trimble's text reports)");
        QVERIFY(desk.text("port1Outputs").contains("Nothing"));
        QCOMPARE(desk.receiver().controls().outputs.at(0).port, 2);
        QCOMPARE(desk.receiver().controls().outputs.at(1).port, 4);
        QCOMPARE(desk.receiver().ports().at(2).line.baud, 4800);
        QVERIFY(desk.receiver().controls().areEventsOff);
    }

    void erasesOnlyAfterAsking()
    {
        SurveyDesk desk;
        desk.receiver().survey().set({Table::Session, {.id = "OLD"}});
        desk.receiver().survey().start({});
        desk.open();
        desk.turnTo("Sessions");
        COMPARE_SOON(desk.rows("entries").size(), 1);
        desk.turnTo("Reset");
        desk.press("level2");
        desk.press("reset");
        QVERIFY(desk.text("question").contains("erases all survey data"));
        QVERIFY(desk.text("question").contains("A survey is running"));
        QTest::keyClick(&desk.find<QWidget>("cancel"), Qt::Key_Return);
        desk.settle();
        QCOMPARE(desk.text("question"), "");
        QCOMPARE(desk.receiver().survey().files().size(), 1U);

        desk.press("reset");
        desk.carryOut("yes");
        QVERIFY(desk.receiver().survey().files().empty());
        desk.turnTo("Sessions");
        VERIFY_SOON(desk.text("note").contains("empty"));
        desk.awaitState("Not started");
    }
};

BINNACLE_TEST(SurveySetupTest)

} // namespace Binnacle::Test::SurveySetup

#include "tst_surveysetup.moc"
