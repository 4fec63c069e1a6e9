#include "core/model/signalcode.h"

#include <algorithm>
#include <array>
#include <span>
#include <string_view>

namespace Binnacle {

namespace {

struct SignalRow
{
    char band;
    std::string_view attributes; // of its components, and of their sums
    const char *name;
    int nmeaId = 0;
};

// Each list starts with the primary signal. An NMEA id is read as the first attribute of the first
// row that has it.
constexpr auto GpsSignals = std::to_array<SignalRow>({
    {'1', "C", "L1 C/A", 1},
    {'1', "WPY", "L1 P(Y)", 2},
    {'1', "M", "L1 M", 3},
    {'1', "XSL", "L1C"},
    {'1', "N", "L1 codeless"},
    {'2', "WPYD", "L2 P(Y)", 4},
    {'2', "S", "L2C-M", 5},
    {'2', "L", "L2C-L", 6},
    {'2', "X", "L2C", 6},
    {'2', "C", "L2 C/A"},
    {'2', "M", "L2 M"},
    {'2', "N", "L2 codeless"},
    {'5', "I", "L5-I", 7},
    {'5', "Q", "L5-Q", 8},
    {'5', "X", "L5", 8},
});
constexpr auto SbasSignals = std::to_array<SignalRow>({
    {'1', "C", "L1 C/A", 1},
    {'5', "I", "L5-I", 7},
    {'5', "Q", "L5-Q", 8},
    {'5', "X", "L5", 8},
});
constexpr auto GlonassSignals = std::to_array<SignalRow>({
    {'1', "C", "L1 C/A", 1},
    {'1', "P", "L1 P", 2},
    {'2', "C", "L2 C/A", 3},
    {'2', "P", "L2 P", 4},
    {'3', "XIQ", "L3"},
    {'4', "XAB", "L1 CDMA"},
    {'6', "XAB", "L2 CDMA"},
});
constexpr auto GalileoSignals = std::to_array<SignalRow>({
    {'1', "CBXZ", "E1", 7},
    {'1', "A", "E1-A", 6},
    {'5', "XIQ", "E5a", 1},
    {'7', "XIQ", "E5b", 2},
    {'8', "XIQ", "E5a+b", 3},
    {'6', "XBCZ", "E6", 5},
    {'6', "A", "E6-A", 4},
});
constexpr auto BeiDouSignals = std::to_array<SignalRow>({
    {'2', "I", "B1I", 1},
    {'2', "X", "B1", 1},
    {'2', "Q", "B1Q", 2},
    {'1', "XDP", "B1C", 3},
    {'1', "A", "B1A", 4},
    {'5', "XDP", "B2a", 5},
    {'7', "DPZ", "B2b", 6},
    {'8', "XDP", "B2a+b", 7},
    {'6', "I", "B3I", 8},
    {'6', "X", "B3", 8},
    {'6', "Q", "B3Q", 9},
    {'6', "A", "B3A", 10},
    {'7', "I", "B2I", 11},
    {'7', "X", "B2", 11},
    {'7', "Q", "B2Q", 12},
});
constexpr auto QzssSignals = std::to_array<SignalRow>({
    {'1', "C", "L1 C/A", 1},
    {'1', "S", "L1C-D", 2},
    {'1', "L", "L1C-P", 3},
    {'1', "X", "L1C", 3},
    {'1', "Z", "L1S", 4},
    {'2', "S", "L2C-M", 5},
    {'2', "L", "L2C-L", 6},
    {'2', "X", "L2C", 6},
    {'5', "I", "L5-I", 7},
    {'5', "Q", "L5-Q", 8},
    {'5', "X", "L5", 8},
    {'5', "DPZ", "L5S"},
    {'6', "SLXZ", "L6", 9},
    {'6', "E", "L6E", 10},
});
constexpr auto NavICSignals = std::to_array<SignalRow>({
    {'5', "A", "L5 SPS", 1},
    {'9', "A", "S SPS", 2},
    {'5', "XBC", "L5 RS", 3},
    {'9', "XBC", "S RS", 4},
    {'1', "XDP", "L1 SPS", 5},
});

std::span<const SignalRow> signalsOf(Constellation constellation)
{
    static constexpr std::array<std::span<const SignalRow>, ConstellationCount> All{
        GpsSignals,    SbasSignals, GlonassSignals, GalileoSignals,
        BeiDouSignals, QzssSignals, NavICSignals};
    return All.at(static_cast<std::size_t>(constellation));
}

const SignalRow *findSignal(Constellation constellation, SignalCode signal)
{
    for (const SignalRow &row : signalsOf(constellation)) {
        if (row.band == signal.band && std::ranges::count(row.attributes, signal.attribute) > 0)
            return &row;
    }
    return nullptr;
}

std::optional<double> glonassFrequency(char band, std::optional<int> channel)
{
    if (band == '3')
        return 1202.025e6;
    if (band == '4')
        return 1600.995e6;
    if (band == '6')
        return 1248.06e6;
    if (!channel || !isGlonassChannel(*channel))
        return std::nullopt;
    return band == '1' ? 1602e6 + 562.5e3 * *channel : 1246e6 + 437.5e3 * *channel;
}

} // namespace

SignalCode primarySignal(Constellation constellation)
{
    const std::span<const SignalRow> rows = signalsOf(constellation);
    return rows.empty() ? SignalCode() : SignalCode{rows[0].band, rows[0].attributes[0]};
}

std::optional<double> carrierFrequency(Constellation constellation, SignalCode signal,
                                       std::optional<int> glonassChannel)
{
    const std::span<const SignalRow> rows = signalsOf(constellation);
    if (std::ranges::find(rows, signal.band, &SignalRow::band) == rows.end())
        return std::nullopt;
    if (constellation == Constellation::Glonass)
        return glonassFrequency(signal.band, glonassChannel);
    const bool isBeiDou = constellation == Constellation::BeiDou;
    switch (signal.band) {
    case '1':
        return 1575.42e6;
    case '2':
        return isBeiDou ? 1561.098e6 : 1227.60e6;
    case '5':
        return 1176.45e6;
    case '6':
        return isBeiDou ? 1268.52e6 : 1278.75e6;
    case '7':
        return 1207.14e6;
    case '8':
        return 1191.795e6;
    default:
        return 2492.028e6; // NavIC's S band
    }
}

QString signalName(Constellation constellation, SignalCode signal)
{
    const SignalRow *row = findSignal(constellation, signal);
    return row != nullptr ? QString::fromLatin1(row->name) : QString();
}

SignalCode signalOfNmeaId(Constellation constellation, int id)
{
    const std::span<const SignalRow> rows = signalsOf(constellation);
    const auto row = std::ranges::find(rows, id, &SignalRow::nmeaId);
    return id == 0 || row == rows.end() ? SignalCode() : SignalCode{row->band, row->attributes[0]};
}

int nmeaIdOf(Constellation constellation, SignalCode signal)
{
    const SignalRow *row = findSignal(constellation, signal);
    return row != nullptr ? row->nmeaId : 0;
}

} // namespace Binnacle
