#pragma once

#include "core/logs/exporter.h"

#include <memory>

namespace Binnacle {

enum class RinexKind { Observations, Navigation };
enum class RinexVersion { Three, Two }; // 3.04 and 2.11

// It takes measurements, and looks at fixes for the header. All the text comes from end(), which
// fails before it writes any if the log lacks the data or a date.
std::unique_ptr<Exporter> createRinexExporter(RinexKind kind, RinexVersion version);

} // namespace Binnacle
