#include "core/scripts/expectationtask.h"

#include "core/base/tr.h"
#include "core/protocols/commands.h"
#include "core/scripts/scriptwords.h"

namespace Binnacle {

ExpectationTask::ExpectationTask(Expectation expectation, std::vector<StoredPacket> replies,
                                 Report report)
    : m_expectation(std::move(expectation))
    , m_replies(std::move(replies))
    , m_report(std::move(report))
{}

// Nothing is judged here, so that a run of steps that end at once does not nest.
void ExpectationTask::begin()
{
    m_begunAt = now();
    m_fresh.emplace(&family());
    m_fresh->setChecksums(Checksums::Ignored); // the conversation has ruled on them
    if (const auto *message = conditionAs<MessageCondition>())
        m_awaited = findReport(family(), message->id);
    if (conditionAs<SettingCondition>() != nullptr && conversation().status().canSend)
        m_nextQueryAt = m_begunAt;
    wakeAt(m_begunAt);
}

void ExpectationTask::notice(const Packet &packet)
{
    if (packet.direction != Direction::Report || packet.status != PacketStatus::Ok
        || now() > deadline())
        return;
    if (const auto *message = conditionAs<MessageCondition>()) {
        if (isAwaited(packet))
            take(judge(*message, StoredPacket(packet)));
        return;
    }
    m_fresh->feed(packet.frame);
    m_fresh->flush();
    take(judgeState());
}

void ExpectationTask::advance()
{
    if (const auto *identity = conditionAs<IdentityCondition>())
        take(judge(*identity, conversation().state().identity(), family()));
    if (const auto *message = conditionAs<MessageCondition>();
        message != nullptr && !std::exchange(m_hasJudgedReplies, true))
        judgeReplies(*message);
    // A self-test tells its result once, in its reply.
    if ((conditionAs<NoAlarmCondition>() != nullptr || conditionAs<AntennaCondition>() != nullptr)
        && !std::exchange(m_hasJudgedReplies, true)) {
        for (const StoredPacket &reply : m_replies)
            m_fresh->feed(view(reply.frame));
        m_fresh->flush();
        take(judgeState());
    }
    if (!isFinished() && now() >= deadline())
        end(whyTimeRanOut());
    if (!isFinished() && now() >= m_nextQueryAt)
        querySetting(conditionAs<SettingCondition>()->name);
    wakeAt(std::min(deadline(), m_nextQueryAt));
}

Judgement ExpectationTask::judgeState()
{
    if (const auto *setting = conditionAs<SettingCondition>()) {
        const bool isFresh = m_fresh->state().settings().contains(setting->name);
        return judgeSetting(isFresh ? conversation().state().settings().find(setting->name)
                                    : nullptr);
    }
    const Evidence evidence{conversation().state().snapshot(), m_fresh->state().snapshot()};
    if (!m_skySince && evidence.fresh.satellitesRevision > 0)
        m_skySince = now();
    // Part of the sky can show that there are enough satellites, but not that there are few.
    if (const auto *sky = conditionAs<SatelliteCondition>();
        sky != nullptr && sky->count.relation != Relation::AtLeast
        && sky->count.relation != Relation::Above
        && now() < m_skySince.value_or(m_begunAt) + TimeForWholeSky)
        return {};
    const auto byKind = [&evidence](const auto &condition) {
        if constexpr (requires { judge(condition, evidence); })
            return judge(condition, evidence);
        else
            return Judgement();
    };
    return std::visit(byKind, m_expectation.condition);
}

Judgement ExpectationTask::judgeSetting(const SettingValue *value) const
{
    const SettingCondition &condition = *conditionAs<SettingCondition>();
    const SettingInfo *info = findSetting(family().settings, condition.name);
    if (value == nullptr || info == nullptr)
        return {};
    const Result<Judgement> judgement = judge(condition.comparison, *info, *value);
    return judgement ? *judgement : Judgement{.measured = {judgement.error()}};
}

bool ExpectationTask::isAwaited(const PacketHeader &packet) const
{
    return m_awaited != nullptr && packet.type != nullptr && packet.type->info == m_awaited->info;
}

// An acknowledgement may be among them, so the best counts.
void ExpectationTask::judgeReplies(const MessageCondition &condition)
{
    Judgement best;
    for (const StoredPacket &reply : m_replies) {
        if (!condition.id.isEmpty() && !isAwaited(reply))
            continue;
        if (Judgement judgement = judge(condition, reply); judgement.verdict >= best.verdict)
            best = std::move(judgement);
    }
    take(best);
    if (!isFinished() && condition.id.isEmpty())
        end(m_replies.empty() ? Tr::tr("no reply came")
                              : Tr::tr("not met: %1").arg(best.measured.text));
}

void ExpectationTask::querySetting(const QString &name)
{
    m_nextQueryAt = Never;
    conversation().readSettings({name}, whileRunning([this](const SettingResults &results) {
                                    m_nextQueryAt = now() + BetweenQueries;
                                    const SettingResult &result = results.front();
                                    take(result.value ? judgeSetting(&*result.value)
                                                      : Judgement{.measured = {result.detail}});
                                }));
}

void ExpectationTask::take(const Judgement &judgement)
{
    using Verdict = Judgement::Verdict;
    const bool isUnknown = judgement.verdict == Verdict::Unknown;
    if (isFinished() || (isUnknown && judgement.measured.text.isEmpty()))
        return;
    const bool isNews = std::exchange(m_last, judgement).measured.text != judgement.measured.text;
    // Waiting would not change these.
    const bool isSettled = conditionAs<IdentityCondition>() != nullptr
                           || (conditionAs<SettingCondition>() != nullptr && !m_expectation.within);
    if (judgement.verdict == Verdict::Met) {
        m_metSince = m_metSince.value_or(now());
        m_lastMetAt = now();
        m_fresh->forgetReceiver();
        if (now() >= *m_metSince + m_expectation.holdsFor)
            end({});
    } else if (!isUnknown && m_metSince) {
        end(Tr::tr("held for only %1 of %2: %3")
                .arg(secondsText(now() - *m_metSince), secondsText(m_expectation.holdsFor),
                     judgement.measured.text));
    } else if (!isUnknown && isSettled) {
        end(Tr::tr("not met: %1").arg(judgement.measured.text));
    }
    if (!isFinished() && isNews)
        m_report({.state = StepResult::State::Running, .measured = judgement.measured});
}

Instant ExpectationTask::deadline() const
{
    const Duration patience = m_expectation.within.value_or(Expectation::DefaultPatience);
    if (!m_metSince)
        return m_begunAt + patience;
    return m_lastMetAt + (m_awaited != nullptr ? patience : LongestGap);
}

QString ExpectationTask::whyTimeRanOut() const
{
    if (m_metSince) {
        return Tr::tr("held for only %1 of %2: %3")
            .arg(secondsText(m_lastMetAt - *m_metSince), secondsText(m_expectation.holdsFor),
                 Tr::tr("the receiver stopped reporting it"));
    }
    return Tr::tr("not met within %1: %2")
        .arg(secondsText(deadline() - m_begunAt), m_last.measured.text.isEmpty()
                                                      ? Tr::tr("the receiver does not report it")
                                                      : m_last.measured.text);
}

void ExpectationTask::end(const QString &whyFailed)
{
    finish();
    Measured measured =
        m_last.verdict == Judgement::Verdict::Unknown ? Measured() : m_last.measured;
    if (conditionAs<FixCondition>() != nullptr && m_metSince) {
        measured.number = std::chrono::duration<double>(*m_metSince - m_begunAt).count();
        measured.unit = QStringLiteral("s");
    }
    m_report({.state = whyFailed.isEmpty() ? StepResult::State::Passed : StepResult::State::Failed,
              .measured = measured,
              .reason = whyFailed});
}

} // namespace Binnacle
