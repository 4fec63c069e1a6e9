#pragma once

#include "widgets/views/chartstack.h"
#include "widgets/views/historyview.h"

namespace Binnacle {

// A view made of plots over the history's time. Its cursor, zoom and selection are every such
// view's, and a click goes to the packets of that time.
class StackedView : public HistoryView
{
    Q_OBJECT

protected:
    StackedView(HistoryFeed &feed, const char *name, QWidget *parent);

    virtual QList<TimePlot> plots(const History &source) const = 0;
    void refresh() override;
    QByteArray csv() const override;

private:
    void showMarks();
    void followEnd();

    ChartStack *m_stack;
    ValueLabel *m_time;
    Duration m_length; // of the history when it last changed
};

} // namespace Binnacle
