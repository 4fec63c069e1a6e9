#include "widgets/packets/packetinspector.h"

#include "core/logs/specimen.h"
#include "widgets/packets/fieldtreeview.h"
#include "widgets/packets/hexview.h"

#include <QAction>

namespace Binnacle {

PacketInspector::PacketInspector(QWidget *parent)
    : QSplitter(parent)
    , m_tree(new FieldTreeView)
    , m_hex(new HexView)
{
    addWidget(m_tree);
    addWidget(m_hex);
    setStretchFactor(0, 1);
    setChildrenCollapsible(false);
    createActions();

    connect(m_tree, &QTreeWidget::currentItemChanged, this, &PacketInspector::highlightField);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &PacketInspector::updateActions);
    connect(m_hex, &HexView::byteChosen, this, &PacketInspector::findField);
    connect(m_tree, &QTreeWidget::itemActivated, this, &PacketInspector::pick);
}

void PacketInspector::createActions()
{
    QAction *copy = m_tree->actions().first();
    const auto add = [this, copy](const char *name, const QString &title) {
        auto *action = new QAction(title, m_tree);
        action->setObjectName(name);
        action->setShortcutContext(Qt::WidgetShortcut);
        m_tree->insertAction(copy, action);
        return action;
    };
    m_plot = add("plotField", tr("Plot over time"));
    connect(m_plot, &QAction::triggered, this, [this] { pick(m_tree->currentItem()); });
    m_column = add("fieldColumn", tr("Show as a co&lumn"));
    m_column->setShortcut(Qt::CTRL | Qt::Key_I);
    m_columnOfAll = add("fieldColumnOfAll", tr("Show as a column, for &every entry"));
    m_columnOfAll->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_I);
    for (QAction *action : {m_column, m_columnOfAll}) {
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, action] {
            Q_EMIT columnToggled(action->data().toString());
            updateActions();
        });
    }
    add("", {})->setSeparator(true);
    updateActions();
}

void PacketInspector::updateActions()
{
    const QTreeWidgetItem *item = m_tree->currentItem();
    const FieldNode *node = m_tree->nodeOf(item);
    const QString path = node != nullptr && node->hasValue() ? m_tree->pathOf(item) : QString();
    m_plot->setEnabled(numberAt(item).has_value());
    m_column->setData(path);
    m_column->setEnabled(!path.isEmpty());
    m_columnOfAll->setData(pathOfAnyItem(path));
    m_columnOfAll->setVisible(pathOfAnyItem(path) != path);
    for (QAction *action : {m_column, m_columnOfAll})
        action->setChecked(m_columns.contains(action->data().toString()));
}

void PacketInspector::setColumns(const QStringList &paths)
{
    m_columns = paths;
    updateActions();
}

std::optional<PickedField> PacketInspector::numberAt(const QTreeWidgetItem *item) const
{
    const FieldNode *node = m_tree->nodeOf(item);
    if (node == nullptr || node->kind != FieldNode::Kind::Number || !m_packet
        || m_packet->status != PacketStatus::Ok)
        return std::nullopt;
    return PickedField{m_packet->type, m_tree->pathOf(item), QString::fromUtf8(node->field.unit)};
}

void PacketInspector::pick(const QTreeWidgetItem *item)
{
    if (const std::optional<PickedField> field = numberAt(item))
        Q_EMIT fieldPicked(*field);
}

void PacketInspector::clear()
{
    m_packet.reset();
    m_tree->forgetPacket();
    m_hex->setBytes({});
    updateActions();
}

void PacketInspector::inspect(const StoredPacket &packet, const std::optional<StoredPacket> &former)
{
    if (!m_packet || m_packet->id.text() != packet.id.text())
        m_tree->forgetPacket();
    m_packet = packet;
    m_hex->setBytes(packet.frame);
    if (former)
        m_hex->setMarks(differingBytes(former->frame, packet.frame));
    m_tree->showPacket(packet,
                       former ? std::optional(compareFields(*former, packet)) : std::nullopt);
    highlightField(m_tree->currentItem());
    updateActions();
}

void PacketInspector::highlightField(const QTreeWidgetItem *item)
{
    if (const FieldNode *node = m_tree->nodeOf(item))
        m_hex->highlight(node->begin, node->end);
}

void PacketInspector::findField(int offset)
{
    QTreeWidgetItem *found = nullptr;
    for (QTreeWidgetItemIterator item(m_tree, QTreeWidgetItemIterator::NoChildren);
         *item != nullptr; ++item) {
        const FieldNode &node = *m_tree->nodeOf(*item);
        // Several fields share the bytes of a word; and a talker lies inside its address.
        if (offset >= node.begin && offset < node.end
            && (found == nullptr || node.end < m_tree->nodeOf(found)->end))
            found = *item;
    }
    m_tree->setCurrentItem(found, 0,
                           QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    highlightField(found);
}

} // namespace Binnacle
