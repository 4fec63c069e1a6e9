#pragma once

#include "core/corrections/correctionsource.h"
#include "core/model/fix.h"

#include <QStringList>

// An NTRIP client's requests and replies, with no I/O.
namespace Binnacle::Ntrip {

enum class Revision { One, Two };

// Asks for the source's mountpoint, or with none for the source table. `gga` may be empty.
QByteArray request(const CorrectionSource &source, Revision revision, const QByteArray &gga);
// Empty if the fix has no position in WGS 84.
QByteArray ggaFor(const Fix &fix);

// Reads a caster's answer in either revision, in any chunking, within fixed bounds of memory.
class ReplyReader
{
public:
    static constexpr qsizetype LongestLine = 8192;
    static constexpr qsizetype LongestHeader = 16384;
    static constexpr qsizetype LongestChunk = 1 << 20;
    static constexpr qsizetype LongestTable = 4 << 20;

    enum class State {
        Header,
        Stream,
        Table,
        // The rest are final.
        StreamEnded,
        TableEnded,
        Refused, // see statusCode()
        Oversized,
        Malformed,
    };

    // Returns the corrections among these bytes.
    QByteArray feed(const QByteArray &bytes);
    State state() const { return m_state; }
    int statusCode() const { return m_statusCode; }
    const QStringList &mountpoints() const { return m_mountpoints; }

private:
    std::optional<QByteArray> takeLine(QByteArray &buffer);
    void readStatus(const QByteArray &line);
    void readHeader(const QByteArray &line);
    QByteArray takeChunks();
    void readTable(const QByteArray &bytes);

    State m_state = State::Header;
    QByteArray m_unread;
    QByteArray m_tableText;
    QStringList m_mountpoints;
    int m_statusCode = 0;
    qsizetype m_headerSize = 0;
    qsizetype m_tableSize = 0;
    qsizetype m_chunkBytesLeft = 0;
    bool m_isChunked = false;
    bool m_isTable = false;
    bool m_mayBeTable = false;
};

} // namespace Binnacle::Ntrip
