#include "core/logs/jsonwriter.h"

#include <cmath>

namespace Binnacle {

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

} // namespace Binnacle
