#pragma once

#include "widgets/common/fittingdialog.h"

class QHBoxLayout;
class QTreeWidget;

namespace Binnacle {

class Question;
class ValueLabel;

// What the dialogs of long tests share: Start, Stop, a line that says what happens, and a table.
class TestDialog : public FittingDialog
{
    Q_OBJECT

protected:
    explicit TestDialog(QWidget *parent);

    virtual void start() = 0;
    virtual void stop() = 0;
    void keyPressEvent(QKeyEvent *event) override;

    bool isRunning() const { return m_isRunning; }
    void setRunning(bool isRunning);
    ValueLabel &state() const { return *m_state; }
    Question &question() const { return *m_question; }
    QTreeWidget &table() const { return *m_table; }
    void addRow(const QStringList &cells);
    // The state with Start and Stop.
    QHBoxLayout *makeControls();
    // `beside` with Close.
    QHBoxLayout *makeFooter(QWidget *beside);

private:
    bool m_isRunning = false;
    QPushButton *m_start;
    QPushButton *m_stop;
    QPushButton *m_close;
    ValueLabel *m_state;
    Question *m_question;
    QTreeWidget *m_table;
};

} // namespace Binnacle
