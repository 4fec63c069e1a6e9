#pragma once

#include "core/base/result.h"
#include "core/geodesy/coordinates.h"

namespace Binnacle {

// A latitude, a longitude and perhaps a height in metres, which is NaN if there is none.
Result<Geodetic> parsePlace(const QString &text);

} // namespace Binnacle
