#include "widgets/corrections/correctionsdialog.h"

#include "core/corrections/correctionrun.h"
#include "widgets/corrections/correctionsform.h"
#include "widgets/corrections/stationview.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace Binnacle {

CorrectionsDialog::CorrectionsDialog(Monitor &monitor, QWidget *parent)
    : FittingDialog(parent)
    , m_monitor(monitor)
    , m_form(new CorrectionsForm)
    , m_start(new QPushButton(tr("&Start")))
    , m_stop(new QPushButton(tr("S&top")))
    , m_state(makeMessageLabel())
    , m_station(new StationView)
{
    setWindowTitle(tr("Corrections"));
    m_start->setObjectName("start");
    m_stop->setObjectName("stop");
    m_state->setObjectName("state");
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto *rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Sunken);

    auto *control = new QHBoxLayout;
    control->addWidget(m_state, 1);
    control->addWidget(m_start);
    control->addWidget(m_stop);
    auto *footer = new QHBoxLayout;
    footer->addWidget(makeCaption(tr("Corrections continue when this window is closed.")));
    footer->addWidget(buttons, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_form);
    layout->addLayout(control);
    layout->addWidget(rule);
    layout->addWidget(m_station, 1);
    layout->addLayout(footer);
    m_start->setDefault(true);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_start, &QPushButton::clicked, this, &CorrectionsDialog::start);
    connect(m_stop, &QPushButton::clicked, &monitor.session(), &Session::stopCorrections);
    connect(m_form, &CorrectionsForm::edited, this, [this] {
        m_mistake.clear();
        displayState();
    });
    connect(&monitor, &Monitor::changed, this, &CorrectionsDialog::refresh);
    refresh();
    resize(sizeHint().width(), 36 * fontMetrics().height());
}

QString CorrectionsDialog::whyCannotStart(HandOn handOn) const
{
    const Session &session = m_monitor.session();
    if (handOn == HandOn::SecondPort && session.isLive())
        return {};
    if (QString why = m_monitor.whyCannotSend(); !why.isEmpty())
        return why;
    return handOn == HandOn::Wrapped ? correctionInputOf(&m_monitor.family()).error() : QString();
}

void CorrectionsDialog::start()
{
    const Result<CorrectionOptions> options = m_form->options();
    m_mistake = options ? whyCannotStart(options->handOn) : options.error();
    if (m_mistake.isEmpty()) {
        m_form->remember(*options);
        m_monitor.session().startCorrections(*options);
    }
    displayState();
}

void CorrectionsDialog::refresh()
{
    const CorrectionStatus &status = m_monitor.session().corrections();
    const std::optional<CorrectionInput> &input = m_monitor.family().corrections;
    m_form->setCommandsTitle(input ? input->title : QString());
    m_form->setEnabled(!status.isActive());
    m_start->setEnabled(!status.isActive());
    m_stop->setEnabled(status.isActive());
    m_station->display(status, m_monitor);
    displayState();
}

void CorrectionsDialog::displayState()
{
    using Phase = CorrectionStatus::Phase;
    const CorrectionStatus &status = m_monitor.session().corrections();
    if (!m_mistake.isEmpty()) {
        m_state->display(asSentence(m_mistake), Tone::Fault);
    } else if (status.phase == Phase::Failed) {
        m_state->display(asSentence(status.problem), Tone::Fault);
    } else if (!status.problem.isEmpty()) {
        m_state->display(asSentence(tr("%1; %2").arg(status.title(), status.problem)),
                         Tone::Warning);
    } else if (status.phase == Phase::Receiving && !status.route.isEmpty()) {
        m_state->display(tr("Receiving, and forwarding as %1.").arg(status.route), Tone::Good);
    } else {
        m_state->display(asSentence(status.title()), Tone::Muted);
    }
}

} // namespace Binnacle
