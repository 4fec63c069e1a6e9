#pragma once

#include "core/analysis/timeaxis.h"
#include "core/model/health.h"

#include <vector>

namespace Binnacle {

// A whole log at a glance, in memory that does not grow with it.
class Timeline
{
public:
    struct Note
    {
        qint64 place;
        Duration elapsed;
        QString text;
    };

    static constexpr std::size_t MostNotes = 1000;

    void add(const Tick &tick);
    // A fix in holdover counts as a weak one.
    void add(Tick tick, const Health &health);
    void addNote(const Note &note);

    Duration length() const { return m_last ? m_last->elapsed : Duration(0); }
    // The worst, so that a short loss shows in a long log. Empty if there is no tick yet.
    std::optional<Quality> qualityBetween(Duration from, Duration to) const;
    std::optional<UtcTime> timeAt(Duration elapsed) const;
    const TimeAxis &axis() const { return m_axis; }
    // The earliest and the latest time that has a date.
    const std::optional<std::pair<UtcTime, UtcTime>> &span() const { return m_span; }
    const std::vector<Note> &notes() const { return m_notes; }

private:
    std::size_t sliceAt(Duration elapsed) const;
    void markUpTo(const Tick &tick);
    void mark(Duration from, Duration to, Quality quality);
    void halve();

    std::vector<Quality> m_slices; // the worst in each
    TimeAxis m_axis;
    int m_halvings = 0;
    std::optional<Tick> m_last;
    std::optional<std::pair<UtcTime, UtcTime>> m_span;
    std::vector<Note> m_notes;
};

} // namespace Binnacle
