#pragma once

#include "core/logs/reading/bytestream.h"
#include "core/logs/reading/hexdumpparser.h"

#include <deque>

namespace Binnacle {

// The bytes that a hex dump spells. Sentences and binary that turn up in it are passed on as they
// are, so a log is not lost for having some hex at its top.
class HexDumpStream final : public ByteStream
{
public:
    static Recognition recognise(ByteView start, bool isAll);

    HexDumpStream(ByteStream &text, LogAccount &account);

    // Lines that are marked as sent are left out, until this is set. They then wait for takeSent(),
    // and nothing more can be fetched while too many do.
    void setKeepsSent(bool keeps);
    bool isFullOfSent() const;
    bool hasKeptSent() const { return m_hasKeptSent; }
    // How many of the bytes held came before the next write.
    std::size_t bytesBeforeSent() const;
    // The write that is next, if no bytes come before it.
    std::optional<QByteArray> takeSent();

private:
    struct Write
    {
        qint64 position;
        QByteArray bytes;
    };

    QByteArray produce() override;
    bool readLine(QByteArray &out);
    void followSent(qint64 position, qsizetype received);
    void endWrite(qint64 position);
    void finish();

    ByteStream &m_text;
    LogAccount &m_account;
    HexDumpParser m_parser;
    bool m_hasBegun = false;
    bool m_isBinary = false;
    qint64 m_skippedLines = 0;
    qint64 m_produced = 0;
    bool m_keepsSent = false;
    bool m_hasKeptSent = false;
    QByteArray m_write; // which more lines may add to
    qsizetype m_mayOverlap = 0; // bytes that can be received before that is taken as ended
    std::deque<Write> m_writes;
};

} // namespace Binnacle
