#pragma once

#include "core/model/health.h"

#include <QDateTime>

namespace Binnacle {

// What a test says of a board.
struct Verdict
{
    bool hasPassed = false;
    QString reason{}; // of a pass, only a caveat
    QStringList values{}; // in the order of the test's columns; empty where none was measured

    // "PASS" or "FAIL"
    QString word() const { return QLatin1String(hasPassed ? "PASS" : "FAIL"); }
};

struct BoardResult
{
    QDateTime time{}; // of the verdict
    QString port{};
    Identity identity{};
    double seconds = 0; // from when the board was first heard
    Verdict verdict{};
};

} // namespace Binnacle
