#include "core/logs/packetcomparison.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/logs/packettext.h"
#include "core/wire/codec.h"

#include <QHash>

namespace Binnacle {

namespace {

const QString NoSuchValue = QStringLiteral("∅");

QString byteOrNone(const QByteArray &frame, int offset)
{
    return offset < frame.size() ? toHex(view(frame.mid(offset, 1))) : NoSuchValue;
}

} // namespace

std::vector<ComparedField> compareFields(const StoredPacket &first, const StoredPacket &second)
{
    const FieldNode firstTree = dissect(first);
    const FieldNode secondTree = dissect(second);
    const std::vector<FieldLeaf> firsts = leavesOf(firstTree);
    const std::vector<FieldLeaf> seconds = leavesOf(secondTree);
    QHash<QString, std::size_t> placeInFirst;
    for (std::size_t i = 0; i < firsts.size(); ++i)
        placeInFirst.insert(firsts[i].path, i);
    QHash<QString, const FieldNode *> inSecond;
    for (const FieldLeaf &leaf : seconds)
        inSecond.insert(leaf.path, leaf.node);

    std::vector<ComparedField> fields;
    std::size_t next = 0;
    const auto addOnlyInFirst = [&](std::size_t end) {
        for (; next < end; ++next) {
            if (!inSecond.contains(firsts[next].path))
                fields.push_back({firsts[next].path, firsts[next].node->displayText()});
        }
    };
    for (const FieldLeaf &leaf : seconds) {
        ComparedField field{.path = leaf.path, .second = leaf.node->displayText()};
        if (const auto place = placeInFirst.constFind(leaf.path); place != placeInFirst.cend()) {
            addOnlyInFirst(*place);
            field.first = firsts[*place].node->displayText();
            field.differs = field.first != field.second;
        }
        fields.push_back(std::move(field));
    }
    addOnlyInFirst(firsts.size());
    return fields;
}

QList<int> differingBytes(const QByteArray &first, const QByteArray &second)
{
    QList<int> offsets;
    for (int offset = 0; offset < std::max(first.size(), second.size()); ++offset) {
        if (offset >= std::min(first.size(), second.size()) || first[offset] != second[offset])
            offsets << offset;
    }
    return offsets;
}

bool isSameMessage(const PacketHeader &earlier, const PacketHeader &later)
{
    return earlier.id == later.id && earlier.framing == later.framing && later.framing != nullptr
           && earlier.direction == later.direction && !earlier.isDamaged() && !later.isDamaged();
}

QString changeText(const ComparedField &field)
{
    return withControlsEscaped(QStringLiteral("%1: %2 → %3")
                                   .arg(field.path, field.first.value_or(NoSuchValue),
                                        field.second.value_or(NoSuchValue)));
}

QString comparisonText(const StoredPacket &first, const StoredPacket &second)
{
    QStringList lines{"A " + packetLine(first), "B " + packetLine(second)};
    for (const ComparedField &field : compareFields(first, second)) {
        if (field.differs)
            lines << changeText(field);
    }
    const QList<int> offsets = differingBytes(first.frame, second.frame);
    for (const int offset : offsets) {
        lines << Tr::tr("byte %1: %2 → %3")
                     .arg(offset)
                     .arg(byteOrNone(first.frame, offset), byteOrNone(second.frame, offset));
    }
    if (offsets.isEmpty())
        lines << Tr::tr("The packets are the same, byte for byte.");
    return lines.join(u'\n') + u'\n';
}

} // namespace Binnacle
