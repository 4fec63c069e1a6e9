#pragma once

#include "core/geodesy/coordinates.h"
#include "core/wire/result.h"

namespace Binnacle {

enum class Angle { Latitude, Longitude };

// Degrees from 48.5, 48,5, -48.5, 48.5 S, N48 30.0, 48°30′00″N or 48:30:00.
Result<double> parseAngle(const QString &text, Angle angle);

// A latitude, a longitude and perhaps a height in metres, which is NaN if there is none.
Result<Geodetic> parsePlace(const QString &text);

} // namespace Binnacle
