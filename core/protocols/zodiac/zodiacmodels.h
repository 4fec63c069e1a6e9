#pragma once

#include "core/model/health.h"
#include "core/protocols/capabilities.h"

// What differs between the boards. Only a Jupiter answers the query for report 1117.
namespace Binnacle::Zodiac {

// For Identity::modelKey.
inline const QString JupiterKey = QStringLiteral("jupiter");
inline const QString PlainZodiacKey = QStringLiteral("zodiac");

enum class Boards { All, Jupiter, PlainZodiac };

Boards boardsWith(const QString &setting);
Capabilities capabilitiesFor(const Identity &identity);

} // namespace Binnacle::Zodiac
