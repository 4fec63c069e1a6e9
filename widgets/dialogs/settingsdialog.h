#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

#include <QDialog>

class QCheckBox;
class QPushButton;
class QVBoxLayout;

namespace Binnacle {

class BytesPreview;

// The frame of a dialog that changes settings: it reads them from the receiver, shows the bytes
// of a change, applies it, and tells what the receiver reports afterwards.
class SettingsDialog : public QDialog
{
    Q_OBJECT

protected:
    SettingsDialog(Monitor &monitor, QStringList names, QWidget *parent);

    // Call once, when the controls are ready.
    void start(QWidget *controls);
    // Call when the user has changed a control.
    void noteEdit();
    Monitor &monitor() const { return m_monitor; }

    // Sets the controls to what the receiver reports.
    virtual void load(const Settings &reported) = 0;
    // What the controls ask for, or what is wrong with them.
    virtual Result<Settings> changes() const = 0;

private:
    void read();
    void refresh();
    void apply();
    Persistence persistence() const;

    Monitor &m_monitor;
    QStringList m_names;
    QVBoxLayout *m_layout;
    BytesPreview *m_preview;
    QCheckBox *m_permanent;
    ValueLabel *m_message;
    QPushButton *m_apply = nullptr;
    int m_previewNumber = 0;
    bool m_isEdited = false;
    bool m_isApplying = false;
    bool m_showsResult = false;
};

} // namespace Binnacle
