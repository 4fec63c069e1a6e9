#include "core/sharing/updatepacer.h"

namespace Binnacle {

UpdatePacer::UpdatePacer(Session &session, QObject *parent)
    : QObject(parent)
{
    m_request.setSingleShot(true);
    m_interval.setSingleShot(true);
    m_interval.setTimerType(Qt::PreciseTimer);
    connect(&m_request, &QTimer::timeout, this, &UpdatePacer::timedOut);
    connect(&m_interval, &QTimer::timeout, this, [this] {
        if (m_isPending)
            deliver();
    });
    connect(&session, &Session::updated, this, &UpdatePacer::followLink);
}

void UpdatePacer::start()
{
    m_isRunning = true;
}

void UpdatePacer::stop()
{
    m_isRunning = m_isPending = m_isReceiving = false;
    m_interval.stop();
}

void UpdatePacer::request(int timeout)
{
    if (timeout != 0 && timeout < LeastInterval)
        Q_EMIT timedOut();
    else if (!m_request.isActive())
        m_request.start(timeout == 0 ? UsualTimeout : timeout);
}

int UpdatePacer::setInterval(int interval)
{
    m_interval.setInterval(interval <= 0 ? 0 : std::max(interval, LeastInterval));
    return m_interval.interval();
}

void UpdatePacer::offer()
{
    m_isPending = m_isReceiving = m_isRunning;
    if (m_request.isActive() || (m_isRunning && !m_interval.isActive()))
        deliver();
}

void UpdatePacer::noteLoss()
{
    m_isPending = false;
    if (std::exchange(m_isReceiving, false))
        Q_EMIT timedOut();
}

void UpdatePacer::deliver()
{
    m_isPending = false;
    m_request.stop();
    if (m_isRunning && m_interval.interval() > 0)
        m_interval.start();
    Q_EMIT due();
}

void UpdatePacer::followLink(const SessionUpdate &update)
{
    using Phase = LinkStatus::Phase;
    if (std::exchange(m_phase, update.status.phase) == update.status.phase)
        return;
    if (m_phase == Phase::Failed)
        Q_EMIT failed();
    else if (m_phase == Phase::Lost || m_phase == Phase::Finished)
        Q_EMIT closed();
    else if (m_phase == Phase::NoData || m_phase == Phase::Unreadable)
        noteLoss();
}

} // namespace Binnacle
