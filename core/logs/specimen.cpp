#include "core/logs/specimen.h"

#include "core/wire/pathvisitor.h"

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

} // namespace

std::unique_ptr<AnyMessage> specimenOf(const MessageType &type, const Variant &variant)
{
    std::unique_ptr<AnyMessage> message = type.create();
    VariantSetter setter(variant);
    message->fields(setter);
    return message;
}

} // namespace Binnacle
