#include "core/logs/packetjson.h"
#include "core/protocols/registry.h"
#include "core/wire/fieldtext.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/support/testedfamilies.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRandomGenerator>
#include <QRegularExpression>

// What has to hold for every message of every protocol.
namespace Binnacle::Test {

namespace {

// Gives some of a message's fields random values that they allow.
class RandomFiller final : public FieldVisitor
{
public:
    RandomFiller(QRandomGenerator &random, double share)
        : m_random(random)
        , m_share(share)
    {}

    void reject(const char * /*why*/) override {}
    void visitNumber(double &value, Slot slot, const Field &field) override
    {
        if (!isChosen())
            return;
        for (int tries = 0; tries < 40; ++tries) {
            const double candidate = pick(slot, field);
            if (!whyNotAllowed(candidate, slot, field)) {
                value = candidate;
                return;
            }
        }
    }
    void visitText(QByteArray &value, int size, const Field & /*field*/) override
    {
        if (isChosen())
            value = randomBytes(size == Rest ? m_random.bounded(1, 9) : m_random.bounded(size + 1),
                                '!', '~');
    }
    void visitBytes(QByteArray &value, int size, const Field & /*field*/) override
    {
        if (isChosen() || (value.isEmpty() && size != Rest))
            value = randomBytes(size == Rest ? 2 * m_random.bounded(1, 5) : size, 0, 255);
    }

private:
    bool isChosen() { return m_random.generateDouble() < m_share; }

    QByteArray randomBytes(int size, int lowest, int highest)
    {
        QByteArray bytes;
        while (bytes.size() < size)
            bytes += static_cast<char>(m_random.bounded(lowest, highest + 1));
        return bytes;
    }

    double pick(Slot slot, const Field &field)
    {
        if (slot.isOptional && m_random.bounded(5) == 0)
            return Absent;
        if (!field.labels.empty() && m_random.bounded(4) > 0)
            return field.labels[m_random.bounded(static_cast<quint32>(field.labels.size()))].value;
        if (slot.wire == Wire::Talker)
            return 'G' << 8 | m_random.bounded('A', 'Z');
        if (slot.wire == Wire::Date)
            return static_cast<double>(QDate(1980, 1, 1).toJulianDay() + m_random.bounded(36000));

        const double size = std::ldexp(1, m_random.bounded(48)) * std::abs(field.scale);
        const Range range = field.range.isSet() ? field.range : Range{-size, size};
        const double value =
            range.minimum + m_random.generateDouble() * (range.maximum - range.minimum);
        if (slot.wire == Wire::F32)
            return static_cast<double>(static_cast<float>(value / field.scale)) * field.scale;
        if (slot.wire == Wire::F64)
            return value / field.scale * field.scale;
        // Text holds a whole number of its last decimal place; a half fits any that has one.
        const double step = isCounted(slot.wire) ? field.scale : (field.decimals > 0 ? 0.5 : 1);
        return std::round(value / step) * step;
    }

    QRandomGenerator &m_random;
    double m_share;
};

QStringList valuesOf(const FieldNode &tree)
{
    QStringList values;
    for (const FieldLeaf &leaf : leavesOf(tree)) {
        FieldNode node = *leaf.node;
        if (node.slot.wire == Wire::F32)
            node.number = static_cast<double>(static_cast<float>(node.number / node.field.scale))
                          * node.field.scale;
        if (isCounted(node.slot.wire)) // a default need not be a whole number of steps
            node.number = std::round(node.number / node.field.scale) * node.field.scale;
        // Scaling a double there and back may move its last bit.
        const bool isScaledDouble = node.slot.wire == Wire::F64 && node.field.scale != 1;
        values << leaf.path + '='
                      + (isScaledDouble ? QString::number(node.number, 'g', 12) : node.valueText());
    }
    return values;
}

std::vector<StoredPacket> splitAs(const MessageInfo &info, const QByteArray &frame)
{
    return splitAll(catalogFor(registry().familyFor(info.protocol)), info.direction, frame);
}

} // namespace

class DescriptionsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data();
    void survivesEncodeThenDecode();
    void isBuiltAgainFromItsJson();
    void namesItsFieldsOnceAndPlainly();
    void leavesNoByteUnexplained();
    void readsADamagedBodyAsTheInspectorDoes();

private:
    static const MessageType &currentType();
    // Frames of the current type with random values that pass its rules, and those values.
    static QList<std::pair<QByteArray, QStringList>> randomFrames();
};

void DescriptionsTest::initTestCase_data()
{
    QTest::addColumn<int>("index");
    int index = -1;
    for (const MessageType &type : catalogFor(nullptr).types()) {
        ++index;
        if (!isTested(*registry().findProtocol(type.info->protocol)))
            continue;
        QTest::addRow("%s %s %s", type.info->protocol,
                      type.info->direction == Direction::Command ? "command" : "report",
                      type.info->id)
            << index;
    }
}

const MessageType &DescriptionsTest::currentType()
{
    QFETCH_GLOBAL(const int, index);
    return catalogFor(nullptr).types().at(static_cast<std::size_t>(index));
}

QList<std::pair<QByteArray, QStringList>> DescriptionsTest::randomFrames()
{
    QRandomGenerator random(7);
    QList<std::pair<QByteArray, QStringList>> frames;
    for (int tries = 0; tries < 400 && frames.size() < 12; ++tries) {
        const std::unique_ptr<AnyMessage> message = currentType().create();
        RandomFiller filler(random, tries % 2 == 0 ? 1 : 0.3);
        message->fields(filler);
        if (const Result<QByteArray> frame = encodeAny(*message))
            frames.append({*frame, valuesOf(fieldsOf(*message))});
    }
    return frames;
}

void DescriptionsTest::survivesEncodeThenDecode()
{
    const MessageInfo &info = *currentType().info;
    const auto frames = randomFrames();
    QVERIFY(!frames.isEmpty());
    for (const auto &[frame, values] : frames) {
        const std::vector<StoredPacket> packets = splitAs(info, frame);
        QVERIFY2(packets.size() == 1 && packets.front().status == PacketStatus::Ok,
                 qPrintable(toHex(view(frame))));
        QCOMPARE(packets.front().type->info, &info);
        const QStringList decoded = valuesOf(dissect(packets.front()));
        // A Zodiac command steps round two checksums by changing its sequence number.
        if (!values.contains("sequence=0") || !decoded.contains("sequence=1"))
            QCOMPARE(decoded, values);
    }
}

void DescriptionsTest::isBuiltAgainFromItsJson()
{
    for (const auto &entry : randomFrames()) {
        TextBuffer line;
        writePacketJson(splitAs(*currentType().info, entry.first).front(), line);
        const QJsonObject packet = QJsonDocument::fromJson(toByteArray(line.text())).object();
        QVERIFY2(!packet.isEmpty(), line.text().data());
        const Result<QByteArray> again =
            build(currentType(), assignmentsFromJson(packet["fields"].toObject()));
        QVERIFY2(again, qPrintable(again.error()));
        QCOMPARE(valuesOf(dissect(splitAs(*currentType().info, *again).front())),
                 valuesOf(dissect(splitAs(*currentType().info, entry.first).front())));
    }
}

void DescriptionsTest::namesItsFieldsOnceAndPlainly()
{
    static const QRegularExpression plain("^[a-z][a-z0-9_.]*$");
    for (const auto &entry : randomFrames()) {
        QStringList names;
        for (const QString &value : entry.second)
            names << value.section('=', 0, 0);
        QCOMPARE(names.filter(plain), names);
        QCOMPARE(names.removeDuplicates(), 0);
    }
    // A command's form opens on its defaults, so they have to be a command.
    if (currentType().info->direction == Direction::Command) {
        const Result<QByteArray> frame = build(currentType(), {});
        QVERIFY2(frame, qPrintable(frame.error()));
    }
}

void DescriptionsTest::leavesNoByteUnexplained()
{
    for (const auto &entry : randomFrames()) {
        QByteArray unexplained = entry.first;
        unexplained.fill('x');
        for (const FieldNode &node :
             dissect(splitAs(*currentType().info, entry.first).front()).children) {
            QVERIFY2(node.begin >= 0 && node.begin <= node.end && node.end <= entry.first.size(),
                     node.field.name);
            std::fill(unexplained.begin() + node.begin, unexplained.begin() + node.end, '-');
        }
        for (qsizetype i = 0; i < unexplained.size(); ++i)
            QVERIFY2(unexplained.at(i) == '-' || entry.first.at(i) == ',', unexplained.constData());
    }
}

// The inspector takes each field through a virtual call, with none of the short cuts.
void DescriptionsTest::readsADamagedBodyAsTheInspectorDoes()
{
    const MessageInfo &info = *currentType().info;
    const std::unique_ptr<AnyMessage> reused = currentType().create();
    QRandomGenerator random(11);
    for (const auto &entry : randomFrames()) {
        std::vector<std::uint8_t> scratch;
        const QByteArray whole = toByteArray(
            info.framing().match(view(entry.first), {info.direction, true, true, scratch}).body);
        const qsizetype place = random.bounded(whole.size() + 1);
        const QByteArray stray(1, ",.- 7"[random.bounded(5)]);
        for (const QByteArray &body :
             {whole, whole.left(place), QByteArray(whole).insert(place, stray),
              QByteArray(whole).replace(place, 1, stray)}) {
            const std::unique_ptr<AnyMessage> inspected = currentType().create();
            const char *problem =
                withReader(info.framing().syntax(), view(body), [&](FieldReader &reader) {
                    FieldTreeBuilder builder(&reader);
                    inspected->fields(builder);
                    return reader.finish(false);
                });
            QCOMPARE(QByteArray(reused->read(view(body), false)), QByteArray(problem));
            if (problem == nullptr)
                QCOMPARE(valuesOf(fieldsOf(*reused)), valuesOf(fieldsOf(*inspected)));
        }
    }
}

BINNACLE_TEST(DescriptionsTest)

} // namespace Binnacle::Test

#include "tst_descriptions.moc"
