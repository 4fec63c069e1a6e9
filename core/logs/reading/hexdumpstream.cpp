#include "core/logs/reading/hexdumpstream.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace Binnacle {

namespace {

// A dump may be all one line, which is then read in parts.
constexpr std::size_t LongestDumpLine = 4096;

struct TextLine
{
    std::string_view text;
    std::size_t length = 0; // with its end
    bool meetsBinary = false; // where its end should be
};

// Empty until the line is whole.
std::optional<TextLine> firstLine(ByteView bytes, bool isAll)
{
    const std::string_view text = asText(bytes).substr(0, LongestDumpLine);
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool isBinary = bytes[i] < ' ' && !isTextByte(bytes[i]);
        if (isBinary || text[i] == '\n' || text[i] == '\r')
            return TextLine{text.substr(0, i), i + 1, isBinary};
    }
    if (text.size() < LongestDumpLine)
        return isAll && !text.empty() ? std::optional(TextLine{text, text.size()}) : std::nullopt;
    const std::size_t separator = text.find_last_of(" \t,;:-\\");
    const std::size_t length =
        separator == std::string_view::npos || separator == 0 ? text.size() : separator;
    return TextLine{text.substr(0, length), length};
}

enum class Checksum { Optional, Needed };

bool holdsSentence(std::string_view line, Checksum checksum = Checksum::Optional)
{
    static const QRegularExpression sentence(
        QStringLiteral(R"(\$[A-Z][A-Za-z0-9]{2,}(?=[,*])([^$*]*\*[[:xdigit:]]{2})?)"));
    const QRegularExpressionMatch match =
        sentence.match(QString::fromLatin1(line.data(), std::ssize(line)));
    return match.hasMatch() && (checksum == Checksum::Optional || match.capturedLength(1) > 0);
}

// A few zeros are not enough: they also follow a part number in a binary packet.
Recognition recognisePadding(ByteView rest, bool isAll)
{
    constexpr std::size_t EnoughZeros = 32;
    const std::string_view text = asText(rest).substr(0, EnoughZeros);
    if (text.find_first_not_of('\0') != std::string_view::npos)
        return Recognition::No;
    return text.size() == EnoughZeros || isAll ? Recognition::Yes : Recognition::NeedMore;
}

} // namespace

Recognition HexDumpStream::recognise(ByteView start, bool isAll)
{
    constexpr std::size_t LongestPreamble = std::size_t{32} * 1024;
    constexpr qsizetype EnoughBytes = 32;
    constexpr qsizetype EnoughForAll = 4; // the shortest packet
    HexDumpParser parser;
    QByteArray bytes;
    for (std::size_t used = 0; used < LongestPreamble;) {
        const std::optional<TextLine> line = firstLine(start.subspan(used), isAll);
        if (!line && !isAll)
            return Recognition::NeedMore;
        if (!line)
            return bytes.size() >= EnoughForAll ? Recognition::Yes : Recognition::No;
        used += line->length;
        const bool isOther = parser.parse(line->text, bytes) == HexDumpParser::Line::Other;
        bytes += parser.sent();
        if (bytes.size() >= EnoughBytes)
            return Recognition::Yes;
        if (line->meetsBinary) {
            return !isOther && bytes.size() >= EnoughForAll
                       ? recognisePadding(start.subspan(used - 1), isAll)
                       : Recognition::No;
        }
        // In a dump that was cut, the first line can be left with little but its text column.
        const bool isFirst = used == line->length;
        if (isOther && holdsSentence(line->text, isFirst ? Checksum::Needed : Checksum::Optional))
            return Recognition::No;
    }
    return Recognition::No;
}

HexDumpStream::HexDumpStream(ByteStream &text, LogAccount &account)
    : m_text(text)
    , m_account(account)
{}

void HexDumpStream::setKeepsSent(bool keeps)
{
    m_keepsSent = keeps;
    m_write.clear();
    m_writes.clear();
}

std::size_t HexDumpStream::bytesBeforeSent() const
{
    return m_writes.empty() ? held().size()
                            : static_cast<std::size_t>(
                                std::max<qint64>(m_writes.front().position - position(), 0));
}

std::optional<QByteArray> HexDumpStream::takeSent()
{
    if (m_writes.empty() || bytesBeforeSent() > 0)
        return std::nullopt;
    QByteArray bytes = std::move(m_writes.front().bytes);
    m_writes.pop_front();
    return bytes;
}

bool HexDumpStream::isFullOfSent() const
{
    constexpr std::size_t MostWrites = 256;
    return m_writes.size() >= MostWrites;
}

QByteArray HexDumpStream::produce()
{
    QByteArray bytes;
    for (;;) {
        while (bytes.size() < ChunkSize && !m_isBinary && !isFullOfSent() && readLine(bytes)) {}
        if (bytes.isEmpty() && m_isBinary) {
            endWrite(m_produced);
            bytes = m_text.take(ChunkSize);
        }
        m_produced += bytes.size();
        if (!bytes.isEmpty() || isFullOfSent())
            return bytes;
        if (m_text.hasEnded())
            break;
        if (!m_text.fetch() && !m_text.hasEnded())
            return {};
    }
    finish();
    return {};
}

void HexDumpStream::finish()
{
    endWrite(m_produced);
    if (m_skippedLines > 0)
        m_account.warn(Tr::tr("lines within the hex dump that are not hex were skipped: %1")
                           .arg(m_skippedLines));
    if (m_parser.hasSkippedChannel())
        m_account.warn(Tr::tr("only the first of the logic analyser's channels was read"));
    end();
}

// A command may take several lines. A logic analyser gives each byte a line, and what is received
// meanwhile comes between them.
void HexDumpStream::followSent(qint64 position, qsizetype received)
{
    constexpr qsizetype LargestWrite = qsizetype{16} * 1024;
    m_mayOverlap -= received;
    if (m_mayOverlap < 0 || m_write.size() >= LargestWrite)
        endWrite(position);
    if (const QByteArray &sent = m_parser.sent(); m_keepsSent && !sent.isEmpty()) {
        m_write += sent;
        m_mayOverlap = sent.size() == 1 ? 2 : 0;
        m_hasKeptSent = true;
    }
}

void HexDumpStream::endWrite(qint64 position)
{
    if (!m_write.isEmpty())
        m_writes.push_back({position, std::exchange(m_write, {})});
}

bool HexDumpStream::readLine(QByteArray &out)
{
    const std::optional<TextLine> line = firstLine(m_text.held(), m_text.hasEnded());
    if (!line)
        return false;
    const qsizetype before = out.size();
    const HexDumpParser::Line kind = m_parser.parse(line->text, out);
    const bool isOther = kind == HexDumpParser::Line::Other;
    // Zeros behind a dump are padding.
    m_isBinary = line->meetsBinary && (isOther || m_text.held()[line->length - 1] != 0);
    if (m_isBinary) {
        m_text.drop(kind == HexDumpParser::Line::Dump ? line->text.size() : 0);
        return false;
    }
    if (isOther && m_hasBegun && holdsSentence(line->text))
        out += toByteArray(line->text) + "\r\n";
    else if (isOther && m_hasBegun)
        ++m_skippedLines;
    followSent(m_produced + before, out.size() - before);
    m_hasBegun = m_hasBegun || kind == HexDumpParser::Line::Dump || m_hasKeptSent;
    m_text.drop(line->length);
    return true;
}

} // namespace Binnacle
