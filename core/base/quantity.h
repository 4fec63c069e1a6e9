#pragma once

#include "core/base/angletext.h"

#include <functional>

namespace Binnacle {

// What is known of a number that a user is asked for.
struct TypedQuantity
{
    QString unit{};
    // Tells whether "19,200" is 19.2 or 19200. Null allows any value.
    std::function<bool(double)> isAllowed{};
    std::optional<Angle> angle{};

    // Reads what parseNumberOrAngle() does, with thousands separators too, and with this unit or
    // another of its kind behind it. Empty for text that is none of those, and an error for text
    // that has two allowed meanings. The value itself need not be allowed.
    Result<std::optional<double>> read(const QString &text) const;
};

// In metres. NaN for text that is no length.
Result<double> parseHeight(const QString &text);

} // namespace Binnacle
