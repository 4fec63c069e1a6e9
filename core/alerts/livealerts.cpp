#include "core/alerts/livealerts.h"

#include "core/session/connection.h"

#include <QDateTime>

namespace Binnacle {

LiveAlerts::LiveAlerts(const AlertRules &rules, AlertSink sink)
    : m_engine(rules, std::move(sink))
{
    m_clock.start();
    m_engine.advance(now());
    m_timer.callOnTimeout([this] { m_engine.advance(now()); });
    m_timer.start(std::chrono::seconds(1));
}

AlertTime LiveAlerts::now() const
{
    return {Instant(m_clock.elapsed()), UtcTime::fromDateTime(QDateTime::currentDateTimeUtc())};
}

AlertEngine &LiveAlerts::engine()
{
    m_engine.advance(now());
    return m_engine;
}

void LiveAlerts::follow(Connection &connection)
{
    QObject::connect(&connection, &Connection::changed, &m_timer, [this, &connection] {
        engine().follow(connection.conversation().state().snapshot(), connection.status());
    });
}

void LiveAlerts::addPacket(const Packet &packet)
{
    if (m_engine.wants(packet))
        engine().addPacket(StoredPacket(packet));
}

} // namespace Binnacle
