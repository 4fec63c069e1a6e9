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

// What a terminal program or a spreadsheet puts before each line.
const QRegularExpression &stampPattern()
{
    static const QRegularExpression pattern = [] {
        const QString date = QStringLiteral(R"(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}"?[ T_,;\t]+"?)");
        const QString time = QStringLiteral(R"(\d\d?:\d\d:\d\d(?:[.,]\d+)?)"
                                            R"((?: ?[AP]M|Z|[-+]\d\d:?\d\d)?"?)");
        const QString end = QStringLiteral(R"((?=:?\s|[,;]))");
        const QStringList forms{
            QStringLiteral(R"(\[[^\]]*\d[:.]\d[^\]]*\]|\[ *\d{3,}\])"), date + time + u'$',
            // Where commas part the cells, none begins a fraction.
            QStringLiteral(R"([-/.\d]{6,10},\d\d?:\d\d:\d\d(?=,))"),
            QStringLiteral("(?:%1)?").arg(date) + time + end,
            date + QStringLiteral(R"(\d\d?:\d\d(?: ?[AP]M)?"?)") + end,
            QStringLiteral(R"(\d+\.\d+(?=[\s,;:]))"),
            // Minutes and seconds, or a short offset, unless colons part the bytes behind it too.
            QStringLiteral(R"((?:\d{1,3}:\d\d(?:[.,]\d+)?:?|[[:xdigit:]]{1,3}:))"
                           R"((?=\s+[^\s:])(?!\s+[[:xdigit:]]{2}:))")};
        return QRegularExpression(
            QStringLiteral(R"(^"?(?:%1)[\s,;:]*(?:->\s*)?)").arg(forms.join(u'|')));
    }();
    return pattern;
}

Text withoutStamp(Text line)
{
    constexpr std::size_t LongestStamp = 48;
    const Text start = line.substr(0, LongestStamp);
    // Most lines are told from a stamp without the pattern.
    const std::size_t colon = start.find(':');
    const bool mayBeTime =
        colon != Text::npos && (colon <= 3 || !start.substr(colon).starts_with(": "));
    if (mayBeTime || start.substr(0, start.find(' ', 6)).find('.') != Text::npos
        || start.starts_with('[')) {
        const QString text = QString::fromLatin1(start.data(), std::ssize(start));
        line.remove_prefix(static_cast<std::size_t>(stampPattern().match(text).capturedLength()));
    }
    return line;
}

using Marks = std::array<Text, 5>;
constexpr Marks ReceivedMarks{"<", "RX", "Rx", "rx", "[RX]"};
constexpr Marks SentMarks{">", "TX", "Tx", "tx", "[TX]"};

// Takes the mark of a direction off the front.
bool skipMark(Text &line, const Marks &marks)
{
    if (std::ranges::none_of(marks, [&line](Text mark) { return skipPrefix(line, mark); }))
        return false;
    skipAny(line, " \t:,<>-");
    return true;
}

bool isAside(Text line)
{
    constexpr std::array<Text, 6> Starts{"#", "//", "/*", ";", "}", "unsigned int "};
    return line.empty()
           || std::ranges::any_of(Starts, [line](Text start) { return line.starts_with(start); });
}

Text withoutComment(Text line)
{
    return line.substr(0, std::min({line.find('#'), line.find("//"), line.find("/*")}));
}

// A sentence that is too long to be the text column of so many bytes: those are its stamp.
bool holdsLongerSentence(Text line, qsizetype bytes)
{
    const std::size_t start = line.find('$');
    if (start == Text::npos)
        return false;
    const std::size_t end = withoutComment(line).find('*', start);
    return end != Text::npos && static_cast<qsizetype>(end - start) > bytes;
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

// Likewise, but between any signs, and with anything for the bytes that are not ASCII.
bool isLooseTextColumn(Text text, const QByteArray &bytes)
{
    constexpr qsizetype MostAround = 4;
    const qsizetype length = QString::fromUtf8(text.data(), std::ssize(text)).size();
    if (length > bytes.size() + MostAround || 2 * length < bytes.size()
        || text.find_first_not_of("0123456789ABCDEFabcdefxh,:- \t") == Text::npos)
        return false;
    return std::ranges::all_of(bytes, [&text](char byte) {
        if (byte <= ' ' || byte > '~')
            return true;
        text.remove_prefix(std::min(text.find(byte), text.size()));
        return skipPrefix(text, Text(&byte, 1));
    });
}

// `rest` is all that follows these bytes on their line.
bool isOnlyTextColumn(Text rest, const QByteArray &bytes)
{
    // Behind fewer, more hex could be the same by chance.
    constexpr qsizetype EnoughToTell = 4;
    const bool isSetOff =
        rest.starts_with('\t') || rest.starts_with("  ") || rest.starts_with(" |");
    if (skipAny(rest, Blanks) == 0 || rest.empty())
        return false;
    if (isSetOff && isLooseTextColumn(rest, bytes))
        return true;
    return isTextColumn(rest, bytes)
           && (isSetOff || bytes.size() >= EnoughToTell
               || rest.find_first_not_of("0123456789ABCDEFabcdef ") != Text::npos);
}

bool parseBare(Text line, QByteArray &out)
{
    constexpr Text Separators = " \t,;:-{}[]\"'";
    // The declaration of an array, as against a text column with the same signs.
    if (const std::size_t brace = line.find('{');
        brace != Text::npos && withoutComment(line).find('=') < brace
        && (line.front() < '0' || line.front() > '9') && line.find(' ') != 2)
        line.remove_prefix(brace);
    QByteArray bytes;
    while (bytes.isEmpty() || !isOnlyTextColumn(line, bytes)) {
        skipAny(line, Separators);
        if (withoutComment(line.substr(0, 2)).empty())
            break;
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
    m_sent.clear();
    skipPrefix(line, "\xEF\xBB\xBF");
    skipAny(line, Blanks);
    line = line.substr(0, line.find_last_not_of(" \t\x1A") + 1);
    if (const std::optional<AnalyserParser::Row> row = m_analyser.parse(line))
        return take(*row, out);
    // The other cells of a table would pass for hex.
    if (m_analyser.isInTable())
        return isAside(line) ? Line::Aside : Line::Other;

    line = withoutStamp(line);
    if (skipMark(line, SentMarks)) {
        HexDumpParser().parseBytes(withoutStamp(line), m_sent);
        return Line::Aside;
    }
    return parseBytes(skipMark(line, ReceivedMarks) ? withoutStamp(line) : line, out);
}

HexDumpParser::Line HexDumpParser::take(const AnalyserParser::Row &row, QByteArray &out)
{
    if (!row.byte)
        return Line::Aside;
    if (Text name = asText(view(row.channel)); skipMark(name, SentMarks)) {
        m_sent += *row.byte;
        return Line::Aside;
    }
    m_channel = m_channel.value_or(row.channel);
    if (m_channel != row.channel) {
        m_hasSkippedChannel = true;
        return Line::Aside;
    }
    out += *row.byte;
    return Line::Dump;
}

HexDumpParser::Line HexDumpParser::parseBytes(Text line, QByteArray &out)
{
    if (isAside(line))
        return Line::Aside;
    if (line == "*") {
        m_isRepeating = true;
        return Line::Aside;
    }
    const qsizetype before = out.size();
    if (!parseWithOffset(line, out)) {
        if (!parseBare(line, out))
            return line.ends_with('{') ? Line::Aside : Line::Other;
        m_offset.clear();
    }
    if (!holdsLongerSentence(line, out.size() - before))
        return Line::Dump;
    out.truncate(before);
    return Line::Other;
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
