#include "core/decoding/trafficsplitter.h"

#include <QList>

namespace Binnacle {

void TrafficSplitter::play(const Traffic &traffic, const Sink &sink)
{
    using Kind = Traffic::Kind;
    if (traffic.hostTime && m_lastReceivedAt
        && *traffic.hostTime - *m_lastReceivedAt >= LongestPause.count())
        flush(sink);
    if (traffic.kind == Kind::Received) {
        m_lastReceivedAt = traffic.hostTime;
        feed(view(traffic.bytes), sink);
    } else if (traffic.kind == Kind::Opened || traffic.kind == Kind::Closed) {
        flush(sink);
    } else if (traffic.kind == Kind::Line) {
        // As detection does: nonsense from the old speed can hide what follows.
        if (const int baud = traffic.bytes.split(' ').first().toInt();
            std::exchange(m_baud, baud) != baud)
            flush(sink);
    }
}

} // namespace Binnacle
