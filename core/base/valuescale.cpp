#include "core/base/valuescale.h"

#include <QtMath>

namespace Binnacle {

ValueScale ValueScale::fitting(double least, double most, int mostSteps, double finest)
{
    // A damaged field can hold any number, and the differences of these are still finite.
    least = std::clamp(least, -1e300, 1e300);
    most = std::clamp(most, -1e300, 1e300);
    mostSteps = std::max(mostSteps, 2);
    ValueScale scale;
    scale.step = roundStep(std::max({(most - least) / mostSteps, finest, std::abs(most) * 1e-12}));
    for (;; scale.step = roundStep(1.5 * scale.step)) {
        scale.bottom = std::floor(least / scale.step + 1e-9) * scale.step;
        scale.steps = std::max(1, qCeil((most - scale.bottom) / scale.step - 1e-9));
        if (scale.steps <= mostSteps)
            return scale;
    }
}

QStringList ValueScale::labels() const
{
    const bool isHuge = std::max(std::abs(bottom), std::abs(top())) >= 1e12;
    const int decimals = std::max(0, qCeil(-std::log10(step) - 1e-9));
    QStringList texts;
    for (int i = 0; i <= steps; ++i) {
        // Counting whole steps makes zero exact, so that it has no sign.
        const double value = (std::round(bottom / step) + i) * step;
        texts << (isHuge ? QString::number(value, 'g', 13) : QString::number(value, 'f', decimals));
    }
    return texts;
}

double roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least)
            return factor * power;
    }
    return 10 * power;
}

} // namespace Binnacle
