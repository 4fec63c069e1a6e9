#include "core/alerts/alertrules.h"

#include "core/alerts/limitquantity.h"
#include "core/alerts/rulewords.h"
#include "core/base/controlcharacters.h"
#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/logs/jsonfile.h"
#include "core/scripts/scriptwords.h"

#include <array>
#include <cmath>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

AlertRule defaultRule(AlertKind kind)
{
    // In the order of AlertKind. Short holdovers are common, a start takes most of a minute, and
    // survey receivers report every 30 s.
    constexpr std::array Delays{5s, 30s, 60s, 45s, 5s, 10s, 10s};
    return {.kind = kind, .raiseAfter = Delays.at(static_cast<std::size_t>(kind))};
}

QString delayText(Duration delay)
{
    if (delay > 1min && delay % 1min == 0s)
        return QStringLiteral("%1 min").arg(delay / 1min);
    return numberToText(std::chrono::duration<double>(delay).count(), 3) + QStringLiteral(" s");
}

} // namespace

QString alertKindName(AlertKind kind)
{
    constexpr std::array Names{"antenna",   "holdover", "no-fix", "silence",
                               "lost-link", "alarm",    "limit"};
    return QString::fromLatin1(Names.at(static_cast<std::size_t>(kind)));
}

bool AlertLimit::isBrokenBy(double measured) const
{
    if (side == Side::Beyond)
        return std::abs(measured) > value;
    return side == Side::Above ? measured > value : measured < value;
}

QString AlertLimit::name() const
{
    return quantity != nullptr ? QString::fromLatin1(quantity->name) : messageId + u' ' + field;
}

QString AlertLimit::withUnit(double number, int digits) const
{
    return (QString::number(number, 'g', digits) + u' ' + unit).trimmed();
}

QString AlertRule::name() const
{
    constexpr std::array Sides{" above ", " below ", " beyond "};
    if (kind != AlertKind::Limit)
        return alertKindName(kind);
    return limit.name() + QLatin1String(Sides.at(static_cast<std::size_t>(limit.side)))
           + limit.withUnit(limit.value, 15);
}

QString AlertRule::toText() const
{
    const AlertRule usual = defaultRule(kind);
    QString text = name();
    if (!isOn)
        return text + QStringLiteral(" off");
    if (!exceptions.isEmpty()) {
        const QString quote = kind == AlertKind::Alarm ? QStringLiteral("\"") : QString();
        text += QStringLiteral(" except ") + quote + exceptions.join(u", ") + quote;
    }
    if (raiseAfter != usual.raiseAfter)
        text += QStringLiteral(" for ") + delayText(raiseAfter);
    if (clearAfter != usual.clearAfter)
        text += QStringLiteral(" clear after ") + delayText(clearAfter);
    return text;
}

AlertRules::AlertRules()
{
    for (int kind = 0; kind < static_cast<int>(AlertKind::Limit); ++kind)
        m_rules.push_back(defaultRule(static_cast<AlertKind>(kind)));
}

Result<AlertRules> AlertRules::parse(const QString &text, AlertRules rules)
{
    static const QRegularExpression lineEnd(QStringLiteral("\r\n?|\n"));
    int number = 0;
    for (const QString &line : text.split(lineEnd)) {
        ++number;
        if (const std::optional<Error> error = rules.apply(line))
            return Error{Tr::tr("line %1: %2").arg(QString::number(number), error->message)};
    }
    return rules;
}

Result<AlertRules> AlertRules::load(const QString &path)
{
    const Result<QByteArray> text = loadText(path);
    if (!text)
        return Error{text.error()};
    const Result<AlertRules> rules = parse(QString::fromUtf8(QByteArrayView(*text)));
    return rules ? rules : Error{QStringLiteral("%1, %2").arg(path, rules.error())};
}

std::optional<Error> AlertRules::apply(const QString &line)
{
    static const QRegularExpression version = wholeText(QStringLiteral(R"(version (\d+))"));
    const QString words = plainWords(line.left(line.indexOf(u'#')));
    if (words.isEmpty())
        return std::nullopt;
    if (words.size() > LongestLine)
        return Error{Tr::tr("a rule has at most %1 characters").arg(LongestLine)};
    if (const QRegularExpressionMatch match = version.match(words); match.hasMatch()) {
        if (match.captured(1).toInt() == Version)
            return std::nullopt;
        return Error{Tr::tr("these rules are for another version of Binnacle")};
    }
    if (words.compare(u"all off", Qt::CaseInsensitive) == 0) {
        *this = {};
        for (AlertRule &rule : m_rules)
            rule.isOn = false;
        return std::nullopt;
    }
    const Result<AlertRule> rule = readAlertRule(words, m_rules);
    return rule ? put(*rule) : Error{withControlsEscaped(rule.error())};
}

std::optional<Error> AlertRules::put(const AlertRule &rule)
{
    const auto same = std::ranges::find_if(
        m_rules, [&rule](const AlertRule &each) { return each.watchesSameAs(rule); });
    if (rule.kind == AlertKind::Limit && !rule.isOn) {
        if (same != m_rules.end())
            m_rules.erase(same);
    } else if (same != m_rules.end()) {
        *same = rule.isOn ? rule : defaultRule(rule.kind);
        same->isOn = rule.isOn;
    } else if (std::ssize(m_rules) < static_cast<int>(AlertKind::Limit) + MostLimits) {
        m_rules.push_back(rule);
    } else {
        return Error{Tr::tr("there can be at most %1 limits").arg(MostLimits)};
    }
    return std::nullopt;
}

QString AlertRules::toText() const
{
    QString text = QStringLiteral("version %1\n").arg(Version);
    for (const AlertRule &rule : m_rules) {
        if (rule != defaultRule(rule.kind))
            text += rule.toText() + u'\n';
    }
    return text;
}

} // namespace Binnacle
