#pragma once

#include <QByteArray>

#include <optional>
#include <string_view>

namespace Binnacle {

// Reads what a logic analyser decoded from a serial line, a byte to a line: sigrok's annotations
// and Saleae Logic's tables.
class AnalyserParser
{
public:
    struct Row
    {
        QByteArray channel{};
        std::optional<char> byte{}; // empty for a heading, a single bit or a remark
    };

    bool isInTable() const { return m_valueColumn >= 0; }
    // Empty for a line of another kind.
    std::optional<Row> parse(std::string_view line);

private:
    std::optional<Row> parseTableRow(std::string_view line);

    char m_separator = ',';
    qsizetype m_valueColumn = -1; // until a heading has come
    qsizetype m_nameColumn = -1;
};

} // namespace Binnacle
