#include "core/analysis/allandeviation.h"

#include <bit>
#include <cmath>

namespace Binnacle {

namespace {

constexpr qint64 RingSize = std::bit_ceil(2U * AllanDeviation::LongestTau + 1);

} // namespace

void AllanDeviation::addPhase(std::optional<double> phase)
{
    const qint64 slot = m_samples++ % RingSize;
    if (slot == m_phases.size())
        m_phases.append(0);
    double *const ring = m_phases.data();
    const double now = ring[slot] = phase.value_or(NAN);
    const auto ago = [ring, slot](qint64 seconds) {
        return ring[(slot - seconds) & (RingSize - 1)];
    };
    for (std::size_t i = 0; i < Taus.size(); ++i) {
        const qint64 tau = Taus[i];
        if (2 * tau >= m_samples)
            break;
        const double difference = now - 2 * ago(tau) + ago(2 * tau);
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
    if (m_samples == 0)
        addPhase(0);
    addPhase(m_phases.at((m_samples - 1) % RingSize) + frequency);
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
