#include "widgets/window/savedlayouts.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/session/preferences.h"
#include "widgets/window/workspace.h"

#include <QSettings>

namespace Binnacle {

namespace {

const QString LayoutsGroup = QStringLiteral("layouts");

QString tidiedName(QString name)
{
    std::ranges::replace_if(name, isControlCharacter, u' ');
    return name.normalized(QString::NormalizationForm_C).simplified();
}

QString comparedName(const QString &name)
{
    return tidiedName(name).normalized(QString::NormalizationForm_KC).toCaseFolded();
}

// In hex, since QSettings gives slashes a meaning.
QString groupOfLayout(const QString &name)
{
    return LayoutsGroup + u'/' + QString::fromLatin1(comparedName(name).toUtf8().toHex());
}

std::optional<Error> writeLayouts(QSettings &preferences)
{
    preferences.sync();
    if (preferences.status() == QSettings::NoError)
        return std::nullopt;
    return Error{Tr::tr("the preferences in %1 cannot be written").arg(preferences.fileName())};
}

} // namespace

QList<SavedLayout> savedLayouts()
{
    const std::unique_ptr<QSettings> preferences = openPreferences();
    preferences->beginGroup(LayoutsGroup);
    QList<SavedLayout> layouts;
    for (const QString &group : preferences->childGroups()) {
        SavedLayout layout{tidiedName(preferences->value(group + "/name").toString()),
                           preferences->value(group + "/docks").toByteArray(),
                           preferences->value(group + "/trails").toBool()};
        if (!layout.name.isEmpty())
            layouts << std::move(layout);
    }
    std::ranges::sort(layouts, [](const SavedLayout &a, const SavedLayout &b) {
        return QString::localeAwareCompare(comparedName(a.name), comparedName(b.name)) < 0;
    });
    return layouts;
}

std::optional<SavedLayout> savedLayout(const QString &name)
{
    for (const SavedLayout &layout : savedLayouts()) {
        if (comparedName(layout.name) == comparedName(name))
            return layout;
    }
    return std::nullopt;
}

std::optional<Error> saveLayout(const SavedLayout &layout)
{
    const QString name = tidiedName(layout.name);
    if (name.isEmpty())
        return Error{Tr::tr("type a name for the layout")};
    if (name.size() > SavedLayout::LongestName)
        return Error{Tr::tr("a name has at most %1 characters").arg(SavedLayout::LongestName)};
    if (Workspace::layoutNames().contains(comparedName(name)))
        return Error{Tr::tr("“%1” is a built-in layout; choose another name").arg(name)};
    if (!savedLayout(name) && savedLayouts().size() >= SavedLayout::Most)
        return Error{Tr::tr("there are %1 layouts already; delete one").arg(SavedLayout::Most)};
    const std::unique_ptr<QSettings> preferences = openPreferences();
    preferences->beginGroup(groupOfLayout(name));
    preferences->setValue("name", name);
    preferences->setValue("docks", layout.docks);
    preferences->setValue("trails", layout.hasTrails);
    return writeLayouts(*preferences);
}

std::optional<Error> deleteLayout(const QString &name)
{
    const std::unique_ptr<QSettings> preferences = openPreferences();
    preferences->remove(groupOfLayout(name));
    return writeLayouts(*preferences);
}

} // namespace Binnacle
