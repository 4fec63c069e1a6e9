#pragma once

#include <QString>

#include <compare>
#include <concepts>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

namespace Binnacle {

// The nearest value that a T can hold.
template <std::integral T>
constexpr T saturated(std::integral auto value)
{
    using Limits = std::numeric_limits<T>;
    if (std::cmp_less(+value, +Limits::lowest()))
        return Limits::lowest();
    return std::cmp_greater(+value, +Limits::max()) ? Limits::max() : static_cast<T>(value);
}

// Any value of a signed or an unsigned 64-bit integer. A double would round those beyond 2^53.
class WholeNumber
{
public:
    constexpr WholeNumber() = default;
    constexpr explicit WholeNumber(std::integral auto value)
        : m_isZeroOrMore(std::cmp_greater_equal(+value, 0))
        , m_bits(static_cast<std::uint64_t>(value))
    {}

    // NaN gives 0.
    static WholeNumber nearest(double value);
    // Reads a sign and digits, or 0x and hexadecimal digits. Empty if they need more than 64 bits.
    static std::optional<WholeNumber> parse(const QString &text);

    constexpr bool isNegative() const { return !m_isZeroOrMore; }
    constexpr std::uint64_t twosComplement() const { return m_bits; }
    constexpr std::uint64_t magnitude() const { return m_isZeroOrMore ? m_bits : 0 - m_bits; }

    template <std::integral T>
    constexpr T to() const
    {
        return m_isZeroOrMore ? saturated<T>(m_bits)
                              : saturated<T>(static_cast<std::int64_t>(m_bits));
    }
    double toDouble() const;
    QString toString() const;
    QString toHex() const; // with 0x

    bool operator==(const WholeNumber &other) const = default;
    std::strong_ordering operator<=>(const WholeNumber &other) const = default;
    // Neither side is rounded.
    std::partial_ordering operator<=>(double other) const;

private:
    // In this order, they compare as the numbers do.
    bool m_isZeroOrMore = true;
    std::uint64_t m_bits = 0;
};

} // namespace Binnacle
