#pragma once

#include <QStringList>

namespace Binnacle {

// "system" and the codes of the languages that the interface has, such as "de".
QStringList languageNames();
// In that language itself, so that one who cannot read the present one finds it.
QString languageTitle(const QString &name);
QString storedLanguage();
void storeLanguage(const QString &name);
// Call it once, before any text is made: the receivers' tables are built only once.
void applyLanguage(const QString &name);

} // namespace Binnacle
