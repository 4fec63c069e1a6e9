#pragma once

#include <QString>

namespace Binnacle {

// Whether it steers a terminal, breaks a line, or changes the order in which text is shown.
constexpr bool isControlCharacter(QChar character)
{
    const char16_t c = character.unicode();
    return c < u' ' || (c >= 0x7F && c <= 0x9F) || c == 0x061C || c == 0x200E || c == 0x200F
           || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

// With each of those spelt as JSON does: \u009b.
QString withControlsEscaped(const QString &text);

} // namespace Binnacle
