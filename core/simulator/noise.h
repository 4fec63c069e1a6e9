#pragma once

#include <QtGlobal>

#include <random>

namespace Binnacle {

// Seeded random numbers. The standard's distributions differ between libraries, and a seed should
// mean the same everywhere.
class Noise
{
public:
    // Generators of one seed and different streams are independent.
    Noise(quint32 seed, quint32 stream);

    double normal(double sigma) { return normalFrom(m_random, sigma); }

    static double uniformFrom(std::mt19937 &random, double from, double to);
    static double normalFrom(std::mt19937 &random, double sigma);

private:
    std::mt19937 m_random;
};

// A quantity that wanders round zero, and forgets where it was.
class Wander
{
public:
    Wander(double sigma, double correlationSeconds);

    // Its value a second later.
    double advance(Noise &noise);

private:
    double m_memory;
    double m_step;
    double m_value = 0;
};

} // namespace Binnacle
