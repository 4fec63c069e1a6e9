#pragma once

#include "core/alerts/alertengine.h"

#include <QElapsedTimer>
#include <QTimer>

namespace Binnacle {

class Connection;

// An engine that runs by this computer's clock. Delays are measured on the monotonic one, so
// setting the time raises nothing.
class LiveAlerts
{
public:
    LiveAlerts(const AlertRules &rules, AlertSink sink);

    AlertTime now() const;
    // Advanced to now.
    AlertEngine &engine();
    // For a connection in this thread, whose packets have to be handed to addPacket().
    void follow(Connection &connection);
    void addPacket(const Packet &packet);
    // The end of a connection is no silence.
    void stop() { m_timer.stop(); }

private:
    AlertEngine m_engine;
    QElapsedTimer m_clock;
    QTimer m_timer;
};

} // namespace Binnacle
