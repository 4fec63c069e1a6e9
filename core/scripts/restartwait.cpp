#include "core/scripts/restartwait.h"

namespace Binnacle {

namespace {

class RestartWait final : public Task
{
public:
    explicit RestartWait(std::function<void(bool hasGone)> finished)
        : m_finished(std::move(finished))
    {}

private:
    static constexpr Duration LongestDelay{8000};
    // Longer than the usual second between fixes.
    static constexpr Duration Silence{1700};

    void begin() override
    {
        m_begunAt = now();
        m_endsAt = m_begunAt + Silence;
        m_revision = conversation().state().reported().fixRevision;
        wakeAt(m_endsAt);
    }

    void notice(const Packet & /*packet*/) override
    {
        const StateBuilder &state = conversation().state();
        if (std::exchange(m_revision, state.reported().fixRevision) == state.reported().fixRevision)
            return;
        const Fix fix = state.judgedOpenFix();
        m_hasGone = m_hasGone || fix.kind == FixKind::None;
        if (m_hasGone)
            m_endsAt = now();
        else if (fix.isValid())
            m_endsAt = std::min(now() + Silence, m_begunAt + LongestDelay);
    }

    void advance() override
    {
        wakeAt(m_endsAt);
        if (now() < m_endsAt)
            return;
        finish();
        m_finished(m_hasGone || m_endsAt < m_begunAt + LongestDelay);
    }

    void abandon(const QString & /*why*/) override {}

    std::function<void(bool hasGone)> m_finished;
    Instant m_begunAt{0};
    Instant m_endsAt{0};
    quint64 m_revision = 0;
    bool m_hasGone = false;
};

} // namespace

std::shared_ptr<Task> waitForRestart(std::function<void(bool hasGone)> finished)
{
    return std::make_shared<RestartWait>(std::move(finished));
}

} // namespace Binnacle
