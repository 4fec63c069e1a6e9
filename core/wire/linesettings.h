#pragma once

#include "core/wire/result.h"

#include <chrono>

namespace Binnacle {

// Time on a clock that only runs forward, from any origin. Tests advance it by hand.
using Instant = std::chrono::milliseconds;
using Duration = std::chrono::milliseconds;

inline constexpr Instant Never = Instant::max();

enum class Parity { None, Odd, Even };

struct LineSettings
{
    int baud = 9600;
    int dataBits = 8;
    Parity parity = Parity::None;
    int stopBits = 1;

    bool operator==(const LineSettings &other) const = default;

    int bitsPerCharacter() const
    {
        return 1 + dataBits + (parity == Parity::None ? 0 : 1) + stopBits;
    }
    Duration timeFor(qsizetype bytes) const
    {
        return Duration((bytes * bitsPerCharacter() * 1000 + baud - 1) / baud);
    }
    // "8N1"
    QString framing() const;
    // "9600 8N1"
    QString toString() const;
    Result<LineSettings> withFraming(const QString &text) const;
};

} // namespace Binnacle
