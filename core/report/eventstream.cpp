#include "core/report/eventstream.h"

#include "core/logs/export/rangeoverlap.h"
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
                    if (isGapCovered(tick))
                        m_coveredGaps << m_log.added();
                    m_log.addTick(tick, decoder.state().health(), decoder.counts().damaged);
                    m_elapsed = tick.elapsed;
                    m_time = tick.time;
                    handOn(false);
                },
            .other =
                [this, &cursor](const Traffic &traffic) {
                    m_log.addTraffic(traffic, cursor.packets());
                    handOn(false);
                }};
}

// The event of a gap is the first of the tick that ends it, which need not be covered.
bool EventStream::isGapCovered(const Tick &tick) const
{
    if (!tick.followsGap || !m_time || !tick.time || m_coverage.contains(tick.elapsed, tick.time))
        return false;
    if (const std::optional<TimeSelection> &selection = m_coverage.selection)
        return m_elapsed + 1s < selection->to && tick.elapsed > selection->to;
    return m_coverage.range.canPlace(m_time)
           && overlapOf(m_coverage.range, *m_time, timeBetween(*m_time, *tick.time), 0s).length
                  > 1s;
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
        if (m_coveredGaps.remove(m_handedOn)) {
            m_lastText = events.at(next).text;
            m_sink(events.at(next));
        } else {
            emitIfCovered(events.at(next));
        }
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
