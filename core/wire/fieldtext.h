#pragma once

#include "core/base/result.h"
#include "core/wire/field.h"
#include "core/wire/wholenumber.h"

namespace Binnacle {

// The value as users type it, with just enough digits to give the same bytes again.
QString valueToText(double value, Slot slot, const Field &field);

// Reads what valueToText() writes, a label, or a number in any usual spelling.
Result<double> valueFromText(const QString &text, Slot slot, const Field &field);

// The label of `value`, or null.
const char *labelOf(double value, const Field &field);

// For example "0 to 188 or 300 to 304".
QString allowedValues(Slot slot, const Field &field);

// Empty if the value may be sent.
std::optional<QString> whyNotAllowed(double value, Slot slot, const Field &field);

// The same two for the exact value of a 64-bit member, which is empty where there is none.
Result<std::optional<WholeNumber>> wholeFromText(const QString &text, Slot slot,
                                                 const Field &field);
std::optional<QString> whyWholeNotAllowed(std::optional<WholeNumber> value, Slot slot,
                                          const Field &field);

struct WholeRange
{
    WholeNumber minimum;
    WholeNumber maximum;
};

// What a slot of Wire::Bits can hold, before scaling.
WholeRange limitsOfBits(Slot slot);

// Packed and 64-bit fields are named by sign and width: u12, i38, or m24 for sign and magnitude.
const char *wireName(Slot slot);

} // namespace Binnacle
