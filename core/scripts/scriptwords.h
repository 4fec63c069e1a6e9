#pragma once

#include "core/base/result.h"
#include "core/wire/linesettings.h"

#include <QRegularExpression>

// What the readers of a script's lines share.
namespace Binnacle {

inline constexpr std::chrono::hours LongestScriptTime{7 * 24};

// Matches the whole of a text, in any case.
QRegularExpression wholeText(const QString &pattern);

// With single spaces, and plain hyphens in place of a word processor's.
QString plainWords(const QString &text);
// Without the quotes around it, straight or curly.
QString unquoted(const QString &text);

// A pattern for digits, or for a small number in words.
QString amountPattern();
std::optional<double> parseAmount(const QString &text);
// "60 s", "2min", "a minute"; a bare number is in seconds.
Result<Duration> parseScriptTime(const QString &text);
// "2.5 s"
QString secondsText(Duration duration);

} // namespace Binnacle
