#pragma once

#include "core/session/task.h"

namespace Binnacle {

// Runs one task at a time over a conversation. The owner of both calls advance() after the
// conversation's, and again at nextEvent().
class TaskHost
{
public:
    using Clock = std::function<Instant()>;

    // Takes the conversation's packet sink.
    TaskHost(Conversation &conversation, Clock clock);
    ~TaskHost() = default;
    Q_DISABLE_COPY_MOVE(TaskHost)

    Conversation &conversation() const { return m_conversation; }
    Instant now() const { return m_clock(); }
    // Gets each packet before the task does.
    void setPacketSink(Splitter::Sink sink) { m_sink = std::move(sink); }

    // It begins once detection has ended. While another runs, it is stopped at once.
    void start(const std::shared_ptr<Task> &task);
    void advance();
    Instant nextEvent() const;
    void stop(const QString &why);

private:
    bool isBusy() const { return m_task && !m_task->isFinished(); }

    Conversation &m_conversation;
    Clock m_clock;
    Splitter::Sink m_sink;
    std::shared_ptr<Task> m_task;
};

} // namespace Binnacle
