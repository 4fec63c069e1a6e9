#include "core/wire/codec.h"

#include "core/wire/fieldwriter.h"

namespace Binnacle {

namespace {

FrameMatch matchAgain(const StoredPacket &packet, std::vector<std::uint8_t> &scratch)
{
    // Any other packet with a wrong checksum has been let through.
    const Checksums checksums =
        packet.status == PacketStatus::BadChecksum ? Checksums::Checked : Checksums::Ignored;
    return packet.framing->match(view(packet.frame),
                                 {packet.direction, true, true, scratch, checksums});
}

// What no description covers: an unknown message, or fields that a later version added.
void visitRest(FieldVisitor &visitor, Syntax syntax, const char *name)
{
    if (visitor.remaining() == 0)
        return;
    QByteArray data;
    if (syntax != Syntax::Sentence) {
        visitor.bytes(data, FieldVisitor::Rest, {"data"});
        return;
    }
    visitor.beginList(name);
    while (visitor.remaining() > 0)
        visitor.text(data, FieldVisitor::Rest, {});
    visitor.endList();
}

void moveIntoFrame(FieldNode &node, const StoredPacket &packet)
{
    node.begin = packet.framing->frameOffset(view(packet.frame), node.begin);
    node.end = packet.framing->frameOffset(view(packet.frame), node.end);
    for (FieldNode &child : node.children)
        moveIntoFrame(child, packet);
}

FieldNode dissectBody(const StoredPacket &packet)
{
    std::vector<std::uint8_t> scratch;
    const Syntax syntax = packet.framing->syntax();
    FieldNode tree = withReader(syntax, matchAgain(packet, scratch).body, [&](FieldReader &reader) {
        FieldTreeBuilder builder(&reader);
        if (packet.type != nullptr)
            packet.type->create()->fields(builder);
        visitRest(builder, syntax, packet.type != nullptr ? "extra" : "raw");
        return builder.takeTree();
    });
    moveIntoFrame(tree, packet);
    return tree;
}

} // namespace

std::unique_ptr<AnyMessage> decode(const StoredPacket &packet)
{
    if (packet.status != PacketStatus::Ok)
        return nullptr;
    std::vector<std::uint8_t> scratch;
    std::unique_ptr<AnyMessage> message = packet.type->create();
    message->read(matchAgain(packet, scratch).body, packet.isVerified);
    return message;
}

std::unique_ptr<AnyMessage> decode(const Record &record)
{
    if (record.type == nullptr)
        return nullptr;
    std::unique_ptr<AnyMessage> message = record.type->create();
    if (message->read(view(record.body), false) != nullptr)
        return nullptr;
    return message;
}

Result<QByteArray> encodeAny(AnyMessage &message)
{
    const Framing &framing = message.info().framing();
    const auto write = [&](FieldWriter &&writer) -> Result<QByteArray> {
        message.fields(writer);
        if (!writer.error().isEmpty())
            return Error{writer.error()};
        return framing.frame(message.info(), writer.body());
    };
    return framing.syntax() == Syntax::Sentence
               ? write(SentenceWriter())
               : write(BinaryWriter(byteOrderOf(framing.syntax())));
}

std::optional<Error> assign(AnyMessage &message, const QList<Assignment> &assignments)
{
    FieldAssigner assigner(assignments);
    message.fields(assigner);
    const QString error = assigner.finish();
    return error.isEmpty() ? std::nullopt : std::optional(Error{error});
}

Result<QByteArray> build(const MessageType &type, const QList<Assignment> &assignments)
{
    const std::unique_ptr<AnyMessage> message = type.create();
    if (const std::optional<Error> error = assign(*message, assignments))
        return *error;
    return encodeAny(*message);
}

FieldNode fieldsOf(AnyMessage &message)
{
    FieldTreeBuilder builder(nullptr);
    message.fields(builder);
    return builder.takeTree();
}

FieldNode dissect(const StoredPacket &packet)
{
    if (packet.framing == nullptr)
        return {};
    FieldNode tree = packet.isDamaged() ? FieldNode() : dissectBody(packet);
    for (const FramePart &part : packet.framing->parts(view(packet.frame))) {
        const auto behind = std::ranges::find_if(
            tree.children, [&part](const FieldNode &node) { return node.begin > part.begin; });
        tree.children.insert(behind, {.kind = FieldNode::Kind::Framing,
                                      .field = {part.name},
                                      .data = part.remark.toUtf8(),
                                      .begin = part.begin,
                                      .end = part.end});
    }
    if (const std::unique_ptr<AnyMessage> record = decode(packet.record))
        tree.children.emplace_back(fieldsOf(*record)).field.name = "record";
    return tree;
}

} // namespace Binnacle
