#pragma once

#include "core/scripts/scriptresult.h"

#include <QTreeWidget>

namespace Binnacle {

// A row for each step or mistake of a script, with how far it has got.
class StepList final : public QTreeWidget
{
    Q_OBJECT

public:
    enum Column { Line, Step, State, Time, Detail };

    explicit StepList(QWidget *parent = nullptr);

    // Makes the first mistake the current row.
    void showScript(const Script &script, const ScriptMistakes &mistakes);
    // Of the script that is shown. Makes the running or last step the current row.
    void showResult(const ScriptResult &result);
    // Counts on for the step that runs.
    void showTime(int line, Duration time);

protected:
    void changeEvent(QEvent *event) override;

private:
    QTreeWidgetItem &rowOf(int line, const QString &text);
    void colorRow(QTreeWidgetItem &row);

    std::map<int, QTreeWidgetItem *> m_rows; // by line
    qsizetype m_firstOpenStep = 0; // those before it are shown as they ended
};

} // namespace Binnacle
