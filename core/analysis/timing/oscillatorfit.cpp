#include "core/analysis/timing/oscillatorfit.h"

#include "core/protocols/timingsettings.h"

#include <algorithm>
#include <map>
#include <vector>

namespace Binnacle {

namespace {

constexpr qint64 SettlingSeconds = 300;
constexpr qint64 ShortestBlock = 300;
constexpr qint64 LongestBlock = 3600;
constexpr std::size_t FewestBlocks = 12;
// The standard deviation, in degrees, below which a temperature tells nothing.
constexpr double SteadyDegrees = 0.02;
// Of the temperature's variance, the most that a straight line in time may account for.
constexpr double MostShared = 0.9;

struct BlockMean
{
    double count = 0;
    double day = 0;
    double voltage = 0;
    double temperature = 0;
};

// Calls `take` with the second and the sample, from when the loop has settled.
void forEachLocked(const TimingRecord &record, const auto &take)
{
    qint64 settledAt = 0;
    bool isSettled = true;
    bool wasLocked = true;
    for (const TimingRecord::Run &run : record.runs()) {
        const bool isLocked = run.state == ClockState::Locked;
        if (!std::exchange(wasLocked, isLocked)) {
            settledAt = run.second + SettlingSeconds;
            isSettled = false;
        }
        for (qsizetype i = 0; isLocked && i < run.samples.size(); ++i) {
            isSettled = isSettled || run.second + i >= settledAt;
            if (isSettled && !std::isnan(run.samples.at(i).voltage))
                take(run.second + i, run.samples.at(i));
        }
    }
}

// In the order of time, and without those that are less than half full.
std::vector<BlockMean> blockMeansOf(const TimingRecord &record, qint64 length)
{
    std::map<qint64, BlockMean> sums;
    auto last = sums.end();
    double fullest = 0;
    forEachLocked(record, [&](qint64 second, const TimingRecord::Sample &sample) {
        const qint64 key = second / length - (second < 0 ? 1 : 0);
        if (last == sums.end() || last->first != key)
            last = sums.try_emplace(key).first;
        BlockMean &sum = last->second;
        fullest = std::max(fullest, ++sum.count);
        sum.day += static_cast<double>(second) / 86400;
        sum.voltage += sample.voltage;
        sum.temperature += sample.temperature;
    });
    std::vector<BlockMean> means;
    for (const auto &[key, sum] : sums) {
        if (2 * sum.count >= fullest)
            means.push_back({sum.count, sum.day / sum.count, sum.voltage / sum.count,
                             sum.temperature / sum.count});
    }
    return means;
}

// Sums of products of time, temperature and voltage.
struct FitSums
{
    double timeTime = 0;
    double timeHeat = 0;
    double heatHeat = 0;
    double timeVolts = 0;
    double heatVolts = 0;
    double voltsVolts = 0;

    void addDifference(const BlockMean &to, const BlockMean &from, double weight)
    {
        const double time = to.day - from.day;
        const double heat = to.temperature - from.temperature;
        const double volts = to.voltage - from.voltage;
        timeTime += weight * time * time;
        timeHeat += weight * time * heat;
        heatHeat += weight * heat * heat;
        timeVolts += weight * time * volts;
        heatVolts += weight * heat * volts;
        voltsVolts += weight * volts * volts;
    }
};

OscillatorFit::Outcome outcomeFor(const std::vector<BlockMean> &blocks)
{
    const double weight = 1 / static_cast<double>(blocks.size());
    BlockMean mean;
    for (const BlockMean &block : blocks) {
        mean.day += weight * block.day;
        mean.temperature += weight * block.temperature;
    }
    FitSums sums;
    for (const BlockMean &block : blocks)
        sums.addDifference(block, mean, weight);
    if (std::isnan(sums.heatHeat) || sums.heatHeat < SteadyDegrees * SteadyDegrees)
        return OscillatorFit::Outcome::SteadyTemperature;
    return sums.timeHeat * sums.timeHeat > MostShared * sums.timeTime * sums.heatHeat
               ? OscillatorFit::Outcome::Inseparable
               : OscillatorFit::Outcome::Fitted;
}

// Over hours a crystal's frequency walks at random, so it is the changes from block to block that
// are independent, and not the values. Least squares on the values would claim far too much.
void solve(const std::vector<BlockMean> &blocks, OscillatorFit &fit)
{
    // The means of a random walk change by two thirds of the variance of the walk itself.
    constexpr double ForAveraging = 1.5;
    FitSums sums;
    for (std::size_t i = 1; i < blocks.size(); ++i)
        sums.addDifference(blocks[i], blocks[i - 1], 1 / (blocks[i].day - blocks[i - 1].day));
    const auto variance = [&](double explained, std::size_t unknowns) {
        return ForAveraging * std::max(sums.voltsVolts - explained, 0.)
               / static_cast<double>(blocks.size() - 1 - unknowns);
    };
    if (fit.outcome == OscillatorFit::Outcome::SteadyTemperature) {
        const double perDay = sums.timeVolts / sums.timeTime;
        fit.perDay = {perDay, std::sqrt(variance(perDay * sums.timeVolts, 1) / sums.timeTime)};
        return;
    }
    const double determinant = sums.timeTime * sums.heatHeat - sums.timeHeat * sums.timeHeat;
    const double perDay =
        (sums.heatHeat * sums.timeVolts - sums.timeHeat * sums.heatVolts) / determinant;
    const double perDegree =
        (sums.timeTime * sums.heatVolts - sums.timeHeat * sums.timeVolts) / determinant;
    const double rest = variance(perDay * sums.timeVolts + perDegree * sums.heatVolts, 2);
    fit.perDay = {perDay, std::sqrt(rest * sums.heatHeat / determinant)};
    fit.perDegree = {perDegree, std::sqrt(rest * sums.timeTime / determinant)};
}

} // namespace

OscillatorFit::Coefficient OscillatorFit::inFrequency(const Coefficient &volts, double gain)
{
    constexpr double Hertz = 10e6;
    return {-volts.value * gain / Hertz, volts.uncertainty * std::abs(gain) / Hertz};
}

OscillatorFit fitOscillator(const TimingRecord &record)
{
    OscillatorFit fit;
    if (std::ranges::all_of(record.runs(), [](const TimingRecord::Run &run) {
            return std::ranges::all_of(run.samples, [](const TimingRecord::Sample &sample) {
                return std::isnan(sample.voltage);
            });
        }))
        return fit;
    forEachLocked(record, [&fit](qint64, const TimingRecord::Sample &) { ++fit.seconds; });
    const std::vector<BlockMean> blocks =
        blockMeansOf(record, std::clamp(fit.seconds / 48, ShortestBlock, LongestBlock));
    fit.outcome =
        blocks.size() < FewestBlocks ? OscillatorFit::Outcome::TooLittleData : outcomeFor(blocks);
    if (fit.outcome == OscillatorFit::Outcome::Fitted
        || fit.outcome == OscillatorFit::Outcome::SteadyTemperature)
        solve(blocks, fit);
    return fit;
}

std::optional<double> oscillatorGainIn(const Settings &settings)
{
    const std::optional<double> gain = settings.number(SettingName::OscillatorGain);
    return gain && std::isnormal(*gain) ? gain : std::nullopt;
}

} // namespace Binnacle
