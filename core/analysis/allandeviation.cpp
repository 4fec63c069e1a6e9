#include "core/analysis/allandeviation.h"

#include <cmath>

namespace Binnacle {

namespace {

constexpr qint64 RingSize = qint64{2} * AllanDeviation::LongestTau + 1;

} // namespace

double AllanDeviation::phaseAgo(int seconds) const
{
    return m_phases.at((m_run - 1 - seconds) % RingSize);
}

void AllanDeviation::addPhase(std::optional<double> phase)
{
    const qint64 slot = m_run++ % RingSize;
    m_phases.resize(std::max<qsizetype>(m_phases.size(), slot + 1));
    m_phases[slot] = phase.value_or(std::nan(""));
    for (std::size_t i = 0; i < Taus.size() && qint64{2} * Taus[i] < m_run; ++i) {
        const double difference = phaseAgo(0) - 2 * phaseAgo(Taus[i]) + phaseAgo(2 * Taus[i]);
        if (std::isfinite(difference)) {
            m_sums[i].squares += difference * difference;
            ++m_sums[i].terms;
        }
    }
}

void AllanDeviation::addFrequency(double frequency)
{
    if (!std::isfinite(frequency)) {
        interrupt();
        return;
    }
    if (m_run == 0)
        addPhase(0);
    addPhase(phaseAgo(0) + frequency);
}

QList<AllanDeviation::Point> AllanDeviation::points() const
{
    QList<Point> points;
    for (std::size_t i = 0; i < Taus.size(); ++i) {
        const auto [squares, terms] = m_sums[i];
        if (terms > 0)
            points << Point{Taus[i],
                            std::sqrt(squares / (2 * static_cast<double>(terms))) / Taus[i], terms};
    }
    return points;
}

} // namespace Binnacle
