#include "core/analysis/allandeviation.h"

#include "core/wire/inlining.h"

#include <bit>
#include <cmath>

namespace Binnacle {

namespace {

constexpr qint64 RingSize = std::bit_ceil(2U * AllanDeviation::LongestTau + 1);

} // namespace

BINNACLE_HOT Q_NEVER_INLINE void AllanDeviation::addPhase(std::optional<double> phase)
{
    const qint64 slot = m_run++ % RingSize;
    if (slot == m_phases.size())
        m_phases.append(0);
    double *const ring = m_phases.data();
    const double now = ring[slot] = phase.value_or(NAN);
    const auto ago = [ring, slot](qint64 seconds) {
        return ring[(slot - seconds) & (RingSize - 1)];
    };
    const qint64 run = m_run;
#pragma GCC unroll 14
    for (std::size_t i = 0; i < Taus.size(); ++i) {
        const qint64 tau = Taus[i];
        if (2 * tau >= run)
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
    if (m_run == 0)
        addPhase(0);
    addPhase(m_phases.at((m_run - 1) % RingSize) + frequency);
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
