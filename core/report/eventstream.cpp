#include "core/report/eventstream.h"

#include "core/logs/jsonwriter.h"

namespace Binnacle {

using namespace std::chrono_literals;

EventStream::EventStream(const Coverage &coverage, Delivery delivery, Sink sink)
    : m_coverage(coverage)
    , m_delivery(delivery)
    , m_sink(std::move(sink))
{}

LogCursor::Watcher EventStream::watcher(const LogCursor &cursor)
{
    return {.packet =
                [this](const Packet &packet, const LogCursor &at) {
                    m_log.addPacket(packet, at);
                    if (packet.direction == Direction::Command)
                        handOn(false);
                },
            .tick =
                [this, &cursor](const Tick &tick) {
                    const Decoder &decoder = cursor.decoder();
                    m_log.addTick(tick, decoder.state().health(), decoder.counts().damaged);
                    m_elapsed = tick.elapsed;
                    handOn(false);
                },
            .other =
                [this, &cursor](const Traffic &traffic) {
                    m_log.addTraffic(traffic, cursor.packets());
                    handOn(false);
                }};
}

void EventStream::handOn(bool isEnd)
{
    const QList<Event> &events = m_log.events();
    qsizetype next = events.size() - (m_log.added() - m_handedOn);
    if (next > 0) {
        const Event &last = events.at(next - 1);
        const bool isOver = isEnd || next < events.size() || m_elapsed >= last.elapsed + 10min;
        if (isOver && last.text != m_lastText)
            emitIfCovered(last);
    }
    for (; next < events.size(); ++next, ++m_handedOn) {
        const qsizetype waiting = events.size() - next;
        // The log forgets its oldest events, so they cannot wait for a date without end.
        const bool mayChange =
            waiting == 1 || (!events.at(next).time && waiting < EventLog::MostEvents / 2);
        if (mayChange && !isEnd && m_delivery == Delivery::Complete)
            return;
        emitIfCovered(events.at(next));
    }
}

void EventStream::emitIfCovered(const Event &event)
{
    m_lastText = event.text;
    if (m_coverage.contains(event.elapsed, event.time))
        m_sink(event);
}

const char *eventLevelName(Severity severity)
{
    if (severity == Severity::Normal)
        return "info";
    return severity == Severity::Warning ? "warning" : "fault";
}

void writeEvent(JsonWriter &json, const Event &event)
{
    json.object([&] {
        json.key("time").time(event.time.value_or(UtcTime()));
        json.key("time_of_day").stringOrNull(event.time ? event.time->timeText() : QString());
        json.key("elapsed").number(std::chrono::duration<double>(event.elapsed).count(), 3);
        json.key("severity").word(eventLevelName(event.severity));
        json.key("text").string(event.text);
    });
}

} // namespace Binnacle
