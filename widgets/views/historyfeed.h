#pragma once

#include "core/analysis/history.h"
#include "widgets/common/monitor.h"

namespace Binnacle {

// Brings the session's history to the views, at most once a second and only while one is shown.
// Events come at once, but the rest of a long connection only every few seconds: it takes longer to
// draw the more there is of it, and one second more does not show.
// It also holds what the views share: the cursor, and the fields that were picked.
class HistoryFeed final : public QObject
{
    Q_OBJECT

public:
    HistoryFeed(Monitor &monitor, QObject *parent);

    Monitor &monitor() { return m_monitor; }
    const std::shared_ptr<const History> &history() const { return m_history; }
    // These may be newer than the history's.
    const QList<Event> &events() const { return m_events; }
    // Calls must pair.
    void addReader();
    void removeReader() { --m_readers; }

    // Where a log is being played; empty for a connection.
    std::optional<Duration> playhead() const { return m_playhead; }
    const std::optional<Duration> &cursor() const { return m_cursor; }
    void setCursor(std::optional<Duration> cursor);

    const QList<PickedField> &fields() const { return m_fields; }
    // The oldest makes room if there are too many.
    void addField(const PickedField &field);
    void removeField(const PickedField &field);
    void restartStatistics();

Q_SIGNALS:
    void changed();
    // The events may have changed, even if the history has not.
    void fetched();
    void playheadMoved();
    void cursorMoved();
    void fieldsChanged();

private:
    void takeUpdate();
    void sendFields();
    void refetch();
    void fetch();
    void take(const std::shared_ptr<const History> &history);

    Monitor &m_monitor;
    std::shared_ptr<const History> m_history;
    QList<Event> m_events;
    std::optional<Duration> m_playhead;
    std::optional<Duration> m_cursor;
    QList<PickedField> m_fields;
    QTimer m_throttle;
    int m_readers = 0;
    qint64 m_fetchesToSkip = 0;
    bool m_isStale = false;
};

} // namespace Binnacle
