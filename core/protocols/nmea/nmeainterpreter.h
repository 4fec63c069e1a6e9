#pragma once

#include "core/protocols/interpreter.h"
#include "core/protocols/nmea/nmeasky.h"

namespace Binnacle::Nmea {

// Merges the sentences that carry the same time, and those with none that follow, into one fix.
class NmeaInterpreter final : public CopyableInterpreter<NmeaInterpreter>
{
public:
    void interpret(const Packet &packet, StateBuilder &state) override;

private:
    // Where sentences disagree about an epoch, the later in this list is believed.
    enum class Rank { Nothing, Gll, Rmc, Gns, Gga };

    struct Claim
    {
        Rank rank;
        FixKind kind;
        Number time;
        Count date;
        Number latitude;
        Number longitude;
    };

    // What has been said of the open epoch.
    struct Epoch
    {
        quint64 number = 0;
        Rank rank = Rank::Nothing;
        FixKind kind = FixKind::Unknown;
        int dimensions = 0;
    };

    Fix &add(const Claim &claim, StateBuilder &state);
    void add(const FixData &data, Rank rank, FixKind kind, StateBuilder &state);
    void add(const Rmc &rmc, StateBuilder &state);
    void add(const Gsa &gsa, StateBuilder &state);
    void add(const Zda &zda, StateBuilder &state);
    Fix &fixAt(double time, QDate date, StateBuilder &state);
    Epoch &epoch(const StateBuilder &state);
    void updateKind(StateBuilder &state);
    void applyErrors(StateBuilder &state);

    SkyAssembler m_sky;
    Epoch m_epoch;
    std::optional<Gst> m_errors; // may come before or after the rest of its epoch
};

} // namespace Binnacle::Nmea
