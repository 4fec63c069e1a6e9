#pragma once

#include "core/report/availability.h"
#include "core/report/coverage.h"

namespace Binnacle {

// Turns a log's ticks into its availability. A time that jumps away and comes back within a few
// epochs is a damaged one, as protocols with no checksum give, and makes no gap.
class AvailabilityMeter
{
public:
    struct Reading
    {
        EpochTimer::Step step;
        bool isCovered;
    };

    explicit AvailabilityMeter(const Coverage &coverage);

    Reading add(const Tick &tick);
    Duration interval() const { return m_state.timer.interval(); }
    // Without the last epoch, until Availability::finish().
    const Availability &availability() const { return m_state.availability; }
    // In the covered time.
    qint64 wrongTimes() const { return m_wrongTimes; }

private:
    struct State
    {
        EpochTimer timer;
        Availability availability;
        std::optional<UtcTime> time{}; // of the last tick
    };

    // From before a jump, in case it has to be taken back.
    struct Checkpoint
    {
        State state;
        QList<Tick> ticksSince{};

        bool isRejoinedBy(const Tick &tick) const;
    };

    Reading count(const Tick &tick);

    Coverage m_coverage;
    State m_state;
    QList<Checkpoint> m_checkpoints;
    qint64 m_wrongTimes = 0;
};

} // namespace Binnacle
