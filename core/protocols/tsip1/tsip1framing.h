#pragma once

#include "core/wire/framing.h"

namespace Binnacle::Tsip1 {

// DLE, id, sub-id, length, mode, data, checksum, DLE ETX, with every DLE between them doubled. A
// description's body is the mode and the data, without the doubling.
const Framing &framing();

enum Mode { Query = 0, Set = 1, Report = 2 };

// What a frame begins with.
struct Header
{
    int id = 0;
    int subId = 0;
    int mode = Query;
};

// Empty unless the bytes begin with a whole frame, whatever its checksum.
std::optional<Header> headerOf(ByteView frame);

constexpr MessageInfo report(const char *id, const char *name)
{
    return {"tsip1", framing, Direction::Report, id, name};
}

constexpr MessageInfo command(const char *id, const char *name)
{
    return {"tsip1", framing, Direction::Command, id, name};
}

} // namespace Binnacle::Tsip1
