#include "widgets/packets/plaincelldelegate.h"

#include <QPainter>
#include <QWidget>

namespace Binnacle {

void PlainCellDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const
{
    if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_HasFocus
                                  | QStyle::State_MouseOver)) {
        QStyledItemDelegate::paint(painter, option, index);
        return;
    }
    QStyleOptionViewItem cell = option;
    initStyleOption(&cell, index);
    const QStyle *style = cell.widget->style();
    const int margin = style->pixelMetric(QStyle::PM_FocusFrameHMargin, &cell, cell.widget) + 1;
    painter->fillRect(cell.rect, cell.backgroundBrush);
    painter->setFont(cell.font);
    painter->setPen(cell.palette.color(QPalette::Text));
    // What lies far beyond the cell's edge need not be laid out.
    cell.text.truncate(2
                       + 2 * cell.rect.width() / std::max(cell.fontMetrics.averageCharWidth(), 1));
    // The style puts the odd pixel of a line's height below it.
    m_texts.drawElided(*painter, QRectF(cell.rect).adjusted(margin, 0, -margin, -0.5),
                       cell.displayAlignment, cell.text);
}

} // namespace Binnacle
