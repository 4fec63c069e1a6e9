#pragma once

#include "core/base/result.h"

namespace Binnacle {

enum class Angle { Latitude, Longitude };

// Degrees from 48.5, 48,5, -48.5, 48.5 S, N48 30.0, 48°30′00″N or 48:30:00.
Result<double> parseAngle(const QString &text, Angle angle);

// Whether the field or setting of this name is a latitude or a longitude.
std::optional<Angle> angleNamed(const QString &name);

// A number, which for an angle may also be written as parseAngle() reads it. A plain number is
// not checked against any range.
std::optional<double> parseNumberOrAngle(const QString &text, std::optional<Angle> angle);

// In capitals, with full-width characters and the lookalikes of ° and - made plain.
QString tidiedAngles(const QString &text);

} // namespace Binnacle
