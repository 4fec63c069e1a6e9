#include "core/simulator/oscillator.h"

#include "core/model/gpstime.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace Binnacle {

namespace {

constexpr int FlickerTerms = 9;
constexpr double RoomTemperature = 23;
constexpr quint32 OscillatorStream = 1;

} // namespace

OscillatorModel OscillatorModel::withoutOven()
{
    return {.offset = 180,
            .ageing = 1.5,
            .perDegree = -8,
            .whiteNoise = 0.2,
            .flickerNoise = 0.2,
            .randomWalk = 0.005,
            .temperature = 33,
            .coldOffset = 80};
}

Oscillator::Oscillator(const OscillatorModel &model, quint32 seed)
    : m_model(model)
    , m_noise(seed, OscillatorStream)
    , m_room(model.dailySwing / 8, 3600)
    , m_secondsOn(model.warmUpSeconds)
    , m_frequency(model.offset)
    , m_temperature(model.temperature)
{
    // With times a factor of four apart, equal terms add up to flicker noise whose Allan deviation
    // is the sigma of one of them.
    for (int term = 0; term < FlickerTerms; ++term)
        m_flicker.emplace_back(model.flickerNoise, std::pow(4, term));
}

void Oscillator::advance()
{
    const double days = ++m_age / SecondsPerDay;
    const double cold = std::pow(std::max(1 - ++m_secondsOn / m_model.warmUpSeconds, 0.), 3);
    const double degrees =
        m_model.dailySwing * std::sin(2 * std::numbers::pi * days) + m_room.advance(m_noise);
    m_temperature = std::lerp(m_model.temperature, RoomTemperature, cold) + degrees;

    m_walk += m_noise.normal(m_model.randomWalk * std::numbers::sqrt3);
    m_frequency = m_model.offset + m_model.coldOffset * cold + m_model.ageing * days
                  + m_model.perDegree * degrees + m_walk + m_noise.normal(m_model.whiteNoise);
    for (Wander &term : m_flicker)
        m_frequency += term.advance(m_noise);
}

} // namespace Binnacle
