#pragma once

#include "core/alerts/alertrules.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLineEdit;
class QMenu;
class QPlainTextEdit;

namespace Binnacle {

class HistoryFeed;
class NumberSpinBox;

// Edits the rules of alerts. Limits are typed as they are on the command line.
class RulesForm final : public QWidget
{
    Q_OBJECT

public:
    // The feed has the fields that were picked.
    explicit RulesForm(const HistoryFeed &feed, QWidget *parent = nullptr);

    void setRules(const AlertRules &rules);
    Result<AlertRules> rules() const;

Q_SIGNALS:
    void edited();

private:
    struct Row
    {
        QCheckBox *isOn;
        NumberSpinBox *raiseAfter;
        NumberSpinBox *clearAfter;
    };

    void addRow(QGridLayout &grid, AlertKind kind, const QString &title);
    void fillMenu(QMenu &menu, const HistoryFeed &feed);
    void beginLimit(const QString &name);

    QList<Row> m_rows; // in the order of AlertKind
    QComboBox *m_antennaException;
    QLineEdit *m_alarmExceptions;
    QPlainTextEdit *m_limits;
};

} // namespace Binnacle
