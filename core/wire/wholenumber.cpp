#include "core/wire/wholenumber.h"

#include <algorithm>
#include <cmath>

namespace Binnacle {

WholeNumber WholeNumber::nearest(double value)
{
    if (std::isnan(value))
        return {};
    if (value >= 0x1p64)
        return WholeNumber(std::numeric_limits<std::uint64_t>::max());
    if (value >= 0)
        return WholeNumber(static_cast<std::uint64_t>(std::round(value)));
    return WholeNumber(static_cast<std::int64_t>(std::round(std::max(value, -0x1p63))));
}

std::optional<WholeNumber> WholeNumber::parse(const QString &text)
{
    // Compatibility normalisation turns full-width digits into plain ones.
    QString digits = text.normalized(QString::NormalizationForm_KC).trimmed();
    const bool hasMinus = digits.startsWith(u'-') || digits.startsWith(u'\u2212');
    if (hasMinus || digits.startsWith(u'+'))
        digits.remove(0, 1);
    if (digits.isEmpty() || !digits.front().isDigit())
        return std::nullopt;
    bool ok = false;
    const std::uint64_t size =
        digits.toULongLong(&ok, digits.startsWith(u"0x", Qt::CaseInsensitive) ? 16 : 10);
    if (!ok || (hasMinus && size > std::uint64_t{1} << 63))
        return std::nullopt;
    return hasMinus ? WholeNumber(static_cast<std::int64_t>(0 - size)) : WholeNumber(size);
}

double WholeNumber::toDouble() const
{
    const auto size = static_cast<double>(magnitude());
    return isNegative() ? -size : size;
}

QString WholeNumber::toString() const
{
    return QLatin1String(isNegative() ? "-" : "") + QString::number(magnitude());
}

QString WholeNumber::toHex() const
{
    return QLatin1String(isNegative() ? "-0x" : "0x") + QString::number(magnitude(), 16).toUpper();
}

std::partial_ordering WholeNumber::operator<=>(double other) const
{
    // Rounding keeps the order, but may make different numbers equal.
    if (const std::partial_ordering order = toDouble() <=> other; std::is_neq(order))
        return order;
    if (other >= 0x1p64)
        return std::partial_ordering::less;
    return *this <=> nearest(other);
}

} // namespace Binnacle
