#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QProgressBar;

namespace Binnacle {

// One line above a page of timing settings, in which its actions can be seen to take hold.
class TimingState final : public QWidget
{
    Q_OBJECT

public:
    enum class Subject { Position, Oscillator };

    TimingState(Monitor &monitor, Subject subject, QWidget *parent = nullptr);

private:
    void refresh();
    void showPosition(const TimingStatus &status);
    void showOscillator(const TimingStatus &status);

    Monitor &m_monitor;
    Subject m_subject;
    ValueLabel *m_text;
    QProgressBar *m_progress;
};

} // namespace Binnacle
