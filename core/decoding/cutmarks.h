#pragma once

#include "core/model/erarule.h"
#include "core/wire/traffic.h"

// What a recording that was cut from a log tells the decoder, where no packet of the receiver can.
// Each mark is a piece of the kind ReceivedEarlier that begins with "#Binnacle".
namespace Binnacle {

class StateBuilder;

struct DateMark
{
    QDate userDate{}; // if the log was read with one
    std::optional<EpochTime> time{}; // of the epoch that follows

    Traffic toTraffic(std::optional<qint64> hostTime) const;
    static std::optional<DateMark> from(const QByteArray &bytes);
};

// Before the packets that came right before the cut, with none left out.
inline constexpr QByteArrayView LeadInMark("#Binnacle lead-in:");

// Before an unrelated log: ends what the host's times said of the era, and a DateMark's `userDate`.
Traffic otherLogMark(QDate userDate);

// False if the bytes are neither a DateMark nor the mark of another log.
bool applyDateMark(const QByteArray &bytes, StateBuilder &state);

} // namespace Binnacle
