#pragma once

#include "core/replay/packetquery.h"
#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"
#include "widgets/packets/newestpacket.h"

#include <QSplitter>

class QTabWidget;

namespace Binnacle {

class ComparisonTab;
class CountsView;
class FindBar;
class InspectorFeed;
class ListedTime;
class ListNotes;
class LiveRows;
class PacketControls;
class PacketInspector;
class PacketList;
class PacketRows;
class ReplayRows;

// The traffic in both directions, beside the inspector, the counts, the command panel and a
// comparison.
class PacketsPanel final : public QSplitter
{
    Q_OBJECT

public:
    // How long the inspector stays on a live packet before it shows a newer one.
    static constexpr std::chrono::milliseconds ReadingTime{900};

    explicit PacketsPanel(Monitor &monitor, QWidget *parent = nullptr);

    QSize sizeHint() const override { return {970, 270}; }

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void connectControls();
    void createTabs(Monitor &monitor);
    void createListActions();
    void connectTime();
    void followSpan();
    void compareChosen();
    void useRows(PacketRows *rows);
    void applyQuery();
    void take(const SessionUpdate &update);
    void followReplay(const ReplayStatus &replay, const std::vector<StoredPacket> &latest);
    void inspectNewest();
    void inspectChosen(const PacketRow &row);
    void showCaption();
    void clear();

    Session &m_session;
    LiveRows *m_liveRows;
    LiveRows *m_partRows; // of a connection, while only a part of its time is listed
    ReplayRows *m_replayRows;
    PacketRows *m_rows;
    ListedTime *m_time;
    PacketList *m_list;
    FindBar *m_findBar;
    PacketControls *m_controls;
    ListNotes *m_notes;
    QTabWidget *m_tabs;
    PacketInspector *m_inspector;
    InspectorFeed *m_feed;
    CountsView *m_counts;
    ComparisonTab *m_comparison;
    ValueLabel *m_caption;
    PacketQuery m_query;
    quint64 m_movesFollowed = 0;
    NewestPacket m_newest;
    bool m_hasNewer = false; // which waits for the inspector
    bool m_isSplitByUser = false;
    QTimer m_readingTime;
};

} // namespace Binnacle
