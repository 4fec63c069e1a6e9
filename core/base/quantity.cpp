#include "core/base/quantity.h"

#include "core/base/numbertext.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <array>
#include <cmath>
#include <numbers>

namespace Binnacle {

namespace {

struct Unit
{
    enum class Kind { Length, Time, Angle, Speed, LineSpeed, Level };

    Kind kind;
    double size; // in the first unit of its kind
    const char16_t *spellings; // in lower case

    QStringList names() const { return QString::fromUtf16(spellings).split(u' '); }
};

constexpr std::array<Unit, 19> Units{{
    {Unit::Kind::Length, 1, u"m metre metres meter meters"},
    {Unit::Kind::Length, 1e3, u"km"},
    {Unit::Kind::Length, 1e-2, u"cm"},
    {Unit::Kind::Length, 1e-3, u"mm"},
    {Unit::Kind::Length, 0.3048, u"ft foot feet"},
    {Unit::Kind::Time, 1, u"s sec secs second seconds"},
    {Unit::Kind::Time, 1e-3, u"ms"},
    {Unit::Kind::Time, 1e-6, u"μs us"},
    {Unit::Kind::Time, 1e-9, u"ns"},
    {Unit::Kind::Time, 60, u"min mins minute minutes"},
    {Unit::Kind::Time, 3600, u"h hour hours"},
    {Unit::Kind::Angle, 1, u"° deg degree degrees"},
    {Unit::Kind::Angle, 180 / std::numbers::pi, u"rad"},
    {Unit::Kind::Speed, 1, u"m/s"},
    {Unit::Kind::Speed, 1 / 3.6, u"km/h"},
    {Unit::Kind::Speed, 1852 / 3600., u"kn kt knot knots"},
    {Unit::Kind::Speed, 0.44704, u"mph"},
    {Unit::Kind::LineSpeed, 1, u"baud bd bps"},
    {Unit::Kind::Level, 1, u"db-hz dbhz"},
}};

QString plainLowerCase(QString text)
{
    return text.replace(u'º', u'°').normalized(QString::NormalizationForm_KC).toLower().trimmed();
}

// What may stand behind a number of this unit, and the factor that each brings.
QList<std::pair<QString, double>> suffixesOf(const QString &unit)
{
    QList<std::pair<QString, double>> suffixes{{QString(), 1}, {unit, 1}};
    const auto *own = std::ranges::find_if(
        Units, [&unit](const Unit &each) { return each.names().contains(unit); });
    for (const Unit &other : Units) {
        if (own == Units.end() || other.kind != own->kind)
            continue;
        for (const QString &name : other.names())
            suffixes.append({name, other.size / own->size});
    }
    return suffixes;
}

// "19,200", "19 200", "115'200", "1,234.5" or "1.234,5". A lone point is always a decimal one.
std::optional<double> parseGrouped(QString text)
{
    static const QRegularExpression form(QStringLiteral(
        R"(^(?![-+−]?\d+\.\d+$)[-+−]?[1-9]\d{0,2}([,.'’ ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$)"));
    const QRegularExpressionMatch match = form.match(text);
    return match.hasMatch() ? parseNumber(text.remove(match.captured(1))) : std::nullopt;
}

std::optional<double> converted(std::optional<double> value, double factor)
{
    if (!value || factor == 1)
        return value;
    // Rounded, so that 0.1 min is a whole number of seconds.
    return parseNumber(QString::number(*value * factor, 'g', 14));
}

} // namespace

Result<std::optional<double>> TypedQuantity::read(const QString &text) const
{
    if (const std::optional<double> degrees =
            angle ? parseNumberOrAngle(text, angle) : std::nullopt)
        return degrees;
    const QString plain = plainLowerCase(text);
    const auto allows = [this](double value) { return !isAllowed || isAllowed(value); };
    for (const auto &[suffix, factor] : suffixesOf(plainLowerCase(unit))) {
        if (!plain.endsWith(suffix))
            continue;
        const QString digits = plain.chopped(suffix.size()).trimmed();
        const std::optional<double> decimal = converted(parseNumber(digits), factor);
        const std::optional<double> grouped = converted(parseGrouped(digits), factor);
        if (decimal && grouped && allows(*decimal) && allows(*grouped))
            return Error{
                Tr::tr("“%1” is ambiguous; write %2 or %3")
                    .arg(text.trimmed(), numberToText(*grouped, 9), numberToText(*decimal, 9))};
        if (decimal || grouped)
            return grouped && !(decimal && allows(*decimal)) ? grouped : decimal;
    }
    return std::optional<double>();
}

Result<double> parseHeight(const QString &text)
{
    const Result<std::optional<double>> metres = TypedQuantity{QStringLiteral("m")}.read(text);
    if (!metres)
        return Error{Tr::tr("the height %1").arg(metres.error())};
    return metres->value_or(NAN);
}

} // namespace Binnacle
