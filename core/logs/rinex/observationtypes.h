#pragma once

#include "core/logs/rinex/rinexexporter.h"
#include "core/model/measurement.h"

#include <map>
#include <set>

namespace Binnacle::Rinex {

enum class Quantity { Range, Phase, Doppler, Level };
inline constexpr std::array Quantities{Quantity::Range, Quantity::Phase, Quantity::Doppler,
                                       Quantity::Level};

std::optional<double> valueOf(const Observation &observation, Quantity quantity);
inline bool isOnL2(RangingCode code)
{
    return code >= RangingCode::L2Civil;
}

// The columns of an observation file: those that some observation fills.
class ObservationTypes
{
public:
    explicit ObservationTypes(RinexVersion version)
        : m_version(version)
    {}

    bool hasPlaceFor(Constellation constellation) const;
    bool hasPlaceFor(Constellation constellation, SignalCode signal) const;
    void add(const Observation &observation);
    void noteGlonassChannel(int slot, int channel);
    void noteGlonassBias(const CodePhaseBias &bias) { m_glonassBiases[bias.signal] = bias.metres; }
    // After the last add().
    void close();

    // "C1C", or "C1" in version 2.
    std::string nameOf(SignalCode signal, Quantity quantity) const;
    std::string nameOf(Constellation constellation, RangingCode code, Quantity quantity) const
    {
        return nameOf(signalOf(constellation, code), quantity);
    }
    // In version 2 they are the same for all constellations.
    const std::map<Constellation, std::vector<std::string>> &columns() const { return m_columns; }
    // "G (GPS)"
    QString systemTitle() const;
    // The header's lists of types, and its other lines that go by signal.
    void writeHeaderLines(TextBuffer &out) const;

private:
    struct Column
    {
        Constellation constellation;
        SignalCode signal;
        Quantity quantity;

        bool operator<(const Column &other) const;
    };

    void writeVersionTwoLines(TextBuffer &out) const;
    void writeGlonassLines(TextBuffer &out) const;

    RinexVersion m_version;
    std::set<Column> m_filled;
    std::map<Constellation, std::vector<std::string>> m_columns;
    std::map<int, int> m_glonassChannels; // by slot
    std::map<SignalCode, double> m_glonassBiases;
};

} // namespace Binnacle::Rinex
