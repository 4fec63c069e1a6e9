#pragma once

#include "core/model/gpstime.h"
#include "core/source/source.h"
#include "core/wire/linesettings.h"

// How a report writes its figures. None follows the locale.
namespace Binnacle {

// A file's name without its folder, which is nobody else's business.
QString sourceTitle(const Source &source);
// With exactly this many decimals, and no sign on zero.
QString fixedText(double value, int decimals);
// "0.012 m", "1.23 m", "45.6 m", "7.89 km"
QString metresText(double metres);
// "99.95%". Only all is 100%, and only none is 0%.
QString shareText(double share);
// "0.2 s", "5 min 3 s", "2 d 7 h 59 min"
QString durationText(Duration length);
// The date and time, or else the time elapsed.
QString momentText(const std::optional<UtcTime> &time, Duration elapsed);

} // namespace Binnacle
