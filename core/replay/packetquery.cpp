#include "core/replay/packetquery.h"

#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/logs/specimen.h"
#include "core/protocols/families.h"
#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"

#include <QRegularExpression>
#include <QSet>

namespace Binnacle {

namespace {

bool containsInAnyCase(std::string_view text, const QByteArray &word)
{
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c; };
    return !std::ranges::search(text, word, {}, lower, lower).empty();
}

bool isNamedBy(const PacketHeader &packet, const QByteArray &word)
{
    const auto isIn = [&word](const char *text) {
        return text != nullptr && containsInAnyCase(text, word);
    };
    return containsInAnyCase(packet.id.text(), word) || isIn(packet.protocol())
           || isIn(packet.type != nullptr ? packet.type->info->name : nullptr)
           || isIn(packet.problem)
           || (packet.status != PacketStatus::Ok && isIn(statusName(packet.status)));
}

// Each field's name and path, in lower case.
QSet<QString> fieldNamesOf(const MessageType &type)
{
    QSet<QString> names;
    QSet<QString> paths;
    exploreFields(type, [&](const FieldLeaf &leaf, const QString & /*condition*/) {
        const QString path = pathOfAnyItem(leaf.path).toLower();
        const bool isNew = !paths.contains(path);
        paths << path;
        names << QString::fromUtf8(leaf.node->field.name).toLower();
        return isNew;
    });
    return names + paths;
}

} // namespace

Result<PacketQuery> PacketQuery::parse(const QString &text, Show show)
{
    static const QRegularExpression comparison(
        QStringLiteral(R"re(([\w.\[\]]*)\s*(!=|<=|>=|==?|<|>)\s*(?:"([^"]*)"?|(\S*)))re"));
    PacketQuery query;
    query.m_show = show;
    for (const QRegularExpressionMatch &match : comparison.globalMatch(text)) {
        const QString field = match.captured(1);
        const QString sign = match.captured(2);
        QString value = match.captured(3) + match.captured(4);
        if (match.captured(4).endsWith(u','))
            value.chop(1);
        const std::optional<double> number = parseNumber(value);
        if (field.isEmpty() || value.isEmpty())
            return Error{Tr::tr("write a field name before %1 and a value after it").arg(sign)};
        const bool isOrder = sign.startsWith(u'<') || sign.startsWith(u'>');
        if (isOrder && !number)
            return Error{Tr::tr("%1 compares numbers, and “%2” is not a number").arg(sign, value)};
        const bool isOther = sign == u"!=";
        query.m_comparisons.push_back({field, isOther || sign.startsWith(u'<'),
                                       !isOther && sign.endsWith(u'='),
                                       isOther || sign.startsWith(u'>'), value, number});
    }
    const QString words =
        QString(text).replace(comparison, QStringLiteral(" ")).replace(u',', u' ');
    for (const QByteArray &word : words.simplified().toUtf8().split(' ')) {
        if (word.startsWith('-') && word.size() > 1)
            query.m_unwanted << word.mid(1);
        else if (!word.isEmpty() && word != "-")
            query.m_wanted << word;
    }
    return query;
}

bool PacketQuery::passesAll() const
{
    return m_show == Show::All && m_wanted.isEmpty() && m_unwanted.isEmpty()
           && m_comparisons.empty();
}

bool PacketQuery::passes(const PacketHeader &packet, ByteView frame) const
{
    const bool isSent = packet.direction == Direction::Command;
    const bool isBad = packet.isDamaged() || packet.status == PacketStatus::Noise;
    if ((m_show == Show::Received && isSent) || (m_show == Show::Sent && !isSent)
        || (m_show == Show::Damaged && !isBad))
        return false;
    if (!wordsPass(packet))
        return false;
    if (m_comparisons.empty())
        return true;

    const FieldNode tree = dissect(StoredPacket(Packet{packet, frame}));
    const std::vector<FieldLeaf> leaves = leavesOf(tree);
    return std::ranges::all_of(m_comparisons, [&leaves](const Comparison &comparison) {
        return std::ranges::any_of(
            leaves, [&comparison](const FieldLeaf &leaf) { return comparison.holdsFor(leaf); });
    });
}

bool PacketQuery::wordsPass(const PacketHeader &packet) const
{
    const auto namesIt = [&packet](const QByteArray &word) { return isNamedBy(packet, word); };
    return (m_wanted.isEmpty() || std::ranges::any_of(m_wanted, namesIt))
           && std::ranges::none_of(m_unwanted, namesIt);
}

QString PacketQuery::unknownField() const
{
    if (m_comparisons.empty())
        return {};
    // The inspector's names for bytes that no description covers.
    QSet<QString> known{QStringLiteral("raw"), QStringLiteral("extra")};
    bool namesAMessage = false;
    for (const MessageType &type : catalogFor(nullptr).types()) {
        PacketHeader header;
        header.status = PacketStatus::Ok;
        header.framing = &type.info->framing();
        header.id = MessageId(type.info->id);
        header.type = &type;
        if (!wordsPass(header))
            continue;
        // The fields of a record are not described with its pages.
        if (type.info->createJoiner != nullptr && !m_wanted.isEmpty())
            return {};
        namesAMessage = true;
        known += fieldNamesOf(type);
    }
    for (const Comparison &comparison : m_comparisons) {
        if (namesAMessage && !known.contains(pathOfAnyItem(comparison.field).toLower()))
            return comparison.field;
    }
    return {};
}

bool PacketQuery::Comparison::holdsFor(const FieldLeaf &leaf) const
{
    const auto isSame = [](const QString &a, const auto &b) {
        return a.compare(b, Qt::CaseInsensitive) == 0;
    };
    const FieldNode &node = *leaf.node;
    if (!isSame(field, leaf.path) && !isSame(field, QLatin1String(node.field.name)))
        return false;
    const QString shown = node.valueText();
    if (shown.isEmpty())
        return false;
    // A number counts as what the inspector shows, not as its last binary digit.
    const std::optional<double> value = parseNumber(shown);
    const bool isNumber = node.kind == FieldNode::Kind::Number;
    if (number && (value || isNumber)) {
        std::partial_ordering order = value.value_or(node.number) <=> *number;
        if (node.whole) {
            const std::optional<WholeNumber> whole = WholeNumber::parse(text);
            order = whole ? *node.whole <=> *whole : *node.whole <=> *number;
        }
        return (ifLess && std::is_lt(order)) || (ifEqual && std::is_eq(order))
               || (ifGreater && std::is_gt(order));
    }
    if (ifLess != ifGreater)
        return false;
    const char *label = isNumber ? labelOf(node.number, node.field) : nullptr;
    return (isSame(text, shown) || isSame(text, QString::fromUtf8(label))) == ifEqual;
}

Needle::Needle(const QString &typed)
    : m_text(typed.toUtf8())
{
    if (const Result<QByteArray> bytes = parseHex(typed))
        m_bytes = *bytes;
}

bool Needle::isIn(ByteView frame) const
{
    return containsInAnyCase(asText(frame), m_text)
           || !std::ranges::search(asText(frame), m_bytes).empty();
}

} // namespace Binnacle
