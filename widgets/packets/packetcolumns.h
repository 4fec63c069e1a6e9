#pragma once

#include "widgets/packets/packetmodel.h"

#include <QHash>
#include <QObject>

class QMenu;
class QTableView;

namespace Binnacle {

// The columns of the packet list: the fields that the user has added, which are remembered, and
// how the width is shared. Where it is scarce, names and sizes give way to the summary.
class PacketColumns final : public QObject
{
    Q_OBJECT

public:
    PacketColumns(QTableView &table, PacketModel &model);

    const QStringList &fields() const;
    // Adds the field, or removes it if it is there. False if there are too many to add one.
    bool toggle(const QString &path);
    // Widens the fields' columns to the rows that are shown.
    void fitFields();
    // Has an entry for each field, and is hidden while there is none.
    QMenu &removalMenu() { return *m_removal; }

Q_SIGNALS:
    void fieldsChanged();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    int widthOf(const QString &text) const;
    int directionWidth() const;
    void followFields();
    void shareWidth();

    QTableView &m_table;
    PacketModel &m_model;
    QMenu *m_removal;
    QHash<QString, int> m_widest; // of each field's texts so far
    bool m_isSharing = false;
    PacketModel::Room m_room = PacketModel::Room::ForAll;
};

} // namespace Binnacle
