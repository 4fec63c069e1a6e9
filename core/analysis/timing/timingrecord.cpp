#include "core/analysis/timing/timingrecord.h"

#include "core/analysis/timeaxis.h"

#include <algorithm>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// A copy shares all runs, and adding to the original then copies only the last.
constexpr qsizetype LongestRun = 4096;

float sampleValue(std::optional<double> value)
{
    constexpr double Largest = 1e30;
    return value && std::abs(*value) < Largest ? static_cast<float>(*value) : NAN;
}

bool givesMeasurements(ClockState state, const Tick &tick)
{
    // With the loop open, the offsets are those of the oscillator itself.
    if (state == ClockState::ManualHoldover || state == ClockState::DiscipliningOff)
        return tick.hasFix();
    return state == ClockState::Locked || state == ClockState::PulseGood
           || state == ClockState::Unsteered;
}

qint64 lastSecondOf(const TimingRecord::Run &run)
{
    return run.second + run.samples.size() - 1;
}

} // namespace

void TimingRecord::passOver(const Health &health)
{
    m_restarts = health.restarts;
    if (health.timing)
        m_number = health.timing->number;
}

void TimingRecord::add(const Tick &tick, const Health &health)
{
    m_hasRestarted = m_hasRestarted || health.restarts != m_restarts;
    m_hasPassedGap = m_hasPassedGap || tick.followsGap;
    const bool isNew = health.timing && health.timing->number != m_number;
    passOver(health);
    if (isNew)
        addReport(tick, *health.timingStatus());
}

qint64 TimingRecord::secondOf(const Tick &tick) const
{
    if (m_runs.isEmpty())
        return 0;
    // A time may be a little early, but several reports in one second are one sample.
    const auto secondsIn = [](Duration step) {
        return std::chrono::floor<std::chrono::seconds>(step + 150ms).count();
    };
    if (m_anchor && tick.time)
        return m_anchor->second + secondsIn(timeBetween(m_anchor->time, *tick.time));
    const Run &last = m_runs.constLast();
    return lastSecondOf(last) + secondsIn(tick.elapsed - last.end());
}

void TimingRecord::addReport(const Tick &tick, const TimingStatus &status)
{
    const qint64 second = secondOf(tick);
    const Run *last = m_runs.isEmpty() ? nullptr : &m_runs.constLast();
    const qint64 step = last != nullptr ? second - lastSecondOf(*last) : 1;
    if (step == 0)
        return;
    const bool isStepKnown = !m_hasPassedGap || (m_anchor && tick.time);
    const bool followsBreak =
        last == nullptr || m_hasRestarted || !isStepKnown || step < 0 || step - 1 > LongestGap;
    const ClockState state = clockStateOf(status);
    const bool isMeasured = givesMeasurements(state, tick);
    const bool goesOn = !followsBreak && last->state == state && last->isMeasured == isMeasured
                        && last->isClockFree == status.isClockFree
                        && last->samples.size() + step <= LongestRun
                        && std::chrono::abs(tick.elapsed - last->end() - step * 1s) < 100ms;
    if (goesOn) {
        QList<Sample> &samples = m_runs.last().samples;
        samples.resize(samples.size() + step - 1);
    } else {
        if (last != nullptr)
            m_runs.last().samples.squeeze();
        m_runs << Run{tick.elapsed,       second,     tick.time,   state,
                      status.isClockFree, isMeasured, followsBreak};
    }
    m_runs.last().samples << Sample{
        sampleValue(status.pulseOffset), sampleValue(status.oscillatorOffset),
        sampleValue(status.controlVoltage), sampleValue(status.temperature)};
    m_seconds += goesOn ? step : 1;
    if (tick.time)
        m_anchor = {second, *tick.time};
    m_hasRestarted = m_hasPassedGap = false;
    makeRoom();
}

void TimingRecord::makeRoom()
{
    while (m_runs.size() > MostRuns || m_seconds > MostDays * 86400) {
        m_seconds -= m_runs.takeFirst().samples.size();
        m_hasLostStart = true;
    }
}

TimingRecord TimingRecord::within(const TimeSpan &span) const
{
    TimingRecord part;
    part.m_hasLostStart = m_hasLostStart && span.from < m_runs.first().elapsed;
    for (Run run : m_runs) {
        if (run.end() < span.from || run.elapsed > span.to)
            continue;
        const auto skipped =
            std::chrono::ceil<std::chrono::seconds>(std::max(span.from - run.elapsed, 0ms));
        const qsizetype end = (std::min(span.to, run.end()) - run.elapsed) / 1s + 1;
        if (skipped.count() >= end)
            continue;
        run.samples = run.samples.mid(skipped.count(), end - skipped.count());
        run.elapsed += skipped;
        run.second += skipped.count();
        if (run.time)
            run.time = timeAfter(*run.time, skipped);
        part.m_seconds += run.samples.size();
        part.m_runs << run;
    }
    return part;
}

std::optional<TimingRecord::Since> TimingRecord::stateAt(Duration elapsed) const
{
    auto run = std::ranges::upper_bound(m_runs, elapsed, {}, &Run::elapsed);
    if (run == m_runs.begin())
        return std::nullopt;
    const Duration lastReport = std::min((--run)->end(), elapsed);
    const auto hasPrevious = [&] { return run != m_runs.begin() && !run->followsBreak; };
    while (hasPrevious() && std::prev(run)->state == run->state)
        --run;
    return Since{run->state, run->elapsed, hasPrevious(), lastReport};
}

} // namespace Binnacle
