#pragma once

#include "core/logs/recording/backlog.h"
#include "core/logs/recording/recordingfile.h"

namespace Binnacle {

class LogReader;

// A temporary recording of a whole connection. When it is half full a second one is begun beside
// it, which takes over at the limit; so the latest half is always there, and nothing is copied.
class Spool
{
public:
    static constexpr qint64 LargestFile = qint64{1024} * 1024 * 1024;

    explicit Spool(QString source, qint64 largestFile = LargestFile);

    // `before` is the backlog up to this traffic, without it.
    void add(const Traffic &traffic, const Backlog &before);
    // The file has all traffic so far. It grows on, and goes with the spool.
    Result<QString> path();

    // Positions count the bytes written for traffic, whichever file has them. The one behind all
    // traffic so far, and the first that is still kept.
    qint64 end();
    qint64 start() const { return m_start; }
    // From what was once its end, and is still kept.
    Result<std::unique_ptr<LogReader>> readFrom(qint64 position);

private:
    void beginFile(const std::vector<Traffic> &start);
    void flush();
    void fail(const QString &cause);

    QString m_source;
    qint64 m_largestFile;
    std::deque<RecordingFile> m_files;
    std::vector<Traffic> m_unwritten;
    std::optional<Error> m_failure;
    qint64 m_start = 0;
    qint64 m_startOfSecondFile = 0;
    qint64 m_end = 0;
};

} // namespace Binnacle
