#include "tests/support/registry.h"
#include "tests/widgets/trimble4000survey/surveydesk.h"

#include <QClipboard>
#include <QGuiApplication>

namespace Binnacle::Test::SurveyRun {

using namespace Trimble4000;

// Collects the frames that go out with this id.
void collect(SurveyDesk &desk, const QString &id, QList<QByteArray> &frames)
{
    QObject::connect(&desk.monitor().session(), &Session::updated, &desk.dialog(),
                     [id, &frames](const SessionUpdate &update) {
                         for (const StoredPacket &packet : update.packets) {
                             if (packet.direction == Direction::Command
                                 && packet.id.toString() == id)
                                 frames << packet.frame;
                         }
                     });
}

class SurveyRunTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void runsAQuickstartWithItsAntenna()
    {
        SurveyDesk desk;
        desk.receiver().setBattery(8);
        desk.open();
        QCOMPARE(desk.shown("state"), "Not started");
        QVERIFY(desk.shown("battery").contains("Low: 8 %"));
        QVERIFY(desk.shown("memory").contains("h left"));
        QCOMPARE(desk.find<QComboBox>("antenna_type").currentText(),
                 "Compact L1/L2 with ground plane");
        for (const auto &[interval, complaint] : {std::pair("", "0.1 to 6553.5"),
                                                  {"7000", "0.1 to 6553.5"},
                                                  {"1.25", "multiple of 0.1"},
                                                  {"0.2", "0.5 s or more"}}) {
            desk.type("epoch_interval", interval);
            desk.carryOut("start");
            QVERIFY2(desk.message().contains(complaint), qPrintable(desk.message()));
        }
        QVERIFY(desk.receiver().survey().files().empty());

        desk.type("epoch_interval", "1");
        desk.type("elevation_mask", "12");
        desk.choose("antenna_type", "Geodetic L1/L2");
        desk.type("antenna_serial", "A1234");
        desk.type("antenna_height", "1,543");
        desk.choose("measured", "Slope");
        desk.carryOut("start");
        VERIFY_SOON(desk.text("antennaState").contains("Stored: 1.543 m slope"));
        QCOMPARE(desk.receiver().survey().rules().elevationMask, 12);
        QCOMPARE(desk.file().antennaHeight, 1.543);
        QCOMPARE(desk.file().antennas.at(0).type + desk.file().antennas.at(0).serial, "E2A1234");
        VERIFY_SOON(desk.rows("counts").size() >= 4
                    && desk.rows("counts").first().section('|', 1, 1).toInt() > 0);

        desk.carryOut("suspend");
        QVERIFY(desk.receiver().survey().isSuspended());
        QVERIFY(desk.shown("state").contains("Suspended"));
        desk.carryOut("resume");
        QVERIFY(!desk.receiver().survey().isSuspended());

        // Measured again before packing up.
        desk.type("antenna_height", "1.545");
        desk.press("end");
        QVERIFY(desk.text("question").contains("1.545 m slope"));
        desk.carryOut("yes");
        QCOMPARE(desk.shown("state"), "Completed");
        QCOMPARE(desk.file().antennaHeight, 1.545);
        QCOMPARE(desk.file().antennas.size(), 1U);
        QCOMPARE(desk.find<QLineEdit>("antenna_height").text(), "");
    }

    // The data bytes are from the manual's table.
    void startsEachKindWithItsParameters()
    {
        QList<QByteArray> starts;
        SurveyDesk desk;
        desk.receiver().survey().set({Table::Session, {.index = 7, .id = "NITE"}});
        desk.open();
        collect(desk, "4C", starts);
        const auto run = [&] {
            desk.carryOut("start");
            desk.receiver().survey().end(false);
            desk.awaitState("Completed");
        };
        desk.type("antenna_serial", "258");
        desk.type("epoch_interval", "2");
        desk.choose("position_storage", "Every epoch");
        desk.press("kinematic");
        desk.choose("start_as", "Roving");
        desk.press("pdop_alarm");
        run();
        desk.press("fastStatic");
        desk.type("time_with_5", "12");
        run();
        desk.press("quickstart");
        desk.press("ownRules");
        desk.type("antenna_height", "2");
        run();
        desk.press("scheduled");
        desk.choose("session", "Only NITE");
        desk.type("antenna_height", "2");
        run();
        const std::array wanted{"02 01 0000 0F 0014 01 03 00000102 01 02",
                                "03 01 0000 0F 0014 01 03 00000102 14 0C 08",
                                "01 00 0000 0F 0014 01 03 00000102 4000000000000000",
                                "00 00 0000 01 00 07 4000000000000000"};
        COMPARE_SOON(starts.size(), std::ssize(wanted));
        for (const char *hex : wanted)
            QCOMPARE(starts.takeFirst().mid(4).chopped(2).toHex(),
                     QByteArray::fromHex(hex).toHex());
    }

    void asksForTheHeightBeforeEnding()
    {
        SurveyDesk desk;
        desk.receiver().survey().start({});
        desk.open();
        desk.awaitState("Logging");
        desk.press("end");
        QVERIFY(desk.text("question").contains("Enter the antenna height"));
        desk.carryOut("cancel");
        QVERIFY(desk.receiver().survey().isRunning());
        desk.press("end");
        desk.carryOut("yes");
        QCOMPARE(desk.receiver().survey().state(), SurveyState::Completed);
        QVERIFY(!desk.file().antennaHeight);
    }

    void warnsOnceOfClosingBeforeTheAntennaIsStored()
    {
        SurveyDesk desk;
        desk.open();
        desk.type("minimum_satellites", "12");
        desk.type("elevation_mask", "80");
        desk.carryOut("start");
        desk.awaitState("Waiting for satellites");
        desk.dialog().reject();
        QVERIFY(desk.dialog().isVisible() && desk.message().contains("antenna is not stored"));
        desk.dialog().reject();
        QVERIFY(!desk.dialog().isVisible());
    }

    void saysWhatTheReceiverLacks()
    {
        SurveyDesk desk({.firmware = "5.68"});
        desk.receiver().installed().hasKinematic = false;
        desk.open();
        VERIFY_SOON(desk.text("kinematicNote").contains("lacks the option “kinematic”"));
        QVERIFY(!desk.isEnabled("kinematic") && desk.isEnabled("fastStatic"));
        VERIFY_SOON(desk.text("scheduledNote").contains("empty"));
        QVERIFY(desk.text("obstacles").contains("SUSPEND needs NAV version 6.11"));
        desk.turnTo("Reset");
        QVERIFY(!desk.isEnabled("level3") && desk.text("level3Note").contains("5.71"));

        SurveyDesk old({.firmware = "4.30"});
        old.open();
        QVERIFY(!old.isEnabled("start")
                && old.text("obstacles").contains("4000SST has no command 4C"));
        QVERIFY(old.text("antennaState").contains("4.41"));
        old.turnTo("Sessions");
        QVERIFY(!old.isEnabled("new") && old.text("note").contains("no command 42"));
    }

    void takesFieldNotes()
    {
        SurveyDesk desk;
        desk.open();
        desk.turnTo("Field notes");
        QVERIFY(!desk.isEnabled("mark")
                && desk.text("obstacle").contains("while a survey is logging"));
        desk.receiver().survey().start({});
        desk.awaitState("Logging");

        auto &remark = desk.find<QLineEdit>("remark");
        for (const auto &[text, complaint] :
             {std::pair(QString("Brücke"), "“ü”"), {QString(241, 'x'), "241 characters"}}) {
            remark.setText(text);
            desk.carryOut("storeRemark");
            QVERIFY2(desk.message().contains(complaint), qPrintable(desk.message()));
            QCOMPARE(remark.text(), text);
        }
        desk.type("remark", "<b>Pillar 7");
        QTest::keyClick(&remark, Qt::Key_Return);
        QTest::keyClick(&remark, Qt::Key_Return);
        desk.press("mark");
        desk.find<QAbstractButton>("mark").click();
        desk.settle();
        QCOMPARE(desk.file().remarks, QList<QByteArray>{"<b>Pillar 7"});
        QCOMPARE(desk.file().events.size(), 1U);
        QVERIFY(desk.text("lastMark").contains("no. 1 at"));

        desk.carryOut("storeWeather");
        QVERIFY(desk.message().contains("Pressure"));
        desk.type("pressure", "987.6");
        desk.type("dry_temperature", "-3,5");
        desk.type("wet_temperature", "-4");
        desk.type("humidity", "81");
        desk.choose("wind", "Strong");
        desk.carryOut("storeWeather");
        QVERIFY(desk.message().contains("or none"));
        desk.choose("problems", "None");
        desk.choose("visibility", "Fair");
        desk.choose("warmth", "Below");
        desk.choose("sky", "Clear");
        desk.carryOut("storeWeather");
        QCOMPARE(desk.file().weather.size(), 1U);
        QCOMPARE(encode(desk.file().weather.front())->mid(4).chopped(2),
                 "0987.6-03.50-04.0081.001202");

        desk.receiver().survey().setFreeBytes(0);
        desk.type("remark", "No room");
        desk.carryOut("storeRemark");
        QVERIFY(desk.message().contains("Not stored"));
        QCOMPARE(remark.text(), "No room");
        desk.press("copy");
        QVERIFY(QGuiApplication::clipboard()->text().contains("\tRemark\t<b>Pillar 7\t"));
        QCOMPARE(desk.rows("book").size(), 4);
    }

    void storesNothingTwiceOverAPtyThatLosesBytes()
    {
        constexpr int Rounds = 10;
        QList<QByteArray> resends;
        SurveyDesk desk({.faults = {Fault::LostBytes}});
        desk.open();
        collect(desk, "13", resends);
        desk.type("epoch_interval", "1");
        desk.type("antenna_height", "1.5");
        // The user presses again only while the dialog shows that nothing came of it.
        for (int tries = 0; tries < 8 && desk.shown("state") == "Not started"; ++tries)
            desk.carryOut("start");
        desk.awaitState("Logging");

        // A remark of this length is damaged one time in three.
        const auto remark = [](int number) {
            return QByteArray::number(number).leftJustified(200, '.');
        };
        desk.turnTo("Field notes");
        int rounds = 0;
        for (; rounds < Rounds || (resends.size() < 3 && rounds < 10 * Rounds); ++rounds) {
            desk.find<QLineEdit>("remark").setText(remark(rounds));
            desk.carryOut("storeRemark");
            const std::size_t before = desk.file().events.size();
            desk.carryOut("mark");
            QVERIFY(desk.file().events.size() <= before + 1);
            if (!desk.message().startsWith(signOf(Tone::Warning)))
                QCOMPARE(desk.file().events.size() > before,
                         desk.message().startsWith(signOf(Tone::Good)));
        }
        const QStringList book = desk.rows("book");
        desk.turnTo("Start and end");
        for (int tries = 0; tries < 8 && desk.shown("state") != "Completed"; ++tries) {
            desk.press("end");
            desk.carryOut("yes");
        }

        QVERIFY(resends.size() >= 3);
        QCOMPARE(desk.receiver().survey().state(), SurveyState::Completed);
        QCOMPARE(desk.receiver().survey().files().size(), 1U);
        QCOMPARE(desk.file().antennaHeight, 1.5);
        QVERIFY(desk.file().epochs > 0 && !desk.file().remarks.empty()
                && !desk.file().events.empty());
        QVERIFY(std::ssize(desk.file().events) <= rounds);
        for (int i = 0; i < rounds; ++i) {
            const QString result = book.filter('|' + remark(i) + '|').value(0).section('|', 3);
            const qsizetype copies = desk.file().remarks.count(remark(i));
            QVERIFY(!result.isEmpty() && copies <= 1);
            if (!result.startsWith(signOf(Tone::Warning)))
                QCOMPARE(copies == 1, result.startsWith(signOf(Tone::Good)));
        }
    }
};

BINNACLE_TEST(SurveyRunTest)

} // namespace Binnacle::Test::SurveyRun

#include "tst_surveyrun.moc"
