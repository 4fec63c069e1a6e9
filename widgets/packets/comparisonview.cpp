#include "widgets/packets/comparisonview.h"

#include "core/logs/packetcomparison.h"
#include "core/logs/packettext.h"
#include "core/wire/codec.h"
#include "widgets/common/copying.h"
#include "widgets/common/icons.h"
#include "widgets/common/valuelabel.h"
#include "widgets/packets/hexview.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QScrollBar>
#include <QSplitter>
#include <QToolButton>
#include <QTreeWidget>

namespace Binnacle {

namespace {

constexpr std::array ComparedLetters{"A", "B"};

QString comparedValue(const std::optional<QString> &value)
{
    return value.value_or(QStringLiteral("∅"));
}

} // namespace

ComparisonView::ComparisonView(QWidget *parent)
    : QWidget(parent)
    , m_result(new ValueLabel)
    , m_showsAll(new QCheckBox(tr("Equal fields too")))
    , m_fields(new QTreeWidget)
{
    m_result->setObjectName("comparisonResult");
    m_showsAll->setObjectName("comparisonShowsAll");
    auto *close = new QToolButton;
    close->setObjectName("closeComparison");
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setText(tr("Close the comparison"));
    close->setToolTip(close->text());

    m_fields->setObjectName("comparedFields");
    m_fields->setAccessibleName(tr("Fields of both packets"));
    m_fields->setColumnCount(3);
    m_fields->setRootIsDecorated(false);
    m_fields->setUniformRowHeights(true);
    m_fields->setAlternatingRowColors(true);
    m_fields->header()->setStretchLastSection(false);
    m_fields->header()->setTextElideMode(Qt::ElideRight);
    m_fields->header()->setSectionResizeMode(QHeaderView::Stretch);
    offerCopying();

    auto *splitter = new QSplitter;
    splitter->addWidget(m_fields);
    splitter->addWidget(createBytes());
    splitter->setStretchFactor(0, 1);
    splitter->setChildrenCollapsible(false);
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->setVerticalSpacing(2);
    layout->addWidget(m_result, 0, 0);
    layout->addWidget(m_showsAll, 0, 1);
    layout->addWidget(close, 0, 2);
    layout->addWidget(splitter, 1, 0, 1, 3);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(1, 1);

    connect(m_showsAll, &QCheckBox::toggled, this, &ComparisonView::refresh);
    connect(close, &QToolButton::clicked, this, &ComparisonView::closeRequested);
    connect(m_fields, &QTreeWidget::currentItemChanged, this, &ComparisonView::highlightField);
}

QWidget *ComparisonView::createBytes()
{
    auto *both = new QWidget;
    auto *layout = new QGridLayout(both);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    for (std::size_t side = 0; side < m_bytes.size(); ++side) {
        const QString letter = ComparedLetters.at(side);
        HexView *bytes = m_bytes.at(side) = new HexView;
        bytes->setObjectName("comparedBytes" + letter);
        bytes->setAccessibleName(tr("Bytes of packet %1").arg(letter));
        layout->addWidget(makeCaption(letter), static_cast<int>(side), 0, Qt::AlignTop);
        layout->addWidget(bytes, static_cast<int>(side), 1);
    }
    layout->setColumnStretch(1, 1);
    for (std::size_t side = 0; side < m_bytes.size(); ++side) {
        QScrollBar *bar = m_bytes.at(side)->verticalScrollBar();
        QScrollBar *other = m_bytes.at(1 - side)->verticalScrollBar();
        // The shorter one must not pull the longer one back from beyond its own end.
        connect(bar, &QScrollBar::valueChanged, other, [bar, other](int value) {
            if (value < bar->maximum() || other->value() < value)
                other->setValue(value);
        });
    }
    return both;
}

void ComparisonView::offerCopying()
{
    addCopyAction(*m_fields, "copyText", tr("&Copy"), [this] {
        return m_packets.size() == 2 ? comparisonText(m_packets[0], m_packets[1]) : QString();
    });
    addCopyAction(*m_fields, "copyCsv", tr("Copy as C&SV"), [this] { return shownFields().csv(); });
    addCopyAction(*m_fields, "copyJson", tr("Copy as &JSON"),
                  [this] { return shownFields().json(); });
    addCopyAction(*m_fields, "copyHex", tr("Copy as &hex"), [this] {
        QStringList lines;
        for (const StoredPacket &packet : m_packets)
            lines << toHex(view(packet.frame));
        return lines.join(u'\n');
    });
}

TextTable ComparisonView::shownFields() const
{
    TextTable table{{"field", "a", "b"}};
    for (int row = 0; row < m_fields->topLevelItemCount(); ++row) {
        const QTreeWidgetItem &item = *m_fields->topLevelItem(row);
        table.rows << QStringList{item.data(0, Qt::UserRole).toString(), item.text(1),
                                  item.text(2)};
    }
    return table;
}

void ComparisonView::add(const StoredPacket &packet)
{
    if (m_packets.size() == 2)
        m_packets.clear();
    m_packets.push_back(packet);
    refresh();
}

void ComparisonView::clear()
{
    m_packets.clear();
    refresh();
}

void ComparisonView::refresh()
{
    m_fields->clear();
    m_fields->headerItem()->setText(0, tr("Field"));
    for (std::size_t side = 0; side < m_bytes.size(); ++side) {
        const StoredPacket *packet = side < m_packets.size() ? &m_packets[side] : nullptr;
        const QString letter = ComparedLetters.at(side);
        const int column = static_cast<int>(side) + 1;
        m_bytes.at(side)->setBytes(packet != nullptr ? packet->frame : QByteArray());
        m_fields->headerItem()->setText(
            column, packet != nullptr ? letter + ": " + whenText(*packet) : letter);
        m_fields->headerItem()->setToolTip(
            column, packet != nullptr ? plainToolTip(packetLine(*packet).trimmed()) : QString());
    }
    if (m_packets.size() < 2) {
        m_result->display(tr("Choose packet B in the list, and press Ctrl+D again."), Tone::Muted);
        return;
    }
    const std::vector<ComparedField> fields = compareFields(m_packets[0], m_packets[1]);
    for (const ComparedField &field : fields) {
        if (!field.differs && !m_showsAll->isChecked())
            continue;
        const bool isMarked = field.differs && m_showsAll->isChecked();
        auto *item = new QTreeWidgetItem(m_fields,
                                         {isMarked ? "● " + field.path : field.path,
                                          comparedValue(field.first), comparedValue(field.second)});
        item->setData(0, Qt::UserRole, field.path);
        for (int column = 0; column < item->columnCount(); ++column)
            item->setToolTip(column, plainToolTip(item->text(column)));
    }
    const QList<int> offsets = differingBytes(m_packets[0].frame, m_packets[1].frame);
    for (HexView *bytes : m_bytes)
        bytes->setMarks(offsets);
    QString ids = m_packets[0].id.toString();
    if (m_packets[0].id != m_packets[1].id)
        ids += " / " + m_packets[1].id.toString();
    m_result->display(offsets.isEmpty()
                          ? tr("The packets are the same, byte for byte.")
                          : tr("%1: different fields: %2 of %3; different bytes: %4")
                                .arg(ids.isEmpty() ? QStringLiteral("–") : ids)
                                .arg(std::ranges::count(fields, true, &ComparedField::differs))
                                .arg(fields.size())
                                .arg(offsets.size()));
}

void ComparisonView::highlightField()
{
    const QTreeWidgetItem *item = m_fields->currentItem();
    for (std::size_t side = 0; item != nullptr && side < m_packets.size(); ++side) {
        const FieldNode tree = dissect(m_packets[side]);
        const std::vector<FieldLeaf> leaves = leavesOf(tree);
        const auto leaf =
            std::ranges::find(leaves, item->data(0, Qt::UserRole).toString(), &FieldLeaf::path);
        if (leaf != leaves.end())
            m_bytes.at(side)->highlight(leaf->node->begin, leaf->node->end);
        else
            m_bytes.at(side)->highlight(0, 0);
    }
}

} // namespace Binnacle
