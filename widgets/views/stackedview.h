#pragma once

#include "widgets/views/chartstack.h"
#include "widgets/views/historyview.h"

namespace Binnacle {

// A view made of plots over the history's time. Its cursor is every such view's, and a click
// seeks the replay.
class StackedView : public HistoryView
{
    Q_OBJECT

protected:
    StackedView(HistoryFeed &feed, const char *name, QWidget *parent);

    virtual QList<TimePlot> plots() const = 0;
    void refresh() override;
    QByteArray csv() const override { return m_stack->csv(); }

private:
    void showMarks();

    ChartStack *m_stack;
    ValueLabel *m_time;
};

} // namespace Binnacle
