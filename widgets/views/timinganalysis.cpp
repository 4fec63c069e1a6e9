#include "widgets/views/timinganalysis.h"

namespace Binnacle {

TimingAnalysis::TimingAnalysis(HistoryFeed &feed, Analyse analyse, std::function<void()> forget)
    : m_feed(feed)
    , m_analyse(std::move(analyse))
    , m_forget(std::move(forget))
{
    connect(&feed.monitor().session(), &Session::opened, this, [this] { m_span.reset(); });
}

TimeSpan TimingAnalysis::span() const
{
    if (const std::optional<TimeSelection> &selection = m_feed.monitor().selectedTime())
        return {selection->from, selection->to};
    return {m_feed.history()->statisticsStart(), Duration::max()};
}

TimingRecord TimingAnalysis::record() const
{
    return m_feed.history()->timing().within(span());
}

void TimingAnalysis::update()
{
    const TimingRecord selected = record();
    const Duration end = selected.isEmpty() ? Duration(0) : selected.runs().last().end();
    // The work grows with a connection's length, so it is done that much less often.
    const bool isGrowing = m_feed.monitor().session().isLive() && !m_feed.monitor().isSilent()
                           && !m_feed.monitor().selectedTime();
    const std::chrono::seconds patience(isGrowing ? m_seconds / 500 : 0);
    if (std::exchange(m_span, span()) != span() || end < m_end) {
        m_work.cancel();
        m_forget();
    } else if (end - m_end <= patience && (m_seconds > 0 || selected.isEmpty())) {
        return;
    }
    m_seconds = selected.seconds();
    m_end = end;
    m_work.start([analyse = m_analyse, selected] { return analyse(selected); });
}

} // namespace Binnacle
