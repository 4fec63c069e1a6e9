#pragma once

#include "core/session/conversation.h"

namespace Binnacle {

class TaskHost;

// Work with a receiver that takes many steps, such as a script. It does no I/O and reads no clock,
// so it runs alike in a Connection, a Session and a SimulatedBench. It is made with
// std::make_shared, runs once, and reports through callbacks of its own.
class Task : public std::enable_shared_from_this<Task>
{
public:
    Task() = default;
    virtual ~Task() = default;
    Q_DISABLE_COPY_MOVE(Task)

    // Ends it early, with its child. A command or a change of settings under way is still seen
    // through.
    void stop(const QString &why);
    bool isFinished() const { return m_isFinished; }

protected:
    // Detection has found a receiver.
    virtual void begin() = 0;
    // Each packet of both directions, after the state has taken it in.
    virtual void notice(const Packet & /*packet*/) {}
    // After anything has happened, and at the time given to wakeAt().
    virtual void advance() {}
    // In place of finish(): it was stopped, the link was lost, or there is no receiver. It may not
    // have begun, so this must not use the three functions below unless hasBegun().
    virtual void abandon(const QString &why) = 0;

    Conversation &conversation() const;
    // The one that it began with.
    const Family &family() const { return *m_family; }
    Instant now() const;

    bool hasBegun() const { return m_host != nullptr; }
    // Replaces the last such call.
    void wakeAt(Instant time) { m_wakeAt = time; }
    void finish() { m_isFinished = true; }
    // Begins another task at once as a part of this one, in place of the last. The child gets each
    // packet and each advance() first.
    void runChild(const std::shared_ptr<Task> &child);

    // `callback`, for as long as this task exists and has not ended.
    template <class Callback>
    auto whileRunning(Callback callback)
    {
        return [weak = weak_from_this(), callback = std::move(callback)](const auto &...values) {
            if (const std::shared_ptr<Task> task = weak.lock(); task && !task->isFinished())
                callback(values...);
        };
    }

private:
    friend class TaskHost;

    void beginIn(TaskHost &host, const Family &family);
    void passPacket(const Packet &packet);
    void passTime();
    Instant nextEvent() const;

    TaskHost *m_host = nullptr;
    const Family *m_family = nullptr;
    std::shared_ptr<Task> m_child;
    Instant m_wakeAt = Never;
    bool m_isFinished = false;
};

} // namespace Binnacle
