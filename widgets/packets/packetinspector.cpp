#include "widgets/packets/packetinspector.h"

#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"
#include "widgets/common/valuelabel.h"
#include "widgets/packets/hexview.h"
#include "widgets/packets/packetmodel.h"
#include "widgets/packets/plaincelldelegate.h"

#include <QAction>
#include <QHeaderView>
#include <QTreeWidget>

namespace Binnacle {

namespace {

constexpr int BeginRole = Qt::UserRole;
constexpr int EndRole = Qt::UserRole + 1;

// An item of a list is told from the others by its first few numbers.
QString summaryOf(const FieldNode &node)
{
    if (node.kind == FieldNode::Kind::List)
        return node.children.size() == 1
                   ? PacketInspector::tr("1 entry")
                   : PacketInspector::tr("%1 entries").arg(node.children.size());
    QStringList values;
    for (const FieldNode &child : node.children) {
        if (child.hasValue() && !child.slot.isFlag && values.size() < 4)
            values << child.displayText();
    }
    return values.join(u", ");
}

QString bytesOf(const FieldNode &node, const StoredPacket &packet)
{
    const QByteArray bytes = packet.frame.mid(node.begin, node.end - node.begin);
    const bool isText = packet.framing->syntax() == Syntax::Sentence && !bytes.trimmed().isEmpty();
    return isText ? QString::fromLatin1(bytes) : toHex(view(bytes));
}

QString detailsOf(const FieldNode &node, const QString &value)
{
    QString text = value;
    if (node.end > node.begin)
        text += u'\n' + PacketInspector::tr("bytes %1 to %2").arg(node.begin).arg(node.end - 1);
    if (node.kind != FieldNode::Kind::Number)
        return text;
    if (node.slot.isInWord())
        text +=
            PacketInspector::tr(", %1 from bit %2").arg(node.slot.bitCount).arg(node.slot.firstBit);
    else
        text += QStringLiteral(", ") + QLatin1String(wireName(node.slot));
    if (node.field.scale != 1 && std::isfinite(node.number))
        text +=
            u'\n'
            + PacketInspector::tr("raw value: %1").arg(node.number / node.field.scale, 0, 'g', 15);
    return text;
}

} // namespace

PacketInspector::PacketInspector(QWidget *parent)
    : QSplitter(parent)
    , m_tree(new QTreeWidget)
    , m_hex(new HexView)
{
    m_tree->setObjectName("fieldTree");
    m_tree->setAccessibleName(tr("Fields of the packet"));
    m_tree->setHeaderLabels({tr("Field"), tr("Value")});
    m_tree->setItemDelegate(new PlainCellDelegate(m_tree));
    m_tree->setUniformRowHeights(true);
    m_tree->setAlternatingRowColors(true);
    m_tree->setIndentation(fontMetrics().height() * 3 / 4);
    m_tree->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_tree->setColumnWidth(0, 26 * fontMetrics().averageCharWidth());
    m_tree->header()->setMinimumSectionSize(4 * fontMetrics().averageCharWidth());
    m_tree->header()->resizeSection(1, 0);
    addWidget(m_tree);
    addWidget(m_hex);
    setStretchFactor(0, 1);
    setChildrenCollapsible(false);

    connect(m_tree, &QTreeWidget::currentItemChanged, this, &PacketInspector::highlightField);
    connect(m_hex, &HexView::byteChosen, this, &PacketInspector::findField);
    connect(m_tree, &QTreeWidget::itemActivated, this, &PacketInspector::pick);
    QAction *plot =
        m_tree->addAction(tr("Plot over time"), this, [this] { pick(m_tree->currentItem()); });
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(m_tree, &QTreeWidget::currentItemChanged, plot,
            [this, plot](QTreeWidgetItem *item) { plot->setEnabled(numberAt(item).has_value()); });
}

// The items have the shape of the packet's tree.
std::optional<PickedField> PacketInspector::numberAt(QTreeWidgetItem *item) const
{
    if (item == nullptr || !m_packet || m_packet->status != PacketStatus::Ok)
        return std::nullopt;
    QList<int> rows;
    for (; item->parent() != nullptr; item = item->parent())
        rows.prepend(item->parent()->indexOfChild(item));
    rows.prepend(m_tree->indexOfTopLevelItem(item));

    const FieldNode tree = dissect(*m_packet);
    const FieldNode *node = &tree;
    for (const int row : rows) {
        if (row < 0 || row >= std::ssize(node->children))
            return std::nullopt;
        node = &node->children[static_cast<std::size_t>(row)];
    }
    for (const FieldLeaf &leaf : leavesOf(tree)) {
        if (leaf.node == node && node->kind == FieldNode::Kind::Number)
            return PickedField{m_packet->type, leaf.path, QString::fromUtf8(node->field.unit)};
    }
    return std::nullopt;
}

void PacketInspector::pick(QTreeWidgetItem *item)
{
    if (const std::optional<PickedField> field = numberAt(item))
        Q_EMIT fieldPicked(*field);
}

void PacketInspector::clear()
{
    m_packet.reset();
    m_tree->clear();
    m_hex->setBytes({});
}

void PacketInspector::inspect(const StoredPacket &packet)
{
    if (!m_packet || m_packet->id.text() != packet.id.text())
        m_tree->clear();
    m_packet = packet;
    m_hex->setBytes(packet.frame);

    FieldNode tree = dissect(packet);
    if (packet.status != PacketStatus::Ok) {
        tree.children.insert(tree.children.begin(), {.kind = FieldNode::Kind::Framing,
                                                     .field = {"status"},
                                                     .data = describe(packet).toUtf8()});
    }
    fill(m_tree->invisibleRootItem(), tree);
    highlightField(m_tree->currentItem());
}

// Reuses the items that are there, so that a live packet's tree does not flicker.
void PacketInspector::fill(QTreeWidgetItem *parent, const FieldNode &node)
{
    int row = 0;
    for (const FieldNode &child : node.children) {
        QTreeWidgetItem *item =
            row < parent->childCount() ? parent->child(row) : new QTreeWidgetItem(parent);
        const bool isBranch =
            child.kind == FieldNode::Kind::Group || child.kind == FieldNode::Kind::List;
        QString value = isBranch ? summaryOf(child) : child.displayText();
        if (child.kind == FieldNode::Kind::Framing && value.isEmpty() && m_packet)
            value = bytesOf(child, *m_packet);
        if (child.isOutOfRange())
            value.prepend(signOf(Tone::Warning));
        const QString name = node.kind == FieldNode::Kind::List
                                 ? QStringLiteral("[%1]").arg(row)
                                 : QString::fromLatin1(child.field.name);
        const QVariant color =
            child.kind == FieldNode::Kind::Framing ? colorOf(Tone::Muted, palette()) : QVariant();
        item->setText(0, name);
        item->setText(1, value);
        item->setToolTip(0, plainToolTip(name));
        item->setToolTip(1, plainToolTip(detailsOf(child, value)));
        item->setData(0, Qt::ForegroundRole, color);
        item->setData(1, Qt::ForegroundRole, color);
        item->setData(0, BeginRole, child.begin);
        item->setData(0, EndRole, child.end);
        const bool isNew = item->childCount() == 0;
        fill(item, child);
        if (isNew && child.kind == FieldNode::Kind::List)
            item->setExpanded(true);
        ++row;
    }
    while (parent->childCount() > row)
        delete parent->takeChild(row);
}

void PacketInspector::highlightField(const QTreeWidgetItem *item)
{
    if (item != nullptr)
        m_hex->highlight(item->data(0, BeginRole).toInt(), item->data(0, EndRole).toInt());
}

void PacketInspector::findField(int offset)
{
    QTreeWidgetItem *found = nullptr;
    for (QTreeWidgetItemIterator item(m_tree, QTreeWidgetItemIterator::NoChildren);
         *item != nullptr; ++item) {
        const bool holdsIt = offset >= (*item)->data(0, BeginRole).toInt()
                             && offset < (*item)->data(0, EndRole).toInt();
        // Several fields share the bytes of a word; and a talker lies inside its address.
        if (holdsIt
            && (found == nullptr
                || (*item)->data(0, EndRole).toInt() < found->data(0, EndRole).toInt()))
            found = *item;
    }
    m_tree->setCurrentItem(found);
    highlightField(found);
}

} // namespace Binnacle
