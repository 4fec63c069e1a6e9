#include "core/logs/profile.h"

#include "core/logs/jsonwriter.h"
#include "core/protocols/families.h"
#include "core/wire/bytes.h"
#include "core/wire/tr.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringDecoder>

namespace Binnacle {

namespace {

const QString VersionKey = QStringLiteral("profile-version");
const QString FamilyKey = QStringLiteral("protocol");

} // namespace

Result<Profile> Profile::load(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return Error{Tr::tr("cannot open %1: %2").arg(path, file.errorString())};
    const QByteArray bytes = file.read(LargestFile + 1);
    if (bytes.size() > LargestFile)
        return Error{Tr::tr("%1 is over 1 MiB, so it is no profile").arg(path)};

    QStringDecoder decoder(
        QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8));
    const QByteArray text = QString(decoder(bytes)).toUtf8();
    QJsonParseError problem{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &problem);
    if (problem.error != QJsonParseError::NoError) {
        return Error{Tr::tr("%1, line %2: not JSON: %3")
                         .arg(path)
                         .arg(text.left(problem.offset).count('\n') + 1)
                         .arg(problem.errorString())};
    }
    if (!document.isObject())
        return Error{Tr::tr("%1 has to hold one JSON object").arg(path)};

    QJsonObject object = document.object();
    if (const QJsonValue version = object.take(VersionKey);
        !version.isUndefined() && version.toVariant().toInt() != Version)
        return Error{Tr::tr("%1: %2 is %3, and this release reads version %4")
                         .arg(path, VersionKey, version.toVariant().toString())
                         .arg(Version)};
    Profile profile;
    if (const QJsonValue name = object.take(FamilyKey); !name.isUndefined()) {
        profile.family = findFamily(name.toString().trimmed().toLower());
        if (profile.family == nullptr)
            return Error{Tr::tr("%1: %2 has to be one of %3")
                             .arg(path, FamilyKey, familyNames().join(u", "))};
    }
    for (auto member = object.constBegin(); member != object.constEnd(); ++member)
        profile.settings << Assignment{member.key(), member.value().toVariant().toString()};
    return profile;
}

QByteArray settingsToJson(const Settings &settings, const Family *family)
{
    TextBuffer out;
    JsonWriter json(out);
    json.object([&] {
        if (family != nullptr) {
            json.key(VersionKey.toStdString()).number(Profile::Version, 0);
            json.key(FamilyKey.toStdString()).string(family->name);
        }
        for (const Setting &setting : settings) {
            json.key(setting.name.toStdString());
            if (const QString *text = std::get_if<QString>(&setting.value))
                json.string(*text);
            else
                json.literal(settingToText(setting.value).toStdString());
        }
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
