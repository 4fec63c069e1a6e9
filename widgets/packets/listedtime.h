#pragma once

#include "widgets/common/monitor.h"
#include "widgets/common/partrequest.h"

namespace Binnacle {

// Which time the packet list and the counts cover. That is all of it or the selected time; but to
// show an epoch that a view asks for, the list may turn to the minute around it.
class ListedTime final : public QObject
{
    Q_OBJECT

public:
    ListedTime(Monitor &monitor, QObject *parent);

    // Of the list; empty for all.
    std::optional<TimeSpan> span() const;
    bool isAroundEpoch() const { return m_around.has_value(); }
    void leaveEpoch();
    // The packets of the epoch that was last asked for.
    const std::optional<PacketRange> &epoch() const { return m_epoch; }

    // Null if no time is selected. It is empty while it is being read.
    const std::shared_ptr<const HistoryPart> &selectedPart() const { return m_selected; }
    // Sentences for the user. They are empty if there is nothing to say.
    QString listTitle() const;
    QString selectionTitle() const;
    const QString &problem() const { return m_problem; }

Q_SIGNALS:
    void spanChanged();
    // A connection's packets of the span.
    void rowsRead(const std::vector<Binnacle::PacketRow> &rows);
    void epochFound(Binnacle::PacketRange packets);
    // The selected part, a title or the problem.
    void changed();

private:
    using Read = std::function<void(const std::shared_ptr<const HistoryPart> &)>;

    bool isLog() const;
    void followSelection();
    void findEpoch(Duration elapsed);
    void readSpan();
    void read(TimeSpan span, const Read &done);

    Monitor &m_monitor;
    PartRequest m_request;
    Read m_done; // takes its answer
    std::optional<TimeSpan> m_around;
    std::optional<PacketRange> m_epoch;
    bool m_isEpochDue = false; // its rows have yet to be read
    std::shared_ptr<const HistoryPart> m_selected;
    std::optional<PacketRange> m_listed; // of the last rowsRead() for this span
    QString m_problem;
    QTimer m_rereading;
};

} // namespace Binnacle
