#pragma once

#include "core/model/receiverstate.h"

#include <functional>

namespace Binnacle {

struct Ephemeris;
struct Measurement;

// Collects what interpreters report, and merges all that belongs to one instant into one epoch.
class StateBuilder
{
public:
    using EpochSink = std::function<void(const Fix &, const std::vector<Satellite> &)>;
    using MeasurementSink = std::function<void(const Measurement &)>;

    static constexpr std::size_t MostSatellites = 256;

    void setEpochSink(EpochSink sink) { m_epochSink = std::move(sink); }
    void setMeasurementSink(MeasurementSink sink) { m_measurementSink = std::move(sink); }
    // Empty unless raw data is wanted.
    const MeasurementSink &measurementSink() const { return m_measurementSink; }
    // Most of an NMEA log is of satellites, which a track has no use for.
    void setSkyWanted(bool isWanted) { m_isSkyWanted = isWanted; }
    bool isSkyWanted() const { return m_isSkyWanted; }
    EraRule &eraRule() { return m_eraRule; }

    // The fix of the epoch at `time`. A new time of day ends the open epoch. A time with no date
    // gets the last date given, across midnight too.
    Fix &fixAt(EpochTime time);
    // For a message that carries no time: the open epoch.
    Fix &fix()
    {
        m_isOpen = true;
        ++m_state.fixRevision;
        return m_open;
    }
    const Fix &openFix() const { return m_open; }
    // Changes whenever an epoch ends.
    quint64 epochNumber() const { return m_epochNumber; }
    // Ends the open epoch; the end of a stream has to call this.
    void closeEpoch();
    // A date that came with no epoch of its own.
    void noteDate(const EpochTime &time);

    // Adds the satellite if it is new. The reference lasts until the next call.
    Satellite &satellite(SatelliteId id)
    {
        std::vector<Satellite> &all = satellites();
        const std::size_t hint = hintFor(id);
        return hint < all.size() && all[hint].id == id ? all[hint] : findOrAdd(id);
    }
    // For changing or removing many at once; keep them in order.
    std::vector<Satellite> &satellites()
    {
        confirmSatellites();
        ++m_skyEdits;
        return m_state.satellites;
    }
    // From a copy of this that the same interpreters have fed since.
    void takeSatellitesOf(const StateBuilder &copy);
    // The receiver has said again what the table holds, so that it is not stale.
    void confirmSatellites() { ++m_state.satellitesRevision; }
    // Grows by one each time the table is handed out to be changed, or is cleared.
    quint64 skyEdits() const { return m_skyEdits; }

    Identity &identity() { return m_state.identity; }
    const Identity &identity() const { return m_state.identity; }
    // As setting the identity's family, but cheap enough for every packet.
    void nameFamily(const QString &name)
    {
        if (m_state.identity.family.constData() != name.constData())
            m_state.identity.family = name;
    }
    Health &health() { return m_state.health; }
    const Health &health() const { return m_state.health; }
    void addToAlmanac(const Ephemeris &orbit);
    Settings &settings() { return m_state.settings; }

    // The datum of positions whose messages do not name one. Null is WGS 84.
    const std::shared_ptr<const Datum> &datum() const { return m_datum; }
    void setDatumTable(std::shared_ptr<const DatumTable> table)
    {
        m_state.datums = std::move(table);
    }
    // Also reports the setting.
    void setDatum(const std::shared_ptr<const Datum> &datum);

    // Forgets everything but the sinks and the era rule.
    void clear();

    // The state to show. Its fix is the open epoch, with what has not arrived yet taken from the
    // epoch before, so that values do not blink while an epoch comes in.
    ReceiverState snapshot() const;

private:
    static constexpr std::size_t HintsEach = 64;

    std::uint8_t &hintFor(SatelliteId id)
    {
        return m_hints[static_cast<std::size_t>(id.constellation)]
                      [static_cast<std::size_t>(id.number) % HintsEach];
    }
    Satellite &findOrAdd(SatelliteId id);

    ReceiverState m_state;
    EraRule m_eraRule;
    Fix m_open;
    Fix m_closed;
    bool m_isOpen = false;
    bool m_isSkyWanted = true;
    quint64 m_epochNumber = 0;
    quint64 m_skyEdits = 0;
    std::optional<EpochTime> m_lastDated;
    std::shared_ptr<const Datum> m_datum;
    // Where each satellite was in the table last time.
    std::array<std::array<std::uint8_t, HintsEach>, ConstellationCount> m_hints{};
    Satellite m_overflow;
    EpochSink m_epochSink;
    MeasurementSink m_measurementSink;
};

} // namespace Binnacle
