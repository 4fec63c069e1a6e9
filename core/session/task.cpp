#include "core/session/task.h"

#include "core/session/taskhost.h"

namespace Binnacle {

void Task::stop(const QString &why)
{
    if (std::exchange(m_isFinished, true))
        return;
    if (const std::shared_ptr<Task> child = m_child)
        child->stop(why);
    abandon(why);
}

Conversation &Task::conversation() const
{
    return m_host->conversation();
}

Instant Task::now() const
{
    return m_host->now();
}

void Task::runChild(const std::shared_ptr<Task> &child)
{
    if (m_isFinished)
        return;
    // A callback of the child's may replace it while it still runs.
    m_child = child;
    std::shared_ptr(child)->beginIn(*m_host, *m_family);
}

void Task::beginIn(TaskHost &host, const Family &family)
{
    m_host = &host;
    m_family = &family;
    begin();
}

void Task::passPacket(const Packet &packet)
{
    if (const std::shared_ptr<Task> child = m_child; child && !m_isFinished)
        child->passPacket(packet);
    if (!m_isFinished)
        notice(packet);
}

void Task::passTime()
{
    if (const std::shared_ptr<Task> child = m_child; child && !m_isFinished)
        child->passTime();
    if (m_isFinished)
        return;
    if (m_wakeAt <= now())
        m_wakeAt = Never;
    advance();
}

Instant Task::nextEvent() const
{
    if (m_isFinished)
        return Never;
    return std::min(m_wakeAt, m_child ? m_child->nextEvent() : Never);
}

} // namespace Binnacle
