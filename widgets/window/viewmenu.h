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
    void addLayouts(Workspace &workspace);
    void addThemes();
    void addLanguages();

    QMenu *m_layouts;
};

} // namespace Binnacle
