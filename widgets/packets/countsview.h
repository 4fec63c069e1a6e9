#pragma once

#include "core/replay/messagetally.h"
#include "core/session/session.h"

#include <QTreeWidget>

namespace Binnacle {

// How many of each message there are, and how fast they come: in a whole log, or since connecting.
class CountsView final : public QTreeWidget
{
    Q_OBJECT

public:
    explicit CountsView(Session &session, QWidget *parent = nullptr);

    void restart();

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
    std::optional<std::pair<qint64, qint64>> m_hostTimes; // of the first packet and the last
    std::vector<QTreeWidgetItem *> m_items; // in the tally's order
};

} // namespace Binnacle
