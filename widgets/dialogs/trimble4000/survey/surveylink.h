#pragma once

#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/wire/codec.h"
#include "widgets/common/monitor.h"
#include "widgets/common/theme.h"

namespace Binnacle::Trimble4000 {

// How a command that stores something ended.
struct CommandResult
{
    QString text;
    Tone tone; // Good if stored, Fault if not, Warning if unknown

    static CommandResult of(const Outcome &outcome);
    // Likewise for a command that starts an action.
    static CommandResult ofCommand(const Outcome &outcome);
};

// What the pages of the Survey dialog share: sending commands, the receiver's state, and the status
// line.
class SurveyLink final : public QObject
{
    Q_OBJECT

public:
    explicit SurveyLink(Monitor &monitor, QObject *parent = nullptr);

    Monitor &monitor() const { return m_monitor; }
    const std::optional<ReceiverStatus> &status() const { return m_status; }
    const std::optional<Options> &options() const { return m_options; }
    const std::optional<SerialInfo> &serial() const { return m_serial; }
    bool isStale() const { return m_missedPolls > 1 || !m_monitor.whyCannotSend().isEmpty(); }
    bool isIn(SurveyState state) const { return m_status && m_status->survey == state; }
    bool isRunning() const;
    // Running, and not just waiting for its time.
    bool isObserving() const { return isRunning() && !isIn(SurveyState::WaitingForTime); }
    // No report tells this, so it follows the commands.
    bool isSuspended() const { return m_isSuspended; }
    void setSuspended(bool isSuspended);
    // Whether a command of the user's, or one that followed from it, is under way.
    bool isBusy() const { return m_commandsUnderWay > 0; }

    // These are sentences, or empty.
    QString whyCannotSend(const auto &command) const { return whyCannotSendAny(Message(command)); }
    QString whyCannotStore() const;
    // For what the receiver's hardware bounds, and no message's description can.
    std::optional<Error> checkRates(double epochInterval, int leastSatellites) const;

    void send(const QByteArray &frame, const Session::Callback<Outcome> &finished);
    template <class Report>
    void ask(auto query, const Session::Callback<Result<Report>> &finished)
    {
        send(*encode(query), [finished](const Outcome &got) { finished(reportIn<Report>(got)); });
    }
    // Likewise, but it does not make the link busy.
    template <class Report>
    void askAside(auto query, const Session::Callback<Result<Report>> &finished)
    {
        m_monitor.session().send(*encode(query), this, [finished](const Outcome &got) {
            finished(reportIn<Report>(got));
        });
    }
    // Tells whether the receiver answered.
    void readStatus(const std::function<void(bool)> &finished);
    void forgetReceiver();

    void showMessage(const QString &text, Tone tone = Tone::Normal)
    {
        Q_EMIT messageChanged(text, tone);
    }
    void showError(const QString &problem);
    // Shows the result, and enters it in the field book.
    void record(const QString &topic, const QString &detail, const CommandResult &result);

Q_SIGNALS:
    void changed();
    void messageChanged(const QString &text, Binnacle::Tone tone);
    void recorded(const QString &topic, const QString &detail,
                  const Binnacle::Trimble4000::CommandResult &result);
    void wasReset();

private:
    template <class Report>
    static Result<Report> reportIn(const Outcome &outcome)
    {
        for (const StoredPacket &reply : outcome.replies) {
            const std::unique_ptr<AnyMessage> message = decode(reply);
            if (const Report *report = message ? message->as<Report>() : nullptr)
                return *report;
        }
        return Error{outcome.describe()};
    }

    QString whyCannotSendAny(const AnyMessage &command) const;
    void poll();
    void take(const Result<ReceiverStatus> &status);

    Monitor &m_monitor;
    std::optional<ReceiverStatus> m_status;
    std::optional<Options> m_options;
    std::optional<SerialInfo> m_serial;
    int m_commandsUnderWay = 0;
    int m_missedPolls = 0;
    bool m_isPolling = false;
    bool m_isSuspended = false;
};

} // namespace Binnacle::Trimble4000
