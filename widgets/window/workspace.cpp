#include "widgets/window/workspace.h"

#include "core/session/preferences.h"
#include "widgets/common/icons.h"
#include "widgets/packets/packetinspector.h"
#include "widgets/packets/packetspanel.h"
#include "widgets/panels/datumpanel.h"
#include "widgets/panels/positionpanel.h"
#include "widgets/panels/signalchart.h"
#include "widgets/panels/skyplot.h"
#include "widgets/views/accuracyview.h"
#include "widgets/views/antennaviews.h"
#include "widgets/views/eventsview.h"
#include "widgets/views/planview.h"
#include "widgets/views/seriesview.h"
#include "widgets/views/stabilityview.h"
#include "widgets/views/timingsummaryview.h"
#include "widgets/views/timingview.h"

#include <QAction>
#include <QDockWidget>
#include <QHBoxLayout>
#include <QSettings>
#include <QToolButton>

namespace Binnacle {

namespace {

const QString LayoutKey = QStringLiteral("window/layout");
const QString TrailsKey = QStringLiteral("window/trails");

// Dragging it moves the dock, and a double click floats it, as with the style's own.
QWidget *createTitleBar(QDockWidget *dock)
{
    auto *title = new ValueLabel(dock->windowTitle());
    title->setFont(scaledFont(dock->font(), 1, QFont::DemiBold));
    auto *close = new QToolButton;
    close->setIcon(icon("close"));
    close->setIconSize(QSize(12, 12));
    close->setAutoRaise(true);
    close->setFocusPolicy(Qt::NoFocus);
    close->setText(Workspace::tr("Close; reopen it from the View menu"));
    close->setToolTip(close->text());
    QObject::connect(close, &QToolButton::clicked, dock, &QWidget::close);
    auto *bar = new QWidget;
    auto *layout = new QHBoxLayout(bar);
    layout->setContentsMargins(8, 0, 2, 1);
    layout->addWidget(title, 1);
    layout->addWidget(close);
    return bar;
}

} // namespace

// A view is made only when it is first shown, so that the window opens quickly.
template <class View>
void Workspace::createViewDock(const char *name, const QString &title)
{
    QDockWidget *dock = createDock(name, title);
    connect(dock, &QDockWidget::visibilityChanged, this, [this, dock](bool isVisible) {
        if (isVisible && dock->widget() == nullptr)
            dock->setWidget(new View(*m_feed));
    });
}

Workspace::Workspace(Monitor &monitor, QWidget *parent)
    : QMainWindow(parent)
    , m_feed(new HistoryFeed(monitor, this))
    , m_skyPlot(new SkyPlot(monitor))
    , m_trails(new QAction(tr("Satellite t&rails"), this))
{
    setWindowFlags(Qt::Widget);
    setDockNestingEnabled(true);
    // Before the list's own connection, so that it is shown by then.
    connect(&monitor, &Monitor::packetsRequested, this, &Workspace::showPackets);
    createDock("skyDock", tr("Sky plot"))->setWidget(m_skyPlot);
    createDock("signalDock", tr("Channel C/No"))->setWidget(new SignalChart(monitor));
    createDock("positionDock", tr("Position"))->setWidget(new PositionPanel(monitor));
    createDock("packetsDock", tr("Packets and commands"))->setWidget(new PacketsPanel(monitor));
    createDock("datumDock", tr("Datum"))->setWidget(new DatumPanel(monitor));
    createViewDock<SkyMapView>("skyMapDock", tr("Signal by direction"));
    createViewDock<ElevationView>("elevationDock", tr("Signal by elevation"));
    createViewDock<AccuracyView>("accuracyDock", tr("Accuracy"));
    createViewDock<SeriesView>("historyDock", tr("History"));
    createViewDock<EventsView>("eventsDock", tr("Events"));
    createViewDock<TimingView>("timingDock", tr("Timing"));
    createViewDock<StabilityView>("stabilityDock", tr("Stability"));
    createViewDock<PlanView>("planDock", tr("The next 24 hours"));
    createViewDock<TimingSummaryView>("timingSummaryDock", tr("Timing summary"));
    arrangeMonitor();

    connect(findChild<PacketInspector *>(), &PacketInspector::fieldPicked, this,
            [this](const PickedField &field) {
                m_feed->addField(field);
                if (m_docks[Series]->isHidden())
                    arrangeColumns({{1, {{Series, 3}, {Packets, 2}}}});
            });
    m_trails->setObjectName("trails");
    m_trails->setCheckable(true);
    connect(m_trails, &QAction::toggled, this, [this](bool isOn) {
        isOn ? m_feed->addReader() : m_feed->removeReader();
        showTrails();
    });
    connect(m_feed, &HistoryFeed::changed, this, &Workspace::showTrails);
    connect(m_feed, &HistoryFeed::playheadMoved, this, &Workspace::showTrails);
    m_trails->setChecked(openPreferences()->value(TrailsKey).toBool());
}

QDockWidget *Workspace::createDock(const char *name, const QString &title)
{
    auto *dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setTitleBarWidget(createTitleBar(dock));
    m_docks << dock;
    return dock;
}

void Workspace::showTrails()
{
    const std::optional<TimeSelection> &selection = m_feed->monitor().selectedTime();
    const History &history = m_feed->selected();
    const Duration end =
        selection ? selection->to : m_feed->playhead().value_or(history.axis.length());
    m_skyPlot->setTrails(m_trails->isChecked() ? history.sky.trails() : SkySurvey::Trails(),
                         selection ? selection->from : end - std::chrono::hours(6), end);
    const QDockWidget &dock = *m_docks[Sky];
    dock.titleBarWidget()->findChild<ValueLabel *>()->display(
        selection && m_trails->isChecked()
            ? tr("%1, with the trails of the selection").arg(dock.windowTitle())
            : dock.windowTitle());
}

void Workspace::showTimeCharts()
{
    if (m_docks[Series]->isHidden() && m_docks[Timing]->isHidden())
        arrange(Layout::History);
    m_docks[m_docks[Series]->isHidden() ? Timing : Series]->raise();
}

// Below the other docks, which keep their places. If there is no room, as a tab of the largest.
void Workspace::showPackets()
{
    QDockWidget *packets = m_docks[Packets];
    if (packets->isHidden() && !packets->isFloating()) {
        // A later selection adds its bar, and a line to the views and the list.
        const int spareLines = m_feed->monitor().selectedTime() ? 1 : 4;
        const int room =
            height() - minimumSizeHint().height() - spareLines * fontMetrics().height();
        QDockWidget *largest = std::ranges::max(m_docks, {}, [](const QDockWidget *dock) {
            return dock->isHidden() || dock->isFloating() ? 0 : dock->width() * dock->height();
        });
        if (room >= packets->minimumSizeHint().height() || largest->isHidden()) {
            addDockWidget(Qt::BottomDockWidgetArea, packets);
            packets->show();
            resizeDocks({packets}, {std::min(room, height() * 2 / 5)}, Qt::Vertical);
        } else {
            tabifyDockWidget(largest, packets);
        }
    }
    packets->show();
    packets->raise();
}

void Workspace::arrange(Layout layout)
{
    if (!m_hasBeenShown) {
        m_arrangeFirst = [this, layout] { arrange(layout); };
        return;
    }
    m_trails->setChecked(layout == Layout::Antenna);
    switch (layout) {
    case Layout::Monitor:
        return arrangeMonitor();
    case Layout::Antenna:
        return arrangeColumns({{30, {{Sky, 3}, {Signals, 2}}},
                               {30, {{SkyMap, 3}, {Elevation, 2}}},
                               {40, {{Accuracy, 1}}}});
    case Layout::History:
        return arrangeColumns({{70, {{Series, 1}}}, {30, {{Sky, 1}, {Events, 1}}}});
    case Layout::Timing:
        return arrangeColumns(
            {{64, {{Summary, 27}, {Timing, 73}}}, {36, {{Stability, 3}, {Events, 2}}}});
    case Layout::Plan:
        return arrangeColumns({{72, {{Plan, 1}}}, {28, {{Sky, 1}, {Signals, 1}}}});
    case Layout::Protocol:
        return arrangeColumns({{1, {{Packets, 1}}}});
    }
}

bool Workspace::arrange(const SavedLayout &layout)
{
    if (!m_hasBeenShown) {
        m_arrangeFirst = [this, layout] { arrange(layout); };
        return true;
    }
    m_trails->setChecked(layout.hasTrails);
    // Docks of a later version than the layout's would otherwise stay where they are.
    hideDocks();
    if (restoreState(layout.docks))
        return true;
    arrangeMonitor();
    return false;
}

SavedLayout Workspace::presentLayout() const
{
    return {{}, saveState(), m_trails->isChecked()};
}

// They wait at the right, for the View menu to show them.
void Workspace::hideDocks()
{
    for (QDockWidget *dock : std::as_const(m_docks)) {
        dock->setFloating(false);
        removeDockWidget(dock);
        addDockWidget(Qt::RightDockWidgetArea, dock);
        dock->hide();
    }
}

void Workspace::arrangeColumns(const QList<Column> &columns)
{
    hideDocks();
    QList<QDockWidget *> tops;
    QList<int> widths;
    const int total =
        std::accumulate(columns.begin(), columns.end(), 0,
                        [](int sum, const Column &column) { return sum + column.weight; });
    for (const Column &column : columns) {
        tops << m_docks[column.rows.first().dock];
        widths << width() * column.weight / total;
        addDockWidget(Qt::LeftDockWidgetArea, tops.last(), Qt::Horizontal);
        tops.last()->show();
    }
    for (const Column &column : columns) {
        if (column.rows.size() < 2)
            continue;
        const auto [upper, lower] = std::pair(column.rows.first(), column.rows.last());
        splitDockWidget(m_docks[upper.dock], m_docks[lower.dock], Qt::Vertical);
        m_docks[lower.dock]->show();
        const int top = height() * upper.weight / (upper.weight + lower.weight);
        resizeDocks({m_docks[upper.dock], m_docks[lower.dock]}, {top, height() - top},
                    Qt::Vertical);
    }
    resizeDocks(tops, widths, Qt::Horizontal);
}

void Workspace::arrangeMonitor()
{
    arrangeColumns({{1, {{Sky, 57}, {Packets, 43}}}, {1, {{Position, 57}, {Datum, 43}}}});
    splitDockWidget(m_docks[Sky], m_docks[Signals], Qt::Horizontal);
    m_docks[Signals]->show();

    const int side = std::min(60 * fontMetrics().averageCharWidth(), width() * 2 / 5);
    const int top = height() * 57 / 100;
    resizeDocks({m_docks[Packets], m_docks[Position]}, {width() - side, side}, Qt::Horizontal);
    resizeDocks({m_docks[Sky], m_docks[Signals]}, {top, width() - side - top}, Qt::Horizontal);
    resizeDocks({m_docks[Sky], m_docks[Packets]}, {top, height() - top}, Qt::Vertical);
}

// Only now is the size known that the layout has to fill.
void Workspace::showEvent(QShowEvent *event)
{
    QMainWindow::showEvent(event);
    if (std::exchange(m_hasBeenShown, true))
        return;
    if (m_arrangeFirst)
        m_arrangeFirst();
    else if (!restoreState(openPreferences()->value(LayoutKey).toByteArray()))
        arrangeMonitor();
}

void Workspace::storeLayout() const
{
    if (m_hasBeenShown)
        openPreferences()->setValue(LayoutKey, saveState());
    openPreferences()->setValue(TrailsKey, m_trails->isChecked());
}

} // namespace Binnacle
