#pragma once

#include "core/logs/textbuffer.h"
#include "core/model/setting.h"
#include "core/wire/inlining.h"

#include <cmath>

namespace Binnacle {

// Streams JSON on one line. QJsonDocument would sort the fields out of wire order, and builds a
// tree for each line first.
class JsonWriter
{
public:
    explicit JsonWriter(TextBuffer &out, std::string_view separator = ",")
        : m_out(out)
        , m_separator(separator)
    {}

    // `name` is one of ours, and needs no escaping.
    JsonWriter &key(std::string_view name);

    void object(const auto &writeMembers) { enclose('{', writeMembers, '}'); }
    void array(const auto &writeItems) { enclose('[', writeItems, ']'); }

    // An empty optional is null.
    void number(std::optional<double> value, int mostDecimals);
    void flag(std::optional<bool> value);
    void string(const QString &text);
    void stringOrNull(const QString &text);
    void setting(const SettingValue &value);
    void time(const UtcTime &time);
    // Text that needs no escaping, in quotes.
    void word(std::string_view text);
    // Text that is JSON already.
    void literal(std::string_view text);
    void null() { literal("null"); }

private:
    void separate();
    void enclose(char open, const auto &writeContent, char close)
    {
        separate();
        m_out << open;
        m_needsComma = false;
        writeContent();
        m_out << close;
        m_needsComma = true;
    }

    TextBuffer &m_out;
    std::string_view m_separator;
    bool m_needsComma = false;
};

// Inline, so that a constant key is copied with no call.

BINNACLE_INLINE void JsonWriter::separate()
{
    if (!std::exchange(m_needsComma, true))
        return;
    if (m_separator.size() == 1)
        m_out << m_separator.front();
    else
        m_out << m_separator;
}

BINNACLE_INLINE JsonWriter &JsonWriter::key(std::string_view name)
{
    word(name);
    m_out << ':';
    m_needsComma = false;
    return *this;
}

BINNACLE_INLINE void JsonWriter::number(std::optional<double> value, int mostDecimals)
{
    if (!value || !std::isfinite(*value)) {
        null();
        return;
    }
    separate();
    m_out.addShort(*value, mostDecimals);
}

BINNACLE_INLINE void JsonWriter::flag(std::optional<bool> value)
{
    if (!value)
        null();
    else if (*value)
        literal("true");
    else
        literal("false");
}

BINNACLE_INLINE void JsonWriter::word(std::string_view text)
{
    separate();
    m_out << '"' << text << '"';
}

BINNACLE_INLINE void JsonWriter::literal(std::string_view text)
{
    separate();
    m_out << text;
}

} // namespace Binnacle
