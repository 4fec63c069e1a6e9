#pragma once

#include "core/analysis/timing/confidence.h"

#include <array>

namespace Binnacle {

// The first four are overlapping. TDEV and MTIE are in seconds, and the others have no unit.
enum class Deviation { Adev, Mdev, Hdev, Tdev, Mtie };

inline constexpr std::array AllDeviations{Deviation::Adev, Deviation::Mdev, Deviation::Hdev,
                                          Deviation::Tdev, Deviation::Mtie};

struct DeviationPoint
{
    struct Confidence
    {
        double low; // 68.3%
        double high;
        double degreesOfFreedom;
        NoiseType noise;
    };

    qint64 tau = 0; // seconds
    double value = 0;
    qint64 terms = 0;
    std::optional<Confidence> confidence{}; // MTIE is a largest value, and has none
};

// The deviations of a clock, for 1, 2, 5, 10 s and so on up to a quarter of its longest stretch.
// No term reaches across a break or needs a missing value.
class Stability
{
public:
    Stability() = default;
    explicit Stability(const PhaseData &data);

    const QList<DeviationPoint> &points(Deviation kind) const
    {
        return m_points.at(static_cast<std::size_t>(kind));
    }
    std::optional<DeviationPoint> pointAt(Deviation kind, qint64 tau) const;
    // Of all that have any point.
    QList<qint64> taus() const;
    bool isEmpty() const { return taus().isEmpty(); }
    const PhaseSummary &summary() const { return m_summary; }

private:
    // For the error bars, values count that are `spacing` seconds apart.
    void addDeviations(const PhaseData &data, qint64 tau, NoiseType noise, qint64 spacing);
    void addMtie(const PhaseData &data, const QList<qint64> &taus);
    void add(Deviation kind, const DeviationPoint &point);

    std::array<QList<DeviationPoint>, AllDeviations.size()> m_points;
    PhaseSummary m_summary;
};

} // namespace Binnacle
