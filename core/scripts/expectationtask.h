#pragma once

#include "core/scripts/judgement.h"
#include "core/session/task.h"

namespace Binnacle {

// Watches the receiver until an expectation is met or has failed. Only packets that come after it
// has begun count, beside the replies that it is given.
class ExpectationTask final : public Task
{
public:
    // Gets the state, what was measured and the reason. The last call is not Running.
    using Report = std::function<void(const StepResult &)>;

    ExpectationTask(Expectation expectation, std::vector<StoredPacket> replies, Report report);

private:
    // Some receivers list their satellites only every 5 s.
    static constexpr Duration LongestGap = std::chrono::seconds(6);
    // A list of satellites comes in parts.
    static constexpr Duration TimeForWholeSky = std::chrono::seconds(2);
    static constexpr Duration BetweenQueries = std::chrono::seconds(1);

    void begin() override;
    void notice(const Packet &packet) override;
    void advance() override;
    void abandon(const QString & /*why*/) override {}

    template <class T>
    const T *conditionAs() const
    {
        return std::get_if<T>(&m_expectation.condition);
    }
    Judgement judgeState();
    Judgement judgeSetting(const SettingValue *value) const;
    bool isAwaited(const PacketHeader &packet) const;
    void judgeReplies(const MessageCondition &condition);
    void querySetting(const QString &name);
    void take(const Judgement &judgement);
    Instant deadline() const;
    QString whyTimeRanOut() const;
    void end(const QString &whyFailed);

    Expectation m_expectation;
    std::vector<StoredPacket> m_replies;
    Report m_report;
    std::optional<Decoder> m_fresh; // has the packets since the condition was last met
    const MessageType *m_awaited = nullptr;
    bool m_hasJudgedReplies = false;
    Instant m_begunAt{0};
    Instant m_nextQueryAt = Never;
    std::optional<Instant> m_skySince;
    std::optional<Instant> m_metSince;
    Instant m_lastMetAt{0};
    Judgement m_last;
};

} // namespace Binnacle
