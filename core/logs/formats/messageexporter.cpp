#include "core/logs/formats/messageexporter.h"

#include "core/base/tr.h"
#include "core/logs/formats/csvcell.h"
#include "core/wire/codec.h"

#include <QDir>

namespace Binnacle {

namespace {

constexpr std::size_t MostIdsNamed = 40;

QByteArray cellOf(const FieldNode &node)
{
    if (node.kind != FieldNode::Kind::Number)
        return textCell(node.valueText());
    if (!std::isfinite(node.number))
        return {};
    return isSpelt(node.slot.wire) ? textCell(node.valueText()) : node.valueText().toUtf8();
}

} // namespace

MessageExporter::MessageExporter(const QString &message)
    : m_protocol(message.section(u':', 0, -2).trimmed().toUtf8())
    , m_id(message.section(u':', -1).trimmed().toUtf8())
{
    if (!message.contains(u':'))
        m_protocol.clear();
}

bool MessageExporter::isWanted(const Packet &packet)
{
    if (packet.status != PacketStatus::Ok && packet.status != PacketStatus::Unknown)
        return false;
    const std::string_view id = packet.id.text();
    if (m_id.compare(id, Qt::CaseInsensitive) != 0) {
        if (m_otherIds.size() < MostIdsNamed && packet.direction == Direction::Report
            && !m_otherIds.contains(id))
            m_otherIds.emplace(id);
        return false;
    }
    if ((!m_protocol.isEmpty() && m_protocol.compare(packet.protocol(), Qt::CaseInsensitive) != 0)
        || m_direction.value_or(packet.direction) != packet.direction)
        return false;
    // Two messages with one id have different fields, so the first one found is kept to.
    if (!m_direction) {
        m_protocol = packet.protocol();
        m_direction = packet.direction;
        m_spool.open();
    }
    return true;
}

qsizetype MessageExporter::columnOf(const QString &path)
{
    if (!m_columns.contains(path)) {
        m_columns.insert(path, m_header.size());
        m_header << path.toUtf8();
    }
    return m_columns.value(path);
}

bool MessageExporter::addPacket(const Packet &packet, const std::optional<UtcTime> &time,
                                TextBuffer & /*out*/)
{
    if (!isWanted(packet) || !m_spool.isOpen())
        return false;
    QByteArrayList cells{time ? time->toIso().toLatin1() : QByteArray(),
                         QByteArray::number(packet.offset)};
    const FieldNode tree = dissect(StoredPacket(packet));
    for (const FieldLeaf &leaf : leavesOf(tree)) {
        const qsizetype column = columnOf(leaf.path);
        cells.resize(m_header.size());
        cells[column] = cellOf(*leaf.node);
    }
    m_rows << static_cast<qint64>(cells.size()) << cells.join(',');
    return true;
}

Error MessageExporter::absence() const
{
    QStringList ids;
    for (const std::string &id : m_otherIds)
        ids << QString::fromStdString(id);
    const QString wanted = QString::fromUtf8(m_protocol.isEmpty() ? m_id : m_protocol + ':' + m_id);
    return {ids.isEmpty() ? Tr::tr("no message “%1” was found").arg(wanted.left(40))
                          : Tr::tr("no message “%1” was found; there are %2")
                                .arg(wanted.left(40), ids.join(u", "))};
}

Result<bool> MessageExporter::end(const ReceiverState &, const Family *, TextBuffer &out)
{
    constexpr std::size_t PartSize = std::size_t{256} * 1024;
    if (!m_direction)
        return absence();
    bool isSound = m_spool.isOpen();
    if (isSound && !std::exchange(m_hasWrittenHeader, true)) {
        // A disk that fills takes a part, and only the next write tells why.
        isSound = m_spool.flush();
        isSound = (isSound || m_spool.flush()) && m_spool.seek(0);
        out << m_header.join(',').toStdString() << '\n';
    }
    while (isSound && m_rows.status() == QDataStream::Ok && !m_rows.atEnd()
           && out.text().size() < PartSize) {
        qint64 cells = 0;
        QByteArray row;
        m_rows >> cells >> row;
        out << asText(view(row.append(m_header.size() - cells, ','))) << '\n';
    }
    if (!isSound || m_rows.status() != QDataStream::Ok)
        return Error{
            Tr::tr("cannot keep the rows in %1: %2").arg(QDir::tempPath(), m_spool.errorString())};
    return !m_rows.atEnd();
}

} // namespace Binnacle
