#pragma once

#include <QStringList>

namespace Binnacle {

// An axis in round steps.
struct ValueScale
{
    double bottom = 0;
    double step = 1;
    int steps = 1;

    // In two steps at most if `mostSteps` is less, and none finer than `finest`.
    static ValueScale fitting(double least, double most, int mostSteps, double finest);

    double top() const { return bottom + steps * step; }
    // From the bottom up.
    QStringList labels() const;
};

// 1, 2 or 5 times a power of ten, and at least `least`.
double roundStep(double least);

} // namespace Binnacle
