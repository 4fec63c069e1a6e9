#include "widgets/views/historyfeed.h"

#include "core/session/replayremote.h"
#include "widgets/common/valuelabel.h"

namespace Binnacle {

HistoryFeed::HistoryFeed(Monitor &monitor, QObject *parent)
    : QObject(parent)
    , m_monitor(monitor)
    , m_history(std::make_shared<const History>())
    , m_plotted(m_history)
    , m_selection(monitor.session(), PartPurpose::Selection)
    , m_detail(monitor.session(), PartPurpose::Zoom)
{
    connect(&monitor, &Monitor::selectedTimeChanged, this, [this] {
        m_selection.cancel();
        readSelection();
        takeSelection();
    });
    connect(&m_selection, &PartRequest::progressed, this, &HistoryFeed::progressChanged);
    connect(&m_selection, &PartRequest::finished, this, &HistoryFeed::takeSelection);
    connect(&m_detail, &PartRequest::finished, this, [this] {
        joinDetail();
        Q_EMIT changed();
    });
    m_throttle.setSingleShot(true);
    m_throttle.setInterval(std::chrono::seconds(1));
    connect(&m_throttle, &QTimer::timeout, this, &HistoryFeed::fetch);
    connect(&monitor.session(), &Session::updated, this, &HistoryFeed::takeUpdate);
    connect(&monitor.session(), &Session::opened, this, [this] {
        setZoom(std::nullopt);
        m_cursor.reset();
        m_playhead.reset();
        m_fetchesToSkip = 0;
        ReplayRemote(m_monitor.session()).pickFields(m_fields);
        take(std::make_shared<const History>());
    });
}

void HistoryFeed::addReader()
{
    ++m_readers;
    readSelection();
    readDetail();
    refetch();
}

void HistoryFeed::takeUpdate()
{
    const ReplayStatus *replay = m_monitor.session().replay();
    const std::optional<Duration> playhead =
        replay != nullptr ? std::optional(replay->elapsed) : std::nullopt;
    if (std::exchange(m_playhead, playhead) != playhead)
        Q_EMIT playheadMoved();
    m_isStale = true;
    fetch();
}

void HistoryFeed::fetch()
{
    if (!m_isStale || m_readers == 0 || m_throttle.isActive())
        return;
    m_isStale = false;
    m_throttle.start();
    ReplayRemote(m_monitor.session()).fetchHistory(this, std::bind_front(&HistoryFeed::take, this));
}

// For what the user has just asked to see.
void HistoryFeed::refetch()
{
    m_fetchesToSkip = 0;
    m_throttle.stop();
    fetch();
}

// A history that is not kept costs nothing: its lists are copied only when the worker adds to them
// while they are still shared.
void HistoryFeed::take(const std::shared_ptr<const History> &history)
{
    constexpr std::chrono::minutes LengthForEachSkip(5);
    constexpr qint64 MostSkips = 9;
    m_allEvents = history->events;
    cutEvents();
    if (m_fetchesToSkip > 0 && m_monitor.session().isLive()) {
        --m_fetchesToSkip;
        m_isStale = true;
    } else {
        m_fetchesToSkip = std::min<qint64>(history->axis.length() / LengthForEachSkip, MostSkips);
        m_history = history;
        readSelection();
        readDetail();
        joinDetail();
        Q_EMIT changed();
    }
    Q_EMIT fetched();
}

std::optional<TimeSpan> HistoryFeed::selectedSpan() const
{
    const std::optional<TimeSelection> &selection = m_monitor.selectedTime();
    return selection ? std::optional(TimeSpan{selection->from, selection->to}) : std::nullopt;
}

const History &HistoryFeed::selected() const
{
    static const History nothing;
    if (!selectedSpan())
        return *m_history;
    return m_selection.part() && m_selection.span() == selectedSpan() ? m_selection.part()->history
                                                                      : nothing;
}

void HistoryFeed::selectBetween(Duration one, Duration other)
{
    // A hidden view's history may be older than the timeline's.
    const ReplayStatus *replay = m_monitor.session().replay();
    const TimeAxis &axis = replay != nullptr ? replay->log->timeline.axis() : m_history->axis;
    const Duration from = std::clamp(std::min(one, other), Duration(0), axis.length());
    const Duration to = std::clamp(std::max(one, other), Duration(0), axis.length());
    m_monitor.selectTime(TimeSelection{from, to, {axis.timeAt(from), axis.timeAt(to)}});
}

std::optional<double> HistoryFeed::selectionProgress() const
{
    if (!selectedSpan() || m_selection.part())
        return std::nullopt;
    return m_selection.progress().value_or(0);
}

QString HistoryFeed::problem() const
{
    for (const PartRequest *request : {&m_selection, &m_detail}) {
        if (request->part() && !request->part()->problem.isEmpty())
            return asSentence(request->part()->problem);
    }
    return {};
}

void HistoryFeed::readSelection()
{
    const std::optional<TimeSpan> span = selectedSpan();
    if (span && m_readers > 0
        && (m_selection.span() != span
            || m_selection.growthUpTo(m_history->axis.length()) > Duration(0)))
        m_selection.read(*span);
}

void HistoryFeed::takeSelection()
{
    cutEvents();
    Q_EMIT progressChanged();
    Q_EMIT changed();
    Q_EMIT fetched();
}

void HistoryFeed::cutEvents()
{
    const std::optional<TimeSpan> span = selectedSpan();
    if (!span)
        m_events = m_allEvents.events();
    else if (m_allEvents.isCompleteFrom(span->from))
        m_events = m_allEvents.within(*span).events();
    else
        m_events = selected().events.events();
}

void HistoryFeed::setZoom(const std::optional<TimeSpan> &zoom)
{
    if (m_zoom == zoom)
        return;
    m_zoom = zoom;
    readDetail();
    Q_EMIT zoomChanged();
}

void HistoryFeed::readDetail()
{
    constexpr int Columns = 1000;

    if (!m_zoom || !m_history->isCoarseIn(*m_zoom, Columns)) {
        m_detail.cancel();
        m_plotted = m_history;
        return;
    }
    // With a little on each side, so that the lines go on to a chart's edges.
    const Duration margin = m_zoom->length() / 50 + std::chrono::seconds(2);
    const TimeSpan span{std::max(m_zoom->from - margin, Duration(0)), m_zoom->to + margin};
    // A wide zoom that follows a connection's end is not read again until that would show.
    const std::optional<TimeSpan> &asked = m_detail.span();
    const bool isCovered =
        asked && asked->contains(std::max(m_zoom->from, Duration(0))) && asked->contains(m_zoom->to)
        && asked->length() <= span.length() + margin
        && m_detail.growthUpTo(m_history->axis.length()) <= span.length() / Columns;
    if (m_readers > 0 && !isCovered)
        m_detail.read(span);
}

void HistoryFeed::joinDetail()
{
    const std::shared_ptr<const HistoryPart> &detail = m_detail.part();
    m_plotted = m_history;
    if (!detail || detail->packets.count() == 0)
        return;
    const TimeSpan span{detail->span.from,
                        std::min(detail->span.to, detail->history.axis.length())};
    m_plotted = std::make_shared<const History>(m_history->withDetail(detail->history, span));
}

void HistoryFeed::setCursor(std::optional<Duration> cursor)
{
    if (std::exchange(m_cursor, cursor) != cursor)
        Q_EMIT cursorMoved();
}

void HistoryFeed::addField(const PickedField &field)
{
    m_fields.removeAll(field);
    if (m_fields.size() == FieldPlots::MostFields)
        m_fields.removeFirst();
    m_fields << field;
    sendFields();
}

void HistoryFeed::removeField(const PickedField &field)
{
    m_fields.removeAll(field);
    sendFields();
}

void HistoryFeed::sendFields()
{
    ReplayRemote(m_monitor.session()).pickFields(m_fields);
    for (PartRequest *request : {&m_selection, &m_detail}) {
        if (const std::optional<TimeSpan> span = request->span())
            request->read(*span);
    }
    Q_EMIT fieldsChanged();
    m_isStale = true;
    refetch();
}

void HistoryFeed::restartStatistics()
{
    ReplayRemote(m_monitor.session()).restartStatistics();
    m_isStale = true;
    refetch();
}

} // namespace Binnacle
