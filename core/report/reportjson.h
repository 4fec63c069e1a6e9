#pragma once

#include "core/report/report.h"

namespace Binnacle {

// Members may be added without a change of the version.
inline constexpr int ReportJsonVersion = 1;

// One object on one line.
QByteArray reportToJson(const Report &report);

} // namespace Binnacle
