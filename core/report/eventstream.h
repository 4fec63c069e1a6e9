#pragma once

#include "core/analysis/eventlog.h"
#include "core/logs/cursor/logcursor.h"
#include "core/report/coverage.h"

#include <QSet>

namespace Binnacle {

class JsonWriter;

// Hands on every event of a source, however many there are.
class EventStream
{
public:
    using Sink = std::function<void(const Event &)>;

    enum class Delivery {
        Complete, // an event waits for its date, and a count of damaged packets for its end
        Prompt, // at once; a count that has grown since comes again at its end
    };

    EventStream(const Coverage &coverage, Delivery delivery, Sink sink);

    LogCursor::Watcher watcher(const LogCursor &cursor);
    // After the cursor's own.
    void finish() { handOn(true); }

private:
    bool isGapCovered(const Tick &tick) const;
    void handOn(bool isEnd);
    void emitIfCovered(const Event &event);

    Coverage m_coverage;
    Delivery m_delivery;
    Sink m_sink;
    EventLog m_log;
    Duration m_elapsed{0};
    std::optional<UtcTime> m_time; // of the last tick
    QSet<qint64> m_coveredGaps; // the numbers of their events
    qint64 m_handedOn = 0;
    QString m_lastText;
};

// "info", "warning" or "fault"
const char *eventLevelName(Severity severity);
void writeEvent(JsonWriter &json, const Event &event);

} // namespace Binnacle
