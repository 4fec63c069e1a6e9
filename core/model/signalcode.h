#pragma once

#include "core/model/constellation.h"

#include <QString>

#include <compare>
#include <optional>

namespace Binnacle {

// Which of a satellite's signals, as RINEX 3 has it: {'2', 'L'} is the long code of L2C. What a
// band means depends on the constellation.
struct SignalCode
{
    char band = 0; // '1' to '9'
    char attribute = 0; // 'A' to 'Z'

    // The receiver has not said which.
    bool isEmpty() const { return band == 0; }
    auto operator<=>(const SignalCode &other) const = default;
};

// The open signal that a receiver of one band tracks: L1 C/A, E1, B1I.
SignalCode primarySignal(Constellation constellation);

constexpr bool isGlonassChannel(int channel)
{
    return channel >= -7 && channel <= 6;
}

// In Hz. Empty for a band that the constellation lacks, and for GLONASS L1 and L2 without a
// channel.
std::optional<double> carrierFrequency(Constellation constellation, SignalCode signal,
                                       std::optional<int> glonassChannel = std::nullopt);

// "L1 C/A", "E5b"; empty for a signal that the constellation lacks.
QString signalName(Constellation constellation, SignalCode signal);

// The signal ids of NMEA 4.11. Id 0 and the empty signal stand for what has no counterpart.
SignalCode signalOfNmeaId(Constellation constellation, int id);
int nmeaIdOf(Constellation constellation, SignalCode signal);

} // namespace Binnacle
