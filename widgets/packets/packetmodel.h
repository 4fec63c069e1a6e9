#pragma once

#include "core/replay/packetquery.h"

#include <QAbstractTableModel>
#include <QFont>

namespace Binnacle {

// The packets that are on screen.
class PacketModel final : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { WhenColumn, DirectionColumn, IdColumn, NameColumn, SizeColumn, ColumnCount };

    explicit PacketModel(QObject *parent = nullptr);

    // `top` is the place of the first of them in the whole list.
    void setRows(qint64 top, const std::vector<PacketRow> &rows);
    qint64 topRow() const { return m_top; }
    const PacketRow &rowAt(int row) const { return m_rows.at(static_cast<std::size_t>(row)); }
    // The last packet played is bold, and those after it are faint. Empty if nothing is replayed.
    void setPlace(std::optional<qint64> place);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void refresh();

    std::vector<PacketRow> m_rows;
    QFont m_digitFont;
    qint64 m_top = 0;
    std::optional<qint64> m_place;
    bool m_hasTimes = true;
};

// Its name, or what is wrong with it.
QString describe(const PacketHeader &packet);
// "← in" or "→ out".
QString directionText(const PacketHeader &packet);

} // namespace Binnacle
