#pragma once

#include "core/replay/logclock.h"

#include <QList>

namespace Binnacle {

// Tells the receiver's time for a time elapsed.
class TimeAxis
{
public:
    void add(const Tick &tick);

    Duration length() const { return m_length; }
    std::optional<UtcTime> timeAt(Duration elapsed) const;
    // "2026-12-20 12:00:00", or the time elapsed where the receiver gave none.
    QString textAt(Duration elapsed) const;

private:
    struct Anchor
    {
        Duration elapsed;
        UtcTime time;

        UtcTime timeAt(Duration later) const;
    };

    QList<Anchor> m_anchors; // wherever the receiver's time jumps
    Duration m_length{0};
};

} // namespace Binnacle
