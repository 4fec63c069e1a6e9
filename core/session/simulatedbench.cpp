#include "core/session/simulatedbench.h"

#include "core/session/taskhost.h"

namespace Binnacle {

using namespace std::chrono_literals;

SimulatedBench::SimulatedBench(std::unique_ptr<SimulatedReceiver> receiver,
                               const Conversation::Options &options)
    : m_receiver(std::move(receiver))
    , m_line(options.scope.isSerial ? std::optional(options.scope.firstLine()) : std::nullopt)
    , m_conversation(*this, options)
    , m_tasks(std::make_unique<TaskHost>(m_conversation, [this] { return m_now; }))
{}

SimulatedBench::~SimulatedBench() = default;

void SimulatedBench::setPacketSink(Splitter::Sink sink)
{
    m_tasks->setPacketSink(std::move(sink));
}

void SimulatedBench::start(const std::shared_ptr<Task> &task)
{
    m_tasks->start(task);
}

Conversation::Options SimulatedBench::settledOn(const Family &family, const LineSettings &line)
{
    return {{&family, line.baud, line.framing()}};
}

void SimulatedBench::write(const QByteArray &bytes)
{
    m_receiver->receive(bytes, m_line);
}

void SimulatedBench::runUnplugged(Duration duration)
{
    m_now += duration;
    m_receiver->advanceTo(m_now);
    m_receiver->takeOutput(m_line);
}

void SimulatedBench::run(Duration duration)
{
    runUntil([] { return false; }, duration);
}

bool SimulatedBench::runUntil(const std::function<bool()> &isDone, Duration limit)
{
    const Instant end = m_now + limit;
    for (;;) {
        m_receiver->advanceTo(m_now);
        if (!std::exchange(m_hasBegun, true))
            m_conversation.begin(m_now);
        if (const QByteArray bytes = m_receiver->takeOutput(m_line); !bytes.isEmpty()) {
            if (m_sink)
                m_sink(bytes);
            m_conversation.receive(bytes, m_now);
        }
        m_conversation.advance(m_now);
        m_tasks->advance();
        if (isDone())
            return true;
        if (m_now == end)
            return false;
        m_now = std::clamp(
            std::min({m_receiver->nextEvent(), m_conversation.nextEvent(), m_tasks->nextEvent()}),
            m_now + 1ms, end);
    }
}

} // namespace Binnacle
