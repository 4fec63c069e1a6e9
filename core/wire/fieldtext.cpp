#include "core/wire/fieldtext.h"

#include "core/base/numbertext.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"
#include "core/wire/fieldmember.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>
#include <vector>

namespace Binnacle {

namespace {

// What the wire type can hold, before scaling.
Range wireRange(Slot slot)
{
    constexpr double FloatLimit = std::numeric_limits<float>::max();
    constexpr double DoubleLimit = std::numeric_limits<double>::max();
    switch (slot.wire) {
    case Wire::F32:
        return {-FloatLimit, FloatLimit};
    case Wire::F64:
        return {-DoubleLimit, DoubleLimit};
    case Wire::Bits: {
        const WholeRange limits = limitsOfBits(slot);
        return {limits.minimum.toDouble(), limits.maximum.toDouble()};
    }
    case Wire::Implied:
        return {0, slot.isFlag ? 1. : 65535.};
    case Wire::Integer:
    case Wire::Decimal:
        return {-999999999, 999999999};
    case Wire::Hex:
        return {0, 0xFFFFFFFF};
    case Wire::Letter:
        return {'A', 'z'};
    case Wire::Talker:
        return {'A' << 8 | 'A', 'Z' << 8 | 'Z'};
    case Wire::Latitude:
        return {-90, 90};
    case Wire::Longitude:
        return {-180, 180};
    case Wire::Time:
        return {0, 86400.999};
    case Wire::Date: // two-digit years
        return {static_cast<double>(QDate(1980, 1, 1).toJulianDay()),
                static_cast<double>(QDate(2079, 12, 31).toJulianDay())};
    default:
        const double values = std::ldexp(1, 8 * sizeOf(slot.wire));
        return isSigned(slot.wire) ? Range{-values / 2, values / 2 - 1} : Range{0, values - 1};
    }
}

QString timeToText(double seconds)
{
    const auto total = static_cast<int>(std::lround(seconds * 1000));
    const int minutes = std::min(total / 60000, 24 * 60 - 1); // the last may have a second 60
    const int rest = total - minutes * 60000;
    return QString::asprintf("%02d:%02d:%02d.%03d", minutes / 60, minutes % 60, rest / 1000,
                             rest % 1000);
}

std::optional<double> timeFromText(const QString &text)
{
    static const QRegularExpression form(
        QStringLiteral(R"(^(\d\d?):?([0-5]\d)(?::?([0-6]\d(?:[.,]\d+)?))?$)"));
    const QRegularExpressionMatch match = form.match(text);
    const int minutes = match.captured(1).toInt() * 60 + match.captured(2).toInt();
    const double seconds = parseNumber(match.captured(3)).value_or(0);
    if (!match.hasMatch() || minutes >= 24 * 60 || seconds >= (minutes == 24 * 60 - 1 ? 61 : 60))
        return std::nullopt;
    return minutes * 60 + seconds;
}

std::optional<double> lettersFromText(const QString &text, qsizetype count)
{
    const auto isLetter = [](QChar c) { return c.unicode() < 128 && c.isLetter(); };
    if (text.size() != count || !std::all_of(text.begin(), text.end(), isLetter))
        return std::nullopt;
    int code = 0;
    for (const QChar c : text)
        code = code << 8 | c.toUpper().unicode();
    return code;
}

QString shortestFloat(double value)
{
    std::array<char, 32> buffer{};
    const char *end = std::to_chars(buffer.begin(), buffer.end(), static_cast<float>(value)).ptr;
    return QString::fromLatin1(buffer.data(), end - buffer.data());
}

Result<std::optional<double>> parseTyped(const QString &text, Slot slot, const Field &field)
{
    if (slot.isFlag) {
        const std::optional<bool> flag = parseFlag(text);
        return flag ? std::optional(*flag ? 1. : 0.) : std::nullopt;
    }
    switch (slot.wire) {
    case Wire::Letter:
        return lettersFromText(text, 1);
    case Wire::Talker:
        return lettersFromText(text, 2);
    case Wire::Time:
        return timeFromText(text);
    case Wire::Date: {
        const QDate date = QDate::fromString(text, Qt::ISODate);
        return date.isValid() ? std::optional(static_cast<double>(date.toJulianDay()))
                              : std::nullopt;
    }
    default:
        const QString unit = QString::fromUtf8(field.unit);
        return TypedQuantity{unit, [&](double value) { return !whyNotAllowed(value, slot, field); },
                             unit == u"°" ? angleNamed(QLatin1String(field.name)) : std::nullopt}
            .read(text);
    }
}

// A value cannot be sent if it would be read as none.
bool meansNoValue(WholeNumber steps, Slot slot, const Field &field)
{
    return slot.isOptional && field.noValue == static_cast<std::int64_t>(steps.twosComplement());
}

QString standsForNoValue(const QString &shown)
{
    return Tr::tr("%1 would be read as “no value”; leave the field empty for that").arg(shown);
}

QString outOfRange(const QString &shown, Slot slot, const Field &field)
{
    return Tr::tr("%1 is out of range; use %2").arg(shown, allowedValues(slot, field));
}

const char *nameOfOwnBits(Slot slot)
{
    constexpr std::size_t Widths = 65;
    static const std::vector<std::string> names = [] {
        std::vector<std::string> all;
        for (const char sign : {'u', 'i', 'm'}) {
            for (std::size_t width = 0; width < Widths; ++width)
                all.push_back(sign + std::to_string(width));
        }
        return all;
    }();
    return names.at(static_cast<std::size_t>(slot.sign) * Widths + slot.bitCount).c_str();
}

} // namespace

QString valueToText(double value, Slot slot, const Field &field)
{
    if (!std::isfinite(value))
        return {};
    switch (slot.wire) {
    case Wire::Letter:
        return {QChar(static_cast<int>(value) & 0xFF)};
    case Wire::Talker:
        return QString(QChar(static_cast<int>(value) >> 8 & 0xFF))
               + QChar(static_cast<int>(value) & 0xFF);
    case Wire::Time:
        return timeToText(value);
    case Wire::Date:
        return QDate::fromJulianDay(static_cast<qint64>(value)).toString(Qt::ISODate);
    case Wire::F32:
        return field.scale == 1 ? shortestFloat(value) : QString::number(value, 'g', 9);
    case Wire::F64:
        return QString::number(value, 'g', QLocale::FloatingPointShortest);
    case Wire::Latitude:
    case Wire::Longitude:
        return numberToText(value, 12);
    case Wire::Decimal:
        return numberToText(value, 9);
    default:
        const double digits = std::ceil(-std::log10(std::abs(field.scale)) - 1e-9);
        const bool isDecimalScale = std::abs(std::pow(10, -digits) / field.scale - 1) < 1e-9;
        return numberToText(value,
                            std::max(static_cast<int>(digits) + (isDecimalScale ? 0 : 1), 0));
    }
}

Result<double> valueFromText(const QString &text, Slot slot, const Field &field)
{
    const QString trimmed = text.trimmed();
    if (trimmed.isEmpty() && slot.isOptional)
        return Absent;

    // A number comes first, so that no label can stand in the way of a code.
    const Result<std::optional<double>> parsed = parseTyped(trimmed, slot, field);
    if (!parsed)
        return Error{parsed.error()};
    const std::optional<double> typed = *parsed;
    if (typed && (!whyNotAllowed(*typed, slot, field) || field.labels.empty())) {
        if (const std::optional<QString> why = whyNotAllowed(*typed, slot, field))
            return Error{*why};
        return *typed;
    }
    for (const Label &label : field.labels) {
        if (trimmed.compare(QString::fromUtf8(label.text), Qt::CaseInsensitive) == 0)
            return static_cast<double>(label.value);
    }
    return Error{
        Tr::tr("“%1” is not allowed; use %2").arg(trimmed.left(40), allowedValues(slot, field))};
}

const char *labelOf(double value, const Field &field)
{
    const auto found = std::ranges::find_if(
        field.labels, [value](const Label &label) { return label.value == value; });
    return found == field.labels.end() ? nullptr : found->text;
}

QString allowedValues(Slot slot, const Field &field)
{
    if (slot.isFlag)
        return Tr::tr("0 or 1");

    const auto fromTo = [&field](const QString &minimum, const QString &maximum) {
        return (Tr::tr("%1 to %2").arg(minimum, maximum) + u' ' + QString::fromUtf8(field.unit))
            .trimmed();
    };
    const auto describe = [&](Range range) {
        return fromTo(valueToText(range.minimum, slot, field),
                      valueToText(range.maximum, slot, field));
    };
    QStringList choices;
    for (const Range range : {field.range, field.secondRange}) {
        if (range.isSet())
            choices << describe(range);
    }
    for (const Label &label : field.labels) {
        choices << QStringLiteral("%1 (%2)").arg(valueToText(label.value, slot, field),
                                                 QString::fromUtf8(label.text));
    }
    if (choices.isEmpty()) {
        if (slot.wire == Wire::F32 || slot.wire == Wire::F64)
            return Tr::tr("a number");
        if (slot.wire == Wire::Bits && field.scale == 1) {
            const WholeRange limits = limitsOfBits(slot);
            return fromTo(limits.minimum.toString(), limits.maximum.toString());
        }
        const Range raw = wireRange(slot);
        return describe({raw.minimum * field.scale, raw.maximum * field.scale});
    }
    const QString last = choices.takeLast();
    return choices.isEmpty() ? last : Tr::tr("%1 or %2").arg(choices.join(u", "), last);
}

std::optional<QString> whyNotAllowed(double value, Slot slot, const Field &field)
{
    if (std::isnan(value))
        return slot.isOptional ? std::nullopt : std::optional(Tr::tr("needs a value"));

    const bool counted = isCounted(slot.wire);
    if (counted && field.scale == 1 && value != std::floor(value))
        return Tr::tr("%1 is not a whole number").arg(value);

    // A limit such as 90° falls between two wire values, and the nearer one has to pass.
    double slack = counted && field.scale != 1 ? std::abs(field.scale) / 2 : 0;
    if (slot.wire == Wire::F32)
        slack = std::abs(value) * 1e-7;
    const double raw = counted ? std::round(value / field.scale) : value / field.scale;
    const bool isFree = !field.range.isSet() && field.labels.empty();
    const bool isListed = field.range.contains(value, slack)
                          || field.secondRange.contains(value, slack)
                          || labelOf(value, field) != nullptr;
    const bool fits = wireRange(slot).contains(raw) || labelOf(value, field) != nullptr;
    if (fits && counted && meansNoValue(WholeNumber::nearest(raw), slot, field))
        return standsForNoValue(valueToText(value, slot, field));
    if (fits && (isFree || isListed))
        return std::nullopt;
    const QString shown = isSpelt(slot.wire) && wireRange(slot).contains(raw)
                              ? valueToText(value, slot, field)
                              : QString::number(value, 'g', 12);
    return outOfRange(shown, slot, field);
}

Result<std::optional<WholeNumber>> wholeFromText(const QString &text, Slot slot, const Field &field)
{
    if (const std::optional<WholeNumber> whole = WholeNumber::parse(text)) {
        if (const std::optional<QString> why = whyWholeNotAllowed(whole, slot, field))
            return Error{*why};
        return whole;
    }
    // Labels, units and exponents are read as a double, which holds any whole number below 2^53.
    const Result<double> value = valueFromText(text, slot, field);
    if (!value)
        return Error{value.error()};
    if (std::abs(*value) >= 0x1p53)
        return Error{Tr::tr("“%1” cannot be read exactly; use %2 in plain digits, quoted in JSON")
                         .arg(text.trimmed().left(40), allowedValues(slot, field))};
    return Detail::Member<std::optional<WholeNumber>>::make(*value);
}

std::optional<QString> whyWholeNotAllowed(std::optional<WholeNumber> value, Slot slot,
                                          const Field &field)
{
    if (!value)
        return whyNotAllowed(Absent, slot, field);
    const auto isIn = [&value](const auto &range) {
        return *value >= range.minimum && *value <= range.maximum;
    };
    const bool isFree = !field.range.isSet() && field.labels.empty();
    const bool isListed = isIn(field.range) || isIn(field.secondRange)
                          || labelOf(value->toDouble(), field) != nullptr;
    if (!isIn(limitsOfBits(slot)) || (!isFree && !isListed))
        return outOfRange(value->toString(), slot, field);
    if (meansNoValue(*value, slot, field))
        return standsForNoValue(value->toString());
    return std::nullopt;
}

WholeRange limitsOfBits(Slot slot)
{
    const std::uint64_t ones = allOnes(slot.bitCount);
    if (slot.sign == Slot::Sign::None || ones == 0)
        return {WholeNumber(0), WholeNumber(ones)};
    const auto most = static_cast<std::int64_t>(ones >> 1);
    return {WholeNumber(slot.sign == Slot::Sign::TwosComplement ? -most - 1 : -most),
            WholeNumber(most)};
}

const char *wireName(Slot slot)
{
    static constexpr std::array Names{"u8",        "i8",      "u16", "i16",    "u32",    "i32",
                                      "u48",       "i48",     "f32", "f64",    "bits",   "implied",
                                      "integer",   "decimal", "hex", "letter", "talker", "latitude",
                                      "longitude", "time",    "date"};
    static_assert(Names.size() == static_cast<std::size_t>(Wire::Date) + 1);
    if (slot.isFlag)
        return "flag";
    return slot.hasOwnBits() ? nameOfOwnBits(slot) : Names.at(static_cast<std::size_t>(slot.wire));
}

} // namespace Binnacle
