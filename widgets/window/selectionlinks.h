#pragma once

class QWidget;

namespace Binnacle {

class HistoryFeed;
class SelectionBar;
class TimelineSlider;
class Workspace;

// Gives the timeline the charts' selection, zoom and cursor.
void linkTimeline(TimelineSlider &timeline, HistoryFeed &feed);
// Gives the bar the window's actions that follow the selection, its Esc key, and the charts.
void linkSelectionBar(SelectionBar &bar, QWidget &window, Workspace &workspace);

} // namespace Binnacle
