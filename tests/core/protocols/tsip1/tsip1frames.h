#pragma once

#include "tests/core/protocols/tsip/tsipframes.h"

// Frames put together without the product's encoder. The C++ type of each value is its wire type.
namespace Binnacle::Test {

// `start` is the id, the sub-id and the mode, in hex.
template <class... T>
QByteArray tsip1Frame(const char *start, const T &...values)
{
    QByteArray content = tsipFrame(start, values...).sliced(1).chopped(2);
    content.replace(hex("1010"), hex("10"));
    const qsizetype length = content.size() - 1;
    content.insert(2, static_cast<char>(length >> 8)).insert(3, static_cast<char>(length));
    char sum = 0;
    for (const char byte : std::as_const(content))
        sum = static_cast<char>(sum ^ byte);
    return tsipFrame("", content.append(sum));
}

// On 2022-02-21, in week 2198. With `second` 45, the date and time agree with the time of week.
inline QByteArray tsip1Time(quint8 second, quint8 base = 0, quint8 flags = 3, quint32 later = 0)
{
    return tsip1Frame("A1 00 02", quint32{161505} + later, quint16{2198}, hex("14 33"),
                      static_cast<quint8>(second + later), hex("02 15 07E6"), base, quint8{0},
                      flags, qint16{18}, 0.5F, 1.5F, 2.F);
}

inline QByteArray tsip1Position(quint8 bits = 0, double first = 44, double second = -121,
                                double third = 1117)
{
    return tsip1Frame("A1 11 02", bits, quint8{2}, first, second, third, 0.F, 0.F, 0.F, 1.F, 3.F,
                      9.F);
}

inline QByteArray tsip1Alarms(quint32 minor, quint32 major)
{
    return tsip1Frame("A3 00 02", minor, hex("FFFFFFFF"), major, hex("FFFFFFFF"));
}

// Overdetermined, with a survey that is complete.
inline QByteArray tsip1Status(quint8 signalCount)
{
    return tsip1Frame("A3 11 02 06 FF 64", 1.F, 1.F, 1.F, 1.F, 25.F, signalCount, hex("00 FFFF"));
}

inline QByteArray tsip1Signal(quint8 number, quint8 type, quint8 prn)
{
    return tsip1Frame("A2 00 02", number, type, prn, 90.F, 45.F, 40.F, quint32{7}, quint32{0});
}

} // namespace Binnacle::Test
