#include "widgets/window/viewmenu.h"

#include "widgets/common/icons.h"
#include "widgets/common/language.h"
#include "widgets/common/theme.h"
#include "widgets/window/layoutsdialog.h"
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
    , m_workspace(workspace)
    , m_layouts(new QMenu(tr("Layout"), this))
{
    addLayouts();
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

void ViewMenu::addLayouts()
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
            ->addAction(text, Qt::CTRL | Qt::Key(Qt::Key_0 + number), this,
                        [this, chosen = layout] { m_workspace.arrange(chosen); })
            ->setObjectName(QStringLiteral("layout%1").arg(number));
    }
    m_layouts->addSeparator();
    m_saveLayout = m_layouts->addAction(tr("Sa&ve the layout…"), this, &ViewMenu::askToSaveLayout);
    m_saveLayout->setObjectName("saveLayout");
    addActions(m_layouts->actions());
    // Another window may have saved or deleted one.
    for (const QMenu *menu : {static_cast<QMenu *>(this), m_layouts}) {
        connect(menu, &QMenu::aboutToShow, this, [this] {
            m_saveLayout->setEnabled(m_workspace.isVisible());
            showSavedLayouts();
        });
    }
    showSavedLayouts();
}

void ViewMenu::showSavedLayouts()
{
    qDeleteAll(std::exchange(m_savedLayouts, {}));
    auto number = static_cast<int>(Workspace::layoutNames().size());
    for (const SavedLayout &layout : savedLayouts()) {
        auto *action = new QAction(QString(layout.name).replace(u'&', QStringLiteral("&&")), this);
        action->setObjectName(QStringLiteral("layout%1").arg(++number));
        if (number <= 9)
            action->setShortcut(Qt::CTRL | Qt::Key(Qt::Key_0 + number));
        connect(action, &QAction::triggered, this, [this, layout] {
            if (!m_workspace.arrange(layout))
                Q_EMIT announced(tr("The layout “%1” is damaged; save it again.").arg(layout.name));
        });
        m_savedLayouts << action;
    }
    insertActions(m_saveLayout, m_savedLayouts);
    m_layouts->insertActions(m_saveLayout, m_savedLayouts);
}

void ViewMenu::askToSaveLayout()
{
    auto *dialog = new LayoutsDialog(m_workspace.presentLayout(), m_workspace.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, &ViewMenu::showSavedLayouts);
    dialog->open();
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
