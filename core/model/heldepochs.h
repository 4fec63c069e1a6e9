#pragma once

#include "core/model/epochdates.h"
#include "core/model/receiverdatum.h"
#include "core/model/satellite.h"

#include <deque>
#include <functional>

namespace Binnacle {

// Epochs that wait for their date or their datum, and those that came behind them.
class HeldEpochs
{
public:
    struct Epoch
    {
        Fix fix;
        std::vector<Satellite> satellites;
        std::optional<TimeOfWeek> timeOfWeek;
        bool lacksDate = false; // it has a time, but no date or only an assumed one
    };

    bool isEmpty() const { return m_epochs.empty(); }
    std::size_t size() const { return m_epochs.size(); }
    void add(Epoch epoch) { m_epochs.push_back(std::move(epoch)); }
    void clear() { m_epochs.clear(); }

    // Counts back from the first date that the receiver has given.
    void dateFrom(EpochTime later);
    void settle(const ReceiverDatum &datum);
    // Hands on the oldest, up to the first that has to wait.
    void release(const std::function<bool(const Fix &, bool lacksDate)> &hasToWait,
                 const std::function<void(const Fix &, const std::vector<Satellite> &)> &sink);

private:
    std::deque<Epoch> m_epochs;
};

} // namespace Binnacle
