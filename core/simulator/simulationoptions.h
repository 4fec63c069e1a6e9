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

// A fault that begins and ends, on the simulator's own clock.
struct FaultWindow
{
    Fault fault = Fault::Silent;
    Instant from{0};
    Instant until = Never;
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
    QList<FaultWindow> faultWindows{}; // beside `faults`, which last throughout
    bool hasOldSettings = false; // a timing receiver is as another program left it

    bool has(Fault fault) const { return faults.contains(fault); }
};

QStringList faultNames();
// A name, or a word of a name if only one has it: "line-noise" or "noise".
Result<Fault> faultFromName(const QString &name);
// A name and a time: "antenna@60-120", "silent@5min-1h", or "antenna@60" for one that does not end.
Result<FaultWindow> faultWindowFromText(const QString &text);

} // namespace Binnacle
