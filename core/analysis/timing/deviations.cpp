#include "core/analysis/timing/deviations.h"

#include <algorithm>
#include <limits>

namespace Binnacle {

namespace {

struct SumOfSquares
{
    double squares = 0;
    qint64 terms = 0;

    void add(double term)
    {
        if (!std::isnan(term)) {
            squares += term * term;
            ++terms;
        }
    }
};

struct SumsAtTau
{
    SumOfSquares allan;
    SumOfSquares modified;
    SumOfSquares hadamard;

    void add(const std::vector<double> &phases, qint64 tau)
    {
        const double *const x = phases.data();
        const auto secondDifference = [x, tau](qint64 i) {
            return x[i] - 2 * x[i - tau] + x[i - 2 * tau];
        };
        double window = 0; // the sum of the last tau second differences
        qint64 unbroken = 0;
        for (qint64 i = 2 * tau, end = std::ssize(phases); i < end; ++i) {
            const double now = secondDifference(i);
            if (std::isnan(now)) {
                window = 0;
                unbroken = 0;
                continue;
            }
            const double earlier = i >= 3 * tau ? secondDifference(i - tau) : NAN;
            allan.add(now);
            hadamard.add(now - earlier);
            window += ++unbroken > tau ? now - earlier : now;
            if (unbroken >= tau)
                modified.add(window);
        }
    }
};

// The lowest and the highest phase in a window that begins at each second, and that can widen.
class PhaseWindows
{
public:
    explicit PhaseWindows(const std::vector<double> &phases)
        : m_lowest(phases)
        , m_highest(phases)
    {
        constexpr double Infinity = std::numeric_limits<double>::infinity();
        const auto isMissing = [](double phase) { return std::isnan(phase); };
        std::ranges::replace_if(m_lowest, isMissing, Infinity);
        std::ranges::replace_if(m_highest, isMissing, -Infinity);
    }

    // Two windows that touch or overlap make a wider one. `tau` must not fall.
    double largestRange(std::size_t tau)
    {
        while (m_tau < tau) {
            const std::size_t shift = std::min(m_tau + 1, tau - m_tau);
            for (std::size_t i = 0; i + shift < m_lowest.size(); ++i) {
                m_lowest[i] = std::min(m_lowest[i], m_lowest[i + shift]);
                m_highest[i] = std::max(m_highest[i], m_highest[i + shift]);
            }
            m_tau += shift;
        }
        double range = 0;
        for (std::size_t i = 0; i < m_lowest.size(); ++i)
            range = std::max(range, m_highest[i] - m_lowest[i]);
        return range;
    }

private:
    std::vector<double> m_lowest;
    std::vector<double> m_highest;
    std::size_t m_tau = 0;
};

QList<qint64> tausFor(const PhaseData &data)
{
    qint64 longest = 0;
    for (const PhaseData::Stretch &stretch : data.stretches)
        longest = std::max<qint64>(longest, std::ssize(stretch.phases));
    QList<qint64> taus;
    for (qint64 decade = 1; decade < longest; decade *= 10) {
        for (const qint64 tau : {decade, 2 * decade, 5 * decade}) {
            if (4 * tau <= longest)
                taus << tau;
        }
    }
    return taus;
}

} // namespace

Stability::Stability(const PhaseData &data)
    : m_summary(data.summary)
{
    const QList<qint64> taus = tausFor(data);
    // Where the type cannot be told, that of the last tau stands.
    NoiseType noise = NoiseType::WhiteFrequency;
    // A control loop makes the phase white only beyond its time constant. Values that are closer
    // than that are not independent, and must not each count.
    qint64 lastNotWhite = 1;
    for (const qint64 tau : taus) {
        noise = noiseTypeAt(data, tau).value_or(noise);
        if (noise != NoiseType::WhitePhase)
            lastNotWhite = tau;
        addDeviations(data, tau, noise, noise == NoiseType::WhitePhase ? lastNotWhite : 1);
    }
    addMtie(data, taus);
}

void Stability::add(Deviation kind, const DeviationPoint &point)
{
    m_points.at(static_cast<std::size_t>(kind)) << point;
}

void Stability::addDeviations(const PhaseData &data, qint64 tau, NoiseType noise, qint64 spacing)
{
    SumsAtTau sums;
    for (const PhaseData::Stretch &stretch : data.stretches)
        sums.add(stretch.phases, tau);

    const auto addRootOfMean = [&](Deviation deviation, VarianceKind kind, const SumOfSquares &sum,
                                   double divisor) {
        if (sum.terms == 0)
            return;
        const double value = std::sqrt(sum.squares / static_cast<double>(sum.terms) / divisor);
        const double degrees = degreesOfFreedom(kind, noise, tau / spacing, sum.terms / spacing);
        const auto [low, high] = confidenceFactors(degrees);
        add(deviation, {tau, value, sum.terms,
                        DeviationPoint::Confidence{value * low, value * high, degrees, noise}});
    };
    const double square = std::pow(static_cast<double>(tau), 2);
    addRootOfMean(Deviation::Adev, VarianceKind::Allan, sums.allan, 2 * square);
    addRootOfMean(Deviation::Mdev, VarianceKind::Modified, sums.modified, 2 * square * square);
    addRootOfMean(Deviation::Hdev, VarianceKind::Hadamard, sums.hadamard, 6 * square);
    addRootOfMean(Deviation::Tdev, VarianceKind::Modified, sums.modified, 6 * square);
}

// The largest difference between two values of one stretch that are at most tau apart.
void Stability::addMtie(const PhaseData &data, const QList<qint64> &taus)
{
    QList<DeviationPoint> points;
    for (const qint64 tau : taus)
        points << DeviationPoint{tau};
    for (const PhaseData::Stretch &stretch : data.stretches) {
        PhaseWindows windows(stretch.phases);
        for (DeviationPoint &point : points) {
            point.value =
                std::max(point.value, windows.largestRange(static_cast<std::size_t>(point.tau)));
            point.terms += std::max<qint64>(std::ssize(stretch.phases) - point.tau, 0);
        }
    }
    // Below the interval of a receiver that reports less often, nothing was compared.
    const QList<DeviationPoint> &allan = this->points(Deviation::Adev);
    for (const DeviationPoint &point : std::as_const(points)) {
        if (point.value > 0 || (!allan.isEmpty() && allan.first().tau <= point.tau))
            add(Deviation::Mtie, point);
    }
}

std::optional<DeviationPoint> Stability::pointAt(Deviation kind, qint64 tau) const
{
    const auto found = std::ranges::find(points(kind), tau, &DeviationPoint::tau);
    return found != points(kind).end() ? std::optional(*found) : std::nullopt;
}

QList<qint64> Stability::taus() const
{
    QList<qint64> taus;
    for (const DeviationPoint &point : points(Deviation::Mtie))
        taus << point.tau;
    return taus;
}

} // namespace Binnacle
