#include "core/protocols/commands.h"

#include "core/base/tr.h"
#include "core/protocols/families.h"
#include "core/protocols/registry.h"
#include "core/wire/codec.h"
#include "core/wire/splitter.h"

namespace Binnacle {

namespace {

const MessageType *findType(const Family &family, Direction direction, const QString &id)
{
    const MessageType *found = nullptr;
    for (const MessageType &type : catalogFor(&family).types()) {
        if (type.info->direction == direction && id == QLatin1String(type.info->id))
            found = &type;
    }
    return found;
}

// "0x8e20", "8Eh-20h" and "$prwiilog" as the manuals spell them.
QStringList spellingsOf(const QString &typed)
{
    const QString id = typed.trimmed().toUpper().remove(u'$');
    QString hex = QString(id).remove(QStringLiteral("0X")).remove(u'H').rightJustified(2, u'0');
    if (hex.size() == 4)
        hex.insert(2, u'-');
    return {id, hex};
}

const MessageType *findSpelt(const Family &family, Direction direction, const QString &typed)
{
    for (const QString &id : spellingsOf(typed)) {
        if (const MessageType *type = findType(family, direction, id))
            return type;
    }
    return nullptr;
}

// The family that knows what the message is for, whichever family it is sent to.
const Family *ownerOf(const char *protocolName)
{
    const Protocol *protocol = registry().findProtocol(QLatin1String(protocolName));
    return protocol != nullptr ? &registry().familyOf(*protocol) : nullptr;
}

void addPresets(const MessageInfo &info, QList<Assignment> &assignments)
{
    const Family *owner = ownerOf(info.protocol);
    if (!owner->presetsForSending)
        return;
    for (const Assignment &preset : owner->presetsForSending(info)) {
        const auto isGiven = [&preset](const Assignment &given) {
            return given.path.toLower().replace(u'-', u'_') == preset.path;
        };
        if (std::ranges::none_of(assignments, isGiven))
            assignments << preset;
    }
}

} // namespace

std::vector<const MessageType *> commandsOf(const Family &family)
{
    std::vector<const MessageType *> commands;
    const auto add = [&commands](const std::vector<MessageType> &types) {
        for (const MessageType &type : types) {
            if (type.info->direction == Direction::Command)
                commands.push_back(&type);
        }
    };
    // They are those of its first protocol, unless an older program has put the family together.
    add(family.messages);
    for (std::size_t i = 1; i < family.protocols.size(); ++i)
        add(family.protocols[i]->messages);
    if (family.protocols.empty())
        add(genericFamily().messages);
    return commands;
}

const MessageType *findReport(const Family &family, const QString &id)
{
    return findSpelt(family, Direction::Report, id);
}

Result<QByteArray> buildCommand(const Family &family, CommandCall call, Purpose purpose)
{
    const MessageType *type = findSpelt(family, Direction::Command, call.id);
    const MessageType *report = findReport(family, call.id);
    if (type == nullptr && report != nullptr) {
        const Family *owner = ownerOf(report->info->protocol);
        const std::optional<CommandCall> query =
            owner->queryFor ? owner->queryFor(*report->info) : std::nullopt;
        if (!query)
            return Error{Tr::tr("%1 is a report, not a command").arg(call.id)};
        type = findType(family, Direction::Command, query->id);
        call.assignments += query->assignments;
    }
    if (type == nullptr) {
        return Error{Tr::tr("%1 has no command “%2”; “binnacle-cli messages %1” lists them")
                         .arg(family.name, call.id.left(20)),
                     true};
    }
    if (purpose == Purpose::Sending)
        addPresets(*type->info, call.assignments);
    return build(*type, call.assignments);
}

Result<QByteArray> frameTypedCommand(const Family &family, const QString &typed)
{
    const QString text = typed.trimmed();
    if (text.isEmpty())
        return Error{Tr::tr("there is nothing to send")};
    const Result<QByteArray> bytes = parseHex(text);
    const bool looksLikeSentence = text.startsWith(u'$') || (!bytes && text.contains(u','));
    if (looksLikeSentence || (!bytes && family.framing->syntax() == Syntax::Sentence))
        return genericFamily().framing->wrap(text.toUtf8());
    if (!bytes)
        return Error{bytes.error()};

    // A frame pasted whole is not wrapped a second time, even if it is damaged.
    const std::vector<StoredPacket> packets =
        splitAll(catalogFor(&family), Direction::Command, *bytes);
    if (packets.size() == 1 && packets.front().status != PacketStatus::Noise && bytes->size() > 3)
        return *bytes;
    if (family.framing->syntax() == Syntax::Sentence)
        return Error{Tr::tr("this receiver takes sentences; begin with $")};
    return family.framing->wrap(*bytes);
}

Result<StoredPacket> checkCommand(const Family &family, const QByteArray &frame)
{
    const std::vector<StoredPacket> packets =
        splitAll(catalogFor(&family), Direction::Command, frame);
    if (packets.size() != 1 || packets.front().status == PacketStatus::Noise)
        return Error{Tr::tr("this is not one %1 frame").arg(family.title)};
    const StoredPacket &packet = packets.front();
    if (packet.isDamaged())
        return Error{
            QStringLiteral("%1: %2").arg(packet.id.toString(), QLatin1String(packet.problem))};
    if (const std::unique_ptr<AnyMessage> message = decode(packet)) {
        if (const Result<QByteArray> again = encodeAny(*message); !again)
            return Error{again.error()};
    }
    return packet;
}

QString hazardOf(const StoredPacket &command)
{
    return hazardOf(command, Effects::Count);
}

QString hazardOf(const StoredPacket &command, Effects effects)
{
    const Family *owner = ownerOf(command.protocol());
    const std::unique_ptr<AnyMessage> message = decode(command);
    // A receiver may act on a length that the description does not have.
    const bool isWhole = message || command.status == PacketStatus::Unknown
                         || command.status == PacketStatus::Malformed;
    if (owner == nullptr || !owner->hazard || !isWhole)
        return {};
    const Packet packet{command, view(command.frame), message.get()};
    const QString hazard = owner->hazard(packet);
    return hazard.isEmpty() && effects == Effects::Count && owner->effect
               ? owner->effect(packet, {})
               : hazard;
}

} // namespace Binnacle
