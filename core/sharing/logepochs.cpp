#include "core/sharing/logepochs.h"

#include "core/decoding/logdecoder.h"
#include "core/logs/reading/openlog.h"
#include "core/source/nodata.h"

namespace Binnacle {

using namespace std::chrono_literals;

LogEpochs::LogEpochs(const Source &log, StateBuilder::EpochSink sink)
    : m_source(log)
    , m_sink(std::move(sink))
    , m_decoder(decoderForLog(log.family, log.date, log.checksums))
{
    m_decoder.state().setEpochSink(
        [this](const Fix &fix, const std::vector<Satellite> &satellites) {
            m_epochs.push_back({fix, satellites});
        });
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &LogEpochs::publishNext);
}

std::optional<Error> LogEpochs::open()
{
    Result<std::unique_ptr<LogReader>> reader = openLog(m_source);
    if (!reader)
        return reader.failure();
    m_reader = std::move(*reader);
    if (std::optional<Error> error = readAhead())
        return error;
    if (const PacketCounts counts = m_decoder.counts();
        m_epochs.empty() && counts.hasOnlyWrongChecksums())
        return Error{whyNoData(m_source, counts, {})};
    if (m_epochs.empty())
        return Error{tr("no receiver data in %1 has a time or a fix").arg(m_source.toString())};
    return std::nullopt;
}

void LogEpochs::start()
{
    if (!m_timer.isActive() && !m_epochs.empty())
        m_timer.start(0);
}

std::optional<Error> LogEpochs::readAhead()
{
    if (!m_reader)
        return std::nullopt;
    const Result<bool> hasMore =
        m_reader->readWhile([this] { return m_epochs.empty(); },
                            [this](const Traffic &traffic) { m_decoder.play(traffic); });
    if (hasMore && !*hasMore) {
        m_decoder.finish();
        m_reader.reset();
    }
    return hasMore.failure();
}

void LogEpochs::publishNext()
{
    const Epoch epoch = std::move(m_epochs.front());
    m_epochs.pop_front();
    m_sink(epoch.fix, epoch.satellites);
    const std::optional<Error> error = readAhead();
    if (error || m_epochs.empty()) {
        Q_EMIT finished(error ? error->message : QString());
        return;
    }
    const std::optional<EpochTime> &next = m_epochs.front().fix.time;
    const std::chrono::milliseconds step =
        epoch.fix.time && next ? timeBetween(epoch.fix.time->utc, next->utc) : 1s;
    m_timer.start(std::clamp(step, 1ms, LongestWait));
}

} // namespace Binnacle
