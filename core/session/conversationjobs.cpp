#include "core/base/tr.h"
#include "core/protocols/commands.h"
#include "core/session/conversation.h"
#include "core/session/exactrequest.h"

// The user's commands and changes of settings, which run one at a time.
namespace Binnacle {

namespace {

// After this long without a byte, no packet is taken to be under way.
constexpr Duration QuietTime = std::chrono::milliseconds(300);

} // namespace

void Conversation::runJobs()
{
    while (!m_jobs.empty() && isIdle()) {
        const Job job = std::move(m_jobs.front());
        m_jobs.pop_front();
        changeState(Event::JobStarted);
        m_queue.setPollsHeld(true);
        job(whyCannotSend());
    }
}

void Conversation::endJob()
{
    changeState(Event::JobEnded);
    m_jobEndedAt = m_now;
    m_queue.setPollsHeld(false);
}

void Conversation::send(const QByteArray &frame, OutcomeCallback finished)
{
    m_jobs.emplace_back(
        [this, frame, finished = std::move(finished)](const std::optional<Error> &error) {
            const Result<StoredPacket> command = error ? *error : checkCommand(*m_family, frame);
            std::optional<Request> query = command ? m_driver->queryBefore(*command) : std::nullopt;
            if (!query) {
                sendChecked(command, finished);
                return;
            }
            query->finished = [this, command, finished](const Outcome &) {
                const std::optional<Error> lost = whyCannotSend();
                sendChecked(lost ? *lost : command, finished);
            };
            submit(std::move(*query));
        });
}

void Conversation::sendExact(const QByteArray &bytes, OutcomeCallback finished)
{
    m_jobs.emplace_back([this, bytes,
                         finished = std::move(finished)](const std::optional<Error> &) {
        std::optional<Error> error = whyCannotWrite();
        if (!error && bytes.isEmpty())
            error = Error{Tr::tr("there is nothing to send")};
        if (error) {
            endJob();
            finished({.whyNotSent = error->message});
            return;
        }
        // Bytes outside a packet are held back for longer than a reply is waited for.
        const auto releaseHeldBytes = [this](const std::function<Reply(const Packet &)> &listener) {
            if (m_now < m_watch.lastByteAt() + QuietTime)
                return;
            Splitter::Sink own = std::move(m_sink);
            m_sink = [&](const Packet &packet) {
                if (own)
                    own(packet);
                if (listener)
                    listener(packet);
            };
            m_decoder.flush();
            m_sink = std::move(own);
        };
        // If the command is sent again, its reply must not pass for periodic output.
        const auto conclude = [this, finished](const Outcome &outcome) {
            for (const StoredPacket &packet : outcome.heardAfter)
                m_heardAt.remove(packet.id.hash());
            finished(outcome);
        };
        releaseHeldBytes(nullptr);
        Request request = exactRequest(bytes, m_family, m_driver.get(), m_heardAt,
                                       static_cast<DriverHost &>(*this), m_watch, conclude);
        request.finished = [this, releaseHeldBytes, classify = request.classify,
                            own = std::move(request.finished)](const Outcome &outcome) {
            if (outcome.kind == Outcome::Kind::Sent)
                releaseHeldBytes(classify);
            endJob();
            own(outcome);
        };
        if (request.lineAfter && line())
            expectLineChange();
        enqueue(std::move(request));
    });
}

std::optional<Error> Conversation::interject(const QByteArray &bytes)
{
    if (std::optional<Error> error = whyCannotSend())
        return error;
    if (!isIdle() || m_queue.isPaused(m_now))
        return Error{Tr::tr("the receiver is busy")};
    if (std::optional<Error> error = whyBlocked())
        return error;
    if (const Result<StoredPacket> command = checkCommand(*m_family, bytes)) {
        if (std::optional<Error> error = m_driver->requestFor(*command).failure())
            return error;
    }
    write(bytes);
    return std::nullopt;
}

void Conversation::sendChecked(const Result<StoredPacket> &command, const OutcomeCallback &finished)
{
    Result<Request> request = command ? m_driver->requestFor(*command) : Error{command.error()};
    if (request && request->lineAfter && !line())
        request = Error{Tr::tr(
            "the serial port at the far end of a network link could not follow this change")};
    if (!request) {
        endJob();
        finished({.whyNotSent = request.error()});
        return;
    }
    if (request->lineAfter)
        expectLineChange();
    request->finished = [this, finished,
                         own = std::move(request->finished)](const Outcome &outcome) {
        endJob();
        if (own)
            own(outcome);
        finished(outcome);
    };
    submit(std::move(*request));
}

void Conversation::addSettingsJob(const QStringList &names, const Settings &values,
                                  SettingsCallback finished,
                                  std::function<void(SettingsJob &, const QStringList &)> start)
{
    m_jobs.emplace_back([=, this, finished = std::move(finished),
                         start = std::move(start)](std::optional<Error> error) {
        if (!error)
            error = checkSettings(*m_family, names, values);
        if (error) {
            SettingResults results;
            for (const QString &name : names.isEmpty() ? QStringList{QString()} : names)
                results.push_back({.name = name, .detail = error->message});
            endJob();
            finished(results);
            return;
        }
        QStringList wanted = names;
        for (const SettingInfo &info :
             names.isEmpty() ? m_family->settings : std::vector<SettingInfo>())
            wanted << info.name;
        const auto done = [this, finished](const SettingResults &results) {
            endJob();
            finished(results);
        };
        if (line() && std::ranges::any_of(values.names(), isLineSetting))
            expectLineChange();
        // Its own requests keep the job alive.
        const auto job =
            std::make_shared<SettingsJob>(*m_family, m_driver, static_cast<DriverHost &>(*this),
                                          static_cast<Port &>(*this), done);
        start(*job, wanted);
    });
}

void Conversation::readSettings(const QStringList &names, SettingsCallback finished)
{
    const auto done = [this, askedAt = m_now,
                       finished = std::move(finished)](const SettingResults &results) {
        dropFromRefresh(results, askedAt);
        finished(results);
    };
    addSettingsJob(names, {}, done,
                   [](SettingsJob &job, const QStringList &wanted) { job.read(wanted); });
}

void Conversation::writeSettings(const Settings &changes, Persistence persistence,
                                 SettingsCallback finished, Hazards hazards)
{
    addSettingsJob(
        changes.names(), changes, std::move(finished),
        [=](SettingsJob &job, const QStringList &) { job.write(changes, persistence, hazards); });
}

Result<QList<QByteArray>> Conversation::preview(const Settings &changes,
                                                Persistence persistence) const
{
    std::optional<Error> error = whyCannotSend();
    if (!error)
        error = checkSettings(*m_family, changes.names(), changes);
    if (error)
        return *error;

    return framesFor(*m_driver, changes, persistence);
}

} // namespace Binnacle
