#pragma once

#include <QMenu>

namespace Binnacle {

class Workspace;

// Layouts, panels, colours and language.
class ViewMenu final : public QMenu
{
    Q_OBJECT

public:
    ViewMenu(Workspace &workspace, QWidget *parent);

    // The layouts alone, for the toolbar.
    QMenu &layouts() { return *m_layouts; }

Q_SIGNALS:
    void announced(const QString &text);

private:
    void addLayouts();
    void showSavedLayouts();
    void askToSaveLayout();
    void addThemes();
    void addLanguages();

    Workspace &m_workspace;
    QMenu *m_layouts;
    QList<QAction *> m_savedLayouts;
    QAction *m_saveLayout = nullptr;
};

} // namespace Binnacle
