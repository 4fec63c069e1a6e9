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
    QByteArray ofNumber(Slot slot, const Field &field)
    {
        QByteArray key = ofField(field);
        if (slot.isInWord())
            m_word += key + '@' + QByteArray::number(slot.firstBit);
        return key;
    }
    // Two words are the same if they have the same parts in the same places.
    QByteArray ofWord() { return std::exchange(m_word, {}); }
    // Empty for a sub-code, and for what the framing fills in.
    QByteArray ofFiller(int size, const char *name)
    {
        if (qstrcmp(name, "reserved") != 0)
            return {};
        // So that a second filler behind the same field has a key of its own.
        return m_last += '+' + QByteArray::number(size);
    }
    // Empty for padding.
    QByteArray ofFillerBits(Slot slot, const char *name)
    {
        const QByteArray key = ofFiller(slot.bitCount, name);
        return key.isEmpty() ? key : key + " bits";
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
        note(value, std::nullopt, slot, field);
    }
    void visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field) override
    {
        m_reader.visitWhole(value, slot, field);
        note(roundedToDouble(value), value, slot, field);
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
    void visitFillerBits(Slot slot, const char *name) override
    {
        m_reader.visitFillerBits(slot, name);
        if (const QByteArray key = m_keys.ofFillerBits(slot, name); !key.isEmpty())
            m_entries[key] = {.bytes = {}, .slot = slot, .bits = m_reader.lastBits()};
    }
    void beginWord(Wire wire) override { m_reader.beginWord(wire); }
    void endWord() override { m_entries[m_keys.ofWord()] = {lastBytes()}; }

private:
    void note(double number, std::optional<WholeNumber> whole, Slot slot, const Field &field)
    {
        if (slot.wire != Wire::Implied)
            m_entries[m_keys.ofNumber(slot, field)] = {.bytes = lastBytes(),
                                                       .number = number,
                                                       .slot = slot,
                                                       .scale = field.scale,
                                                       .whole = whole,
                                                       .bits = m_reader.lastBits()};
    }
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
        if (slot.isInWord())
            m_namedBits |= allOnes(slot.bitCount) << slot.firstBit;
        const HeldFields::Entry *held = find(m_keys.ofNumber(slot, field));
        const bool isHeld = held != nullptr && isSame(held->number, value, slot);
        write(isHeld ? held : nullptr, slot, field,
              [&](const Field &limits) { m_writer.visitNumber(value, slot, limits); });
    }
    void visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field) override
    {
        const HeldFields::Entry *held = find(m_keys.ofNumber(slot, field));
        const bool isHeld = held != nullptr
                            && (held->whole ? held->whole == value
                                            : isSame(held->number, roundedToDouble(value), slot));
        write(isHeld ? held : nullptr, slot, field,
              [&](const Field &limits) { m_writer.visitWhole(value, slot, limits); });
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
    void visitFillerBits(Slot slot, const char *name) override
    {
        const QByteArray key = m_keys.ofFillerBits(slot, name);
        if (const HeldFields::Entry *held = key.isEmpty() ? nullptr : find(key))
            giveBack(*held);
        else
            m_writer.visitFillerBits(slot, name);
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
    static bool isWrittenAlike(Slot a, Slot b)
    {
        return a.wire == b.wire && a.place == b.place && a.sign == b.sign
               && a.bitCount == b.bitCount && !a.isInWord();
    }
    // `unchanged` is null for a new value, which alone has to be in its field's range.
    void write(const HeldFields::Entry *unchanged, Slot slot, Field field, const auto &writeValue)
    {
        if (unchanged == nullptr) {
            m_hasChanges = true;
            writeValue(field);
        } else if (isWrittenAlike(unchanged->slot, slot) && unchanged->scale == field.scale) {
            giveBack(*unchanged);
        } else {
            field.range = field.secondRange = {};
            field.labels = {};
            writeValue(field);
        }
    }
    void giveBack(const HeldFields::Entry &held)
    {
        if (held.slot.hasOwnBits()) {
            std::optional bits = WholeNumber(held.bits);
            m_writer.visitWhole(
                bits,
                {.wire = Wire::Bits, .bitCount = held.slot.bitCount, .place = held.slot.place}, {});
        } else {
            QByteArray bytes = held.bytes;
            m_writer.visitBytes(bytes, Rest, {});
        }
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
