#include "core/logs/reading/widetextstream.h"

#include <algorithm>

namespace Binnacle {

namespace {

// The one byte of a unit that is not zero, or zero; empty if there are more.
std::optional<std::uint8_t> narrowed(ByteView unit)
{
    std::uint8_t value = 0;
    for (const std::uint8_t byte : unit) {
        if (byte != 0 && value != 0)
            return std::nullopt;
        value |= byte;
    }
    return value;
}

bool isByteOrderMark(ByteView unit)
{
    const std::uint64_t value = readUnsigned(unit, ByteOrder::BigEndian);
    return value == 0xFEFF || value == 0xFFFE || value == 0xFFFE0000;
}

bool isWideAscii(ByteView unit)
{
    // Not the rarer control characters, which tables of small numbers are full of.
    const std::uint8_t byte = narrowed(unit).value_or(0);
    return (byte >= ' ' && byte <= '~') || byte == '\t' || byte == '\r' || byte == '\n';
}

// Nearly all of the first characters are ASCII.
Recognition recogniseUnmarked(ByteView start, bool isAll, std::size_t width)
{
    constexpr std::size_t Enough = 32;
    constexpr std::size_t MostOthers = 4;
    const std::size_t units = std::min(start.size() / width, Enough);
    std::size_t others = 0;
    for (std::size_t i = 0; i < units; ++i)
        others += isWideAscii(start.subspan(i * width, width)) ? 0 : 1;
    if (others > MostOthers)
        return Recognition::No;
    if (units < Enough && !isAll)
        return Recognition::NeedMore;
    return units - others >= Enough / 2 ? Recognition::Yes : Recognition::No;
}

// A binary log may begin with the bytes of a mark, so what follows has to bear it out: a run of
// ASCII, perhaps behind a title in another script, or a long one of widened binary.
Recognition recogniseMarked(ByteView start, bool isAll, std::size_t width)
{
    constexpr std::size_t Window = 1024;
    constexpr int EnoughAscii = 16;
    constexpr int EnoughBinary = 128;
    int ascii = 0;
    int binary = 0;
    const std::size_t units = std::min(start.size() / width, Window);
    for (std::size_t i = 1; i < units; ++i) {
        const ByteView unit = start.subspan(i * width, width);
        const std::optional<std::uint8_t> byte = narrowed(unit);
        ascii = isWideAscii(unit) ? ascii + 1 : 0;
        binary = byte ? binary + (*byte != 0 ? 1 : 0) : 0;
        if (ascii == EnoughAscii || binary == EnoughBinary)
            return Recognition::Yes;
    }
    return units < Window && !isAll ? Recognition::NeedMore : Recognition::No;
}

} // namespace

Recognition WideTextStream::recognise(ByteView start, bool isAll, std::size_t width)
{
    if (start.size() < width)
        return isAll ? Recognition::No : Recognition::NeedMore;
    return isByteOrderMark(start.first(width)) ? recogniseMarked(start, isAll, width)
                                               : recogniseUnmarked(start, isAll, width);
}

WideTextStream::WideTextStream(ByteStream &wide, std::size_t width)
    : m_wide(wide)
    , m_width(width)
{}

QByteArray WideTextStream::produce()
{
    QByteArray bytes;
    while (bytes.isEmpty() && m_wide.holds(m_width)) {
        const ByteView wide = m_wide.held();
        std::size_t used = 0;
        for (; used + m_width <= wide.size(); used += m_width) {
            const ByteView unit = wide.subspan(used, m_width);
            if (const std::optional<std::uint8_t> byte = narrowed(unit))
                bytes += static_cast<char>(*byte);
            else if (std::ranges::all_of(unit, isTextByte)) // a plain log, joined on
                bytes += toByteArray(unit);
            else if (!isByteOrderMark(unit))
                bytes += '?';
        }
        m_wide.drop(used);
    }
    if (bytes.isEmpty() && m_wide.hasEnded()) {
        bytes = m_wide.take(m_width);
        end();
    }
    return bytes;
}

} // namespace Binnacle
