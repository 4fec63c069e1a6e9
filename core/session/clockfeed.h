#pragma once

#include "core/clock/clockoptions.h"
#include "core/clock/clocksampler.h"

#include <QTimer>

namespace Binnacle {

class Connection;
struct Traffic;

struct ClockStatus
{
    std::optional<double> offset{}; // of the last sample; empty while none is given
    QString problem{}; // why there is no sample, or why a server did not get it

    // One sentence for the user.
    QString text() const;
};

// Gives the time of a connection's receiver to chronyd or ntpd.
class ClockFeed final : public QObject
{
    Q_OBJECT

public:
    // The source has passed checkClockSource().
    ClockFeed(Connection &connection, const ClockOptions &options);

Q_SIGNALS:
    // With each sample, and when the problem changes.
    void changed(const Binnacle::ClockStatus &status);

private:
    void take(const Traffic &traffic);
    void update(const StateBuilder &state);
    QString send(const ClockSample &sample);
    void withhold(const QString &why);

    ClockOptions m_options;
    ClockSampler m_sampler;
    std::optional<qint64> m_readAt; // of bytes that the sampler has yet to see
    std::optional<int> m_lastTime; // of the day, that the receiver gave
    int m_untakenSamples = 0; // in a row
    QString m_whyWithheld;
    QTimer m_silence;
};

} // namespace Binnacle
