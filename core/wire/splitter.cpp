#include "core/wire/splitter.h"

namespace Binnacle {

using Verdict = FrameMatch::Verdict;

namespace {

// Verified or NeedMore if any framing but `own` says so of these bytes; otherwise NoFrame.
Q_NEVER_INLINE Verdict bestOfOthers(const std::vector<const Framing *> &framings,
                                    const Framing *own, ByteView bytes, const ScanContext &context)
{
    Verdict best = Verdict::NoFrame;
    for (const Framing *other : framings) {
        const Verdict verdict = other != own ? other->match(bytes, context).verdict : best;
        if (verdict == Verdict::Verified)
            return verdict;
        if (verdict == Verdict::NeedMore)
            best = verdict;
    }
    return best;
}

} // namespace

Splitter::Splitter(const Catalog &catalog, Direction direction)
    : m_catalog(&catalog)
    , m_direction(direction)
    , m_framingInUse(catalog.chosenFraming())
{}

Splitter::Splitter(const Splitter &other)
    : m_catalog(other.m_catalog)
    , m_direction(other.m_direction)
    , m_framingInUse(other.m_framingInUse)
    , m_buffer(other.m_buffer)
    , m_checksums(other.m_checksums)
    , m_noise(other.m_noise)
    , m_offset(other.m_offset)
{
    for (const auto &[type, joiner] : other.m_joiners)
        m_joiners[type] = joiner->clone();
}

void Splitter::feed(ByteView bytes, const Sink &sink)
{
    m_buffer.insert(m_buffer.end(), bytes.begin(), bytes.end());
    split(false, sink);
}

void Splitter::flush(const Sink &sink)
{
    split(true, sink);
}

void Splitter::flushAfterStop(const Sink &sink)
{
    flush([&sink](const Packet &packet) {
        sink(packet.isDamaged() ? Packet{{packet.offset, packet.direction}, packet.frame} : packet);
    });
}

void Splitter::split(bool atEnd, const Sink &sink)
{
    std::size_t start = 0;
    std::size_t position = m_noise;
    const auto emitNoise = [&] {
        if (position == start)
            return;
        Packet noise;
        noise.offset = m_offset + static_cast<qint64>(start);
        noise.direction = m_direction;
        noise.frame = ByteView(m_buffer).subspan(start, position - start);
        start = position;
        sink(noise);
    };

    Packet packet;
    packet.direction = m_direction;
    while (position < m_buffer.size()) {
        const Scan result = m_catalog->framingsStartingWith(m_buffer[position]).empty()
                                ? Scan::Nothing
                                : scan(position, atEnd, packet);
        if (result == Scan::NeedMore)
            break;
        if (result == Scan::Found) {
            emitNoise();
            start = position += packet.frame.size();
            if (packet.status == PacketStatus::Ok && packet.framing != m_framingInUse
                && m_catalog->chosenFraming() == nullptr
                && packet.framing->syntax() != Syntax::Sentence) {
                m_framingInUse = packet.framing;
            }
            if (packet.message != nullptr && packet.type->info->createJoiner != nullptr)
                sink(joined(packet));
            else
                sink(packet);
        } else if (++position - start == LongestNoiseRun) {
            emitNoise();
        }
    }
    if (atEnd)
        emitNoise();

    m_noise = position - start;
    m_offset += static_cast<qint64>(start);
    m_buffer.erase(m_buffer.begin(), m_buffer.begin() + static_cast<std::ptrdiff_t>(start));
}

BINNACLE_INLINE FrameMatch Splitter::matchAt(const Framing *framing, std::size_t position,
                                             bool atEnd)
{
    return framing->match(ByteView(m_buffer).subspan(position),
                          {m_direction, atEnd, framing == m_framingInUse, m_scratch, m_checksums});
}

BINNACLE_INLINE Splitter::Scan Splitter::scan(std::size_t position, bool atEnd, Packet &packet)
{
    const std::vector<const Framing *> &framings =
        m_catalog->framingsStartingWith(m_buffer[position]);
    for (const Framing *framing : framings) {
        const FrameMatch match = matchAt(framing, position, atEnd);
        if (match.verdict == Verdict::NeedMore && !atEnd)
            return Scan::NeedMore;
        if (match.verdict == Verdict::NoFrame || match.verdict == Verdict::NeedMore)
            continue;

        packet.offset = m_offset + static_cast<qint64>(position);
        packet.framing = framing;
        packet.frame = ByteView(m_buffer).subspan(position, match.length);
        classify(match, packet);
        if (packet.status == PacketStatus::Ok || packet.isVerified)
            return Scan::Found;

        // Framings may begin alike, and a right checksum outweighs being in use.
        const Verdict rival = bestOfOthers(framings, framing, ByteView(m_buffer).subspan(position),
                                           {m_direction, atEnd, false, m_scratch});
        if (rival == Verdict::NeedMore && !atEnd)
            return Scan::NeedMore;
        if (rival == Verdict::Verified)
            continue;

        // At the very start there is no protocol in use yet to tell a known id from noise.
        const bool opensStream = packet.offset == 0 && packet.type != nullptr;
        const bool isWrong = match.verdict == Verdict::BadChecksum;
        Scan belief = Scan::Nothing;
        if (!match.isDoubtful || framing == m_framingInUse || opensStream)
            belief = Scan::Found;
        else if (isWrong)
            belief = standsOutFromNoise(framing, match, position, atEnd);
        if (belief == Scan::NeedMore)
            return belief;
        if (belief == Scan::Found)
            return isWrong && m_checksums == Checksums::Ignored
                       ? takeDespiteChecksum(match, position, atEnd, packet)
                       : cutAtNextGoodFrame(position, atEnd, packet);
    }
    return Scan::Nothing;
}

// For a frame with a wrong checksum. Its id is known, and where the framing alone could be chance,
// the same holds of a frame right behind it, or the stream ends there.
Splitter::Scan Splitter::standsOutFromNoise(const Framing *framing, const FrameMatch &match,
                                            std::size_t position, bool atEnd)
{
    const auto isKnown = [&](const FrameMatch &frame) {
        return (frame.verdict == Verdict::BadChecksum || frame.verdict == Verdict::Verified)
               && m_catalog->find(framing, m_direction, frame.id) != nullptr;
    };
    if (!isKnown(match))
        return Scan::Nothing;
    if (!match.isDoubtful)
        return Scan::Found;
    const auto wholeFrameAt = [&](std::size_t start) {
        return framing->match(ByteView(m_buffer).subspan(start),
                              {m_direction, atEnd, false, m_scratch, Checksums::Ignored});
    };
    const FrameMatch whole = wholeFrameAt(position);
    if (!isKnown(whole))
        return whole.verdict == Verdict::NeedMore && !atEnd ? Scan::NeedMore : Scan::Nothing;
    const std::size_t end = position + whole.length;
    if (end == m_buffer.size())
        return atEnd ? Scan::Found : Scan::NeedMore;
    if (!framing->canStartWith(m_buffer[end]))
        return Scan::Nothing;
    const FrameMatch next = wholeFrameAt(end);
    if (next.verdict == Verdict::NeedMore && !atEnd)
        return Scan::NeedMore;
    return isKnown(next) ? Scan::Found : Scan::Nothing;
}

Splitter::Scan Splitter::takeDespiteChecksum(FrameMatch match, std::size_t position, bool atEnd,
                                             Packet &packet)
{
    const Scan result = cutAtNextGoodFrame(position, atEnd, packet);
    if (result == Scan::NeedMore || packet.status != PacketStatus::BadChecksum)
        return result;
    // A body that was unescaped has been overwritten by the matches since.
    match = matchAt(packet.framing, position, atEnd);
    match.verdict = Verdict::Verified;
    classify(match, packet);
    packet.isVerified = packet.status == PacketStatus::Ok;
    return Scan::Found;
}

// A frame that lost bytes reaches into the one behind it, which must not be lost as well.
Splitter::Scan Splitter::cutAtNextGoodFrame(std::size_t position, bool atEnd, Packet &packet)
{
    for (std::size_t length = 1; length < packet.frame.size(); ++length) {
        for (const Framing *framing : m_catalog->framingsStartingWith(packet.frame[length])) {
            const FrameMatch inner = matchAt(framing, position + length, atEnd);
            Scan found = inner.verdict == Verdict::Verified ? Scan::Found : Scan::Nothing;
            if (inner.verdict == Verdict::BadChecksum && m_checksums == Checksums::Ignored)
                found = standsOutFromNoise(framing, inner, position + length, atEnd);
            if (found == Scan::NeedMore || (inner.verdict == Verdict::NeedMore && !atEnd))
                return Scan::NeedMore;
            if (found == Scan::Found) {
                packet.frame = packet.frame.first(length);
                packet.status = PacketStatus::Malformed;
                packet.problem = "cut short by the next packet";
                return Scan::Found;
            }
        }
    }
    return Scan::Found;
}

BINNACLE_INLINE void Splitter::classify(const FrameMatch &match, Packet &packet)
{
    packet.problem = nullptr;
    packet.message = nullptr;
    packet.isVerified = match.verdict == Verdict::Verified;
    packet.type = m_catalog->find(packet.framing, m_direction, match.id);
    if (match.verdict == Verdict::BadChecksum) {
        packet.status = PacketStatus::BadChecksum;
        packet.problem = "wrong checksum";
    } else if (match.verdict == Verdict::Truncated) {
        packet.status = PacketStatus::Malformed;
        packet.problem = "cut short";
    } else if (packet.type == nullptr) {
        packet.status = PacketStatus::Unknown;
    } else if (m_isSkippingSky && packet.isVerified && packet.type->info->isOnlyOfSky) {
        packet.status = PacketStatus::Ok;
    } else {
        AnyMessage &message = m_messages.spare(*m_catalog, *packet.type);
        packet.status = PacketStatus::Ok;
        packet.message = &message;
        if (const char *problem = message.read(match.body, packet.isVerified)) {
            packet.status = PacketStatus::Malformed;
            packet.problem = problem;
            packet.message = nullptr;
        }
    }
    packet.id = match.id;
}

Packet Splitter::joined(Packet packet)
{
    std::unique_ptr<Joiner> &joiner = m_joiners[packet.type];
    if (!joiner)
        joiner = packet.type->info->createJoiner();
    packet.record = joiner->add(*packet.message);
    return packet;
}

void splitAll(const Catalog &catalog, Direction direction, ByteView bytes,
              const Splitter::Sink &sink)
{
    Splitter splitter(catalog, direction);
    splitter.feed(bytes, sink);
    splitter.flush(sink);
}

std::vector<StoredPacket> splitAll(const Catalog &catalog, Direction direction,
                                   const QByteArray &bytes)
{
    std::vector<StoredPacket> packets;
    splitAll(catalog, direction, view(bytes),
             [&packets](const Packet &packet) { packets.emplace_back(packet); });
    return packets;
}

} // namespace Binnacle
