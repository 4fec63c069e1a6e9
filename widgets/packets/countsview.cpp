#include "widgets/packets/countsview.h"

#include "core/replay/historypart.h"
#include "core/replay/replaystatus.h"
#include "widgets/common/copying.h"
#include "widgets/packets/packetmodel.h"

#include <QHeaderView>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

enum CountColumn { Way, Id, Name, Packets, Damaged, PacketRate, ByteRate };

class CountItem final : public QTreeWidgetItem
{
public:
    using QTreeWidgetItem::QTreeWidgetItem;

    void setNumber(int column, std::optional<double> number, int decimals)
    {
        setData(column, Qt::UserRole, number.value_or(0));
        setText(column, number ? QString::number(*number, 'f', decimals) : QStringLiteral("–"));
        setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }

    bool operator<(const QTreeWidgetItem &other) const override
    {
        const int column = treeWidget()->sortColumn();
        if (column < Packets)
            return QTreeWidgetItem::operator<(other);
        return data(column, Qt::UserRole).toDouble() < other.data(column, Qt::UserRole).toDouble();
    }
};

} // namespace

CountsView::CountsView(Session &session, QWidget *parent)
    : QTreeWidget(parent)
    , m_session(session)
{
    setObjectName("messageCounts");
    setAccessibleName(tr("Counts and rates of messages"));
    setHeaderLabels({tr("Direction"), tr("Id"), tr("Message"), tr("Count"), tr("Damaged"),
                     tr("Packets/s"), tr("Bytes/s")});
    setToolTip(tr("Double-click a message to filter by it"));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setSelectionMode(ExtendedSelection);
    offerCopyOfRows(*this);
    setSortingEnabled(true);
    sortByColumn(Id, Qt::AscendingOrder);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);

    connect(&session, &Session::opened, this, &CountsView::restart);
    connect(&session, &Session::updated, this, &CountsView::take);
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem *item) {
        Q_EMIT messageActivated(item->text(Id).isEmpty() ? statusName(PacketStatus::Noise)
                                                         : item->text(Id));
    });
}

void CountsView::restart()
{
    m_live = {};
    m_hostTimes.reset();
    m_items.clear();
    clear();
}

void CountsView::setPart(std::shared_ptr<const HistoryPart> part)
{
    if (part == m_part)
        return;
    m_part = std::move(part);
    m_items.clear();
    clear();
    if (isVisible())
        refresh();
}

void CountsView::take(const SessionUpdate &update)
{
    for (const StoredPacket &packet : update.packets) {
        if (update.replay)
            break;
        m_live.add(packet, packet.frame.size());
        if (packet.hostTime)
            m_hostTimes = {m_hostTimes ? m_hostTimes->first : *packet.hostTime, *packet.hostTime};
    }
    if (isVisible())
        refresh();
}

void CountsView::showEvent(QShowEvent *event)
{
    refresh();
    QTreeWidget::showEvent(event);
}

void CountsView::refresh()
{
    if (m_part)
        fill(m_part->tally, m_part->busyTime);
    else if (const ReplayStatus *replay = m_session.replay())
        fill(replay->log->tally, replay->log->busyTime);
    else
        fill(m_live, Duration(m_hostTimes ? m_hostTimes->second - m_hostTimes->first : 0));
}

void CountsView::fill(const MessageTally &tally, Duration time)
{
    const auto rate = [time](qint64 count) -> std::optional<double> {
        if (time < 2s)
            return std::nullopt;
        return static_cast<double>(count) / std::chrono::duration<double>(time).count();
    };
    for (std::size_t i = 0; i < tally.entries().size(); ++i) {
        if (i == m_items.size())
            m_items.push_back(new CountItem(this));
        auto &item = *static_cast<CountItem *>(m_items[i]);
        const MessageTally::Entry &entry = tally.entries()[i];
        item.setText(Way, directionText(entry.example));
        item.setText(Id, entry.example.id.toString());
        item.setText(Name, describe(entry.example));
        item.setNumber(Packets, static_cast<double>(entry.packets), 0);
        item.setNumber(Damaged, static_cast<double>(entry.damaged), 0);
        item.setNumber(PacketRate, rate(entry.packets), 2);
        item.setNumber(ByteRate, rate(entry.bytes), 1);
    }
}

} // namespace Binnacle
