#include "core/analysis/allandeviation.h"

#include "core/wire/inlining.h"

#include <bit>
#include <cmath>

namespace Binnacle {

namespace {

constexpr qint64 RingSize = std::bit_ceil(2U * AllanDeviation::LongestTau + 1);

} // namespace

double AllanDeviation::phaseAgo(int seconds) const
{
    return m_phases.at((m_run - 1 - seconds) & (RingSize - 1));
}

BINNACLE_HOT void AllanDeviation::addPhase(std::optional<double> phase)
{
    const qint64 slot = m_run++ % RingSize;
    if (slot == m_phases.size())
        m_phases.append(0);
    const double now = m_phases[slot] = phase.value_or(NAN);
    for (std::size_t i = 0; i < Taus.size() && qint64{2} * Taus[i] < m_run; ++i) {
        const double difference = now - 2 * phaseAgo(Taus[i]) + phaseAgo(2 * Taus[i]);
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
