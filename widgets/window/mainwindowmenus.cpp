#include "widgets/window/mainwindow.h"

#include "core/protocols/families.h"
#include "widgets/alerts/alertbar.h"
#include "widgets/clock/clockdialog.h"
#include "widgets/common/icons.h"
#include "widgets/common/showonce.h"
#include "widgets/corrections/correctionsdialog.h"
#include "widgets/dialogs/export/exportdialog.h"
#include "widgets/dialogs/familydialogs.h"
#include "widgets/recording/recordcontrol.h"
#include "widgets/replay/replaybar.h"
#include "widgets/report/reportaction.h"
#include "widgets/scripts/scriptdialog.h"
#include "widgets/sharing/sharingbar.h"
#include "widgets/testing/productiondialog.h"
#include "widgets/testing/ttffdialog.h"
#include "widgets/views/selectionbar.h"
#include "widgets/window/noticebar.h"
#include "widgets/window/sourcebox.h"
#include "widgets/window/viewmenu.h"

#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

namespace Binnacle {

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

} // namespace Binnacle
