#pragma once

#include "core/logs/recording/recorder.h"
#include "core/logs/recording/spool.h"
#include "core/source/source.h"

namespace Binnacle {

// All that a session keeps of one source's traffic: the backlog, the spool and the user's
// recording.
class TrafficKeeper
{
public:
    explicit TrafficKeeper(const Source &source);

    void add(const Traffic &traffic);
    // A file that holds all so far. That of a source that is a file is the file itself.
    Result<QString> logSoFar();
    // Null for a source that is a file.
    Spool *spool() { return m_spool ? &*m_spool : nullptr; }

    // The recording begins with the backlog.
    void startRecording(const RecordingOptions &options);
    void stopRecording();
    RecordingStatus recording() const;

private:
    QString m_source;
    Backlog m_backlog;
    std::optional<Spool> m_spool;
    std::optional<Recorder> m_recorder;
};

} // namespace Binnacle
