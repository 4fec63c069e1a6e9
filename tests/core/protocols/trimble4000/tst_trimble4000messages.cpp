#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "tests/core/protocols/trimble4000/trimble4000commandbytes.h"
#include "tests/core/protocols/trimble4000/trimble4000reportbytes.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

class Trimble4000MessagesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void buildsEveryCommandAsTheManualHasIt()
    {
        QSet<QString> ids;
        for (const Trimble4000Command &each : Trimble4000Commands) {
            QCOMPARE(hexOf(commandFrame("trimble4000", each.id, each.fields)), each.bytes);
            QVERIFY2(checkCommand(Trimble4000::family(), hex(each.bytes)), each.bytes);
            ids << each.id;
        }
        for (const MessageType &type : Trimble4000::family().messages)
            QVERIFY2(type.info->direction == Direction::Report || ids.contains(type.info->id),
                     type.info->id);
    }

    void readsReportsAsTheManualHasThem()
    {
        for (const Trimble4000Report &each : Trimble4000Reports) {
            const Decoded decoded = decodeAll(hex(each.bytes));
            QVERIFY2(decoded.packets.size() == 1 && decoded.summary().endsWith(":ok"), each.name);
            for (const Assignment &field : assignmentsOf(each.fields))
                QCOMPARE(field.path + '=' + fieldText(decoded.packets.front(), field.path),
                         field.path + '=' + field.text);
        }
    }

    void refusesWhatCouldCrashTheReceiver()
    {
        const QList<std::pair<QString, QString>> calls{
            {"05", "text="},
            {"05", "text=" + QString(241, 'x')},
            {"1B", "antenna_type=ZZ"},
            {"1C", "humidity=100"},
            {"1C", "wind=1"},
            {"2B", "height=-1"},
            {"37", "kind=5"},
            {"39", "kind=2"},
            {"39", "define=1 rx=1"},
            {"42", "index=41"},
            {"42", "station=31"},
            {"42", "start_minute=1440"},
            {"43", "table=1 index=32"},
            {"48", "baud=57600"},
            {"48", "stop_bits=2"},
            {"48", "set_flow_control=1 flow_control=1"},
            {"49", "output=20"},
            {"49", "port=5 action=1 output=1"},
            {"49", "epoch_rate=2"},
            {"4C", "elevation_mask=91"},
            {"4C", "epoch_interval=0"},
            {"4E", "age_limit=30"},
            {"4E", "direction=0 message=" + QString(64, 'x')},
            {"4F", "pdop_mask=26"},
            {"54", "kind=1 prn=0"},
            {"56", "kind=1 concise=1"},
            {"58", "level=5"},
            {"58", "guard=reset"},
            {"81", "key=0x45"}};
        for (const auto &[id, fields] : calls)
            QVERIFY2(!commandFrame("trimble4000", id, fields), qPrintable(id + ' ' + fields));
        // Typed bytes are checked too.
        QVERIFY(!checkCommand(Trimble4000::family(),
                              *frameTypedCommand(Trimble4000::family(), "54 01 21 00")));
    }

    void warnsBeforeErasingSurveyData()
    {
        const auto hazard = [](const char *fields) {
            return hazardOf(
                *checkCommand(Trimble4000::family(), *commandFrame("trimble4000", "58", fields)));
        };
        QVERIFY(hazard("level=2").contains("erases all survey data"));
        QVERIFY(hazard("level=1").contains("Survey data stays"));
        QCOMPARE(hazard("level=3"), "");
    }

    void takesSingleBytesOnlyOnceItsProtocolIsInUse()
    {
        QCOMPARE(decodeAll(hex("06 15 08") + reportNamed("MESSAGE") + hex("06 15 08")).summary(),
                 "noise 11:ok ACK:ok NAK:ok ACK2:ok");
        QCOMPARE(decodeAll(hex("05 07 18"), {}, Direction::Command).summary(),
                 "ENQ:ok ENQ2:ok CANCEL:ok");
    }

    void keepsTheFrameBehindADamagedOne()
    {
        const QByteArray good = reportNamed("GPSTIME");
        QCOMPARE(decodeAll(good + QByteArray(good).remove(9, 2) + good
                           + QByteArray(good).replace(9, 1, "x") + good)
                     .summary(),
                 "15:ok 15:malformed 15:ok 15:bad-checksum 15:ok");
        QCOMPARE(decodeAll(*Trimble4000::framing().wrap("\x15"
                                                        "03456x0079910-480L24"))
                     .summary(),
                 "15:malformed");
    }

    void warnsOfLowBatteryAndMemoryWhileTheyLast()
    {
        const auto warnings = [](const QByteArray &bytes) {
            return std::ranges::count(decodeAll(bytes).state.health.items, Severity::Warning,
                                      &HealthItem::severity);
        };
        QCOMPARE(warnings(reportNamed("RECSTAT1")), 2);
        QCOMPARE(warnings(reportNamed("RECSTAT1") + reportNamed("MESSAGE")), 0);
    }

    void makesAFixOfAPosition()
    {
        const Decoded decoded = decodeAll(reportNamed("POSRTCM") + reportNamed("SVDATA"));
        const Fix fix = decoded.fixes().at(0);
        QCOMPARE(fix.time.value().utc.toIso(), "2005-03-30T23:59:47.000Z");
        QCOMPARE(fix.kind, FixKind::Differential);
        COMPARE_NEAR(fix.correctionAge, 104.2, 1e-9);
        QCOMPARE(decoded.satelliteIds(), "G07 G31");
        QCOMPARE(decoded.state.satellites.front().unit, LevelUnit::AmplitudeUnits);
        QCOMPARE(decoded.state.satellites.back().signalLevels.size(), 1);
    }

    void readsChannelsAndPrnsInEitherOrder()
    {
        const quint32 tracked = 1U << 6 | 1U << 12 | 1U << 19;
        QCOMPARE((Trimble4000::PositionRecord{.channels = {1, 2, 3}, .prns = {7, 13, 20}}.usedAmong(
                     tracked)),
                 tracked);
        QCOMPARE((Trimble4000::PositionRecord{.channels = {1, 7, 2}, .prns = {13, 3, 20}}.usedAmong(
                     tracked)),
                 tracked);
    }

    void guessesNoDateAndFollowsTheEndOfTheWeek()
    {
        QByteArray records;
        for (const double seconds : {604799., 0.})
            records += *encode(
                pagesOf(Trimble4000::SurveyRecord{.seconds = seconds, .satellites = {{}}}, 0)
                    .front());
        const Decoded bare = decodeAll(records);
        QCOMPARE(bare.epochs.size(), 2U);
        QCOMPARE(bare.epochs[0].time() + bare.epochs[1].time(), "");
        const Decoded dated =
            decodeAll(*encode(Trimble4000::TimeReport{604790, 1316, 13}) + records);
        QCOMPARE(dated.epochs.at(0).time(), "2005-04-02T23:59:46.000Z");
        QCOMPARE(dated.epochs.at(1).fix.time.value().gps().value().week, 1317);
        QCOMPARE(decodeAll(records, {QDate(2005, 4, 2), {}}).epochs.at(1).time(),
                 "2005-04-02T23:59:47.000Z");
    }

private:
    static QByteArray reportNamed(std::string_view name)
    {
        return hex(std::ranges::find(Trimble4000Reports, name, &Trimble4000Report::name)->bytes);
    }
};

BINNACLE_TEST(Trimble4000MessagesTest)

} // namespace Binnacle::Test

#include "tst_trimble4000messages.moc"
