#pragma once

#include "widgets/views/stackedview.h"

class QMenu;

namespace Binnacle {

// What happened over time: the chosen quantities, and the fields picked in the inspector.
class SeriesView final : public StackedView
{
    Q_OBJECT

public:
    explicit SeriesView(HistoryFeed &feed, QWidget *parent = nullptr);

protected:
    QList<TimePlot> plots(const History &source) const override;

private:
    QList<TimePlot> standardPlots(const History &source) const;
    void fillMenu();

    QMenu *m_menu;
    QStringList m_chosen;
};

} // namespace Binnacle
