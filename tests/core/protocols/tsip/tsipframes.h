#pragma once

#include "tests/support/streams.h"

#include <QDataStream>

#include <numbers>

// Frames put together without the product's encoder. The C++ type of each value is its wire type.
namespace Binnacle::Test {

template <class... T>
QByteArray tsipFrame(const char *idInHex, const T &...values)
{
    QByteArray data;
    QDataStream out(&data, QIODevice::WriteOnly);
    [[maybe_unused]] const auto add = [&out]<class Value>(const Value &value) {
        if constexpr (std::is_same_v<Value, QByteArray>) {
            out.writeRawData(value.constData(), static_cast<int>(value.size()));
        } else {
            out.setFloatingPointPrecision(sizeof value == 4 ? QDataStream::SinglePrecision
                                                            : QDataStream::DoublePrecision);
            out << value;
        }
    };
    (add(values), ...);
    return hex("10") + QByteArray(hex(idInHex) + data).replace(hex("10"), hex("1010"))
           + hex("1003");
}

inline constexpr double Radian = std::numbers::pi / 180;

inline QByteArray tsipTime(float seconds, int week = 2450, float offset = 18)
{
    return tsipFrame("41", seconds, static_cast<qint16>(week), offset);
}

inline QByteArray tsipLla(float seconds, double latitude = 48, double longitude = 11,
                          double height = 500)
{
    return tsipFrame("84", latitude * Radian, longitude * Radian, height, 0., seconds);
}

// At 45° N, 90° W and 100 m, with PRNs 32, 5 and 9, moving 1 m/s east.
inline QByteArray tsipSuperpacket(quint32 milliseconds, int week = 2450, quint8 datumPlusOne = 1)
{
    return tsipFrame("8F20 00 00C8 0000 0000", milliseconds, hex("20000000 C0000000 000186A0 0000"),
                     datumPlusOne, hex("00 03 12"), static_cast<qint16>(week),
                     hex("E001 0502 0903"), QByteArray(18, 0));
}

} // namespace Binnacle::Test
