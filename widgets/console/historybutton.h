#pragma once

#include "core/console/commandhistory.h"

#include <QToolButton>

namespace Binnacle {

// Holds a family's history. Its menu has the latest lines, and saves them all as a script.
class HistoryButton final : public QToolButton
{
    Q_OBJECT

public:
    explicit HistoryButton(QWidget *parent = nullptr);

    void setFamily(const Family *family);
    const CommandHistory &history() const { return m_history; }
    void add(const QString &line);
    void removeLast(const QString &line);
    // Asks where to.
    void saveAsScript(const QStringList &lines);

Q_SIGNALS:
    void historyChanged();
    void chosen(const QString &line);
    void saved(const QString &path);
    void failed(const QString &why);

private:
    void fillMenu();

    const Family *m_family = nullptr;
    CommandHistory m_history;
    QList<QAction *> m_lineActions;
};

} // namespace Binnacle
