#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QJsonArray>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace Binnacle::Test {

namespace {

const QByteArray OneEpoch =
    sentence("GPRMC,120000,A,4807.000,N,01130.000,W,10.0,90.0,060507,,")
    + sentence("GPGGA,120000,4807.000,N,01130.000,W,1,08,1.0,500.0,M,47.0,M,,")
    + sentence("GPGSA,A,3,07,,,,,,,,,,,,2.0,1.0,1.7") + sentence("GPGSV,1,1,01,07,40,083,45");

} // namespace

class CommandLineTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void refusesWrongCalls_data();
    void refusesWrongCalls();
    void listsTheMessages();
    void decodesALineForEachPacket();
    void encodesWhatItDecoded();
    void exportsCsvInAnyLocale();
    void exportsJsonLines();
    void exportsUtf16LikePlainText();
    void correctsALiveDateInExports();
    void saysThatAFileHoldsNoReceiverData();
    void neverDestroysAFile();
    void configuresAReceiverOnAPty();
    void finishesItsFileWhenTerminated();

private:
    QTemporaryDir m_folder;
};

void CommandLineTest::refusesWrongCalls_data()
{
    QTest::addColumn<QString>("call");
    QTest::addColumn<QString>("cause");
    const auto add = [](const char *call, const char *cause) {
        QTest::newRow(call) << call << cause;
    };
    add("frobnicate", "there is no verb");
    add("decode", "usage: binnacle-cli decode SOURCE");
    add("decode - --nonsense", "Unknown option");
    add("decode sim:garmin", "there is no simulated receiver “garmin”");
    add("decode tcp://localhost", "tcp://HOST:PORT");
    add("decode - --baud fast", "--baud cannot be “fast”; use a whole number from 50 to 4000000");
    add("decode - --framing 9X1", "is not a valid framing");
    add("decode - --date 20.12.2026", "YYYY-MM-DD");
    add("decode - --duration -1", "--duration cannot be");
    add("export - --format xls", "there is no format “xls”");
    add("export - --format message", "go together");
    add("export - --format gpx --message GGA", "go together");
    add("export - --from 20.12.2026", "“20.12.2026” is not a time");
    add("export - --from 12:00 --to 11:00", "ends before it begins");
    add("export - --rinex-version 4", "use 3 or 2.11");
    add("serve sim:nmea --nmea-port 70000", "use a port from 0 to 65535");
    add("serve sim:nmea --bind everywhere", "use an IP address");
    add("messages garmin", "there is no protocol “garmin”");
    add("encode zodiac 9999", "zodiac has no command “9999”");
    add("encode zodiac 1212 15", "is not NAME=VALUE");
    add("send sim:zodiac 1212 elevation_mask=95 --trace", "use -90 to 90");
    add("set sim:zodiac elevation-mask=95 --trace", "use -90 to 90");
    add("set /dev/binnacle-none elevation-mask=95 --trace", "elevation-mask cannot be “95”");
    add("set sim:zodiac datum=1 --listen-only", "nothing can be sent with --listen-only");
    add("get sim:zodiac colour", "has no setting “colour”");
    add("get -", "takes no commands");
    add("simulate zodiac", "usage: binnacle-cli simulate");
    add("simulate zodiac -o -", "-o needs --duration");
    add("simulate zodiac --pty --position 91,0,0", "--position cannot be");
    add("simulate zodiac --pty --fault gremlins", "there is no fault “gremlins”");
}

void CommandLineTest::refusesWrongCalls()
{
    QFETCH(const QString, call);
    QFETCH(const QString, cause);
    const Finished run = runCli(call.split(' '));
    QCOMPARE(run.exitCode, 2);
    QCOMPARE(run.out, "");
    QVERIFY2(run.err.contains(cause) && run.err.count('\n') == 1, qPrintable(run.err));
}

void CommandLineTest::listsTheMessages()
{
    QStringList commands;
    QStringList reports;
    for (const QJsonObject &message : runCli({"messages", "zodiac"}).jsonLines()) {
        QCOMPARE(message.keys(), (QStringList{"direction", "fields", "id", "name", "protocol"}));
        (message["direction"] == "command" ? commands : reports) << message["id"].toString();
    }
    QCOMPARE(reports.join(' '),
             "1000 1001 1002 1003 1005 1007 1009 1011 1012 1100 1102 1108 1110 1117 1130 1135 1136 "
             "ACK NAK PRWIBIT PRWIERR PRWIRID PRWIZCH EARTHA ASTRAL");
    QCOMPARE(
        commands.join(' '),
        "QUERY LOG CONNECT DISCONNECT 1200 1210 1211 1212 1213 1214 1216 1217 1218 1219 1220 1221 "
        "1300 1303 1310 1317 1330 1331 1351 PRWIIBIT PRWIILOG PRWIINIT PRWIIPRO EARTHA");
    QVERIFY(!runCli({"messages"}).jsonLines().contains(QJsonObject()));
}

void CommandLineTest::decodesALineForEachPacket()
{
    const Finished run = runCli({"decode", "-"}, "hi$GPZDA,120001,20,12,2026,,*4e\r\n"
                                                     + sentence("GPTXT,01,01,02,\"^0A^5C"));
    QCOMPARE(run.exitCode, 0);
    QCOMPARE(
        run.err,
        "binnacle-cli: 1 good packets; skipped 1 damaged ones and 2 bytes outside any packet\n");
    const QList<QJsonObject> lines = run.jsonLines();
    QCOMPARE(
        run.out.split('\n').first(),
        R"({"offset":0,"protocol":null,"id":null,"name":null,"status":"noise","hex":"68 69","fields":{}})");
    QCOMPARE(lines.at(1)["status"], "bad-checksum");
    QCOMPARE(lines.at(1)["fields"], QJsonObject());
    QCOMPARE(lines.at(2)["offset"], 33);
    QCOMPARE(lines.at(2)["fields"]["text"], "\"\n\\");
}

void CommandLineTest::encodesWhatItDecoded()
{
    const QByteArray query = runCli({"encode", "zodiac", "1011"}).out;
    QCOMPARE(query, "FF 81 F3 03 00 00 00 08 0E 72\n");
    const QByteArray frames = query
                              + runCli({"encode", "zodiac", "1200", "position_valid=1",
                                        "latitude=-33,123456", "longitude=179.9"})
                                    .out
                              + runCli({"encode", "zodiac", "PRWIILOG", "interval=5"}).out;
    const Finished decoded = runCli({"decode", "-", "--commands"}, QByteArray::fromHex(frames));
    QCOMPARE(decoded.jsonLines().size(), 3);
    QCOMPARE(runCli({"encode", "-"}, decoded.out).out, frames);
    // One byte of Ċ is that of a line feed.
    const QString saved = QString::fromUtf8(decoded.out)
                              .replace("\n", "\r\n")
                              .replace("{\"offset", "{\"note\":\"Ċ\",\"offset");
    QVERIFY(saved.contains("Ċ"));
    for (const auto encoding :
         {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
        for (const auto mark : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom})
            QCOMPARE(runCli({"encode", "-"}, QStringEncoder(encoding, mark)(saved)).out, frames);
    }
    QCOMPARE(runCli({"encode", "-"}, "{nonsense\n").exitCode, 1);
}

void CommandLineTest::exportsCsvInAnyLocale()
{
    qputenv("LC_ALL", "de_DE.UTF-8");
    const Finished run = runCli({"export", "-", "--format", "csv"},
                                OneEpoch + sentence("GPGGA,120001,,,,,0,00,,,,,,,"));
    qunsetenv("LC_ALL");
    QCOMPARE(
        run.out,
        "time,latitude,longitude,height_ellipsoid,height_msl,fix,satellites_used,hdop,speed,course,"
        "climb,pdop,vdop,horizontal_error,vertical_error,time_of_day,eras_added,"
        "receiver_datum,receiver_latitude,receiver_longitude,height_from_egm96\n"
        "2007-05-06T12:00:00.000Z,48.116666667,-11.500000000,547.000,500.000,3d,8,1.00,5.144,90.00,"
        ",2.00,1.70,,,12:00:00.000,0,,,,\n");
}

void CommandLineTest::exportsJsonLines()
{
    QCOMPARE(
        runCli({"export", "-", "--format", "jsonl", "--date", "2025-01-01"}, OneEpoch).out,
        R"({"time":"2026-12-20T12:00:00.000Z","eras_added":1,"reported_date":"2007-05-06","latitude":48.116666667,)"
        R"("longitude":-11.5,"height_ellipsoid":547,"height_msl":500,"fix":"3d","satellites_used":8,"hdop":1,"speed":5.144,)"
        R"("course":90,"pdop":2,"vdop":1.7,"satellites":[{"id":"G07","azimuth":83,"elevation":40,"cno":45,"used":true}]})"
        "\n");
}

void CommandLineTest::exportsUtf16LikePlainText()
{
    const QByteArray plain = runCli({"export", "-"}, OneEpoch).out;
    QCOMPARE(plain.count('\n'), 2);
    for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE})
        QCOMPARE(runCli({"export", "-"}, QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(
                                             QString(OneEpoch)))
                     .out,
                 plain);
}

void CommandLineTest::correctsALiveDateInExports()
{
    const QDate today = QDateTime::currentDateTimeUtc().date();
    const QJsonObject epoch = runCli({"export", "sim:nmea", "--fault", "week-rollover", "--start",
                                      today.toString(Qt::ISODate) + "T12:00:00Z", "--duration",
                                      "2.5", "--format", "jsonl"})
                                  .json();
    QCOMPARE(epoch["time"].toString(), today.toString(Qt::ISODate) + "T12:00:00.000Z");
    QCOMPARE(epoch["reported_date"].toString(), today.addDays(-DaysPerEra).toString(Qt::ISODate));
}

void CommandLineTest::saysThatAFileHoldsNoReceiverData()
{
    for (const QByteArray &content :
         {QByteArray(), QByteArray("Dear diary,\n$HOME,sweet home\n")}) {
        for (const char *verb : {"export", "decode", "detect"}) {
            const Finished run = runCli({verb, "-"}, content);
            QCOMPARE(run.exitCode, 1);
            QVERIFY2(run.err.startsWith("binnacle-cli: no receiver data in standard input"),
                     qPrintable(run.err));
        }
    }
    QVERIFY(runCli({"export", m_folder.filePath("missing")}).err.contains("No such file"));
    const QTemporaryDir empty;
    QVERIFY(runCli({"export", empty.path()}).err.contains("there is no log in"));
}

void CommandLineTest::neverDestroysAFile()
{
    const QString log = m_folder.filePath("my log.nmea");
    QVERIFY(writeFile(log, OneEpoch));
    QCOMPARE(runCli({"export", log, "-o", m_folder.path() + "/./my log.nmea"}).exitCode, 2);
    QCOMPARE(runCli({"export", "-", "-o", log}, "no data").exitCode, 1);
    QCOMPARE(runCli({"export", "/dev/binnacle-none", "-o", log}).exitCode, 1);
    QCOMPARE(readFile(log), OneEpoch);

    const Finished full = runCli({"export", log, "-o", "/dev/full"});
    QCOMPARE(full.exitCode, 1);
    QVERIFY2(full.err.contains("No space left"), qPrintable(full.err));
}

void CommandLineTest::configuresAReceiverOnAPty()
{
    const SimulatorProcess simulator({"jupiter", "--pty"});
    const QString &device = simulator.source();
    const QString profile = m_folder.filePath("factory.json");
    QVERIFY(writeFile(profile, runCli({"get", device}).out));
    QVERIFY(readFile(profile).startsWith(
        R"({"profile-version":1,"protocol":"zodiac","elevation-mask":5,)"));

    const Finished changed =
        runCli({"set", device, "elevation-mask=12,5", "datum=131", "baud=19200", "--trace"});
    QCOMPARE(changed.out, "{\"elevation-mask\":12.5,\"datum\":131,\"baud\":19200}\n");
    QVERIFY(changed.err.contains("\n> FF 81 BC 04") && changed.err.contains("\n< FF 81 F4 03"));
    const QJsonObject found = runCli({"detect", device}).json();
    QCOMPARE(found["baud"], 19200);
    QCOMPARE(found["identity"]["firmware"], "02.30");
    QCOMPARE(runCli({"send", device, "1012"}).jsonLines().constLast()["fields"]["elevation_mask"],
             12.49);

    const Finished refused = runCli({"set", device, "datum=300"});
    QCOMPARE(refused.exitCode, 1);
    QCOMPARE(refused.err, "binnacle-cli: datum: the receiver refused the command\n");
    QCOMPARE(runCli({"set", device, "--profile", profile}).exitCode, 0);
    QCOMPARE(runCli({"get", device}).out, readFile(profile));
}

void CommandLineTest::finishesItsFileWhenTerminated()
{
    const QString path = m_folder.filePath("live.csv");
    QProcess process;
    process.start(programPath("binnacle-cli"), {"export", "sim:zodiac", "-o", path});
    QTRY_VERIFY_WITH_TIMEOUT(readFile(path).count('\n') >= 2, 30000);
    process.terminate();
    QVERIFY(process.waitForFinished());
    QCOMPARE(process.exitStatus(), QProcess::NormalExit);
    QCOMPARE(process.exitCode(), 0);
    const QByteArray csv = readFile(path);
    QVERIFY(csv.endsWith('\n'));
    QCOMPARE(csv.count(','), 20 * csv.count('\n'));
}

BINNACLE_TEST(CommandLineTest)

} // namespace Binnacle::Test

#include "tst_commandline.moc"
