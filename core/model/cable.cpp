#include "core/model/cable.h"

#include "core/base/numbertext.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"

#include <QRegularExpression>
#include <QStringList>

#include <array>
#include <cmath>

namespace Binnacle {

namespace {

constexpr std::array KnownCables = std::to_array<CableType>({
    {"RG-58", 0.66},   {"RG-58 foam", 0.79}, {"RG-59", 0.66},      {"RG-59 foam", 0.82},
    {"RG-6", 0.82},    {"RG-8", 0.66},       {"RG-8X", 0.82},      {"RG-142", 0.695},
    {"RG-174", 0.66},  {"RG-213", 0.66},     {"RG-214", 0.66},     {"RG-223", 0.66},
    {"RG-316", 0.695}, {"RG-400", 0.695},    {"LMR-100", 0.66},    {"LMR-195", 0.80},
    {"LMR-200", 0.83}, {"LMR-240", 0.84},    {"LMR-400", 0.85},    {"LMR-600", 0.87},
    {"H-155", 0.80},   {"Aircell 7", 0.83},  {"Ecoflex 10", 0.85},
});

// "rg58", "RG 58" and "RG-58C/U" are all RG-58.
QString cableKey(const QString &name)
{
    static const QRegularExpression extras(QStringLiteral(R"([\s_-]|[abc]?/u\b)"));
    return name.toLower().remove(extras);
}

Result<double> velocityFactorOf(const QString &cable)
{
    QStringList names;
    for (const CableType &type : KnownCables) {
        names << QString::fromLatin1(type.name);
        if (cableKey(names.last()) == cableKey(cable))
            return type.velocityFactor;
    }
    const bool isPerCent = cable.endsWith(u'%');
    const double factor =
        parseNumber(cable.chopped(isPerCent ? 1 : 0).trimmed()).value_or(0) / (isPerCent ? 100 : 1);
    if (factor >= 0.4 && factor <= 1)
        return factor;
    return Error{Tr::tr("after the length, give the cable's velocity factor (0.4 to 1) or one of "
                        "these types: %1")
                     .arg(names.join(u", "))};
}

} // namespace

std::span<const CableType> cableTypes()
{
    return KnownCables;
}

double cableDelay(double metres, double velocityFactor)
{
    constexpr double MetresPerNanosecond = 0.299792458;
    return std::round(metres / (MetresPerNanosecond * velocityFactor) * 10) / 10;
}

Result<std::optional<double>> readCableDelay(const QString &text)
{
    static const QRegularExpression piece(
        QStringLiteral(R"(^(\d[\d.,]*) ?(m|metres?|meters?|ft|feet)\b(?: of)? ?(.*)$)"),
        QRegularExpression::CaseInsensitiveOption);
    std::optional<double> sum;
    for (const QString &part : text.split(u'+')) {
        const QRegularExpressionMatch match = piece.match(part.simplified());
        if (!match.hasMatch() && !sum)
            return sum;
        Result<std::optional<double>> length = TypedQuantity().read(match.captured(1));
        if (!length)
            return length;
        if (!*length)
            return Error{Tr::tr("write each cable as a length and a type, such as 15 m RG-58")};
        const Result<double> factor = velocityFactorOf(match.captured(3));
        if (!factor)
            return Error{factor.error()};
        const double unit = match.captured(2).startsWith(u'f', Qt::CaseInsensitive) ? 0.3048 : 1;
        sum = std::round((sum.value_or(0) + cableDelay(**length * unit, *factor)) * 10) / 10;
    }
    return sum;
}

} // namespace Binnacle
