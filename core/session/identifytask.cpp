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
    static constexpr Duration LongestWait{4000};

    void begin() override
    {
        m_begunAt = now();
        wakeAt(m_begunAt + TimeToStartPolling);
    }

    void advance() override
    {
        const Duration waited = now() - m_begunAt;
        if (waited < TimeToStartPolling)
            return;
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
};

} // namespace

std::shared_ptr<Task> identifyReceiver(std::function<void(const Identity &)> identified)
{
    return std::make_shared<IdentifyTask>(std::move(identified));
}

} // namespace Binnacle
