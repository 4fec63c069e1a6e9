#pragma once

#include "core/analysis/fieldplots.h"
#include "core/wire/fieldtree.h"
#include "core/wire/packet.h"

#include <QSplitter>

class QTreeWidget;
class QTreeWidgetItem;

namespace Binnacle {

class HexView;

// One packet's fields beside its bytes. Choosing either finds the other.
class PacketInspector final : public QSplitter
{
    Q_OBJECT

public:
    explicit PacketInspector(QWidget *parent = nullptr);

    // For another packet of the same id, the chosen field and the scroll position stay.
    void inspect(const StoredPacket &packet);
    void clear();
    const std::optional<StoredPacket> &packet() const { return m_packet; }

Q_SIGNALS:
    // A number is to be plotted over time.
    void fieldPicked(const Binnacle::PickedField &field);

private:
    std::optional<PickedField> numberAt(QTreeWidgetItem *item) const;
    void pick(QTreeWidgetItem *item);
    void fill(QTreeWidgetItem *parent, const FieldNode &node);
    void highlightField(const QTreeWidgetItem *item);
    void findField(int offset);

    QTreeWidget *m_tree;
    HexView *m_hex;
    std::optional<StoredPacket> m_packet;
};

} // namespace Binnacle
