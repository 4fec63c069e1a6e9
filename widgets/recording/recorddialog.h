#pragma once

#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"

class QCheckBox;
class QComboBox;
class QDir;
class QLineEdit;
class QSpinBox;

namespace Binnacle {

class ValueLabel;

// Asks where to record to, and is accepted once the recording runs.
class RecordDialog final : public FittingDialog
{
    Q_OBJECT

public:
    RecordDialog(Monitor &monitor, QWidget *parent);

private:
    RecordingOptions options() const;
    void restoreChoices();
    void suggestPathIn(const QDir &folder);
    void storeChoices() const;
    void browse();
    void check();
    void start();

    Monitor &m_monitor;
    QLineEdit *m_path;
    QComboBox *m_rotation;
    QSpinBox *m_size;
    QCheckBox *m_replace;
    ValueLabel *m_message;
    QPushButton *m_start = nullptr;
    QString m_suggestion;
};

} // namespace Binnacle
