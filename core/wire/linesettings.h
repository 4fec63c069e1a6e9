#pragma once

#include "core/base/result.h"
#include "core/wire/field.h"

#include <array>
#include <chrono>

namespace Binnacle {

// Time on a clock that only runs forward, from any origin. Tests advance it by hand.
using Instant = std::chrono::milliseconds;
using Duration = std::chrono::milliseconds;

inline constexpr Instant Never = Instant::max();

enum class Parity { None, Odd, Even };

struct LineSettings
{
    static constexpr Range Speeds{50, 4000000};
    static constexpr std::array UsualSpeeds{300,   600,   1200,   2400,   4800,   9600,  19200,
                                            38400, 57600, 115200, 230400, 460800, 921600};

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
    // With this speed and framing, where they are given.
    LineSettings with(std::optional<int> otherBaud, const QString &otherFraming) const;

    // "19200", "19,200" or "19200 baud"; empty if it is not within Speeds.
    static std::optional<int> speedFromText(const QString &text);
    // "9600 8N1", or the speed alone.
    static Result<LineSettings> fromText(const QString &text);
};

} // namespace Binnacle
