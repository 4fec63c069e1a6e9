#include "widgets/views/stackedview.h"

namespace Binnacle {

StackedView::StackedView(HistoryFeed &feed, const char *name, QWidget *parent)
    : HistoryView(feed, name, parent)
    , m_stack(new ChartStack)
    , m_time(new ValueLabel)
    , m_length(feed.history()->axis.length())
{
    m_time->setObjectName("cursorTime");
    addControl(m_time, 1);
    setPicture(m_stack);
    m_stack->enableSelecting();
    connect(m_stack, &ChartStack::cursorMoved, &feed, &HistoryFeed::setCursor);
    connect(m_stack, &ChartStack::zoomed, &feed, &HistoryFeed::setZoom);
    connect(m_stack, &ChartStack::selected, &feed.monitor(), &Monitor::selectTime);
    connect(m_stack, &ChartStack::picked, this, &StackedView::goToPackets);
    connect(&feed, &HistoryFeed::cursorMoved, this, &StackedView::showMarks);
    connect(&feed, &HistoryFeed::playheadMoved, this, &StackedView::showMarks);
    connect(&feed, &HistoryFeed::changed, this, &StackedView::followEnd);
    connect(&feed, &HistoryFeed::zoomChanged, this, [this] {
        if (isVisible())
            refresh();
    });
}

void StackedView::refresh()
{
    m_stack->setZoom(feed().zoom());
    m_stack->setSelection(feed().monitor().selectedTime());
    m_stack->display(plots(feed().plotted()), feed().history()->axis);
    showMarks();
}

// Charts that are zoomed in on the end stay with it, unless a selection is being looked at.
void StackedView::followEnd()
{
    const Duration length = feed().history()->axis.length();
    const Duration before = std::exchange(m_length, length);
    const std::optional<TimeSpan> zoom = feed().zoom();
    if (zoom && zoom->to >= before && length > zoom->to && !hasSelection())
        feed().setZoom(TimeSpan{length - zoom->length(), length});
}

QByteArray StackedView::csv() const
{
    return plotsAsCsv(plots(hasSelection() ? history() : feed().plotted()), history().axis);
}

void StackedView::showMarks()
{
    const std::optional<Duration> &cursor = feed().cursor();
    const TimeAxis &axis = feed().history()->axis;
    m_stack->setMarks(cursor, feed().playhead());
    if (const std::optional<TimeSelection> dragged = m_stack->draggedSelection())
        m_time->display(selectionSummary(*dragged));
    else if (!cursor)
        m_time->display(m_stack->accessibleDescription(), Tone::Muted);
    else if (gapAround(axis, *cursor))
        m_time->display(qualityTitle(Quality::Gap));
    else if (m_stack->range().length() > std::chrono::minutes(1))
        m_time->display(axis.textAt(*cursor));
    else
        m_time->display(selectionEndText(axis.timeAt(*cursor), *cursor));
}

} // namespace Binnacle
