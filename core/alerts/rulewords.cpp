#include "core/alerts/rulewords.h"

#include "core/alerts/limitquantity.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"
#include "core/logs/specimen.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/scripts/scriptwords.h"

#include <cmath>

namespace Binnacle {

namespace {

// Several families may have a report of that id.
Result<AlertLimit> limitOnField(const QString &id, const QString &typed)
{
    static const QRegularExpression noItem(QStringLiteral(R"(\.(N|\d{5,})(\.|$))"));
    if (typed.contains(noItem))
        return Error{Tr::tr("write the number of an item, from 0, in place of N")};
    const QString path = typed.toLower();
    const QString wanted = pathOfAnyItem(path);
    QStringList names;
    std::optional<AlertLimit> found;
    for (const Family *family : families()) {
        const MessageType *type = findReport(*family, id);
        if (type == nullptr || found)
            continue;
        QStringList seen;
        exploreFields(*type, [&](const FieldLeaf &leaf, const QString &) {
            const QString name = pathOfAnyItem(leaf.path);
            if (leaf.node->kind != FieldNode::Kind::Number || seen.contains(name))
                return false;
            seen << name;
            if (name == wanted && !found)
                found = AlertLimit{.messageId = QString::fromLatin1(type->info->id),
                                   .field = path,
                                   .unit = QString::fromUtf8(leaf.node->field.unit).trimmed()};
            return true;
        });
        names << seen;
    }
    if (found)
        return *found;
    names.removeDuplicates();
    return Error{
        Tr::tr("%1 has no number “%2”; it has %3").arg(id, path.left(40), names.join(u", ")),
        names.isEmpty()};
}

Result<AlertLimit> limitOn(const QString &name)
{
    if (const LimitQuantity *quantity = findLimitQuantity(name))
        return AlertLimit{.quantity = quantity, .unit = QString::fromUtf8(quantity->unit)};
    if (const QStringList words = name.split(u' '); words.size() == 2) {
        Result<AlertLimit> limit = limitOnField(words.first(), words.last());
        if (limit || !limit.failure()->isUnknownName)
            return limit;
    }
    QStringList names;
    for (const LimitQuantity &quantity : limitQuantities())
        names << QString::fromLatin1(quantity.name);
    return Error{Tr::tr("there is no quantity “%1”; use %2, or a report and its field, such as "
                        "GGA hdop")
                     .arg(name.left(40), names.join(u", "))};
}

Result<AlertRule> limitRule(const QString &name, const QString &side, QString number)
{
    static const QRegularExpression eitherSign(QStringLiteral(R"(^(±|\+/?-) ?)"));
    static const QRegularExpression celsius(QStringLiteral("(?<=[\\d ])[Cc]$"));
    using Side = AlertLimit::Side;
    Result<AlertLimit> limit = limitOn(name);
    if (!limit)
        return Error{limit.error()};
    limit->side = side == u"above" || side == u">" ? Side::Above : Side::Below;
    if (side == u"beyond") {
        limit->side = Side::Beyond;
        number.remove(eitherSign);
    }
    if (limit->unit == u"°C")
        number.remove(celsius);
    const Result<std::optional<double>> value = TypedQuantity{limit->unit}.read(number);
    if (!value)
        return Error{value.error()};
    // Rounded to what toText() keeps.
    limit->value = QString::number(value->value_or(NAN), 'g', 15).toDouble();
    if (!(std::abs(limit->value) < 1e30))
        return Error{Tr::tr("“%1” is not a limit for %2, such as %3")
                         .arg(number.left(40), limit->name(), limit->withUnit(2.5, 2))};
    if (limit->side == Side::Beyond && limit->value < 0)
        return Error{Tr::tr("“beyond” takes a magnitude, with no minus sign")};
    return AlertRule{.limit = *limit};
}

Result<AlertRule> ruleNamed(const QString &head)
{
    static const QRegularExpression limit =
        wholeText(QStringLiteral(R"((.+?) ?(\b(?:above|below|beyond)\b|[<>]) ?(.+))"));
    if (const QRegularExpressionMatch match = limit.match(head); match.hasMatch())
        return limitRule(match.captured(1), match.captured(2).toLower(), match.captured(3));
    QStringList names;
    const AlertRules defaults;
    for (const AlertRule &rule : defaults.all()) {
        if (rule.name() == head.toLower().replace(u' ', u'-').replace(u'_', u'-'))
            return rule;
        names << rule.name();
    }
    return Error{Tr::tr("“%1” is no rule; use %2, or a limit such as “temperature above 50”")
                     .arg(head.left(40), names.join(u", "))};
}

std::optional<Error> addExceptions(AlertRule &rule, QString list)
{
    static const QRegularExpression quotes(QStringLiteral("[\"“”„«»]"));
    static const QRegularExpression margins(QStringLiteral("^['‘’ ]+|['‘’ ]+$"));
    if (rule.kind != AlertKind::Antenna && rule.kind != AlertKind::Alarm)
        return Error{Tr::tr("only antenna and alarm take “except”")};
    for (const QString &each : list.remove(quotes).split(u',')) {
        const QString words = each.simplified().toLower().remove(margins);
        if (rule.kind == AlertKind::Antenna && words != u"open" && words != u"short")
            return Error{Tr::tr("write “antenna except open” or “antenna except short”")};
        if (!words.isEmpty() && !rule.exceptions.contains(words))
            rule.exceptions << words;
    }
    if (rule.exceptions.size() > AlertRules::MostExceptions
        || rule.exceptions.join(u", ").size() > AlertRules::LongestLine - 100)
        return Error{Tr::tr("there are too many exceptions")};
    return std::nullopt;
}

std::optional<Error> setDelay(Duration &delay, const QString &text)
{
    if (text.isEmpty())
        return std::nullopt;
    const Result<Duration> time = parseScriptTime(text);
    if (time)
        delay = *time;
    return time.failure();
}

} // namespace

Result<AlertRule> readAlertRule(const QString &words, const std::vector<AlertRule> &earlier)
{
    static const QRegularExpression form = wholeText(QStringLiteral(
        "(?<head>.+?)(?: (?<switch>on|off)|(?: except (?<except>[\"“„«][^\"“”»]*[\"“”»]|.+?))?"
        "(?:,? for (?<raise>.+?))?(?:,? clears? after (?<clear>.+))?)"));
    const QRegularExpressionMatch match = form.match(words);
    Result<AlertRule> rule = ruleNamed(match.captured("head"));
    if (!rule)
        return rule;
    for (const AlertRule &each : earlier) {
        if (each.watchesSameAs(*rule))
            *rule = each;
    }
    rule->isOn = match.captured("switch").toLower() != u"off";
    if (const QString list = match.captured("except"); !list.isEmpty()) {
        if (const std::optional<Error> error = addExceptions(*rule, list))
            return *error;
    }
    for (const std::optional<Error> &error :
         {setDelay(rule->raiseAfter, match.captured("raise")),
          setDelay(rule->clearAfter, match.captured("clear"))}) {
        if (error)
            return *error;
    }
    if (rule->kind == AlertKind::Silence && rule->raiseAfter < AlertRule::ShortestSilence)
        return Error{Tr::tr("a silence lasts at least %1 s, since receivers pause between epochs")
                         .arg(AlertRule::ShortestSilence.count())};
    return rule;
}

} // namespace Binnacle
