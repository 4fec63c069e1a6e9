#pragma once

#include "core/replay/messagetally.h"
#include "core/session/session.h"

#include <QTreeWidget>

namespace Binnacle {

struct HistoryPart;

// How many of each message there are, and how fast they come: in a whole log, since connecting, or
// in the selected time.
class CountsView final : public QTreeWidget
{
    Q_OBJECT

public:
    explicit CountsView(Session &session, QWidget *parent = nullptr);

    void restart();
    // Counts only this part of the time; all again if it is null.
    void setPart(std::shared_ptr<const HistoryPart> part);

Q_SIGNALS:
    void messageActivated(const QString &id);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void take(const SessionUpdate &update);
    void refresh();
    void fill(const MessageTally &tally, Duration time);

    Session &m_session;
    MessageTally m_live;
    std::shared_ptr<const HistoryPart> m_part;
    std::optional<std::pair<qint64, qint64>> m_hostTimes; // of the first packet and the last
    std::vector<QTreeWidgetItem *> m_items; // in the tally's order
};

} // namespace Binnacle
