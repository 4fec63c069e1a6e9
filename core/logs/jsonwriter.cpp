#include "core/logs/jsonwriter.h"

#include <cmath>

namespace Binnacle {

void JsonWriter::separate()
{
    if (std::exchange(m_needsComma, true))
        m_out << m_separator;
}

JsonWriter &JsonWriter::key(std::string_view name)
{
    word(name);
    m_out << ':';
    m_needsComma = false;
    return *this;
}

void JsonWriter::number(std::optional<double> value, int mostDecimals)
{
    if (!value || !std::isfinite(*value)) {
        null();
        return;
    }
    separate();
    m_out.addShort(*value, mostDecimals);
}

void JsonWriter::flag(std::optional<bool> value)
{
    if (value)
        literal(*value ? "true" : "false");
    else
        null();
}

void JsonWriter::string(const QString &text)
{
    separate();
    m_out << '"';
    for (const char c : text.toUtf8()) {
        if (c == '"' || c == '\\')
            m_out << '\\' << c;
        else if (static_cast<unsigned char>(c) < ' ' || c == 0x7F)
            m_out << "\\u00" << QByteArray(1, c).toHex().toStdString();
        else
            m_out << c;
    }
    m_out << '"';
}

void JsonWriter::stringOrNull(const QString &text)
{
    if (text.isEmpty())
        null();
    else
        string(text);
}

void JsonWriter::setting(const SettingValue &value)
{
    if (const QString *text = std::get_if<QString>(&value))
        string(*text);
    else
        literal(settingToText(value).toStdString());
}

void JsonWriter::time(const UtcTime &time)
{
    if (!time.date.isValid()) {
        null();
        return;
    }
    separate();
    m_out << '"';
    m_out.addIsoTime(time);
    m_out << '"';
}

void JsonWriter::word(std::string_view text)
{
    separate();
    m_out << '"' << text << '"';
}

void JsonWriter::literal(std::string_view text)
{
    separate();
    m_out << text;
}

} // namespace Binnacle
