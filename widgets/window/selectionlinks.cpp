#include "widgets/window/selectionlinks.h"

#include "core/base/tr.h"
#include "widgets/replay/timelineslider.h"
#include "widgets/views/selectionbar.h"
#include "widgets/window/workspace.h"

#include <QAction>
#include <QDockWidget>

namespace Binnacle {

void linkTimeline(TimelineSlider &timeline, HistoryFeed &feed)
{
    Monitor &monitor = feed.monitor();
    QObject::connect(&timeline, &TimelineSlider::selected, &monitor, &Monitor::selectTime);
    QObject::connect(&timeline, &TimelineSlider::cursorMoved, &feed, &HistoryFeed::setCursor);
    QObject::connect(&monitor, &Monitor::selectedTimeChanged, &timeline,
                     [&] { timeline.setSelection(monitor.selectedTime()); });
    QObject::connect(&feed, &HistoryFeed::zoomChanged, &timeline,
                     [&] { timeline.setZoom(feed.zoom()); });
    QObject::connect(&feed, &HistoryFeed::cursorMoved, &timeline,
                     [&] { timeline.setTimeCursor(feed.cursor()); });
}

void linkSelectionBar(SelectionBar &bar, QWidget &window, Workspace &workspace)
{
    for (const auto &[name, text] : {std::pair("saveSelection", Tr::tr("Save as recording…")),
                                     {"export", Tr::tr("Export…")},
                                     {"report", Tr::tr("Report…")}}) {
        if (auto *action = window.findChild<QAction *>(name))
            bar.offer(*action, text);
    }
    bar.clearOnEscapeIn(window);
    // A floating dock passes no key on to the window.
    for (QDockWidget *dock : workspace.docks())
        bar.clearOnEscapeIn(*dock);
    QObject::connect(&bar, &SelectionBar::zoomedToSelection, &workspace,
                     &Workspace::showTimeCharts);
}

} // namespace Binnacle
