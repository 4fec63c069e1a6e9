#pragma once

#include "core/replay/packetquery.h"

#include <QTimer>
#include <QWidget>

namespace Binnacle {

class ListedTime;
class PacketRows;
class ValueLabel;

// The lines below the packet list: which time it covers, what the filter has found, and why
// something could not be done. It takes no room while there is nothing to say.
class ListNotes final : public QWidget
{
    Q_OBJECT

public:
    explicit ListNotes(QWidget *parent = nullptr);

    // After an error, the list keeps the query from before.
    void setQuery(const Result<PacketQuery> &query);
    void refresh(const PacketRows &rows, const ListedTime &time);
    // For some seconds.
    void warn(const QString &text);

private:
    void showMatches(const PacketRows &rows);
    void showIfNeeded();

    ValueLabel *m_time;
    ValueLabel *m_problem;
    ValueLabel *m_matches;
    ValueLabel *m_warning;
    QTimer m_warningTime;
    PacketQuery m_query;
    QString m_queryError;
    std::optional<QString> m_unknownField; // is looked for once nothing matches
};

} // namespace Binnacle
