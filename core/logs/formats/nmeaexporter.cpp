#include "core/logs/formats/nmeaexporter.h"

#include "core/logs/formats/sentencetext.h"
#include "core/model/amplitudeunits.h"
#include "core/wire/field.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace Binnacle {

namespace {

constexpr double KnotsPerMetrePerSecond = 1 / MetresPerSecondPerKnot;

struct KindCodes
{
    int quality;
    std::string_view mode;
};

KindCodes kindCodes(FixKind kind)
{
    switch (kind) {
    case FixKind::Unknown:
    case FixKind::None:
        return {0, "N"};
    case FixKind::Differential:
        return {2, "D"};
    case FixKind::RtkFixed:
        return {4, "R"};
    case FixKind::RtkFloat:
        return {5, "F"};
    case FixKind::DeadReckoning:
        return {6, "E"};
    case FixKind::FixedPosition:
        return {7, "M"};
    case FixKind::Simulated:
        return {8, "S"};
    default:
        return {1, "A"};
    }
}

// What the sentences of one epoch share.
struct EpochValues
{
    explicit EpochValues(const Fix &epoch)
        : fix(epoch)
        , place(Wgs84Place::of(epoch))
        , isValid(epoch.isValid() && place.position)
        , codes(kindCodes(isValid ? epoch.kind : FixKind::None))
        , isRtk(epoch.kind == FixKind::RtkFixed || epoch.kind == FixKind::RtkFloat)
        , date(epoch.time ? epoch.time->utc.date : QDate())
    {}

    int angleDecimals() const { return isRtk ? 7 : 5; }
    std::optional<double> speed(double factor) const
    {
        return isValid && fix.speed ? std::optional(*fix.speed * factor) : std::nullopt;
    }
    std::optional<double> course() const
    {
        if (!isValid)
            return std::nullopt;
        return fix.course >= 359.995 ? 0 : fix.course;
    }

    const Fix &fix;
    Wgs84Place place;
    bool isValid;
    KindCodes codes;
    bool isRtk;
    QDate date;
};

void addRmc(const EpochValues &epoch, TextBuffer &out)
{
    const QDate date = epoch.date;
    SentenceText(out, "GP", "RMC")
        .time(epoch.fix.time)
        .text(epoch.isValid ? "A" : "V")
        .position(epoch.place.position, epoch.angleDecimals())
        .number(epoch.speed(KnotsPerMetrePerSecond), 3)
        .number(epoch.course(), 2)
        .integer(date.isValid()
                     ? std::optional(date.day() * 10000 + date.month() * 100 + date.year() % 100)
                     : std::nullopt,
                 6)
        .text(",")
        .text(epoch.codes.mode)
        .end();
}

void addGga(const EpochValues &epoch, TextBuffer &out)
{
    const Fix &fix = epoch.fix;
    const std::optional<double> height = epoch.isValid ? epoch.place.heightMsl : std::nullopt;
    const std::optional<double> ellipsoid = epoch.place.heightEllipsoid;
    const int decimals = epoch.isRtk ? 3 : 2;
    SentenceText gga(out, "GP", "GGA");
    gga.time(fix.time)
        .position(epoch.place.position, epoch.angleDecimals())
        .integer(epoch.codes.quality)
        .integer(fix.satellitesUsed, 2)
        .number(fix.dop.horizontal, 2)
        .number(height, decimals)
        .text("M")
        .number(height && ellipsoid ? std::optional(*ellipsoid - *height) : std::nullopt, decimals)
        .text("M");
    // Old plotters drop a long sentence. One with RTK's millimetres is too long in any case.
    const int ageWidth = fix.correctionAge < 9.5 ? 1 : (fix.correctionAge < 99.5 ? 2 : 10);
    const bool hasAge = epoch.isRtk || gga.room() >= ageWidth + 2;
    gga.number(hasAge ? fix.correctionAge : std::nullopt, epoch.isRtk ? 1 : 0);
    gga.integer(epoch.isRtk || gga.room() >= 5 ? fix.correctionStation : std::nullopt, 4).end();
}

void addVtg(const EpochValues &epoch, TextBuffer &out)
{
    SentenceText(out, "GP", "VTG")
        .number(epoch.course(), 2)
        .text("T,,M")
        .number(epoch.speed(KnotsPerMetrePerSecond), 3)
        .text("N")
        .number(epoch.speed(3.6), 3)
        .text("K")
        .text(epoch.codes.mode)
        .end();
}

void addZda(const EpochValues &epoch, TextBuffer &out)
{
    SentenceText(out, "GP", "ZDA")
        .time(epoch.fix.time)
        .integer(epoch.date.day(), 2)
        .integer(epoch.date.month(), 2)
        .integer(epoch.date.year())
        .text("00,00")
        .end();
}

// In the order of NMEA's system ids, from 1.
constexpr std::array<std::string_view, 6> SystemTalkers{"GP", "GL", "GA", "GB", "GQ", "GI"};
using SystemSatellites = QVarLengthArray<const Satellite *, 32>;
using Systems = std::array<SystemSatellites, SystemTalkers.size()>;

Systems bySystem(const std::vector<Satellite> &satellites)
{
    Systems systems;
    for (const Satellite &satellite : satellites) {
        // SBAS goes with GPS, and the other constellations are in NMEA's order.
        const int index = std::max(static_cast<int>(satellite.id.constellation) - 1, 0);
        if (satellite.id.constellation != Constellation::Other)
            systems.at(static_cast<std::size_t>(index)).append(&satellite);
    }
    return systems;
}

void addGsa(const EpochValues &epoch, const Systems &systems, TextBuffer &out)
{
    constexpr qsizetype Slots = 12;
    const Fix &fix = epoch.fix;
    const auto usedOf = [&epoch](SystemSatellites satellites) {
        satellites.removeIf([&](const Satellite *each) { return !epoch.isValid || !each->isUsed; });
        return satellites;
    };
    Systems used;
    std::ranges::transform(systems, used.begin(), usedOf);
    const bool isGpsOnly =
        std::all_of(used.begin() + 1, used.end(), std::mem_fn(&SystemSatellites::isEmpty));
    // A receiver that did not say 2D or 3D is not made to.
    if (fix.kind == FixKind::Valid && isGpsOnly && used.front().isEmpty())
        return;
    const bool isFlat = fix.kind == FixKind::TwoD
                        || (fix.kind != FixKind::ThreeD && !fix.heightMsl && !fix.heightEllipsoid);

    for (std::size_t system = 0; system < used.size(); ++system) {
        const SystemSatellites &list = used.at(system);
        const qsizetype count = std::max<qsizetype>(list.size(), isGpsOnly && system == 0 ? 1 : 0);
        for (qsizetype first = 0; first < count; first += Slots) {
            SentenceText gsa(out, isGpsOnly ? "GP" : "GN", "GSA");
            gsa.text("A").integer(epoch.isValid ? (isFlat ? 2 : 3) : 1);
            for (qsizetype i = first; i < first + Slots; ++i)
                gsa.integer(
                    i < list.size() ? std::optional(nmeaNumberOf(list[i]->id)) : std::nullopt, 2);
            gsa.number(fix.dop.position, 2)
                .number(fix.dop.horizontal, 2)
                .number(fix.dop.vertical, 2);
            if (!isGpsOnly)
                gsa.integer(system + 1);
            gsa.end();
        }
    }
}

void addGsv(std::string_view talker, const SystemSatellites &satellites, TextBuffer &out)
{
    constexpr qsizetype Slots = 4;
    const auto whole = [](std::optional<double> value, qint64 most) {
        return value ? std::optional(std::clamp(std::llround(*value), 0LL, most)) : std::nullopt;
    };
    const qsizetype count = satellites.size();
    for (qsizetype first = 0; first < count; first += Slots) {
        SentenceText gsv(out, talker, "GSV");
        gsv.integer((count + Slots - 1) / Slots).integer(first / Slots + 1).integer(count, 2);
        for (qsizetype i = first; i < std::min(first + Slots, count); ++i) {
            const Satellite &satellite = *satellites[i];
            gsv.integer(nmeaNumberOf(satellite.id), 2)
                .integer(whole(satellite.elevation, 90), 2)
                .integer(satellite.azimuth >= 359.5 ? 0 : whole(satellite.azimuth, 359), 3)
                .integer(whole(levelInDbHz(satellite), 99), 2);
        }
        gsv.end();
    }
}

} // namespace

int nmeaNumberOf(SatelliteId id)
{
    if (id.constellation == Constellation::Sbas && id.number >= 120 && id.number <= 151)
        return id.number - 87;
    return id.number + (id.constellation == Constellation::Glonass ? 64 : 0);
}

bool NmeaExporter::add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out)
{
    const std::size_t sizeBefore = out.text().size();
    const EpochValues epoch(fix);
    const Systems systems = bySystem(satellites);
    // An epoch that has only a time, or only a velocity, is no lost fix.
    if (fix.kind == FixKind::None || fix.hasPosition()) {
        // gpsd takes a GGA with fewer than three satellites for no fix, unless an RMC follows.
        addGga(epoch, out);
        addRmc(epoch, out);
        addGsa(epoch, systems, out);
    }
    for (std::size_t system = 0; system < systems.size(); ++system)
        addGsv(SystemTalkers.at(system), systems.at(system), out);
    if (epoch.isValid && fix.speed)
        addVtg(epoch, out);
    if (epoch.date.isValid())
        addZda(epoch, out);
    return out.text().size() > sizeBefore;
}

} // namespace Binnacle
