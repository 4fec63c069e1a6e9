#pragma once

#include "core/protocols/family.h"

namespace Binnacle::Zodiac {

// Binary commands; in NMEA mode the driver sends what sentenceFor() makes of them.
std::vector<ActionInfo> actionInfos();
// The sentence that does just what this binary command does, if there is one.
std::optional<QByteArray> sentenceFor(const AnyMessage &command);

Aiding oscillatorAiding();

// For older programs, in core/compat.
Result<QList<QByteArray>> commandsForAction(Action action, const Whereabouts &whereabouts);

} // namespace Binnacle::Zodiac
