#include "widgets/packets/packetmodel.h"

#include "widgets/common/valuelabel.h"

#include <QApplication>
#include <QDateTime>

namespace Binnacle {

namespace {

QString cellText(const StoredPacket &packet, int column)
{
    switch (column) {
    case PacketModel::WhenColumn:
        return packet.hostTime ? QDateTime::fromMSecsSinceEpoch(*packet.hostTime, Qt::UTC)
                                     .toString(u"HH:mm:ss.zzz")
                               : QString::number(packet.offset);
    case PacketModel::DirectionColumn:
        return directionText(packet);
    case PacketModel::IdColumn:
        return packet.id.toString();
    case PacketModel::NameColumn:
        return describe(packet);
    default:
        return QString::number(packet.frame.size());
    }
}

} // namespace

QString describe(const PacketHeader &packet)
{
    if (packet.isDamaged())
        return signOf(Tone::Fault)
               + PacketModel::tr("Damaged: %1").arg(QString::fromUtf8(packet.problem));
    if (packet.status == PacketStatus::Noise)
        return PacketModel::tr("Not part of any packet");
    return packet.type != nullptr ? QString::fromUtf8(packet.type->info->name)
                                  : PacketModel::tr("Unknown message");
}

QString directionText(const PacketHeader &packet)
{
    return packet.direction == Direction::Command ? PacketModel::tr("→ out")
                                                  : PacketModel::tr("← in");
}

PacketModel::PacketModel(QObject *parent)
    : QAbstractTableModel(parent)
{
    // Each row has a time of its own to be laid out, and digits need no shaping.
    m_digitFont.setStyleStrategy(QFont::PreferNoShaping);
}

void PacketModel::setRows(qint64 top, const std::vector<PacketRow> &rows)
{
    m_top = top;
    const auto count = static_cast<int>(rows.size());
    if (count > rowCount()) {
        beginInsertRows({}, rowCount(), count - 1);
        m_rows = rows;
        endInsertRows();
    } else if (count < rowCount()) {
        beginRemoveRows({}, count, rowCount() - 1);
        m_rows = rows;
        endRemoveRows();
    } else {
        m_rows = rows;
    }
    refresh();
    if (!rows.empty() && m_hasTimes != rows.front().packet.hostTime.has_value()) {
        m_hasTimes = !m_hasTimes;
        Q_EMIT headerDataChanged(Qt::Horizontal, WhenColumn, WhenColumn);
    }
}

void PacketModel::setPlace(std::optional<qint64> place)
{
    if (std::exchange(m_place, place) != place)
        refresh();
}

void PacketModel::refresh()
{
    if (!m_rows.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

int PacketModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int PacketModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant PacketModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const auto &[number, packet] = rowAt(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return cellText(packet, index.column());
    case Qt::ToolTipRole:
        return index.column() == NameColumn ? plainToolTip(describe(packet)) : QVariant();
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (index.column() == SizeColumn ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    case Qt::FontRole:
        if (m_place == number + 1)
            return scaledFont(QApplication::font(), 1, QFont::DemiBold);
        return index.column() == WhenColumn ? m_digitFont : QVariant();
    case Qt::BackgroundRole: // the stripes move with their rows
        return (m_top + index.row()) % 2 != 0 ? QApplication::palette().alternateBase()
                                              : QVariant();
    case Qt::ForegroundRole:
        if (packet.isDamaged())
            return colorOf(Tone::Fault, QApplication::palette());
        if (packet.status != PacketStatus::Ok || index.column() == WhenColumn
            || (m_place && number >= *m_place))
            return colorOf(Tone::Muted, QApplication::palette());
        return packet.direction == Direction::Command ? colorOf(Tone::Good, QApplication::palette())
                                                      : QVariant();
    default:
        return {};
    }
}

QVariant PacketModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{m_hasTimes ? tr("Host UTC") : tr("Offset"), tr("Direction"), tr("Id"),
                       tr("Message"), tr("Bytes")}
        .value(section);
}

} // namespace Binnacle
