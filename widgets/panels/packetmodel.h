#pragma once

#include "core/wire/packet.h"

#include <QAbstractTableModel>
#include <QSortFilterProxyModel>

#include <deque>

namespace Binnacle {

// The latest packets of both directions. Rows arrive in batches, and become text only when shown.
class PacketModel final : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { WhenColumn, DirectionColumn, IdColumn, NameColumn, SizeColumn, ColumnCount };

    static constexpr int MostRows = 50000;

    using QAbstractTableModel::QAbstractTableModel;

    void append(const std::vector<StoredPacket> &packets);
    void clear();
    // While paused, new packets wait out of sight.
    void setPaused(bool isPaused);
    int waitingCount() const { return static_cast<int>(m_waiting.size()); }
    const StoredPacket &packetAt(int row) const { return m_rows.at(static_cast<std::size_t>(row)); }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void showWaiting();

    std::deque<StoredPacket> m_rows;
    std::deque<StoredPacket> m_waiting;
    bool m_isPaused = false;
};

class PacketFilter final : public QSortFilterProxyModel
{
    Q_OBJECT

public:
    enum class Show { All, Received, Sent, Damaged };

    PacketFilter(PacketModel *model, QObject *parent);

    // A packet passes if any word is in its id, name or protocol, and no word behind a minus is.
    void setWords(const QString &text);
    void setShow(Show show);
    const StoredPacket &packetAt(int row) const;

protected:
    bool filterAcceptsRow(int row, const QModelIndex &parent) const override;

private:
    PacketModel *m_model;
    QStringList m_wanted;
    QStringList m_unwanted;
    Show m_show = Show::All;
};

// Its name, or what is wrong with it.
QString describe(const PacketHeader &packet);

} // namespace Binnacle
