#include "widgets/configure/timingstate.h"

#include <QHBoxLayout>
#include <QProgressBar>

namespace Binnacle {

TimingState::TimingState(Monitor &monitor, Subject subject, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_subject(subject)
    , m_text(new ValueLabel)
    , m_progress(new QProgressBar)
{
    m_text->setObjectName(subject == Subject::Position ? "surveyState" : "loopState");
    m_progress->setAccessibleName(tr("Progress of the survey"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(fontMetrics().height());
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 4, 4, 0);
    layout->addWidget(makeCaption(tr("Now:")));
    layout->addWidget(m_text, 1);
    layout->addWidget(m_progress, 2);
    connect(&monitor, &Monitor::changed, this, &TimingState::refresh);
    refresh();
}

void TimingState::refresh()
{
    const TimingStatus status = m_monitor.state().health.timingStatus().value_or(TimingStatus());
    m_progress->setVisible(m_subject == Subject::Position && status.surveyProgress);
    if (m_subject == Subject::Position)
        showPosition(status);
    else
        showOscillator(status);
    m_text->setStale(m_monitor.isHealthStale());
}

void TimingState::showPosition(const TimingStatus &status)
{
    if (status.surveyProgress) {
        m_progress->setValue(qRound(*status.surveyProgress));
        m_text->display(tr("Surveying: %1%").arg(*status.surveyProgress));
    } else if (!status.isPositionHeld) {
        m_text->display({});
    } else if (!*status.isPositionHeld) {
        m_text->display(tr("No position is held"), Tone::Warning);
    } else if (status.isPositionDoubtful.value_or(false)) {
        m_text->display(
            tr("The receiver doubts the position that it holds. Has the antenna moved?"),
            Tone::Warning);
    } else if (!status.isPositionSaved.value_or(true)) {
        m_text->display(tr("Holding a position, and none is saved"), Tone::Warning);
    } else {
        m_text->display(tr("Holding a position"), Tone::Good);
    }
}

void TimingState::showOscillator(const TimingStatus &status)
{
    if (!status.disciplining) {
        m_text->display({});
        return;
    }
    const QStringList states{tr("Powering up"),     tr("Locked"),     tr("Holdover"),
                             tr("Manual holdover"), tr("Recovering"), tr("Disciplining off")};
    QStringList parts{states.at(static_cast<int>(*status.disciplining))};
    if (status.pulseOffset)
        parts << tr("pulse error %1 ns").arg(*status.pulseOffset, 0, 'f', 1);
    if (status.controlVoltage)
        parts << tr("control voltage %1 V").arg(*status.controlVoltage, 0, 'f', 5);
    m_text->display(parts.join(u", "),
                    status.disciplining == Disciplining::Locked ? Tone::Good : Tone::Warning);
}

} // namespace Binnacle
