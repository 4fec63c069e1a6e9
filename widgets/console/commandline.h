#pragma once

#include "core/console/completion.h"

#include <QLineEdit>

class QCompleter;
class QStandardItemModel;

namespace Binnacle {

// The line in which commands are typed. It completes them, and Up and Down recall earlier ones.
class CommandLine final : public QLineEdit
{
    Q_OBJECT

public:
    explicit CommandLine(QWidget *parent = nullptr);

    void setFamily(const Family &family) { m_family = &family; }
    // The newest first.
    void setHistory(const QStringList &lines);

Q_SIGNALS:
    // By typing, completing or recalling.
    void changedByUser();
    void choicesOffered();

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    bool takeKeyOfChoices(QKeyEvent &event);
    void offerChoices(bool isAskedFor);
    void choose(int row);
    void recall(int step);

    const Family *m_family;
    QStandardItemModel *m_model;
    QCompleter *m_completer;
    Completions m_completions;
    QStringList m_history;
    qsizetype m_recalled = -1;
    QString m_draft; // what was being typed before Up
};

} // namespace Binnacle
