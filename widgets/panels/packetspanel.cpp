#include "widgets/panels/packetspanel.h"

#include "widgets/common/icons.h"
#include "widgets/panels/commandpanel.h"
#include "widgets/panels/packetinspector.h"
#include "widgets/panels/packetmodel.h"

#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScrollBar>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace Binnacle {

PacketsPanel::PacketsPanel(Monitor &monitor, QWidget *parent)
    : QSplitter(parent)
    , m_model(new PacketModel(this))
    , m_filter(new PacketFilter(m_model, this))
    , m_list(new QTableView)
    , m_pause(new QToolButton)
    , m_tabs(new QTabWidget)
    , m_inspector(new PacketInspector)
    , m_caption(new ValueLabel)
{
    setUpList();
    auto *left = new QWidget;
    auto *layout = new QVBoxLayout(left);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(createControls());
    layout->addWidget(m_list);

    m_tabs->setObjectName("packetTabs");
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_inspector, tr("Inspect"));
    m_tabs->addTab(new CommandPanel(monitor), tr("Send a command"));
    m_caption->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_caption->setFixedWidth(44 * fontMetrics().averageCharWidth());
    m_tabs->setCornerWidget(m_caption);
    connect(m_tabs, &QTabWidget::currentChanged, this,
            [this](int tab) { m_caption->setVisible(tab == 0); });

    setContentsMargins(6, 4, 2, 6);
    addWidget(left);
    addWidget(m_tabs);
    setChildrenCollapsible(false);
    setSizes({4150, 5850});

    connect(&monitor.session(), &Session::updated, this, &PacketsPanel::take);
    connect(&monitor.session(), &Session::opened, this, [this] {
        m_pause->setChecked(false);
        m_followedId = {};
        m_idsSeen.clear();
        clear();
    });
    showCaption();
}

void PacketsPanel::setUpList()
{
    m_list->setObjectName("packetList");
    m_list->setAccessibleName(tr("Packets"));
    m_list->setModel(m_filter);
    m_list->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_list->setShowGrid(false);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    m_list->setWordWrap(false);
    m_list->setTabKeyNavigation(false);
    m_list->setAlternatingRowColors(true);
    m_list->verticalHeader()->hide();
    m_list->verticalHeader()->setMinimumSectionSize(0);
    m_list->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);

    QHeaderView *header = m_list->horizontalHeader();
    header->setHighlightSections(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSectionResizeMode(PacketModel::NameColumn, QHeaderView::Stretch);
    for (const auto &[column, sample] : {std::pair(PacketModel::WhenColumn, "00:00:00.000"),
                                         {PacketModel::DirectionColumn, "→ out"},
                                         {PacketModel::IdColumn, "PRWIZCH"},
                                         {PacketModel::SizeColumn, "Bytes"}}) {
        header->resizeSection(column,
                              fontMetrics().horizontalAdvance(QString::fromUtf8(sample)) + 10);
    }
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &PacketsPanel::inspectSelection);
    connect(m_list, &QTableView::clicked, this, [this] { m_tabs->setCurrentIndex(0); });
}

QLayout *PacketsPanel::createControls()
{
    auto *words = new QLineEdit;
    words->setObjectName("packetFilter");
    words->setPlaceholderText(tr("Filter by id or name"));
    words->setAccessibleName(words->placeholderText());
    words->setToolTip(tr("Shows packets that match any word. A minus hides: -GSV"));
    words->setClearButtonEnabled(true);
    connect(words, &QLineEdit::textChanged, m_filter, &PacketFilter::setWords);

    auto *show = new QComboBox;
    show->setObjectName("packetShow");
    show->setAccessibleName(tr("Which packets to show"));
    show->addItems({tr("All"), tr("Received"), tr("Sent"), tr("Damaged")});
    connect(show, &QComboBox::currentIndexChanged, m_filter,
            [this](int index) { m_filter->setShow(static_cast<PacketFilter::Show>(index)); });

    m_pause->setObjectName("packetPause");
    m_pause->setText(tr("Pause"));
    m_pause->setToolTip(tr("Hold the list still. Packets wait, and the other panels go on."));
    m_pause->setIcon(icon("pause"));
    m_pause->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_pause->setCheckable(true);
    connect(m_pause, &QToolButton::toggled, this, [this](bool isPaused) {
        m_model->setPaused(isPaused);
        showCaption();
        if (!isPaused) {
            m_list->clearSelection();
            m_list->scrollToBottom();
        }
    });

    auto *clearButton = new QToolButton;
    clearButton->setText(tr("Clear the list"));
    clearButton->setToolTip(clearButton->text());
    clearButton->setIcon(icon("clear"));
    connect(clearButton, &QToolButton::clicked, this, &PacketsPanel::clear);

    auto *layout = new QHBoxLayout;
    layout->addWidget(words, 1);
    layout->addWidget(show);
    layout->addWidget(m_pause);
    layout->addWidget(clearButton);
    return layout;
}

void PacketsPanel::clear()
{
    m_model->clear();
    m_inspector->clear();
    showCaption();
}

void PacketsPanel::take(const SessionUpdate &update)
{
    if (update.packets.empty())
        return;
    const QScrollBar *bar = m_list->verticalScrollBar();
    const bool isAtEnd = bar->value() == bar->maximum();
    const bool isFollowing = !m_list->selectionModel()->hasSelection() && !m_pause->isChecked();
    m_model->append(update.packets);
    if (isFollowing && isAtEnd)
        m_list->scrollToBottom();
    if (isFollowing)
        followLatest(update.packets);
    showCaption();
}

void PacketsPanel::followLatest(const std::vector<StoredPacket> &packets)
{
    const StoredPacket *latest = nullptr;
    for (const StoredPacket &packet : packets) {
        if (packet.status != PacketStatus::Ok || packet.direction != Direction::Report)
            continue;
        // The first report that comes round a third time is one that keeps coming.
        if (m_followedId.text().empty() && !m_idsSeen.endsWith(packet.id.toString())) {
            m_idsSeen << packet.id.toString();
            if (m_idsSeen.count(m_idsSeen.last()) == 3)
                m_followedId = packet.id;
        }
        if (m_followedId.text().empty() || packet.id.text() == m_followedId.text())
            latest = &packet;
    }
    if (latest != nullptr)
        m_inspector->inspect(*latest);
}

void PacketsPanel::inspectSelection()
{
    const QModelIndexList rows = m_list->selectionModel()->selectedRows();
    if (!rows.isEmpty()) {
        const StoredPacket &packet = m_filter->packetAt(rows.first().row());
        m_inspector->inspect(packet);
        if (packet.status == PacketStatus::Ok && packet.direction == Direction::Report)
            m_followedId = packet.id;
    }
    showCaption();
}

void PacketsPanel::showCaption()
{
    const int waiting = m_model->waitingCount();
    m_pause->setText(waiting > 0 ? tr("%1 new").arg(waiting) : tr("Pause"));
    const std::optional<StoredPacket> &packet = m_inspector->packet();
    if (!packet)
        m_caption->display(tr("Choose a packet in the list"), Tone::Muted);
    else if (m_list->selectionModel()->hasSelection())
        m_caption->display(
            tr("%1 as chosen; Esc follows the newest").arg(packet->id.toString()).trimmed(),
            Tone::Muted);
    else
        m_caption->display(tr("Newest %1: %2").arg(packet->id.toString(), describe(*packet)),
                           Tone::Muted);
}

void PacketsPanel::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Escape) {
        QSplitter::keyPressEvent(event);
        return;
    }
    m_list->clearSelection();
    m_list->scrollToBottom();
}

} // namespace Binnacle
