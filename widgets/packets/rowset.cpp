#include "widgets/packets/rowset.h"

#include <algorithm>

namespace Binnacle {

void RowSet::add(Run run)
{
    if (run.first >= run.end)
        return;
    QList<Run> runs;
    for (const Run &other : std::as_const(m_runs)) {
        if (other.end < run.first || other.first > run.end)
            runs << other;
        else
            run = {std::min(run.first, other.first), std::max(run.end, other.end)};
    }
    runs << run;
    std::ranges::sort(runs, {}, &Run::first);
    m_runs = runs;
}

void RowSet::remove(qint64 row)
{
    const QList<Run> runs = std::exchange(m_runs, {});
    for (const Run &run : runs) {
        add({run.first, std::min(run.end, row)});
        add({std::max(run.first, row + 1), run.end});
    }
}

bool RowSet::contains(qint64 row) const
{
    return std::ranges::any_of(m_runs,
                               [row](const Run &run) { return row >= run.first && row < run.end; });
}

qint64 RowSet::count() const
{
    qint64 count = 0;
    for (const Run &run : m_runs)
        count += run.end - run.first;
    return count;
}

qint64 RowSet::nearest(qint64 row) const
{
    qint64 best = m_runs.first().first;
    for (const Run &run : m_runs) {
        const qint64 candidate = std::clamp(row, run.first, run.end - 1);
        if (std::abs(candidate - row) < std::abs(best - row))
            best = candidate;
    }
    return best;
}

} // namespace Binnacle
