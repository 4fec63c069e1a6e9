#include "widgets/dialogs/trimble4000/survey/surveylink.h"

#include "widgets/common/valuelabel.h"

namespace Binnacle::Trimble4000 {

CommandResult CommandResult::of(const Outcome &outcome)
{
    if (outcome.isSuccess())
        return {SurveyLink::tr("Stored"), Tone::Good};
    if (outcome.mayHaveActed)
        return {SurveyLink::tr("No answer: it may or may not be stored, and was not sent again"),
                Tone::Warning};
    if (outcome.kind == Outcome::Kind::Refused)
        return {SurveyLink::tr("Not stored: no survey is logging, or the memory is full"),
                Tone::Fault};
    return {SurveyLink::tr("Not stored: %1").arg(outcome.describe()), Tone::Fault};
}

CommandResult CommandResult::ofCommand(const Outcome &outcome)
{
    if (outcome.isSuccess())
        return {SurveyLink::tr("Accepted"), Tone::Good};
    return {asSentence(outcome.describe()).chopped(1),
            outcome.mayHaveActed ? Tone::Warning : Tone::Fault};
}

SurveyLink::SurveyLink(Monitor &monitor, QObject *parent)
    : QObject(parent)
    , m_monitor(monitor)
{
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &SurveyLink::poll);
    connect(&monitor, &Monitor::settingsChanged, this, &SurveyLink::changed);
    timer->start(1000);
    poll();
}

bool SurveyLink::isRunning() const
{
    return m_status && !isIn(SurveyState::NotStarted) && !isIn(SurveyState::Completed);
}

void SurveyLink::setSuspended(bool isSuspended)
{
    m_isSuspended = isSuspended;
    Q_EMIT changed();
}

QString SurveyLink::whyCannotSendAny(const AnyMessage &command) const
{
    if (QString why = m_monitor.whyCannotSend(); !why.isEmpty())
        return why;
    return asSentence(whyLackingAsSet(command, m_monitor.state().identity));
}

QString SurveyLink::whyCannotStore() const
{
    if (QString why = m_monitor.whyCannotSend(); !why.isEmpty())
        return why;
    return isIn(SurveyState::Logging)
               ? QString()
               : tr("The receiver stores notes only while a survey is logging.");
}

std::optional<Error> SurveyLink::checkRates(double epochInterval, int leastSatellites) const
{
    if (m_options && epochInterval < m_options->shortestInterval - 0.05)
        return Error{
            tr("this receiver needs %1 s or more between epochs").arg(m_options->shortestInterval)};
    if (m_serial && leastSatellites > m_serial->l1Channels)
        return Error{tr("this receiver tracks %1 satellites at most").arg(m_serial->l1Channels)};
    return std::nullopt;
}

void SurveyLink::send(const QByteArray &frame, const Session::Callback<Outcome> &finished)
{
    ++m_commandsUnderWay;
    m_monitor.session().send(frame, this, [this, finished](const Outcome &outcome) {
        finished(outcome);
        --m_commandsUnderWay;
        Q_EMIT changed();
    });
    Q_EMIT changed();
}

// The driver polls the state too, but its reports can come after the answer to a later command.
void SurveyLink::poll()
{
    if (m_isPolling || !m_monitor.whyCannotSend().isEmpty())
        return;
    m_isPolling = true;
    if (!m_serial) {
        askAside<SerialInfo>(GetSerial{}, [this](const Result<SerialInfo> &serial) {
            if (serial)
                m_serial = *serial;
        });
    }
    if (!m_options && whyCannotSend(GetOptions{}).isEmpty()) {
        askAside<Options>(GetOptions{}, [this](const Result<Options> &options) {
            if (options)
                m_options = *options;
        });
    }
    askAside<ReceiverStatus>(GetStatus{}, [this](const Result<ReceiverStatus> &status) {
        m_isPolling = false;
        take(status);
    });
}

void SurveyLink::readStatus(const std::function<void(bool)> &finished)
{
    ask<ReceiverStatus>(GetStatus{}, [this, finished](const Result<ReceiverStatus> &status) {
        take(status);
        finished(static_cast<bool>(status));
    });
}

void SurveyLink::take(const Result<ReceiverStatus> &status)
{
    m_missedPolls = status ? 0 : m_missedPolls + 1;
    if (status)
        m_status = *status;
    m_isSuspended = m_isSuspended && isObserving();
    Q_EMIT changed();
}

void SurveyLink::forgetReceiver()
{
    m_serial.reset();
    m_options.reset();
    Q_EMIT wasReset();
}

void SurveyLink::showError(const QString &problem)
{
    showMessage(asSentence(problem), Tone::Fault);
}

void SurveyLink::record(const QString &topic, const QString &detail, const CommandResult &result)
{
    showMessage(tr("%1. %2.").arg(topic, result.text), result.tone);
    Q_EMIT recorded(topic, detail, result);
}

} // namespace Binnacle::Trimble4000
