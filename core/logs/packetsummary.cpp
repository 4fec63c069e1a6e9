#include "core/logs/packetsummary.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/logs/summaryparts.h"
#include "core/protocols/families.h"
#include "core/wire/codec.h"

#include <map>

namespace Binnacle {

namespace {

constexpr qsizetype MostSummaryParts = 8;

// The fields that most messages of a protocol have, such as a sequence number, say nothing of any
// one of them.
const FieldNames &commonFieldsOf(const MessageInfo &info)
{
    using Key = std::tuple<std::string_view, const Framing *, Direction>;
    static constexpr auto KeyOf = [](const MessageInfo &of) {
        return Key(of.protocol, &of.framing(), of.direction);
    };
    static const std::map<Key, FieldNames> common = [] {
        std::map<Key, int> messages;
        std::map<std::pair<Key, std::string_view>, int> uses;
        for (const MessageType &type : catalogFor(nullptr).types()) {
            ++messages[KeyOf(*type.info)];
            for (const FieldNode &node : fieldsOf(*type.create()).children)
                uses[{KeyOf(*type.info), node.field.name}] += node.hasValue() ? 1 : 0;
        }
        std::map<Key, FieldNames> found;
        for (const auto &[field, count] : uses) {
            if (count >= 5 && 3 * count >= 2 * messages[field.first])
                found[field.first].insert(field.second);
        }
        return found;
    }();
    static const FieldNames none;
    const auto found = common.find(KeyOf(info));
    return found != common.end() ? found->second : none;
}

QString joinedByRank(std::vector<SummaryPart> parts)
{
    std::ranges::stable_sort(parts, {}, &SummaryPart::rank);
    QStringList texts;
    for (const SummaryPart &part : parts) {
        // Details stand in only where there is nothing else.
        if (part.rank == SummaryRank::Detail && parts.front().rank != SummaryRank::Detail)
            break;
        if (texts.size() == MostSummaryParts) {
            texts << QStringLiteral("…");
            break;
        }
        texts << part.text;
    }
    return withControlsEscaped(texts.join(u", "));
}

QString damageOf(const StoredPacket &packet)
{
    QString text = QString::fromUtf8(packet.problem);
    if (packet.status == PacketStatus::BadChecksum) {
        for (const FramePart &part : packet.framing->parts(view(packet.frame))) {
            const std::string_view name = part.name;
            if (!part.remark.isEmpty() && (name.ends_with("checksum") || name.ends_with("crc")))
                text += " (" + part.remark + u')';
        }
    }
    return Tr::tr("Damaged: %1").arg(withControlsEscaped(text));
}

// With no description, a sentence is shown as it is, and else the bytes between the framing.
QString undescribed(const StoredPacket &packet)
{
    if (packet.framing != nullptr && packet.framing->syntax() != Syntax::Sentence) {
        for (const FieldNode &node : dissect(packet).children) {
            if (node.kind == FieldNode::Kind::Bytes)
                return startOfBytes(node.data);
        }
        return {};
    }
    return startOfBytes(packet.frame);
}

} // namespace

QString summaryOf(const StoredPacket &packet)
{
    if (packet.isDamaged())
        return damageOf(packet);
    if (packet.status != PacketStatus::Ok)
        return undescribed(packet);
    return joinedByRank(summaryPartsOf(dissect(packet), commonFieldsOf(*packet.type->info)));
}

QString summaryOf(const FieldNode &group)
{
    return joinedByRank(summaryPartsOf(group, {}));
}

} // namespace Binnacle
