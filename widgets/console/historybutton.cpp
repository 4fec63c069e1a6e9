#include "widgets/console/historybutton.h"

#include "core/logs/jsonfile.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"

#include <QMenu>

namespace Binnacle {

namespace {

constexpr int MostLinesInMenu = 15;

} // namespace

HistoryButton::HistoryButton(QWidget *parent)
    : QToolButton(parent)
{
    setObjectName("commandHistory");
    setText(tr("History"));
    setToolTip(tr("History"));
    setIcon(Binnacle::icon("history"));
    setPopupMode(InstantPopup);
    setMenu(new QMenu(this));
    menu()->addSeparator();
    menu()
        ->addAction(tr("&Save the history as a script…"), this,
                    [this] { saveAsScript(m_history.lines()); })
        ->setObjectName("saveHistory");
    menu()
        ->addAction(tr("&Forget the history"), this,
                    [this] {
                        m_history.clear();
                        fillMenu();
                    })
        ->setObjectName("forgetHistory");
}

void HistoryButton::setFamily(const Family *family)
{
    m_family = family;
    m_history = CommandHistory(family);
    fillMenu();
}

void HistoryButton::add(const QString &line)
{
    m_history.add(line);
    fillMenu();
}

void HistoryButton::removeLast(const QString &line)
{
    m_history.removeLast(line);
    fillMenu();
}

void HistoryButton::fillMenu()
{
    qDeleteAll(std::exchange(m_lineActions, {}));
    for (const QString &line : m_history.recent().mid(0, MostLinesInMenu)) {
        QString text = fontMetrics().elidedText(line.simplified(), Qt::ElideRight,
                                                60 * fontMetrics().averageCharWidth());
        auto *action = new QAction(text.replace(u'&', QStringLiteral("&&")), menu());
        connect(action, &QAction::triggered, this, [this, line] { Q_EMIT chosen(line); });
        m_lineActions << action;
    }
    menu()->insertActions(menu()->actions().first(), m_lineActions);
    setEnabled(!m_lineActions.isEmpty());
    Q_EMIT historyChanged();
}

void HistoryButton::saveAsScript(const QStringList &lines)
{
    const Result<QByteArray> script = scriptOf(m_family, lines);
    if (!script) {
        Q_EMIT failed(script.error());
        return;
    }
    askWhereToSave(this, tr("Save as a script"), QStringLiteral("commands.txt"),
                   tr("Scripts (*.txt);;All files (*)"), [this, script](const QString &path) {
                       if (const std::optional<Error> error = saveFile(path, *script, "txt"))
                           Q_EMIT failed(error->message);
                       else
                           Q_EMIT saved(path);
                   });
}

} // namespace Binnacle
