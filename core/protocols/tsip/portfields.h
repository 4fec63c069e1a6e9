#pragma once

#include "core/protocols/settingfields.h"
#include "core/protocols/tsip/configuration.h"

// How packet BC holds the settings of a port.
namespace Binnacle::Tsip {

SettingInfo speedChoice();
// TSIP needs 8 bits, so only the other port may have 7.
SettingInfo framingChoice(bool isPortInUse);

// `name` is that of the baud or of the framing.
SettingField<Configuration> lineField(PortValues Configuration::*port, const QString &name);
// Bit i of an option's code is switch i.
SettingField<Configuration> protocolsField(PortValues Configuration::*port,
                                           std::array<bool PortValues::*, 3> switches,
                                           const Fields::Options &options);

} // namespace Binnacle::Tsip
