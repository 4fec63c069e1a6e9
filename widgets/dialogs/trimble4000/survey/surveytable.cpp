#include "widgets/dialogs/trimble4000/survey/surveytable.h"

namespace Binnacle::Trimble4000 {

namespace {

SetTableEntry commandFor(const TableEntry &report)
{
    SetTableEntry entry{report.table, report.session, report.station};
    entry.station.id = entry.station.id.trimmed();
    return entry;
}

} // namespace

int indexOf(const SetTableEntry &entry)
{
    return entry.table == Table::Session ? entry.session.index : entry.station.index;
}

QByteArray idOf(const SetTableEntry &entry)
{
    return entry.table == Table::Session ? entry.session.id : entry.station.id;
}

SurveyTable::SurveyTable(SurveyLink &link, Table table, QObject *parent)
    : QObject(parent)
    , m_link(link)
    , m_table(table)
{
    connect(&link, &SurveyLink::wasReset, this, &SurveyTable::read);
    read();
}

std::optional<int> SurveyTable::freeIndex() const
{
    for (int index = 0; index <= lastIndex(); ++index) {
        if (!m_entries.contains(index))
            return index;
    }
    return std::nullopt;
}

void SurveyTable::read()
{
    if (m_isReading || !m_link.whyCannotSend(GetTableEntry{}).isEmpty())
        return;
    m_isReading = true;
    m_isComplete = false;
    m_arriving.clear();
    const Table summary = m_table == Table::Session ? Table::SessionList : Table::StationList;
    m_link.askAside<TableEntry>(GetTableEntry{summary}, [this](const Result<TableEntry> &got) {
        if (!got)
            return finishReading(got.error());
        // A full list of stations may have had no room for some.
        const bool mayBeCut =
            m_table == Table::Station && got->list.size() >= TableEntry::MostListedStations;
        QList<int> listed;
        QList<int> indices;
        for (int index = 0; index <= lastIndex(); ++index) {
            if (std::ranges::count(got->list, index, &TableEntry::Listed::index) > 0)
                listed << index;
            if (mayBeCut || listed.contains(index))
                indices << index;
        }
        readEach(indices, listed);
    });
    Q_EMIT changed();
}

void SurveyTable::readEach(QList<int> indices, const QList<int> &listed)
{
    if (indices.isEmpty())
        return finishReading({});
    const int index = indices.takeFirst();
    m_link.askAside<TableEntry>(
        GetTableEntry{m_table, index}, [=, this](const Result<TableEntry> &got) {
            if (!got && listed.contains(index))
                return finishReading(got.error());
            if (got && (listed.contains(index) || !idOf(commandFor(*got)).isEmpty()))
                m_arriving[index] = commandFor(*got);
            readEach(indices, listed);
        });
}

void SurveyTable::finishReading(const QString &problem)
{
    m_isReading = false;
    m_isComplete = problem.isEmpty();
    m_readProblem = problem;
    if (m_isComplete)
        m_entries = m_arriving;
    Q_EMIT changed();
}

void SurveyTable::store(const SetTableEntry &entry,
                        const Session::Callback<std::optional<Error>> &finished)
{
    const Result<QByteArray> frame = encode(entry);
    if (!frame)
        return finished(frame.failure());
    const auto judge = [this, sent = *frame, finished](const Result<TableEntry> &got) {
        if (!got)
            return finished(Error{tr("sent, but reading it back failed: %1").arg(got.error())});
        const SetTableEntry held = commandFor(*got);
        if (!idOf(held).isEmpty())
            m_entries[indexOf(held)] = held;
        const Result<QByteArray> asHeld = encode(held);
        finished(asHeld && *asHeld == sent
                     ? std::nullopt
                     : std::optional(Error{tr("sent, but the receiver holds other values")}));
        Q_EMIT changed();
    };
    m_link.send(*frame, [=, this](const Outcome &outcome) {
        if (outcome.kind == Outcome::Kind::Refused || outcome.kind == Outcome::Kind::NotSent)
            finished(Error{outcome.describe()});
        else
            m_link.ask<TableEntry>(GetTableEntry{m_table, indexOf(entry)}, judge);
    });
}

} // namespace Binnacle::Trimble4000
