#include "widgets/panels/packetmodel.h"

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
        return packet.direction == Direction::Command ? PacketModel::tr("→ out")
                                                      : PacketModel::tr("← in");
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

void PacketModel::append(const std::vector<StoredPacket> &packets)
{
    m_waiting.insert(m_waiting.end(), packets.begin(), packets.end());
    if (waitingCount() > MostRows)
        m_waiting.erase(m_waiting.begin(), m_waiting.end() - MostRows);
    if (!m_isPaused)
        showWaiting();
}

void PacketModel::showWaiting()
{
    if (m_waiting.empty())
        return;
    // Removing rows costs a filter as much for one as for many, so they go a tenth at a time.
    if (const int excess = rowCount() + waitingCount() - MostRows; excess > 0) {
        const int going = std::min(excess + MostRows / 10, rowCount());
        beginRemoveRows({}, 0, going - 1);
        m_rows.erase(m_rows.begin(), m_rows.begin() + going);
        endRemoveRows();
    }
    beginInsertRows({}, rowCount(), rowCount() + waitingCount() - 1);
    std::ranges::move(m_waiting, std::back_inserter(m_rows));
    m_waiting.clear();
    endInsertRows();
}

void PacketModel::clear()
{
    beginResetModel();
    m_rows.clear();
    m_waiting.clear();
    endResetModel();
}

void PacketModel::setPaused(bool isPaused)
{
    m_isPaused = isPaused;
    if (!isPaused)
        showWaiting();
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
    const StoredPacket &packet = packetAt(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return cellText(packet, index.column());
    case Qt::ToolTipRole:
        return index.column() == NameColumn ? plainToolTip(describe(packet)) : QVariant();
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (index.column() == SizeColumn ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    case Qt::ForegroundRole:
        if (packet.isDamaged())
            return colorOf(Tone::Fault, QApplication::palette());
        if (packet.status != PacketStatus::Ok || index.column() == WhenColumn)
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
    const bool hasTimes = m_rows.empty() || m_rows.front().hostTime;
    return QStringList{hasTimes ? tr("Host UTC") : tr("Offset"), tr("Way"), tr("Id"), tr("Message"),
                       tr("Bytes")}
        .value(section);
}

PacketFilter::PacketFilter(PacketModel *model, QObject *parent)
    : QSortFilterProxyModel(parent)
    , m_model(model)
{
    QSortFilterProxyModel::setSourceModel(model);
}

void PacketFilter::setWords(const QString &text)
{
    m_wanted.clear();
    m_unwanted.clear();
    for (const QString &word : QString(text).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts)) {
        if (!word.startsWith(u'-'))
            m_wanted << word;
        else if (word.size() > 1)
            m_unwanted << word.mid(1);
    }
    // One change of layout is far quicker than thousands of scattered removals.
    invalidate();
}

void PacketFilter::setShow(Show show)
{
    m_show = show;
    invalidate();
}

const StoredPacket &PacketFilter::packetAt(int row) const
{
    return m_model->packetAt(mapToSource(index(row, 0)).row());
}

bool PacketFilter::filterAcceptsRow(int row, const QModelIndex & /*parent*/) const
{
    const StoredPacket &packet = m_model->packetAt(row);
    const bool isSent = packet.direction == Direction::Command;
    const bool isBad = packet.isDamaged() || packet.status == PacketStatus::Noise;
    if ((m_show == Show::Received && isSent) || (m_show == Show::Sent && !isSent)
        || (m_show == Show::Damaged && !isBad))
        return false;
    if (m_wanted.isEmpty() && m_unwanted.isEmpty())
        return true;
    const QString text =
        packet.id.toString() + u' ' + describe(packet) + u' ' + QLatin1String(packet.protocol());
    const auto isInIt = [&text](const QString &word) {
        return text.contains(word, Qt::CaseInsensitive);
    };
    return (m_wanted.isEmpty() || std::ranges::any_of(m_wanted, isInIt))
           && std::ranges::none_of(m_unwanted, isInIt);
}

} // namespace Binnacle
