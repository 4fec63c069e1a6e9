#include "core/simulator/timereference.h"

namespace Binnacle {

namespace {

constexpr quint32 ReferenceStream = 2;

} // namespace

TimeReference::TimeReference(const ReferenceModel &model, quint32 seed)
    : m_model(model)
    , m_noise(seed, ReferenceStream)
    , m_wander(model.wander, model.wanderSeconds)
{}

void TimeReference::advance()
{
    m_timeError = m_wander.advance(m_noise);
    m_timeError += m_noise.normal(m_model.whiteNoise);
    m_rateError = m_noise.normal(m_model.rateNoise);
}

} // namespace Binnacle
