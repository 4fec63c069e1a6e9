#pragma once

#include "core/wire/framing.h"

namespace Binnacle::SkyTraq {

// A0 A1, the payload's length, the payload, its XOR, CR LF; all big-endian. The payload is the id
// and then the body that a description covers.
const Framing &framing();

// The id of a frame that has one.
inline int idOf(ByteView frame)
{
    return frame[4];
}

constexpr int idOf(const MessageInfo &info)
{
    return hexDigit(info.id[0]) << 4 | hexDigit(info.id[1]);
}

constexpr MessageInfo report(const char *id, const char *name)
{
    return {"skytraq", framing, Direction::Report, id, name};
}

constexpr MessageInfo command(const char *id, const char *name)
{
    return {"skytraq", framing, Direction::Command, id, name};
}

} // namespace Binnacle::SkyTraq
