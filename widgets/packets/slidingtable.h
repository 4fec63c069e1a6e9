#pragma once

#include <QTableView>

namespace Binnacle {

// A table whose model holds just a screenful of rows. When those move on, the ones that stay are
// shifted on the screen instead of being painted again.
class SlidingTable final : public QTableView
{
    Q_OBJECT

public:
    using QTableView::QTableView;

    // `change` has to give each row what the one `rows` further down had, and add and remove none.
    void slide(int rows, const std::function<void()> &change);
    void scrollSideways(int steps);

protected:
    void dataChanged(const QModelIndex &topLeft, const QModelIndex &bottomRight,
                     const QList<int> &roles) override;

private:
    bool m_isSliding = false;
};

} // namespace Binnacle
