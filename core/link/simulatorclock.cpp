#include "core/link/simulatorclock.h"

namespace Binnacle {

using namespace std::chrono_literals;

SimulatorClock::SimulatorClock(std::unique_ptr<SimulatedReceiver> receiver)
    : m_receiver(std::move(receiver))
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        m_receiver->advanceTo(Instant(m_elapsed.elapsed()));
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
    m_receiver->advanceTo(Instant(m_elapsed.elapsed()));
    m_receiver->receive(bytes, hostLine);
    schedule();
}

void SimulatorClock::schedule()
{
    if (m_elapsed.isValid())
        m_timer.start(std::max(m_receiver->nextEvent() - Instant(m_elapsed.elapsed()), 0ms));
}

} // namespace Binnacle
