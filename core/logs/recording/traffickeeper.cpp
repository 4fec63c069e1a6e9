#include "core/logs/recording/traffickeeper.h"

namespace Binnacle {

TrafficKeeper::TrafficKeeper(const Source &source)
    : m_source(source.toString())
{
    if (!source.isStoredLog())
        m_spool.emplace(m_source);
}

void TrafficKeeper::add(const Traffic &traffic)
{
    if (!m_spool)
        return;
    if (m_recorder)
        m_recorder->add(traffic);
    m_spool->add(traffic, m_backlog);
    m_backlog.add(traffic);
}

Result<QString> TrafficKeeper::logSoFar()
{
    return m_spool ? m_spool->path() : m_source;
}

void TrafficKeeper::startRecording(const RecordingOptions &options)
{
    const std::vector<Traffic> recent = m_backlog.contents();
    m_recorder.emplace(options, m_source, recent.empty() ? std::nullopt : recent.front().hostTime);
    for (const Traffic &traffic : recent)
        m_recorder->add(traffic);
}

void TrafficKeeper::stopRecording()
{
    if (m_recorder)
        m_recorder->stop();
}

RecordingStatus TrafficKeeper::recording() const
{
    return m_recorder ? m_recorder->status() : RecordingStatus();
}

} // namespace Binnacle
