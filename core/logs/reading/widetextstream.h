#pragma once

#include "core/logs/reading/bytestream.h"

namespace Binnacle {

// Narrows UTF-16 or UTF-32, as PowerShell and Notepad write it, to the bytes that it was made from.
// It needs no byte order, so it reads logs of both kinds joined, and one that lost a byte.
class WideTextStream final : public ByteStream
{
public:
    // `width` is 2 or 4 bytes.
    static Recognition recognise(ByteView start, bool isAll, std::size_t width);

    WideTextStream(ByteStream &wide, std::size_t width);

private:
    QByteArray produce() override;

    ByteStream &m_wide;
    std::size_t m_width;
};

} // namespace Binnacle
