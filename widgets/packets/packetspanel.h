#pragma once

#include "core/replay/packetquery.h"
#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"
#include "widgets/packets/newestpacket.h"

#include <QSplitter>

class QComboBox;
class QLineEdit;
class QTabWidget;
class QToolButton;

namespace Binnacle {

class ComparisonView;
class CountsView;
class FindBar;
class InspectorFeed;
class ListedTime;
class ListNotes;
class LiveRows;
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
    QLayout *createControls();
    void createTabs(Monitor &monitor);
    void createListActions();
    void connectTime();
    void followSpan();
    void compareChosen();
    void closeComparison();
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
    QLineEdit *m_filterText;
    QComboBox *m_show;
    QToolButton *m_find;
    QToolButton *m_pause;
    QToolButton *m_clear;
    ListNotes *m_notes;
    QTabWidget *m_tabs;
    PacketInspector *m_inspector;
    InspectorFeed *m_feed;
    CountsView *m_counts;
    ComparisonView *m_comparison = nullptr; // and its tab, while there is one
    ValueLabel *m_caption;
    PacketQuery m_query;
    quint64 m_movesFollowed = 0;
    NewestPacket m_newest;
    bool m_hasNewer = false; // which waits for the inspector
    bool m_isSplitByUser = false;
    QTimer m_readingTime;
};

} // namespace Binnacle
