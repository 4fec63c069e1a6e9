#include "widgets/configure/starttimer.h"

#include "core/analysis/history.h"
#include "core/session/replayremote.h"

namespace Binnacle {

StartTimer::StartTimer(Monitor &monitor, QObject *parent)
    : QObject(parent)
    , m_monitor(monitor)
{
    m_ticker.setInterval(std::chrono::seconds(1));
    connect(&m_ticker, &QTimer::timeout, this, &StartTimer::checkForFix);
    connect(&monitor.session(), &Session::opened, this, &StartTimer::stop);
}

// The worker takes its calls in order, so this answer is from before the restart.
void StartTimer::start()
{
    m_startsBefore.reset();
    ReplayRemote(m_monitor.session()).fetchHistory(this, [this](const auto &history) {
        m_startsBefore = history->events.firstFix().starts();
    });
    m_elapsed.start();
    m_ticker.start();
}

void StartTimer::checkForFix()
{
    ReplayRemote(m_monitor.session()).fetchHistory(this, [this](const auto &history) {
        take(history->events.firstFix());
    });
}

void StartTimer::take(const FirstFixTimer &timer)
{
    if (!m_ticker.isActive() || !m_startsBefore)
        return;
    if (timer.starts() == m_startsBefore || timer.state() == FirstFixTimer::State::Waiting) {
        Q_EMIT waiting(static_cast<int>((m_elapsed.elapsed() + 500) / 1000));
        return;
    }
    stop();
    if (timer.state() == FirstFixTimer::State::Fixed)
        Q_EMIT fixed(static_cast<double>(timer.timeToFix().count()));
    else
        Q_EMIT neverLost();
}

} // namespace Binnacle
