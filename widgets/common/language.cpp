#include "widgets/common/language.h"

#include "core/base/tr.h"
#include "core/session/preferences.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace Binnacle {

namespace {

const QString LanguageKey = QStringLiteral("window/language");
const QString SystemLanguage = QStringLiteral("system");

QString languageOfSystem()
{
    for (const QString &wanted : QLocale::system().uiLanguages()) {
        if (QString code = wanted.section(u'-', 0, 0); languageNames().contains(code))
            return code;
    }
    return QStringLiteral("en");
}

void installTranslation(const QString &file, const QString &folder)
{
    auto *translator = new QTranslator(qApp);
    if (translator->load(file, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList languageNames()
{
    return {SystemLanguage, "en", "de", "ja"};
}

QString languageTitle(const QString &name)
{
    if (name == u"de")
        return QStringLiteral("Deutsch (maschinell übersetzt)");
    if (name == u"ja")
        return QStringLiteral("日本語（機械翻訳）");
    return name == u"en" ? QStringLiteral("English") : Tr::tr("System default");
}

QString storedLanguage()
{
    const QString name = openPreferences()->value(LanguageKey).toString();
    return languageNames().contains(name) ? name : SystemLanguage;
}

void storeLanguage(const QString &name)
{
    openPreferences()->setValue(LanguageKey, name);
}

void applyLanguage(const QString &name)
{
    const QString code = name == SystemLanguage ? languageOfSystem() : name;
    if (code == u"en")
        return;
    installTranslation("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installTranslation("binnacle_" + code, QStringLiteral(":/translations"));
}

} // namespace Binnacle
