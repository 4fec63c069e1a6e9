#include "core/wire/fieldreader.h"

#include <bit>
#include <charconv>

namespace Binnacle {

BinaryReader::BinaryReader(ByteView body, ByteOrder order)
    : m_body(body)
    , m_order(order)
{}

int BinaryReader::remaining() const
{
    return static_cast<int>(m_body.size() - m_span.end);
}

const char *BinaryReader::finish(bool /*hadChecksum*/)
{
    if (remaining() > 0)
        reject("longer than this message should be");
    return m_problem;
}

ByteView BinaryReader::take(int size)
{
    if (size == Rest)
        size = remaining();
    if (size < 0 || size > remaining()) {
        reject("shorter than this message should be");
        m_span = {m_body.size(), m_body.size()};
        return {};
    }
    m_span = {m_span.end, m_span.end + static_cast<std::size_t>(size)};
    return m_body.subspan(m_span.begin, static_cast<std::size_t>(size));
}

// Spaces may stand on either side of the sign and the digits; nothing but spaces is no value.
double BinaryReader::readCharacters(int width)
{
    std::string_view text = asText(take(width));
    const auto skipSpaces = [&text] {
        text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    };
    text = text.substr(0, text.find_last_not_of(' ') + 1);
    skipSpaces();
    if (text.empty())
        return Absent;
    const bool isNegative = text.front() == '-';
    if (isNegative || text.front() == '+')
        text.remove_prefix(1);
    skipSpaces();

    double value = Absent;
    const char *end = text.data() + text.size();
    if (text.empty() || text.find_first_not_of("0123456789.") != std::string_view::npos
        || std::from_chars(text.data(), end, value).ptr != end) {
        reject("a field is not a number");
    }
    return isNegative ? 0 - value : value;
}

void BinaryReader::visitNumber(double &value, Slot slot, const Field &field)
{
    if (slot.wire == Wire::Implied)
        return;
    if (slot.wire == Wire::Bits) {
        readBits(value, slot, field);
        // Where bits may have no value, all ones say so.
        if (slot.isOptional && std::lround(value / field.scale) == (1L << slot.bitCount) - 1)
            value = Absent;
        return;
    }
    if (slot.wire == Wire::Integer || slot.wire == Wire::Decimal) {
        value = readCharacters(field.width) * field.scale;
        return;
    }

    const int size = slot.wire == Wire::Letter ? 1 : sizeOf(slot.wire);
    const ByteView bytes = take(size);
    const std::uint64_t raw = readUnsigned(bytes, m_order);
    if (bytes.empty()) {
        value = Absent;
    } else if (slot.wire == Wire::F32) {
        value = static_cast<double>(std::bit_cast<float>(static_cast<std::uint32_t>(raw)));
    } else if (slot.wire == Wire::F64) {
        value = std::bit_cast<double>(raw);
    } else if (isSigned(slot.wire)) {
        const int unused = 64 - 8 * size;
        value = static_cast<double>(static_cast<std::int64_t>(raw << unused) >> unused);
    } else {
        value = static_cast<double>(raw);
    }
    value *= field.scale;
}

void BinaryReader::visitText(QByteArray &value, int size, const Field & /*field*/)
{
    std::string_view characters = asText(take(size));
    characters = characters.substr(0, characters.find('\0'));
    value = toByteArray(characters.substr(0, characters.find_last_not_of(' ') + 1));
}

void BinaryReader::visitBytes(QByteArray &value, int size, const Field & /*field*/)
{
    value = toByteArray(take(size));
}

void BinaryReader::visitFiller(int size, std::uint8_t /*value*/, const char * /*name*/)
{
    take(size);
}

void BinaryReader::beginWord(Wire wire)
{
    m_word = readUnsigned(take(sizeOf(wire)), m_order);
}

} // namespace Binnacle
