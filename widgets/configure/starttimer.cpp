#include "widgets/configure/starttimer.h"

namespace Binnacle {

namespace {

// Fixes that were on their way when the command went out may still come for this long.
constexpr qint64 LongestDelay = 8000;
// A gap between fixes that is longer than their usual second.
constexpr qint64 Gap = 1700;

} // namespace

StartTimer::StartTimer(Monitor &monitor, QObject *parent)
    : QObject(parent)
    , m_monitor(monitor)
{
    m_ticker.setInterval(std::chrono::seconds(1));
    connect(&m_ticker, &QTimer::timeout, this,
            [this] { Q_EMIT waiting(static_cast<int>((m_elapsed.elapsed() + 500) / 1000)); });
    connect(&monitor, &Monitor::fixChanged, this, &StartTimer::look);
}

void StartTimer::start()
{
    m_wasLost = !m_monitor.state().fix.hasPosition();
    m_lastFixAt = 0;
    m_elapsed.start();
    m_ticker.start();
}

void StartTimer::look()
{
    if (!m_ticker.isActive())
        return;
    const Fix &fix = m_monitor.state().fix;
    const qint64 now = m_elapsed.elapsed();
    // A timing receiver knows its position all along; its fix is back when it uses satellites.
    if (!fix.hasPosition() || fix.satellitesUsed == 0 || m_monitor.isFixStale()) {
        m_wasLost = true;
        return;
    }
    if (m_wasLost || now - std::exchange(m_lastFixAt, now) > Gap) {
        stop();
        Q_EMIT fixed(static_cast<double>(now) / 1000);
    } else if (now > LongestDelay) {
        stop();
        Q_EMIT neverLost();
    }
}

} // namespace Binnacle
