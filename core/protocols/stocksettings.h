#pragma once

#include "core/model/settinginfo.h"

// Short ways to describe settings, and the descriptions that families have in common.
namespace Binnacle::Stock {

inline const QString BinaryOutput = QStringLiteral("binary");
inline const QString NmeaOutput = QStringLiteral("nmea");

struct Wording
{
    QString name;
    QString title;
    QString explanation;
};

// Makes the settings that stand under one heading.
struct Group
{
    SettingPage page;
    QString title;
    std::optional<PageInfo> ownPage{}; // one that the family names, in place of `page`

    // `info` with these words, under this heading.
    SettingInfo describe(const Wording &words, SettingInfo info) const;
    SettingInfo flag(const Wording &words, bool factory) const;
    SettingInfo integer(const Wording &words, Range range, const QString &unit,
                        double factory) const;
    SettingInfo number(const Wording &words, Range range, const QString &unit, double factory,
                       double tolerance) const;
    SettingInfo choice(const Wording &words, std::vector<SettingValue> choices,
                       const SettingValue &factory, const QStringList &titles = {}) const;
    // Seconds from one message to the next, or 0 for off. It cannot be read.
    SettingInfo rate(const QString &id, const QString &content, int longest,
                     const SettingValue &factory) const;
    // Likewise, for a standard sentence such as "GGA".
    SettingInfo sentenceRate(const QString &id, int longest, double factory) const;
};

SettingInfo writeOnly(SettingInfo info);
SettingInfo datum(std::vector<Range> indices);
// Of three parameters. It cannot be read.
SettingInfo userDatum(const Wording &words, double tolerance);
Group portInUse();
SettingInfo baud(std::span<const int> speeds, double factory);

// "rate-gga"
QString rateName(const QString &id);
// What a standard sentence takes with a fix and a dozen satellites in view; for GSV, all its parts.
int usualSentenceSize(const QString &id);
// `settings` with the values of `changes` in place of its own.
Settings overlaid(Settings settings, const Settings &changes);

} // namespace Binnacle::Stock
