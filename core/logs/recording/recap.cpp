#include "core/logs/recording/recap.h"

#include "core/protocols/families.h"

namespace Binnacle {

namespace {

// Whether a wrong checksum counts is for the reader of the recording to say.
Splitter splitterIgnoringChecksums()
{
    Splitter splitter(catalogFor(nullptr), Direction::Report);
    splitter.setChecksums(Checksums::Ignored);
    return splitter;
}

} // namespace

Recap::Recap()
    : m_splitter(splitterIgnoringChecksums())
{}

void Recap::add(const Traffic &traffic)
{
    using Kind = Traffic::Kind;
    const Splitter::Sink keep = [this](const Packet &packet) {
        m_latest.add(packet, packet.frame);
    };
    if (traffic.kind == Kind::Received || traffic.kind == Kind::ReceivedEarlier) {
        m_splitter->feed(view(traffic.bytes), keep);
    } else if (traffic.kind == Kind::Closed) {
        m_splitter->flush(keep);
    } else if (traffic.kind == Kind::Sent || traffic.kind == Kind::SentEarlier) {
        for (const StoredPacket &packet :
             splitAll(catalogFor(nullptr), Direction::Command, traffic.bytes))
            m_latest.add(packet, view(packet.frame));
    } else if (traffic.kind == Kind::Line) {
        m_line = traffic.bytes;
    } else if (traffic.kind == Kind::Opened) {
        m_splitter = splitterIgnoringChecksums();
        m_latest = {};
        m_line.clear();
    }
}

std::vector<Traffic> Recap::traffic(std::optional<qint64> hostTime) const
{
    // Within one packet of the file, so that no frame is cut.
    constexpr qsizetype LargestRun = qsizetype{32} * 1024;
    std::vector<Traffic> result;
    if (!m_line.isEmpty())
        result.push_back({Traffic::Kind::Line, m_line, hostTime});
    for (const LatestPackets::Entry &packet : m_latest.inOrder()) {
        const auto kind = packet.direction == Direction::Report ? Traffic::Kind::ReceivedEarlier
                                                                : Traffic::Kind::SentEarlier;
        if (result.empty() || result.back().kind != kind || result.back().bytes.size() > LargestRun)
            result.push_back({kind, {}, hostTime});
        result.back().bytes += packet.frame;
    }
    return result;
}

bool isPauseBetween(std::optional<qint64> earlier, std::optional<qint64> later)
{
    constexpr qint64 ShortestPause = 200;
    return earlier && later && *later - *earlier >= ShortestPause;
}

} // namespace Binnacle
