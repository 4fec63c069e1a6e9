#include "core/logs/messagereference.h"

#include "core/logs/specimen.h"
#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"

#include <QRegularExpression>

#include <deque>

namespace Binnacle {

namespace {

std::vector<double> choicesOf(const FieldNode &node)
{
    if (node.kind != FieldNode::Kind::Number || node.slot.isCount)
        return {};
    if (node.slot.isFlag)
        return {0, 1};
    std::vector<double> values;
    for (const Label &label : node.field.labels)
        values.push_back(label.value);
    const Range range = node.field.range;
    for (int step = 0; range.isSet() && range.maximum - range.minimum <= 16
                       && range.contains(range.minimum + step);
         ++step)
        values.push_back(range.minimum + step);
    return values;
}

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
    static const QRegularExpression laterItem(QStringLiteral(R"(\.[1-9]\d*(\.|$))"));
    static const QRegularExpression firstItem(QStringLiteral(R"(\.0(?=\.|$))"));
    QStringList seen;
    QStringList rows;
    for (std::deque<std::pair<Variant, QString>> waiting(1); !waiting.empty();
         waiting.pop_front()) {
        const auto [variant, condition] = waiting.front();
        const std::unique_ptr<AnyMessage> message = specimenOf(type, variant);
        const FieldNode tree = fieldsOf(*message);
        for (const auto &[path, node] : leavesOf(tree)) {
            const QString name = QString(path).replace(firstItem, QStringLiteral(".N"));
            const QString row = QStringLiteral("| `%1` | %2 |").arg(name, cellsOf(*node));
            if (path.contains(laterItem) || seen.contains(row))
                continue;
            seen << row;
            rows << (row + u' ' + condition + " |").simplified();
            for (const double value : choicesOf(*node))
                waiting.emplace_back(variant + Variant{{path, value}},
                                     QStringLiteral("`%1` = %2")
                                         .arg(name, valueToText(value, node->slot, node->field)));
        }
    }
    return rows;
}

} // namespace

QString messageReference(const Family &family)
{
    QString page =
        QStringLiteral(
            "# %1 messages\n\nMade by `binnacle-cli messages %2 --markdown`; do not edit.\n"
            "Values are in the unit given, and a number before the unit is one step on the wire.\n"
            "`N` counts a list's items from 0. *With* names the first variant that has the field.\n"
            "[The family's page](../receivers/%2.md) says which messages have met real hardware.\n")
            .arg(family.title, family.name);
    for (const MessageType &type : family.messages) {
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
