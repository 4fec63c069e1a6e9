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

class CountsView;
class FindBar;
class LiveRows;
class PacketInspector;
class PacketList;
class PacketRows;
class ReplayRows;

// The traffic in both directions, beside the inspector, the counts and the command panel.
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

private:
    QLayout *createControls();
    void createTabs(Monitor &monitor);
    void useRows(PacketRows *rows);
    void applyQuery();
    void take(const SessionUpdate &update);
    void followReplay(const ReplayStatus &replay, const std::vector<StoredPacket> &latest);
    void inspectNewest();
    void inspectChosen(const StoredPacket &packet);
    void showMatches();
    void showCaption();
    void clear();

    Session &m_session;
    LiveRows *m_liveRows;
    ReplayRows *m_replayRows;
    PacketRows *m_rows = nullptr;
    PacketList *m_list;
    FindBar *m_findBar;
    QLineEdit *m_filterText;
    QComboBox *m_show;
    QToolButton *m_find;
    QToolButton *m_pause;
    QToolButton *m_clear;
    ValueLabel *m_queryResult;
    QTabWidget *m_tabs;
    PacketInspector *m_inspector;
    CountsView *m_counts;
    ValueLabel *m_caption;
    QString m_queryError;
    PacketQuery m_query;
    std::optional<QString> m_unknownField; // is looked for once nothing matches
    quint64 m_movesFollowed = 0;
    NewestPacket m_newest;
    bool m_hasNewer = false; // which waits for the inspector
    QTimer m_readingTime;
};

} // namespace Binnacle
