#pragma once

#include <QList>

#include <optional>

namespace Binnacle {

// The overlapping Allan deviation of a clock sampled once a second, summed as the samples come.
class AllanDeviation
{
public:
    struct Point
    {
        int tau; // seconds
        double deviation;
        qint64 terms;
    };

    static constexpr int LongestTau = 20000;

    // In seconds; empty for a second that has no sample.
    void addPhase(std::optional<double> phase);
    // The mean fractional frequency of the last second.
    void addFrequency(double frequency);
    // No term reaches back past here.
    void interrupt() { m_samples = 0; }

    // For 1, 2, 5, 10 s and so on, as far as there are samples.
    QList<Point> points() const;

private:
    struct Sum
    {
        double squares = 0;
        qint64 terms = 0;
    };

    static constexpr std::array Taus{1,   2,   5,    10,   20,   50,    100,
                                     200, 500, 1000, 2000, 5000, 10000, LongestTau};

    QList<double> m_phases; // a ring
    qint64 m_samples = 0; // since the last interruption
    std::array<Sum, Taus.size()> m_sums{};
};

} // namespace Binnacle
