#pragma once

#include "core/corrections/correctionsource.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace Binnacle {

// Where corrections come from and how they are forwarded. It restores the last values.
class CorrectionsForm final : public QWidget
{
    Q_OBJECT

public:
    explicit CorrectionsForm(QWidget *parent = nullptr);

    Result<CorrectionOptions> options();
    // Stores all but the password.
    void remember(const CorrectionOptions &options) const;
    // Names the connected receiver's commands for corrections; empty if it has none.
    void setCommandsTitle(const QString &title);

Q_SIGNALS:
    void edited();

private:
    void restore();
    void moveCredentials();
    void enableWhatApplies();
    HandOn handOn() const;

    QComboBox *m_source;
    QComboBox *m_sourceLine;
    QLineEdit *m_user;
    QLineEdit *m_password;
    QCheckBox *m_sendsPosition;
    QComboBox *m_forwarding;
    QComboBox *m_device;
    QComboBox *m_deviceLine;
};

} // namespace Binnacle
