#include "core/replay/playhead.h"

namespace Binnacle {

Moment Playhead::momentAt(qint64 place)
{
    // Copying a cursor costs about as much as playing a few hundred bytes.
    constexpr qint64 BytesBetweenCopies = 8192;

    const qint64 firstKept = std::max<qint64>(0, place - LatestPackets);
    const LogCursor &start = m_index.startOf(m_index.blockOf(firstKept));
    if (!m_cursor || m_cursor->packets() > firstKept || m_cursor->pieces() < start.pieces())
        m_cursor.emplace(start);

    Moment moment;
    const auto takeState = [&moment](const LogCursor &cursor) {
        moment.state = cursor.decoder().state().snapshot();
        moment.line = cursor.line();
    };
    const LogCursor::Watcher watcher{[&](const Packet &packet, const LogCursor &cursor) {
        if (cursor.packets() > firstKept && cursor.packets() <= place)
            moment.latestPackets.push_back(cursor.keep(packet));
        if (cursor.packets() == place)
            takeState(cursor);
    }};
    LogCursor cursor = *m_cursor;
    while (cursor.packets() < place && m_index.step(cursor, watcher)) {
        if (cursor.packets() <= firstKept
            && cursor.effort() >= m_cursor->effort() + BytesBetweenCopies)
            m_cursor.emplace(cursor);
    }
    if (m_index.isComplete() && place == m_index.end().packets())
        takeState(m_index.end());
    return moment;
}

} // namespace Binnacle
