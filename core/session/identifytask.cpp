#include "core/session/identifytask.h"

namespace Binnacle {

namespace {

class IdentifyTask final : public Task
{
public:
    explicit IdentifyTask(std::function<void(const Identity &)> identified)
        : m_identified(std::move(identified))
    {}

private:
    static constexpr Duration TimeToStartPolling{100};
    // A driver may listen this long before it asks a receiver that is silent.
    static constexpr Duration TimeToListen{2700};
    static constexpr Duration LongestWait{4000};

    void begin() override
    {
        m_begunAt = now();
        wakeAt(m_begunAt);
    }

    void advance() override
    {
        const Duration waited = now() - m_begunAt;
        if (!m_heardAt && (conversation().decoder().counts().good > 0 || waited >= TimeToListen))
            m_heardAt = now();
        if (!m_heardAt || now() < *m_heardAt + TimeToStartPolling) {
            wakeAt(m_heardAt ? *m_heardAt + TimeToStartPolling : m_begunAt + TimeToListen);
            return;
        }
        if (waited < LongestWait && conversation().hasPollsWaiting()) {
            wakeAt(m_begunAt + LongestWait);
            return;
        }
        finish();
        m_identified(conversation().state().identity());
    }

    void abandon(const QString & /*why*/) override {}

    std::function<void(const Identity &)> m_identified;
    Instant m_begunAt{0};
    std::optional<Instant> m_heardAt;
};

} // namespace

std::shared_ptr<Task> identifyReceiver(std::function<void(const Identity &)> identified)
{
    return std::make_shared<IdentifyTask>(std::move(identified));
}

} // namespace Binnacle
