#pragma once

#include "core/geodesy/coordinates.h"
#include "core/wire/result.h"

namespace Binnacle {

// A latitude, a longitude and perhaps a height in metres, which is NaN if there is none.
Result<Geodetic> parsePlace(const QString &text);

} // namespace Binnacle
