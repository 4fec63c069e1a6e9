#pragma once

#include <QString>
#include <QVarLengthArray>

#include <optional>

namespace Binnacle {

enum class Constellation { Gps, Sbas, Glonass, Galileo, BeiDou, Qzss, NavIC, Other };

// Numbered as in RINEX, except that SBAS satellites keep their PRN of 120 to 158.
struct SatelliteId
{
    Constellation constellation = Constellation::Gps;
    int number = 0;

    auto operator<=>(const SatelliteId &other) const = default;

    // "G07", "S133"
    QString toString() const;

    // From the one range of numbers that NMEA and most binary protocols share between all
    // constellations: 1 to 32 GPS, 33 to 64 SBAS, 65 to 96 GLONASS, and so on.
    static SatelliteId fromSharedNumber(int number);
};

enum class LevelUnit { DbHz, AmplitudeUnits };

struct Signal
{
    int band = 0; // NMEA's signal id; 0 if the receiver names none
    double level = 0;
};

struct Satellite
{
    SatelliteId id;
    std::optional<double> azimuth{}; // degrees
    std::optional<double> elevation{};
    std::optional<int> channel{}; // from 1
    QVarLengthArray<Signal, 3> signalLevels{};
    LevelUnit unit = LevelUnit::DbHz;
    bool isUsed = false;
    std::optional<bool> hasEphemeris{};
    std::optional<bool> hasCorrections{};
    std::optional<bool> isHealthy{};

    bool isTracked() const { return !signalLevels.isEmpty(); }
    bool hasDirection() const { return azimuth && elevation; }
    // Of the strongest signal.
    std::optional<double> level() const;

    // A level that is empty, not positive or impossible means that the signal is not tracked.
    void setLevel(std::optional<double> level, int band = 0);
    // Impossible angles leave the direction unknown.
    void setDirection(std::optional<double> azimuthDegrees, std::optional<double> elevationDegrees);
};

QString constellationName(Constellation constellation);
QString levelUnitName(LevelUnit unit);

} // namespace Binnacle
