#pragma once

#include "core/alerts/alertengine.h"
#include "core/report/storedlog.h"

namespace Binnacle {

// Feeds an engine from a log, by the log's own time: the host's in a recording, and else the
// receiver's.
class LogAlerts
{
public:
    explicit LogAlerts(AlertEngine &engine)
        : m_engine(engine)
    {}

    SourceReader reader();

private:
    LogCursor::Watcher watcher(const LogCursor &cursor);
    void addPacket(const Packet &packet, const LogCursor &cursor);
    void addTraffic(const Traffic &traffic);
    void goToHostTime(qint64 hostTime);
    void goToTick(const Tick &tick);

    AlertEngine &m_engine;
    AlertTime m_now;
    std::optional<qint64> m_hostTime;
    std::optional<Tick> m_lastTick;
};

} // namespace Binnacle
