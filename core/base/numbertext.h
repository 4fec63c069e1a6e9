#pragma once

#include <QString>

#include <optional>

namespace Binnacle {

// Reads a number as people type it, in any locale: 48.5, 48,5, −3, 1e3 or 0x1F. There are no
// thousands separators, so "48,5" is never 485.
std::optional<double> parseNumber(const QString &text);

// Reads 1, true, yes or on, and their opposites.
std::optional<bool> parseFlag(const QString &text);

// With a decimal point, at most `decimals` after it, and no trailing zeros.
QString numberToText(double value, int decimals);

} // namespace Binnacle
