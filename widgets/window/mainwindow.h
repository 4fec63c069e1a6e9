#pragma once

#include "widgets/common/monitor.h"
#include "widgets/window/workspace.h"

#include <QMainWindow>

class QToolBar;

namespace Binnacle {

class ConfigureDialog;
class ExportDialog;
class NoticeBar;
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
    void open(const Source &source);
    void arrange(Workspace::Layout layout);
    void setVisible(bool visible) override;

protected:
    bool event(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void createActions();
    void createMenus();
    void createToolBar();
    void addFamilyActions();
    void updateActions();
    void openTyped(const QString &text);
    void toggleConnection();
    ConfigureDialog &configure(const QString &setting);
    void chooseLog();
    ExportDialog &showExport();
    void editOptions();

    Monitor m_monitor;
    Source m_options; // the last source, with what the user has said since
    bool m_hasNewOptions = false; // which are meant for whatever is opened next
    SourceBox *m_sourceBox;
    NoticeBar *m_notices;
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
