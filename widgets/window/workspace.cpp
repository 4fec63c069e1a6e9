#include "widgets/window/workspace.h"

#include "core/session/preferences.h"
#include "widgets/common/icons.h"
#include "widgets/packets/packetspanel.h"
#include "widgets/panels/datumpanel.h"
#include "widgets/panels/positionpanel.h"
#include "widgets/panels/signalchart.h"
#include "widgets/panels/skyplot.h"

#include <QDockWidget>
#include <QHBoxLayout>
#include <QSettings>
#include <QToolButton>

namespace Binnacle {

namespace {

const QString LayoutKey = QStringLiteral("window/layout");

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
    close->setText(Workspace::tr("Close; the View menu brings it back"));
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

Workspace::Workspace(Monitor &monitor, QWidget *parent)
    : QMainWindow(parent)
    , m_sky(createDock("skyDock", tr("Sky plot"), new SkyPlot(monitor)))
    , m_signals(createDock("signalDock", tr("Channel C/No"), new SignalChart(monitor)))
    , m_position(createDock("positionDock", tr("Position"), new PositionPanel(monitor)))
    , m_packets(createDock("packetsDock", tr("Packets and commands"), new PacketsPanel(monitor)))
    , m_datum(createDock("datumDock", tr("Datum"), new DatumPanel(monitor)))
{
    setWindowFlags(Qt::Widget);
    setDockNestingEnabled(true);
    resetLayout();
}

QDockWidget *Workspace::createDock(const char *name, const QString &title, QWidget *panel)
{
    auto *dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(panel);
    dock->setTitleBarWidget(createTitleBar(dock));
    return dock;
}

void Workspace::resetLayout()
{
    for (QDockWidget *dock : docks()) {
        dock->setFloating(false);
        removeDockWidget(dock);
    }
    addDockWidget(Qt::LeftDockWidgetArea, m_sky);
    splitDockWidget(m_sky, m_position, Qt::Horizontal);
    splitDockWidget(m_position, m_datum, Qt::Vertical);
    splitDockWidget(m_sky, m_packets, Qt::Vertical);
    splitDockWidget(m_sky, m_signals, Qt::Horizontal);
    for (QDockWidget *dock : docks())
        dock->show();

    const int side = std::min(60 * fontMetrics().averageCharWidth(), width() * 2 / 5);
    const int top = height() * 57 / 100;
    resizeDocks({m_packets, m_position}, {width() - side, side}, Qt::Horizontal);
    resizeDocks({m_sky, m_signals}, {top, width() - side - top}, Qt::Horizontal);
    resizeDocks({m_sky, m_packets}, {top, height() - top}, Qt::Vertical);
    resizeDocks({m_position, m_datum}, {top, height() - top}, Qt::Vertical);
}

// Only now is the size known that the layout has to fill.
void Workspace::showEvent(QShowEvent *event)
{
    QMainWindow::showEvent(event);
    if (!std::exchange(m_hasBeenShown, true)
        && !restoreState(openPreferences()->value(LayoutKey).toByteArray()))
        resetLayout();
}

void Workspace::storeLayout() const
{
    if (m_hasBeenShown)
        openPreferences()->setValue(LayoutKey, saveState());
}

} // namespace Binnacle
