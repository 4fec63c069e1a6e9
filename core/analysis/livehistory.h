#pragma once

#include "core/analysis/history.h"
#include "core/source/source.h"

namespace Binnacle {

// The history of a connection. It decodes the traffic as a log's is, so that a recording of the
// connection has the same history.
class LiveHistory
{
public:
    explicit LiveHistory(const Source &source);
    ~LiveHistory() = default;
    Q_DISABLE_COPY_MOVE(LiveHistory)

    void add(const Traffic &traffic);
    // With all that has been added.
    History &history();
    const LogCursor &cursor();

private:
    void catchUp();

    std::vector<Traffic> m_unplayed;
    History m_history;
    LogCursor m_cursor;
    LogCursor::Watcher m_watcher;
};

} // namespace Binnacle
