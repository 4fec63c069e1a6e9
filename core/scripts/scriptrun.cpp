#include "core/scripts/scriptrun.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/console/typedcommand.h"
#include "core/protocols/commands.h"
#include "core/protocols/stocksettings.h"
#include "core/scripts/expectationtask.h"
#include "core/scripts/restartwait.h"
#include "core/scripts/scriptcheck.h"
#include "core/session/actiontask.h"
#include "core/session/identifytask.h"
#include "core/session/timingeffects.h"
#include "core/wire/codec.h"

namespace Binnacle {

namespace {

bool restartsReceiver(const Family &family, const QByteArray &frame)
{
    const Result<StoredPacket> command = checkCommand(family, frame);
    const std::unique_ptr<AnyMessage> message = command ? decode(*command) : nullptr;
    return message && family.isRestart && family.isRestart(*message);
}

Measured measuredReplies(const Outcome &outcome)
{
    QStringList ids;
    for (const StoredPacket &reply : outcome.replies)
        ids << withControlsEscaped(reply.id.toString());
    ids.removeDuplicates();
    return {ids.isEmpty() ? outcome.describe() : Tr::tr("answered by %1").arg(ids.join(u", "))};
}

// Whether a command restarts the receiver, and whether that has to cost it its fix.
enum class Restart { None, MayKeepFix, LosesFix };

bool isBareReply(const Expectation &expectation)
{
    const auto *message = std::get_if<MessageCondition>(&expectation.condition);
    return message != nullptr && message->id.isEmpty();
}

bool expectsReply(const Script &script)
{
    return std::ranges::any_of(script.steps, [](const ScriptStep &step) {
        const auto *expectation = std::get_if<Expectation>(&step.what);
        return expectation != nullptr && isBareReply(*expectation);
    });
}

class ScriptRun final : public Task
{
public:
    ScriptRun(Script script, ScriptOptions options,
              std::function<void(const ScriptResult &)> report)
        : m_script(std::move(script))
        , m_options(std::move(options))
        , m_report(std::move(report))
        , m_result(ScriptResult::of(m_script))
    {}

private:
    void begin() override;
    void advance() override;
    void abandon(const QString &why) override;

    void check(const Identity &identity);
    void startNextStep();
    void announce(const QString &notice);
    void run(const SendStep &step);
    void run(const SetStep &step);
    void run(const SaveStep &step);
    void run(const ActionStep &step);
    void run(const WaitStep &step);
    void run(const Expectation &expectation);
    void write(const Settings &changes, Persistence persistence);
    void takeSettings(const Settings &changes, const SettingResults &results);
    void takeAction(const QString &name, const ActionProgress &progress);
    void endCommand(const Outcome &outcome, const Measured &measured, Restart restart);

    const ScriptStep &step() const { return m_script.steps.at(static_cast<std::size_t>(index())); }
    qsizetype index() const { return m_result.current.value_or(0); }
    Hazards hazards() const { return step().isForced ? Hazards::Accept : m_options.hazards; }
    void note(StepResult::State state, const Measured &measured, const QString &reason = {});
    void pass(const Measured &measured);
    void fail(const QString &reason, const Measured &measured = {});
    void end(ScriptResult::State state, const QString &reason);

    Script m_script;
    ScriptOptions m_options;
    std::function<void(const ScriptResult &)> m_report;
    ScriptResult m_result;
    Instant m_begunAt{0};
    Instant m_stepBegunAt{0};
    Instant m_waitEndsAt = Never;
    std::vector<StoredPacket> m_replies; // to the last command, until another step sends
    bool m_areRepliesGuessed = false; // they only followed it, and had not been heard before
    Settings m_set; // all that the script has set
    Settings m_unsaved;
};

void ScriptRun::begin()
{
    m_begunAt = now();
    runChild(identifyReceiver([this](const Identity &identity) { check(identity); }));
}

void ScriptRun::check(const Identity &identity)
{
    m_result.identity = identity;
    m_result.mistakes = checkScript(m_script, {&family(), identity, m_options.hazards,
                                               conversation().status().canSend,
                                               conversation().status().line.has_value()});
    if (!m_result.mistakes.empty())
        end(ScriptResult::State::Mistaken, m_result.mistakes.front().toString());
    else if (m_options.onlyChecks)
        end(ScriptResult::State::Passed, {});
    else
        startNextStep();
}

void ScriptRun::startNextStep()
{
    const qsizetype next = m_result.current ? index() + 1 : 0;
    if (next == m_result.steps.size()) {
        end(ScriptResult::State::Passed, {});
        return;
    }
    m_result.current = next;
    m_stepBegunAt = now();
    if (!step().isExpectation() && !std::holds_alternative<WaitStep>(step().what))
        m_replies.clear();
    note(StepResult::State::Running, {});
    if (!isFinished())
        std::visit([this](const auto &what) { this->run(what); }, step().what);
}

void ScriptRun::announce(const QString &notice)
{
    if (notice.isEmpty())
        return;
    m_result.steps[index()].notices << notice;
    note(StepResult::State::Running, {});
}

void ScriptRun::run(const SendStep &step)
{
    const Result<TypedCommand> command = parseTypedCommand(&family(), step.command);
    if (!command) {
        fail(command.error());
        return;
    }
    // Until the regular output is known, any of it would pass for the reply to unknown bytes.
    constexpr Duration TimeToLearnOutput{11000};
    if (command->isExact && now() < m_begunAt + TimeToLearnOutput && expectsReply(m_script)) {
        m_waitEndsAt = m_begunAt + TimeToLearnOutput;
        wakeAt(m_waitEndsAt);
        return;
    }
    const Restart restart =
        restartsReceiver(family(), command->bytes) ? Restart::MayKeepFix : Restart::None;
    command->sendThrough(conversation(), whileRunning([this, restart](const Outcome &outcome) {
                             m_areRepliesGuessed = outcome.replies.empty();
                             m_replies = m_areRepliesGuessed ? outcome.heardAfter : outcome.replies;
                             endCommand(outcome, measuredReplies(outcome), restart);
                         }));
}

void ScriptRun::run(const SetStep &step)
{
    Result<Settings> wanted = step.settings.settingsFor(family());
    if (!wanted) {
        fail(wanted.error());
        return;
    }
    if (step.isProfile)
        announce(leaveOutSite(*wanted, conversation().state().settings(), family()));
    for (const Setting &setting : *wanted) {
        m_set.set(setting.name, setting.value);
        if (step.persistence == Persistence::Permanent)
            m_unsaved.remove(setting.name);
        else
            m_unsaved.set(setting.name, setting.value);
    }
    // Of a profile only what differs is sent, unless all of it is to be made permanent.
    if (!step.isProfile || step.persistence == Persistence::Permanent) {
        write(*wanted, step.persistence);
        return;
    }
    conversation().readSettings(
        wanted->names(), whileRunning([this, all = *wanted](const SettingResults &read) {
            write(differencesFrom(valuesOf(read), all, family()), Persistence::UntilPowerOff);
        }));
}

void ScriptRun::run(const SaveStep & /*step*/)
{
    write(std::exchange(m_unsaved, {}), Persistence::Permanent);
}

void ScriptRun::write(const Settings &changes, Persistence persistence)
{
    auto &state = conversation().state();
    announce(
        effectOf(differencesFrom(state.settings(), changes, family()), family(), state.identity()));
    const auto written = [this, changes](const SettingResults &results) {
        takeSettings(changes, results);
    };
    conversation().writeSettings(changes, persistence, whileRunning(written), hazards());
}

void ScriptRun::takeSettings(const Settings &changes, const SettingResults &results)
{
    QStringList remarks;
    for (const SettingResult &result : results) {
        const QString remark = QStringLiteral("%1: %2").arg(result.name, result.detail);
        if (!result.isSuccess()) {
            fail(remark);
            return;
        }
        if (!result.detail.isEmpty())
            remarks << remark;
    }
    const QString caveat = remarks.join(u"; ");
    m_result.steps[index()].caveat = caveat;
    if (!caveat.isEmpty())
        pass({caveat});
    else
        pass({changes.isEmpty() ? Tr::tr("already set") : Tr::tr("confirmed")});
}

void ScriptRun::run(const ActionStep &step)
{
    const QDateTime time = m_options.startTime.addMSecs((now() - m_begunAt).count());
    if (const ActionInfo *action = findAction(family(), step.name))
        announce(effectOf(*action, family(), conversation().state().identity()));
    runChild(performAction({step.name, whereaboutsAt(time, step.position), hazards(), m_set},
                           whileRunning([this, name = step.name](const ActionProgress &progress) {
                               takeAction(name, progress);
                           })));
}

void ScriptRun::takeAction(const QString &name, const ActionProgress &progress)
{
    if (progress.stage != ActionProgress::Stage::Done) {
        note(StepResult::State::Running, {progress.describe()});
        return;
    }
    m_replies = progress.outcome.replies;
    m_areRepliesGuessed = false;
    if (progress.worstHealth() == Severity::Fault) {
        fail(progress.describe());
        return;
    }
    if (progress.worstHealth() != Severity::Normal)
        m_result.steps[index()].caveat = progress.describe();
    const ActionInfo *action = findAction(family(), name);
    Restart restart = Restart::None;
    if (name == ActionName::WarmStart || name == ActionName::ColdStart)
        restart = Restart::LosesFix;
    else if (action != nullptr && (action->startsAcquisition || action->erasesSettings))
        restart = Restart::MayKeepFix;
    endCommand(progress.outcome, {progress.describe()}, restart);
}

void ScriptRun::endCommand(const Outcome &outcome, const Measured &measured, Restart restart)
{
    const auto afterRestart = [this, measured, restart](bool hasFixGone) {
        const QString remark =
            Tr::tr("the receiver never lost its fix, so it may not have restarted");
        if (!hasFixGone && restart == Restart::LosesFix) {
            fail(remark);
            return;
        }
        if (!hasFixGone)
            m_result.steps[index()].caveat = remark;
        pass(measured);
    };
    if (!outcome.isSuccess())
        fail(outcome.describe());
    else if (restart != Restart::None)
        runChild(waitForRestart(afterRestart));
    else
        pass(measured);
}

void ScriptRun::run(const WaitStep &step)
{
    m_waitEndsAt = now() + step.duration;
    wakeAt(m_waitEndsAt);
}

void ScriptRun::advance()
{
    if (now() < m_waitEndsAt)
        return;
    m_waitEndsAt = Never;
    if (const auto *send = std::get_if<SendStep>(&step().what))
        run(*send);
    else
        pass({});
}

void ScriptRun::run(const Expectation &expectation)
{
    std::vector<StoredPacket> replies = m_replies;
    if (m_areRepliesGuessed && isBareReply(expectation)) {
        std::erase_if(replies, [](const StoredPacket &packet) {
            return packet.isDamaged() || packet.status == PacketStatus::Noise;
        });
    }
    runChild(
        std::make_shared<ExpectationTask>(expectation, replies, [this](const StepResult &found) {
            if (found.state == StepResult::State::Running)
                note(found.state, found.measured);
            else if (found.state == StepResult::State::Passed)
                pass(found.measured);
            else
                fail(found.reason, found.measured);
        }));
}

void ScriptRun::note(StepResult::State state, const Measured &measured, const QString &reason)
{
    StepResult &result = m_result.steps[index()];
    result.state = state;
    result.measured = measured;
    result.reason = reason;
    result.took = now() - m_stepBegunAt;
    if (state == StepResult::State::Running)
        m_report(m_result);
}

void ScriptRun::pass(const Measured &measured)
{
    note(StepResult::State::Passed, measured);
    startNextStep();
}

void ScriptRun::fail(const QString &reason, const Measured &measured)
{
    note(StepResult::State::Failed, measured, reason);
    end(ScriptResult::State::Failed, ScriptMistake{step().line, reason}.toString());
}

void ScriptRun::abandon(const QString &why)
{
    if (m_result.current)
        note(StepResult::State::Stopped, m_result.steps.at(index()).measured, why);
    end(ScriptResult::State::Stopped,
        ScriptMistake{m_result.current ? step().line : 0, why}.toString());
}

void ScriptRun::end(ScriptResult::State state, const QString &reason)
{
    finish();
    m_result.state = state;
    m_result.reason = reason;
    m_result.took = hasBegun() ? now() - m_begunAt : Duration(0);
    m_report(m_result);
}

} // namespace

std::shared_ptr<Task> runScript(const Script &script, const ScriptOptions &options,
                                std::function<void(const ScriptResult &)> report)
{
    return std::make_shared<ScriptRun>(script, options, std::move(report));
}

} // namespace Binnacle
