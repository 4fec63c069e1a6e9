#include "core/wire/fieldreader.h"

namespace Binnacle {

void SentenceReader::noteSpanSince(std::size_t comma)
{
    m_span = {std::min(comma + 1, m_sentence->size()), m_sentence->position()};
}

void SentenceReader::visitNumber(double &value, Slot slot, const Field &field)
{
    const std::size_t comma = m_sentence->position();
    m_sentence->read(value, slot, field);
    if (slot.wire == Wire::Talker)
        m_span = {0, std::min<std::size_t>(2, m_sentence->size())};
    else if (slot.wire != Wire::Implied && slot.wire != Wire::Bits)
        noteSpanSince(comma);
}

void SentenceReader::visitText(QByteArray &value, int /*size*/, const Field &field)
{
    const std::size_t comma = m_sentence->position();
    const std::string_view text = m_sentence->take(field.mayBeOmitted);
    noteSpanSince(comma);
    value.clear();
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool isEscape = text[i] == '^' && i + 2 < text.size() && hexDigit(text[i + 1]) >= 0
                              && hexDigit(text[i + 2]) >= 0;
        if (isEscape) {
            value += static_cast<char>(hexDigit(text[i + 1]) << 4 | hexDigit(text[i + 2]));
            i += 2;
        } else {
            value += text[i];
        }
    }
}

void SentenceReader::visitBytes(QByteArray &value, int size, const Field &field)
{
    visitText(value, size, field);
}

void SentenceReader::visitFiller(int size, std::uint8_t /*value*/, const char * /*name*/)
{
    const std::size_t comma = m_sentence->position();
    m_sentence->skip(size);
    noteSpanSince(comma);
}

void SentenceReader::beginWord(Wire wire)
{
    const std::size_t comma = m_sentence->position();
    m_sentence->readWord(wire);
    noteSpanSince(comma);
}

} // namespace Binnacle
