#pragma once

#include "core/logs/reading/logreader.h"

#include <QTemporaryFile>

namespace Binnacle {

// Reads a log from any place that it has read before. A log that can only be read from its start
// is unpacked into a temporary file on the way.
class TrafficStore
{
public:
    explicit TrafficStore(std::unique_ptr<LogReader> reader);

    qint64 start() const { return m_start.value_or(0); }
    // Moves `position` on to the next piece. Empty at the end.
    Result<std::optional<Traffic>> read(qint64 &position, Ownership ownership = Ownership::Owned);
    // Hands on pieces for as long as `goesOn` says so. They are borrowed. False at the end.
    Result<bool> readWhile(qint64 &position, const ReadCondition &goesOn, const TrafficSink &sink);
    // How much of the log has been read, from 0 to 1.
    double progress() const { return m_progress; }
    const LogReader &reader() const { return *m_reader; }

private:
    Result<std::optional<Traffic>> unpackNext();
    Result<std::optional<Traffic>> readUnpacked();
    Error unpackingError() const;

    std::unique_ptr<LogReader> m_reader;
    std::optional<qint64> m_start; // empty if the reader cannot seek
    QTemporaryFile m_unpacked;
    qint64 m_unpackedSize = 0;
    double m_progress = 0;
};

} // namespace Binnacle
