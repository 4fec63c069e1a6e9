#include "core/simulator/freeclock.h"

namespace Binnacle {

FreeClock::FreeClock(const FreeClockModel &model, quint32 seed)
    : m_model(model)
    , m_oscillator(model.oscillator, seed)
    , m_reference(model.reference, seed)
    , m_rate(m_oscillator.frequency())
{}

void FreeClock::powerUp()
{
    m_oscillator.powerUp();
    m_bias = m_estimate = m_rate = 0;
}

void FreeClock::advance(bool hasReference)
{
    m_oscillator.advance();
    m_reference.advance();
    m_bias += m_oscillator.frequency();
    m_rate = hasReference ? m_oscillator.frequency() + m_reference.rateError() : m_rate;
    m_estimate = hasReference ? m_bias + m_reference.timeError() : m_estimate + m_rate;
    m_secondsWithoutReference = hasReference ? 0 : m_secondsWithoutReference + 1;
}

} // namespace Binnacle
