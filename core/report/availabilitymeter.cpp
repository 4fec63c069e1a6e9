#include "core/report/availabilitymeter.h"

namespace Binnacle {

using namespace std::chrono_literals;

AvailabilityMeter::AvailabilityMeter(const Coverage &coverage)
    : m_coverage(coverage)
    , m_state{{}, Availability(coverage)}
{}

bool AvailabilityMeter::Checkpoint::isRejoinedBy(const Tick &tick) const
{
    if (!state.time || !tick.time)
        return false;
    const Duration now = timeBetween(*state.time, *tick.time);
    if (now <= 0ms || now > 10s + (ticksSince.size() + 1) * state.timer.interval())
        return false;
    return std::ranges::any_of(ticksSince, [&](const Tick &each) {
        const Duration then = each.time ? timeBetween(*state.time, *each.time) : 0ms;
        return then < -3s || then > now + 3s;
    });
}

AvailabilityMeter::Reading AvailabilityMeter::add(const Tick &tick)
{
    // A wrong week lasts until the receiver next tells the week.
    constexpr qsizetype MostWrongTicks = 20;

    const auto rejoined = std::ranges::find_if(
        m_checkpoints, [&tick](const Checkpoint &each) { return each.isRejoinedBy(tick); });
    if (rejoined != m_checkpoints.end()) {
        const Checkpoint checkpoint = std::move(*rejoined);
        m_checkpoints.clear();
        m_state = checkpoint.state;
        bool counts = false;
        for (Tick each : checkpoint.ticksSince) {
            each.time.reset();
            counts = (count(each).isCovered && each.hasFix()) || counts;
        }
        m_wrongTimes += counts ? 1 : 0;
        return count(tick);
    }
    if (tick.followsGap)
        m_checkpoints << Checkpoint{m_state};
    for (Checkpoint &checkpoint : m_checkpoints)
        checkpoint.ticksSince << tick;
    if (!m_checkpoints.isEmpty() && m_checkpoints.first().ticksSince.size() > MostWrongTicks)
        m_checkpoints.removeFirst();
    return count(tick);
}

AvailabilityMeter::Reading AvailabilityMeter::count(const Tick &tick)
{
    const EpochTimer::Step step = m_state.timer.add(tick);
    const bool isCovered = m_coverage.contains(tick.elapsed, step.time);
    m_state.availability.add(tick, step, isCovered);
    m_state.time = step.time;
    return {step, isCovered};
}

} // namespace Binnacle
