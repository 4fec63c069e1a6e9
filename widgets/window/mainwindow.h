#pragma once

#include "widgets/common/monitor.h"
#include "widgets/window/workspace.h"

#include <QMainWindow>

class QToolBar;

namespace Binnacle {

class ConfigureDialog;
class ExportDialog;
class NoticeBar;
class Question;
class SharingBar;
class SourceBox;
class StatusStrip;
class WelcomePage;

class MainWindow final : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(QWidget *parent = nullptr);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    Session &session() { return m_monitor.session(); }
    Monitor &monitor() { return m_monitor; }
    // Opens it at once, without asking.
    void open(const Source &source);
    void arrange(Workspace::Layout layout);
    void arrange(const SavedLayout &layout) { m_workspace->arrange(layout); }
    void setVisible(bool visible) override;
    // For SIGTERM and unattended runs.
    static void closeAllWithoutAsking();

protected:
    bool event(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    // In mainwindowmenus.cpp.
    void createActions();
    void createMenus();
    void createToolBar();
    void addFamilyActions();
    void updateActions();

    ConfigureDialog &configure(const QString &setting);
    ExportDialog &showExport();

    // In mainwindowsources.cpp.
    void openTyped(const QString &text);
    // Asks first if something would be lost, and keeps the present source if the new one fails.
    void switchTo(const Source &source);
    void showOpened();
    void toggleConnection();
    void chooseLog();
    void chooseFolder();
    void openPaths(const QStringList &paths);
    void editOptions();
    // Returns false, and does nothing, if leaving the source loses nothing.
    bool askBeforeLeaving(const QString &consent, const std::function<void()> &go);
    void allowClosing();
    static void quit(const QList<MainWindow *> &agreed);

    Monitor m_monitor;
    Source m_options; // the last source, with the options chosen since
    bool m_hasNewOptions = false; // which are meant for whatever is opened next
    std::optional<Source> m_failedSource; // it failed to open, and other options may help
    bool m_mayClose = false;
    QTimer m_slowOpenTimer;
    SourceBox *m_sourceBox;
    NoticeBar *m_notices;
    Question *m_question;
    SharingBar *m_sharing;
    StatusStrip *m_strip;
    Workspace *m_workspace;
    QPointer<WelcomePage> m_welcome;
    QToolBar *m_toolBar = nullptr;
    QMenu *m_receiverMenu = nullptr;
    QMenu *m_layoutMenu = nullptr;
    QAction *m_connect = nullptr;
    QAction *m_editOptions = nullptr;
    QAction *m_openLog = nullptr;
    QAction *m_export = nullptr;
    QAction *m_configure = nullptr;
    QAction *m_mask = nullptr;
    QAction *m_port = nullptr;
};

} // namespace Binnacle
