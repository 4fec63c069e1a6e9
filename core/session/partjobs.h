#pragma once

#include "core/replay/partreader.h"

#include <QDeadlineTimer>
#include <QTimer>

#include <map>

namespace Binnacle {

// Reads one part for each purpose, in slices short enough that the thread serves any call soon.
class PartJobs
{
public:
    using Reply = std::function<void(const std::shared_ptr<const HistoryPart> &)>;

    PartJobs();

    // It replaces the last one for that purpose, which then replies no more. A slow one replies
    // with its progress first.
    void start(PartPurpose purpose, Result<std::unique_ptr<PartReader>> reader, Reply reply);
    void cancel(PartPurpose purpose) { m_jobs.erase(purpose); }

private:
    struct Job
    {
        std::unique_ptr<PartReader> reader;
        Reply reply;
        QDeadlineTimer nextProgress;

        void work(QDeadlineTimer deadline);
    };

    void work();

    std::map<PartPurpose, Job> m_jobs;
    QTimer m_timer;
};

} // namespace Binnacle
