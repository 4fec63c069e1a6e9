#pragma once

#include "widgets/packets/packetrows.h"

namespace Binnacle {

class PacketInspector;

// Hands the inspector a packet together with the last one of its id, which a log's thread has to
// look for. One search runs at a time, and of the packets that come meanwhile only the last counts.
class InspectorFeed final : public QObject
{
    Q_OBJECT

public:
    enum class Timing {
        AtOnce, // the marks follow
        WithMarks, // so that they do not blink while a log plays
    };

    InspectorFeed(PacketInspector &inspector, QObject *parent);

    // The packet's number among `rows` is below `end`.
    void inspect(const StoredPacket &packet, PacketRows &rows, qint64 end, Timing timing);
    void clear();
    // For a new source, since the last one's search is never answered.
    void restart();

Q_SIGNALS:
    void shown();

private:
    struct Wish
    {
        StoredPacket packet;
        PacketRows *rows;
        qint64 end;
    };

    void search();

    PacketInspector &m_inspector;
    std::optional<Wish> m_next;
    bool m_isSearching = false;
    quint64 m_generation = 0; // grows whenever the inspector has moved on
};

} // namespace Binnacle
