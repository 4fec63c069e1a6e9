#pragma once

#include "core/session/session.h"

namespace Binnacle {

class Task;

// Runs tasks on a session's thread. Calls return at once. Destroying it stops its task.
class TaskRemote final : public QObject
{
    Q_OBJECT

public:
    explicit TaskRemote(Session &session, QObject *parent = nullptr);
    ~TaskRemote() override;
    Q_DISABLE_COPY_MOVE(TaskRemote)

    // A callback to give to a task: it calls `callback` in this thread, while this object lasts.
    // A task's last report arrives even if another source has been opened since.
    template <class T>
    Session::Callback<T> inOwnThread(Session::Callback<T> callback);

    // From now on only the session's thread may touch the task.
    void start(const std::shared_ptr<Task> &task);
    // The task that was started last.
    void stop();

private:
    QPointer<Session> m_session;
    std::weak_ptr<Task> m_task;
};

template <class T>
Session::Callback<T> TaskRemote::inOwnThread(Session::Callback<T> callback)
{
    // The session outlives its thread, which this object need not.
    return [session = m_session.data(), guard = QPointer(this),
            callback = std::move(callback)](const T &value) {
        QMetaObject::invokeMethod(
            session,
            [guard, callback, value] {
                if (guard)
                    callback(value);
            },
            Qt::QueuedConnection);
    };
}

} // namespace Binnacle
