#include "core/report/reportbuilder.h"

#include "core/base/tr.h"
#include "core/model/place.h"
#include "core/report/findings.h"
#include "core/report/reporttext.h"

#include <QDateTime>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// A receiver that stands still shows some speed too, but seldom this much for long.
constexpr double MovingSpeed = 1;
constexpr Duration MovingTime = 30s;
// For a receiver that gives no speed: the RMS about the mean.
constexpr double MovingSpread = 100;

} // namespace

ReportBuilder::ReportBuilder(const Source &source, const ReportOptions &options)
    : m_events(options.coverage, EventStream::Delivery::Complete,
               [this](const Event &event) {
                   if (++m_report.eventCount <= Report::MostEvents)
                       m_report.events << event;
               })
    , m_meter(options.coverage)
{
    m_report.options = options;
    m_report.sourceName = sourceTitle(source);
    m_report.receiver.family = source.family;

    m_report.history.positions = PositionSpread(Report::MostFixes);
}

SourceReader ReportBuilder::reader()
{
    const auto watcherOf = [this](const LogCursor &cursor) {
        LogCursor::Watcher watcher = m_events.watcher(cursor);
        watcher.tick = [this, &cursor, toEvents = watcher.tick](const Tick &tick) {
            toEvents(tick);
            addTick(tick, cursor);
        };
        watcher.epoch = [this](const Tick &, const Fix &fix, std::span<const Sighting> satellites) {
            if (m_isCovered)
                addEpoch(*m_tick, fix, satellites);
        };
        watcher.other = [this, toEvents = watcher.other](const Traffic &traffic) {
            toEvents(traffic);
            if (traffic.hostTime > m_endedAt)
                m_endedAt = traffic.hostTime;
        };
        return watcher;
    };
    return {watcherOf, [this](const LogCursor &cursor) { finish(cursor); }};
}

void ReportBuilder::addTick(const Tick &tick, const LogCursor &cursor)
{
    const auto [step, isCovered] = m_meter.add(tick);
    const bool wasCovered = std::exchange(m_isCovered, isCovered);
    m_tick = tick;
    m_tick->followsGap = tick.followsGap || !wasCovered;
    if (step.time)
        m_wholeLog = {m_wholeLog.from.value_or(*step.time), step.time};

    const Health &health = cursor.decoder().state().health();
    const std::optional<TimingStatus> timing = health.timingStatus();
    const bool isTimingNew =
        timing && std::exchange(m_timingNumber, timing->number) != timing->number;
    const PacketCounts counts = std::exchange(m_counts, cursor.decoder().counts());
    const int restarts = std::exchange(m_restarts, health.restarts);
    if (!m_isCovered) {
        m_report.history.passOver(health);
        if (wasCovered)
            noteReceiver(cursor);
        return;
    }

    if (!std::exchange(m_hasBegun, true))
        m_report.elapsed.from = tick.elapsed;
    else
        m_report.restarts += std::max(health.restarts - restarts, 0);
    m_report.elapsed.to = tick.elapsed;
    // Before its first fix a receiver's clock may show anything.
    if (!m_report.firstTime || (m_report.fixes == 0 && tick.hasFix() && step.time)) {
        m_report.firstTime =
            step.time ? std::optional(timeAfter(*step.time, -m_meter.availability().total()))
                      : std::nullopt;
    }
    m_report.lastTime = step.time;
    m_timeBeforeLastEpoch = m_meter.availability().total();
    m_report.interval = m_meter.interval();
    m_report.goodPackets += m_counts.good - counts.good;
    m_report.damagedPackets += m_counts.damaged - counts.damaged;
    m_report.history.addTickAndHealth(*m_tick, health);
    if (isTimingNew)
        addTiming(*timing);
    if (timing && timing->isInHoldover())
        m_report.timing.holdover += step.length;
    if (step.length > 0ms || !wasCovered)
        addAlarms(health);
}

void ReportBuilder::addEpoch(const Tick &tick, const Fix &fix, std::span<const Sighting> satellites)
{
    ++m_report.epochs;
    m_report.tellsOfFixes = m_report.tellsOfFixes || fix.kind != FixKind::Unknown;
    m_report.history.addEpoch(tick, fix, satellites);
    addLevels(tick, satellites);
    if (!fix.isValid())
        return;
    ++m_report.fixes;
    m_report.satellitesUsed.add(fix.satellitesUsed);
    m_report.hdop.add(fix.dop.horizontal);
    addSpeed(fix.speed);
    if (fix.time)
        m_report.receiver.erasAdded = fix.time->erasAdded;
    if (fix.kind == FixKind::FixedPosition && fix.position)
        m_lastHeld = fix;
}

void ReportBuilder::addSpeed(std::optional<double> speed)
{
    m_report.speed.add(speed);
    if (!speed)
        return;
    const bool isFast = *speed > MovingSpeed;
    m_fastFixes += isFast ? 1 : 0;
    m_timeFast = isFast ? m_timeFast + std::min<Duration>(m_meter.interval(), 10s) : 0ms;
    if (m_timeFast >= MovingTime)
        m_report.positions.isMoving = true;
}

void ReportBuilder::addLevels(const Tick &tick, std::span<const Sighting> satellites)
{
    Report::Signals &levels = m_report.levels;
    Statistic now;
    for (const Sighting &satellite : satellites) {
        if (!satellite.isTracked)
            continue;
        // Levels in two units must not be averaged.
        if (satellite.unit != levels.unit) {
            levels = Report::Signals{.unit = satellite.unit};
            now = {};
        }
        levels.level.add(satellite.level);
        now.add(satellite.level);
    }
    if (tick.followsGap || now.isEmpty())
        levels.meanLevel.interrupt();
    if (!now.isEmpty())
        levels.meanLevel.add(tick.elapsed, now.mean());
}

void ReportBuilder::addTiming(const TimingStatus &timing)
{
    Report::Timing &sums = m_report.timing;
    ++sums.reports;
    sums.isSteered = sums.isSteered || (timing.disciplining && !timing.isClockFree);
    (timing.isClockFree ? sums.clockBias : sums.pulseOffset).add(timing.pulseOffset);
    sums.sawtooth.add(timing.sawtooth);
    (timing.isClockFree ? sums.clockRate : sums.oscillatorOffset).add(timing.oscillatorOffset);
    sums.controlVoltage.add(timing.controlVoltage);
    sums.temperature.add(timing.temperature);
}

void ReportBuilder::addAlarms(const Health &health)
{
    const auto add = [this](const HealthItem &item) {
        constexpr qsizetype MostAlarms = 50;
        QList<Report::Alarm> &alarms = m_report.alarms;
        const auto known = std::ranges::find_if(alarms, [&item](const Report::Alarm &alarm) {
            return alarm.topic == item.topic && alarm.severity == item.severity;
        });
        if (known != alarms.end())
            known->length += m_meter.interval();
        else if (alarms.size() < MostAlarms)
            alarms << Report::Alarm{item.topic, item.text, item.severity, m_meter.interval()};
    };
    if (health.antenna != Antenna::Unknown && health.antenna != Antenna::Ok)
        add({Tr::tr("Antenna"), Severity::Fault, antennaTitle(health.antenna)});
    for (const HealthItem &item : health.items) {
        if (item.severity != Severity::Normal)
            add(item);
    }
}

void ReportBuilder::noteReceiver(const LogCursor &cursor)
{
    const ReceiverState &state = cursor.decoder().state().reported();
    m_report.receiver.identity = state.identity;
    m_report.receiver.settings = state.settings;
    m_report.receiver.line = cursor.line();
    const std::shared_ptr<const Datum> &datum = cursor.decoder().state().datum();
    m_report.receiver.datum = datum ? datum->name : QString();
}

void ReportBuilder::finish(const LogCursor &cursor)
{
    m_events.finish();
    if (m_isCovered)
        noteReceiver(cursor);
    Report::Receiver &receiver = m_report.receiver;
    // It may have said who it is only after the covered time.
    if (receiver.identity.model.isEmpty())
        receiver.identity = cursor.decoder().state().identity();
    if (receiver.family == nullptr)
        receiver.family = cursor.decoder().mainFamily();
    const bool isEndKnown = m_endedAt && m_tick && m_tick->hostTime;
    m_report.wrongTimes = m_meter.wrongTimes();
    m_report.availability = m_meter.availability();
    m_report.availability.finish(m_meter.interval(),
                                 Duration(isEndKnown ? *m_endedAt - *m_tick->hostTime : 0));
    // A gap behind the last covered epoch has been counted only since.
    if (const Duration rest =
            m_report.availability.total() - m_timeBeforeLastEpoch - m_meter.interval();
        m_report.lastTime && rest > 3 * m_meter.interval())
        m_report.lastTime = timeAfter(*m_report.lastTime, rest);
    for (const Quality quality :
         {Quality::Corrected, Quality::Full, Quality::Weak, Quality::NoFix, Quality::Gap}) {
        if (const auto &spans = m_report.availability.spansOf(quality); !spans.isEmpty()) {
            m_report.elapsed = {std::min(m_report.elapsed.from, spans.first().from),
                                std::max(m_report.elapsed.to, spans.last().to)};
        }
    }
}

void ReportBuilder::sumUpPositions()
{
    Report::Positions &positions = m_report.positions;
    const PositionSpread all = std::exchange(m_report.history.positions, PositionSpread());
    positions.leftOut = all.leftOut();
    positions.spread = all.summary(m_report.options.reference);
    if (m_lastHeld)
        positions.lastHeld = Wgs84Place::of(*m_lastHeld).point();
    positions.isMoving = positions.isMoving || 5 * m_fastFixes > m_report.speed.count();
    if (!positions.spread)
        return;

    const PositionSpread::Summary &spread = *positions.spread;
    const double offset = std::hypot(spread.meanOffset.x, spread.meanOffset.y);
    if (m_report.speed.isEmpty() && spread.twoDrms / 2 > std::hypot(MovingSpread, offset))
        positions.isMoving = true;
    if (spread.heightDeviation)
        positions.verticalRms = std::hypot(*spread.heightDeviation, spread.meanOffset.z);
    auto nextBreak = spread.breaks.begin();
    for (qsizetype i = 0; i < spread.samples.size(); ++i) {
        for (; nextBreak != spread.breaks.end() && *nextBreak <= i; ++nextBreak)
            positions.distances.interrupt();
        const PositionSpread::Sample &sample = spread.samples.at(i);
        const double distance = std::hypot(sample.offset.x, sample.offset.y);
        positions.distances.add(sample.elapsed, distance);
        positions.farthest = std::max(positions.farthest, distance);
    }
}

Error ReportBuilder::whyEmpty() const
{
    if (m_report.options.coverage.isWhole())
        return {Tr::tr("the receiver gave no time, position or satellites to report on")};
    if (m_report.availability.gaps().count > 0)
        return {Tr::tr("no data came in that time; it lies in a gap of the log")};
    if (!m_wholeLog.from || !m_wholeLog.to)
        return {Tr::tr("nothing lies in that time; the log gives no times")};
    return {Tr::tr("nothing lies in that time; the log runs from %1 to %2")
                .arg(dateAndClockText(*m_wholeLog.from), dateAndClockText(*m_wholeLog.to))};
}

Result<Report> ReportBuilder::take(const QStringList &warnings)
{
    if (m_report.epochs == 0)
        return whyEmpty();
    sumUpPositions();
    const TimingRecord &record = m_report.history.timing();
    m_report.timing.ofPhase = Stability(phaseDataOf(record, ClockInput::Phase));
    m_report.timing.ofFrequency = Stability(phaseDataOf(record, ClockInput::Frequency));
    m_report.timing.fit = fitOscillator(record);
    m_report.warnings = warnings;
    m_report.created = UtcTime::fromDateTime(QDateTime::currentDateTimeUtc());
    m_report.findings = findingsOf(m_report);
    return std::move(m_report);
}

} // namespace Binnacle
