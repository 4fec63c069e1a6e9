#pragma once

#include "core/base/result.h"
#include "core/logs/textbuffer.h"
#include "core/model/place.h"
#include "core/model/satellite.h"

namespace Binnacle {

struct Family;
struct GnssOrbit;
struct Measurement;
struct Packet;
struct ReceiverState;
class StateBuilder;

// Writes epochs in one format, as they come.
class Exporter
{
public:
    Exporter() = default;
    virtual ~Exporter() = default;
    Q_DISABLE_COPY_MOVE(Exporter)

    virtual bool usesSatellites() const { return true; }
    virtual void begin(TextBuffer & /*out*/) {}
    // These return whether they took what they were given.
    virtual bool add(const Fix &, const std::vector<Satellite> &, TextBuffer & /*out*/)
    {
        return false;
    }
    virtual bool addMeasurement(const Measurement &, TextBuffer & /*out*/) { return false; }
    virtual bool addOrbit(const GnssOrbit &, TextBuffer & /*out*/) { return false; }
    // `time` is that of the epoch that the packet came in, as far as it is known.
    virtual bool addPacket(const Packet &, const std::optional<UtcTime> & /*time*/,
                           TextBuffer & /*out*/)
    {
        return false;
    }
    // A packet that lies outside the range, and the state that has taken it in.
    virtual void skipPacket(const Packet &, const StateBuilder &) {}
    // What follows does not continue what came before.
    virtual void interrupt() {}
    // Writes the end, or a part of a long one, and returns whether it has to be called again.
    // `family` is the log's main one, or null.
    virtual Result<bool> end(const ReceiverState &, const Family * /*family*/, TextBuffer & /*out*/)
    {
        return false;
    }
};

} // namespace Binnacle
