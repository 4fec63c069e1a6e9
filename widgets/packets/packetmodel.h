#pragma once

#include "core/replay/packetquery.h"

#include <QAbstractTableModel>
#include <QFont>

#include <map>

namespace Binnacle {

// The packets that are on screen.
class PacketModel final : public QAbstractTableModel
{
    Q_OBJECT

public:
    // Behind these come the user's fields, and then the summary.
    enum Column { WhenColumn, DirectionColumn, IdColumn, NameColumn, SizeColumn, FirstFieldColumn };

    enum class Room {
        ForSummary, // one that would tell too little begins with the name
        ForNames, // a direction is still only an arrow
        ForAll,
    };

    explicit PacketModel(QObject *parent = nullptr);

    // `top` is the place of the first of them in the whole list.
    void setRows(qint64 top, const std::vector<PacketRow> &rows);
    qint64 topRow() const { return m_top; }
    const PacketRow &rowAt(int row) const { return m_rows.at(static_cast<std::size_t>(row)); }
    // The last packet played is bold, and those after it are faint. Empty if nothing is replayed.
    void setPlace(std::optional<qint64> place);

    const QStringList &fields() const { return m_fields; }
    void addField(const QString &path);
    void removeField(const QString &path);
    int summaryColumn() const { return FirstFieldColumn + static_cast<int>(m_fields.size()); }
    void setRoom(Room room);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Content
    {
        QStringList values;
        QString summary;
    };

    void refresh();
    const Content &contentOf(const PacketRow &row) const;
    QString cellText(const PacketRow &row, int column) const;
    QString toolTip(const PacketRow &row, int column) const;

    std::vector<PacketRow> m_rows;
    QStringList m_fields;
    mutable std::map<qint64, Content> m_contents; // by number, of the rows that have been shown
    QFont m_unshapedFont;
    qint64 m_top = 0;
    std::optional<qint64> m_place;
    bool m_hasTimes = true;
    Room m_room = Room::ForAll;
};

// Its name, or what is wrong with it.
QString describe(const PacketHeader &packet);
// "← in" or "→ out".
QString directionText(const PacketHeader &packet);

} // namespace Binnacle
