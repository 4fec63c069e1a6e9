#pragma once

#include "core/base/bytes.h"
#include "core/logs/reading/analyserparser.h"

namespace Binnacle {

// Reads the lines of a hex dump one by one, in any of the usual spellings.
class HexDumpParser
{
public:
    // How much one "*" may stand for. No packet is as long, so none is lost beyond it.
    static constexpr qint64 LongestRepeat = qint64{64} * 1024;

    enum class Line {
        Dump,
        Aside, // a comment, a blank line, what was sent, or the C around an array
        Other,
    };

    // Appends the line's bytes.
    Line parse(std::string_view line, QByteArray &out);
    // The bytes of the last line, if it is marked as sent.
    const QByteArray &sent() const { return m_sent; }
    // Of a logic analyser's channels, the first is read, and any that is marked as sent.
    bool hasSkippedChannel() const { return m_hasSkippedChannel; }

private:
    Line take(const AnalyserParser::Row &row, QByteArray &out);
    Line parseBytes(std::string_view line, QByteArray &out);
    bool parseWithOffset(std::string_view line, QByteArray &out);
    void moveToOffset(const QByteArray &offset, QByteArray &out);

    QByteArray m_offset; // of the line before, as it was written; empty if it had none
    QByteArray m_row; // its bytes
    int m_radix = 16;
    bool m_isRepeating = false;
    QByteArray m_sent;
    AnalyserParser m_analyser;
    std::optional<QByteArray> m_channel;
    bool m_hasSkippedChannel = false;
};

} // namespace Binnacle
