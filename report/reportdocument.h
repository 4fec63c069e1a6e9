#pragma once

#include "core/report/report.h"
#include "report/document.h"

namespace Binnacle {

// The report has to outlast it.
Document documentOf(const Report &report);

} // namespace Binnacle
