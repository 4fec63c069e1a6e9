#pragma once

#include "core/wire/framing.h"

namespace Binnacle::Trimble4000 {

// STX, status, type, length, data, checksum, ETX; or one control byte. A description's body runs
// from the status to the last data byte.
const Framing &framing();

inline constexpr int MostDataBytes = 248;
inline constexpr std::uint8_t Etx = 0x03;
// Outside a frame, this puts the receiver into its old report mode.
inline constexpr std::uint8_t AttentionByte = 0x23;

constexpr MessageInfo report(const char *id, const char *name,
                             std::unique_ptr<Joiner> (*createJoiner)() = nullptr)
{
    return {"trimble4000", framing, Direction::Report, id, name, createJoiner};
}

constexpr MessageInfo command(const char *id, const char *name)
{
    return {"trimble4000", framing, Direction::Command, id, name};
}

} // namespace Binnacle::Trimble4000
