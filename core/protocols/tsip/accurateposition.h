#pragma once

#include "core/model/setting.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipmodels.h"

namespace Binnacle::Tsip {

// For a WGS 84 position, as precisely as the model takes one and in the height that it is set to.
Result<AccurateLla> accuratePositionCommand(const Geodetic &position, const Settings &known,
                                            const Model &model);

} // namespace Binnacle::Tsip
