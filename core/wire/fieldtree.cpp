#include "core/wire/fieldtree.h"

#include "core/base/tr.h"
#include "core/wire/fieldtext.h"

namespace Binnacle {

namespace {

void collectLeaves(const FieldNode &parent, const QString &prefix, std::vector<FieldLeaf> &leaves)
{
    int item = 0;
    for (const FieldNode &node : parent.children) {
        const QString path =
            prefix
            + (parent.kind == FieldNode::Kind::List ? QString::number(item++)
                                                    : QString::fromLatin1(node.field.name));
        if (node.hasValue())
            leaves.push_back({path, &node});
        else
            collectLeaves(node, path + u'.', leaves);
    }
}

} // namespace

QString FieldNode::valueText() const
{
    switch (kind) {
    case Kind::Number:
        return whole ? whole->toString() : valueToText(number, slot, field);
    case Kind::Bytes:
        return toHex(view(data));
    default:
        return data.isValidUtf8() ? QString::fromUtf8(data) : QString::fromLatin1(data);
    }
}

QString FieldNode::displayText() const
{
    if (kind != Kind::Number)
        return valueText();
    if (!std::isfinite(number))
        return QStringLiteral("–");
    if (const char *label = labelOf(number, field))
        return QStringLiteral("%1 (%2)").arg(valueText(), QString::fromUtf8(label));
    if (slot.isFlag)
        return number != 0 ? Tr::tr("yes") : Tr::tr("no");
    if (field.showAsHex && whole)
        return whole->toHex();
    if (field.showAsHex || slot.wire == Wire::Hex)
        return QStringLiteral("0x") + QString::number(static_cast<qint64>(number), 16).toUpper();
    return (valueText() + u' ' + QString::fromUtf8(field.unit)).trimmed();
}

bool FieldNode::isOutOfRange() const
{
    if (kind != Kind::Number || !std::isfinite(number) || !field.range.isSet())
        return false;
    return (whole ? whyWholeNotAllowed(whole, slot, field) : whyNotAllowed(number, slot, field))
        .has_value();
}

FieldTreeBuilder::FieldTreeBuilder(FieldReader *reader)
    : m_reader(reader)
    , m_open(1)
{}

FieldNode FieldTreeBuilder::takeTree()
{
    return std::move(m_open.front());
}

void FieldTreeBuilder::reject(const char *why)
{
    if (m_reader != nullptr)
        m_reader->reject(why);
}

bool FieldTreeBuilder::isReading() const
{
    return m_reader != nullptr;
}

int FieldTreeBuilder::remaining() const
{
    return m_reader != nullptr ? m_reader->remaining() : 0;
}

void FieldTreeBuilder::add(FieldNode node)
{
    if (m_reader != nullptr) {
        const FieldReader::Span span = m_reader->lastSpan();
        node.end = static_cast<int>(span.end);
        node.begin = node.slot.wire == Wire::Implied ? node.end : static_cast<int>(span.begin);
    }
    m_open.back().children.push_back(std::move(node));
}

void FieldTreeBuilder::visitNumber(double &value, Slot slot, const Field &field)
{
    if (m_reader != nullptr)
        m_reader->visitNumber(value, slot, field);
    add({.kind = FieldNode::Kind::Number, .field = field, .slot = slot, .number = value});
}

void FieldTreeBuilder::visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field)
{
    if (m_reader != nullptr)
        m_reader->visitWhole(value, slot, field);
    add({.kind = FieldNode::Kind::Number,
         .field = field,
         .slot = slot,
         .number = roundedToDouble(value),
         .whole = value});
}

void FieldTreeBuilder::visitText(QByteArray &value, int size, const Field &field)
{
    if (m_reader != nullptr)
        m_reader->visitText(value, size, field);
    add({.kind = FieldNode::Kind::Text, .field = field, .data = value});
}

void FieldTreeBuilder::visitBytes(QByteArray &value, int size, const Field &field)
{
    if (m_reader != nullptr)
        m_reader->visitBytes(value, size, field);
    add({.kind = FieldNode::Kind::Bytes, .field = field, .data = value});
}

void FieldTreeBuilder::visitFiller(int size, std::uint8_t value, const char *name)
{
    if (m_reader != nullptr)
        m_reader->visitFiller(size, value, name);
    add({.kind = FieldNode::Kind::Framing, .field = {name}});
}

void FieldTreeBuilder::visitFillerBits(Slot slot, const char *name)
{
    if (m_reader != nullptr)
        m_reader->visitFillerBits(slot, name);
    add({.kind = FieldNode::Kind::Framing, .field = {name}});
}

void FieldTreeBuilder::beginWord(Wire wire)
{
    if (m_reader != nullptr)
        m_reader->beginWord(wire);
}

void FieldTreeBuilder::beginGroup(const char *name)
{
    m_open.push_back({.kind = FieldNode::Kind::Group, .field = {name}});
}

void FieldTreeBuilder::endGroup()
{
    FieldNode node = std::move(m_open.back());
    m_open.pop_back();
    if (!node.children.empty()) {
        node.begin = node.children.front().begin;
        node.end = node.children.back().end;
    } else if (m_reader != nullptr) {
        node.begin = node.end = static_cast<int>(m_reader->lastSpan().end);
    }
    m_open.back().children.push_back(std::move(node));
}

void FieldTreeBuilder::beginList(const char *name)
{
    m_open.push_back({.kind = FieldNode::Kind::List, .field = {name}});
}

void FieldTreeBuilder::endList()
{
    endGroup();
}

void FieldTreeBuilder::beginItem()
{
    beginGroup("");
}

void FieldTreeBuilder::endItem()
{
    endGroup();
}

std::vector<FieldLeaf> leavesOf(const FieldNode &tree)
{
    std::vector<FieldLeaf> leaves;
    collectLeaves(tree, {}, leaves);
    return leaves;
}

} // namespace Binnacle
