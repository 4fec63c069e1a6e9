#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// A receiver's settings as one JSON object: "profile-version", "protocol", and a member for each.
struct Profile
{
    static constexpr int Version = 1;

    const Family *family = nullptr; // null if the file names none
    QList<Assignment> settings; // as text, since only a family can tell what the values mean

    static Result<Profile> load(const QString &path);
    // Names the first key that is wrong for this family.
    Result<Settings> settingsFor(const Family &target) const;
};

// With a line for each setting, to be edited.
std::optional<Error> saveProfile(const QString &path, const Settings &settings,
                                 const Family &family);
// Into the user's data folder. Returns the path.
Result<QString> saveProfileBeforeReset(const Settings &settings, const Family &family,
                                       const QDateTime &now);

// Those of `wanted` that are not reported to have that value.
Settings differencesFrom(const Settings &reported, const Settings &wanted, const Family &family);

// With a family, the object is a whole profile; with none, it holds the settings alone.
QByteArray settingsToJson(const Settings &settings, const Family *family,
                          std::string_view separator = ",");

// Reads typed names and values as the family's settings.
Result<Settings> parseSettings(const Family &family, const QList<Assignment> &typed);

// "Elevation_Mask" is elevation-mask.
QString settingNameFromText(const QString &typed);

} // namespace Binnacle
