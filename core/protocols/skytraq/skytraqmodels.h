#pragma once

#include "core/model/health.h"
#include "core/protocols/capabilities.h"
#include "core/protocols/skytraq/skytraqfields.h"

// What differs between SkyTraq's models. The length of the pinning status tells them apart.
namespace Binnacle::SkyTraq {

// For Identity::modelKey.
QString modelKeyOf(Generation generation);
// Empty until the receiver has shown it.
std::optional<Generation> generationOf(const Identity &identity);

Capabilities capabilitiesFor(const Identity &identity);

} // namespace Binnacle::SkyTraq
