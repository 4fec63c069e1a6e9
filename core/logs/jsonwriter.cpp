#include "core/logs/jsonwriter.h"

#include "core/base/bytes.h"
#include "core/base/controlcharacters.h"

#include <cmath>

namespace Binnacle {

void JsonWriter::string(const QString &text)
{
    separate();
    QString quoted = text;
    quoted.replace(u'\\', QLatin1String("\\\\")).replace(u'"', QLatin1String("\\\""));
    m_out << '"' << asText(view(withControlsEscaped(quoted).toUtf8())) << '"';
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
