#pragma once

#include "core/model/health.h"
#include "core/model/satellite.h"

#include <QFont>
#include <QPalette>

namespace Binnacle {

enum class Theme { System, Light, Dark };

QStringList themeNames();
std::optional<Theme> themeFromName(const QString &name);
Theme storedTheme();
void storeTheme(Theme theme);
void applyTheme(Theme theme);

// The meaning of a text's or a mark's colour. Each has a contrast of at least 4.5:1 on the palette.
enum class Tone { Normal, Muted, Good, Warning, Fault };

Tone toneOf(Severity severity);
QColor colorOf(Tone tone, const QPalette &palette);
// From Okabe and Ito's set, which people with any colour vision can tell apart.
QColor colorOf(Constellation constellation, const QPalette &palette);
// Black or white, whichever reads better on `background`.
QColor textColorOn(const QColor &background);
QColor blend(const QColor &from, const QColor &to, double share);
// The symbol that goes with a tone's colour: a tick, a warning sign or a cross, and a space.
QString signOf(Tone tone);

QFont scaledFont(QFont font, double factor, QFont::Weight weight = QFont::Normal);
QFont monospaceFont(const QFont &like);

} // namespace Binnacle
