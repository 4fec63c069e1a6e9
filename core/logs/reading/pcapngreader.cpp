#include "core/logs/reading/pcapngreader.h"

#include "core/base/tr.h"
#include "core/logs/recording/pcapng.h"
#include "core/wire/inlining.h"

#include <algorithm>

namespace Binnacle {

using namespace Pcapng;

namespace {

// The type and the length, and the length again at the end.
constexpr std::size_t BlockFrame = 12;
constexpr std::string_view SectionStart = "\n\r\r\n";

std::size_t paddedSize(std::size_t size)
{
    return (size + 3) & ~std::size_t{3};
}

// Empty unless a section begins here. It takes BlockFrame bytes.
BINNACLE_INLINE std::optional<ByteOrder> orderOfSection(ByteView bytes)
{
    for (const ByteOrder order : {ByteOrder::LittleEndian, ByteOrder::BigEndian}) {
        if (asText(bytes).starts_with(SectionStart)
            && readUnsigned(bytes.subspan(8, 4), order) == ByteOrderMagic)
            return order;
    }
    return std::nullopt;
}

// The first with this code; empty if there is none.
ByteView findOption(ByteView options, quint16 code, ByteOrder order)
{
    while (options.size() >= 4) {
        const std::size_t size = readUnsigned(options.subspan(2, 2), order);
        if (4 + paddedSize(size) > options.size())
            break;
        if (readUnsigned(options.first(2), order) == code)
            return options.subspan(4, size);
        options = options.subspan(4 + paddedSize(size));
    }
    return {};
}

// Some writers end a text with a zero.
std::string_view findText(ByteView options, quint16 code, ByteOrder order)
{
    const std::string_view text = asText(findOption(options, code, order));
    return text.substr(0, text.find('\0'));
}

// A negative power of ten, or with the top bit set, of two. Zero if 64 bits cannot count a second.
quint64 ticksOfResolution(std::uint8_t resolution)
{
    const quint64 base = resolution >= 0x80 ? 2 : 10;
    quint64 ticks = 1;
    for (int i = 0; i < (resolution & 0x7F); ++i)
        ticks = ticks > std::numeric_limits<quint64>::max() / base ? 0 : ticks * base;
    return ticks;
}

} // namespace

std::optional<qint64> PcapngReader::Interface::hostTime(quint64 ticks) const
{
    // The year 9999.
    constexpr qint64 LatestSecond = 253'402'300'799;
    if (ticks == 0 || ticksPerSecond == 0 || ticks / ticksPerSecond > LatestSecond
        || offsetSeconds < -LatestSecond || offsetSeconds > LatestSecond)
        return std::nullopt;
    const quint64 rest = ticks % ticksPerSecond;
    const quint64 milliseconds = ticksPerSecond <= std::numeric_limits<quint64>::max() / 1000
                                     ? rest * 1000 / ticksPerSecond
                                     : rest / (ticksPerSecond / 1000);
    return (static_cast<qint64>(ticks / ticksPerSecond) + offsetSeconds) * 1000
           + static_cast<qint64>(milliseconds);
}

Recognition PcapngReader::recognise(ByteView start, bool isAll)
{
    if (!SectionStart.starts_with(asText(start).substr(0, SectionStart.size())))
        return Recognition::No;
    if (start.size() >= BlockFrame)
        return orderOfSection(start) ? Recognition::Yes : Recognition::No;
    if (!isAll)
        return Recognition::NeedMore;
    return start.empty() ? Recognition::No : Recognition::Yes;
}

PcapngReader::PcapngReader(ByteStream &stream, LogAccount &account)
    : m_stream(stream)
    , m_account(account)
{}

PcapngReader::Section &PcapngReader::section()
{
    // Until a seek it is the last, and joined files can make thousands.
    if (m_sections.back().position <= m_stream.position())
        return m_sections.back();
    return *std::prev(
        std::ranges::upper_bound(m_sections, m_stream.position(), {}, &Section::position));
}

Q_NEVER_INLINE void PcapngReader::beginSection(ByteOrder order)
{
    // After a seek it is known already.
    if (m_sections.back().position < m_stream.position())
        m_sections.push_back({m_stream.position()});
    section().order = order;
}

BINNACLE_HOT std::optional<Traffic> PcapngReader::next(Ownership ownership)
{
    for (;;) {
        std::size_t length = 0;
        const Framed framed = frameBlock(length);
        if (framed == Framed::NeedMore) {
            if (m_stream.hasEnded())
                finish();
            break;
        }
        if (framed == Framed::Broken) {
            // A recording that was cut may have another joined on, at any byte.
            m_isSearching = m_isSearching || m_stream.held().front() != 0;
            m_stream.drop(1);
            continue;
        }
        if (std::exchange(m_isSearching, false))
            m_account.warn(Tr::tr("a part of the recording is damaged or cut, and was skipped"));

        const ByteView block = m_stream.held().first(length);
        const ByteView body = block.subspan(8, length - BlockFrame);
        if (const std::optional<ByteOrder> order = orderOfSection(block))
            beginSection(*order);
        const Section &in = section();
        const std::uint64_t type = readUnsigned(block.first(4), in.order);
        std::optional<Traffic> traffic;
        if (type == InterfaceBlock)
            readInterface(body);
        else if (type == PacketBlock)
            traffic = readPacket(body, in, ownership);
        else if (type == SimplePacketBlock)
            traffic = readSimplePacket(body);
        m_stream.drop(length);
        if (traffic)
            return traffic;
    }
    return std::nullopt;
}

PcapngReader::Framed PcapngReader::frameBlock(std::size_t &length)
{
    if (!m_stream.holds(BlockFrame))
        return Framed::NeedMore;
    const ByteOrder order = orderOfSection(m_stream.held()).value_or(section().order);
    const auto word = [&](std::size_t at) {
        return readUnsigned(m_stream.held().subspan(at, 4), order);
    };
    length = word(4);
    const bool isKnown = word(0) == SectionBlock || word(0) == PacketBlock;
    if (length < BlockFrame || length > LargestBlock || length % 4 != 0
        || (m_isSearching && !isKnown))
        return Framed::Broken;
    if (!m_stream.holds(length))
        return m_stream.hasEnded() ? Framed::Broken : Framed::NeedMore;
    return word(length - 4) == length ? Framed::Whole : Framed::Broken;
}

Q_NEVER_INLINE void PcapngReader::finish()
{
    if (m_foreignLinkType && !m_hasSerialInterface)
        m_account.fail(Tr::tr("it is a capture of a network or a bus (link type %1), not a "
                              "recording of a serial line; save the receiver's bytes from "
                              "Wireshark with Follow Stream, as raw data")
                           .arg(*m_foreignLinkType));
    const bool isPadding = std::ranges::count(m_stream.held(), 0) == std::ssize(m_stream.held());
    if (std::exchange(m_isSearching, false) || !isPadding)
        m_account.warn(
            Tr::tr("the recording is cut short, and was read up to its last whole block"));
}

Q_NEVER_INLINE void PcapngReader::readInterface(ByteView body)
{
    constexpr std::size_t Fields = 8;
    constexpr std::size_t MostInterfaces = 4096;
    auto &[start, order, interfaces] = section();
    // After a seek it is known already.
    if (body.size() < Fields || interfaces.size() == MostInterfaces
        || (!interfaces.empty() && interfaces.back().position >= m_stream.position()))
        return;
    const ByteView options = body.subspan(Fields);
    const std::string_view mark = findText(options, DescriptionOption, order);
    const int version =
        mark.starts_with(FormatMark) ? toByteArray(mark.substr(FormatMark.size())).toInt() : 0;
    if (version > CutFormatVersion) {
        m_account.fail(Tr::tr("it is a recording of format %1, and this Binnacle reads up to "
                              "format %2; use a newer one")
                           .arg(version)
                           .arg(CutFormatVersion));
    }

    const std::uint64_t linkType = readUnsigned(body.first(2), order);
    Interface added{m_stream.position()};
    added.isSerial = linkType >= FirstUserLinkType && linkType <= LastUserLinkType
                     && version <= CutFormatVersion;
    if (const ByteView given = findOption(options, ResolutionOption, order); given.size() == 1)
        added.ticksPerSecond = ticksOfResolution(given[0]);
    if (const ByteView given = findOption(options, TimeOffsetOption, order); given.size() == 8)
        added.offsetSeconds = static_cast<qint64>(readUnsigned(given, order));
    interfaces.push_back(added);
    m_hasSerialInterface = m_hasSerialInterface || added.isSerial;
    if (!added.isSerial)
        m_foreignLinkType = linkType;
}

std::optional<Traffic> PcapngReader::readPacket(ByteView body, const Section &in,
                                                Ownership ownership)
{
    using Kind = Traffic::Kind;
    constexpr std::size_t Fields = 20;
    if (body.size() < Fields)
        return std::nullopt;
    const auto word = [&](std::size_t index) {
        return readUnsigned(body.subspan(index * 4, 4), in.order);
    };
    const std::size_t size = word(3);
    if (word(0) >= in.interfaces.size() || !in.interfaces[word(0)].isSerial
        || Fields + paddedSize(size) > body.size())
        return std::nullopt;

    const std::optional<qint64> time = in.interfaces[word(0)].hostTime(word(1) << 32 | word(2));
    const ByteView options = body.subspan(Fields + paddedSize(size));
    const std::string_view comment = findText(options, CommentOption, in.order);
    if (size == 0) {
        for (const EventLabel &label : EventLabels) {
            if (comment.starts_with(label.text))
                return Traffic{label.kind, toByteArray(comment.substr(label.text.size())), time};
        }
        return std::nullopt;
    }
    const ByteView flags = findOption(options, FlagsOption, in.order);
    const bool isSent = flags.size() == 4 && (readUnsigned(flags, in.order) & 3) == Outbound;
    Kind kind = isSent ? Kind::Sent : Kind::Received;
    if (comment == EarlierComment)
        kind = isSent ? Kind::SentEarlier : Kind::ReceivedEarlier;
    const std::string_view bytes = asText(body.subspan(Fields, size));
    if (ownership == Ownership::Borrowed && kind == Kind::Received)
        return Traffic{kind, QByteArray::fromRawData(bytes.data(), std::ssize(bytes)), time};
    return Traffic{kind, toByteArray(bytes), time};
}

std::optional<Traffic> PcapngReader::readSimplePacket(ByteView body)
{
    const Section &in = section();
    if (body.size() < 4 || in.interfaces.empty() || !in.interfaces.front().isSerial)
        return std::nullopt;
    const std::size_t size = readUnsigned(body.first(4), in.order);
    return Traffic{Traffic::Kind::Received,
                   toByteArray(body.subspan(4, std::min(size, body.size() - 4)))};
}

} // namespace Binnacle
