#include "core/protocols/tsip1/tsip1driver.h"

#include "core/base/tr.h"
#include "core/protocols/nmea/nmeadriver.h"
#include "core/protocols/stocksettings.h"
#include "core/protocols/tsip1/tsip1family.h"
#include "core/protocols/tsip1/tsip1reports.h"
#include "core/protocols/tsip1/tsip1requests.h"

namespace Binnacle::Tsip1 {

using namespace std::chrono_literals;

namespace {

// A restart brings back the saved output, and no report is known to announce one.
constexpr Duration OutputQueryInterval = 10s;
constexpr int MostMisses = 5;

template <class Values>
std::optional<Values> valuesIn(const StoredPacket &command)
{
    const std::unique_ptr<AnyMessage> message = decode(command);
    const Values *values = message ? valuesSetBy<Values>(*message) : nullptr;
    return values != nullptr ? std::optional(*values) : std::nullopt;
}

bool isSurveyStart(const StoredPacket &command)
{
    return command.frame == *encode(surveyStart());
}

} // namespace

Tsip1Driver::Tsip1Driver(DriverHost &host)
    : TableDriver(host, family(), settingTable())
{}

Instant Tsip1Driver::poll()
{
    const Instant now = host().now();
    if (now >= m_nextOutputQuery && !host().hasPollsWaiting()) {
        m_nextOutputQuery = now + OutputQueryInterval;
        askForIdentityAndOutput();
    }
    if (values().output.isPeriodic(OutputValues::Time))
        return now + 1s;
    // Twice a second, so that none is left out.
    if (m_isAnswering && m_reportsAwaited == 0)
        askFor(OutputValues::Time, requestOf<QueryFor<TimeReport>>());
    return now + 500ms;
}

void Tsip1Driver::askForIdentityAndOutput()
{
    Request output = requestOf<CommandFor<OutputValues>>();
    output.finished = [this](const Outcome &outcome) {
        m_isAnswering = outcome.isSuccess() || outcome.kind == Outcome::Kind::Refused;
        if (!m_isAnswering)
            m_nextOutputQuery = host().now() + 2s;
        // One that was given up is tried once more.
        for (int &misses : m_misses)
            misses = std::min(misses, MostMisses - 1);
    };
    submitPoll(std::move(output));
    if (std::exchange(m_isIdentityAsked, true))
        return;
    for (Request request :
         {requestOf<QueryFor<FirmwareVersion>>(), requestOf<QueryFor<Production>>()}) {
        request.finished = [this](const Outcome &outcome) {
            m_isIdentityAsked = m_isIdentityAsked && outcome.kind != Outcome::Kind::NoAnswer;
        };
        submitPoll(std::move(request));
    }
}

void Tsip1Driver::askForReports()
{
    askFor(OutputValues::Position, requestOf<QueryFor<PositionReport>>());
    askFor(OutputValues::Alarms, requestOf<QueryFor<Alarms>>());
    askFor(OutputValues::Status, requestOf<QueryFor<StatusReport>>());
    Request request = requestOf<QueryFor<SignalReport>>();
    request.classify = [this, own = request.classify](const Packet &packet) {
        const auto *signal = packet.as<SignalReport>();
        return signal != nullptr && signal->number == m_signalCount ? Reply::Done : own(packet);
    };
    askFor(OutputValues::Signals, std::move(request));
}

void Tsip1Driver::askFor(OutputValues::Output output, Request request)
{
    if (values().output.isPeriodic(output))
        noteMiss(output, {Outcome::Kind::Answered});
    if (values().output.isPeriodic(output) || m_misses.at(output) >= MostMisses)
        return;
    // No real receiver has been seen to answer these.
    request.isAnswerOptional = true;
    request.timeout = 300ms;
    request.retries.clear();
    request.finished = [this, output](const Outcome &outcome) {
        --m_reportsAwaited;
        noteMiss(output, outcome);
    };
    ++m_reportsAwaited;
    submitPoll(std::move(request));
}

void Tsip1Driver::noteMiss(OutputValues::Output output, const Outcome &outcome)
{
    static constexpr std::array<const char *, OutputValues::Count> Ids{"A1-00", "A1-02", "A1-11",
                                                                       "A2-00", "A3-00", "A3-11"};
    const bool isNoneOwed = output == OutputValues::Signals && m_signalCount.value_or(0) == 0
                            && outcome.kind == Outcome::Kind::Sent;
    if (outcome.kind == Outcome::Kind::NotSent || isNoneOwed)
        return;
    int &misses = m_misses.at(output);
    const QString id = QString::fromLatin1(Ids.at(output));
    if (outcome.kind == Outcome::Kind::Answered) {
        if (std::exchange(misses, 0) > 0)
            host().state().health().withdraw(id);
    } else if (++misses >= MostMisses) {
        host().state().health().report(
            id, Severity::Warning,
            Tr::tr("the receiver does not send it when asked; set %1 to 1")
                .arg(Stock::rateName(id)));
    }
}

void Tsip1Driver::notice(const Packet &packet)
{
    if (m_port.isOfOtherPort(packet))
        return;
    TableDriver::notice(packet);
    if (const auto *status = packet.as<StatusReport>())
        m_signalCount = status->signalCount;
    const auto *time = packet.as<TimeReport>();
    if (time == nullptr)
        return;
    const bool isNew = std::exchange(m_lastSecond, time->timeOfWeek) != time->timeOfWeek;
    const int ownQuery = values().output.isPeriodic(OutputValues::Time) ? 0 : 1;
    if ((isNew || !time->isTimeValid) && m_isAnswering && m_reportsAwaited <= ownQuery)
        askForReports();
}

std::optional<Request> Tsip1Driver::queryBefore(const StoredPacket &command) const
{
    if (isSurveyStart(command))
        return requestOf<CommandFor<SurveyValues>>();
    // The host's port has to follow if the one that is named is the one in use.
    if (valuesIn<PortValues>(command) && !m_port.isKnown())
        return requestOf<CommandFor<PortValues>>();
    return std::nullopt;
}

// The receiver is not known to take all ones for "unchanged" here, so they are never sent.
Result<Request> Tsip1Driver::requestToStartSurvey() const
{
    if (!isReported(Block::Survey))
        return Error{Tr::tr("the receiver has not yet reported its present settings")};
    CommandFor<SurveyValues> start{values().survey, Set};
    if (!start.isOn)
        return Error{Tr::tr("surveys are turned off; turn on survey-at-start first")};
    start.restarts = true;
    const Result<Requests> requests = requestsToSend(Block::Survey, {anyMessage(start)});
    return requests ? Result(requests->front()) : Error{requests.error()};
}

Result<Request> Tsip1Driver::requestFor(const StoredPacket &command) const
{
    if (command.framing != &framing())
        return Nmea::requestForSentence(command);
    if (isSurveyStart(command) && values().survey.length != SurveyValues::UnchangedLength)
        return requestToStartSurvey();
    Request request = requestForFrame(command.frame);
    const std::optional<PortValues> port = valuesIn<PortValues>(command);
    const std::optional<LineSettings> line = host().line();
    if (port && m_port.is(port->port) && line && port->appliedTo(*line) != *line)
        request.lineAfter = port->appliedTo(*line);
    return request;
}

bool Tsip1Driver::fallsSilentAfter(const Settings &changes) const
{
    return changes.text(SettingName::Output) == Stock::NmeaOutput;
}

} // namespace Binnacle::Tsip1
