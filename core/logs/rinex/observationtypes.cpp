#include "core/logs/rinex/observationtypes.h"

#include "core/logs/rinex/columns.h"

namespace Binnacle::Rinex {

namespace {

// The first line starts with `lead`, and the others with as many blanks.
void addTypeList(std::string lead, const std::vector<std::string> &names, std::size_t perLine,
                 std::size_t width, std::string_view label, TextBuffer &out)
{
    for (std::size_t first = 0; first < names.size(); first += perLine) {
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
    constexpr std::string_view Unshifted = "G L1C, G L2P, G L2W, G L2N, R L1C, S L1C, J L1C, C L2I";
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

bool ObservationTypes::hasPlaceFor(Constellation constellation) const
{
    return constellation
           <= (m_version == RinexVersion::Two ? Constellation::Galileo : Constellation::Qzss);
}

void ObservationTypes::add(const Observation &observation)
{
    for (const Quantity quantity : Quantities) {
        if (valueOf(observation, quantity))
            m_filled.insert({observation.satellite.constellation, observation.code, quantity});
    }
}

std::string ObservationTypes::nameOf(Constellation constellation, RangingCode code,
                                     Quantity quantity) const
{
    const char kind = std::string_view("CLDS").at(static_cast<std::size_t>(quantity));
    const char band = isOnL2(code) ? '2' : '1';
    const char attribute = std::string_view("CPCPWN").at(static_cast<std::size_t>(code));
    if (m_version == RinexVersion::Two)
        return {quantity == Quantity::Range && attribute != 'C' ? 'P' : kind, band};
    if (constellation == Constellation::BeiDou)
        return {kind, '2', 'I'};
    return {kind, band, attribute};
}

void ObservationTypes::close()
{
    std::vector<std::string> shared;
    for (const auto &[constellation, code, quantity] : m_filled) {
        std::vector<std::string> &own = m_columns[constellation];
        std::vector<std::string> &names = m_version == RinexVersion::Two ? shared : own;
        if (const std::string name = nameOf(constellation, code, quantity);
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
    addTypeList(integerField(std::ssize(names), 6), names, 9, 6, "# / TYPES OF OBSERV", out);
}

void ObservationTypes::writeHeaderLines(TextBuffer &out) const
{
    if (m_version == RinexVersion::Two) {
        writeVersionTwoLines(out);
        return;
    }
    for (const auto &[constellation, names] : m_columns) {
        addTypeList(SatelliteId{constellation}.letter() + integerField(std::ssize(names), 5), names,
                    13, 4, "SYS / # / OBS TYPES", out);
    }
    for (const auto &[constellation, names] : m_columns)
        addPhaseShifts(SatelliteId{constellation}.letter(), names, out);
    if (m_columns.contains(Constellation::Glonass)) {
        addHeaderLine(integerField(0, 3), "GLONASS SLOT / FRQ #", out);
        addHeaderLine({}, "GLONASS COD/PHS/BIS", out);
    }
}

} // namespace Binnacle::Rinex
