#include "core/link/simulatorclock.h"

namespace Binnacle {

using namespace std::chrono_literals;

SimulatorClock::SimulatorClock(std::unique_ptr<SimulatedReceiver> receiver)
    : m_receiver(std::move(receiver))
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        m_receiver->advanceTo(now());
        Q_EMIT advanced();
        schedule();
    });
}

void SimulatorClock::start()
{
    m_elapsed.start();
    schedule();
}

void SimulatorClock::stop()
{
    m_elapsed.invalidate();
    m_timer.stop();
}

void SimulatorClock::deliver(const QByteArray &bytes, const std::optional<LineSettings> &hostLine)
{
    m_receiver->advanceTo(now());
    m_receiver->receive(bytes, hostLine);
    schedule();
}

void SimulatorClock::schedule()
{
    if (!m_elapsed.isValid())
        return;
    const Duration wait = std::max(m_receiver->nextEvent() - now(), 0ms);
    m_timer.start((wait + Duration(m_rate - 1)) / m_rate);
}

} // namespace Binnacle
