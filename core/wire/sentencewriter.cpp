#include "core/wire/fieldtext.h"
#include "core/wire/fieldwriter.h"

#include <QDate>

namespace Binnacle {

namespace {

// At least the field's digits and decimals, and more decimals where the value needs them.
QByteArray spellDecimal(double value, int digits, int leastDecimals, int mostDecimals)
{
    QByteArray text = QByteArray::number(std::abs(value), 'f', mostDecimals);
    const qsizetype point = text.indexOf('.');
    while (text.endsWith('0') && text.size() > point + 1 + leastDecimals)
        text.chop(1);
    if (text.endsWith('.'))
        text.chop(1);
    text.prepend(std::max<qsizetype>(digits - point, 0), '0');
    return value < 0 && text.toDouble() != 0 ? '-' + text : text;
}

QByteArray spellAngle(double angle, bool isLatitude, int decimals)
{
    // Rounding the whole first keeps 59.999999999 minutes from being written as 60.
    const double minutes = std::round(std::abs(angle) * 60 * 1e8) / 1e8;
    const double degrees = std::floor(minutes / 60);
    const char *sides = isLatitude ? "NS" : "EW";
    return spellDecimal(degrees * 100 + (minutes - degrees * 60), isLatitude ? 4 : 5, decimals, 8)
           + ',' + sides[angle < 0 ? 1 : 0];
}

} // namespace

void SentenceWriter::append(const QByteArray &text, bool mayBeOmitted)
{
    if (text.isEmpty() && mayBeOmitted) {
        ++m_omitted;
        return;
    }
    m_body.append(std::exchange(m_omitted, 0) + 1, ',');
    m_body += text;
}

void SentenceWriter::writeNumber(double raw, Wire wire, const Field &field)
{
    const bool isAngle = wire == Wire::Latitude || wire == Wire::Longitude;
    QByteArray text;
    if (std::isnan(raw)) {
        text = isAngle ? "," : "";
    } else if (isAngle) {
        text = spellAngle(raw, wire == Wire::Latitude, field.decimals);
    } else if (wire == Wire::Hex) {
        text = QByteArray::number(static_cast<qint64>(raw), 16).toUpper();
        text = text.rightJustified(field.digits, '0');
    } else if (wire == Wire::Letter || wire == Wire::Talker) {
        text = valueToText(raw, {wire}, field).toLatin1();
    } else if (wire == Wire::Time) {
        const QByteArray packed = valueToText(raw, {wire}, field).toLatin1().replace(":", "");
        text = spellDecimal(packed.toDouble(), 6, field.decimals, 3);
    } else if (wire == Wire::Date) {
        text = QDate::fromJulianDay(static_cast<qint64>(raw)).toString(u"ddMMyy").toLatin1();
    } else {
        text = spellDecimal(raw, field.digits, field.decimals, 6);
    }

    if (wire == Wire::Talker)
        m_body += text;
    else
        append(text, field.mayBeOmitted);
}

void SentenceWriter::visitText(QByteArray &value, int /*size*/, const Field &field)
{
    QByteArray text;
    for (const char c : std::as_const(value)) {
        if (c < ' ' || c >= '~' || std::string_view("$*,!\\^").find(c) != std::string_view::npos)
            text += '^' + QByteArray(1, c).toHex().toUpper();
        else
            text += c;
    }
    append(text, field.mayBeOmitted);
}

void SentenceWriter::visitBytes(QByteArray &value, int size, const Field &field)
{
    visitText(value, size, field);
}

void SentenceWriter::visitFiller(int size, std::uint8_t value, const char * /*name*/)
{
    for (int i = 0; i < size; ++i)
        append(value == 0 ? QByteArray() : QByteArray(1, static_cast<char>(value)), false);
}

} // namespace Binnacle
