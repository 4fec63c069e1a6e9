#pragma once

#include "core/model/satellite.h"

#include <QList>

#include <array>

namespace Binnacle::Tsip1 {

// What A2-00 calls a signal type. In the mask of 91-01 its bit is the type less one.
struct SignalType
{
    int type;
    Constellation constellation;
    SignalCode code;
    bool isUsual; // it is turned on with its constellation

    constexpr quint32 bit() const { return 1U << (type - 1); }
};

inline constexpr auto SignalTypes = std::to_array<SignalType>({
    {1, Constellation::Gps, {'1', 'C'}, true},
    {2, Constellation::Gps, {'2', 'X'}, false},
    {3, Constellation::Gps, {'5', 'X'}, true},
    {5, Constellation::Glonass, {'1', 'C'}, true},
    {6, Constellation::Glonass, {'2', 'C'}, false},
    {9, Constellation::Sbas, {'1', 'C'}, true},
    {13, Constellation::BeiDou, {'2', 'I'}, true},
    {14, Constellation::BeiDou, {'7', 'I'}, false},
    {15, Constellation::BeiDou, {'5', 'X'}, true},
    {17, Constellation::Galileo, {'1', 'C'}, true},
    {18, Constellation::Galileo, {'5', 'X'}, true},
    {19, Constellation::Galileo, {'7', 'X'}, false},
    {20, Constellation::Galileo, {'6', 'X'}, false},
    {22, Constellation::Qzss, {'1', 'C'}, true},
    {23, Constellation::Qzss, {'2', 'X'}, false},
    {24, Constellation::Qzss, {'5', 'X'}, true},
    {26, Constellation::NavIC, {'5', 'A'}, true},
});

// Those of which the mask has any signal.
QList<Constellation> constellationsOf(quint32 mask);
// A constellation that stays on keeps its signals, and bits with no known meaning are kept too.
quint32 withConstellations(quint32 mask, const QList<Constellation> &wanted);

} // namespace Binnacle::Tsip1
