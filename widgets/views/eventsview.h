#pragma once

#include "widgets/views/historyview.h"

class QTreeView;

namespace Binnacle {

class EventModel;

// The event log, in time order. Choosing an event seeks the replay; a click or Enter also goes to
// its packets.
class EventsView final : public HistoryView
{
    Q_OBJECT

public:
    explicit EventsView(HistoryFeed &feed, QWidget *parent = nullptr);

protected:
    void refresh() override;
    QByteArray csv() const override;

private:
    EventModel *m_model;
    QTreeView *m_list;
    ValueLabel *m_count;
};

} // namespace Binnacle
