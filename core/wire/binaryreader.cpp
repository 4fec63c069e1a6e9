#include "core/wire/fieldreader.h"

namespace Binnacle {

void BinaryReader::noteSpanSince(std::size_t begin)
{
    const std::size_t size = m_input.body.size();
    m_span = m_input.isPastEnd() ? Span{size, size} : Span{begin, m_input.position};
}

ByteView BinaryReader::take(int size)
{
    const std::size_t begin = m_input.position;
    const ByteView bytes = m_input.take(size);
    noteSpanSince(begin);
    return bytes;
}

template <class T>
void BinaryReader::readWithSpan(T &value, Slot slot, const Field &field)
{
    const bool isPacked = slot.hasOwnBits() && slot.place != Slot::Place::Bytes;
    const std::size_t begin = isPacked ? m_input.nextBit() / 8 : m_input.position;
    m_input.read(value, slot, field);
    if (slot.wire == Wire::Implied || slot.isInWord())
        return;
    noteSpanSince(begin);
    if (m_input.isPastEnd())
        value = Detail::Member<T>::make(Absent);
}

void BinaryReader::visitNumber(double &value, Slot slot, const Field &field)
{
    readWithSpan(value, slot, field);
}

void BinaryReader::visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field)
{
    readWithSpan(value, slot, field);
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
    const std::size_t begin = m_input.position;
    m_input.readWord(wire);
    noteSpanSince(begin);
}

} // namespace Binnacle
