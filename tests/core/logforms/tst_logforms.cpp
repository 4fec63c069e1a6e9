#include "core/protocols/families.h"
#include "tests/core/logforms/logformsupport.h"
#include "tests/support/registry.h"

// Logs as people have them. The forms are made by the tools that people make them with.
namespace Binnacle::Test {

class LogFormsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase();
    void givesBackTheBytes_data();
    void givesBackTheBytes();
    void givesTheSameFixes_data();
    void givesTheSameFixes();
    void readsSentencesBehindStamps();
    void readsADumpCutAtAnyByte();
    void neverTakesBinaryForText();
    void passesOnALivePipeAtOnce();
    void reportsDamage();
    void limitsGrowth();
    void namesWhatItIsInstead_data();
    void namesWhatItIsInstead();

private:
    QByteArray m_binary;
    QByteArray m_sentences;
};

void LogFormsTest::initTestCase()
{
    // With rows that repeat, and rows whose text column is hex or looks like syntax.
    m_binary = simulatedLog("zodiac") + QByteArray(100, '\0')
               + QByteArray("12 34 56 78 ").repeated(5) + simulatedLog("tsip");
    for (const char sign : QByteArray("{}#;*|<>/=[-"))
        m_binary += QByteArray(17, sign);
    m_binary.resize(m_binary.size() / 16 * 16 + 6, 'A');
    m_sentences = simulatedLog("nmea");
}

void LogFormsTest::givesBackTheBytes_data()
{
    QTest::addColumn<QString>("command");
    for (const char *command :
         {"cat",
          "xxd",
          "xxd -u -g1",
          "xxd -g1 -c8",
          "xxd -a -g4 -c32",
          "xxd -p",
          "xxd -p | tr -d '\\n'",
          "xxd -i",
          "echo 'unsigned char a[] = {'; xxd -i; echo '};'; echo 'unsigned int a_len = 12;'",
          "printf 'uint8_t a[] = {'; xxd -i | tr -d '\\n'; echo '};'",
          "hexdump",
          "hexdump -C",
          "hexdump -C | sed 's/$/\\r\\r/'",
          "hexdump -C | tr '\\n' '\\r'",
          "hexdump -Cv | sed 's/^....//; s/|//g'",
          "od -tx1",
          "od -Ax -tx1z",
          "od -An -v -tx1",
          "od -An -v -tx1 | tr -d '\\n'",
          "od -An -v -tx1 | sed 's/ 0/ /g'",
          "od -An -v -tx1 | sed 's/ /\\\\x/g' | tr -d '\\n'",
          "od -An -v -tx1 | sed 's/^ //; s/ /:/g'",
          "od -An -v -tx1 | sed 's/ \\(..\\)/\\1h /g'",
          "od -An -v -tx1 | sed 's/^/12:00:00.123/'",
          "od -An -v -tx1 | sed 's/^/[2026-12-20 12:00:00] RX:/'",
          "od -An -v -tx1 | sed 's/^/> 10 1F 10 03\\n</'",
          "od -An -v -tx1 | sed 's/^/38:10: /'",
          "od -An -v -tx1 | sed 's/^/38:10.250/'",
          "od -An -v -tx1 | sed 's/^/\"12\\/20\\/2026 12:00:00 PM\",/'",
          "od -An -v -tx1 | sed 's/^ /12\\/20\\/2026,12:00:00,/'",
          "xxd -g1 | cut -c11-",
          "xxd | cut -c11-",
          "xxd -g1 | cut -c11- | sed 's/  */ /'",
          "hexdump -Cv | cut -c11-",
          "od -An -v -tx1z",
          "printf '\\357\\273\\277'; xxd -p",
          "echo '=~=~= PuTTY log 2026.12.20 12:00:00 =~=~='; echo '# $GPGGA, 00 11'; xxd",
          "xxd; head -c 999 /dev/zero",
          "gzip",
          "gzip | gzip",
          "gzip; head -c 999 /dev/zero",
          "dd bs=1 count=99 | gzip; gzip </dev/null; gzip",
          "dd bs=1 count=1 | gzip; cat",
          "dd bs=1 count=99 | xxd; hexdump -C",
          "iconv -f latin1 -t utf-16",
          "xxd | iconv -t utf-16be",
          "xxd | iconv -t utf-32",
          "(echo 'Журнал приёмника на крыше, декабрь'; xxd) | iconv -f utf-8 -t utf-16",
          "hexdump -C | iconv -t utf-16 | gzip",
          "gzip | xxd"})
        QTest::newRow(command) << command;
}

void LogFormsTest::givesBackTheBytes()
{
    NEED_PEER("xxd");
    NEED_PEER("hexdump");
    QFETCH(const QString, command);
    for (QByteArray original : {m_binary, m_sentences}) {
        // Plain hexdump fills its last word up.
        original.resize(original.size() / 2 * 2);
        const QByteArray saved = throughShell(command, original);
        for (const ReadLog &log : {readAsLog(saved), readThroughPipe(saved, 600)}) {
            QCOMPARE(log.error + log.warnings.join(' '), "");
            QCOMPARE(log.bytes().size(), original.size());
            QCOMPARE(log.bytes(), original);
        }
    }
}

void LogFormsTest::givesTheSameFixes_data()
{
    QTest::addColumn<QString>("command");
    QTest::addColumn<bool>("isForText");
    for (const char *command :
         {"echo '# Roof, 2026'; echo 'Antenna test'; cat",
          "printf '\\033[2JWelcome to minicom 2.8\\r\\n'; cat", "printf '\\357\\273\\277'; cat",
          "echo 20261220 120000 00112233445566778899AABBCCDDEEFF00112233445566778899; cat",
          "cat; head -c 70000 /dev/zero", "printf '\\377\\376'; cat"})
        QTest::newRow(command) << command << false;
    for (const char *command :
         {"tr -d '\\r'", "tr -d '\\n'", "sed 's/$/\\r/'", "head -c -2",
          "sed 's/^/[12:00:00.123] /'", "sed 's/^/1797768000 /' | iconv -t utf-16",
          "printf '5,N,011*4A\\r\\n'; cat", "iconv -t utf-16le | tail -c +2 | sed '1s/^/x\\x00x/'",
          "dd bs=1 count=200 | iconv -t utf-16; iconv -t utf-16be"})
        QTest::newRow(command) << command << true;
}

void LogFormsTest::givesTheSameFixes()
{
    QFETCH(const QString, command);
    QFETCH(const bool, isForText);
    for (const QString &model : isForText ? QStringList{"nmea"} : simulatedModelNames()) {
        const QByteArray clean = "\r\n" + simulatedLog(model) + (isForText ? "" : "\r\n");
        const QStringList rows = rowsOf({{Traffic::Kind::Received, clean}});
        QVERIFY2(!rows.isEmpty(), qPrintable(model));
        QCOMPARE(rowsOf(readAsLog(throughShell(command, clean)).traffic), rows);
    }
}

void LogFormsTest::readsSentencesBehindStamps()
{
    const QByteArray rmc = "$GNRMC,120000,A,4807.000,N,01130.000,E,,,201226,,*0D";
    const QByteArray clean = runCli({"export", "-"}, rmc + "\r\n").out;
    QVERIFY(clean.contains("\n2026-12-20T12:00:00.000Z,48.116666667,11.500000000,"));
    for (const QByteArray &line : QList<QByteArray>{
             "12:00:00.123 " + rmc, "\\c:1797768000*58\\" + rmc, "NMEA," + rmc + ",1797768000000"})
        QCOMPARE(runCli({"export", "-"}, line + "\r\n").out, clean);
}

void LogFormsTest::readsADumpCutAtAnyByte()
{
    NEED_PEER("xxd");
    NEED_PEER("hexdump");
    for (const char *command : {"xxd", "hexdump -Cv", "xxd -i", "xxd -p"}) {
        for (const QByteArray &original : {m_binary.left(320), m_sentences.left(320)}) {
            const QByteArray dump = throughShell(command, original);
            for (qsizetype cut = 0; cut < 80; ++cut) {
                const QByteArray read = readAsLog(dump.mid(cut).chopped(cut)).bytes();
                QVERIFY2(read.contains(original.mid(60, 180)),
                         qPrintable(QStringLiteral("%1 at %2").arg(command).arg(cut)));
            }
        }
    }
}

void LogFormsTest::neverTakesBinaryForText()
{
    for (const QString &model : simulatedModelNames()) {
        const QByteArray log = simulatedLog(model);
        for (qsizetype start = 0; start < std::min<qsizetype>(log.size() - 20, 250); ++start) {
            for (const char *mark : {"", "\xFF\xFE", "\xFE\xFF"}) {
                const QByteArray bytes = mark + log.mid(start);
                QVERIFY2(readThroughPipe(bytes, 0).bytes() == bytes,
                         qPrintable(QStringLiteral("%1 from %2").arg(model).arg(start)));
            }
        }
    }
}

void LogFormsTest::passesOnALivePipeAtOnce()
{
    QProcess process;
    process.start(programPath("binnacle-cli"), {"decode", "-"});
    QByteArray out;
    for (int lines = 1; lines <= 2; ++lines) {
        process.write(sentence("GPZDA,120001,20,12,2026,,"));
        QTRY_COMPARE_WITH_TIMEOUT(out.append(process.readAllStandardOutput()).count('\n'), lines,
                                  AtLength);
    }
    process.closeWriteChannel();
    QVERIFY(process.waitForFinished(AtLength));
    QCOMPARE(process.exitCode(), 0);
}

void LogFormsTest::reportsDamage()
{
    QByteArray packed = throughShell("gzip", m_sentences);
    const Finished cut = runCli({"export", "-"}, packed.chopped(30));
    QCOMPARE(cut.exitCode, 0);
    QVERIFY(cut.out.count('\n') > 2);
    QVERIFY2(cut.err.contains("standard input: the gzip data is cut short"), qPrintable(cut.err));

    packed[packed.size() - 6] = static_cast<char>(packed[packed.size() - 6] ^ 1);
    QVERIFY(readAsLog(packed).error.endsWith("the gzip data is damaged (incorrect data check)"));

    const QByteArray line = m_binary.left(40).toHex(' ') + '\n';
    const ReadLog mistyped = readAsLog(line + "FF 8l E8\n" + line);
    QCOMPARE(mistyped.bytes(), m_binary.left(40).repeated(2));
    QVERIFY(mistyped.warnings.value(0).endsWith("that are not hex were skipped: 1"));
}

void LogFormsTest::limitsGrowth()
{
    const QByteArray megabyte = throughShell("gzip", QByteArray(1'000'000, '\0'));
    const ReadLog bomb = readAsLog(throughShell("gzip", megabyte.repeated(3000)));
    QVERIFY2(bomb.error.contains("more than 500 times its size"), qPrintable(bomb.error));
    QVERIFY(bomb.bytes().size() < 100'000'000);

    const QString sevenTimes = "gzip | gzip | gzip | gzip | gzip | gzip | gzip";
    QVERIFY(readAsLog(throughShell(sevenTimes, m_binary)).error.contains("layers of compression"));
    const QByteArray row = m_binary.left(32).toHex(' ');
    QVERIFY(readAsLog("00000000: " + row + "\n*\n7FFFFFF0: " + row).bytes().size() < 70'000);
}

void LogFormsTest::namesWhatItIsInstead_data()
{
    QTest::addColumn<QByteArray>("bytes");
    QTest::addColumn<QString>("cause");
    QTest::newRow("7-Zip") << hex("377ABCAF271C 0004") << "packed with 7-Zip";
    QTest::newRow("zip") << hex("504B0304 14000000 0800") << "the zip data is cut short";
    QTest::newRow("xz") << hex("FD377A585A00 0004") << "the xz data is cut short";
    QTest::newRow("zeros") << QByteArray(512, '\0') << "it is blank";
    QTest::newRow("GPX") << QByteArray("<?xml version=\"1.0\"?>\n<gpx/>") << "it is XML";
    QTest::newRow("RINEX") << QByteArray("     2.11   N    RINEX VERSION / TYPE\n")
                           << "it is RINEX";
    QTest::newRow("UBX") << hex("B562 0501 0200 0601 0F38").repeated(3) << "u-blox UBX";
    QTest::newRow("prose") << QByteArray("Dear Sir,\n") << "neither sentences nor a hex dump";
}

void LogFormsTest::namesWhatItIsInstead()
{
    QFETCH(const QByteArray, bytes);
    QFETCH(const QString, cause);
    const Finished run = runCli({"export", "-"}, bytes);
    QCOMPARE(run.exitCode, 1);
    QVERIFY2(run.err.contains(cause), qPrintable(run.err));
}

BINNACLE_TEST(LogFormsTest)

} // namespace Binnacle::Test

#include "tst_logforms.moc"
