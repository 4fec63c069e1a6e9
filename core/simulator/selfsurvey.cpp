#include "core/simulator/selfsurvey.h"

#include <algorithm>
#include <cmath>

namespace Binnacle {

void SelfSurvey::start(quint32 fixes)
{
    release();
    m_length = std::max(fixes, 1U);
}

void SelfSurvey::setLength(quint32 fixes)
{
    if (isSurveying())
        m_length = std::max(fixes, m_fixes + 1);
}

void SelfSurvey::hold(const Geodetic &position)
{
    m_length = 0;
    m_position = position;
}

bool SelfSurvey::add(const Geodetic &fix)
{
    if (!isSurveying())
        return false;
    const Vector3 step = toEcef(fix) - m_mean;
    const double weight = 1. / ++m_fixes;
    m_mean = m_mean + step * weight;
    m_squares += (1 - weight) * step.length() * step.length();
    m_position = toGeodetic(m_mean);
    if (m_fixes >= m_length)
        m_length = 0;
    return !isSurveying();
}

int SelfSurvey::progress() const
{
    if (isSurveying())
        return static_cast<int>(quint64{100} * m_fixes / m_length);
    return isHolding() ? 100 : 0;
}

double SelfSurvey::spread() const
{
    return m_fixes > 1 ? std::sqrt(m_squares / (m_fixes - 1)) : 0;
}

} // namespace Binnacle
