#pragma once

#include "core/wire/framing.h"

namespace Binnacle::Tsip {

// DLE, id, data with every DLE doubled, DLE ETX; there is no checksum. A description's body is
// the data without the doubling, and without a sub-code that is part of the id, as in 8F-20.
const Framing &framing();

// The id byte of a whole frame and all its data, as Framing::wrap() takes them.
QByteArray payloadOf(ByteView frame);

constexpr MessageInfo report(const char *id, const char *name)
{
    return {"tsip", framing, Direction::Report, id, name};
}

constexpr MessageInfo command(const char *id, const char *name)
{
    return {"tsip", framing, Direction::Command, id, name};
}

} // namespace Binnacle::Tsip
