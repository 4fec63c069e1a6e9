#include "widgets/packets/packetspanel.h"

#include "core/logs/packettext.h"
#include "widgets/console/commandpanel.h"
#include "widgets/packets/comparisontab.h"
#include "widgets/packets/countsview.h"
#include "widgets/packets/findbar.h"
#include "widgets/packets/inspectorfeed.h"
#include "widgets/packets/listedtime.h"
#include "widgets/packets/listnotes.h"
#include "widgets/packets/liverows.h"
#include "widgets/packets/packetcolumns.h"
#include "widgets/packets/packetcontrols.h"
#include "widgets/packets/packetcopying.h"
#include "widgets/packets/packetinspector.h"
#include "widgets/packets/packetlist.h"
#include "widgets/packets/packetmodel.h"
#include "widgets/packets/replayrows.h"

#include <QKeyEvent>
#include <QMenu>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QVBoxLayout>

namespace Binnacle {

PacketsPanel::PacketsPanel(Monitor &monitor, QWidget *parent)
    : QSplitter(parent)
    , m_session(monitor.session())
    , m_liveRows(new LiveRows(this))
    , m_partRows(new LiveRows(this))
    , m_replayRows(new ReplayRows(m_session, this))
    , m_rows(m_liveRows)
    , m_time(new ListedTime(monitor, this))
    , m_list(new PacketList)
    , m_findBar(new FindBar(*m_list))
    , m_controls(new PacketControls)
    , m_notes(new ListNotes)
    , m_tabs(new QTabWidget)
    , m_inspector(new PacketInspector)
    , m_feed(new InspectorFeed(*m_inspector, this))
    , m_counts(new CountsView(m_session))
    , m_comparison(new ComparisonTab(*m_tabs))
    , m_caption(new ValueLabel)
{
    auto *left = new QWidget;
    auto *layout = new QVBoxLayout(left);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_controls);
    layout->addWidget(m_findBar);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_notes);
    m_findBar->hide();
    createTabs(monitor);
    createListActions();
    connectControls();
    connectTime();

    setContentsMargins(6, 4, 2, 6);
    addWidget(left);
    addWidget(m_tabs);
    setChildrenCollapsible(false);
    connect(this, &QSplitter::splitterMoved, this, [this] { m_isSplitByUser = true; });

    connect(m_list, &PacketList::chosen, this, &PacketsPanel::inspectChosen);
    connect(m_list, &PacketList::unchosen, this, &PacketsPanel::inspectNewest);
    connect(m_list, &PacketList::clicked, this, [this] {
        if (!m_comparison->isCurrent())
            m_tabs->setCurrentWidget(m_inspector);
    });
    connect(m_list, &PacketList::activated, this,
            [this](qint64 number) { ReplayRemote(m_session).seekToPlace(number + 1); });
    for (const PacketRows *rows : {m_liveRows, m_partRows})
        connect(rows, &PacketRows::grown, this, [this] { m_notes->refresh(*m_rows, *m_time); });
    connect(m_feed, &InspectorFeed::shown, this, &PacketsPanel::showCaption);
    m_readingTime.setSingleShot(true);
    m_readingTime.setInterval(ReadingTime);
    connect(&m_readingTime, &QTimer::timeout, this, [this] {
        if (m_hasNewer && !m_controls->isPaused())
            inspectNewest();
    });
    connect(&m_session, &Session::updated, this, &PacketsPanel::take);
    connect(&m_session, &Session::opened, this, [this] {
        m_controls->resume();
        m_newest = {};
        m_feed->restart();
        useRows(m_liveRows);
        clear();
    });
    useRows(m_liveRows);
}

void PacketsPanel::createTabs(Monitor &monitor)
{
    m_tabs->setObjectName("packetTabs");
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_inspector, tr("Inspect"));
    m_tabs->addTab(new CommandPanel(monitor), tr("Send a command"));
    m_tabs->addTab(m_counts, tr("Counts"));
    m_caption->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    // The tabs give way to the corner's size hint, and a layout bounds that by the fixed width.
    auto *corner = new QWidget;
    (new QVBoxLayout(corner))->addWidget(m_caption);
    corner->layout()->setContentsMargins(0, 0, 4, 4);
    m_tabs->setCornerWidget(corner);
    connect(m_tabs, &QTabWidget::currentChanged, this, &PacketsPanel::showCaption);
    connect(m_counts, &CountsView::messageActivated, m_controls, &PacketControls::setFilter);
}

void PacketsPanel::createListActions()
{
    QTableView &table = m_list->table();
    offerCopyOfPackets(*m_list, [this](const QString &why) { m_notes->warn(why); });
    table.addAction(QString())->setSeparator(true);
    QAction *compare =
        table.addAction(tr("Com&pare"), Qt::CTRL | Qt::Key_D, this, &PacketsPanel::compareChosen);
    compare->setObjectName("comparePackets");
    compare->setShortcutContext(Qt::WidgetShortcut);
    connect(m_comparison, &ComparisonTab::closed, this, [this] { m_list->setFocus(); });

    PacketColumns &columns = m_list->columns();
    table.addAction(columns.removalMenu().menuAction());
    m_inspector->setColumns(columns.fields());
    connect(&columns, &PacketColumns::fieldsChanged, this,
            [this, &columns] { m_inspector->setColumns(columns.fields()); });
    connect(m_inspector, &PacketInspector::columnToggled, this, [this](const QString &path) {
        if (!m_list->columns().toggle(path))
            m_notes->warn(tr("At most %1 fields can be columns. Remove one in the list's menu.")
                              .arg(MostFieldColumns));
    });
}

void PacketsPanel::compareChosen()
{
    const qint64 count = m_list->chosenRows().count();
    if (count != 1 && count != 2) {
        m_notes->warn(tr("To compare packets, choose two of them, or one after the other."));
        return;
    }
    m_list->fetchChosen([this](const std::vector<PacketRow> &rows) {
        m_comparison->compare(rows);
        m_list->setFocus();
    });
}

void PacketsPanel::connectTime()
{
    connect(m_time, &ListedTime::spanChanged, this, &PacketsPanel::followSpan);
    connect(m_time, &ListedTime::rowsRead, m_partRows, &LiveRows::replace);
    connect(m_time, &ListedTime::changed, this, [this] {
        m_counts->setPart(m_time->selectedPart());
        showCaption();
    });
    connect(m_time, &ListedTime::epochFound, this, [this](PacketRange packets) {
        m_tabs->setCurrentWidget(m_inspector);
        m_list->choosePackets(packets);
    });
    connect(m_list, &PacketList::nothingToChoose, this, [this] {
        m_notes->warn(m_query.passesAll() ? tr("No packet of that time is left.")
                                          : tr("The filter hides all packets of that epoch."));
    });
}

void PacketsPanel::followSpan()
{
    m_replayRows->setSpan(m_time->span());
    m_partRows->clear();
    // A new source clears the selected time while the last one's rows are still in use.
    if (m_rows != m_replayRows || m_session.replay() == nullptr) {
        useRows(m_time->span() ? m_partRows : m_liveRows);
        return;
    }
    m_list->deselect();
    m_movesFollowed = 0;
    m_rows->setQuery(m_query);
}

void PacketsPanel::connectControls()
{
    connect(m_controls, &PacketControls::queryChanged, this, &PacketsPanel::applyQuery);
    connect(m_controls, &PacketControls::findToggled, this, [this](bool isOpen) {
        m_findBar->setVisible(isOpen);
        (isOpen ? static_cast<QWidget *>(m_findBar) : m_list)->setFocus();
    });
    connect(m_controls, &PacketControls::pauseToggled, this, [this](bool isPaused) {
        m_liveRows->setPaused(isPaused);
        if (!isPaused) {
            m_list->deselect();
            inspectNewest();
        }
        showCaption();
    });
    connect(m_controls, &PacketControls::clearRequested, this, &PacketsPanel::clear);
}

void PacketsPanel::useRows(PacketRows *rows)
{
    const bool isLive = rows == m_liveRows;
    m_rows = rows;
    m_list->setRows(rows, isLive);
    m_list->model().setPlace(std::nullopt);
    m_findBar->setRows(rows);
    m_controls->setLive(isLive);
    m_rows->setQuery(m_query);
    m_movesFollowed = 0;
    showCaption();
}

void PacketsPanel::applyQuery()
{
    const Result<PacketQuery> query = m_controls->query();
    m_notes->setQuery(query);
    if (query) {
        m_query = *query;
        if (!m_list->remembersChoice())
            m_movesFollowed = 0;
        m_rows->setQuery(m_query);
    }
    showCaption();
}

void PacketsPanel::clear()
{
    m_newest.forgetPackets();
    m_list->deselect();
    m_liveRows->clear();
    m_counts->restart();
    m_feed->clear();
    showCaption();
}

void PacketsPanel::take(const SessionUpdate &update)
{
    if (update.replay) {
        followReplay(*update.replay, update.packets);
    } else if (!update.packets.empty()) {
        m_liveRows->append(update.packets);
        m_hasNewer = m_newest.add(update.packets) || m_hasNewer;
        if (m_hasNewer && !m_controls->isPaused() && !m_readingTime.isActive())
            inspectNewest();
    }
    showCaption();
}

void PacketsPanel::followReplay(const ReplayStatus &replay, const std::vector<StoredPacket> &latest)
{
    if (m_rows != m_replayRows)
        useRows(m_replayRows);
    m_list->model().setPlace(replay.moves > 0 ? std::optional(replay.place) : std::nullopt);

    // A log that plays on does not take the list away from a packet that is being read.
    const bool isHeld = replay.isPlaying && m_list->chosenRow();
    // Nor does the move that comes with the request for an epoch's packets.
    if (m_time->epoch() && m_time->epoch()->end == replay.place && m_list->remembersChoice())
        m_movesFollowed = replay.moves;
    const std::optional<qint64> played = m_replayRows->playedRows();
    if (played && !isHeld && replay.moves != m_movesFollowed) {
        m_list->deselect();
        m_list->reveal(*played - 1);
        if (!replay.queryProgress || *played < replay.rows)
            m_movesFollowed = replay.moves;
    }
    if (latest.empty() && replay.place > 0)
        return;
    // A packet from before a seek must not stay beside the panels' new values.
    m_newest.forgetPackets();
    m_newest.add(latest);
    inspectNewest();
}

void PacketsPanel::inspectNewest()
{
    if (m_list->chosenRow())
        return;
    const ReplayStatus *replay = m_session.replay();
    const bool isAtPacket = replay != nullptr && replay->isAtPacket;
    const StoredPacket *packet = isAtPacket ? m_newest.last() : m_newest.packet();
    using Timing = InspectorFeed::Timing;
    if (packet == nullptr)
        m_feed->clear();
    else if (replay == nullptr)
        m_feed->inspect(*packet, *m_liveRows, std::numeric_limits<qint64>::max(), Timing::AtOnce);
    else
        m_feed->inspect(*packet, *m_replayRows, replay->place,
                        replay->isPlaying ? Timing::WithMarks : Timing::AtOnce);
    m_hasNewer = false;
    m_readingTime.start();
    showCaption();
}

void PacketsPanel::inspectChosen(const PacketRow &row)
{
    m_feed->inspect(row.packet, *m_rows, row.number + 1, InspectorFeed::Timing::AtOnce);
    m_newest.follow(row.packet);
}

void PacketsPanel::showCaption()
{
    // The tabs come first.
    const int room = m_tabs->width() - m_tabs->tabBar()->sizeHint().width() - 12;
    m_caption->setFixedWidth(std::clamp(room, 0, 60 * fontMetrics().averageCharWidth()));
    m_controls->showWaiting(m_liveRows->waitingCount());
    m_notes->refresh(*m_rows, *m_time);

    const std::optional<StoredPacket> &packet = m_inspector->packet();
    const bool isOfCounts = m_tabs->currentWidget() == m_counts && m_time->selectedPart();
    m_caption->setVisible(m_tabs->currentWidget() == m_inspector || isOfCounts);
    if (isOfCounts)
        m_caption->display(m_time->selectionTitle());
    else if (!packet)
        m_caption->display(tr("Choose a packet in the list"), Tone::Muted);
    else if (!m_list->chosenRow()
             && (packet->status == PacketStatus::Noise || m_controls->isPaused()))
        m_caption->display(describe(*packet), Tone::Muted);
    else if (!m_list->chosenRow())
        m_caption->display(tr("Newest %1: %2").arg(packet->id.toString(), describe(*packet)),
                           Tone::Muted);
    else if (const qint64 count = m_list->chosenRows().count(); count > 1)
        m_caption->display(count == 2 ? tr("Ctrl+D compares the two packets")
                                      : tr("Packets chosen: %1").arg(count),
                           Tone::Muted);
    else if (m_rows == m_replayRows)
        m_caption->display(tr("Enter goes to this packet"), Tone::Muted);
    else
        m_caption->display(tr("Esc follows the newest packet"), Tone::Muted);
}

// Once the tabs have what they need, the summaries get most of the rest.
void PacketsPanel::resizeEvent(QResizeEvent *event)
{
    QSplitter::resizeEvent(event);
    const int tabs =
        std::min(width() * 56 / 100, width() / 8 + 72 * fontMetrics().averageCharWidth());
    if (!m_isSplitByUser)
        setSizes({width() - tabs, tabs});
}

void PacketsPanel::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Escape) {
        QSplitter::keyPressEvent(event);
    } else if (m_findBar->isAncestorOf(focusWidget())) {
        m_controls->closeFind();
    } else {
        // With nothing to leave here, it is the window's, to clear the selected time.
        event->setAccepted(m_list->chosenRow() || m_time->isAroundEpoch());
        m_list->deselect();
        m_time->leaveEpoch();
        showCaption();
    }
}

} // namespace Binnacle
