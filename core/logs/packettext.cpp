#include "core/logs/packettext.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/logs/packetsummary.h"
#include "core/logs/specimen.h"
#include "core/wire/codec.h"

#include <QDateTime>

namespace Binnacle {

namespace {

QString valuesAt(const std::vector<FieldLeaf> &leaves, const QString &path, ValueForm form)
{
    const bool isOfEveryItem = path.split(u'.').contains(u"N");
    QStringList values;
    QString unit;
    for (const FieldLeaf &leaf : leaves) {
        if (!isOfEveryItem && leaf.path == path)
            return form == ValueForm::Shown ? leaf.node->displayText() : leaf.node->valueText();
        if (isOfEveryItem && pathOfAnyItem(leaf.path) == path) {
            const QString value = leaf.node->valueText();
            values << (value.isEmpty() ? QStringLiteral("–") : value);
            unit = QString::fromUtf8(leaf.node->field.unit);
        }
    }
    if (form == ValueForm::Shown && !unit.isEmpty())
        values << unit;
    return values.join(u' ');
}

} // namespace

QStringList fieldValues(const StoredPacket &packet, const QStringList &paths, ValueForm form)
{
    if (paths.isEmpty())
        return {};
    const FieldNode tree = dissect(packet);
    const std::vector<FieldLeaf> leaves = leavesOf(tree);
    QStringList values;
    for (const QString &path : paths)
        values << withControlsEscaped(valuesAt(leaves, path, form));
    return values;
}

QString whenText(const StoredPacket &packet)
{
    return packet.hostTime
               ? QDateTime::fromMSecsSinceEpoch(*packet.hostTime, Qt::UTC).toString(u"HH:mm:ss.zzz")
               : QString::number(packet.offset);
}

QString packetLine(const StoredPacket &packet, const QStringList &paths)
{
    QString line = whenText(packet).rightJustified(8)
                   + (packet.direction == Direction::Command ? " > " : " < ")
                   + packet.id.toString().leftJustified(7) + u' ';
    const QStringList values = fieldValues(packet, paths, ValueForm::Shown);
    for (qsizetype i = 0; i < values.size(); ++i) {
        if (!values[i].isEmpty())
            line += QStringLiteral("[%1 %2] ").arg(paths[i], values[i]);
    }
    QStringList parts;
    if (packet.status == PacketStatus::Noise)
        parts << Tr::tr("Not part of any packet");
    else if (packet.status == PacketStatus::Unknown)
        parts << Tr::tr("Unknown message");
    else if (packet.status == PacketStatus::Ok)
        parts << QString::fromUtf8(packet.type->info->name);
    if (const QString summary = summaryOf(packet); !summary.isEmpty())
        parts << summary;
    return withControlsEscaped(line + parts.join(u" – "));
}

} // namespace Binnacle
