#pragma once

#include "core/wire/framing.h"

namespace Binnacle::Zodiac {

// Little-endian words: sync, id, count, flags, header checksum, then the data and its checksum.
// A description's body runs from the id to the last data word.
const Framing &framing();

// The bare words with which an Earthmate or a TripMate asks to be woken.
const Framing &wakeUpFraming();

// Bits of the header's flags word. Bits 0 to 5 are a tag that an ACK or NAK echoes.
enum HeaderBit : std::uint8_t {
    NakBit = 8,
    AckBit = 9,
    RequestBit = 10,
    QueryBit = 11,
    LogBit = 13,
    ConnectBit = 14,
    DisconnectBit = 15,
};

inline constexpr int TagMask = 0x3F;

// Word `index` of a frame, counted from 1 as in the manual.
inline int wordOf(ByteView frame, std::size_t index)
{
    return static_cast<int>(readUnsigned(frame.subspan(2 * index - 2, 2), ByteOrder::LittleEndian));
}

constexpr MessageInfo report(const char *id, const char *name)
{
    return {"zodiac", framing, Direction::Report, id, name};
}

constexpr MessageInfo command(const char *id, const char *name)
{
    return {"zodiac", framing, Direction::Command, id, name};
}

} // namespace Binnacle::Zodiac
