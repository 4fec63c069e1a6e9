#include "widgets/window/mainwindow.h"

#include "core/protocols/families.h"
#include "core/session/preferences.h"
#include "widgets/alerts/alertbar.h"
#include "widgets/clock/clockdialog.h"
#include "widgets/common/fittingdialog.h"
#include "widgets/common/icons.h"
#include "widgets/common/question.h"
#include "widgets/common/showonce.h"
#include "widgets/configure/configuredialog.h"
#include "widgets/corrections/correctionsdialog.h"
#include "widgets/dialogs/export/exportdialog.h"
#include "widgets/dialogs/familydialogs.h"
#include "widgets/panels/satelliteview.h"
#include "widgets/recording/recordcontrol.h"
#include "widgets/replay/replaybar.h"
#include "widgets/report/reportaction.h"
#include "widgets/scripts/scriptdialog.h"
#include "widgets/sharing/sharingbar.h"
#include "widgets/testing/productiondialog.h"
#include "widgets/testing/ttffdialog.h"
#include "widgets/views/selectionbar.h"
#include "widgets/window/noticebar.h"
#include "widgets/window/selectionlinks.h"
#include "widgets/window/sourcebox.h"
#include "widgets/window/statusstrip.h"
#include "widgets/window/viewmenu.h"
#include "widgets/window/welcomepage.h"

#include <QApplication>
#include <QDropEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>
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

void MainWindow::createActions()
{
    const auto add = [this](const char *name, const QString &text, const QKeySequence &keys,
                            auto slot) {
        auto *action = new QAction(icon(name), text, this);
        action->setObjectName(name);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, slot);
        return action;
    };
    m_connect = add("connect", {}, tr("Ctrl+K"), &MainWindow::toggleConnection);
    m_editOptions =
        add("options", tr("Connection &options…"), tr("Ctrl+,"), &MainWindow::editOptions);
    m_editOptions->setIconText(tr("Options"));
    m_openLog = add("open", tr("&Open log…"), QKeySequence::Open, &MainWindow::chooseLog);
    m_export = add("export", tr("&Export…"), tr("Ctrl+E"), [this] { showExport(); });
    m_export->setIconText(tr("Export"));
    m_configure = add("configure", tr("Con&figure…"), tr("Ctrl+G"), [this] { configure({}); });
    m_mask = add("mask", tr("Elevation &mask…"), tr("Ctrl+M"),
                 [this] { configure(SettingName::ElevationMask); });
    m_port = add("port", tr("&Port…"), tr("Ctrl+P"), [this] { configure(SettingName::Baud); });
}

void MainWindow::createMenus()
{
    QMenu *file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&New window, for another receiver"), tr("Ctrl+Shift+N"), this,
                    [] {
                        auto *window = new MainWindow;
                        window->setAttribute(Qt::WA_DeleteOnClose);
                        window->move(window->pos() + QPoint(32, 32));
                        window->show();
                    })
        ->setObjectName("newWindow");
    file->addAction(m_openLog);
    file->addAction(tr("Open &folder as one log…"), this, &MainWindow::chooseFolder)
        ->setObjectName("openFolder");
    QMenu *simulators = file->addMenu(icon("simulator"), tr("Try a &simulator"));
    for (const Family *family : families()) {
        for (const SimulatedModel &model : family->models)
            simulators->addAction(model.title, this, [this, &model] {
                openTyped(QStringLiteral("sim:") + model.name);
            });
    }
    file->addSeparator();
    file->addAction(m_export);
    file->addAction(makeReportAction(m_monitor, this));
    QAction *saveSelection = file->addAction(tr("Save selection as &recording…"), this,
                                             [this] { showExport().saveSelection(); });
    saveSelection->setObjectName("saveSelection");
    saveSelection->setEnabled(false);
    connect(&m_monitor, &Monitor::selectedTimeChanged, saveSelection, [this, saveSelection] {
        saveSelection->setEnabled(m_monitor.selectedTime().has_value());
    });
    file->addSeparator();
    file->addAction(tr("&Close window"), tr("Ctrl+W"), this, &QWidget::close);
    file->addAction(tr("&Quit"), tr("Ctrl+Q"), this, [] { quit({}); });

    m_receiverMenu = menuBar()->addMenu(tr("&Receiver"));
    m_receiverMenu->setObjectName("receiverMenu");
    m_receiverMenu->setToolTipsVisible(true);
    m_receiverMenu->addAction(tr("Choose a &source"), tr("Ctrl+L"), m_sourceBox,
                              &SourceBox::startTyping);
    m_receiverMenu->addActions({m_connect, m_editOptions});
    m_receiverMenu->addSeparator();
    m_receiverMenu->addActions({m_configure, m_mask, m_port});
    m_receiverMenu->addAction(icon("corrections"), tr("Co&rrections…"), this,
                              [this] { showOnce<CorrectionsDialog>(m_monitor, this); });
    m_receiverMenu->addAction(findChild<AlertBar *>()->action());
    m_receiverMenu->addAction(m_sharing->action());
    m_receiverMenu
        ->addAction(tr("Feed the computer's c&lock…"), this,
                    [this] {
                        showOnce<ClockDialog>(m_monitor, this);
                        // It holds the state of the feed, which goes on.
                        findChild<ClockDialog *>()->setAttribute(Qt::WA_DeleteOnClose, false);
                    })
        ->setObjectName("clock");
    m_receiverMenu->addSeparator();
    m_receiverMenu
        ->addAction(tr("Run scr&ipt…"), this, [this] { showOnce<ScriptDialog>(m_monitor, this); })
        ->setObjectName("runScript");
    m_receiverMenu
        ->addAction(tr("&Time to first fix…"), this,
                    [this] { showOnce<TtffDialog>(m_monitor, this); })
        ->setObjectName("ttff");
    m_receiverMenu
        ->addAction(tr("Prod&uction test…"), this,
                    [this] { showOnce<ProductionDialog>(m_monitor, this); })
        ->setObjectName("production");

    auto *view = new ViewMenu(*m_workspace, this);
    connect(view, &ViewMenu::announced, this,
            [this](const QString &text) { m_notices->announce(text, Tone::Normal); });
    view->insertAction(m_workspace->trailsAction(), findChild<SelectionBar *>()->typeAction());
    menuBar()->addMenu(view);
    m_layoutMenu = &view->layouts();
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Binnacle"), this, [this] {
        QMessageBox::about(
            this, tr("About Binnacle"),
            tr("Binnacle %1\nA workstation for serial GPS receivers, built on Qt and PROJ.")
                .arg(QStringLiteral(BINNACLE_VERSION)));
    });
}

void MainWindow::createToolBar()
{
    m_toolBar = addToolBar(tr("Toolbar"));
    m_toolBar->setMovable(false);
    m_toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_toolBar->setIconSize(QSize(18, 18));
    m_toolBar->addWidget(m_sourceBox);
    m_toolBar->addActions({m_connect, m_editOptions});
    auto *recording = new RecordControl(m_monitor, this);
    recording->addTo(*m_toolBar);
    m_receiverMenu->insertActions(m_editOptions, recording->actions());
    connect(recording, &RecordControl::announced, m_notices, &NoticeBar::announce);
    m_toolBar->addSeparator();
    m_toolBar->addActions({m_openLog, m_export, m_sharing->action()});
    m_toolBar->addSeparator();
    m_toolBar->addAction(m_layoutMenu->menuAction());
    static_cast<QToolButton *>(m_toolBar->widgetForAction(m_layoutMenu->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
    m_toolBar->addAction(m_configure);
}

void MainWindow::addFamilyActions()
{
    for (const FamilyDialog &dialog : familyDialogs()) {
        QAction *action =
            m_receiverMenu->addAction(icon(dialog.icon), dialog.text, this,
                                      [this, &dialog] { dialog.show(m_monitor, this); });
        action->setObjectName(dialog.icon);
        action->setVisible(false);
        m_toolBar->addAction(action);
        connect(&m_monitor, &Monitor::settingsChanged, action, [this, action, &dialog] {
            action->setVisible(m_monitor.family().name == dialog.family);
            action->setEnabled(m_monitor.whyCannotSend().isEmpty());
        });
    }
}

void MainWindow::updateActions()
{
    const bool isActive = session().isActive();
    if (const QString text = isActive ? tr("Dis&connect") : tr("&Connect");
        text != m_connect->text()) {
        m_connect->setText(text);
        m_connect->setIcon(icon(isActive ? "disconnect" : "connect"));
    }
    // A disabled action says why.
    const auto enable = [](QAction *action, const QString &whyNot, const QString &purpose) {
        action->setEnabled(whyNot.isEmpty());
        action->setToolTip(whyNot.isEmpty() ? purpose : whyNot);
    };
    enable(m_mask, m_monitor.whyCannotSet(SettingName::ElevationMask),
           tr("Set the lowest elevation at which a satellite is used"));
    enable(m_port, m_monitor.whyCannotSet(SettingName::Baud),
           tr("Set the baud rate, framing and protocol of the receiver's port"));
    enable(m_export, whyCannotExport(session()), tr("Save in a format that other programs read"));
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
