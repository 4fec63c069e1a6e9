#include "widgets/views/stackedview.h"

#include "core/session/replayremote.h"

namespace Binnacle {

StackedView::StackedView(HistoryFeed &feed, const char *name, QWidget *parent)
    : HistoryView(feed, name, parent)
    , m_stack(new ChartStack)
    , m_time(new ValueLabel)
{
    m_time->setObjectName("cursorTime");
    addControl(m_time, 1);
    setPicture(m_stack);
    connect(m_stack, &ChartStack::cursorMoved, &feed, &HistoryFeed::setCursor);
    connect(m_stack, &ChartStack::picked, this,
            [&feed](Duration elapsed) { ReplayRemote(feed.monitor().session()).seek(elapsed); });
    connect(&feed.monitor().session(), &Session::opened, m_stack, &ChartStack::showAll);
    connect(&feed, &HistoryFeed::cursorMoved, this, &StackedView::showMarks);
    connect(&feed, &HistoryFeed::playheadMoved, this, &StackedView::showMarks);
}

void StackedView::refresh()
{
    m_stack->display(plots(), history().axis);
    showMarks();
}

void StackedView::showMarks()
{
    m_stack->setMarks(feed().cursor(), feed().playhead());
    if (const std::optional<Duration> &cursor = feed().cursor())
        m_time->display(history().axis.textAt(*cursor));
    else
        m_time->display(m_stack->accessibleDescription(), Tone::Muted);
}

} // namespace Binnacle
