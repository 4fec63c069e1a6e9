#include "core/logs/messagereference.h"

#include "core/logs/specimen.h"
#include "core/protocols/registry.h"
#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"

namespace Binnacle {

namespace {

QString cellsOf(const FieldNode &node)
{
    if (node.kind != FieldNode::Kind::Number)
        return node.kind == FieldNode::Kind::Text ? "text | |" : "bytes | |";
    const Field &field = node.field;
    QString unit = QString::fromUtf8(field.unit);
    if (field.scale != 1)
        unit.prepend(QString::number(field.scale, 'g', 6) + u' ');
    QStringList values;
    for (const Range range : {field.range, field.secondRange}) {
        if (range.isSet())
            values << valueToText(range.minimum, node.slot, field) + " to "
                          + valueToText(range.maximum, node.slot, field);
    }
    for (const Label &label : field.labels)
        values << valueToText(label.value, node.slot, field) + u' ' + QString::fromUtf8(label.text);
    return QStringLiteral("%1 | %2 | %3")
        .arg(QLatin1String(wireName(node.slot)), unit.trimmed(), values.join(u"; "));
}

// The fields of the default message, and then those that only other variants have.
QStringList rowsOf(const MessageType &type)
{
    QStringList seen;
    QStringList rows;
    exploreFields(type, [&](const FieldLeaf &leaf, const QString &condition) {
        const QString row =
            QStringLiteral("| `%1` | %2 |").arg(pathOfAnyItem(leaf.path), cellsOf(*leaf.node));
        if (seen.contains(row))
            return false;
        seen << row;
        rows << (row + u' ' + condition + " |").simplified();
        return true;
    });
    return rows;
}

} // namespace

QString messageReference(const Protocol &protocol)
{
    const Family *family = registry().familyFor(protocol.name);
    QString page =
        QStringLiteral(
            "# %1 messages\n\nMade by `binnacle-cli messages %2 --markdown`; do not edit.\n"
            "Values are in the unit given, and a number before the unit is one step on the wire.\n"
            "`N` counts a list's items from 0. *With* names the first variant that has the field.\n"
            "[The family's page](../receivers/%3.md) says which messages have met real hardware.\n")
            .arg(protocol.title, protocol.name, family != nullptr ? family->name : protocol.name);
    for (const MessageType &type : protocol.messages) {
        const MessageInfo &info = *type.info;
        page += QStringLiteral("\n## %1 %2 (%3)\n\n")
                    .arg(QLatin1String(info.id), QString::fromUtf8(info.name),
                         info.direction == Direction::Command ? QStringLiteral("command")
                                                              : QStringLiteral("report"));
        const QStringList rows = rowsOf(type);
        page += rows.isEmpty() ? QStringLiteral("No fields.\n")
                               : "| Field | Type | Unit | Values | With |\n|---|---|---|---|---|\n"
                                     + rows.join(u'\n') + u'\n';
    }
    return page;
}

} // namespace Binnacle
