#pragma once

#include "widgets/dialogs/trimble4000/survey/surveylink.h"

namespace Binnacle::Trimble4000 {

// The receiver's table of sessions or of stations, as far as it has been read.
class SurveyTable final : public QObject
{
    Q_OBJECT

public:
    SurveyTable(SurveyLink &link, Table table, QObject *parent = nullptr);

    Table table() const { return m_table; }
    int lastIndex() const { return m_table == Table::Session ? LastSession : LastStation; }
    // Each as the command that would store it.
    const std::map<int, SetTableEntry> &entries() const { return m_entries; }
    // Until it is, a slot that seems free may be in use.
    bool isComplete() const { return m_isComplete; }
    bool isReading() const { return m_isReading; }
    const QString &readProblem() const { return m_readProblem; }
    std::optional<int> freeIndex() const;

    void read();
    // Reads it back, and gives what went wrong.
    void store(const SetTableEntry &entry, const Session::Callback<std::optional<Error>> &finished);

Q_SIGNALS:
    void changed();

private:
    void readEach(QList<int> indices, const QList<int> &listed);
    void finishReading(const QString &problem);

    SurveyLink &m_link;
    Table m_table;
    std::map<int, SetTableEntry> m_entries;
    std::map<int, SetTableEntry> m_arriving;
    QString m_readProblem;
    bool m_isComplete = false;
    bool m_isReading = false;
};

int indexOf(const SetTableEntry &entry);
QByteArray idOf(const SetTableEntry &entry);

} // namespace Binnacle::Trimble4000
