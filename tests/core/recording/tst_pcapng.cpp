#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"

namespace Binnacle::Test {

namespace {

// Of every kind. The receiver has missed a week rollover, and reports 2007.
std::vector<Traffic> shortSession()
{
    using Kind = Traffic::Kind;
    return {
        {Kind::Opened, "/dev/ttyUSB0", Noon},
        {Kind::Line, "4800 8N1", Noon},
        {Kind::SentEarlier, sentence("IIGPQ,GGA"), Noon},
        {Kind::ReceivedEarlier, sentence("GPRMC,110000,A,4800.000,N,01100.000,E,,,060507,,"), Noon},
        {Kind::Sent, sentence("IIGPQ,RMC"), Noon + 5},
        {Kind::Received, "$GPRMC,120000,A,4807.0", Noon + 120},
        {Kind::Received, "00,N,01130.000,E,,,060507,,*12\r\n", Noon + 187},
        {Kind::Note, "Antenna moved 2 m → north", Noon + 1500},
        {Kind::Closed, "the connection was closed", Noon + 2001}};
}

} // namespace

class PcapngTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void opensVersionOne();
    void isReadByTshark();
    void readsWhatWiresharkSaves();
    void readsOtherByteOrdersAndResolutions();
    void opensWhenCutAtAnyByte();
    void keepsReadingAfterATruncatedOrDamagedBlock();
    void endsANoteAtAZeroOrAWholeCharacter();
    void seeksBackAndForth();
    void refusesWhatItCannotRead();
};

void PcapngTest::opensVersionOne()
{
    const QString sample = projectPath("tests/samples/recording-1.pcapng");
    const ReadLog log = readLog(sample);
    QCOMPARE(describe(log.traffic), describe(shortSession()));
    QCOMPARE(log.warnings, QStringList());

    // The host's date corrects the receiver's, and the earlier fix is no row.
    const QList<QByteArray> rows = runCli({"export", sample}).out.trimmed().split('\n');
    QCOMPARE(rows.size(), 2);
    QVERIFY(rows[1].startsWith("2026-12-20T12:00:00.000Z,48.116666667,11.500000000,"));
    QCOMPARE(runCli({"detect", sample}).json()["protocol"], "nmea");
    const QList<QJsonObject> reports = runCli({"decode", "-"}, readFile(sample)).jsonLines();
    QCOMPARE(reports.size(), 1);
    QCOMPARE(reports[0]["id"], "RMC");
    const QList<QJsonObject> commands = runCli({"decode", "--commands", sample}).jsonLines();
    QCOMPARE(commands.size(), 1);
    QCOMPARE(commands[0]["id"], "GPQ");
}

void PcapngTest::isReadByTshark()
{
    NEED_PEER("tshark");
    const QTemporaryDir folder;
    const std::vector<Traffic> session = shortSession();
    QVERIFY(writeFile(folder.filePath("a"), recordingOf(session)));
    QStringList arguments{"-n", "-r", folder.filePath("a"), "-T", "fields", "-E", "separator=|"};
    for (const char *field : {"frame.time_epoch", "frame.packet_flags_direction", "data.data",
                              "frame.comment", "frame.interface_name", "_ws.malformed"})
        arguments << "-e" << field;
    const Finished run = runProgram(peerPath("tshark"), arguments);
    QCOMPARE(run.exitCode, 0);
    const QList<QByteArray> lines = run.out.trimmed().split('\n');
    QCOMPARE(lines.size(), std::ssize(session));
    QCOMPARE(lines[1], "1797768000.000000000|||Line: 4800 8N1|/dev/ttyUSB0|");
    QCOMPARE(lines[4],
             "1797768000.005000000|0x00000002|" + session[4].bytes.toHex() + "||/dev/ttyUSB0|");
    QCOMPARE(lines[5],
             "1797768000.120000000|0x00000001|" + session[5].bytes.toHex() + "||/dev/ttyUSB0|");
    QCOMPARE(lines[7], "1797768001.500000000|||Note: Antenna moved 2 m → north|/dev/ttyUSB0|");
}

void PcapngTest::readsWhatWiresharkSaves()
{
    NEED_PEER("editcap");
    const QTemporaryDir folder;
    const QString ours = folder.filePath("ours");
    const QString theirs = folder.filePath("theirs");
    QVERIFY(writeFile(ours, recordingOf(shortSession())));
    QCOMPARE(runProgram(peerPath("editcap"), {"-a", "6:look here", ours, theirs}).exitCode, 0);
    QVERIFY(readFile(theirs).contains("look here"));
    QCOMPARE(describe(readLog(theirs).traffic), describe(shortSession()));

    QCOMPARE(runProgram(peerPath("editcap"), {"-T", "ether", ours, theirs}).exitCode, 0);
    QVERIFY(readLog(theirs).error.contains("capture of a network"));
    QCOMPARE(runProgram(peerPath("editcap"), {"-F", "pcap", ours, theirs}).exitCode, 0);
    QVERIFY(readLog(theirs).error.contains("old pcap format"));
}

void PcapngTest::readsOtherByteOrdersAndResolutions()
{
    // Big-endian: an Ethernet interface, one in nanoseconds, and one in 1/1024 s from noon.
    const QByteArray bigEndian =
        hex("0A0D0D0A 0000001C 1A2B3C4D 00010000 FFFFFFFFFFFFFFFF 0000001C"
            "00000001 00000014 00010000 00000000 00000014"
            "00000001 0000001C 00930000 00000000 00090001 09000000 0000001C"
            "00000001 00000028 00940000 00000000 00090001 8A000000 000E0008 000000006B27C340"
            "00000028"
            "00000006 00000024 00000000 00000000 00000001 00000001 00000001 58000000 00000024"
            "00000006 0000002C 00000001 18F2F478 A3773280 00000002 00000002 41420000"
            "00020004 00000002 0000002C"
            "00000BAD 00000010 12345678 00000010"
            "00000006 00000024 00000002 00000000 00000600 00000001 00000001 43000000 00000024");
    std::vector<Traffic> expected = shortSession();
    expected.insert(expected.begin(), {{Traffic::Kind::Sent, "AB", Noon + 250},
                                       {Traffic::Kind::Received, "C", Noon + 1500}});
    const ReadLog log = readAsLog(bigEndian + recordingOf(shortSession()));
    QCOMPARE(describe(log.traffic), describe(expected));
    QCOMPARE(log.error + log.warnings.join(' '), "");
}

void PcapngTest::opensWhenCutAtAnyByte()
{
    const std::vector<Traffic> session = shortSession();
    const QByteArray file = recordingOf(session);
    std::vector<Traffic> whole;
    qsizetype wholeEnd = recordingOf({}).size();
    for (qsizetype size = 0; size <= file.size(); ++size) {
        if (size == wholeEnd + Pcapng::blocksOf(session.at(whole.size())).size()) {
            whole.push_back(session.at(whole.size()));
            wholeEnd = size;
        }
        const ReadLog log = readAsLog(file.left(size));
        QCOMPARE(log.error, "");
        QCOMPARE(describe(log.traffic), describe(whole));
        if (size >= wholeEnd)
            QCOMPARE(log.warnings.join(' ').contains("cut short"), size > wholeEnd);

        // As after a crash and a new start, joined.
        if (size >= wholeEnd) {
            QCOMPARE(describe(readAsLog(file.left(size) + file).traffic),
                     describe(whole) + describe(session));
        }
    }
    QCOMPARE(whole.size(), session.size());
}

void PcapngTest::keepsReadingAfterATruncatedOrDamagedBlock()
{
    std::vector<Traffic> session = shortSession();
    QByteArray file = recordingOf(session);
    const ReadLog padded = readAsLog(file + QByteArray(5001, '\0'));
    QCOMPARE(describe(padded.traffic), describe(session));
    QCOMPARE(padded.warnings, QStringList());

    file[file.indexOf(Pcapng::blocksOf(session[4])) + 6] = 3;
    session.erase(session.begin() + 4);
    const ReadLog damaged = readAsLog(file);
    QCOMPARE(describe(damaged.traffic), describe(session));
    QVERIFY(damaged.warnings.value(0).endsWith("damaged or cut, and was skipped"));
}

void PcapngTest::endsANoteAtAZeroOrAWholeCharacter()
{
    const auto readBack = [](const QByteArray &note) {
        return readAsLog(recordingOf({{Traffic::Kind::Note, note, Noon}}))
            .bytes(Traffic::Kind::Note);
    };
    QCOMPARE(readBack(QByteArray("roof\0\0", 6)), "roof");
    QVERIFY(readBack(QByteArray("ü").repeated(40000)) == QByteArray("ü").repeated(32764));
}

void PcapngTest::seeksBackAndForth()
{
    std::vector<Traffic> many;
    for (int i = 0; i < 1500; ++i)
        many.push_back(
            {Traffic::Kind::Received, QByteArray::number(i).repeated(i % 90 + 1), Noon + i});
    const QTemporaryDir folder;
    for (const QByteArray &file : {QByteArray(recordingOf(many) + recordingOf(shortSession())),
                                   sentence("GPZDA,120001,20,12,2026,,").repeated(20000)}) {
        QVERIFY(writeFile(folder.filePath("log"), file));
        const ReadLog straight = readLog(folder.filePath("log"));
        const std::unique_ptr<LogReader> reader =
            std::move(*LogReader::open(folder.filePath("log")));
        std::vector<qint64> positions{reader->position()};
        for (std::size_t i = 0; i < straight.traffic.size(); ++i) {
            for (const std::size_t at : {i * 7 / 11, i}) {
                reader->seek(positions[at]);
                QCOMPARE(describe({reader->next()->value()}), describe({straight.traffic[at]}));
            }
            positions.push_back(reader->position());
        }
        QVERIFY(!reader->next()->has_value());
        QCOMPARE(reader->progress(), 1.0);
        reader->seek(0);
        QCOMPARE(describe({reader->next()->value()}), describe({straight.traffic[0]}));
    }
}

void PcapngTest::refusesWhatItCannotRead()
{
    const ReadLog newer = readAsLog(recordingOf(shortSession()).replace("format 1", "format 3"));
    QVERIFY(newer.traffic.empty());
    QVERIFY2(newer.error.contains("a recording of format 3"), qPrintable(newer.error));

    const Finished silent = runCli({"decode", "-"}, recordingOf({shortSession().front()}));
    QCOMPARE(silent.exitCode, 1);
    QVERIFY2(silent.err.contains("a recording with no data from a receiver"),
             qPrintable(silent.err));
}

BINNACLE_TEST(PcapngTest)

} // namespace Binnacle::Test

#include "tst_pcapng.moc"
