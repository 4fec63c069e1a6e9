#include "core/wire/fieldvisitor.h"

namespace Binnacle {

void FieldVisitor::visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field)
{
    const double before = roundedToDouble(value);
    double after = before;
    visitNumber(after, slot, field);
    if (after != before)
        value = Detail::Member<std::optional<WholeNumber>>::make(after);
}

void FieldVisitor::visitFillerBits(Slot slot, const char *name)
{
    double ignored = 0;
    if (isReading())
        visitNumber(ignored, slot, {name});
}

// A width may come from the message's own fields.
Slot FieldVisitor::packed(int width, Slot::Sign sign)
{
    if (width < 0 || width > 64) {
        reject("a field would be wider than 64 bits");
        width = 0;
    }
    return {.wire = Wire::Bits,
            .bitCount = static_cast<std::uint8_t>(width),
            .place = Slot::Place::Packed,
            .sign = sign};
}

} // namespace Binnacle
