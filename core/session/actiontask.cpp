#include "core/session/actiontask.h"

#include "core/base/tr.h"
#include "core/logs/profile.h"
#include "core/model/place.h"
#include "core/protocols/stocksettings.h"
#include "core/protocols/timingsettings.h"
#include "core/session/sendinturn.h"

namespace Binnacle {

namespace {

std::optional<Geodetic> withHeight(std::optional<Geodetic> position)
{
    if (position && std::isnan(position->height))
        position->height = 0;
    return position;
}

const ActionInfo *actionOf(const ActionCall &call, const Family &family)
{
    return call.info ? call.info.get() : findAction(family, call.name);
}

class ActionTask final : public Task
{
public:
    ActionTask(ActionCall call, std::function<void(const ActionProgress &)> report)
        : m_call(std::move(call))
        , m_report(std::move(report))
    {}

private:
    using Stage = ActionProgress::Stage;

    // Just after connecting, the receiver may not have told its position yet.
    static constexpr Duration TimeForFirstFix{3000};

    void begin() override;
    void advance() override;
    void abandon(const QString &why) override { end({.whyNotSent = why}); }
    void start();
    void saveProfileAndSend(const SettingResults &read);
    QList<QByteArray> framesSavingPosition() const;
    bool leaveOutPositionIfNone();
    void send();
    void end(const Outcome &outcome);

    ActionCall m_call;
    std::function<void(const ActionProgress &)> m_report;
    ActionPlan m_plan;
    ActionProgress m_progress;
    std::optional<Outcome> m_outcome;
    Instant m_positionAwaitedUntil{0};
};

void ActionTask::begin()
{
    m_positionAwaitedUntil = now() + TimeForFirstFix;
    start();
}

void ActionTask::start()
{
    // Some restart commands carry a position, and the receiver's own is the best there is.
    if (const ActionInfo *action = actionOf(m_call, family());
        action != nullptr && !action->needsPosition && !m_call.known.position) {
        const Fix fix = conversation().state().snapshot().fix;
        m_call.known.position = withHeight(Wgs84Place::of(fix).point());
    }
    const Result<ActionPlan> plan = planAction(m_call, family(), conversation().state().identity());
    if (!plan && now() < m_positionAwaitedUntil
        && checkAction(m_call, family(), conversation().state().identity())) {
        wakeAt(m_positionAwaitedUntil);
        return;
    }
    if (!plan || (!plan->hazard.isEmpty() && m_call.hazards == Hazards::Refuse)) {
        abandon(plan ? whyConsentIsNeeded(plan->hazard) : plan.error());
        return;
    }
    m_plan = *plan;
    if (!framesSavingPosition().isEmpty()) {
        conversation().readSettings({SettingName::FixedPosition},
                                    whileRunning([this](const SettingResults &) {
                                        leaveOutPositionIfNone();
                                        send();
                                    }));
        return;
    }
    if (!m_plan.action->erasesSettings) {
        send();
        return;
    }
    m_report({Stage::SavingProfile});
    conversation().readSettings(
        {}, whileRunning([this](const SettingResults &read) { saveProfileAndSend(read); }));
}

void ActionTask::saveProfileAndSend(const SettingResults &read)
{
    const auto failed = std::ranges::find(read, SettingResult::Kind::Failed, &SettingResult::kind);
    const Result<QString> path =
        failed == read.end()
            ? saveProfileBeforeReset(Stock::overlaid(m_call.knownSettings, valuesOf(read)),
                                     family(), QDateTime::currentDateTimeUtc())
            : Error{failed->detail};
    if (!path) {
        abandon(Tr::tr("not reset, because no profile could be saved: %1").arg(path.error()));
        return;
    }
    m_progress.profilePath = *path;
    send();
}

// Those of the plan that are sent for the position's sake alone.
QList<QByteArray> ActionTask::framesSavingPosition() const
{
    const QList<QByteArray> frames = capabilitiesOf(family(), conversation().state().identity())
                                         .actionCommands.value(ActionName::SavePosition);
    const bool isPartOfSaving = m_call.name == ActionName::Save && m_plan.frames != frames
                                && m_plan.frames.mid(0, frames.size()) == frames;
    return isPartOfSaving || m_call.name == ActionName::SavePosition ? frames : QList<QByteArray>();
}

// Returns whether that changed the plan.
bool ActionTask::leaveOutPositionIfNone()
{
    const qsizetype count = framesSavingPosition().size();
    if (count == 0
        || conversation().state().settings().text(SettingName::FixedPosition) != NoPosition)
        return false;
    m_plan.frames = m_plan.frames.mid(count);
    return true;
}

void ActionTask::send()
{
    if (m_plan.frames.isEmpty() && m_call.name == ActionName::SavePosition) {
        abandon(Tr::tr("the receiver holds no position yet"));
        return;
    }
    m_progress.stage = Stage::Sending;
    m_progress.frames = static_cast<int>(m_plan.frames.size());
    const auto sendOne = [this](const QByteArray &frame, const OutcomeCallback &finished) {
        ++m_progress.frame;
        m_report(m_progress);
        conversation().send(frame, whileRunning(finished));
    };
    sendInTurn(sendOne, m_plan.frames, [this](const Outcome &outcome) {
        // The position was given up after it had been read.
        if (!outcome.isSuccess() && m_progress.frame == 1 && leaveOutPositionIfNone()) {
            m_progress.frame = 0;
            send();
            return;
        }
        if (!outcome.isSuccess() || !m_plan.action->endsInHealth) {
            end(outcome);
            return;
        }
        // More of the results may be among the bytes that came with the answer.
        m_outcome = outcome;
        wakeAt(now());
    });
}

void ActionTask::advance()
{
    if (m_plan.action == nullptr)
        start();
    if (!m_outcome)
        return;
    m_progress.health = conversation().state().health().items;
    end(*m_outcome);
}

void ActionTask::end(const Outcome &outcome)
{
    finish();
    m_progress.stage = Stage::Done;
    m_progress.outcome = outcome;
    m_report(m_progress);
}

} // namespace

Severity ActionProgress::worstHealth() const
{
    return health.empty() ? Severity::Normal
                          : std::ranges::max(health, {}, &HealthItem::severity).severity;
}

QString ActionProgress::describe() const
{
    if (stage == Stage::SavingProfile)
        return Tr::tr("Saving a profile first…");
    if (stage == Stage::Sending)
        return frames > 1 ? Tr::tr("Sending %1 of %2…").arg(frame).arg(frames) : Tr::tr("Sending…");
    if (outcome.isSuccess() && !profilePath.isEmpty())
        return Tr::tr("Reset. The settings that could be read are in %1").arg(profilePath);
    QStringList items;
    for (const HealthItem &item : health)
        items << QStringLiteral("%1: %2").arg(item.topic, item.text);
    return items.isEmpty() ? outcome.describe() : items.join(u"; ");
}

QString actionNameFromText(const QString &typed)
{
    return settingNameFromText(typed.simplified()).replace(u' ', u'-');
}

Whereabouts whereaboutsAt(const QDateTime &time, std::optional<Geodetic> position)
{
    return {withHeight(position), UtcTime::fromDateTime(time)};
}

Result<ActionPlan> planAction(const ActionCall &call, const Family &family,
                              const Identity &identity)
{
    const ActionInfo *action = actionOf(call, family);
    if (action == nullptr) {
        QStringList names;
        for (const ActionInfo &info : family.actionInfos)
            names << info.name;
        if (names.isEmpty())
            return Error{Tr::tr("%1 has no actions").arg(family.name), true};
        return Error{Tr::tr("%1 has no action “%2”; it has %3")
                         .arg(family.name, call.name.left(40), names.join(u", ")),
                     true};
    }
    if (const QString why = whyUnavailable(*action, family, identity); !why.isEmpty())
        return Error{why};
    const auto own = capabilitiesOf(family, identity).actionCommands;
    const Result<QList<QByteArray>> frames =
        own.contains(call.name) ? own.value(call.name) : action->commands(call.known);
    if (!frames)
        return Error{frames.error()};
    ActionPlan plan{action, *frames, hazardOf(family, *frames)};
    if (plan.hazard.isEmpty() && action->erasesSettings)
        plan.hazard = action->explanation;
    return plan;
}

Result<ActionPlan> checkAction(ActionCall call, const Family &family, const Identity &identity)
{
    if (const ActionInfo *action = actionOf(call, family);
        action != nullptr && !action->needsPosition && !call.known.position)
        call.known.position = Geodetic{0, 0, 0};
    return planAction(call, family, identity);
}

QString whyConsentIsNeeded(const QString &hazard)
{
    return Tr::tr("not sent without confirmation (--force). %1").arg(hazard);
}

std::shared_ptr<Task> performAction(const ActionCall &call,
                                    std::function<void(const ActionProgress &)> report)
{
    return std::make_shared<ActionTask>(call, std::move(report));
}

} // namespace Binnacle
