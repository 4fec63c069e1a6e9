#include "core/wire/fieldreader.h"

#include <charconv>

namespace Binnacle {

ByteView BinaryReader::take(int size)
{
    if (size == Rest)
        size = remaining();
    if (size < 0 || size > remaining() || m_input.isPastEnd()) {
        reject(TooShort);
        m_span.begin = m_span.end = m_input.position = m_input.body.size();
        return {};
    }
    m_span = {m_input.position, m_input.position + static_cast<std::size_t>(size)};
    m_input.position = m_span.end;
    return m_input.body.subspan(m_span.begin, static_cast<std::size_t>(size));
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
        value = slot.isOptional && m_input.areAllOnes(slot)
                    ? Absent
                    : static_cast<double>(m_input.bits(slot)) * field.scale;
        return;
    }
    if (slot.wire == Wire::Integer || slot.wire == Wire::Decimal) {
        value = readCharacters(field.width) * field.scale;
        return;
    }

    const Wire wire = slot.wire == Wire::Letter ? Wire::U8 : slot.wire;
    BinaryCursor bytes{take(sizeOf(wire)), m_input.order};
    value = bytes.body.empty() ? Absent : bytes.takeNumber(wire) * field.scale;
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
    m_input.word = readUnsigned(take(sizeOf(wire)), m_input.order);
}

} // namespace Binnacle
