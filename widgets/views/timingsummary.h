#pragma once

#include "core/analysis/history.h"
#include "widgets/common/theme.h"

namespace Binnacle {

// How a timing receiver is, in words.
struct TimingSummary
{
    struct Item
    {
        QString label{};
        QString text{};
        Tone tone = Tone::Normal;

        bool operator==(const Item &other) const = default;
    };

    Item state{};
    QString since{}; // or what the loop is busy with, or both
    QList<Item> figures{};
    Item alarms{};
    bool isStale = false;

    bool operator==(const TimingSummary &other) const = default;

    // For a `health` that has a timing status. `now` is on the history's axis.
    static TimingSummary of(const Health &health, bool hasFix, const History &history, Duration now,
                            bool isStale);
    // A line for each item.
    QString text() const;
};

} // namespace Binnacle
