#include "widgets/packets/packetlist.h"

#include "widgets/packets/growingscrollbar.h"
#include "widgets/packets/packetcolumns.h"
#include "widgets/packets/packetmodel.h"
#include "widgets/packets/plaincelldelegate.h"
#include "widgets/packets/slidingtable.h"

#include <QCoreApplication>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace Binnacle {

PacketList::PacketList(QWidget *parent)
    : QWidget(parent)
    , m_model(new PacketModel(this))
    , m_table(new SlidingTable)
    , m_bar(new GrowingScrollBar)
{
    setUpTable();
    m_bar->setObjectName("packetScroll");
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_table);
    layout->addWidget(m_bar);
    setFocusProxy(m_table);

    m_table->installEventFilter(this);
    m_table->viewport()->installEventFilter(this);
    connect(m_bar, &QScrollBar::valueChanged, this,
            [this](int value) { scrollTo(m_rows->first() + value); });
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QModelIndexList rows = m_table->selectionModel()->selectedRows();
        if (m_isUpdatingTable || rows.isEmpty())
            return;
        m_chosen = m_model->topRow() + rows.first().row();
        m_anchor = *m_chosen;
        m_alsoChosen = {};
        m_wanted.reset();
        reportSelection(rows.first().row());
    });
    connect(m_table, &QTableView::clicked, this, &PacketList::clicked);
    connect(m_table, &QTableView::doubleClicked, this, [this](const QModelIndex &index) {
        Q_EMIT activated(m_model->rowAt(index.row()).number);
    });
}

void PacketList::setUpTable()
{
    m_table->setObjectName("packetList");
    m_table->setAccessibleName(tr("Packets"));
    m_table->setModel(m_model);
    m_table->setItemDelegate(new PlainCellDelegate(m_table));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setShowGrid(false);
    m_table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setAutoScroll(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setMinimumSectionSize(0);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    m_columns = new PacketColumns(*m_table, *m_model);
}

QTableView &PacketList::table()
{
    return *m_table;
}

void PacketList::setRows(PacketRows *rows, bool followsEnd)
{
    if (m_rows != nullptr)
        m_rows->disconnect(this);
    m_rows = rows;
    m_followsEnd = followsEnd;
    m_chosenNumber.reset();
    m_wanted.reset();
    connect(rows, &PacketRows::grown, this, &PacketList::followNewRows);
    connect(rows, &PacketRows::replaced, this, &PacketList::restart);
    restart();
}

void PacketList::restart()
{
    ++m_generation;
    m_isFetching = false;
    m_isAtEnd = true;
    m_isFindingSelection = m_chosenNumber.has_value();
    const bool wasChosen = std::exchange(m_chosen, std::nullopt).has_value();
    m_top = 0;
    showRows(0, {});
    if (wasChosen)
        Q_EMIT unchosen();
    followNewRows();
}

int PacketList::wholeRows() const
{
    return std::max(1, m_table->viewport()->height()
                           / m_table->verticalHeader()->defaultSectionSize());
}

qint64 PacketList::lastTop() const
{
    return std::max(m_rows->first(), m_rows->end() - wholeRows());
}

void PacketList::followNewRows()
{
    scrollTo(m_followsEnd && m_isAtEnd && !m_chosen && !m_wanted ? lastTop() : m_top);
    if (m_isFindingSelection && !m_rows->progress() && m_rows->end() > m_rows->first()) {
        m_isFindingSelection = false;
        restoreSelection(m_rows->first(), m_rows->end());
    }
}

void PacketList::scrollTo(qint64 top)
{
    const auto onBar = [this](qint64 row) {
        return static_cast<int>(
            std::min<qint64>(row - m_rows->first(), std::numeric_limits<int>::max()));
    };
    m_top = std::clamp(top, m_rows->first(), lastTop());
    m_isAtEnd = m_top == lastTop();
    m_bar->follow(onBar(lastTop()), wholeRows(), onBar(m_top));
    fetch();
}

void PacketList::fetch()
{
    const auto count = static_cast<int>(std::min<qint64>(wholeRows() + 1, m_rows->end() - m_top));
    if (m_top == m_model->topRow() && count == m_model->rowCount()) {
        showSelection();
        return;
    }
    if (std::exchange(m_isFetching, true))
        return;
    m_rows->fetch(m_top, count,
                  [this, top = m_top, count, generation = m_generation](const auto &rows) {
                      if (generation != m_generation)
                          return;
                      m_isFetching = false;
                      showRows(top, rows);
                      showSelection();
                      // A file that has shrunk would be asked for its missing rows for ever.
                      if (top != m_top || std::ssize(rows) == count)
                          fetch();
                  });
}

void PacketList::showRows(qint64 top, const std::vector<PacketRow> &rows)
{
    const QScopedValueRollback updating(m_isUpdatingTable, true);
    const qint64 shift = top - m_model->topRow();
    const auto change = [&] { m_model->setRows(top, rows); };
    // The marks of a chosen or current row stay in their place until they are moved.
    if (std::ssize(rows) == m_model->rowCount() && std::abs(shift) < std::ssize(rows)
        && !m_table->currentIndex().isValid())
        m_table->slide(static_cast<int>(shift), change);
    else
        change();
    m_columns->fitFields();
}

// A row that is far away comes with its neighbours on both sides.
void PacketList::reveal(qint64 row)
{
    const qint64 nearest = std::clamp(m_top, row - wholeRows() + 1, row);
    scrollTo(std::abs(nearest - m_top) > 1 ? row - wholeRows() / 2 : nearest);
}

bool PacketList::eventFilter(QObject *watched, QEvent *event)
{
    if (m_rows == nullptr)
        return false;
    if (watched == m_table)
        return event->type() == QEvent::KeyPress && takeKey(*static_cast<QKeyEvent *>(event));
    switch (event->type()) {
    case QEvent::Resize:
        followNewRows();
        return false;
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
        return takeMouse(*static_cast<QMouseEvent *>(event));
    case QEvent::Wheel:
        if (const QPoint turn = static_cast<QWheelEvent *>(event)->angleDelta();
            std::abs(turn.x()) > std::abs(turn.y()))
            return false;
        QCoreApplication::sendEvent(m_bar, event);
        event->accept();
        return true;
    default:
        return false;
    }
}

} // namespace Binnacle
