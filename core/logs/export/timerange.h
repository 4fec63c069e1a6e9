#pragma once

#include "core/base/result.h"
#include "core/model/gpstime.h"

namespace Binnacle {

// Both ends belong to it. An end with no date is that time on every day.
struct TimeRange
{
    std::optional<UtcTime> from{};
    std::optional<UtcTime> to{};

    bool isSet() const { return from || to; }
    // Whether enough is known of the time to tell if it is in the range.
    bool canPlace(const std::optional<UtcTime> &time) const;
    bool contains(const std::optional<UtcTime> &time) const;

    // Each end is empty, a date, a time of day, or both as in ISO 8601; UTC unless it has an
    // offset.
    static Result<TimeRange> fromText(const QString &from, const QString &to);
};

} // namespace Binnacle
