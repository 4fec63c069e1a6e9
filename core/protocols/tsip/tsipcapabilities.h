#pragma once

#include "core/protocols/capabilities.h"
#include "core/protocols/tsip/configuration.h"
#include "core/protocols/tsip/tsipmodels.h"

// A row of the table of models, in the terms that all families share.
namespace Binnacle::Tsip {

std::optional<QString> whyLacking(const Model &model, Block block);
// The frame that asks this model for the block.
const QByteArray &queryOf(const Model &model, Block block);

Capabilities capabilitiesOfModel(const Model &model, const Identity &identity);
// Until the receiver has shown which model it is, it lacks nothing.
Capabilities capabilitiesFor(const Identity &identity);

} // namespace Binnacle::Tsip
