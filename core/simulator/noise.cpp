#include "core/simulator/noise.h"

#include <cmath>
#include <numbers>

namespace Binnacle {

Noise::Noise(quint32 seed, quint32 stream)
{
    std::seed_seq sequence{seed, stream};
    m_random.seed(sequence);
}

double Noise::uniformFrom(std::mt19937 &random, double from, double to)
{
    return from + (to - from) * (static_cast<double>(random()) + 0.5) / 4294967296.;
}

double Noise::normalFrom(std::mt19937 &random, double sigma)
{
    const double radius = std::sqrt(-2 * std::log(uniformFrom(random, 0, 1)));
    return sigma * radius * std::cos(uniformFrom(random, 0, 2 * std::numbers::pi));
}

Wander::Wander(double sigma, double correlationSeconds)
    : m_memory(std::exp(-1 / correlationSeconds))
    , m_step(sigma * std::sqrt(1 - m_memory * m_memory))
{}

double Wander::advance(Noise &noise)
{
    m_value = m_memory * m_value + noise.normal(m_step);
    return m_value;
}

} // namespace Binnacle
