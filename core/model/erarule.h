#pragma once

#include "core/model/gpstime.h"

namespace Binnacle {

// When an epoch was, and how far that can be trusted.
struct EpochTime
{
    UtcTime utc;
    int erasAdded = 0;
    std::optional<int> leapSeconds{}; // the receiver's own count
    bool isUtcConfirmed = true; // false until a cold receiver has learnt the leap count

    QDate reportedDate() const { return utc.date.addDays(-erasAdded * DaysPerEra); }
    std::optional<GpsTime> gps() const
    {
        return utc.date.isValid() ? std::optional(toGps(utc, leapSeconds)) : std::nullopt;
    }
};

// Decides, for each packet on its own, which 1024-week era a reported date belongs to.
struct EraRule
{
    QDate userDate; // overrides everything else
    QDate hostDate; // null for a plain file

    int erasToAdd(QDate reported, const std::optional<int> &leapSeconds) const;

    // `leapSeconds` is the receiver's count, if it gave one. Zero means that it has none yet.
    EpochTime fromUtc(UtcTime reported, const std::optional<int> &leapSeconds = std::nullopt) const;
    EpochTime fromGps(GpsTime reported, const std::optional<int> &leapSeconds = std::nullopt) const;
};

} // namespace Binnacle
