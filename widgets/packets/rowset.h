#pragma once

#include <QList>

namespace Binnacle {

// Any number of rows of a list, held as runs.
class RowSet
{
public:
    struct Run
    {
        qint64 first = 0;
        qint64 end = 0; // the row after the last
    };

    void add(Run run);
    void remove(qint64 row);

    bool contains(qint64 row) const;
    qint64 count() const;
    // The set must not be empty.
    qint64 nearest(qint64 row) const;
    // In rising order. They neither touch nor are empty.
    const QList<Run> &runs() const { return m_runs; }

private:
    QList<Run> m_runs;
};

} // namespace Binnacle
