#include "widgets/window/viewmenu.h"

#include "widgets/common/icons.h"
#include "widgets/common/language.h"
#include "widgets/common/theme.h"
#include "widgets/window/workspace.h"

#include <QActionGroup>
#include <QDockWidget>

namespace Binnacle {

namespace {

void makeChoice(QAction *action, QActionGroup *group, bool isChosen)
{
    action->setCheckable(true);
    action->setChecked(isChosen);
    group->addAction(action);
}

} // namespace

ViewMenu::ViewMenu(Workspace &workspace, QWidget *parent)
    : QMenu(tr("&View"), parent)
    , m_layouts(new QMenu(tr("Layout"), this))
{
    addLayouts(workspace);
    addSeparator();
    QMenu *panels = addMenu(tr("&Panels"));
    for (QDockWidget *dock : workspace.docks())
        panels->addAction(dock->toggleViewAction());
    addAction(workspace.trailsAction());
    addSeparator();
    addThemes();
    addSeparator();
    addLanguages();
}

void ViewMenu::addLayouts(Workspace &workspace)
{
    using Layout = Workspace::Layout;
    m_layouts->setIcon(Binnacle::icon("layout"));
    for (const auto &[layout, text] : {std::pair(Layout::Monitor, tr("&Monitor")),
                                       {Layout::Antenna, tr("&Antenna and accuracy")},
                                       {Layout::History, tr("&History")},
                                       {Layout::Timing, tr("&Timing")},
                                       {Layout::Plan, tr("Pla&nning")},
                                       {Layout::Protocol, tr("Pr&otocol")}}) {
        const int number = static_cast<int>(layout) + 1;
        m_layouts
            ->addAction(text, Qt::CTRL | Qt::Key(Qt::Key_0 + number), &workspace,
                        [&workspace, chosen = layout] { workspace.arrange(chosen); })
            ->setObjectName(QStringLiteral("layout%1").arg(number));
    }
    addActions(m_layouts->actions());
}

void ViewMenu::addThemes()
{
    auto *group = new QActionGroup(this);
    for (const auto &[theme, text] : {std::pair(Theme::System, tr("&System colours")),
                                      {Theme::Light, tr("&Light")},
                                      {Theme::Dark, tr("&Dark")}}) {
        QAction *action = addAction(text, this, [chosen = theme] {
            applyTheme(chosen);
            storeTheme(chosen);
        });
        makeChoice(action, group, theme == storedTheme());
    }
}

void ViewMenu::addLanguages()
{
    QMenu *menu = addMenu(tr("Lan&guage"));
    auto *group = new QActionGroup(this);
    for (const QString &name : languageNames()) {
        QAction *action = menu->addAction(languageTitle(name), this, [this, name] {
            storeLanguage(name);
            Q_EMIT announced(tr("The language changes when Binnacle is next started."));
        });
        action->setObjectName("language-" + name);
        makeChoice(action, group, name == storedLanguage());
    }
}

} // namespace Binnacle
