#pragma once

#include "core/report/availabilitymeter.h"
#include "core/report/eventstream.h"
#include "core/report/report.h"
#include "core/report/storedlog.h"

namespace Binnacle {

// Gathers a report's figures in one pass over a source.
class ReportBuilder
{
public:
    ReportBuilder(const Source &source, const ReportOptions &options);
    ~ReportBuilder() = default;
    Q_DISABLE_COPY_MOVE(ReportBuilder)

    SourceReader reader();
    // For a connection that is still open: the host's time, in milliseconds since 1970. A silence
    // until then is a gap.
    void setEnd(qint64 hostTime) { m_endedAt = hostTime; }
    // Once the reader has finished. It fails if nothing lies in the covered time.
    Result<Report> take(const QStringList &warnings);

private:
    void addTick(const Tick &tick, const LogCursor &cursor);
    void addEpoch(const Tick &tick, const Fix &fix, std::span<const Sighting> satellites);
    void addSpeed(std::optional<double> speed);
    void addLevels(const Tick &tick, std::span<const Sighting> satellites);
    void addTiming(const TimingStatus &timing);
    void addAlarms(const Health &health);
    void noteReceiver(const LogCursor &cursor);
    void finish(const LogCursor &cursor);
    void sumUpPositions();
    Error whyEmpty() const;

    Report m_report;
    EventStream m_events;
    AvailabilityMeter m_meter;
    std::optional<Tick> m_tick; // the last; it follows a gap if the one before was not covered
    bool m_isCovered = false; // likewise
    bool m_hasBegun = false;
    Duration m_timeBeforeLastEpoch{0}; // that was covered
    TimeRange m_wholeLog;
    std::optional<qint64> m_endedAt;
    PacketCounts m_counts;
    int m_restarts = 0;
    quint64 m_timingNumber = 0;
    std::optional<Fix> m_lastHeld;
    qint64 m_fastFixes = 0;
    Duration m_timeFast{0}; // without a break
};

} // namespace Binnacle
