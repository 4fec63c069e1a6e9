#pragma once

#include "core/model/fix.h"
#include "core/wire/linesettings.h"

namespace Binnacle {

// From the best to the worst.
enum class Quality { Corrected, Full, Weak, NoFix, Gap };

QString qualityTitle(Quality quality);

// "12:00:00"
QString clockText(const UtcTime &time);
// "2026-12-20 12:00:00"
QString dateAndClockText(const UtcTime &time);
// The same, with the milliseconds if there are any.
QString exactText(const UtcTime &time);

// A place at which replay stops: the end of an epoch.
struct Tick
{
    qint64 place = 0; // the number of packets before it
    Duration elapsed{0};
    Quality quality = Quality::NoFix;
    std::optional<UtcTime> time{};
    bool followsGap = false;
    std::optional<qint64> hostTime{}; // of its last packet, in milliseconds since 1970

    bool hasFix() const { return quality < Quality::NoFix; }
};

// Gives a log a time axis that never runs backwards, though the log's own times may, or may be
// missing. A long gap is shortened, so that two logs joined years apart both stay visible.
class LogClock
{
public:
    // Empty for an epoch that has nothing but a time and lies among fixes.
    std::optional<Tick> endEpoch(qint64 place, const Fix &fix, std::optional<qint64> hostTime);
    // Whether so much has passed without an epoch that a tick has to be made up.
    bool passPacket(qint64 place, const std::optional<qint64> &hostTime);
    Tick makeUpTick(qint64 place, std::optional<qint64> hostTime) { return add({place}, hostTime); }
    // Empty if the last tick is at `place` already.
    std::optional<Tick> endLog(qint64 place);

    Duration elapsed() const { return m_last ? m_last->elapsed : Duration(0); }
    // Of that, what lay in no gap.
    Duration busyTime() const { return m_busyTime; }

private:
    Tick add(Tick tick, std::optional<qint64> hostTime);
    Duration stepTo(const Tick &tick, std::optional<qint64> hostTime) const;

    std::optional<Tick> m_last;
    std::optional<qint64> m_lastHostTime;
    std::optional<Duration> m_usualStep;
    Duration m_busyTime{0};
};

} // namespace Binnacle
