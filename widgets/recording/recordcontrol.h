#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/theme.h"

class QAction;
class QToolBar;

namespace Binnacle {

class ValueLabel;

// The Record button, with the recording's state and size beside it, and a button for notes.
class RecordControl final : public QObject
{
    Q_OBJECT

public:
    RecordControl(Monitor &monitor, QWidget *window);

    QList<QAction *> actions() const { return {m_record, m_note}; }
    void addTo(QToolBar &toolBar);

Q_SIGNALS:
    void announced(const QString &text, Binnacle::Tone tone);

private:
    void toggle();
    void askForNote();
    void refresh();
    void reportEnd(const RecordingStatus &status);

    Monitor &m_monitor;
    QWidget *m_window;
    QAction *m_record;
    QAction *m_note;
    ValueLabel *m_state = nullptr;
    QAction *m_stateInToolBar = nullptr;
    RecordingStatus m_shown;
};

} // namespace Binnacle
