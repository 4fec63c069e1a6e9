#include "core/base/bytes.h"
#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/scripts/judgement.h"
#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"

#include <QRegularExpression>

// Comparing a typed value with an identity, a setting or a message's field.
namespace Binnacle {

namespace {

// `order` is below, at or above zero as the receiver's value is below, at or above the typed one.
bool holdsFor(Relation relation, double order)
{
    return Bound{relation, 0}.admits(order);
}

bool holdsForText(const Comparison &comparison, const QString &text)
{
    const QString wanted = comparison.value.simplified();
    if (comparison.relation == Relation::Contains)
        return text.simplified().contains(wanted, Qt::CaseInsensitive);
    return holdsFor(comparison.relation, text.simplified().compare(wanted, Qt::CaseInsensitive));
}

// So that version 1.10 comes after 1.9.
std::vector<double> numbersIn(const QString &text)
{
    static const QRegularExpression digits(QStringLiteral(R"(\d+)"));
    std::vector<double> numbers;
    for (const QRegularExpressionMatch &match : digits.globalMatch(text))
        numbers.push_back(match.captured().toDouble());
    return numbers;
}

QString partOfIdentity(IdentityCondition::Part part, const Identity &identity, const Family &family)
{
    switch (part) {
    case IdentityCondition::Part::Protocol:
        return family.name;
    case IdentityCondition::Part::Model:
        return identity.model;
    case IdentityCondition::Part::Firmware:
        return identity.firmware;
    case IdentityCondition::Part::SerialNumber:
        break;
    }
    return identity.serialNumber;
}

Result<Judgement> judgeNumberField(const Comparison &comparison, const FieldNode &node)
{
    const Result<double> wanted = valueFromText(comparison.value, node.slot, node.field);
    if (!wanted)
        return Error{wanted.error()};
    if (!std::isfinite(node.number))
        return Judgement{.measured = {Tr::tr("the field is empty")}};
    // What reads the same is the same, however it was scaled.
    const bool isSame = valueToText(*wanted, node.slot, node.field) == node.valueText();
    return Judgement::of(holdsFor(comparison.relation, isSame ? 0 : node.number - *wanted),
                         {node.displayText(), node.number, QString::fromUtf8(node.field.unit)});
}

} // namespace

Judgement judge(const IdentityCondition &condition, const Identity &identity, const Family &family)
{
    const QString text = partOfIdentity(condition.part, identity, family);
    const Comparison &comparison = condition.comparison;
    const Measured measured{withControlsEscaped(text)};
    if (text.isEmpty())
        return {};
    if (!isOrdering(comparison.relation))
        return Judgement::of(holdsForText(comparison, text), measured);
    std::vector<double> has = numbersIn(text);
    std::vector<double> wanted = numbersIn(comparison.value);
    if (has.empty() || wanted.empty())
        return Judgement::of(false, measured);
    has.resize(std::max(has.size(), wanted.size()));
    wanted.resize(has.size());
    return Judgement::of(holdsFor(comparison.relation, has < wanted ? -1 : (has > wanted ? 1 : 0)),
                         measured);
}

Result<Judgement> judge(const Comparison &comparison, const SettingInfo &info,
                        const SettingValue &value)
{
    const double *number = std::get_if<double>(&value);
    const Measured measured{withControlsEscaped(info.displayText(value)),
                            number != nullptr ? std::optional(*number) : std::nullopt,
                            number != nullptr ? info.unit.trimmed() : QString()};
    if (comparison.relation == Relation::Contains)
        return Judgement::of(holdsForText(comparison, settingToText(value)), measured);
    const Result<SettingValue> wanted = info.parse(comparison.value);
    if (!wanted)
        return Error{wanted.error()};
    const bool isSame = info.areSame(value, *wanted);
    if (!isOrdering(comparison.relation))
        return Judgement::of(holdsFor(comparison.relation, isSame ? 0 : 1), measured);
    const double *limit = std::get_if<double>(&*wanted);
    if (limit == nullptr)
        return whyNotComparable(info.name);
    return Judgement::of(number != nullptr
                             && holdsFor(comparison.relation, isSame ? 0 : *number - *limit),
                         measured);
}

Result<Judgement> judge(const Comparison &comparison, const FieldNode &node)
{
    if (node.kind == FieldNode::Kind::Number && comparison.relation != Relation::Contains)
        return judgeNumberField(comparison, node);
    if (isOrdering(comparison.relation))
        return whyNotComparable(QString::fromLatin1(node.field.name));
    Comparison spelt = comparison;
    if (node.kind == FieldNode::Kind::Bytes) {
        const Result<QByteArray> bytes = parseHex(comparison.value);
        if (!bytes)
            return Error{bytes.error()};
        spelt.value = toHex(view(*bytes));
    }
    return Judgement::of(holdsForText(spelt, node.displayText()),
                         {withControlsEscaped(node.displayText())});
}

Judgement judge(const MessageCondition &condition, const StoredPacket &packet)
{
    if (packet.isDamaged() || packet.status == PacketStatus::Noise)
        return {};
    if (condition.field.isEmpty())
        return Judgement::of(true, {withControlsEscaped(packet.id.toString())});
    const FieldNode tree = dissect(packet);
    for (const FieldLeaf &leaf : leavesOf(tree)) {
        if (leaf.path != condition.field)
            continue;
        const Result<Judgement> judgement = judge(condition.comparison, *leaf.node);
        return judgement ? *judgement : Judgement{.measured = {judgement.error()}};
    }
    return {.measured = {Tr::tr("%1 has no field “%2”")
                             .arg(withControlsEscaped(packet.id.toString()), condition.field)}};
}

} // namespace Binnacle
