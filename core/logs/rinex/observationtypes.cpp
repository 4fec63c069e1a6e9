#include "core/logs/rinex/observationtypes.h"

#include "core/logs/rinex/columns.h"

#include <algorithm>
#include <tuple>

namespace Binnacle::Rinex {

namespace {

// The first line starts with `lead`, and the others with as many blanks.
void addList(std::string lead, const std::vector<std::string> &names, std::size_t perLine,
             std::size_t width, std::string_view label, TextBuffer &out)
{
    for (std::size_t first = 0; first == 0 || first < names.size(); first += perLine) {
        std::string line = lead;
        for (std::size_t i = first; i < std::min(first + perLine, names.size()); ++i)
            line.append(width - names[i].size(), ' ').append(names[i]);
        addHeaderLine(line, label, out);
        lead.assign(lead.size(), ' ');
    }
}

// A phase that needs no shift is named alone. No receiver says whether it has shifted the others,
// and a bare letter is how RINEX puts that.
void addPhaseShifts(char system, const std::vector<std::string> &names, TextBuffer &out)
{
    constexpr std::string_view Unshifted = "G L1C, G L2P, G L2W, G L2N, G L5I, "
                                           "R L1C, R L2C, R L3I, R L4A, R L6A, "
                                           "E L1B, E L5I, E L6B, E L7I, E L8I, "
                                           "C L2I, C L6I, C L7I, C L1D, C L5D, C L7D, C L8D, "
                                           "J L1C, J L2S, J L5I, S L1C, S L5I, I L5A, I L9A";
    std::vector<std::string> lines;
    for (const std::string &name : names) {
        if (name.starts_with('L'))
            lines.push_back(std::string{system, ' '} + name);
    }
    const auto mayBeShifted = [&](const std::string &line) {
        return Unshifted.find(line) == std::string_view::npos;
    };
    if (lines.empty() || std::ranges::any_of(lines, mayBeShifted))
        lines = {std::string(1, system)};
    for (const std::string &line : lines)
        addHeaderLine(line, "SYS / PHASE SHIFT", out);
}

} // namespace

std::optional<double> valueOf(const Observation &observation, Quantity quantity)
{
    static constexpr std::array Members{&Observation::range, &Observation::phase,
                                        &Observation::doppler, &Observation::level};
    return observation.*Members.at(static_cast<std::size_t>(quantity));
}

// By band and attribute, but a codeless signal is the last of its band.
bool ObservationTypes::Column::operator<(const Column &other) const
{
    const auto rank = [](const Column &column) {
        return std::tuple(column.constellation, column.signal.band, column.signal.attribute == 'N',
                          column.signal.attribute, column.quantity);
    };
    return rank(*this) < rank(other);
}

bool ObservationTypes::hasPlaceFor(Constellation constellation) const
{
    return constellation
           <= (m_version == RinexVersion::Two ? Constellation::Galileo : Constellation::NavIC);
}

bool ObservationTypes::hasPlaceFor(Constellation constellation, SignalCode signal) const
{
    // GLONASS got its CDMA signals after version 2.
    return hasPlaceFor(constellation)
           && (m_version != RinexVersion::Two || constellation != Constellation::Glonass
               || signal.band <= '2');
}

void ObservationTypes::add(const Observation &observation)
{
    const Constellation constellation = observation.satellite.constellation;
    const SignalCode signal = observation.signal.isEmpty()
                                  ? signalOf(constellation, observation.code)
                                  : observation.signal;
    for (const Quantity quantity : Quantities) {
        if (valueOf(observation, quantity))
            m_filled.insert({constellation, signal, quantity});
    }
    if (constellation == Constellation::Glonass && observation.glonassChannel)
        noteGlonassChannel(observation.satellite.number, *observation.glonassChannel);
}

void ObservationTypes::noteGlonassChannel(int slot, int channel)
{
    if (isGlonassChannel(channel))
        m_glonassChannels[slot] = channel;
}

std::string ObservationTypes::nameOf(SignalCode signal, Quantity quantity) const
{
    const char kind = std::string_view("CLDS").at(static_cast<std::size_t>(quantity));
    if (m_version != RinexVersion::Two)
        return {kind, signal.band, signal.attribute};
    const bool isPrecise =
        std::string_view("PWYDN").find(signal.attribute) != std::string_view::npos;
    return {quantity == Quantity::Range && isPrecise ? 'P' : kind, signal.band};
}

void ObservationTypes::close()
{
    std::vector<std::string> shared;
    for (const auto &[constellation, signal, quantity] : m_filled) {
        std::vector<std::string> &own = m_columns[constellation];
        std::vector<std::string> &names = m_version == RinexVersion::Two ? shared : own;
        if (const std::string name = nameOf(signal, quantity);
            std::ranges::find(names, name) == names.end())
            names.push_back(name);
    }
    for (auto &[constellation, names] : m_columns) {
        if (names.empty())
            names = shared;
    }
}

QString ObservationTypes::systemTitle() const
{
    if (m_columns.size() > 1)
        return QStringLiteral("M (MIXED)");
    const Constellation only = m_columns.begin()->first;
    return QStringLiteral("%1 (%2)").arg(QChar::fromLatin1(SatelliteId{only}.letter()),
                                         constellationName(only));
}

void ObservationTypes::writeVersionTwoLines(TextBuffer &out) const
{
    const std::vector<std::string> &names = m_columns.begin()->second;
    const bool hasL2 = std::ranges::find(names, "L2") != names.end();
    addHeaderLine(integerField(1, 6) + integerField(hasL2 ? 1 : 0, 6), "WAVELENGTH FACT L1/2", out);
    addList(integerField(std::ssize(names), 6), names, 9, 6, "# / TYPES OF OBSERV", out);
}

void ObservationTypes::writeGlonassLines(TextBuffer &out) const
{
    std::vector<std::string> channels;
    for (const auto &[slot, channel] : m_glonassChannels)
        channels.push_back(satelliteField({Constellation::Glonass, slot})
                           + integerField(channel, 3));
    addList(integerField(std::ssize(channels), 3), channels, 8, 7, "GLONASS SLOT / FRQ #", out);

    // A bias that is not known stays blank, and so does the whole line if none is.
    std::string biases;
    for (const SignalCode signal : {SignalCode{'1', 'C'}, {'1', 'P'}, {'2', 'C'}, {'2', 'P'}}) {
        const auto found = m_glonassBiases.find(signal);
        biases += ' ' + nameOf(signal, Quantity::Range) + ' '
                  + fixedField(found != m_glonassBiases.end() ? found->second : NAN, 8, 3);
    }
    addHeaderLine(m_glonassBiases.empty() ? std::string() : biases, "GLONASS COD/PHS/BIS", out);
}

void ObservationTypes::writeHeaderLines(TextBuffer &out) const
{
    if (m_version == RinexVersion::Two) {
        writeVersionTwoLines(out);
        return;
    }
    for (const auto &[constellation, names] : m_columns) {
        addList(SatelliteId{constellation}.letter() + integerField(std::ssize(names), 5), names, 13,
                4, "SYS / # / OBS TYPES", out);
    }
    for (const auto &[constellation, names] : m_columns)
        addPhaseShifts(SatelliteId{constellation}.letter(), names, out);
    if (m_columns.contains(Constellation::Glonass))
        writeGlonassLines(out);
}

} // namespace Binnacle::Rinex
