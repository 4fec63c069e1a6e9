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

    // One comparison instead of two; tables of satellites are searched all the time.
    qint64 rank() const { return static_cast<qint64>(constellation) * 0x100000000 + number; }
    bool operator==(const SatelliteId &other) const = default;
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
    std::optional<double> level() const
    {
        std::optional<double> best;
        for (const Signal &signal : signalLevels)
            best = std::max(signal.level, best.value_or(signal.level));
        return best;
    }

    // A level that is empty, not positive or impossible means that the signal is not tracked.
    void setLevel(std::optional<double> level, int band = 0);
    // Impossible angles leave the direction unknown.
    void setDirection(std::optional<double> azimuthDegrees, std::optional<double> elevationDegrees);
};

QString constellationName(Constellation constellation);
QString levelUnitName(LevelUnit unit);

} // namespace Binnacle
