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
        m_history = std::make_shared<const History>();
        m_cursor.reset();
        m_playhead.reset();
        ReplayRemote(m_monitor.session()).pickFields(m_fields);
        Q_EMIT changed();
    });
}

void HistoryFeed::addReader()
{
    ++m_readers;
    fetch();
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
    ReplayRemote(m_monitor.session()).fetchHistory(this, [this](const auto &history) {
        m_history = history;
        Q_EMIT changed();
    });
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
    takeUpdate();
}

void HistoryFeed::restartStatistics()
{
    ReplayRemote(m_monitor.session()).restartStatistics();
    m_throttle.stop();
    takeUpdate();
}

} // namespace Binnacle
