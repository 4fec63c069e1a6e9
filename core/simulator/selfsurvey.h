#pragma once

#include "core/geodesy/coordinates.h"

#include <optional>

namespace Binnacle {

// How a simulated timing receiver finds its position: it averages fixes, and then holds the mean.
// At first it does neither.
class SelfSurvey
{
public:
    void start(quint32 fixes);
    // Of a survey under way, which ends at its next fix if it has that many already.
    void setLength(quint32 fixes);
    void hold(const Geodetic &position);
    // Ends the survey or the holding.
    void release() { *this = {}; }
    // Returns true for the fix that completes the survey. Others are ignored after that.
    bool add(const Geodetic &fix);

    bool isSurveying() const { return m_length > 0; }
    bool isHolding() const { return !isSurveying() && m_position; }
    quint32 fixes() const { return m_fixes; }
    // Per cent; 100 only while it holds.
    int progress() const;
    // The running mean, or what is held.
    const std::optional<Geodetic> &position() const { return m_position; }
    // Of the fixes round their mean: the standard deviation in three dimensions, in metres.
    double spread() const;

private:
    quint32 m_length = 0;
    quint32 m_fixes = 0;
    Vector3 m_mean;
    double m_squares = 0;
    std::optional<Geodetic> m_position;
};

} // namespace Binnacle
