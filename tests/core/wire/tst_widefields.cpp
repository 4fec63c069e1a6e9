#include "core/logs/formats/messageexporter.h"
#include "core/logs/packetjson.h"
#include "core/replay/packetquery.h"
#include "core/wire/fieldwriter.h"
#include "core/wire/heldfields.h"
#include "tests/support/bitmessages.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace Binnacle::Test {

namespace {

// A visitor that knows only doubles. With a reader, it passes each call on to that.
class NumberLister final : public FieldVisitor
{
public:
    explicit NumberLister(FieldReader *reader = nullptr)
        : m_reader(reader)
    {}

    QMap<QByteArray, double> numbers;

    bool isReading() const override { return m_reader != nullptr; }
    void reject(const char * /*why*/) override {}
    void visitNumber(double &value, Slot slot, const Field &field) override
    {
        if (m_reader != nullptr)
            m_reader->visitNumber(value, slot, field);
        numbers[field.name] = value;
    }
    void visitText(QByteArray & /*value*/, int /*size*/, const Field & /*field*/) override {}
    void visitBytes(QByteArray & /*value*/, int /*size*/, const Field & /*field*/) override {}

private:
    FieldReader *m_reader;
};

} // namespace

// None of these values survives a double.
class WideFieldsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void decodesAndEncodes();
    void followsTheByteOrder();
    void showsEveryDigit();
    void readsTypedText_data();
    void readsTypedText();
    void goesThroughJson();
    void neverRoundsANumberFromJson();
    void exportsAsCsv();
    void filters_data();
    void filters();
    void tellsAChangeFromWhatWasHeld();
    void worksWithAVisitorOfDoubles();

private:
    // 2^53+1, -2^63+1, no limit, no level, and behind three reserved bits 2^64-2.
    static QByteArray body()
    {
        return hex("FA10 0100000000002000 0100000000000080 FFFFFFFFFFFFFFFF FF 1FFFFFFFFFFFFFFFC0");
    }
    static QByteArray frame() { return *Packed::framing().wrap(body()); }
    static StoredPacket packet() { return Packed::split(frame()).at(0); }
    static QString fieldAfter(const QList<Assignment> &assignments, const QString &path = "count")
    {
        const Result<QByteArray> built = build(Packed::typeOf<Packed::Wide>(), assignments);
        return built ? fieldText(Packed::split(*built).at(0), path) : built.error();
    }
};

void WideFieldsTest::decodesAndEncodes()
{
    const auto wide = firstOf<Packed::Wide>({packet()});
    QCOMPARE(wide.count, 9007199254740993U);
    QCOMPARE(wide.offset, -9223372036854775807);
    QCOMPARE(wide.channels, 0xFFFFFFFFFFFFFFFEU);
    QVERIFY(!wide.limit && !wide.level);
    QCOMPARE(hexOf(encode(wide)), hexOf(frame()));
}

void WideFieldsTest::followsTheByteOrder()
{
    enum class Key : std::uint64_t { Odd = 9007199254740993U };
    struct Times
    {
        std::uint64_t ticks = 0;
        Key key{};
        double seconds = 0;

        void fields(FieldVisitor &v)
        {
            v.u64(ticks, {"ticks"});
            v.u64(key, {"key"});
            v.u64(seconds, {"seconds", "s", 0x1p-32});
        }
    } times;
    const QByteArray bytes = hex("0020000000000001 0020000000000001 FFFFFFFFFFFFFFFF");
    QCOMPARE(readFields(times, Syntax::BigEndian, view(bytes), true), nullptr);
    QCOMPARE(times.ticks, 9007199254740993U);
    QVERIFY(times.key == Key::Odd);
    QCOMPARE(times.seconds, 0x1p32);
    BinaryWriter writer(ByteOrder::BigEndian);
    times.fields(writer);
    QCOMPARE(writer.body().toHex(), bytes.toHex());
}

void WideFieldsTest::showsEveryDigit()
{
    QStringList shown;
    for (const FieldNode &node : dissect(packet()).children)
        shown << QStringLiteral("%1-%2 %3").arg(node.begin).arg(node.end).arg(node.displayText());
    QCOMPARE(shown, QStringList({"3-5 4001", "4-5 ", "5-13 9007199254740993",
                                 "13-21 -9223372036854775807 ns", "21-29 –", "29-30 –", "30-31 ",
                                 "30-39 0xFFFFFFFFFFFFFFFE"}));
}

void WideFieldsTest::readsTypedText_data()
{
    QTest::addColumn<QString>("path");
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("result");
    const auto row = [](const char *path, const char *text, const QString &result) {
        QTest::addRow("%s=%s", path, text) << path << text << result;
    };
    const QString inexact =
        "%1: “%2” cannot be read exactly; use %3 in plain digits, quoted in JSON";
    const QString anyCount = "0 to 18446744073709551615";
    const QString anyOffset = "-9223372036854775808 to 9223372036854775807 ns";
    row("count", "9007199254740993", "9007199254740993");
    row("count", " +18446744073709551615 ", "18446744073709551615");
    row("count", "0xFFFFFFFFFFFFFFFF", "18446744073709551615");
    row("count", "1e3", "1000");
    row("count", "", "count: “” is not allowed; use " + anyCount);
    row("count", "1.5", "count: 1.5 is not a whole number");
    row("count", "-1", "count: -1 is out of range; use " + anyCount);
    row("count", "18446744073709551616", inexact.arg("count", "18446744073709551616", anyCount));
    row("count", "9007199254740993.0", inexact.arg("count", "9007199254740993.0", anyCount));
    row("offset", "−9223372036854775808", "-9223372036854775808");
    row("offset", "-5 ns", "-5");
    row("offset", "9223372036854775808",
        "offset: 9223372036854775808 is out of range; use " + anyOffset);
    row("offset", "-9223372036854775809", inexact.arg("offset", "-9223372036854775809", anyOffset));
    row("limit", "", "");
    row("limit", "9007199254740992", "9007199254740992");
    row("limit", "9007199254740993",
        "limit: 9007199254740993 is out of range; use 0 to 9007199254740992");
    row("level", "254", "254");
    row("level", "255", "level: 255 would be read as “no value”; leave the field empty for that");
}

void WideFieldsTest::readsTypedText()
{
    QFETCH(const QString, path);
    QFETCH(const QString, text);
    QTEST(fieldAfter({{path, text}}, path), "result");
}

void WideFieldsTest::goesThroughJson()
{
    TextBuffer line;
    writePacketJson(packet(), line);
    const QByteArray json = toByteArray(line.text());
    QVERIFY2(json.contains(R"("count":"9007199254740993","offset":"-9223372036854775807",)"
                           R"("limit":null,"level":null,"channels":"18446744073709551614")"),
             json);
    const QJsonObject fields = QJsonDocument::fromJson(json).object()["fields"].toObject();
    QCOMPARE(hexOf(build(*packet().type, assignmentsFromJson(fields))), hexOf(frame()));
}

void WideFieldsTest::neverRoundsANumberFromJson()
{
    const auto countFrom = [](const QByteArray &json) {
        return fieldAfter(assignmentsFromJson(QJsonDocument::fromJson(json).object()));
    };
    QCOMPARE(countFrom(R"({"count":9007199254740993})"), "9007199254740993");
    QVERIFY(countFrom(R"({"count":12345678901234567891})").contains("cannot be read exactly"));
}

void WideFieldsTest::exportsAsCsv()
{
    MessageExporter exporter("4001");
    TextBuffer out;
    const StoredPacket stored = packet();
    QVERIFY(exporter.addPacket({stored, view(stored.frame)}, std::nullopt, out));
    QVERIFY(exporter.end({}, nullptr, out));
    QCOMPARE(toByteArray(out.text()).split('\n').value(1),
             ",0,4001,9007199254740993,-9223372036854775807,,,18446744073709551614");
}

void WideFieldsTest::filters_data()
{
    QTest::addColumn<bool>("passes");
    for (const char *query :
         {"count=9007199254740993", "count>9007199254740992", "count>1.5", "offset<0",
          "offset>-9223372036854775808", "channels=0xFFFFFFFFFFFFFFFE",
          "channels!=18446744073709551615", "channels<18446744073709551616"})
        QTest::newRow(query) << true;
    for (const char *query : {"count=9007199254740992", "count<=9.007199254740992e15",
                              "channels>=0xFFFFFFFFFFFFFFFF", "offset>0", "limit>0"})
        QTest::newRow(query) << false;
}

void WideFieldsTest::filters()
{
    const StoredPacket stored = packet();
    QTEST(PacketQuery::parse(QTest::currentDataTag())->passes(stored, view(stored.frame)),
          "passes");
}

void WideFieldsTest::tellsAChangeFromWhatWasHeld()
{
    // The limit is 2^53+1, which is out of range, and the reserved bits are 101.
    const QByteArray reported =
        hex("FA10 0100000000002000 0000000000000000 0100000000002000 00 A00400000000000020");
    const QByteArray frame = *Packed::framing().wrap(reported);
    HeldFields held;
    splitAll(Packed::catalog(), Direction::Command, view(frame),
             [&held](const Packet &packet) { held.take(packet); });
    auto wide = firstOf<Packed::Wide>(Packed::split(frame));
    QCOMPARE(hexOf(held.encode(wide)), hexOf(frame));
    QVERIFY(!encode(wide));

    --wide.count;
    QCOMPARE(hexOf(held.encode(wide)),
             hexOf(Packed::framing().wrap(QByteArray(reported).replace(2, 1, hex("00")))));
}

void WideFieldsTest::worksWithAVisitorOfDoubles()
{
    auto wide = firstOf<Packed::Wide>({packet()});
    NumberLister onlooker;
    wide.fields(onlooker);
    QCOMPARE(onlooker.numbers["count"], 0x1p53);
    QCOMPARE(hexOf(encode(wide)), hexOf(frame()));

    const QByteArray bytes = body();
    BinaryReader reader(view(bytes), ByteOrder::LittleEndian);
    NumberLister wrapper(&reader);
    Packed::Wide().fields(wrapper);
    QCOMPARE(wrapper.numbers["channels"], 0x1p64);
    QCOMPARE(reader.finish(true), nullptr);
}

BINNACLE_TEST(WideFieldsTest)

} // namespace Binnacle::Test

#include "tst_widefields.moc"
