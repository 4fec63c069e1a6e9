#include "core/logs/specimen.h"

#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"
#include "core/wire/pathvisitor.h"

#include <QRegularExpression>

#include <deque>

namespace Binnacle {

namespace {

class VariantSetter final : public PathVisitor
{
public:
    explicit VariantSetter(const Variant &variant)
        : m_variant(variant)
    {}

    void visitText(QByteArray & /*value*/, int /*size*/, const Field & /*field*/) override {}
    void visitBytes(QByteArray & /*value*/, int /*size*/, const Field & /*field*/) override {}
    void visitNumber(double &value, Slot slot, const Field &field) override
    {
        if (slot.isCount)
            value = std::max({value, field.range.isSet() ? field.range.minimum : 0, 1.});
        for (const auto &[name, chosen] : m_variant) {
            if (name == path(field))
                value = chosen;
        }
    }

private:
    const Variant &m_variant;
};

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

} // namespace

std::unique_ptr<AnyMessage> specimenOf(const MessageType &type, const Variant &variant)
{
    std::unique_ptr<AnyMessage> message = type.create();
    VariantSetter setter(variant);
    message->fields(setter);
    return message;
}

void exploreFields(const MessageType &type, const FieldExplorer &isNew)
{
    static const QRegularExpression laterItem(QStringLiteral(R"(\.[1-9]\d*(\.|$))"));
    for (std::deque<std::pair<Variant, QString>> waiting(1); !waiting.empty();
         waiting.pop_front()) {
        const auto [variant, condition] = waiting.front();
        const std::unique_ptr<AnyMessage> message = specimenOf(type, variant);
        const FieldNode tree = fieldsOf(*message);
        for (const FieldLeaf &leaf : leavesOf(tree)) {
            if (leaf.path.contains(laterItem) || !isNew(leaf, condition))
                continue;
            const FieldNode &node = *leaf.node;
            for (const double value : choicesOf(node))
                waiting.emplace_back(
                    variant + Variant{{leaf.path, value}},
                    QStringLiteral("`%1` = %2")
                        .arg(pathOfAnyItem(leaf.path), valueToText(value, node.slot, node.field)));
        }
    }
}

QString pathOfAnyItem(QString path)
{
    static const QRegularExpression item(QStringLiteral(R"(\.\d+(?=\.|$))"));
    return path.replace(item, QStringLiteral(".N"));
}

} // namespace Binnacle
