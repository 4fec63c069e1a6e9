#pragma once

#include "core/logs/reading/bytestream.h"
#include "core/logs/reading/hexdumpparser.h"

namespace Binnacle {

// The bytes that a hex dump spells. Sentences and binary that turn up in it are passed on as they
// are, so a log is not lost for having some hex at its top.
class HexDumpStream final : public ByteStream
{
public:
    static Recognition recognise(ByteView start, bool isAll);

    HexDumpStream(ByteStream &text, LogAccount &account);

private:
    QByteArray produce() override;
    bool readLine(QByteArray &out);

    ByteStream &m_text;
    LogAccount &m_account;
    HexDumpParser m_parser;
    bool m_hasBegun = false;
    bool m_isBinary = false;
    qint64 m_skippedLines = 0;
};

} // namespace Binnacle
