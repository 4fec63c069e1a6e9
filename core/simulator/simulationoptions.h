#pragma once

#include "core/geodesy/coordinates.h"
#include "core/wire/linesettings.h"

#include <QDateTime>
#include <QList>

namespace Binnacle {

enum class Fault {
    Silent,
    LineNoise,
    LostBytes,
    RefusingCommands,
    WeekRollover,
    Antenna,
    AckWithoutBaudChange,
    BaudChangeWithoutAck,
    UnhealthySatellites, // every third one
};

struct SimulationOptions
{
    Geodetic position{48.1173, 11.5167, 592.3};
    QDateTime start{}; // now, if null
    quint32 seed = 1;
    double speed = 0; // metres per second, round a circle that starts at the position
    bool isColdStart = false;
    QList<Fault> faults{};
    std::optional<int> baud{}; // instead of the model's factory setting
    QString framing{}; // likewise
    QString firmware{}; // for a model that can play several versions

    bool has(Fault fault) const { return faults.contains(fault); }
};

QStringList faultNames();
// A name, or a word of a name if only one has it: "line-noise" or "noise".
Result<Fault> faultFromName(const QString &name);

} // namespace Binnacle
