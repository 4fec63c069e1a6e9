#pragma once

#include <QtGlobal>

#include <algorithm>
#include <cmath>
#include <optional>

namespace Binnacle {

// Of all values of one quantity. Its figures mean nothing while it is empty.
class Statistic
{
public:
    // What is empty or not finite is left out.
    void add(std::optional<double> value)
    {
        if (!value || !std::isfinite(*value))
            return;
        m_least = isEmpty() ? *value : std::min(m_least, *value);
        m_most = isEmpty() ? *value : std::max(m_most, *value);
        const double change = *value - m_mean;
        m_mean += change / static_cast<double>(++m_count);
        m_squares += change * (*value - m_mean);
    }

    bool isEmpty() const { return m_count == 0; }
    qint64 count() const { return m_count; }
    double mean() const { return m_mean; }
    double least() const { return m_least; }
    double most() const { return m_most; }
    double deviation() const { return std::sqrt(m_squares / static_cast<double>(m_count)); }
    // About zero.
    double rms() const { return std::hypot(m_mean, deviation()); }

private:
    qint64 m_count = 0;
    double m_mean = 0;
    double m_squares = 0;
    double m_least = 0;
    double m_most = 0;
};

} // namespace Binnacle
