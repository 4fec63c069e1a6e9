#include "core/wire/linesettings.h"

#include "core/base/quantity.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace Binnacle {

namespace {

constexpr QStringView ParityLetters = u"NOE";

} // namespace

QString LineSettings::framing() const
{
    return QString::number(dataBits) + ParityLetters.at(static_cast<int>(parity))
           + QString::number(stopBits);
}

QString LineSettings::toString() const
{
    return QString::number(baud) + u' ' + framing();
}

Result<LineSettings> LineSettings::withFraming(const QString &text) const
{
    static const QRegularExpression form(QStringLiteral("^([78])[-,/ ]?([NOE])[-,/ ]?([12])$"));
    const QRegularExpressionMatch match = form.match(text.trimmed().toUpper());
    if (!match.hasMatch()) {
        return Error{Tr::tr("“%1” is not a valid framing; give 7 or 8 data bits, parity N, O or E, "
                            "and 1 or 2 stop bits, as in 8N1")
                         .arg(text.left(20))};
    }
    return LineSettings{baud, match.captured(1).toInt(),
                        static_cast<Parity>(ParityLetters.indexOf(match.captured(2))),
                        match.captured(3).toInt()};
}

LineSettings LineSettings::with(std::optional<int> otherBaud, const QString &otherFraming) const
{
    const Result<LineSettings> framed = withFraming(otherFraming);
    LineSettings line = framed ? *framed : *this;
    line.baud = otherBaud.value_or(baud);
    return line;
}

std::optional<int> LineSettings::speedFromText(const QString &text)
{
    const auto isAllowed = [](double value) {
        return Speeds.contains(value) && value == std::floor(value);
    };
    const Result<std::optional<double>> speed =
        TypedQuantity{QStringLiteral("baud"), isAllowed}.read(text);
    if (!speed || !*speed || !isAllowed(**speed))
        return std::nullopt;
    return static_cast<int>(**speed);
}

Result<LineSettings> LineSettings::fromText(const QString &text)
{
    const QStringList words = text.simplified().split(u' ');
    const std::optional<int> baud = speedFromText(words.first());
    if (!baud || words.size() > 2)
        return Error{Tr::tr("give a baud rate and a framing, such as 4800 8N1")};
    const LineSettings line{*baud};
    return line.withFraming(words.value(1, line.framing()));
}

} // namespace Binnacle
