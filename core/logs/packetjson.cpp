#include "core/logs/packetjson.h"

#include "core/logs/jsonwriter.h"
#include "core/logs/specimen.h"
#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QLocale>

namespace Binnacle {

namespace {

using Kind = FieldNode::Kind;

void writeNumber(JsonWriter &json, double value, Slot slot, const Field &field)
{
    if (!std::isfinite(value))
        json.null();
    else if (slot.isFlag)
        json.flag(value != 0);
    else if (isSpelt(slot.wire))
        json.string(valueToText(value, slot, field));
    else
        json.literal(valueToText(value, slot, field).toStdString());
}

void writeValue(JsonWriter &json, const FieldNode &node)
{
    const auto writeChildren = [&] {
        for (const FieldNode &child : node.children) {
            if (child.kind != Kind::Framing)
                writeValue(node.kind == Kind::Group ? json.key(child.field.name) : json, child);
        }
    };
    if (node.kind == Kind::Group)
        json.object(writeChildren);
    else if (node.kind == Kind::List)
        json.array(writeChildren);
    else if (node.kind == Kind::Number && !node.whole)
        writeNumber(json, node.number, node.slot, node.field);
    else // a 64-bit integer too, which most readers of JSON would round as a number
        json.string(node.valueText());
}

void writeNumberDescription(JsonWriter &json, const FieldNode &node)
{
    const Field &field = node.field;
    json.key("type").word(wireName(node.slot));
    if (*field.unit != 0)
        json.key("unit").string(QString::fromUtf8(field.unit));
    if (field.scale != 1)
        json.key("scale").literal(
            QByteArray::number(field.scale, 'g', QLocale::FloatingPointShortest).toStdString());
    if (field.range.isSet()) {
        json.key("ranges").array([&] {
            for (const Range range : {field.range, field.secondRange}) {
                if (!range.isSet())
                    continue;
                json.array([&] {
                    writeNumber(json, range.minimum, node.slot, field);
                    writeNumber(json, range.maximum, node.slot, field);
                });
            }
        });
    }
    if (field.labels.empty())
        return;
    json.key("labels").object([&] {
        for (const Label &label : field.labels)
            json.key(valueToText(label.value, node.slot, field).toStdString())
                .string(QString::fromUtf8(label.text));
    });
}

void writeDescriptions(JsonWriter &json, const FieldNode &parent, Direction direction)
{
    json.array([&] {
        for (const FieldNode &node : parent.children) {
            if (node.kind == Kind::Framing)
                continue;
            json.object([&] {
                json.key("name").word(node.field.name);
                if (node.kind == Kind::Number) {
                    writeNumberDescription(json, node);
                } else if (node.hasValue()) {
                    json.key("type").word(node.kind == Kind::Text ? "text" : "bytes");
                } else {
                    const bool isList = node.kind == Kind::List;
                    json.key("type").word(isList ? "list" : "group");
                    writeDescriptions(
                        json.key("fields"),
                        isList && !node.children.empty() ? node.children.front() : node, direction);
                }
                if (node.hasValue() && direction == Direction::Command)
                    writeValue(json.key("default"), node);
            });
        }
    });
}

void collectAssignments(const QJsonValue &value, const QString &path, QList<Assignment> &out)
{
    const QString prefix = path.isEmpty() ? path : path + u'.';
    if (value.isObject()) {
        const QJsonObject object = value.toObject();
        for (auto member = object.begin(); member != object.end(); ++member)
            collectAssignments(member.value(), prefix + member.key(), out);
    } else if (value.isArray()) {
        int index = 0;
        for (const auto &item : value.toArray())
            collectAssignments(item, prefix + QString::number(index++), out);
    } else if (const QVariant leaf = value.toVariant();
               leaf.typeId() == QMetaType::Double && std::abs(leaf.toDouble()) >= 0x1p53) {
        // The parser may have rounded it, so it must not look like the digits of a 64-bit integer.
        out << Assignment{path,
                          QString::number(leaf.toDouble(), 'e', QLocale::FloatingPointShortest)};
    } else {
        out << Assignment{path, leaf.toString()};
    }
}

} // namespace

void writePacketJson(const StoredPacket &packet, TextBuffer &out)
{
    JsonWriter json(out);
    json.object([&] {
        json.key("offset").number(static_cast<double>(packet.offset), 0);
        json.key("protocol").stringOrNull(QString::fromLatin1(packet.protocol()));
        json.key("id").stringOrNull(packet.id.toString());
        json.key("name").stringOrNull(
            packet.type != nullptr ? QString::fromUtf8(packet.type->info->name) : QString());
        json.key("status").word(statusName(packet.status));
        if (packet.problem != nullptr)
            json.key("problem").string(QString::fromUtf8(packet.problem));
        json.key("hex").string(toHex(view(packet.frame)));
        writeValue(json.key("fields"), dissect(packet));
    });
    out << '\n';
}

void writeMessageJson(const MessageType &type, TextBuffer &out)
{
    const MessageInfo &info = *type.info;
    const std::unique_ptr<AnyMessage> message = specimenOf(type);

    JsonWriter json(out);
    json.object([&] {
        json.key("protocol").word(info.protocol);
        json.key("id").word(info.id);
        json.key("name").string(QString::fromUtf8(info.name));
        json.key("direction").word(info.direction == Direction::Command ? "command" : "report");
        writeDescriptions(json.key("fields"), fieldsOf(*message), info.direction);
    });
    out << '\n';
}

QList<Assignment> assignmentsFromJson(const QJsonObject &fields)
{
    QList<Assignment> assignments;
    collectAssignments(fields, {}, assignments);
    return assignments;
}

} // namespace Binnacle
