#include "core/session/taskremote.h"

#include "core/session/sessionworker.h"
#include "core/session/task.h"

namespace Binnacle {

TaskRemote::TaskRemote(Session &session, QObject *parent)
    : QObject(parent)
    , m_session(&session)
{}

TaskRemote::~TaskRemote()
{
    stop();
}

void TaskRemote::start(const std::shared_ptr<Task> &task)
{
    m_task = task;
    m_session->inWorker([task](SessionWorker &worker) { worker.startTask(task); });
}

void TaskRemote::stop()
{
    if (!m_session || m_task.expired())
        return;
    m_session->inWorker([weak = std::exchange(m_task, {})](SessionWorker &) {
        if (const std::shared_ptr<Task> task = weak.lock())
            task->stop(tr("stopped"));
    });
}

} // namespace Binnacle
