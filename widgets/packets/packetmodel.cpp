#include "widgets/packets/packetmodel.h"

#include "core/logs/packetsummary.h"
#include "core/logs/packettext.h"
#include "widgets/common/valuelabel.h"

#include <QApplication>

namespace Binnacle {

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
    // Each row has a time and a summary of its own to be laid out, and they need no shaping.
    m_unshapedFont.setStyleStrategy(QFont::PreferNoShaping);
}

void PacketModel::setRows(qint64 top, const std::vector<PacketRow> &rows)
{
    m_top = top;
    std::erase_if(m_contents, [&rows](const auto &entry) {
        return rows.empty() || entry.first < rows.front().number
               || entry.first > rows.back().number;
    });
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

void PacketModel::addField(const QString &path)
{
    beginInsertColumns({}, summaryColumn(), summaryColumn());
    m_fields << path;
    m_contents.clear();
    endInsertColumns();
}

void PacketModel::removeField(const QString &path)
{
    const auto place = static_cast<int>(m_fields.indexOf(path));
    if (place < 0)
        return;
    beginRemoveColumns({}, FirstFieldColumn + place, FirstFieldColumn + place);
    m_fields.removeAt(place);
    m_contents.clear();
    endRemoveColumns();
}

void PacketModel::setRoom(Room room)
{
    if (std::exchange(m_room, room) == room)
        return;
    refresh();
    Q_EMIT headerDataChanged(Qt::Horizontal, DirectionColumn, DirectionColumn);
}

const PacketModel::Content &PacketModel::contentOf(const PacketRow &row) const
{
    const auto [entry, isNew] = m_contents.try_emplace(row.number);
    if (isNew)
        entry->second = {fieldValues(row.packet, m_fields, ValueForm::Shown),
                         summaryOf(row.packet)};
    return entry->second;
}

QString PacketModel::cellText(const PacketRow &row, int column) const
{
    const StoredPacket &packet = row.packet;
    switch (column) {
    case WhenColumn:
        return whenText(packet);
    case DirectionColumn:
        return m_room != Room::ForAll ? directionText(packet).left(1) : directionText(packet);
    case IdColumn:
        return packet.id.toString();
    case NameColumn:
        return describe(packet);
    case SizeColumn:
        return QString::number(packet.frame.size());
    default:
        break;
    }
    if (column < summaryColumn())
        return contentOf(row).values.at(column - FirstFieldColumn);
    const QString &summary = contentOf(row).summary;
    if (packet.isDamaged())
        return signOf(Tone::Fault) + summary;
    if (m_room != Room::ForSummary)
        return summary;
    if (summary.isEmpty())
        return describe(packet);
    const bool needsNoName =
        packet.status == PacketStatus::Ok && packet.direction == Direction::Report;
    return needsNoName ? summary : describe(packet) + " – " + summary;
}

QString PacketModel::toolTip(const PacketRow &row, int column) const
{
    if (column == DirectionColumn)
        return directionText(row.packet);
    if (column >= FirstFieldColumn && column < summaryColumn())
        return cellText(row, column);
    const QString size = tr("%1 bytes").arg(row.packet.frame.size());
    if (row.packet.isDamaged())
        return contentOf(row).summary + u'\n' + size;
    return (describe(row.packet) + ", " + size + u'\n' + contentOf(row).summary).trimmed();
}

void PacketModel::refresh()
{
    if (!m_rows.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, summaryColumn()));
}

int PacketModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int PacketModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : summaryColumn() + 1;
}

QVariant PacketModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const PacketRow &row = rowAt(index.row());
    const auto &[number, packet] = row;
    switch (role) {
    case Qt::DisplayRole:
        return cellText(row, index.column());
    case Qt::ToolTipRole:
        if (const QString text = toolTip(row, index.column()); !text.isEmpty())
            return plainToolTip(text);
        return {};
    case Qt::AccessibleTextRole:
        return index.column() == DirectionColumn ? directionText(packet)
                                                 : cellText(row, index.column());
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (index.column() == SizeColumn ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    case Qt::FontRole:
        if (m_place == number + 1)
            return scaledFont(QApplication::font(), 1, QFont::DemiBold);
        return index.column() == WhenColumn || index.column() >= FirstFieldColumn ? m_unshapedFont
                                                                                  : QVariant();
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
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    if (role == Qt::DisplayRole && m_room != Room::ForAll && section == DirectionColumn)
        return QStringLiteral("↔");
    const QStringList titles = QStringList{m_hasTimes ? tr("Host UTC") : tr("Offset"),
                                           tr("Direction"), tr("Id"), tr("Message"), tr("Bytes")}
                               + m_fields + QStringList{tr("Summary")};
    return role == Qt::DisplayRole ? titles.value(section) : plainToolTip(titles.value(section));
}

} // namespace Binnacle
