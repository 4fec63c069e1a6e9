#include "core/wire/fieldwriter.h"

#include "core/base/tr.h"
#include "core/wire/fieldtext.h"

#include <bit>

namespace Binnacle {

void FieldWriter::visitNumber(double &value, Slot slot, const Field &field)
{
    if (const std::optional<QString> why = whyNotAllowed(value, slot, field)) {
        fail(field, *why);
        return;
    }
    const double raw = isCounted(slot.wire) ? std::round(value / field.scale) : value / field.scale;
    if (slot.wire == Wire::Bits)
        writeBitField(Detail::Member<std::optional<WholeNumber>>::make(raw), slot, field);
    else if (std::isnan(raw) && field.noValue && sizeOf(slot.wire) > 0)
        writeNumber(static_cast<double>(*field.noValue), slot.wire, field);
    else if (slot.wire != Wire::Implied)
        writeNumber(raw, slot.wire, field);
}

void FieldWriter::visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field)
{
    if (const std::optional<QString> why = whyWholeNotAllowed(value, slot, field))
        fail(field, *why);
    else
        writeBitField(value, slot, field);
}

void FieldWriter::visitFillerBits(Slot slot, const char * /*name*/)
{
    writeOwnBits(0, slot);
}

void FieldWriter::writeBitField(std::optional<WholeNumber> steps, Slot slot, const Field &field)
{
    const std::optional<std::int64_t> noValue = noValueOf(slot, field);
    if (!steps && !noValue) {
        fail(field, Tr::tr("needs a value"));
        return;
    }
    // As a double, the greatest value of a wide field is rounded up and no longer fits.
    const WholeNumber number =
        steps ? std::min(*steps, limitsOfBits(slot).maximum) : WholeNumber(*noValue);
    const std::uint64_t ones = allOnes(slot.bitCount);
    const std::uint64_t bits = slot.sign == Slot::Sign::SignAndMagnitude && number.isNegative()
                                   ? (number.magnitude() | ~(ones >> 1)) & ones
                                   : number.twosComplement() & ones;
    if (slot.isInWord())
        m_word |= bits << slot.firstBit;
    else
        writeOwnBits(bits, slot);
}

void FieldWriter::writeOwnBits(std::uint64_t /*bits*/, Slot /*slot*/)
{
    reject(SentenceCursor::HasNoBits);
}

void FieldWriter::beginWord(Wire wire)
{
    m_word = 0;
    m_wordWire = wire;
}

void FieldWriter::endWord()
{
    writeNumber(static_cast<double>(m_word), m_wordWire, {});
}

BinaryWriter::BinaryWriter(ByteOrder order)
    : m_order(order)
{}

// Zeros fill the width, and decimals give way to a number that needs their room.
void BinaryWriter::writeCharacters(double raw, const Field &field)
{
    if (std::isnan(raw)) {
        m_body.append(field.width, ' ');
        return;
    }
    const QByteArray sign = raw < 0 ? "-" : (field.hasSign ? "+" : "");
    const qsizetype room = field.width - sign.size();
    for (int decimals = field.decimals; decimals >= 0; --decimals) {
        const QByteArray digits = QByteArray::number(std::abs(raw), 'f', decimals);
        if (digits.size() <= room) {
            m_body += sign + digits.rightJustified(room, '0');
            return;
        }
    }
    fail(field, Tr::tr("does not fit in %1 characters").arg(field.width));
}

void BinaryWriter::writeNumber(double raw, Wire wire, const Field &field)
{
    if (wire == Wire::Integer || wire == Wire::Decimal) {
        writeCharacters(raw, field);
        return;
    }
    std::uint64_t bits = 0;
    if (wire == Wire::F32)
        bits = std::bit_cast<std::uint32_t>(static_cast<float>(raw));
    else if (wire == Wire::F64)
        bits = std::bit_cast<std::uint64_t>(raw);
    else if (std::isnan(raw))
        fail(field, Tr::tr("needs a value"));
    else
        bits = static_cast<std::uint64_t>(static_cast<std::int64_t>(raw));
    appendUnsigned(m_body, bits, wire == Wire::Letter ? 1 : sizeOf(wire), m_order);
}

void BinaryWriter::writeOwnBits(std::uint64_t bits, Slot slot)
{
    const auto size = static_cast<std::size_t>(m_body.size());
    if (slot.place == Slot::Place::Bytes) {
        appendUnsigned(m_body, bits, slot.bitCount / 8, m_order);
    } else if (slot.place == Slot::Place::Padding) {
        m_endOfBits = 8 * size;
    } else {
        const std::size_t first = nextPackedBit(m_endOfBits, size);
        writeBits(m_body, first, slot.bitCount, bits);
        m_endOfBits = first + slot.bitCount;
    }
}

void BinaryWriter::visitText(QByteArray &value, int size, const Field &field)
{
    if (std::ranges::any_of(value, [](char c) { return c < ' ' || c > '~'; }))
        fail(field, Tr::tr("may hold printable ASCII characters only"));
    else if (size != Rest && value.size() > size)
        fail(field, Tr::tr("has %1 characters; at most %2 fit").arg(value.size()).arg(size));
    else
        m_body += size == Rest ? value : value.leftJustified(size, field.padding);
}

void BinaryWriter::visitBytes(QByteArray &value, int size, const Field &field)
{
    if (size != Rest && value.isEmpty())
        m_body.append(size, field.padding);
    else if (size != Rest && value.size() != size)
        fail(field, Tr::tr("has %1 bytes; it takes %2").arg(value.size()).arg(size));
    else
        m_body += value;
}

void BinaryWriter::visitFiller(int size, std::uint8_t value, const char * /*name*/)
{
    m_body.append(std::max(size, 0), static_cast<char>(value));
}

} // namespace Binnacle
