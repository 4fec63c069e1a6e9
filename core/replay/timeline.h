#pragma once

#include "core/replay/logclock.h"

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
    void addNote(const Note &note);

    Duration length() const { return m_last ? m_last->elapsed : Duration(0); }
    // The worst, so that a short loss shows in a long log. Empty if there is no tick yet.
    std::optional<Quality> qualityBetween(Duration from, Duration to) const;
    // To within a two-thousandth of the length.
    std::optional<UtcTime> timeAt(Duration elapsed) const;
    // The earliest and the latest time that has a date.
    const std::optional<std::pair<UtcTime, UtcTime>> &span() const { return m_span; }
    const std::vector<Note> &notes() const { return m_notes; }

private:
    struct Slice
    {
        Quality worst = Quality::Corrected;
        std::optional<UtcTime> time{};

        void merge(const Slice &later);
    };

    std::size_t sliceAt(Duration elapsed) const;
    void markUpTo(const Tick &tick);
    void mark(Duration from, Duration to, const Slice &with);
    void halve();

    std::vector<Slice> m_slices;
    int m_halvings = 0;
    std::optional<Tick> m_last;
    std::optional<std::pair<UtcTime, UtcTime>> m_span;
    std::vector<Note> m_notes;
};

} // namespace Binnacle
