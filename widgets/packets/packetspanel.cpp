#include "widgets/packets/packetspanel.h"

#include "widgets/common/icons.h"
#include "widgets/console/commandpanel.h"
#include "widgets/packets/countsview.h"
#include "widgets/packets/findbar.h"
#include "widgets/packets/liverows.h"
#include "widgets/packets/packetinspector.h"
#include "widgets/packets/packetlist.h"
#include "widgets/packets/packetmodel.h"
#include "widgets/packets/replayrows.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace Binnacle {

PacketsPanel::PacketsPanel(Monitor &monitor, QWidget *parent)
    : QSplitter(parent)
    , m_session(monitor.session())
    , m_liveRows(new LiveRows(this))
    , m_replayRows(new ReplayRows(m_session, this))
    , m_list(new PacketList)
    , m_findBar(new FindBar(*m_list))
    , m_filterText(new QLineEdit)
    , m_show(new QComboBox)
    , m_find(new QToolButton)
    , m_pause(new QToolButton)
    , m_clear(new QToolButton)
    , m_queryResult(new ValueLabel)
    , m_tabs(new QTabWidget)
    , m_inspector(new PacketInspector)
    , m_counts(new CountsView(m_session))
    , m_caption(new ValueLabel)
{
    auto *left = new QWidget;
    auto *layout = new QVBoxLayout(left);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(createControls());
    layout->addWidget(m_findBar);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_queryResult);
    m_findBar->hide();
    m_queryResult->setObjectName("packetFilterResult");
    createTabs(monitor);

    setContentsMargins(6, 4, 2, 6);
    addWidget(left);
    addWidget(m_tabs);
    setChildrenCollapsible(false);
    setSizes({4150, 5850});

    connect(m_list, &PacketList::chosen, this, &PacketsPanel::inspectChosen);
    connect(m_list, &PacketList::unchosen, this, &PacketsPanel::inspectNewest);
    connect(m_list, &PacketList::clicked, this, [this] { m_tabs->setCurrentWidget(m_inspector); });
    connect(m_list, &PacketList::activated, this,
            [this](qint64 number) { ReplayRemote(m_session).seekToPlace(number + 1); });
    connect(m_liveRows, &PacketRows::grown, this, &PacketsPanel::showMatches);
    m_readingTime.setSingleShot(true);
    m_readingTime.setInterval(ReadingTime);
    connect(&m_readingTime, &QTimer::timeout, this, [this] {
        if (m_hasNewer && !m_pause->isChecked())
            inspectNewest();
    });
    connect(&m_session, &Session::updated, this, &PacketsPanel::take);
    connect(&m_session, &Session::opened, this, [this] {
        m_pause->setChecked(false);
        m_newest = {};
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
    connect(m_tabs, &QTabWidget::currentChanged, this,
            [this](int tab) { m_caption->setVisible(tab == 0); });
    connect(m_counts, &CountsView::messageActivated, m_filterText, &QLineEdit::setText);
}

QLayout *PacketsPanel::createControls()
{
    m_filterText->setObjectName("packetFilter");
    m_filterText->setPlaceholderText(tr("Filter: GGA hdop>2"));
    m_filterText->setAccessibleName(tr("Filter"));
    m_filterText->setToolTip(
        plainToolTip(tr("Words match an id, a name or a protocol, and a minus sign excludes: nmea "
                        "-GSV\nA field can be compared with =, !=, <, <=, > or >=: GGA hdop>2")));
    m_filterText->setClearButtonEnabled(true);
    connect(m_filterText, &QLineEdit::textChanged, this, &PacketsPanel::applyQuery);

    m_show->setObjectName("packetShow");
    m_show->setAccessibleName(tr("Which packets to show"));
    m_show->addItems({tr("All"), tr("Received"), tr("Sent"), tr("Damaged")});
    connect(m_show, &QComboBox::currentIndexChanged, this, &PacketsPanel::applyQuery);

    auto *layout = new QHBoxLayout;
    layout->addWidget(m_filterText, 1);
    layout->addWidget(m_show);
    const auto add = [layout](QToolButton *button, const char *name, const QString &text) {
        button->setObjectName(name);
        button->setIcon(icon(name));
        button->setText(text);
        button->setToolTip(text);
        layout->addWidget(button);
    };
    add(m_find, "find", tr("Find text or bytes (Ctrl+F)"));
    add(m_pause, "pause",
        tr("Pause the list. New packets are queued, and the other panels keep updating."));
    add(m_clear, "clear", tr("Clear the list and the counts"));

    m_find->setCheckable(true);
    m_find->setShortcut(QKeySequence::Find);
    connect(m_find, &QToolButton::toggled, this, [this](bool isOpen) {
        m_findBar->setVisible(isOpen);
        (isOpen ? static_cast<QWidget *>(m_findBar) : m_list)->setFocus();
    });
    m_pause->setAccessibleName(tr("Pause"));
    m_pause->setCheckable(true);
    connect(m_pause, &QToolButton::toggled, this, [this](bool isPaused) {
        m_liveRows->setPaused(isPaused);
        if (!isPaused) {
            m_list->deselect();
            inspectNewest();
        }
        showCaption();
    });
    connect(m_clear, &QToolButton::clicked, this, &PacketsPanel::clear);
    return layout;
}

void PacketsPanel::useRows(PacketRows *rows)
{
    const bool isLive = rows == m_liveRows;
    m_rows = rows;
    m_list->setRows(rows, isLive);
    m_list->model().setPlace(std::nullopt);
    m_findBar->setRows(rows);
    m_pause->setVisible(isLive);
    m_clear->setVisible(isLive);
    applyQuery();
}

void PacketsPanel::applyQuery()
{
    const Result<PacketQuery> query = PacketQuery::parse(
        m_filterText->text(), static_cast<PacketQuery::Show>(m_show->currentIndex()));
    m_queryError = query.error();
    if (query) {
        m_query = *query;
        m_unknownField.reset();
        if (!m_list->remembersChoice())
            m_movesFollowed = 0;
        m_rows->setQuery(*query);
    }
    showCaption();
}

void PacketsPanel::clear()
{
    m_newest.forgetPackets();
    m_list->deselect();
    m_liveRows->clear();
    m_counts->restart();
    m_inspector->clear();
    showCaption();
}

void PacketsPanel::take(const SessionUpdate &update)
{
    if (update.replay) {
        followReplay(*update.replay, update.packets);
    } else if (!update.packets.empty()) {
        m_liveRows->append(update.packets);
        m_hasNewer = m_newest.add(update.packets) || m_hasNewer;
        if (m_hasNewer && !m_pause->isChecked() && !m_readingTime.isActive())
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
    if (const StoredPacket *packet = isAtPacket ? m_newest.last() : m_newest.packet())
        m_inspector->inspect(*packet);
    else
        m_inspector->clear();
    m_hasNewer = false;
    m_readingTime.start();
    showCaption();
}

void PacketsPanel::inspectChosen(const StoredPacket &packet)
{
    m_inspector->inspect(packet);
    m_newest.follow(packet);
    showCaption();
}

void PacketsPanel::showMatches()
{
    const qint64 count = m_rows->end() - m_rows->first();
    m_queryResult->setVisible(!m_query.passesAll() || !m_queryError.isEmpty());
    if (m_queryResult->isHidden())
        return;
    if (count == 0 && !m_unknownField)
        m_unknownField = m_query.unknownField();
    if (!m_queryError.isEmpty())
        m_queryResult->display(asSentence(m_queryError), Tone::Warning);
    else if (count == 0 && m_unknownField != QString())
        m_queryResult->display(
            tr("No matching message has a field “%1”.").arg(m_unknownField.value_or(QString())),
            Tone::Warning);
    else if (const std::optional<double> progress = m_rows->progress())
        m_queryResult->display(
            tr("Matching packets: %1 in the first %2%").arg(count).arg(qFloor(100 * *progress)),
            Tone::Muted);
    else
        m_queryResult->display(tr("Matching packets: %1").arg(count), Tone::Muted);
}

void PacketsPanel::showCaption()
{
    // The tabs come first.
    const int room = m_tabs->width() - m_tabs->tabBar()->sizeHint().width() - 12;
    m_caption->setFixedWidth(std::clamp(room, 0, 60 * fontMetrics().averageCharWidth()));
    const qint64 waiting = m_liveRows->waitingCount();
    m_pause->setText(tr("%1 new").arg(waiting));
    m_pause->setToolButtonStyle(waiting > 0 ? Qt::ToolButtonTextBesideIcon
                                            : Qt::ToolButtonIconOnly);

    showMatches();

    const std::optional<StoredPacket> &packet = m_inspector->packet();
    if (!packet)
        m_caption->display(tr("Choose a packet in the list"), Tone::Muted);
    else if (!m_list->chosenRow()
             && (packet->status == PacketStatus::Noise || m_pause->isChecked()))
        m_caption->display(describe(*packet), Tone::Muted);
    else if (!m_list->chosenRow())
        m_caption->display(tr("Newest %1: %2").arg(packet->id.toString(), describe(*packet)),
                           Tone::Muted);
    else if (m_rows == m_replayRows)
        m_caption->display(tr("Enter goes to this packet"), Tone::Muted);
    else
        m_caption->display(tr("Esc follows the newest packet"), Tone::Muted);
}

void PacketsPanel::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Escape) {
        QSplitter::keyPressEvent(event);
    } else if (m_findBar->isAncestorOf(focusWidget())) {
        m_find->setChecked(false);
    } else {
        m_list->deselect();
        showCaption();
    }
}

} // namespace Binnacle
