#include "widgets/packets/slidingtable.h"

#include <QAccessible>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace Binnacle {

void SlidingTable::slide(int rows, const std::function<void()> &change)
{
    // A highlight has to stay under the mouse, and a screen reader to hear of each cell.
    const QScopedValueRollback sliding(m_isSliding,
                                       !viewport()->underMouse() && !QAccessible::isActive());
    change();
    if (!m_isSliding)
        return;
    const int height = verticalHeader()->defaultSectionSize();
    const QRect filled(0, 0, viewport()->width(), model()->rowCount() * height);
    viewport()->scroll(0, -rows * height, filled & viewport()->rect());
}

void SlidingTable::scrollSideways(int steps)
{
    QScrollBar *bar = horizontalScrollBar();
    bar->setValue(bar->value() + steps * bar->singleStep());
}

void SlidingTable::dataChanged(const QModelIndex &topLeft, const QModelIndex &bottomRight,
                               const QList<int> &roles)
{
    if (!m_isSliding)
        QTableView::dataChanged(topLeft, bottomRight, roles);
}

} // namespace Binnacle
