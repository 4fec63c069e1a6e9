#pragma once

#include "core/logs/packetcomparison.h"
#include "core/wire/fieldtree.h"

#include <QTreeWidget>

namespace Binnacle {

struct TextTable;

// The fields of one packet, with those marked that have changed.
class FieldTreeView final : public QTreeWidget
{
    Q_OBJECT

public:
    explicit FieldTreeView(QWidget *parent = nullptr);

    // `changes` is empty if there is no packet to compare it with. The current item and the scroll
    // position stay.
    void showPacket(const StoredPacket &packet,
                    const std::optional<std::vector<ComparedField>> &changes);
    void forgetPacket();

    // Null for none.
    const FieldNode *nodeOf(const QTreeWidgetItem *item) const { return m_fields.value(item).node; }
    // As in "satellites.2.cno".
    QString pathOf(const QTreeWidgetItem *item) const { return m_fields.value(item).path; }

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    struct ShownField
    {
        const FieldNode *node = nullptr;
        QString path{};
        QString text{}; // with no mark
    };

    void fill(QTreeWidgetItem *parent, const FieldNode &node, const QString &prefix);
    void showValue(QTreeWidgetItem &item, const ShownField &field);
    QString textOf(const FieldNode &node) const;
    QList<ShownField> fieldsToCopy() const;
    TextTable plainTable() const;
    void offerCopying();

    int m_nameWidth = 0; // as it was last set here, rather than by the user
    StoredPacket m_packet;
    FieldNode m_root;
    QHash<const QTreeWidgetItem *, ShownField> m_fields;
    QHash<QString, ComparedField> m_changes; // by path; also of the groups and lists around them
};

} // namespace Binnacle
