#pragma once

#include "widgets/common/textcache.h"

#include <QStyledItemDelegate>

namespace Binnacle {

// For a view that is repainted with every packet, and whose cells are one line of text each. The
// style lays such a text out three times for each painting, so it gets only the cells that are
// selected or pointed at.
class PlainCellDelegate final : public QStyledItemDelegate
{
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

private:
    mutable TextCache m_texts;
};

} // namespace Binnacle
