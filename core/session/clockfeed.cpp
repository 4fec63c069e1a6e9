#include "core/session/clockfeed.h"

#include "core/base/tr.h"
#include "core/clock/timeservers.h"
#include "core/session/connection.h"

namespace Binnacle {

QString ClockStatus::text() const
{
    if (!offset)
        return Tr::tr("no time is sent: %1").arg(problem);
    if (!problem.isEmpty())
        return problem;
    return (*offset < 0 ? Tr::tr("sending the time; this computer's clock is %1 s ahead of it")
                        : Tr::tr("sending the time; this computer's clock is %1 s behind it"))
        .arg(std::abs(*offset), 0, 'f', 3);
}

ClockFeed::ClockFeed(Connection &connection, const ClockOptions &options)
    : m_options(options)
    , m_sampler(options.delay)
{
    connect(&connection, &Connection::passed, this, &ClockFeed::take);
    connect(&connection, &Connection::changed, this,
            [this, &connection] { update(connection.conversation().state()); });
    m_silence.setSingleShot(true);
    m_silence.setInterval(std::chrono::seconds(15));
    m_silence.callOnTimeout([this] { withhold(doubtText(ClockSampler::Doubt::NoTime)); });
    m_silence.start();
}

void ClockFeed::take(const Traffic &traffic)
{
    if (traffic.kind == Traffic::Kind::Received) {
        m_readAt = traffic.hostTime;
    } else if (traffic.kind == Traffic::Kind::Closed) {
        m_sampler.forgetReceiver();
        m_silence.stop();
        withhold(tr("the receiver is not connected"));
    }
}

void ClockFeed::update(const StateBuilder &state)
{
    const std::optional<qint64> readAt = std::exchange(m_readAt, std::nullopt);
    const std::optional<EpochTime> &time = state.openFix().time;
    if (!readAt || !time)
        return;
    const std::optional<ClockSampler::Doubt> before = m_sampler.doubt();
    const std::optional<ClockSample> sample = m_sampler.update(state, *readAt);
    const bool isNewTime =
        std::exchange(m_lastTime, time->utc.millisecond) != time->utc.millisecond;
    if (isNewTime)
        m_silence.start();
    if (sample) {
        m_whyWithheld.clear();
        Q_EMIT changed({sample->offset(), send(*sample)});
    } else if (isNewTime && before && m_sampler.doubt()) {
        // Within an epoch, a doubt may last only until the next message.
        withhold(doubtText(*m_sampler.doubt()));
    }
}

// Returns what went wrong.
QString ClockFeed::send(const ClockSample &sample)
{
    // ntpd looks every second, and chronyd as seldom as it is told to.
    constexpr int MostUntaken = 64;
    QStringList problems;
    if (!m_options.chronySocket.isEmpty()) {
        if (const std::optional<Error> error = sendToChrony(m_options.chronySocket, sample))
            problems << error->message;
    }
    if (const std::optional<int> unit = m_options.sharedMemoryUnit) {
        const Result<bool> wasTaken = writeToSharedMemory(*unit, sample);
        m_untakenSamples = wasTaken && !*wasTaken ? std::min(m_untakenSamples + 1, MostUntaken) : 0;
        if (!wasTaken)
            problems << wasTaken.error();
        else if (m_untakenSamples == MostUntaken)
            problems << tr("no program reads shared memory unit %1").arg(*unit);
    }
    return problems.join(u"; ");
}

void ClockFeed::withhold(const QString &why)
{
    if (std::exchange(m_whyWithheld, why) != why)
        Q_EMIT changed({std::nullopt, why});
}

} // namespace Binnacle
