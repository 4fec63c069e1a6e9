#include "core/logs/reading/hexdumpparser.h"

#include <QRegularExpression>

#include <algorithm>

namespace Binnacle {

namespace {

using Text = std::string_view;

constexpr Text Blanks = " \t";

// Takes the characters of `set` off the front, and counts them.
std::size_t skipAny(Text &text, Text set)
{
    const std::size_t count = std::min(text.find_first_not_of(set), text.size());
    text.remove_prefix(count);
    return count;
}

bool skipPrefix(Text &text, Text prefix)
{
    const bool isThere = text.starts_with(prefix);
    text.remove_prefix(isThere ? prefix.size() : 0);
    return isThere;
}

// Takes "FF81", "0xFF", "\xFF" or "FFh" off the front, and gives its digits.
Text takeDigits(Text &text)
{
    if (!skipPrefix(text, "0x") && !skipPrefix(text, "0X"))
        skipPrefix(text, "\\x");
    std::size_t count = 0;
    while (count < text.size() && hexDigit(text[count]) >= 0)
        ++count;
    const Text digits = text.substr(0, count);
    text.remove_prefix(count);
    if (count == 2 && !skipPrefix(text, "h"))
        skipPrefix(text, "H");
    return digits;
}

// One digit is a byte without its leading zero. The odd one of more is where the dump was cut.
void appendDigits(Text digits, QByteArray &out)
{
    if (digits.size() == 1)
        out += static_cast<char>(hexDigit(digits[0]));
    for (std::size_t i = 0; i + 1 < digits.size(); i += 2)
        out += static_cast<char>(hexDigit(digits[i]) << 4 | hexDigit(digits[i + 1]));
}

// What a terminal program puts before each line: the time, then perhaps the direction.
Text withoutStamp(Text line)
{
    static const QRegularExpression stamp(QStringLiteral(
        R"(^(?:\[[^\]]*\d[:.]\d[^\]]*\]|(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T_]+)?\d\d?:\d\d:\d\d)"
        R"((?:[.,]\d+)?(?:Z|[-+]\d\d:?\d\d)?(?=:?\s|[,;])|\d+\.\d+(?=[\s,;:]))[\s,;:]*(?:->\s*)?)"));
    constexpr std::size_t LongestStamp = 48;
    const Text start = line.substr(0, LongestStamp);
    // Most lines are told from a stamp without the pattern.
    const std::size_t colon = start.find(':');
    const bool mayBeTime =
        colon != Text::npos && colon + 1 < start.size() && start[colon + 1] != ' ';
    if (mayBeTime || start.substr(0, start.find(' ', 6)).find('.') != Text::npos
        || start.starts_with('[')) {
        const QString text = QString::fromLatin1(start.data(), std::ssize(start));
        line.remove_prefix(static_cast<std::size_t>(stamp.match(text).capturedLength()));
    }
    for (const Text received : {"<", "RX", "Rx", "rx", "[RX]"}) {
        if (skipPrefix(line, received))
            skipAny(line, " \t:<-");
    }
    return line;
}

bool isAside(Text line)
{
    constexpr std::array<Text, 10> Starts{"#", "//", "/*", ";", ">", "TX", "Tx", "tx", "[TX]", "}"};
    return line.empty() || line.starts_with("unsigned int ")
           || std::ranges::any_of(Starts, [line](Text start) { return line.starts_with(start); });
}

// Whether this is the column that shows the bytes as text, which can look like more hex.
bool isTextColumn(Text text, const QByteArray &bytes)
{
    for (const char byte : bytes) {
        skipAny(text, Blanks);
        const char shown = byte > ' ' && byte <= '~' ? byte : '.';
        if (byte != ' ' && !skipPrefix(text, Text(&shown, 1)))
            return false;
    }
    return text.empty();
}

bool parseBare(Text line, QByteArray &out)
{
    constexpr Text Separators = " \t,;:-{}[]\"'";
    line = line.substr(0, std::min(line.find('#'), line.find('/')));
    if (const std::size_t brace = line.find('{'); brace != Text::npos && line.find('=') < brace)
        line.remove_prefix(brace);
    QByteArray bytes;
    for (skipAny(line, Separators); !line.empty(); skipAny(line, Separators)) {
        const Text digits = takeDigits(line);
        const bool isWhole = digits.size() == 1 || (!digits.empty() && digits.size() % 2 == 0);
        if (!isWhole && !line.empty())
            return false;
        appendDigits(digits, bytes);
    }
    out += bytes;
    return !bytes.isEmpty();
}

// The groups of digits behind an offset, up to the text column.
QByteArray parseRow(Text line, bool hasSwappedWords)
{
    QByteArray row;
    for (;;) {
        const std::size_t gap = skipAny(line, Blanks);
        if (!row.isEmpty() && (gap > 2 || (gap == 2 && isTextColumn(line, row))))
            return row;
        if (skipPrefix(line, "-"))
            skipAny(line, Blanks);
        const Text digits = takeDigits(line);
        const bool isGroup = line.empty() || Text(" \t-").find(line.front()) != Text::npos;
        if (digits.empty() || digits.size() % 2 != 0 || !isGroup)
            return row;
        appendDigits(digits, row);
        if (hasSwappedWords && digits.size() == 4)
            std::reverse(row.end() - 2, row.end());
    }
}

} // namespace

HexDumpParser::Line HexDumpParser::parse(Text line, QByteArray &out)
{
    skipPrefix(line, "\xEF\xBB\xBF");
    skipAny(line, Blanks);
    line = withoutStamp(line.substr(0, line.find_last_not_of(" \t\x1A") + 1));
    if (isAside(line))
        return Line::Aside;
    if (line == "*") {
        m_isRepeating = true;
        return Line::Aside;
    }
    if (parseWithOffset(line, out))
        return Line::Dump;
    if (!parseBare(line, out))
        return line.ends_with('{') ? Line::Aside : Line::Other;
    m_offset.clear();
    return Line::Dump;
}

bool HexDumpParser::parseWithOffset(Text line, QByteArray &out)
{
    constexpr std::size_t ShortestOffset = 4;
    constexpr std::size_t LongestOffset = 16;
    const Text offset = takeDigits(line);
    if (offset.size() < ShortestOffset || offset.size() > LongestOffset)
        return false;
    const bool goesOn = std::ssize(offset) == m_offset.size();
    skipPrefix(line, "h");
    const bool hasColon = skipPrefix(line, ":");
    if (line.empty() ? !goesOn : Blanks.find(line.front()) == Text::npos)
        return false;

    // Plain hexdump and od -x, known by their seven digits, print little-endian words.
    const QByteArray row = parseRow(line, !hasColon && offset.size() == 7);
    if (!hasColon && !goesOn) {
        // The groups of a bare line are all as long as its first, but for the last.
        skipAny(line, Blanks);
        const std::size_t group = takeDigits(line).size();
        if (group >= offset.size() || static_cast<std::size_t>(row.size()) * 2 <= group)
            return false;
    }
    if (row.isEmpty() && !line.empty())
        return false;
    moveToOffset(toByteArray(offset), out);
    out += row;
    m_row = row;
    return true;
}

void HexDumpParser::moveToOffset(const QByteArray &offset, QByteArray &out)
{
    const auto step = [&](int radix) {
        return offset.toLongLong(nullptr, radix) - m_offset.toLongLong(nullptr, radix);
    };
    if (std::exchange(m_isRepeating, false) && !m_offset.isEmpty() && !m_row.isEmpty()) {
        out += m_row.repeated(std::clamp(step(m_radix), 0LL, LongestRepeat) / m_row.size() - 1);
    } else if (!m_row.isEmpty() && step(m_radix) != m_row.size()) {
        for (const int radix : {16, 10, 8})
            m_radix = step(radix) == m_row.size() ? radix : m_radix;
    }
    m_offset = offset;
}

} // namespace Binnacle
