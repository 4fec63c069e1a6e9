#include "core/session/partjobs.h"

namespace Binnacle {

namespace {

constexpr std::chrono::milliseconds PartSlice{20};
constexpr std::chrono::milliseconds PartProgressInterval{150};

} // namespace

PartJobs::PartJobs()
{
    m_timer.callOnTimeout([this] { work(); });
}

void PartJobs::start(PartPurpose purpose, Result<std::unique_ptr<PartReader>> reader, Reply reply)
{
    cancel(purpose);
    if (!reader) {
        reply(std::make_shared<const HistoryPart>(HistoryPart{.problem = reader.error()}));
        return;
    }
    m_jobs.emplace(purpose,
                   Job{std::move(*reader), std::move(reply), QDeadlineTimer(PartProgressInterval)});
    m_timer.start(0);
}

void PartJobs::Job::work(QDeadlineTimer deadline)
{
    do {
        if (std::optional<HistoryPart> part = reader->readOn()) {
            reply(std::make_shared<const HistoryPart>(std::move(*part)));
            nextProgress = QDeadlineTimer(QDeadlineTimer::Forever);
            return;
        }
    } while (!deadline.hasExpired());
    if (nextProgress.hasExpired()) {
        reply(std::make_shared<const HistoryPart>(HistoryPart{.progress = reader->progress()}));
        nextProgress = QDeadlineTimer(PartProgressInterval);
    }
}

void PartJobs::work()
{
    for (auto &[purpose, job] : m_jobs)
        job.work(QDeadlineTimer(PartSlice / std::ssize(m_jobs)));
    std::erase_if(m_jobs, [](const auto &entry) { return entry.second.reader->isDone(); });
    if (m_jobs.empty())
        m_timer.stop();
}

} // namespace Binnacle
