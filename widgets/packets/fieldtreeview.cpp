#include "widgets/packets/fieldtreeview.h"

#include "core/base/controlcharacters.h"
#include "core/logs/packetsummary.h"
#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"
#include "widgets/common/copying.h"
#include "widgets/common/valuelabel.h"
#include "widgets/packets/packetcopying.h"
#include "widgets/packets/packetinspector.h"
#include "widgets/packets/packetmodel.h"
#include "widgets/packets/plaincelldelegate.h"

#include <QHeaderView>

namespace Binnacle {

namespace {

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

FieldTreeView::FieldTreeView(QWidget *parent)
    : QTreeWidget(parent)
{
    setObjectName("fieldTree");
    setAccessibleName(PacketInspector::tr("Fields of the packet"));
    setHeaderLabels({PacketInspector::tr("Field"), PacketInspector::tr("Value")});
    setItemDelegate(new PlainCellDelegate(this));
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setSelectionMode(ExtendedSelection);
    setIndentation(fontMetrics().height() * 3 / 4);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->setMinimumSectionSize(4 * fontMetrics().averageCharWidth());
    header()->resizeSection(1, 0);
    offerCopying();
}

void FieldTreeView::resizeEvent(QResizeEvent *event)
{
    QTreeWidget::resizeEvent(event);
    if (m_nameWidth != 0 && columnWidth(0) != m_nameWidth)
        return;
    const int character = fontMetrics().averageCharWidth();
    m_nameWidth = std::clamp(width() * 45 / 100, 20 * character, 36 * character);
    setColumnWidth(0, m_nameWidth);
}

void FieldTreeView::forgetPacket()
{
    m_fields.clear();
    m_packet = {};
    clear();
    headerItem()->setText(1, PacketInspector::tr("Value"));
}

void FieldTreeView::showPacket(const StoredPacket &packet,
                               const std::optional<std::vector<ComparedField>> &changes)
{
    m_changes.clear();
    for (const ComparedField &field : changes.value_or(std::vector<ComparedField>())) {
        for (qsizetype end = field.path.size(); field.differs && end > 0;
             end = field.path.lastIndexOf(u'.', end - 1))
            m_changes.insert(field.path.left(end), field);
    }
    headerItem()->setText(1, changes ? tr("Value (● changed)") : PacketInspector::tr("Value"));
    headerItem()->setToolTip(
        1, changes ? tr("● marks what has changed since the last packet of this id")
                   : tr("There is no earlier packet of this id to compare with"));
    m_fields.clear();
    m_packet = packet;
    m_root = dissect(packet);
    if (packet.status != PacketStatus::Ok) {
        m_root.children.insert(m_root.children.begin(), {.kind = FieldNode::Kind::Framing,
                                                         .field = {"status"},
                                                         .data = describe(packet).toUtf8()});
    }
    fill(invisibleRootItem(), m_root, {});
}

QString FieldTreeView::textOf(const FieldNode &node) const
{
    if (node.kind == FieldNode::Kind::List)
        return node.children.size() == 1
                   ? PacketInspector::tr("1 entry")
                   : PacketInspector::tr("%1 entries").arg(node.children.size());
    if (node.kind == FieldNode::Kind::Group)
        return summaryOf(node);
    if (node.kind != FieldNode::Kind::Framing || !node.data.isEmpty())
        return node.displayText();
    const QByteArray bytes = m_packet.frame.mid(node.begin, node.end - node.begin);
    const bool isText =
        m_packet.framing->syntax() == Syntax::Sentence && !bytes.trimmed().isEmpty();
    return isText ? QString::fromLatin1(bytes) : toHex(view(bytes));
}

// Reuses the items that are there, so that a live packet's tree does not flicker.
void FieldTreeView::fill(QTreeWidgetItem *parent, const FieldNode &node, const QString &prefix)
{
    const bool isList = node.kind == FieldNode::Kind::List;
    int row = 0;
    for (const FieldNode &child : node.children) {
        QTreeWidgetItem *item =
            row < parent->childCount() ? parent->child(row) : new QTreeWidgetItem(parent);
        const QString name = isList ? QString::number(row) : QString::fromLatin1(child.field.name);
        const ShownField field{&child, prefix + name, textOf(child)};
        m_fields.insert(item, field);
        item->setText(0, isList ? u'[' + name + u']' : name);
        item->setToolTip(0, plainToolTip(field.path));
        showValue(*item, field);
        const bool isNew = item->childCount() == 0;
        fill(item, child, field.path + u'.');
        if (isNew && child.kind == FieldNode::Kind::List)
            item->setExpanded(true);
        ++row;
    }
    while (parent->childCount() > row)
        delete parent->takeChild(row);
}

void FieldTreeView::showValue(QTreeWidgetItem &item, const ShownField &field)
{
    const FieldNode &node = *field.node;
    const bool isFraming = node.kind == FieldNode::Kind::Framing;
    QString value = node.isOutOfRange() ? signOf(Tone::Warning) + field.text : field.text;
    const auto change = isFraming ? m_changes.cend() : m_changes.constFind(field.path);
    if (change != m_changes.cend()) {
        if (node.hasValue())
            value = change->first ? tr("%1 (was %2)").arg(value, *change->first)
                                  : tr("%1 (new)").arg(value);
        value.prepend("● ");
    }
    const QVariant color = isFraming ? colorOf(Tone::Muted, palette()) : QVariant();
    item.setText(1, value);
    item.setToolTip(1, plainToolTip(detailsOf(node, value)));
    item.setData(0, Qt::ForegroundRole, color);
    item.setData(1, Qt::ForegroundRole, color);
}

// The selected ones with all below them, or all if none is selected.
QList<FieldTreeView::ShownField> FieldTreeView::fieldsToCopy() const
{
    const bool takesAll = !selectionModel()->hasSelection();
    QList<ShownField> fields;
    const std::function<void(const QTreeWidgetItem &, bool)> collect =
        [&](const QTreeWidgetItem &parent, bool isTaken) {
            for (int row = 0; row < parent.childCount(); ++row) {
                const QTreeWidgetItem *item = parent.child(row);
                if (item->childCount() == 0 && (isTaken || item->isSelected()))
                    fields << m_fields.value(item);
                collect(*item, isTaken || item->isSelected());
            }
        };
    collect(*invisibleRootItem(), takesAll);
    return fields;
}

TextTable FieldTreeView::plainTable() const
{
    TextTable table{{"field", "value", "unit", "label", "was"}};
    for (const ShownField &field : fieldsToCopy()) {
        const FieldNode &node = *field.node;
        if (!node.hasValue()) {
            table.rows << QStringList{field.path, field.text, {}, {}, {}};
            continue;
        }
        table.rows << QStringList{field.path, node.valueText(), QString::fromUtf8(node.field.unit),
                                  QString::fromUtf8(labelOf(node.number, node.field)),
                                  m_changes.value(field.path).first.value_or(QString())};
    }
    return table;
}

void FieldTreeView::offerCopying()
{
    addCopyAction(*this, "copyText", tr("&Copy"), [this] {
        TextTable table;
        for (const ShownField &field : fieldsToCopy())
            table.rows << QStringList{field.path, field.text};
        return table.text();
    });
    addCopyAction(*this, "copyValue", tr("Copy the &value"), [this] {
        const ShownField field = m_fields.value(currentItem());
        const bool hasValue = field.node != nullptr && field.node->hasValue();
        return withControlsEscaped(hasValue ? field.node->valueText() : field.text);
    });
    addCopyAction(*this, "copyCsv", tr("Copy as C&SV"), [this] { return plainTable().csv(); });
    addCopyAction(*this, "copyJson", tr("Copy the packet as &JSON"),
                  [this] { return m_fields.isEmpty() ? QString() : packetAsJson(m_packet); });
    addCopyAction(*this, "copyHex", tr("Copy as &hex"), [this] {
        const FieldNode *node = nodeOf(currentItem());
        return toHex(view(node != nullptr ? m_packet.frame.mid(node->begin, node->end - node->begin)
                                          : m_packet.frame));
    });
}

} // namespace Binnacle
