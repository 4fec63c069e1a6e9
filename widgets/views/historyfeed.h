#pragma once

#include "core/analysis/history.h"
#include "widgets/common/monitor.h"
#include "widgets/common/partrequest.h"

namespace Binnacle {

// Brings the session's history to the views, at most once a second and only while one is shown.
// Events come at once, but the rest of a long connection only every few seconds: it takes longer to
// draw the more there is of it, and one second more does not show.
// It also holds what the views share: the cursor, the zoom, and the fields that were picked.
// The selected time and the zoomed one are read again, also only while a view is shown.
class HistoryFeed final : public QObject
{
    Q_OBJECT

public:
    HistoryFeed(Monitor &monitor, QObject *parent);

    Monitor &monitor() { return m_monitor; }
    // Of all of the source.
    const std::shared_ptr<const History> &history() const { return m_history; }
    // Of the selected time, and empty until that has been read. With no selection, all.
    const History &selected() const;
    // For charts over time: all, with finer samples in the zoom once they have been read.
    const History &plotted() const { return *m_plotted; }
    // Of the selected time. These may be newer than the history's.
    const QList<Event> &events() const { return m_events; }
    // Calls must pair.
    void addReader();
    void removeReader() { --m_readers; }

    // In either order. The ends are moved into the history, and get the receiver's times.
    void selectBetween(Duration one, Duration other);
    // From 0 to 1 while selected() is empty for not having been read.
    std::optional<double> selectionProgress() const;
    // A sentence on what the selection or the zoom lacks; empty if nothing.
    QString problem() const;

    // Empty for all of the source.
    const std::optional<TimeSpan> &zoom() const { return m_zoom; }
    void setZoom(const std::optional<TimeSpan> &zoom);
    // Whether plotted() is about to get finer.
    bool isZoomPending() const { return m_detail.isPending(); }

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
    void zoomChanged();
    void progressChanged();
    void playheadMoved();
    void cursorMoved();
    void fieldsChanged();

private:
    void takeUpdate();
    void sendFields();
    void refetch();
    void fetch();
    void take(const std::shared_ptr<const History> &history);
    std::optional<TimeSpan> selectedSpan() const;
    void readSelection();
    void readDetail();
    void takeSelection();
    void cutEvents();
    void joinDetail();

    Monitor &m_monitor;
    std::shared_ptr<const History> m_history;
    std::shared_ptr<const History> m_plotted;
    EventLog m_allEvents;
    QList<Event> m_events;
    PartRequest m_selection;
    PartRequest m_detail;
    std::optional<TimeSpan> m_zoom;
    std::optional<Duration> m_playhead;
    std::optional<Duration> m_cursor;
    QList<PickedField> m_fields;
    QTimer m_throttle;
    int m_readers = 0;
    qint64 m_fetchesToSkip = 0;
    bool m_isStale = false;
};

} // namespace Binnacle
