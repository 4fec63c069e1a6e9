#include "widgets/packets/packetcopying.h"

#include "core/base/tr.h"
#include "core/logs/packetjson.h"
#include "core/logs/packetsummary.h"
#include "core/logs/packettext.h"
#include "widgets/common/copying.h"
#include "widgets/packets/packetlist.h"
#include "widgets/packets/packetmodel.h"

#include <QClipboard>
#include <QDateTime>
#include <QGuiApplication>
#include <QTableView>

namespace Binnacle {

namespace {

using PacketRowList = std::vector<PacketRow>;

// The columns are named as the members of decode's lines.
QString packetsAsCsv(const PacketRowList &rows, const QStringList &fields)
{
    TextTable table{QStringList{"host_time", "offset", "direction", "id", "name", "status", "bytes"}
                    + fields + QStringList{"summary"}};
    for (const PacketRow &row : rows) {
        const StoredPacket &packet = row.packet;
        const QStringList cells{
            packet.hostTime ? QDateTime::fromMSecsSinceEpoch(*packet.hostTime, Qt::UTC)
                                  .toString(Qt::ISODateWithMs)
                            : QString(),
            QString::number(packet.offset),
            packet.direction == Direction::Command ? "out" : "in",
            packet.id.toString(),
            packet.type != nullptr ? QString::fromUtf8(packet.type->info->name) : QString(),
            statusName(packet.status),
            QString::number(packet.frame.size())};
        table.rows << cells + fieldValues(packet, fields, ValueForm::Plain)
                          + QStringList{summaryOf(packet)};
    }
    return table.csv();
}

QString aLineEach(const PacketRowList &rows,
                  const std::function<QString(const StoredPacket &)> &lineOf)
{
    QStringList lines;
    for (const PacketRow &row : rows)
        lines << lineOf(row.packet);
    return lines.join(u'\n');
}

} // namespace

QString packetAsJson(const StoredPacket &packet)
{
    TextBuffer buffer;
    writePacketJson(packet, buffer);
    return QString::fromUtf8(buffer.text().data(), std::ssize(buffer.text())).trimmed();
}

void offerCopyOfPackets(PacketList &list, const std::function<void(const QString &)> &refused)
{
    const auto offer = [&](const char *name, const QString &title,
                           const std::function<QString(const PacketRowList &)> &textOf) {
        // A log's rows come later, from its thread, so there is no text to return.
        addCopyAction(list.table(), name, title, [&list, refused, textOf] {
            if (list.chosenRows().count() > MostPacketsCopied) {
                refused(Tr::tr("At most %1 packets can be copied at once. Choose fewer, or use "
                               "binnacle-cli decode.")
                            .arg(MostPacketsCopied));
            } else {
                list.fetchChosen([textOf](const PacketRowList &rows) {
                    if (!rows.empty())
                        QGuiApplication::clipboard()->setText(textOf(rows));
                });
            }
            return QString();
        });
    };
    const PacketModel &model = list.model();
    offer("copyText", Tr::tr("&Copy"), [&model](const PacketRowList &rows) {
        return aLineEach(rows, [&model](const StoredPacket &packet) {
            return packetLine(packet, model.fields());
        });
    });
    offer("copyCsv", Tr::tr("Copy as C&SV"),
          [&model](const PacketRowList &rows) { return packetsAsCsv(rows, model.fields()); });
    offer("copyJson", Tr::tr("Copy as &JSON"),
          [](const PacketRowList &rows) { return aLineEach(rows, packetAsJson); });
    offer("copyHex", Tr::tr("Copy as &hex"), [](const PacketRowList &rows) {
        return aLineEach(rows,
                         [](const StoredPacket &packet) { return toHex(view(packet.frame)); });
    });
}

} // namespace Binnacle
