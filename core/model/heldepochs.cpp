#include "core/model/heldepochs.h"

#include <ranges>

namespace Binnacle {

void HeldEpochs::dateFrom(EpochTime later)
{
    // An epoch with no fix may have the time of a clock that has not been set.
    constexpr std::chrono::seconds LongestStep(60);
    for (Epoch &epoch : std::views::reverse(m_epochs)) {
        if (!std::exchange(epoch.lacksDate, false))
            continue;
        std::optional<EpochTime> &time = epoch.fix.time;
        const EpochTime dated = epoch.timeOfWeek
                                    ? epoch.timeOfWeek->near(later)
                                    : timeBefore(later, time.value_or(later).utc.millisecond);
        if (epoch.fix.isValid() || timeBetween(dated.utc, later.utc) <= LongestStep)
            time = later = dated;
        else if (time)
            time->utc.date = {};
    }
}

void HeldEpochs::settle(const ReceiverDatum &datum)
{
    for (Epoch &epoch : m_epochs)
        datum.settle(epoch.fix);
}

void HeldEpochs::release(
    const std::function<bool(const Fix &, bool lacksDate)> &hasToWait,
    const std::function<void(const Fix &, const std::vector<Satellite> &)> &sink)
{
    while (!isEmpty() && !hasToWait(m_epochs.front().fix, m_epochs.front().lacksDate)) {
        const Epoch epoch = std::move(m_epochs.front());
        m_epochs.pop_front();
        sink(epoch.fix, epoch.satellites);
    }
}

} // namespace Binnacle
