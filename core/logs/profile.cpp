#include "core/logs/profile.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/logs/jsonfile.h"
#include "core/logs/jsonwriter.h"
#include "core/protocols/families.h"

#include <QDir>
#include <QStandardPaths>

namespace Binnacle {

namespace {

const QString VersionKey = QStringLiteral("profile-version");
const QString FamilyKey = QStringLiteral("protocol");

} // namespace

Result<Profile> Profile::load(const QString &path)
{
    Result<QJsonObject> loaded = loadJsonObject(path, VersionKey, Version);
    if (!loaded)
        return Error{loaded.error()};
    QJsonObject &object = *loaded;
    Profile profile;
    if (const QJsonValue name = object.take(FamilyKey); !name.isUndefined()) {
        profile.family = findFamily(name.toString().trimmed().toLower());
        if (profile.family == nullptr)
            return Error{Tr::tr("%1: %2 has to be one of %3")
                             .arg(path, FamilyKey, familyNames().join(u", "))};
    }
    for (auto member = object.constBegin(); member != object.constEnd(); ++member) {
        if (member.value().isNull() || member.value().isArray() || member.value().isObject())
            return Error{
                Tr::tr("%1: %2 has to be a number, text, true or false").arg(path, member.key())};
        profile.settings << Assignment{member.key(), member.value().toVariant().toString()};
    }
    return profile;
}

Result<Settings> Profile::settingsFor(const Family &target) const
{
    // The same datum index means another datum in another family.
    if (family != nullptr && family != &target)
        return Error{Tr::tr("the profile is for %1, and this receiver is %2")
                         .arg(family->title, target.title),
                     true};
    return parseSettings(target, settings);
}

std::optional<Error> saveProfile(const QString &path, const Settings &settings,
                                 const Family &family)
{
    return saveFile(path, settingsToJson(settings, &family, ",\n "), Extension::Json);
}

Result<QString> saveProfileBeforeReset(const Settings &settings, const Family &family,
                                       const QDateTime &now)
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
                      + QStringLiteral("/binnacle/profiles"));
    folder.mkpath(QStringLiteral("."));
    const QString path =
        folder.filePath(QStringLiteral("%1-before-reset-%2.json")
                            .arg(family.name, now.toUTC().toString(u"yyyyMMdd-HHmmss")));
    const std::optional<Error> error = saveProfile(path, settings, family);
    return error ? Result<QString>(*error) : path;
}

Settings differencesFrom(const Settings &reported, const Settings &wanted, const Family &family)
{
    Settings differences;
    for (const Setting &setting : wanted) {
        const SettingValue *value = reported.find(setting.name);
        if (value == nullptr
            || !findSetting(family.settings, setting.name)->areSame(*value, setting.value))
            differences.set(setting.name, setting.value);
    }
    return differences;
}

QByteArray settingsToJson(const Settings &settings, const Family *family,
                          std::string_view separator)
{
    TextBuffer out;
    JsonWriter json(out, separator);
    json.object([&] {
        if (family != nullptr) {
            json.key(VersionKey.toStdString()).number(Profile::Version, 0);
            json.key(FamilyKey.toStdString()).string(family->name);
        }
        for (const Setting &setting : settings)
            json.key(setting.name.toStdString()).setting(setting.value);
    });
    out << '\n';
    return toByteArray(out.text());
}

QString settingNameFromText(const QString &typed)
{
    return typed.trimmed().toLower().replace(u'_', u'-');
}

Result<Settings> parseSettings(const Family &family, const QList<Assignment> &typed)
{
    Settings settings;
    for (const Assignment &assignment : typed) {
        const QString name = settingNameFromText(assignment.path);
        if (const std::optional<Error> error = checkSettings(family, {name}))
            return *error;
        const Result<SettingValue> value =
            findSetting(family.settings, name)->parse(assignment.text);
        if (!value)
            return Error{value.error()};
        settings.set(name, *value);
    }
    return settings;
}

} // namespace Binnacle
