#pragma once

#include "core/protocols/actioninfo.h"
#include "core/protocols/capabilities.h"
#include "core/protocols/tsip/tsipmodels.h"

// What a timing receiver can be told to do, and how each model saves.
namespace Binnacle::Tsip {

std::vector<ActionInfo> timingActionInfos();

// Adds the model's own commands for those actions, what it lacks of them, and its way of saving.
void addTimingCapabilities(const Model &model, Capabilities &has);

} // namespace Binnacle::Tsip
