#include "core/link/logdecoder.h"

namespace Binnacle {

namespace {

// A binary log may begin with the bytes of a byte-order mark, so the text itself has to show it.
bool readsAsText(const QByteArray &start, QStringConverter::Encoding encoding)
{
    const QString text = QStringDecoder(encoding)(start);
    const auto plain = std::ranges::count_if(
        text, [](QChar c) { return c.unicode() < 127 && (c.isPrint() || c.isSpace()); });
    return text.size() >= 8 && plain * 10 >= text.size() * 8;
}

} // namespace

QByteArray LogDecoder::decode(const QByteArray &chunk)
{
    if (!std::exchange(m_isDecided, true)) {
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                    QStringConverter::Utf32LE, QStringConverter::Utf32BE}) {
            if (!m_text && readsAsText(chunk.left(1024), encoding))
                m_text.emplace(encoding);
        }
    }
    return m_text ? QString(m_text->decode(chunk)).toLatin1() : chunk;
}

} // namespace Binnacle
