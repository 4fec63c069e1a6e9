#pragma once

#include "core/session/conversation.h"
#include "core/simulator/simulatedreceiver.h"

namespace Binnacle {

class Task;
class TaskHost;

// A conversation wired to a simulated receiver, on a clock that runs as fast as it can.
class SimulatedBench final : private Port
{
public:
    using ByteSink = std::function<void(const QByteArray &)>;

    // The host's port starts on the first line of the options' scope.
    SimulatedBench(std::unique_ptr<SimulatedReceiver> receiver,
                   const Conversation::Options &options);
    ~SimulatedBench() override;
    Q_DISABLE_COPY_MOVE(SimulatedBench)

    Conversation &conversation() { return m_conversation; }
    SimulatedReceiver &receiver() { return *m_receiver; }
    Instant now() const { return m_now; }
    // Gets all that the host receives.
    void setByteSink(ByteSink sink) { m_sink = std::move(sink); }
    // Use this in place of the conversation's, which would leave tasks without packets.
    void setPacketSink(Splitter::Sink sink);
    // The task goes on as the bench is run.
    void start(const std::shared_ptr<Task> &task);

    // Before the first run(): the receiver is on for this long before the host opens its port.
    void runUnplugged(Duration duration);
    void run(Duration duration);
    // Returns false if the time ran out first.
    bool runUntil(const std::function<bool()> &isDone, Duration limit);

    // Options that skip detection, for a receiver whose family and line are known.
    static Conversation::Options settledOn(const Family &family, const LineSettings &line);

private:
    void write(const QByteArray &bytes) override;
    void setLine(const LineSettings &line) override { m_line = line; }
    std::optional<LineSettings> line() const override { return m_line; }

    std::unique_ptr<SimulatedReceiver> m_receiver;
    std::optional<LineSettings> m_line;
    Conversation m_conversation;
    std::unique_ptr<TaskHost> m_tasks;
    ByteSink m_sink;
    Instant m_now{0};
    bool m_hasBegun = false;
};

} // namespace Binnacle
