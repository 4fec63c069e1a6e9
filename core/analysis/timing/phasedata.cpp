#include "core/analysis/timing/phasedata.h"

#include "core/analysis/timeaxis.h"

#include <algorithm>

namespace Binnacle {

namespace {

using PhaseStretch = PhaseData::Stretch;

constexpr double Nanosecond = 1e-9;
// Fewer give no term of any deviation but Allan's.
constexpr std::size_t ShortestStretch = 4;

PhaseStretch stretchAt(qint64 second, const std::optional<UtcTime> &time, qint64 later)
{
    return {second + later,
            time ? std::optional(timeAfter(*time, std::chrono::seconds(later))) : std::nullopt};
}

qint64 endOf(const PhaseStretch &stretch)
{
    return stretch.second + std::ssize(stretch.phases);
}

// Returns whether the stretch is still open.
bool addPhases(PhaseData &data, const TimingRecord::Run &run, bool isOpen)
{
    for (qsizetype i = 0; i < run.samples.size(); ++i) {
        const double phase = run.samples.at(i).phase;
        if (std::isnan(phase))
            continue;
        if (!std::exchange(isOpen, true))
            data.stretches.push_back(stretchAt(run.second, run.time, i));
        PhaseStretch &stretch = data.stretches.back();
        stretch.phases.resize(static_cast<std::size_t>(run.second + i - stretch.second), NAN);
        stretch.phases.push_back(phase * Nanosecond);
    }
    return isOpen;
}

// The phase is the sum of the frequencies, so it is lost with any one of them.
bool addFrequencies(PhaseData &data, const TimingRecord::Run &run, bool isOpen)
{
    for (qsizetype i = 0; i < run.samples.size(); ++i) {
        const double frequency = run.samples.at(i).frequency;
        if (std::isnan(frequency))
            continue;
        if (!std::exchange(isOpen, true) || endOf(data.stretches.back()) != run.second + i) {
            data.stretches.push_back(stretchAt(run.second, run.time, i - 1));
            data.stretches.back().phases.push_back(0);
        }
        std::vector<double> &phases = data.stretches.back().phases;
        phases.push_back(phases.back() + frequency * Nanosecond);
    }
    return isOpen;
}

// Ten standard deviations of the change of rate from one second to the next, by its median.
double stepThreshold(const std::vector<double> &phases)
{
    // Half a cycle of 10 MHz, by which a disciplined clock is jammed.
    constexpr double Smallest = 50 * Nanosecond;
    constexpr double SigmasInMedian = 1.4826;
    std::vector<double> changes;
    const std::size_t stride = phases.size() / 10000 + 1;
    for (std::size_t i = 2; i < phases.size(); i += stride) {
        const double change = std::abs(phases[i] - 2 * phases[i - 1] + phases[i - 2]);
        if (!std::isnan(change))
            changes.push_back(change);
    }
    if (changes.empty())
        return Smallest;
    const auto middle = changes.begin() + (std::ssize(changes) - 1) / 2;
    std::ranges::nth_element(changes, middle);
    return std::max(Smallest, 10 * SigmasInMedian * *middle);
}

// The indexes of the values that the rate neither before nor after leads up to.
std::vector<std::size_t> stepsIn(const std::vector<double> &phases, bool isSteered)
{
    const double threshold = stepThreshold(phases);
    const auto next = [&phases](std::size_t i) {
        for (++i; i < phases.size() && std::isnan(phases[i]);)
            ++i;
        return i;
    };
    const auto rateFrom = [&](std::size_t i) {
        const std::size_t to = next(i);
        return to < phases.size() ? (phases[to] - phases[i]) / static_cast<double>(to - i) : NAN;
    };
    std::vector<std::size_t> steps;
    double before = NAN;
    double rate = rateFrom(0);
    for (std::size_t from = 0, to = next(0); to < phases.size();
         from = std::exchange(to, next(to))) {
        const double after = rateFrom(to);
        const auto seconds = static_cast<double>(to - from);
        // The noise of a rate adds up over a gap, but a jam must still show after a short one.
        const double limit = threshold * std::max(1., seconds / 4) / seconds;
        // A steered pulse stays in place, however long the gap.
        const bool hasMovedInGap =
            isSteered && to - from > 1 && std::abs(phases[to] - phases[from]) > threshold;
        if (hasMovedInGap || std::fmin(std::abs(rate - before), std::abs(rate - after)) > limit)
            steps.push_back(to);
        before = std::exchange(rate, after);
    }
    return steps;
}

void cutAtSteps(PhaseData &data)
{
    for (PhaseStretch &whole : std::exchange(data.stretches, {})) {
        std::vector<std::size_t> ends = stepsIn(whole.phases, !data.summary.isClockFree);
        data.summary.steps += std::ssize(ends);
        if (ends.empty()) {
            data.stretches.push_back(std::move(whole));
            continue;
        }
        ends.push_back(whole.phases.size());
        qint64 start = 0;
        for (const std::size_t end : ends) {
            PhaseStretch piece = stretchAt(whole.second, whole.time, start);
            piece.phases.assign(whole.phases.begin() + start,
                                whole.phases.begin() + static_cast<qint64>(end));
            while (std::isnan(piece.phases.back()))
                piece.phases.pop_back();
            data.stretches.push_back(std::move(piece));
            start = static_cast<qint64>(end);
        }
    }
}

void sumUp(PhaseData &data)
{
    PhaseSummary &summary = data.summary;
    for (const PhaseStretch &stretch : data.stretches) {
        const qint64 missing =
            std::ranges::count_if(stretch.phases, [](double each) { return std::isnan(each); });
        const qint64 present =
            std::ssize(stretch.phases) - missing - (summary.input == ClockInput::Phase ? 0 : 1);
        (stretch.phases.size() < ShortestStretch ? summary.leftOut : summary.used) += present;
    }
    std::erase_if(data.stretches,
                  [](const PhaseStretch &each) { return each.phases.size() < ShortestStretch; });
    summary.breaks = std::max<qint64>(std::ssize(data.stretches) - 1, 0);
}

} // namespace

PhaseData phaseDataOf(const TimingRecord &record, ClockInput input)
{
    PhaseData data{.summary = {.input = input, .hasLostStart = record.hasLostStart()}};
    if (record.isEmpty())
        return data;
    // A receiver may be taken for a free clock until it has said what it is.
    data.summary.isClockFree = record.runs().last().isClockFree;
    bool isOpen = false;
    ClockState state = record.runs().first().state;
    qint64 next = record.runs().first().second;
    const auto isMissing = [input](const TimingRecord::Sample &sample) {
        return std::isnan(input == ClockInput::Phase ? sample.phase : sample.frequency);
    };
    for (const TimingRecord::Run &run : record.runs()) {
        data.summary.missing += std::max<qint64>(run.second - next, 0);
        next = run.second + run.samples.size();
        if (std::exchange(state, run.state) != run.state || run.followsBreak)
            isOpen = false;
        if (run.isMeasured && run.isClockFree == data.summary.isClockFree) {
            data.summary.missing += std::ranges::count_if(run.samples, isMissing);
            isOpen = input == ClockInput::Phase ? addPhases(data, run, isOpen)
                                                : addFrequencies(data, run, isOpen);
        } else {
            data.summary.leftOut += run.samples.size();
            isOpen = false;
        }
    }
    cutAtSteps(data);
    sumUp(data);
    return data;
}

} // namespace Binnacle
