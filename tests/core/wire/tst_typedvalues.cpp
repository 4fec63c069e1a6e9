#include "core/base/numbertext.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

class TypedValuesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsNumbersAsPeopleTypeThem();
    void readsHexInItsUsualSpellings();
    void refusesWrongFields_data();
    void refusesWrongFields();
    void framesWhatIsTyped_data();
    void framesWhatIsTyped();
};

void TypedValuesTest::readsNumbersAsPeopleTypeThem()
{
    for (const char *text : {"48.5", "48,5", " +48.50 ", "4.85e1", "４８．５", "\u00a048,5"})
        QCOMPARE(parseNumber(QString::fromUtf8(text)), 48.5);
    QCOMPARE(parseNumber("−3"), -3);
    QCOMPARE(parseNumber("0x1F"), 31);
    QCOMPARE(parseNumber("010"), 10);
    for (const char *text : {"", "1,234.5", "1 234", "nan", "inf", "12abc", "0x"})
        QCOMPARE(parseNumber(text), std::nullopt);
}

void TypedValuesTest::readsHexInItsUsualSpellings()
{
    for (const char *text : {"FF810A", "ff 81 0a", "0xFF, 0x81, 0xA", "FF:81:0A", "FFh 81h 0Ah",
                             R"(\xff\x81\x0a)", "{0xFF,0x81,0x0A}", "FF\n81\t0A"})
        QCOMPARE(hexOf(parseHex(text)), "FF 81 0A");
    QCOMPARE(hexOf(parseHex("FF 8")), "“8” has an odd number of hex digits");
    QCOMPARE(hexOf(parseHex("FF GG")), "“GG” is not hexadecimal");
}

void TypedValuesTest::refusesWrongFields_data()
{
    QTest::addColumn<QString>("id");
    QTest::addColumn<QString>("assignments");
    QTest::addColumn<QString>("expected");
    QTest::newRow("over") << "1212"
                          << "elevation_mask=91"
                          << "elevation_mask: 91 is out of range; use -90 to 90 °";
    QTest::newRow("between ranges") << "1211"
                                    << "datum=189"
                                    << "datum: 189 is out of range; use 0 to 188 or 300 to 304";
    QTest::newRow("fraction") << "1211"
                              << "datum=1.5"
                              << "datum: 1.5 is not a whole number";
    QTest::newRow("wider than its bits") << "1211"
                                         << "tag=64"
                                         << "tag: 64 is out of range; use 0 to 63";
    QTest::newRow("would wrap") << "LOG"
                                << "interval=65537"
                                << "interval: 65537 is out of range; use 0 to 65535 s";
    QTest::newRow("no number") << "1211"
                               << "datum=x"
                               << "datum: “x” is not allowed; use 0 to 188 or 300 to 304";
    QTest::newRow("no label") << "1331"
                              << "protocol=2"
                              << "protocol: “2” is not allowed; use 0 (binary) or 1 (NMEA)";
    QTest::newRow("in a group") << "1330"
                                << "port2.pre_scale=256"
                                << "port2.pre_scale: 256 is out of range; use 0 to 255";
    QTest::newRow("twice") << "1211"
                           << "datum=1 datum=2"
                           << "datum is given twice";
    QTest::newRow("no such field") << "PRWIIPRO"
                                   << "mode=1"
                                   << "there is no field “mode”; the fields are protocol";
    QTest::newRow("a rule") << "PRWIINIT"
                            << "latitude=48"
                            << "give both latitude and longitude, or neither";
    QTest::newRow("no such date")
        << "1200"
        << "utc_time_valid=1 utc_year=2026 utc_month=2 utc_day=30"
        << "utc_time_valid needs a real date in utc_year, utc_month and utc_day";
}

void TypedValuesTest::refusesWrongFields()
{
    QFETCH(const QString, id);
    QFETCH(const QString, assignments);
    QTEST(hexOf(commandFrame("zodiac", id, assignments)), "expected");
}

void TypedValuesTest::framesWhatIsTyped_data()
{
    QTest::addColumn<QString>("typed");
    QTest::addColumn<QString>("expected");
    const QString mask = "FF 81 BC 04 02 00 00 00 43 79 01 00 AF 00 50 FF";
    const QString toBinary = toHex(view(QByteArray("$PRWIIPRO,,RBIN*0F\r\n")));
    QTest::newRow("payload") << "BC 04 01 00 AF 00" << mask;
    QTest::newRow("whole frame") << mask << mask;
    QTest::newRow("id alone") << "F3 03"
                              << "FF 81 F3 03 00 00 00 08 0E 72";
    QTest::newRow("sentence") << "$PRWIIPRO,,RBIN" << toBinary;
    QTest::newRow("sentence without $") << " PRWIIPRO,,RBIN\n" << toBinary;
    QTest::newRow("stale checksum") << "$PRWIIPRO,,RBIN*55" << toBinary;
    QTest::newRow("half a word") << "BC 04 01"
                                 << "Zodiac data is up to 512 whole 16-bit words";
    QTest::newRow("damaged frame") << mask.chopped(2) + "00"
                                   << "1212: wrong checksum";
    QTest::newRow("too short") << "BC 04 01 00"
                               << "1212: shorter than this message should be";
    QTest::newRow("out of range") << "BB 04 01 00 C8 00"
                                  << "datum: 200 is out of range; use 0 to 188 or 300 to 304";
    QTest::newRow("two sentences")
        << "$PRWIIBIT,\r\n$PRWIIPRO,,RBIN"
        << "a sentence holds printable ASCII only, with no $ or * inside";
}

void TypedValuesTest::framesWhatIsTyped()
{
    QFETCH(const QString, typed);
    const Family &family = *findFamily("zodiac");
    const Result<QByteArray> frame = frameTypedCommand(family, typed);
    const Result<StoredPacket> packet = frame ? checkCommand(family, *frame) : Error{frame.error()};
    QTEST(packet ? toHex(view(packet->frame)) : packet.error(), "expected");
}

BINNACLE_TEST(TypedValuesTest)

} // namespace Binnacle::Test

#include "tst_typedvalues.moc"
