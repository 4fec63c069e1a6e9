#include "core/logs/export/logselection.h"

#include "core/base/tr.h"
#include "core/logs/cursor/logcursor.h"
#include "core/logs/cursor/openepoch.h"
#include "core/logs/reading/openlog.h"

namespace Binnacle {

namespace {

class SelectionSearch
{
public:
    SelectionSearch(Duration from, Duration to)
        : m_from(from)
        , m_to(to)
    {}

    bool hasPassed() const { return m_hasPassed; }

    void add(const Tick &tick)
    {
        m_hasPassed = tick.elapsed > m_to;
        if (m_hasPassed)
            return;
        m_found.end = tick.place;
        if (tick.time && tick.elapsed <= m_from) {
            m_found.timeBefore = tick.time;
            m_found.sinceThen = m_from - tick.elapsed;
        }
        if (tick.elapsed < m_from) {
            m_found.begin = tick.place;
            return;
        }
        TimeRange &times = m_found.times;
        m_isInOrder = m_isInOrder && tick.time && tick.time->date.isValid()
                      && (!times.to || timeBetween(*times.to, *tick.time) >= Duration(0));
        times =
            m_isInOrder ? TimeRange{times.from ? times.from : tick.time, tick.time} : TimeRange();
    }

    const LogSelection &found() const { return m_found; }

private:
    Duration m_from;
    Duration m_to;
    LogSelection m_found;
    bool m_isInOrder = true;
    bool m_hasPassed = false;
};

} // namespace

bool hasLostItsStart(const Source &source, const Source &log)
{
    constexpr int MostEventsFirst = 3;
    if (!source.isLive())
        return false;
    const Result<std::unique_ptr<LogReader>> reader = openLog(log);
    for (int i = 0; i < MostEventsFirst && reader; ++i) {
        const Result<std::optional<Traffic>> piece = (*reader)->next();
        if (piece && *piece
            && ((*piece)->kind == Traffic::Kind::ReceivedEarlier
                || (*piece)->kind == Traffic::Kind::SentEarlier))
            return true;
    }
    return false;
}

bool LogSelection::canBeginAt(const UtcTime &time) const
{
    return !timeBefore
           || std::chrono::abs(timeBetween(*timeBefore, time) - sinceThen)
                  <= std::chrono::seconds(1);
}

Result<LogSelection> LogSelection::find(const Source &source, const Source &log, Duration from,
                                        Duration to, const std::function<bool()> &goesOn)
{
    Result<std::unique_ptr<LogReader>> reader = openLog(log);
    if (!reader)
        return Error{reader.error()};
    TrafficStore store(std::move(*reader));
    if (hasLostItsStart(source, log))
        return Error{Tr::tr("the start of this connection is no longer kept, so the selection "
                            "cannot be found; export by its times instead")};
    LogCursor cursor(store.start(), source.family, source.date, source.checksums);
    if (source.isStoredLog())
        cursor.lookAheadForDate(store);

    SelectionSearch search(from, to);
    const LogCursor::Watcher watcher{.tick = [&search](const Tick &tick) { search.add(tick); }};
    const Result<bool> hasMore = cursor.playWhile(
        store, [&] { return !search.hasPassed() && goesOn(); }, watcher);
    if (!hasMore)
        return Error{hasMore.error()};
    if (!goesOn())
        return Error{Tr::tr("the export was cancelled")};
    if (!*hasMore)
        cursor.finish(watcher);
    if (search.found().begin == search.found().end)
        return Error{Tr::tr("there was nothing to export in the selection")};
    return search.found();
}

void EpochEnds::addPacket(const Packet &packet, const StateBuilder &state)
{
    const bool isReport = packet.direction == Direction::Report;
    const bool endsRecord = packet.record.type != nullptr;
    if (isReport && std::exchange(m_pageType, endsRecord ? nullptr : packet.type) != packet.type)
        m_firstPage = m_here.bytes;
    // A record opens its epoch only with its last page.
    const End before{m_here.place, isReport && endsRecord ? m_firstPage : m_here.bytes};
    m_here = {m_here.place + 1, m_here.bytes + (isReport ? std::ssize(packet.frame) : 0)};
    add(hasOpenedEpoch(state) ? before : m_here, state);
}

void EpochEnds::addTraffic(const Traffic &traffic)
{
    m_isInRecap = traffic.kind == Traffic::Kind::ReceivedEarlier
                  || traffic.kind == Traffic::Kind::SentEarlier;
}

void EpochEnds::update(const StateBuilder &state)
{
    // Its epochs are numbered, but never delivered.
    if (std::exchange(m_isInRecap, false))
        m_epochs = state.epochNumber();
    add(m_here, state);
}

void EpochEnds::add(const End &end, const StateBuilder &state)
{
    for (; m_epochs < state.epochNumber(); ++m_epochs)
        m_ends.push_back(end);
}

EpochEnds::End EpochEnds::take()
{
    if (m_ends.empty())
        return m_here;
    const End end = m_ends.front();
    m_ends.pop_front();
    return end;
}

} // namespace Binnacle
