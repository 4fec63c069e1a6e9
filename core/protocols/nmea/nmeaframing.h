#pragma once

#include "core/wire/framing.h"

namespace Binnacle::Nmea {

// $ADDRESS,FIELD,...*HH CR LF. The id is the address without its talker: GGA, but PRWIZCH.
const Framing &framing();

// The standard allows 82 characters, and receivers exceed that.
inline constexpr std::size_t LongestSentence = 1024;

constexpr MessageInfo sentence(const char *protocol, Direction direction, const char *id,
                               const char *name)
{
    return {protocol, framing, direction, id, name};
}

} // namespace Binnacle::Nmea
