#include "tests/core/logforms/logformsupport.h"
#include "tests/support/registry.h"

namespace Binnacle::Test {

namespace {

// "<1046 >101f", in the order in which they were read.
QString exchangeOf(const ReadLog &log)
{
    QString text;
    QChar last;
    for (const Traffic &piece : log.traffic) {
        const QChar sign = piece.kind == Traffic::Kind::Sent ? u'>' : u'<';
        if (std::exchange(last, sign) != sign || sign == u'>')
            text += QStringLiteral(" ") + sign;
        text += QString::fromLatin1(piece.bytes.toHex());
    }
    return text.trimmed();
}

} // namespace

class HexDumpsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void doesNotMistakeStampedSentencesForAHexDump()
    {
        const QByteArray rmc = "$GPRMC,120000,A,4807.000,N,01130.000,E,,,201226,,*13\r\n";
        for (const char *stamp :
             {"\"12/20/2026 12:00:00 PM\",", "\"20/12/2026 12:00:00\",", "12/20/2026,12:00:00,",
              "2026/12/20 12:00;", "20/Dec/2026:12:00:00 ", "2026 12 20 12 00 00 ",
              "38:10: ", "12/20/2026 12:00:00\r\n"}) {
            for (const int lines : {1, 100}) {
                const QByteArray log = (stamp + rmc).repeated(lines);
                QVERIFY2(readAsLog(log).bytes() == log, stamp);
            }
        }
    }

    void reads_data()
    {
        QTest::addColumn<QByteArray>("dump");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *name, const QByteArray &dump, const char *expected) {
            QTest::newRow(name) << dump << expected;
        };
        row("minutes and seconds", "38:10:  10 82 02 10 03\n", "<1082021003");
        row("the same with no colon", "38:10 10 82 02 10 03\n", "<1082021003");
        row("colons between bytes", "38:10:10:82:02\n38: 10: 10: 82\n", "<381010820238101082");
        row("a short offset", "00: 10 82 02\n03: 10 03\n", "<1082021003");
        row("a stamp behind the mark", "RX 12:00:00 10 82 02 10 03\n", "<1082021003");
        row("text of another code page",
            "A0 A1 00 02 83 41   \xA0\xA1..\x83"
            "A\n",
            "<a0a100028341");
        row("text that is hex", "31 32 33 34  1234\n41 42  AB\n", "<313233344142");
        row("hex that could be text", "10 82 02 10 03\n31 32 12\n", "<1082021003313212");
        row("sigrok", "uart-1: A0\nuart-1: A1\nuart-1: 00\nuart-1: 02\n", "<a0a10002");
        row("sigrok with bits",
            QByteArray("200-209 uart-1: Start bit\n209-218 uart-1: 0\n218-227 uart-1: 1\n"
                       "209-279 uart-1: 48\n278-287 uart-1: Stop bit\n")
                .repeated(4),
            "<48484848");
        row("Logic 2",
            "name,type,start_time,duration,\"data\",\"error\"\n"
            "\"Async Serial\",\"data\",0.10,0.001,0xA0,\n\"Async "
            "Serial\",\"data\",0.11,1e-3,0xA1,\n"
            "\"Async Serial\",\"data\",0.12,0.001,0x00,\"framing\"\n"
            "\"Async Serial\",\"data\",0.13,0.001,0x02,\n",
            "<a0a10002");
        row("Logic 2 as characters",
            "name,type,start_time,duration,\"data\"\n\"A\",\"data\",0,1,\"$\"\n"
            "\"A\",\"data\",0,1,\",\"\n\"A\",\"data\",0,1,\" \"\n\"A\",\"data\",0,1,\"\\r\"\n",
            "<242c200d");
        row("Logic's list",
            "Time [s],Value,Parity Error,Framing Error\n0.04,0x10,,\n0.05,COMMA,,\n0.06,7,,\n"
            "0.07,A (0x41),,Error\n",
            "<102c3741");
        row("commands",
            "RX: 10 82 02 10 03\nTX: 10 1F\nTX: 10 03\nRX: 06\n[12:00:00.1] [TX] 10 21 10 03\n",
            "<1082021003 >101f1003 <06 >10211003");
        row("only commands", "TX 10 1F 10 03\n", ">101f1003");
        row("both wires at once",
            "uart-1: TX: 10\nuart-1: RX: 01\nuart-1: TX: 1F\nuart-1: RX: 02\nuart-1: TX: 10\n"
            "uart-1: TX: 03\nuart-1: RX: 03\nuart-1: RX: 04\nuart-1: RX: 05\n",
            "<01020304 >101f1003 <05");
    }
    void reads()
    {
        QFETCH(const QByteArray, dump);
        for (const ReadLog &log : {readAsLog(dump), readThroughPipe(dump, 1000)}) {
            QCOMPARE(log.error + log.warnings.join(' '), "");
            QTEST(exchangeOf(log), "expected");
        }
    }

    void keepsTwoChannelsApart()
    {
        const ReadLog log = readAsLog(QByteArray("uart-1: A0\nuart-2: 55\n").repeated(4));
        QCOMPARE(exchangeOf(log), "<a0a0a0a0");
        QVERIFY(log.warnings.value(0).contains("only the first of the logic analyser's channels"));
    }

    void keepsTheOrderOfManyCommands()
    {
        const QByteArray dump = QByteArray("> 05\n> 10 1F\n< 06\n").repeated(1000);
        QCOMPARE(exchangeOf(readAsLog(dump)), QString(">05101f <06 ").repeated(1000).trimmed());
    }

    void decodesMarkedLinesAsCommands()
    {
        const QByteArray dump = "RX 10 82 02 10 03\nTX 10 1F 10 03\nRX 10 82 03 10 03\n";
        const QList<QJsonObject> commands = runCli({"decode", "-", "--commands"}, dump).jsonLines();
        QCOMPARE(commands.size(), 1);
        QCOMPARE(commands.first()["id"], "1F");
        QCOMPARE(runCli({"decode", "-"}, dump).jsonLines().size(), 2);
        QVERIFY(runCli({"decode", "-"}, "TX 10 1F 10 03\n").err.contains("decode --commands"));
    }
};

BINNACLE_TEST(HexDumpsTest)

} // namespace Binnacle::Test

#include "tst_hexdumps.moc"
