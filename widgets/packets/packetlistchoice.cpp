// Which rows of a PacketList are chosen, and how the keys and the mouse choose them.

#include "widgets/packets/packetlist.h"
#include "widgets/packets/packetmodel.h"
#include "widgets/packets/slidingtable.h"

#include <QKeyEvent>
#include <QScopedValueRollback>

namespace Binnacle {

RowSet PacketList::chosenRows() const
{
    if (!m_chosen)
        return {};
    RowSet rows = m_alsoChosen;
    rows.add({std::min(m_anchor, *m_chosen), std::max(m_anchor, *m_chosen) + 1});
    return rows;
}

void PacketList::showSelection()
{
    const QScopedValueRollback updating(m_isUpdatingTable, true);
    const RowSet rows = chosenRows();
    QItemSelection selection;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (rows.contains(m_model->topRow() + row))
            selection.select(m_model->index(row, 0), m_model->index(row, m_model->summaryColumn()));
    }
    QItemSelectionModel &shown = *m_table->selectionModel();
    shown.select(selection, QItemSelectionModel::ClearAndSelect);
    const qint64 row = m_chosen ? *m_chosen - m_model->topRow() : -1;
    if (row < 0 || row >= m_model->rowCount()) {
        shown.clearCurrentIndex();
        return;
    }
    shown.setCurrentIndex(m_model->index(static_cast<int>(row), 0), QItemSelectionModel::NoUpdate);
    if (!std::exchange(m_isSelectionReported, true))
        reportSelection(static_cast<int>(row));
}

void PacketList::reportSelection(int modelRow)
{
    const PacketRow row = m_model->rowAt(modelRow);
    m_chosenNumber = row.number;
    Q_EMIT chosen(row);
}

// By bisection, since rows are in the order of their packets. If the query hides the packet, its
// neighbours come into view.
void PacketList::restoreSelection(qint64 first, qint64 end)
{
    if (first >= end) {
        reveal(first);
        choosePacketsFrom(first);
        return;
    }
    const qint64 middle = first + (end - first) / 2;
    m_rows->fetch(middle, 1, [=, this, generation = m_generation](const auto &rows) {
        if (generation != m_generation || m_chosen || !m_chosenNumber || rows.empty())
            return;
        if (rows.front().number == m_chosenNumber && !m_wanted)
            choose(middle);
        else if (rows.front().number < m_chosenNumber)
            restoreSelection(middle + 1, end);
        else
            restoreSelection(first, middle);
    });
}

void PacketList::choosePackets(PacketRange packets)
{
    ++m_generation; // so that an earlier search ends
    m_isFetching = false;
    deselect();
    m_wanted = packets;
    m_chosenNumber = packets.first;
    m_isFindingSelection = true;
    followNewRows();
}

void PacketList::choosePacketsFrom(qint64 row)
{
    constexpr qint64 MostOfAnEpoch = 2000;

    if (!m_wanted)
        return;
    const auto most = static_cast<int>(std::min(m_wanted->count(), MostOfAnEpoch));
    m_rows->fetch(row, most, [this, row, generation = m_generation](const auto &rows) {
        if (generation != m_generation || !m_wanted)
            return;
        const qint64 count = std::ranges::count_if(
            rows, [this](const PacketRow &each) { return m_wanted->contains(each.number); });
        if (count == 0) {
            Q_EMIT nothingToChoose();
            return;
        }
        scrollTo(row - std::max<qint64>(0, (wholeRows() - count) / 2));
        m_alsoChosen = {};
        m_anchor = row + count - 1;
        moveChoice(row);
    });
}

void PacketList::choose(qint64 row)
{
    if (m_rows->end() == m_rows->first())
        return;
    m_alsoChosen = {};
    m_anchor = std::clamp(row, m_rows->first(), m_rows->end() - 1);
    moveChoice(m_anchor);
}

// The anchor stays.
void PacketList::moveChoice(qint64 row)
{
    if (m_rows->end() == m_rows->first())
        return;
    m_chosen = std::clamp(row, m_rows->first(), m_rows->end() - 1);
    m_wanted.reset();
    m_isSelectionReported = false;
    reveal(*m_chosen);
}

void PacketList::toggle(qint64 row)
{
    m_alsoChosen = chosenRows();
    if (m_alsoChosen.contains(row)) {
        m_alsoChosen.remove(row);
        if (m_alsoChosen.count() == 0) {
            deselect();
            return;
        }
        row = m_alsoChosen.nearest(row);
    }
    m_anchor = row;
    moveChoice(row);
}

void PacketList::deselect()
{
    const bool wasChosen = std::exchange(m_chosen, std::nullopt).has_value();
    m_chosenNumber.reset();
    m_wanted.reset();
    m_isAtEnd = true;
    followNewRows();
    if (wasChosen)
        Q_EMIT unchosen();
}

void PacketList::fetchChosen(const PacketRows::Fetched &fetched)
{
    const RowSet::Run onScreen{m_top, std::min(m_top + wholeRows(), m_rows->end())};
    fetchRuns(m_chosen ? chosenRows().runs() : QList{onScreen}, {}, fetched);
}

void PacketList::fetchRuns(QList<RowSet::Run> runs, const std::vector<PacketRow> &rows,
                           const PacketRows::Fetched &fetched)
{
    if (runs.isEmpty()) {
        fetched(rows);
        return;
    }
    const RowSet::Run run = runs.takeFirst();
    m_rows->fetch(run.first, static_cast<int>(run.end - run.first),
                  [=, this, generation = m_generation](const std::vector<PacketRow> &more) {
                      if (generation != m_generation)
                          return;
                      std::vector<PacketRow> all = rows;
                      all.insert(all.end(), more.begin(), more.end());
                      fetchRuns(runs, all, fetched);
                  });
}

bool PacketList::takeKey(const QKeyEvent &event)
{
    const auto goTo = [&](qint64 row) {
        m_chosen &&event.modifiers().testFlag(Qt::ShiftModifier) ? moveChoice(row) : choose(row);
        return true;
    };
    if (event.matches(QKeySequence::SelectAll)) {
        choose(m_chosen.value_or(m_top));
        m_alsoChosen.add({m_rows->first(), m_rows->end()});
        showSelection();
        return true;
    }
    const qint64 row = m_chosen.value_or(m_top - 1);
    switch (event.key()) {
    case Qt::Key_Up:
        return goTo(m_chosen ? row - 1 : m_top + wholeRows() - 1);
    case Qt::Key_Down:
        return goTo(row + 1);
    case Qt::Key_PageUp:
        return goTo(row - wholeRows());
    case Qt::Key_PageDown:
        return goTo(row + wholeRows());
    case Qt::Key_Home:
        return goTo(m_rows->first());
    case Qt::Key_End:
        return goTo(m_rows->end());
    case Qt::Key_Left:
    case Qt::Key_Right:
        m_table->scrollSideways(event.key() == Qt::Key_Right ? 1 : -1);
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (m_chosen && m_chosenNumber)
            Q_EMIT activated(*m_chosenNumber);
        return true;
    default:
        return false;
    }
}

// The table knows only the rows on the screen, so it is left only the plain clicks.
bool PacketList::takeMouse(const QMouseEvent &event)
{
    const QModelIndex index = m_table->indexAt(event.pos());
    const qint64 row = m_model->topRow() + index.row();
    if (event.type() == QEvent::MouseMove) {
        if (event.buttons() == Qt::LeftButton && event.modifiers() == Qt::NoModifier
            && index.isValid() && m_chosen && row != m_chosen)
            moveChoice(row);
        return event.buttons() != Qt::NoButton;
    }
    if (!index.isValid())
        return true;
    if (event.button() == Qt::RightButton)
        return chosenRows().contains(row);
    if (!event.modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)) {
        if (event.type() == QEvent::MouseButtonPress && chosenRows().count() > 1)
            choose(row);
        return false;
    }
    if (event.type() == QEvent::MouseButtonRelease)
        return true;
    if (m_chosen && event.modifiers().testFlag(Qt::ShiftModifier))
        moveChoice(row);
    else
        toggle(row);
    return true;
}

} // namespace Binnacle
