#include "core/protocols/stocksettings.h"

#include "core/base/tr.h"
#include "core/geodesy/datum.h"

namespace Binnacle::Stock {

namespace {

struct SentenceFacts
{
    QString id;
    QString content;
    int size;
};

const SentenceFacts &factsOf(const QString &id)
{
    static const std::vector<SentenceFacts> all{{"GGA", Tr::tr("Position and height"), 75},
                                                {"GSA", Tr::tr("Satellites used and DOP"), 62},
                                                {"GSV", Tr::tr("Satellites in view"), 205},
                                                {"GLL", Tr::tr("Position"), 50},
                                                {"RMC", Tr::tr("Position, speed and date"), 69},
                                                {"VTG", Tr::tr("Course and speed"), 39},
                                                {"ZDA", Tr::tr("Date and time"), 37}};
    return all.at(
        static_cast<std::size_t>(std::ranges::find(all, id, &SentenceFacts::id) - all.begin()));
}

SettingInfo described(const Group &group, const Wording &words, SettingInfo::Kind kind,
                      const SettingValue &factory)
{
    return group.describe(words, {.name = {}, .kind = kind, .factoryValue = factory});
}

Group datumGroup()
{
    return {SettingPage::Datum, Tr::tr("Datum")};
}

} // namespace

SettingInfo Group::describe(const Wording &words, SettingInfo info) const
{
    info.name = words.name;
    info.title = words.title;
    info.explanation = words.explanation;
    info.page = page;
    info.ownPage = ownPage;
    info.group = title;
    return info;
}

SettingInfo Group::flag(const Wording &words, bool factory) const
{
    return described(*this, words, SettingInfo::Kind::Flag, factory);
}

SettingInfo Group::integer(const Wording &words, Range range, const QString &unit,
                           double factory) const
{
    SettingInfo info = number(words, range, unit, factory, 0);
    info.kind = SettingInfo::Kind::Integer;
    return info;
}

SettingInfo Group::number(const Wording &words, Range range, const QString &unit, double factory,
                          double tolerance) const
{
    SettingInfo info = described(*this, words, SettingInfo::Kind::Number, factory);
    info.unit = unit;
    info.ranges = {range};
    info.tolerance = tolerance;
    return info;
}

SettingInfo Group::choice(const Wording &words, std::vector<SettingValue> choices,
                          const SettingValue &factory, const QStringList &titles) const
{
    SettingInfo info = described(*this, words, SettingInfo::Kind::Choice, factory);
    info.choices = std::move(choices);
    info.choiceTitles = titles;
    return info;
}

SettingInfo Group::rate(const QString &id, const QString &content, int longest,
                        const SettingValue &factory) const
{
    SettingInfo info = integer({rateName(id), QStringLiteral("%1 (%2)").arg(content, id),
                                Tr::tr("The time from one message to the next.")},
                               {1, static_cast<double>(longest)}, " s", 0);
    info.factoryValue = factory;
    info.choices = {0.};
    info.choiceTitles = QStringList{Tr::tr("off")};
    return writeOnly(info);
}

SettingInfo Group::sentenceRate(const QString &id, int longest, double factory) const
{
    return rate(id, factsOf(id).content, longest, factory);
}

SettingInfo writeOnly(SettingInfo info)
{
    info.canBeRead = false;
    return info;
}

SettingInfo datum(std::vector<Range> indices)
{
    SettingInfo info =
        described(datumGroup(),
                  {SettingName::Datum, Tr::tr("Map datum"),
                   Tr::tr("The datum in which the receiver gives its latitude and longitude.")},
                  SettingInfo::Kind::Integer, 0.);
    info.ranges = std::move(indices);
    return info;
}

SettingInfo userDatum(const Wording &words, double tolerance)
{
    SettingInfo info = described(datumGroup(), words, SettingInfo::Kind::DatumDefinition,
                                 DatumParameters().toText());
    info.tolerance = tolerance;
    return writeOnly(info);
}

Group portInUse()
{
    return {SettingPage::Ports, Tr::tr("Port in use")};
}

SettingInfo baud(std::span<const int> speeds, double factory)
{
    std::vector<SettingValue> choices;
    for (const int speed : speeds)
        choices.emplace_back(static_cast<double>(speed));
    SettingInfo info = portInUse().choice(
        {SettingName::Baud, Tr::tr("Baud rate"),
         Tr::tr("Binnacle follows the change, and goes back if the receiver does not answer.")},
        choices, factory);
    info.unit = " baud";
    return info;
}

QString rateName(const QString &id)
{
    return "rate-" + id.toLower();
}

int usualSentenceSize(const QString &id)
{
    return factsOf(id).size;
}

Settings overlaid(Settings settings, const Settings &changes)
{
    for (const Setting &change : changes)
        settings.set(change.name, change.value);
    return settings;
}

} // namespace Binnacle::Stock
