#include "widgets/window/mainwindow.h"

#include "core/session/preferences.h"
#include "widgets/alerts/alertbar.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/question.h"
#include "widgets/common/showonce.h"
#include "widgets/configure/configuredialog.h"
#include "widgets/dialogs/export/exportdialog.h"
#include "widgets/panels/satelliteview.h"
#include "widgets/replay/replaybar.h"
#include "widgets/sharing/sharingbar.h"
#include "widgets/views/selectionbar.h"
#include "widgets/window/noticebar.h"
#include "widgets/window/selectionlinks.h"
#include "widgets/window/sourcebox.h"
#include "widgets/window/statusstrip.h"
#include "widgets/window/welcomepage.h"

#include <QApplication>
#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QVBoxLayout>

namespace Binnacle {

namespace {

const QString GeometryKey = QStringLiteral("window/geometry");

} // namespace

MainWindow::MainWindow(QWidget *parent)
    : QMainWindow(parent)
    , m_sourceBox(new SourceBox)
    , m_notices(new NoticeBar(m_monitor))
    , m_question(new Question)
    , m_sharing(new SharingBar(m_monitor))
    , m_strip(new StatusStrip(m_monitor))
    , m_workspace(new Workspace(m_monitor))
    , m_welcome(new WelcomePage)
{
    auto *layout = new QVBoxLayout;
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new AlertBar(m_workspace->feed()));
    layout->addWidget(m_notices);
    m_question->setObjectName("leaveQuestion");
    layout->addWidget(m_question);
    layout->addWidget(m_sharing);
    layout->addWidget(m_strip);
    layout->addWidget(m_workspace, 1);
    layout->addWidget(m_welcome, 1);
    auto *selectionBar = new SelectionBar(m_workspace->feed());
    layout->addWidget(selectionBar);
    auto *replayBar = new ReplayBar(session());
    layout->addWidget(replayBar);
    setCentralWidget(new QWidget);
    centralWidget()->setLayout(layout);
    m_strip->hide();
    m_workspace->hide();

    createActions();
    createMenus();
    auto *replayMenu = new QMenu(tr("Re&play"), this);
    replayMenu->addActions(replayBar->actions());
    menuBar()->insertMenu(menuBar()->actions().at(2), replayMenu);
    createToolBar();
    addFamilyActions();
    linkTimeline(replayBar->timeline(), m_workspace->feed());
    linkSelectionBar(*selectionBar, *this, *m_workspace);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    // With its frame and a task bar, this fits a screen of 1366 by 768.
    if (!restoreGeometry(openPreferences()->value(GeometryKey).toByteArray()))
        resize(1356, 704);

    connect(qApp, &QApplication::focusChanged, this, [this](QWidget *, QWidget *now) {
        if (now != nullptr && now->window() == this)
            now->installEventFilter(this);
    });
    connect(m_sourceBox, &SourceBox::chosen, this, &MainWindow::openTyped);
    connect(m_welcome, &WelcomePage::sourceChosen, this, &MainWindow::openTyped);
    connect(m_welcome, &WelcomePage::openLogChosen, this, &MainWindow::chooseLog);
    connect(&m_monitor, &Monitor::changed, this, &MainWindow::updateActions);
    connect(&session(), &Session::opened, this, &MainWindow::showOpened);
    m_slowOpenTimer.setSingleShot(true);
    m_slowOpenTimer.setInterval(std::chrono::milliseconds(500));
    connect(&m_slowOpenTimer, &QTimer::timeout, this,
            [this] { m_notices->announce(tr("Opening the new source…"), Tone::Normal); });
    // A mask that is dragged in a panel becomes a change in the dialog, to be applied there.
    for (SatelliteView *view : m_workspace->findChildren<SatelliteView *>()) {
        connect(view, &SatelliteView::maskDropped, this,
                [this, view](const QString &name, double mask) {
                    view->setPreviewMasks({});
                    configure(name).configuration().edit(name, SettingValue(mask));
                });
    }
    updateActions();
}

// The panels and dialogs use the monitor, so they have to go before it does.
MainWindow::~MainWindow()
{
    qDeleteAll(findChildren<QDialog *>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
}

ConfigureDialog &MainWindow::configure(const QString &setting)
{
    showOnce<ConfigureDialog>(m_monitor, this);
    auto *dialog = findChild<ConfigureDialog *>();
    dialog->setHistoryFeed(&m_workspace->feed());
    dialog->showSetting(setting);
    return *dialog;
}

ExportDialog &MainWindow::showExport()
{
    showOnce<ExportDialog>(m_monitor, this);
    auto *dialog = findChild<ExportDialog *>();
    if (const ReplayStatus *replay = session().replay();
        replay != nullptr && !session().isActive()) {
        if (const auto &span = replay->log->timeline.span())
            dialog->setTimeSpan(span->first, span->second);
    }
    return *dialog;
}

void MainWindow::arrange(Workspace::Layout layout)
{
    m_workspace->arrange(layout);
}

void MainWindow::setVisible(bool visible)
{
    if (visible && !isVisible())
        fitToScreen(*this, *centralWidget());
    QMainWindow::setVisible(visible);
}

bool MainWindow::event(QEvent *event)
{
    const bool isHandled = QMainWindow::event(event);
    if (event->type() == QEvent::LayoutRequest && isVisible() && centralWidget() != nullptr)
        fitToScreen(*this, *centralWidget());
    return isHandled;
}

// On X11 a text field would take Ctrl+E and Ctrl+K as Emacs does.
bool MainWindow::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const QKeySequence keys(static_cast<QKeyEvent *>(event)->keyCombination());
    return keys == m_export->shortcut() || keys == m_connect->shortcut();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    const auto closeAnyway = [this] {
        allowClosing();
        close();
    };
    if (!m_mayClose && askBeforeLeaving(tr("Close anyway"), closeAnyway)) {
        event->ignore();
        return;
    }
    openPreferences()->setValue(GeometryKey, saveGeometry());
    m_workspace->storeLayout();
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    QStringList paths;
    for (const QUrl &url : event->mimeData()->urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    openPaths(paths);
}

} // namespace Binnacle
