#pragma once

#include "core/protocols/tsip/simulatedtsip.h"

namespace Binnacle::Tsip {

// What is fixed about a simulated model.
struct BoardFacts
{
    LineSettings line{};
    Release release{};
    int machineId = 0;
    int channels = 12;
    int hardwareCode = 0; // for a model that has 1C
    QByteArray name{};
    std::optional<SimulatedClock::Kind> clock{};
    QByteArray lacking{}; // of the commands of modules
    QByteArray timingCommands{}; // it lacks the others

    bool lacks(const char *id) const;
};

const BoardFacts &factsOf(SimulatedTsip::Board board);

} // namespace Binnacle::Tsip
