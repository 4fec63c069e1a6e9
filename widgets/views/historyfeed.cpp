#include "widgets/views/historyfeed.h"

#include "core/session/replayremote.h"

namespace Binnacle {

HistoryFeed::HistoryFeed(Monitor &monitor, QObject *parent)
    : QObject(parent)
    , m_monitor(monitor)
    , m_history(std::make_shared<const History>())
{
    m_throttle.setSingleShot(true);
    m_throttle.setInterval(std::chrono::seconds(1));
    connect(&m_throttle, &QTimer::timeout, this, &HistoryFeed::fetch);
    connect(&monitor.session(), &Session::updated, this, &HistoryFeed::takeUpdate);
    connect(&monitor.session(), &Session::opened, this, [this] {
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
    m_events = history->events.events();
    if (m_fetchesToSkip > 0 && m_monitor.session().isLive()) {
        --m_fetchesToSkip;
        m_isStale = true;
    } else {
        m_fetchesToSkip = std::min<qint64>(history->axis.length() / LengthForEachSkip, MostSkips);
        m_history = history;
        Q_EMIT changed();
    }
    Q_EMIT fetched();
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
