#include "core/session/longtimer.h"

namespace Binnacle {

LongTimer::LongTimer(std::optional<Duration> delay, std::function<void()> action)
{
    if (!delay)
        return;
    m_deadline = QDeadlineTimer(*delay, Qt::PreciseTimer);
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this, action = std::move(action)] {
        if (m_deadline.hasExpired())
            action();
        else
            wait();
    });
    wait();
}

void LongTimer::wait()
{
    m_timer.start(std::min<Duration>(Duration(m_deadline.remainingTime()), std::chrono::hours(1)));
}

} // namespace Binnacle
