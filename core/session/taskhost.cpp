#include "core/session/taskhost.h"

#include "core/base/tr.h"

namespace Binnacle {

TaskHost::TaskHost(Conversation &conversation, Clock clock)
    : m_conversation(conversation)
    , m_clock(std::move(clock))
{
    conversation.setPacketSink([this](const Packet &packet) {
        if (m_sink)
            m_sink(packet);
        if (isBusy() && m_task->hasBegun())
            std::shared_ptr(m_task)->passPacket(packet);
    });
}

void TaskHost::start(const std::shared_ptr<Task> &task)
{
    if (isBusy())
        task->stop(Tr::tr("a script, a test or an action is running; stop it or wait for its end"));
    else
        m_task = task;
}

void TaskHost::advance()
{
    if (!isBusy())
        return;
    const std::shared_ptr<Task> task = m_task;
    if (task->hasBegun()) {
        task->passTime();
        return;
    }
    const LinkStatus status = m_conversation.status();
    if (status.isSearching)
        return;
    if (status.family != nullptr)
        task->beginIn(*this, *status.family);
    else if (status.phase != LinkStatus::Phase::Opening)
        task->stop(Tr::tr("no receiver was found: %1").arg(status.advice()));
}

Instant TaskHost::nextEvent() const
{
    return isBusy() ? m_task->nextEvent() : Never;
}

void TaskHost::stop(const QString &why)
{
    if (const std::shared_ptr<Task> task = m_task)
        task->stop(why);
}

} // namespace Binnacle
