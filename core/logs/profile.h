#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// A receiver's settings as one JSON object: "profile-version", "protocol", and a member for each.
struct Profile
{
    static constexpr int Version = 1;
    static constexpr qint64 LargestFile = qint64{1} << 20;

    const Family *family = nullptr; // null if the file names none
    QList<Assignment> settings; // as text, since only a family can tell what the values mean

    // Takes UTF-8 or UTF-16, with or without a byte-order mark.
    static Result<Profile> load(const QString &path);
};

// With a family, the object is a whole profile; with none, it holds the settings alone.
QByteArray settingsToJson(const Settings &settings, const Family *family);

// Reads typed names and values as the family's settings.
Result<Settings> parseSettings(const Family &family, const QList<Assignment> &typed);

// "Elevation_Mask" is elevation-mask.
QString settingNameFromText(const QString &typed);

} // namespace Binnacle
