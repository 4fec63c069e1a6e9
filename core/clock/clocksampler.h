#pragma once

#include "core/model/statebuilder.h"

namespace Binnacle {

// Two clocks read at one instant, in milliseconds since 1970.
struct ClockSample
{
    qint64 receiverTime = 0;
    qint64 hostTime = 0;
    bool isLeapSecondDue = false; // at the end of this month

    // Positive if the host's clock is slow.
    double offset() const { return static_cast<double>(receiverTime - hostTime) / 1000; }
};

// Pairs each second that a receiver names with the host's time at which it first did so, and gives
// the pair only if the receiver's time can be trusted. It does no I/O and reads no clock.
class ClockSampler
{
public:
    enum class Doubt {
        NoTime,
        NoFix,
        TestMode,
        NoDate,
        Era,
        UtcOffsetUnknown, // the receiver says so
        UtcOffsetUnstated, // and its time is not the host's
        Unsteady,
    };

    // The satellites repeat the UTC offset this often.
    static constexpr std::chrono::seconds AlmanacCycle{750};
    static constexpr std::chrono::hours LongestHoldover{24};

    // `delay` is from the start of a second to the arrival of the message that names it.
    explicit ClockSampler(Duration delay = {})
        : m_delay(delay)
    {}

    // Call it after each read, with the host's time of that. At most one sample for each second.
    std::optional<ClockSample> update(const StateBuilder &state, qint64 hostTime);
    // Why the last second gave no sample.
    const std::optional<Doubt> &doubt() const { return m_doubt; }
    // It may be another receiver from here on, or one that has restarted.
    void forgetReceiver() { *this = ClockSampler(m_delay); }

private:
    struct Second
    {
        int millisecond; // of the day
        qint64 arrivedAt;
        bool isDecided = false;
    };

    std::optional<Doubt> doubtOfRun(const EpochTime &time, const ClockSample &sample,
                                    const TimeValidity &validity);

    Duration m_delay;
    std::optional<Second> m_second;
    std::optional<Doubt> m_doubt = Doubt::NoTime;
    int m_restarts = 0;
    std::optional<ClockSample> m_last;
    int m_steadySamples = 0; // in a row, with one offset
    std::optional<qint64> m_fixingSince; // by the receiver's time
    bool m_isUtcOffsetSure = false;
};

QString doubtText(ClockSampler::Doubt doubt);

} // namespace Binnacle
