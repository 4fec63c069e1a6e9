#include "core/scripts/expectation.h"

#include "core/base/numbertext.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/logs/profile.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/scripts/scriptwords.h"

#include <map>

namespace Binnacle {

namespace {

// Empty if the text is not of that kind of condition.
using ConditionIfAny = std::optional<Result<Condition>>;

template <class T>
std::optional<T> meaningOf(const QString &word, const std::map<QString, T> &meanings)
{
    const auto found = meanings.find(word.toLower());
    return found == meanings.end() ? std::nullopt : std::optional(found->second);
}

const QString RelationSigns = QStringLiteral(">=|<=|!=|==|[=><≥≤≠]");
const QString RelationWords = QStringLiteral(
    "at least|at most|above|over|more than|greater than|below|under|less than|fewer than|exactly");

Relation relationOf(const QString &words, Relation otherwise)
{
    using enum Relation;
    static const std::map<QString, Relation> meanings{{"exactly", Is},
                                                      {"=", Is},
                                                      {"==", Is},
                                                      {"not", IsNot},
                                                      {"!=", IsNot},
                                                      {"≠", IsNot},
                                                      {"at least", AtLeast},
                                                      {"or more", AtLeast},
                                                      {">=", AtLeast},
                                                      {"≥", AtLeast},
                                                      {"above", Above},
                                                      {"over", Above},
                                                      {"more than", Above},
                                                      {"greater than", Above},
                                                      {">", Above},
                                                      {"at most", AtMost},
                                                      {"or fewer", AtMost},
                                                      {"or less", AtMost},
                                                      {"<=", AtMost},
                                                      {"≤", AtMost},
                                                      {"below", Below},
                                                      {"under", Below},
                                                      {"less than", Below},
                                                      {"fewer than", Below},
                                                      {"<", Below},
                                                      {"contains", Contains}};
    return meaningOf(words, meanings).value_or(otherwise);
}

ConditionIfAny parseFixCondition(const QString &text)
{
    using enum FixCondition::Kind;
    static const QRegularExpression form =
        wholeText(QStringLiteral("(?|(fixed position)|(.*?)[ -]?fix|fix(?: is| ?=)? ?(.+))"));
    static const std::map<QString, FixCondition::Kind> kinds{{"no", None},
                                                             {"none", None},
                                                             {"", Any},
                                                             {"any", Any},
                                                             {"valid", Any},
                                                             {"position", Any},
                                                             {"2d", TwoD},
                                                             {"3d", ThreeD},
                                                             {"dgps", Differential},
                                                             {"differential", Differential},
                                                             {"rtkfloat", RtkFloat},
                                                             {"rtk", RtkFixed},
                                                             {"rtkfixed", RtkFixed},
                                                             {"fixedposition", FixedPosition}};
    const QRegularExpressionMatch match = form.match(text);
    const auto kind = meaningOf(match.captured(1).remove(u' ').remove(u'-'), kinds);
    if (!match.hasMatch() || !kind)
        return std::nullopt;
    return Condition(FixCondition{*kind});
}

std::optional<Error> parseLevel(const QString &text, SatelliteCondition &condition)
{
    static const QRegularExpression form = wholeText(
        QStringLiteral(
            R"((?:(?:with|at|of) )??(?:(%1|%2) ?)?([\d.,]+) ?(db[- /]?hz|db|amu|amplitude units)?(?: (or more|or less))?)")
            .arg(RelationWords, RelationSigns));
    const QRegularExpressionMatch match = form.match(text);
    const std::optional<double> level = parseNumber(match.captured(2));
    if (!level || *level > 100)
        return Error{Tr::tr("“%1” is not a signal level, such as above 40 dB-Hz or above 6 AMU")
                         .arg(text.left(40))};
    condition.level = {relationOf(match.captured(1) + match.captured(4), Relation::AtLeast),
                       *level};
    if (match.captured(3).startsWith(u'a', Qt::CaseInsensitive))
        condition.unit = LevelUnit::AmplitudeUnits;
    return std::nullopt;
}

ConditionIfAny parseSatelliteCondition(const QString &text)
{
    using enum SatelliteCondition::Which;
    static const QString count =
        QStringLiteral("(?:(?<relation>%1|%2) ?)?(?<count>%3)(?: (?<or>or more|or fewer|or less))?")
            .arg(RelationWords, RelationSigns, amountPattern());
    static const QString satellites =
        QStringLiteral("(?:(?<kind>used|tracked|visible) "
                       ")?(?:(?<system>gps|glonass|galileo|beidou|qzss|navic|sbas) )?"
                       "(?:satellites?|sats?|svs?)(?:(?: are| is)?[ -](?<which>used|in "
                       "use|tracked|in view|visible))?");
    static const QRegularExpression countFirst =
        wholeText(QStringLiteral("%1 %2(?: (?<level>.+))?").arg(count, satellites));
    static const QRegularExpression countLast =
        wholeText(QStringLiteral("%1(?: is| are)? ?%2").arg(satellites, count));
    static const std::map<QString, SatelliteCondition::Which> kinds{
        {"used", Used}, {"in use", Used}, {"in view", InView}, {"visible", InView}};
    static const std::map<QString, Constellation> systems{
        {"gps", Constellation::Gps},         {"glonass", Constellation::Glonass},
        {"galileo", Constellation::Galileo}, {"beidou", Constellation::BeiDou},
        {"qzss", Constellation::Qzss},       {"navic", Constellation::NavIC},
        {"sbas", Constellation::Sbas}};

    QRegularExpressionMatch match = countFirst.match(text);
    if (!match.hasMatch())
        match = countLast.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const std::optional<double> number = parseAmount(match.captured(u"count"));
    if (!number || *number != std::floor(*number) || *number < 0
        || *number > StateBuilder::MostSatellites)
        return Error{Tr::tr("“%1” is not a number of satellites").arg(match.captured(u"count"))};

    const Relation bare = *number == 0 ? Relation::Is : Relation::AtLeast;
    const QString which = match.captured(match.hasCaptured(u"which") ? u"which" : u"kind");
    const QString relation = match.captured(match.hasCaptured(u"or") ? u"or" : u"relation");
    SatelliteCondition condition{{relationOf(relation, bare), *number},
                                 meaningOf(which, kinds).value_or(Tracked),
                                 meaningOf(match.captured(u"system"), systems)};
    if (const QString level = match.captured(u"level"); !level.isEmpty()) {
        if (const std::optional<Error> error = parseLevel(level, condition))
            return *error;
    }
    return Condition(condition);
}

ConditionIfAny parsePositionCondition(const QString &text)
{
    static const QRegularExpression form =
        wholeText(QStringLiteral("(?:position|fix) (?:is )?within (.+?) of (.+)"));
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const Result<std::optional<double>> distance =
        TypedQuantity{QStringLiteral("m")}.read(match.captured(1));
    const Result<Geodetic> place = parsePlace(match.captured(2));
    if (!distance || !place)
        return Error{distance ? place.error() : distance.error()};
    if (!(*distance > 0))
        return Error{
            Tr::tr("“%1” is not a distance, such as 50 m").arg(match.captured(1).left(40))};
    return Condition(PositionCondition{*place, **distance});
}

ConditionIfAny parseHealthCondition(const QString &text)
{
    static const QRegularExpression quiet = wholeText(QStringLiteral("no (alarm|fault|warning)s?"));
    static const QRegularExpression antenna =
        wholeText(QStringLiteral(R"((?|antenna(?: is | to be | ?= ?| )(\w+)|(\w+) antenna))"));
    static const std::map<QString, Antenna> states{{"ok", Antenna::Ok},
                                                   {"good", Antenna::Ok},
                                                   {"open", Antenna::Open},
                                                   {"short", Antenna::Short},
                                                   {"shorted", Antenna::Short}};
    if (quiet.match(text).hasMatch())
        return Condition(NoAlarmCondition{});
    if (const auto state = meaningOf(antenna.match(text).captured(1), states))
        return Condition(AntennaCondition{*state});
    return std::nullopt;
}

ConditionIfAny dopCondition(const QString &subject, const Comparison &comparison)
{
    using enum DopCondition::Kind;
    static const std::map<QString, DopCondition::Kind> kinds{
        {"pdop", Position}, {"hdop", Horizontal}, {"vdop", Vertical}};
    const auto kind = meaningOf(subject, kinds);
    if (!kind)
        return std::nullopt;
    const std::optional<double> limit = parseNumber(comparison.value);
    if (!limit || !isOrdering(comparison.relation))
        return Error{Tr::tr("give a limit: expect PDOP below 4")};
    return Condition(DopCondition{*kind, {comparison.relation, *limit}});
}

ConditionIfAny identityCondition(const QString &subject, const Comparison &comparison)
{
    using enum IdentityCondition::Part;
    static const std::map<QString, IdentityCondition::Part> parts{
        {"protocol", Protocol},         {"model", Model},         {"firmware", Firmware},
        {"firmware-version", Firmware}, {"serial", SerialNumber}, {"serial-number", SerialNumber}};
    const auto part = meaningOf(QString(subject).replace(u' ', u'-'), parts);
    if (!part)
        return std::nullopt;
    if (isOrdering(comparison.relation) && *part != Firmware && *part != SerialNumber)
        return whyNotComparable(subject);
    return Condition(IdentityCondition{*part, comparison});
}

ConditionIfAny settingCondition(const QString &subject, const Comparison &comparison)
{
    static const QRegularExpression named = wholeText(QStringLiteral("setting (.+)"));
    const QRegularExpressionMatch match = named.match(subject);
    const QString name =
        settingNameFromText(match.hasMatch() ? match.captured(1) : subject).replace(u' ', u'-');
    const auto hasIt = [&name](const Family *family) {
        return findSetting(family->settings, name) != nullptr;
    };
    if (!match.hasMatch() && std::ranges::none_of(families(), hasIt))
        return std::nullopt;
    return Condition(SettingCondition{name, comparison});
}

// `subject` names a message, and a field too if there is a comparison.
ConditionIfAny messageCondition(const QString &subject, const std::optional<Comparison> &comparison)
{
    static const QRegularExpression form = wholeText(QStringLiteral(
        R"((?:reply|answer|(?:(message|report|sentence|packet) )?([$\w-]+)( message| report| sentence| packet)?))"
        R"((?:(?: with| field)? ([\w.-]+))?)"));
    const QRegularExpressionMatch match = form.match(subject);
    const QString id = match.captured(2);
    const auto hasIt = [&id](const Family *family) { return findReport(*family, id) != nullptr; };
    const bool isNamed = id.isEmpty() || match.hasCaptured(1) || match.hasCaptured(3);
    if (!match.hasMatch() || match.hasCaptured(4) != comparison.has_value()
        || (!isNamed && std::ranges::none_of(families(), hasIt)))
        return std::nullopt;
    return Condition(MessageCondition{id, match.captured(4).toLower().replace(u'-', u'_'),
                                      comparison.value_or(Comparison())});
}

ConditionIfAny parseComparison(const QString &text)
{
    static const QRegularExpression related = wholeText(
        QStringLiteral(
            "(.+?)(?: is| are| to be| of)?(?| ?(%1) ?| (%2|not|contains) | (equals) )(.+)")
            .arg(RelationSigns, RelationWords));
    static const QRegularExpression equal = wholeText(QStringLiteral("(.+?) (is|to be|of) (.+)"));
    static const QRegularExpression bare = wholeText(QStringLiteral(R"(([\w-]+)() (.+))"));
    if (ConditionIfAny condition = messageCondition(text, std::nullopt))
        return condition;
    for (const QRegularExpression *form : {&related, &equal, &bare}) {
        const QRegularExpressionMatch match = form->match(text);
        if (!match.hasMatch())
            continue;
        const Comparison comparison{relationOf(match.captured(2), Relation::Is),
                                    unquoted(match.captured(3))};
        for (const auto parse : {dopCondition, identityCondition, settingCondition}) {
            if (ConditionIfAny condition = parse(match.captured(1), comparison))
                return condition;
        }
        if (ConditionIfAny condition = messageCondition(match.captured(1), comparison))
            return condition;
    }
    return std::nullopt;
}

Result<Condition> parseCondition(const QString &text)
{
    static const QRegularExpression article(QStringLiteral("^(that )?(an? |the )?"),
                                            QRegularExpression::CaseInsensitiveOption);
    // In "a satellite", the article is the count.
    if (const ConditionIfAny condition = parseSatelliteCondition(text))
        return *condition;
    const QString bare = QString(text).remove(article);
    for (const auto parse :
         {parseFixCondition, parsePositionCondition, parseHealthCondition, parseComparison}) {
        if (const ConditionIfAny condition = parse(bare))
            return *condition;
    }
    return Error{Tr::tr("“%1” is not an expectation; write it like one of these: %2")
                     .arg(text.left(60),
                          QStringLiteral("a 3D fix within 60 s; 4 satellites above 40 dB-Hz; "
                                         "antenna ok; setting elevation-mask is 10; message GGA"))};
}

} // namespace

bool isOrdering(Relation relation)
{
    return relation != Relation::Is && relation != Relation::IsNot
           && relation != Relation::Contains;
}

Error whyNotComparable(const QString &name)
{
    return {Tr::tr("%1 is not a number; use “is”, “is not” or “contains”").arg(name)};
}

bool Bound::admits(double measured) const
{
    switch (relation) {
    case Relation::Is:
        return measured == value;
    case Relation::IsNot:
        return measured != value;
    case Relation::AtLeast:
        return measured >= value;
    case Relation::Above:
        return measured > value;
    case Relation::AtMost:
        return measured <= value;
    case Relation::Below:
        return measured < value;
    case Relation::Contains:
        break;
    }
    return false;
}

Result<Expectation> parseExpectation(const QString &words)
{
    static const QRegularExpression timed = wholeText(
        QStringLiteral(
            R"((.+?),? (?:and )?(?:(within|in)|(?:held |holding )?for(?: at least)?) (%1 ?\p{L}*))")
            .arg(amountPattern()));
    QString text = words;
    std::optional<Duration> within;
    std::optional<Duration> holdsFor;
    for (auto match = timed.match(text); match.hasMatch(); match = timed.match(text)) {
        const Result<Duration> time = parseScriptTime(match.captured(3));
        if (!time)
            return Error{time.error()};
        if (std::exchange(match.hasCaptured(2) ? within : holdsFor, *time))
            return Error{Tr::tr("give “within” and “for” once each")};
        text = match.captured(1);
    }
    const Result<Condition> condition = parseCondition(text);
    if (!condition)
        return Error{condition.error()};
    const auto *message = std::get_if<MessageCondition>(&*condition);
    if (holdsFor
        && ((message != nullptr && message->id.isEmpty())
            || std::holds_alternative<IdentityCondition>(*condition)))
        return Error{Tr::tr("a reply or an identity does not change, so it takes no “for”")};
    return Expectation{*condition, within, holdsFor.value_or(Duration(0))};
}

} // namespace Binnacle
