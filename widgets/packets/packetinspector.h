#pragma once

#include "core/analysis/fieldplots.h"
#include "core/wire/packet.h"

#include <QSplitter>

class QTreeWidgetItem;

namespace Binnacle {

class FieldTreeView;
class HexView;

// One packet's fields beside its bytes. Choosing either finds the other.
class PacketInspector final : public QSplitter
{
    Q_OBJECT

public:
    explicit PacketInspector(QWidget *parent = nullptr);

    // Marks what differs from `former`. For another packet of the same id, the chosen field and
    // the scroll position stay.
    void inspect(const StoredPacket &packet, const std::optional<StoredPacket> &former = {});
    void clear();
    const std::optional<StoredPacket> &packet() const { return m_packet; }
    // The fields that are columns of the list, which the menu ticks.
    void setColumns(const QStringList &paths);

Q_SIGNALS:
    // A number is to be plotted over time.
    void fieldPicked(const Binnacle::PickedField &field);
    // A field is to become a column, or to be one no longer.
    void columnToggled(const QString &path);

private:
    void createActions();
    void updateActions();
    std::optional<PickedField> numberAt(const QTreeWidgetItem *item) const;
    void pick(const QTreeWidgetItem *item);
    void highlightField(const QTreeWidgetItem *item);
    void findField(int offset);

    FieldTreeView *m_tree;
    HexView *m_hex;
    QAction *m_plot = nullptr;
    QAction *m_column = nullptr;
    QAction *m_columnOfAll = nullptr;
    QStringList m_columns;
    std::optional<StoredPacket> m_packet;
};

} // namespace Binnacle
