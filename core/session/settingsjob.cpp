#include "core/session/settingsjob.h"

#include "core/base/tr.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/protocols/stocksettings.h"
#include "core/protocols/timingsettings.h"
#include "core/session/commandqueue.h"
#include "core/wire/splitter.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

constexpr std::size_t AllRetries = 99;
// On the new line and the old by turns.
constexpr int TriesToFind = 6;

bool changesLine(const Settings &changes)
{
    return std::ranges::any_of(changes.names(), isLineSetting);
}

bool wasHeard(const Outcome &outcome)
{
    return outcome.kind == Outcome::Kind::Answered || outcome.kind == Outcome::Kind::Refused;
}

Settings takeFirstStage(const Driver &driver, Settings &changes)
{
    const auto stageOf = [&driver](const Setting &change) { return driver.stageOf(change); };
    const int first = stageOf(std::ranges::min(changes, {}, stageOf));
    Settings stage;
    for (const Setting &change : Settings(changes)) {
        if (stageOf(change) == first) {
            stage.set(change.name, change.value);
            changes.remove(change.name);
        }
    }
    return stage;
}

Result<Requests> requestsFor(const Driver &driver, const Settings &stage, Persistence persistence)
{
    return driver.write(stage, changesLine(stage) ? Persistence::UntilPowerOff : persistence);
}

QList<QByteArray> framesOf(const Requests &requests)
{
    QList<QByteArray> frames;
    for (const Request &request : requests) {
        if (!request.frame.isEmpty())
            frames << request.frame;
    }
    return frames;
}

// Whether one of `frames` went out and nothing confirmed it, once the requests have run.
std::shared_ptr<const bool> noteSilenceAfter(const QList<QByteArray> &frames, Requests &requests)
{
    const auto wasSilent = std::make_shared<bool>(false);
    for (Request &request : requests) {
        if (!frames.contains(request.frame))
            continue;
        request.finished = [wasSilent, own = request.finished](const Outcome &outcome) {
            *wasSilent = *wasSilent || outcome.kind == Outcome::Kind::Sent;
            if (own)
                own(outcome);
        };
    }
    return wasSilent;
}

} // namespace

Settings valuesOf(const SettingResults &results)
{
    Settings settings;
    for (const SettingResult &result : results) {
        if (result.value)
            settings.set(result.name, *result.value);
    }
    return settings;
}

QString hazardOf(const Family &family, const QList<QByteArray> &frames)
{
    for (const QByteArray &frame : frames) {
        // Not checked first: a command may give back a code that is out of range.
        for (const StoredPacket &command :
             splitAll(catalogFor(&family), Direction::Command, frame)) {
            if (QString hazard = hazardOf(command, Effects::AreAnnounced); !hazard.isEmpty())
                return hazard;
        }
    }
    return {};
}

Result<QList<QByteArray>> framesFor(const Driver &driver, Settings changes, Persistence persistence)
{
    const bool isSaved = persistence == Persistence::Permanent && !changes.isEmpty();
    const Result<Requests> saving = isSaved ? driver.save(changes) : Result(Requests());
    QList<QByteArray> frames;
    Settings newLine;
    while (!changes.isEmpty()) {
        const Settings stage = takeFirstStage(driver, changes);
        // An earlier stage may be what makes a later one possible.
        if (const auto why =
                frames.isEmpty() ? driver.whyUnavailable(stage.begin()->name) : std::nullopt)
            return Error{*why};
        const Result<Requests> requests = requestsFor(driver, stage, persistence);
        if (!requests)
            return Error{requests.error()};
        // A command that also holds the line's settings will hold the new ones by then.
        const Result<Requests> together =
            newLine.isEmpty() ? requests
                              : driver.write(Stock::overlaid(newLine, stage), persistence);
        frames << framesOf(together && together->size() == requests->size() ? *together
                                                                            : *requests);
        if (changesLine(stage))
            newLine = stage;
    }
    return saving ? Result(frames + framesOf(*saving)) : Error{saving.error()};
}

SettingsJob::SettingsJob(const Family &family, std::shared_ptr<Driver> driver, DriverHost &host,
                         Port &port, SettingsCallback finished)
    : m_family(family)
    , m_driver(std::move(driver))
    , m_host(host)
    , m_port(port)
    , m_finished(std::move(finished))
{}

// Stops at the first request that fails. The outcome is Answered if any request was.
void SettingsJob::run(Requests requests, Step next, Outcome soFar)
{
    if (requests.empty()) {
        next(soFar);
        return;
    }
    Request first = std::move(requests.front());
    requests.erase(requests.begin());
    first.isPoll = false;
    first.finished = [self = shared_from_this(), own = std::move(first.finished),
                      rest = std::move(requests), next = std::move(next),
                      soFar = std::move(soFar)](const Outcome &outcome) {
        if (own)
            own(outcome);
        if (outcome.isSuccess())
            self->run(rest, next, outcome.kind == Outcome::Kind::Answered ? outcome : soFar);
        else
            next(outcome);
    };
    m_host.submit(std::move(first));
}

void SettingsJob::readNames(const QStringList &names, std::size_t mostRetries, Step next)
{
    Requests requests = m_driver->read(names);
    for (Request &request : requests)
        request.retries.resize(std::min(request.retries.size(), mostRetries));
    const bool readsLine = std::ranges::any_of(names, isLineSetting) && m_port.line();
    if (readsLine) {
        m_host.state().settings().remove(SettingName::Baud);
        m_host.state().settings().remove(SettingName::Framing);
    }
    run(std::move(requests), [this, readsLine, next = std::move(next)](const Outcome &outcome) {
        // A receiver that answers, if only to refuse, is set as the host's port is.
        Settings &known = m_host.state().settings();
        const std::optional<LineSettings> line = m_port.line();
        if (readsLine && line && wasHeard(outcome)) {
            if (!known.contains(SettingName::Baud))
                known.set(SettingName::Baud, static_cast<double>(line->baud));
            if (!known.contains(SettingName::Framing))
                known.set(SettingName::Framing, line->framing());
        }
        next(outcome);
    });
}

std::optional<SettingValue> SettingsJob::reported(const QString &name) const
{
    const SettingValue *value = m_host.state().settings().find(name);
    return value != nullptr ? std::optional(*value) : std::nullopt;
}

void SettingsJob::read(const QStringList &names)
{
    QStringList available = names;
    available.removeIf([this](const QString &name) { return m_driver->whyUnavailable(name); });
    readNames(available, AllRetries, [this, names](const Outcome &outcome) {
        for (const QString &name : names) {
            if (const std::optional<QString> why = m_driver->whyUnavailable(name))
                m_results.push_back({name, SettingResult::Kind::Unavailable, {}, *why});
            else if (!outcome.isSuccess())
                m_results.push_back({name, SettingResult::Kind::Failed, {}, outcome.describe()});
            else if (const std::optional<SettingValue> value = reported(name))
                m_results.push_back({name, SettingResult::Kind::Confirmed, value});
            else
                m_results.push_back({name,
                                     SettingResult::Kind::Unconfirmed,
                                     {},
                                     Tr::tr("the receiver does not report it")});
        }
        m_finished(m_results);
    });
}

void SettingsJob::write(const Settings &changes, Persistence persistence, Hazards hazards)
{
    m_hazards = hazards;
    m_remaining = changes;
    m_persistence = persistence;
    startStage();
}

std::optional<QString> SettingsJob::whyStageUnavailable() const
{
    for (const Setting &change : m_stage) {
        if (const std::optional<QString> why = m_driver->whyUnavailable(change.name))
            return why;
    }
    if (changesLine(m_stage) && !m_port.line()) {
        return Tr::tr("the serial port at the far end of a network link could not follow, and the "
                      "receiver would be cut off; connect it directly");
    }
    return std::nullopt;
}

void SettingsJob::startStage()
{
    if (m_remaining.isEmpty()) {
        saveConfirmed();
        return;
    }
    m_stage = takeFirstStage(*m_driver, m_remaining);
    if (const std::optional<QString> why = whyStageUnavailable()) {
        failStage(SettingResult::Kind::Failed, *why);
        return;
    }

    // Nothing is changed in a receiver that does not answer, and some commands carry other
    // settings along that must keep their values.
    readNames(m_stage.names(), AllRetries, [this](const Outcome &outcome) {
        if (const std::optional<QString> why = whyStageUnavailable())
            failStage(SettingResult::Kind::Failed, *why);
        else if (outcome.isSuccess())
            writeStage();
        else
            failStage(SettingResult::Kind::Failed, outcome.describe());
    });
}

void SettingsJob::writeStage()
{
    const Result<Requests> requests = requestsFor(*m_driver, m_stage, m_persistence);
    if (!requests) {
        failStage(SettingResult::Kind::Failed, requests.error());
        return;
    }
    const QString hazard = hazardOf(m_family, framesOf(*requests));
    if (!hazard.isEmpty() && m_hazards == Hazards::Refuse) {
        failStage(SettingResult::Kind::Failed,
                  Tr::tr("not sent without confirmation (--force). %1").arg(hazard));
        return;
    }
    run(*requests, [this, before = m_port.line()](const Outcome &outcome) {
        const std::optional<LineSettings> after = m_port.line();
        if (before && after && before != after)
            findReceiver(*after, *before, TriesToFind);
        else if (outcome.kind == Outcome::Kind::Refused)
            failStage(SettingResult::Kind::Refused, outcome.describe());
        else if (outcome.kind == Outcome::Kind::NotSent)
            failStage(SettingResult::Kind::Failed, outcome.describe());
        else if (m_driver->fallsSilentAfter(m_stage))
            confirmSilence();
        else
            readBack(outcome.kind == Outcome::Kind::NoAnswer ? 1 : 3);
    });
}

void SettingsJob::readBack(int triesLeft)
{
    readNames(m_stage.names(), AllRetries, [this, triesLeft](const Outcome &outcome) {
        if (!outcome.isSuccess()) {
            failStage(SettingResult::Kind::Failed,
                      Tr::tr("sent, but reading it back failed: %1").arg(outcome.describe()));
        } else if (isStageAsWanted() || triesLeft <= 1) {
            judgeStage();
        } else {
            // The answer may have been on its way before the change took hold.
            run({Request{.frame = {}, .pauseAfter = 700ms}},
                [this, triesLeft](const Outcome &) { readBack(triesLeft - 1); });
        }
    });
}

// Here it is an answer that would show that the change was not made.
void SettingsJob::confirmSilence()
{
    readNames(m_stage.names(), 0, [this](const Outcome &outcome) {
        m_hasFallenSilent = !wasHeard(outcome);
        // Unless its last report had the new values, what the receiver reported is outdated.
        if (m_hasFallenSilent && !isStageAsWanted()) {
            for (const QString &name : m_stage.names())
                m_host.state().settings().remove(name);
        }
        judgeStage();
    });
}

// An ACK proves nothing here: some receivers switch without one, and some send one and stay.
void SettingsJob::findReceiver(LineSettings here, LineSettings there, int triesLeft)
{
    m_port.setLine(here);
    readNames(m_stage.names(), 0, [=, this](const Outcome &outcome) {
        if (wasHeard(outcome)) {
            judgeStage();
        } else if (outcome.kind == Outcome::Kind::NotSent) {
            const bool isOnNewLine = triesLeft % 2 == TriesToFind % 2;
            failStage(SettingResult::Kind::Failed,
                      whereReceiverMayBe(outcome.describe(), isOnNewLine ? here : there,
                                         isOnNewLine ? there : here));
        } else if (triesLeft > 1) {
            findReceiver(there, here, triesLeft - 1);
        } else {
            failStage(SettingResult::Kind::Failed,
                      Tr::tr("the receiver answers neither at %1 nor at %2")
                          .arg(there.toString(), here.toString()));
        }
    });
}

bool SettingsJob::isStageAsWanted() const
{
    return std::ranges::all_of(m_stage, [this](const Setting &change) {
        const std::optional<SettingValue> value = reported(change.name);
        return !value || findSetting(m_family.settings, change.name)->areSame(*value, change.value);
    });
}

void SettingsJob::judgeStage()
{
    for (const Setting &change : m_stage) {
        const std::optional<SettingValue> value = reported(change.name);
        if (!value) {
            m_results.push_back(
                {change.name, SettingResult::Kind::Unconfirmed, {}, Tr::tr("sent, not confirmed")});
        } else if (findSetting(m_family.settings, change.name)->areSame(*value, change.value)) {
            m_results.push_back({change.name, SettingResult::Kind::Confirmed, value});
        } else {
            const QString detail =
                isLineSetting(change.name)
                    ? Tr::tr("the receiver stayed at %1, so Binnacle went back to that")
                    : Tr::tr("the receiver still reports %1");
            m_results.push_back({change.name, SettingResult::Kind::Refused, value,
                                 detail.arg(settingToText(*value))});
            continue;
        }
        m_confirmed.set(change.name, change.value);
    }
    startStage();
}

void SettingsJob::failStage(SettingResult::Kind kind, const QString &why)
{
    for (const Setting &change : m_stage)
        m_results.push_back(
            {change.name, kind,
             kind == SettingResult::Kind::Refused ? reported(change.name) : std::nullopt, why});
    // What comes later may rest on this, and includes the risky changes.
    for (const Setting &change : std::exchange(m_remaining, {}))
        m_results.push_back({change.name,
                             SettingResult::Kind::Failed,
                             {},
                             Tr::tr("not sent, because an earlier change failed")});
    saveConfirmed();
}

void SettingsJob::saveConfirmed()
{
    if (m_persistence != Persistence::Permanent || m_confirmed.isEmpty()) {
        m_finished(m_results);
        return;
    }
    const Result<Requests> saving = m_driver->save(m_confirmed);
    Requests requests = saving ? *saving : Requests();
    const auto commands = capabilitiesOf(m_family, m_host.state().identity()).actionCommands;
    const std::shared_ptr<const bool> isPositionInDoubt = noteSilenceAfter(
        commands.value(ActionName::SavePosition) + commands.value(ActionName::DeletePosition),
        requests);
    const auto finish = [this, isPositionInDoubt](const Outcome &outcome) {
        for (SettingResult &result : m_results) {
            if (!m_confirmed.contains(result.name))
                continue;
            if (m_hasFallenSilent && outcome.kind == Outcome::Kind::NoAnswer) {
                result.kind = SettingResult::Kind::Unconfirmed;
                result.detail = Tr::tr("set; the receiver no longer answers on this port, so it "
                                       "is not known to be saved");
            } else if (!outcome.isSuccess()) {
                result.kind = SettingResult::Kind::Failed;
                result.detail =
                    Tr::tr("set until power-off, but not saved: %1").arg(outcome.describe());
            } else if (*isPositionInDoubt && result.name == SettingName::FixedPosition) {
                result.kind = SettingResult::Kind::Unconfirmed;
                result.detail = Tr::tr("set; the receiver does not say whether it was saved");
            } else if (const std::optional<QString> why = m_driver->whyNotKept(result.name)) {
                result.detail = Tr::tr("set only until power-off: %1").arg(*why);
            }
        }
        m_finished(m_results);
    };
    if (saving)
        run(std::move(requests), finish);
    else
        finish({.whyNotSent = saving.error()});
}

} // namespace Binnacle
