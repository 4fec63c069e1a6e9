#include "core/wire/heldfields.h"

#include "core/wire/codec.h"
#include "core/wire/fieldwriter.h"

namespace Binnacle {

namespace {

using HeldEntries = QHash<QByteArray, HeldFields::Entry>;

// Gives each part of a message a key that the same part has in another message too.
class FieldKeys
{
public:
    // A name may come again, in another group.
    QByteArray ofField(const Field &field)
    {
        return m_last = field.name + ('#' + QByteArray::number(m_counts[field.name]++));
    }
    QByteArray ofBits(Slot slot, const Field &field)
    {
        m_word += ofField(field) + '@' + QByteArray::number(slot.firstBit);
        return m_last;
    }
    // Two words are the same if they have the same parts in the same places.
    QByteArray ofWord() { return std::exchange(m_word, {}); }
    // Empty for a sub-code, and for what the framing fills in.
    QByteArray ofFiller(int size, const char *name) const
    {
        return qstrcmp(name, "reserved") == 0 ? m_last + '+' + QByteArray::number(size)
                                              : QByteArray();
    }

private:
    QHash<QByteArray, int> m_counts;
    QByteArray m_last;
    QByteArray m_word;
};

class HeldReader final : public FieldVisitor
{
public:
    HeldReader(ByteView body, ByteOrder order, HeldEntries &entries)
        : m_body(body)
        , m_reader(body, order)
        , m_entries(entries)
    {}

    void reject(const char * /*why*/) override {}
    bool isReading() const override { return true; }
    int remaining() const override { return m_reader.remaining(); }
    int peek() const override { return m_reader.peek(); }

    void visitNumber(double &value, Slot slot, const Field &field) override
    {
        m_reader.visitNumber(value, slot, field);
        if (slot.wire == Wire::Bits)
            m_entries[m_keys.ofBits(slot, field)] = {{}, value, {}, slot.wire};
        else if (slot.wire != Wire::Implied)
            m_entries[m_keys.ofField(field)] = {lastBytes(), value, {}, slot.wire, field.scale};
    }
    void visitText(QByteArray &value, int size, const Field &field) override
    {
        m_reader.visitText(value, size, field);
        m_entries[m_keys.ofField(field)] = {
            .bytes = lastBytes(), .text = value, .padding = field.padding};
    }
    void visitBytes(QByteArray &value, int size, const Field &field) override
    {
        m_reader.visitBytes(value, size, field);
    }
    void visitFiller(int size, std::uint8_t value, const char *name) override
    {
        m_reader.visitFiller(size, value, name);
        if (const QByteArray key = m_keys.ofFiller(size, name); !key.isEmpty())
            m_entries[key] = {lastBytes()};
    }
    void beginWord(Wire wire) override { m_reader.beginWord(wire); }
    void endWord() override { m_entries[m_keys.ofWord()] = {lastBytes()}; }

private:
    QByteArray lastBytes() const
    {
        const FieldReader::Span span = m_reader.lastSpan();
        return toByteArray(m_body.subspan(span.begin, span.end - span.begin));
    }

    ByteView m_body;
    BinaryReader m_reader;
    HeldEntries &m_entries;
    FieldKeys m_keys;
};

class HeldWriter final : public FieldVisitor
{
public:
    HeldWriter(ByteOrder order, const HeldEntries &entries)
        : m_order(order)
        , m_writer(order)
        , m_entries(entries)
    {}

    const BinaryWriter &writer() const { return m_writer; }

    // A rule that the receiver's own values break does not stop them from going back.
    void reject(const char *why) override
    {
        if (m_hasChanges)
            m_writer.reject(why);
    }

    void visitNumber(double &value, Slot slot, const Field &field) override
    {
        if (slot.wire == Wire::Implied)
            return m_writer.visitNumber(value, slot, field);
        const bool isInWord = slot.wire == Wire::Bits;
        if (isInWord)
            m_namedBits |= ((std::uint64_t{1} << slot.bitCount) - 1) << slot.firstBit;
        const HeldFields::Entry *held =
            find(isInWord ? m_keys.ofBits(slot, field) : m_keys.ofField(field));
        if (held == nullptr || !isSame(held->number, value, slot)) {
            m_hasChanges = true;
            m_writer.visitNumber(value, slot, field);
        } else if (!isInWord && held->wire == slot.wire && held->scale == field.scale) {
            giveBack(*held);
        } else {
            Field unbounded = field;
            unbounded.range = unbounded.secondRange = {};
            unbounded.labels = {};
            m_writer.visitNumber(value, slot, unbounded);
        }
    }
    void visitText(QByteArray &value, int size, const Field &field) override
    {
        const HeldFields::Entry *held = find(m_keys.ofField(field));
        const bool isHeld = held != nullptr && held->text == value;
        m_hasChanges = m_hasChanges || !isHeld;
        if (isHeld && held->bytes.size() == size && held->padding == field.padding)
            giveBack(*held);
        else
            m_writer.visitText(value, size, field);
    }
    void visitBytes(QByteArray &value, int size, const Field &field) override
    {
        m_writer.visitBytes(value, size, field);
    }
    void visitFiller(int size, std::uint8_t value, const char *name) override
    {
        const QByteArray key = m_keys.ofFiller(size, name);
        if (const HeldFields::Entry *held = key.isEmpty() ? nullptr : find(key))
            giveBack(*held);
        else
            m_writer.visitFiller(size, value, name);
    }
    void beginWord(Wire wire) override
    {
        m_namedBits = 0;
        m_writer.beginWord(wire);
    }
    void endWord() override
    {
        if (const HeldFields::Entry *held = find(m_keys.ofWord())) {
            auto rest =
                static_cast<double>(readUnsigned(view(held->bytes), m_order) & ~m_namedBits);
            const auto width = static_cast<std::uint8_t>(8 * held->bytes.size());
            m_writer.visitNumber(rest, {Wire::Bits, 0, width}, {});
        }
        m_writer.endWord();
    }
    void beginGroup(const char *name) override { m_writer.beginGroup(name); }
    void endGroup() override { m_writer.endGroup(); }

private:
    // A flag that has a byte to itself may be any number but 0.
    static bool isSame(double held, double value, Slot slot)
    {
        if (slot.isFlag)
            return (held != 0) == (value != 0);
        return held == value || (std::isnan(held) && std::isnan(value));
    }
    const HeldFields::Entry *find(const QByteArray &key) const
    {
        const auto found = m_entries.constFind(key);
        return found != m_entries.constEnd() ? &*found : nullptr;
    }
    void giveBack(const HeldFields::Entry &held)
    {
        QByteArray bytes = held.bytes;
        m_writer.visitBytes(bytes, Rest, {});
    }

    ByteOrder m_order;
    BinaryWriter m_writer;
    const HeldEntries &m_entries;
    FieldKeys m_keys;
    std::uint64_t m_namedBits = 0;
    bool m_hasChanges = false;
};

} // namespace

void HeldFields::take(const Packet &packet)
{
    if (packet.status != PacketStatus::Ok || packet.framing->syntax() == Syntax::Sentence)
        return;
    std::vector<std::uint8_t> scratch;
    const FrameMatch match =
        packet.framing->match(packet.frame, {packet.direction, true, true, scratch});
    HeldReader reader(match.body, byteOrderOf(packet.framing->syntax()), m_entries);
    packet.type->create()->fields(reader);
}

Result<QByteArray> HeldFields::encodeAny(AnyMessage &message) const
{
    const Framing &framing = message.info().framing();
    if (framing.syntax() == Syntax::Sentence)
        return Binnacle::encodeAny(message);
    HeldWriter visitor(byteOrderOf(framing.syntax()), m_entries);
    message.fields(visitor);
    if (!visitor.writer().error().isEmpty())
        return Error{visitor.writer().error()};
    return framing.frame(message.info(), visitor.writer().body());
}

} // namespace Binnacle
