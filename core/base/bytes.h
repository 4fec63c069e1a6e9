#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QString>
#include <QtEndian>

#include <cstdint>
#include <span>
#include <string_view>

namespace Binnacle {

using ByteView = std::span<const std::uint8_t>;

enum class ByteOrder { LittleEndian, BigEndian };

inline ByteView view(const QByteArray &bytes)
{
    return {reinterpret_cast<const std::uint8_t *>(bytes.constData()),
            static_cast<std::size_t>(bytes.size())};
}

inline std::string_view asText(ByteView bytes)
{
    return {reinterpret_cast<const char *>(bytes.data()), bytes.size()};
}

inline QByteArray toByteArray(std::string_view text)
{
    return {text.data(), static_cast<qsizetype>(text.size())};
}

inline QByteArray toByteArray(ByteView bytes)
{
    return toByteArray(asText(bytes));
}

inline std::uint64_t readUnsigned(ByteView bytes, ByteOrder order)
{
    if (bytes.size() == 4) {
        return order == ByteOrder::BigEndian ? qFromBigEndian<quint32>(bytes.data())
                                             : qFromLittleEndian<quint32>(bytes.data());
    }
    if (bytes.size() == 2) {
        return order == ByteOrder::BigEndian ? qFromBigEndian<quint16>(bytes.data())
                                             : qFromLittleEndian<quint16>(bytes.data());
    }
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        value = value << 8 | bytes[order == ByteOrder::BigEndian ? i : bytes.size() - 1 - i];
    return value;
}

void appendUnsigned(QByteArray &out, std::uint64_t value, int size, ByteOrder order);

// The value of a hexadecimal digit, or -1.
constexpr int hexDigit(int character)
{
    if (character >= '0' && character <= '9')
        return character - '0';
    const int lower = character | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

// Upper-case pairs with a space between them: "FF 81".
QString toHex(ByteView bytes);

// Reads "FF81", "ff 81", "0xFF, 0x81", "FF:81", "FFh 81h" and "\xFF\x81".
Result<QByteArray> parseHex(const QString &text);

} // namespace Binnacle
