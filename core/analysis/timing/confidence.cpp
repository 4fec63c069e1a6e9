#include "core/analysis/timing/confidence.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace Binnacle {

namespace {

// Calls `take` with each difference of that order of the phases that lie `tau` apart, and with NaN
// where there is none.
void forEachDifference(const PhaseData &data, std::size_t tau, int order, const auto &take)
{
    for (const PhaseData::Stretch &stretch : data.stretches) {
        std::array<double, 2> before{NAN, NAN};
        for (std::size_t i = 0; i < stretch.phases.size(); i += tau) {
            double value = stretch.phases[i];
            for (std::size_t k = 0; std::cmp_less(k, order); ++k)
                value -= std::exchange(before[k], value);
            take(value);
        }
        take(NAN);
    }
}

std::optional<double> autocorrelationOf(const PhaseData &data, std::size_t tau, int order)
{
    constexpr double FewestPairs = 27; // of the second differences of 30 values
    double sum = 0;
    double count = 0;
    forEachDifference(data, tau, order, [&](double value) {
        if (!std::isnan(value)) {
            sum += value;
            ++count;
        }
    });
    const double mean = sum / std::max(count, 1.);
    double squares = 0;
    double products = 0;
    double pairs = 0;
    double last = NAN;
    forEachDifference(data, tau, order, [&](double value) {
        const double centred = value - mean;
        if (!std::isnan(centred))
            squares += centred * centred;
        if (const double product = centred * std::exchange(last, centred); !std::isnan(product)) {
            products += product;
            ++pairs;
        }
    });
    return pairs >= FewestPairs && squares > 0 ? std::optional(products / squares) : std::nullopt;
}

// The generalised autocovariance of the integral of such a noise, but for its sign.
double powerLaw(int alpha, double t)
{
    const double power = std::pow(std::abs(t), 3 - alpha);
    return alpha % 2 == 0 || t == 0 ? power : power * std::log(std::abs(t));
}

// The same for the phase. `t` counts in units of tau.
double phaseCovariance(VarianceKind kind, int alpha, double tau, double t)
{
    const bool isModified = kind == VarianceKind::Modified;
    if (!isModified && alpha <= 0)
        return powerLaw(alpha + 2, t);
    const double width = isModified ? 1 : 1 / tau; // over which a phase is averaged
    return 2 * powerLaw(alpha, t) - powerLaw(alpha, t - width) - powerLaw(alpha, t + width);
}

double termCovariance(VarianceKind kind, int alpha, double tau, double t)
{
    static constexpr std::array Second{1., -4., 6., -4., 1.};
    static constexpr std::array Third{-1., 6., -15., 20., -15., 6., -1.};
    const bool isThird = kind == VarianceKind::Hadamard;
    double shift = isThird ? -3 : -2;
    double sum = 0;
    for (const double weight : isThird ? std::span<const double>(Third) : Second)
        sum += weight * phaseCovariance(kind, alpha, tau, t + shift++);
    return sum;
}

} // namespace

std::optional<NoiseType> noiseTypeAt(const PhaseData &data, qint64 tau)
{
    for (int order = 0;; ++order) {
        const std::optional<double> correlation =
            autocorrelationOf(data, static_cast<std::size_t>(tau), order);
        if (!correlation)
            return std::nullopt;
        const double delta = *correlation / std::max(1 + *correlation, 0.01);
        if (delta < 0.25 || order == 2)
            return static_cast<NoiseType>(std::clamp(2 - 2 * order - qRound(2 * delta), -2, 2));
    }
}

double degreesOfFreedom(VarianceKind kind, NoiseType noise, qint64 tau, qint64 terms)
{
    const auto covarianceAt = [&](qint64 lag) {
        return termCovariance(kind, static_cast<int>(noise), static_cast<double>(tau),
                              static_cast<double>(lag) / static_cast<double>(tau));
    };
    const double variance = covarianceAt(0);
    const qint64 lags = std::min(terms, (kind == VarianceKind::Hadamard ? 4 : 3) * tau + 1);
    double sum = 1;
    for (qint64 lag = 1; lag < lags;) {
        // The correlation is smooth, except at the multiples of tau.
        const qint64 stride = 1 + std::min(lag % tau, tau - lag % tau) / 64;
        const double share = 1 - static_cast<double>(lag) / static_cast<double>(terms);
        sum += 2 * static_cast<double>(stride) * share * std::pow(covarianceAt(lag) / variance, 2);
        lag += stride;
    }
    return std::max(static_cast<double>(terms) / sum, 1.);
}

// With Wilson and Hilferty's approximation of the chi-squared distribution.
ConfidenceFactors confidenceFactors(double degrees)
{
    const double variance = 2 / (9 * degrees);
    const auto factorAt = [variance](double sigmas) {
        return std::pow(1 - variance + sigmas * std::sqrt(variance), -1.5);
    };
    return {factorAt(1), factorAt(-1)};
}

} // namespace Binnacle
