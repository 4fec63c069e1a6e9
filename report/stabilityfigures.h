#pragma once

#include "core/report/report.h"
#include "report/document.h"

namespace Binnacle {

// A row for each power of ten.
Document::Table stabilityTable(const Stability &stability);
// The Allan deviations of both offsets, with their error bars. Empty if there is none above zero.
std::optional<Document::Figure> stabilityPlot(const Report &report);

} // namespace Binnacle
