#pragma once

#include "widgets/views/backgroundwork.h"
#include "widgets/views/historyfeed.h"

namespace Binnacle {

// Has something worked out from the timing reports of the selected time, or else of all, whenever
// they have changed enough to show.
class TimingAnalysis final : public QObject
{
public:
    using Analyse = std::function<BackgroundWork::Finish(const TimingRecord &)>;

    // `analyse` is called in another thread, and `forget` when its last result no longer applies.
    TimingAnalysis(HistoryFeed &feed, Analyse analyse, std::function<void()> forget);

    void update();
    TimingRecord record() const;

private:
    TimeSpan span() const;

    HistoryFeed &m_feed;
    Analyse m_analyse;
    std::function<void()> m_forget;
    std::optional<TimeSpan> m_span;
    qint64 m_seconds = 0; // in the record that was last analysed
    Duration m_end{0}; // likewise
    BackgroundWork m_work;
};

} // namespace Binnacle
