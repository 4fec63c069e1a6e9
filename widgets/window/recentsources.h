#pragma once

#include <QStringList>

namespace Binnacle {

inline constexpr int MostRecentSources = 6;

// The latest first. All windows and processes share them.
QStringList recentSources();
void addRecentSource(const QString &source);
// Earlier versions stored a source as it was typed, with its password.
void removeCredentialsFromRecentSources();

} // namespace Binnacle
