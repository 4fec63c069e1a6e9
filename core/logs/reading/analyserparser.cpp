#include "core/logs/reading/analyserparser.h"

#include "core/base/bytes.h"

#include <QByteArrayList>
#include <QRegularExpression>

namespace Binnacle {

namespace {

// "uart-1: A0", perhaps with sample numbers before it and the row's name before the value.
std::optional<AnalyserParser::Row> parseAnnotation(std::string_view line)
{
    static const QRegularExpression form(
        QStringLiteral(R"re(^(?:\d+-\d+ )?(uart(?:-\d+)?): *(?:([rt]x)[^:]*: *)?)re"
                       R"re((?:"?([[:xdigit:]]{2})"?$)?)re"),
        QRegularExpression::CaseInsensitiveOption);
    if (line.find("uart") == std::string_view::npos && line.find("UART") == std::string_view::npos)
        return std::nullopt;
    const QRegularExpressionMatch match =
        form.match(QString::fromLatin1(line.data(), std::ssize(line)));
    if (!match.hasMatch())
        return std::nullopt;
    const QByteArray byte = QByteArray::fromHex(match.captured(3).toLatin1());
    return AnalyserParser::Row{(match.captured(2) + u' ' + match.captured(1)).trimmed().toLatin1(),
                               byte.isEmpty() ? std::nullopt : std::optional(byte.front())};
}

// Without their quotes.
QByteArrayList cellsOf(std::string_view line, char separator)
{
    QByteArrayList cells{QByteArray()};
    bool isQuoted = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (isQuoted && line.substr(i).starts_with("\"\""))
            cells.last() += line[i++];
        else if (line[i] == '"' && (isQuoted || cells.last().isEmpty()))
            isQuoted = !isQuoted;
        else if (line[i] == separator && !isQuoted)
            cells.emplace_back();
        else
            cells.last() += line[i];
    }
    return cells;
}

// In hex or as a character, whichever the table was set to show.
std::optional<char> byteOfCell(const QByteArray &cell)
{
    constexpr std::array<std::pair<std::string_view, char>, 6> Spelt{
        {{"\\r", '\r'}, {"\\n", '\n'}, {"\\t", '\t'}, {"\\0", '\0'}, {"COMMA", ','}, {"' '", ' '}}};
    if (cell.size() == 1)
        return cell.front();
    for (const auto &[spelling, byte] : Spelt) {
        if (asText(view(cell)) == spelling)
            return byte;
    }
    bool isNumber = false;
    uint value = 0;
    if (const qsizetype hex = std::max(cell.indexOf("0x"), cell.indexOf("\\x")); hex >= 0)
        value = cell.mid(hex + 2).replace(')', "").toUInt(&isNumber, 16);
    else if (cell.startsWith('\''))
        value = cell.mid(1, cell.size() - 2).toUInt(&isNumber);
    return isNumber && value <= 0xFF ? std::optional(static_cast<char>(value)) : std::nullopt;
}

} // namespace

std::optional<AnalyserParser::Row> AnalyserParser::parse(std::string_view line)
{
    const std::optional<Row> row = parseAnnotation(line);
    return row ? row : parseTableRow(line);
}

std::optional<AnalyserParser::Row> AnalyserParser::parseTableRow(std::string_view line)
{
    const std::size_t separator = line.find_first_of(",;\t");
    if (separator == std::string_view::npos)
        return std::nullopt;
    if (line.find("start_time") != std::string_view::npos
        || line.find("Time [s]") != std::string_view::npos) {
        m_separator = line[separator];
        const QByteArrayList headings = cellsOf(line, m_separator);
        m_valueColumn = std::max(headings.indexOf("data"), headings.indexOf("Value"));
        m_nameColumn = headings.indexOf("name");
        return Row();
    }
    // Rows that were cut from a table of Logic 2.
    if (m_valueColumn < 0 && line.substr(separator).starts_with(",\"data\",")) {
        m_nameColumn = 0;
        m_valueColumn = 4;
    }
    if (m_valueColumn < 0)
        return std::nullopt;
    const QByteArrayList cells = cellsOf(line, m_separator);
    const std::optional<char> byte = byteOfCell(cells.value(m_valueColumn));
    return byte ? std::optional(Row{cells.value(m_nameColumn), byte}) : std::nullopt;
}

} // namespace Binnacle
