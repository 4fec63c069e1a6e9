#pragma once

#include "core/model/signalcode.h"
#include "core/wire/inlining.h"

#include <QString>
#include <QVarLengthArray>

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>

namespace Binnacle {

// Numbered as in RINEX, except that SBAS satellites keep their PRN of 120 to 158.
struct SatelliteId
{
    Constellation constellation = Constellation::Gps;
    int number = 0;

    // One comparison instead of two; tables of satellites are searched all the time.
    qint64 rank() const { return static_cast<qint64>(constellation) * 0x100000000 + number; }
    bool operator==(const SatelliteId &other) const
    {
        return std::bit_cast<quint64>(*this) == std::bit_cast<quint64>(other);
    }
    auto operator<=>(const SatelliteId &other) const { return rank() <=> other.rank(); }

    // "G07", "S133"
    QString toString() const;
    char letter() const
    {
        return std::string_view("GSRECJI?").at(static_cast<std::size_t>(constellation));
    }

    // From the one range of numbers that NMEA and most binary protocols share between all
    // constellations: 1 to 32 GPS, 33 to 64 SBAS, 65 to 96 GLONASS, and so on.
    static SatelliteId fromSharedNumber(int number);
};

enum class LevelUnit { DbHz, AmplitudeUnits };

struct Signal
{
    int band = 0; // NMEA's id of the signal; 0 if the receiver names none, or NMEA has none
    double level = 0;
    SignalCode code{}; // read it through Satellite::codeOf()
};

struct Satellite
{
    SatelliteId id;
    std::optional<double> azimuth{}; // degrees
    std::optional<double> elevation{};
    std::optional<int> channel{}; // from 1
    QVarLengthArray<Signal, 3> signalLevels{}; // in the order of their NMEA ids
    LevelUnit unit = LevelUnit::DbHz;
    bool isUsed = false;
    std::optional<bool> hasEphemeris{};
    std::optional<bool> hasCorrections{};
    std::optional<bool> isHealthy{};

    bool isTracked() const { return !signalLevels.isEmpty(); }
    bool hasDirection() const { return azimuth && elevation; }
    // Of the strongest signal.
    std::optional<double> level() const
    {
        if (!isTracked())
            return std::nullopt;
        double best = signalLevels.front().level;
        for (qsizetype i = 1; i < signalLevels.size(); ++i)
            best = std::max(signalLevels[i].level, best);
        return best;
    }

    // Also of a signal that was made with nothing but NMEA's id.
    SignalCode codeOf(const Signal &signal) const
    {
        return signal.code.isEmpty() ? signalOfNmeaId(id.constellation, signal.band) : signal.code;
    }

    // As assigning a new one with that id, but far cheaper.
    void become(SatelliteId other)
    {
        id = other;
        azimuth = elevation = std::nullopt;
        channel = std::nullopt;
        signalLevels.clear();
        unit = LevelUnit::DbHz;
        isUsed = false;
        hasEphemeris = hasCorrections = isHealthy = std::nullopt;
    }
    // A level that is empty, not positive or impossible means that the signal is not tracked.
    void setSignalLevel(SignalCode code, std::optional<double> level);
    // The same, by NMEA's id of the signal, or for a receiver that names none.
    void setLevel(std::optional<double> level, int band = 0);
    // Impossible angles make the direction unknown. Two zeros change nothing: receivers of every
    // family give them where they have no direction to tell.
    void setDirection(double azimuthDegrees, double elevationDegrees);

private:
    static bool meansTracked(std::optional<double> level) { return level > 0 && level < 1000; }
    Signal *firstSignalFrom(int nmeaId);
    void changeLevel(Signal *listed, std::optional<double> level);
    void insertSignal(Signal *place, int nmeaId, SignalCode code, double level);
};

// These run for every satellite of every epoch.

inline SatelliteId SatelliteId::fromSharedNumber(int number)
{
    const auto isIn = [number](int first, int last) { return number >= first && number <= last; };
    if (isIn(1, 32))
        return {Constellation::Gps, number};
    if (isIn(33, 64))
        return {Constellation::Sbas, number + 87};
    if (isIn(65, 96))
        return {Constellation::Glonass, number - 64};
    if (isIn(120, 158))
        return {Constellation::Sbas, number};
    if (isIn(193, 200))
        return {Constellation::Qzss, number - 192};
    if (isIn(201, 263) || isIn(401, 463))
        return {Constellation::BeiDou, number % 100};
    if (isIn(301, 336))
        return {Constellation::Galileo, number - 300};
    return {Constellation::Other, number};
}

BINNACLE_INLINE Signal *Satellite::firstSignalFrom(int nmeaId)
{
    Signal *place = signalLevels.begin();
    while (place != signalLevels.end() && place->band < nmeaId)
        ++place;
    return place;
}

BINNACLE_INLINE void Satellite::changeLevel(Signal *listed, std::optional<double> level)
{
    if (meansTracked(level))
        listed->level = *level;
    else
        signalLevels.erase(listed);
}

BINNACLE_INLINE void Satellite::insertSignal(Signal *place, int nmeaId, SignalCode code,
                                             double level)
{
    // Filled in place: copying one that has just been put together takes several times as long.
    Signal &signal =
        place == signalLevels.end() ? signalLevels.emplace_back() : *signalLevels.emplace(place);
    signal.band = nmeaId;
    signal.level = level;
    signal.code = code;
}

BINNACLE_INLINE void Satellite::setSignalLevel(SignalCode code, std::optional<double> level)
{
    const int nmeaId = nmeaIdOf(id.constellation, code);
    Signal *place = firstSignalFrom(nmeaId);
    // The components of a signal can share one id.
    for (; place != signalLevels.end() && place->band == nmeaId; ++place) {
        if (codeOf(*place) == code) {
            changeLevel(place, level);
            return;
        }
    }
    if (meansTracked(level))
        insertSignal(place, nmeaId, code, *level);
}

BINNACLE_INLINE void Satellite::setLevel(std::optional<double> level, int band)
{
    Signal *place = firstSignalFrom(band);
    if (place != signalLevels.end() && place->band == band) {
        changeLevel(place, level);
    } else if (meansTracked(level)) {
        const SignalCode code = band == 0 ? SignalCode() : signalOfNmeaId(id.constellation, band);
        insertSignal(place, band, code, *level);
    }
}

BINNACLE_INLINE void Satellite::setDirection(double azimuthDegrees, double elevationDegrees)
{
    if (azimuthDegrees == 0 && elevationDegrees == 0)
        return;
    azimuth.reset();
    elevation.reset();
    if (std::abs(azimuthDegrees) <= 360.1)
        azimuth = azimuthDegrees < 0 ? azimuthDegrees + 360 : azimuthDegrees;
    if (std::abs(elevationDegrees) <= 90.1)
        elevation = std::clamp(elevationDegrees, -90., 90.);
}

QString constellationName(Constellation constellation);
QString levelUnitName(LevelUnit unit);

} // namespace Binnacle
