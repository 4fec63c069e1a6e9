#include "widgets/views/eventsview.h"

#include "core/session/replayremote.h"
#include "widgets/common/copying.h"

#include <QAbstractTableModel>
#include <QApplication>
#include <QHeaderView>
#include <QScrollBar>
#include <QTreeView>

namespace Binnacle {

class EventModel final : public QAbstractTableModel
{
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setEvents(const QList<Event> &events)
    {
        if (events.isSharedWith(m_events))
            return;
        const auto count = static_cast<int>(events.size());
        if (count < rowCount()) {
            beginResetModel();
            m_events = events;
            endResetModel();
        } else if (count > rowCount()) {
            beginInsertRows({}, rowCount(), count - 1);
            m_events = events;
            endInsertRows();
        }
        m_events = events;
        if (count > 0)
            Q_EMIT dataChanged(index(0, 0), index(count - 1, 1));
    }
    const Event &eventAt(int row) const { return m_events.at(row); }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_events.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : 2;
    }
    QVariant data(const QModelIndex &index, int role) const override
    {
        const Event &event = eventAt(index.row());
        const Tone tone = toneOf(event.severity);
        if (role == Qt::DisplayRole && index.column() == 0)
            return event.time ? dateAndClockText(*event.time) : u'+' + lengthText(event.elapsed);
        if (role == Qt::DisplayRole)
            return signOf(tone) + event.text;
        if (role == Qt::ToolTipRole)
            return plainToolTip(event.text);
        if (role == Qt::ForegroundRole)
            return colorOf(index.column() == 0 ? Tone::Muted : tone, QApplication::palette());
        return {};
    }
    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override
    {
        return role == Qt::DisplayRole
                   ? QVariant(section == 0 ? EventsView::tr("UTC") : EventsView::tr("Event"))
                   : QVariant();
    }

private:
    QList<Event> m_events;
};

EventsView::EventsView(HistoryFeed &feed, QWidget *parent)
    : HistoryView(feed, "events", parent, &HistoryFeed::fetched)
    , m_model(new EventModel(this))
    , m_list(new QTreeView)
    , m_count(new ValueLabel)
{
    m_list->setAccessibleName(tr("Events"));
    m_list->setModel(m_model);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAlternatingRowColors(true);
    m_list->header()->resizeSection(0, fontMetrics().horizontalAdvance("0000-00-00 00:00:00") + 14);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    offerCopyOfRows(*m_list);
    addControl(m_count, 1);
    setPicture(m_list);

    const auto seek = [this](const QModelIndex &index) {
        if (index.isValid())
            ReplayRemote(this->feed().monitor().session())
                .seekToPlace(m_model->eventAt(index.row()).place);
    };
    const auto showPackets = [this, seek](const QModelIndex &index) {
        seek(index);
        Q_EMIT this->feed().monitor().packetsRequested(m_model->eventAt(index.row()).elapsed);
    };
    connect(m_list, &QTreeView::clicked, this, [showPackets](const QModelIndex &index) {
        // With a modifier, a click only chooses rows to copy.
        if (QApplication::keyboardModifiers() == Qt::NoModifier)
            showPackets(index);
    });
    connect(m_list, &QTreeView::activated, this, showPackets);
    connect(&feed.monitor(), &Monitor::selectedTimeChanged, m_list, &QTreeView::clearSelection);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [seek](const QItemSelection &chosen) { seek(chosen.indexes().value(0)); });
}

void EventsView::refresh()
{
    const QScrollBar *bar = m_list->verticalScrollBar();
    const bool isAtEnd = bar->value() == bar->maximum();
    m_model->setEvents(feed().events());
    if (isAtEnd && !feed().playhead())
        m_list->scrollToBottom();
    if (m_model->rowCount() == 0)
        m_count->display(hasSelection() ? tr("No events in the selection") : tr("No events yet"),
                         Tone::Muted);
    else
        m_count->display(tr("Events: %1. Click one for its packets").arg(m_model->rowCount()),
                         Tone::Muted);
}

QByteArray EventsView::csv() const
{
    constexpr std::array Severities{"normal", "warning", "fault"};
    CsvTable table("time,elapsed,severity,event");
    for (const Event &event : feed().events())
        table.row()
            .add(event.time.value_or(UtcTime()).toIso())
            .add(inSeconds(event.elapsed), 3)
            .add(Severities.at(static_cast<std::size_t>(event.severity)))
            .add(event.text);
    return table.text();
}

} // namespace Binnacle
