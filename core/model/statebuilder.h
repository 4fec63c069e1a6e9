#pragma once

#include "core/model/heldepochs.h"
#include "core/model/receiverstate.h"

#include <functional>

namespace Binnacle {

struct Ephemeris;
struct GnssOrbit;
struct Measurement;

// Collects what interpreters report, and merges all that belongs to one instant into one epoch.
// It decides for all protocols whether an epoch is a fix, and which date and datum it has.
class StateBuilder
{
public:
    using EpochSink = std::function<void(const Fix &, const std::vector<Satellite> &)>;
    using MeasurementSink = std::function<void(const Measurement &)>;
    using OrbitSink = std::function<void(const GnssOrbit &)>;

    enum class Delivery {
        Complete, // an epoch waits a while for a date or a datum that it lacks
        Prompt, // as it ends, with what is known by then
    };

    static constexpr std::size_t MostSatellites = 256;
    // Times that are less than this many milliseconds apart are one time, rounded differently.
    static constexpr int TimeTolerance = 10;

    void setEpochSink(EpochSink sink) { setEpochSink(std::move(sink), Delivery::Complete); }
    void setEpochSink(EpochSink sink, Delivery delivery);
    void setMeasurementSink(MeasurementSink sink) { m_measurementSink = std::move(sink); }
    // Empty unless raw data is wanted.
    const MeasurementSink &measurementSink() const { return m_measurementSink; }
    // For the orbits of constellations other than GPS. They are raw data too, and are decoded only
    // while there is a measurement sink.
    void setOrbitSink(OrbitSink sink) { m_orbitSink = std::move(sink); }
    const OrbitSink &orbitSink() const { return m_orbitSink; }
    // Most of an NMEA log is of satellites, which a track has no use for.
    void setSkyWanted(bool isWanted) { m_isSkyWanted = isWanted; }
    bool isSkyWanted() const { return m_isSkyWanted; }
    EraRule &eraRule() { return m_eraRule; }
    const EraRule &eraRule() const { return m_eraRule; }
    // Nobody waits for the epochs of a log, so they can wait longer for a date than a link's.
    void markAsLog() { m_isLog = true; }
    // Hands on the epochs that wait for a first date, and holds no more for it.
    void stopAwaitingDate();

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
    // The open epoch as it would be if it ended now.
    Fix judgedOpenFix() const;
    // Whether the open epoch has a time, but no date that the receiver gave.
    bool openLacksDate() const;
    // Changes whenever an epoch ends.
    quint64 epochNumber() const { return m_epochNumber; }
    // What follows belongs to a new epoch.
    void endEpoch();
    // Ends the open epoch and hands on all that wait; the end of a stream has to call this.
    void closeEpoch();
    // A date that came with no epoch of its own.
    void noteDate(const EpochTime &time);
    // For an open epoch whose week the receiver has not told yet.
    void noteTimeOfWeek(TimeOfWeek time);
    // The time of the first fix, for one who has looked ahead in a log.
    void assumeFirstTime(const EpochTime &time) { m_dates.assume(time); }
    // Changes whenever a date has come by itself.
    quint64 datesNoted() const { return m_datesNoted; }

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
    // For a receiver that tells of its satellites before its fix: the open epoch keeps the table
    // as it is now, and changes are for the next.
    void freezeOpenSky();
    // The changes were for the open epoch after all.
    void thawOpenSky() { m_skyEdits += std::exchange(m_isSkyFrozen, false) ? 1U : 0U; }
    // From a copy of this that the same interpreters have fed since.
    void takeSatellitesOf(const StateBuilder &copy);
    // Likewise, and all else that it has learnt of the receiver, but none of its epochs.
    void takeKnowledgeOf(const StateBuilder &copy);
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
    const std::shared_ptr<const Datum> &datum() const { return m_datum.datum(); }
    const ReceiverDatum &receiverDatum() const { return m_datum; }
    void setDatumTable(std::shared_ptr<const DatumTable> table)
    {
        m_state.datums = std::move(table);
    }
    // The receiver's report, which holds for the fixes that waited for it too. Also reports the
    // setting.
    void setDatum(const std::shared_ptr<const Datum> &datum);
    // The same, but only from now on.
    void changeDatum(const std::shared_ptr<const Datum> &datum);
    // As a sentence has it: a datum, and what the receiver adds to positions in it.
    void nameDatum(const std::shared_ptr<const Datum> &datum, const Geodetic &offset = {});
    // The host has sent this family's query for the datum.
    void awaitDatum(const QString &family);
    // No answer is coming.
    void stopAwaitingDatum();
    // The receiver may have restarted, or be another, so fixes wait for its datum again.
    void doubtDatum() { m_datum.doubt(); }
    // The family that the user says it is, which therefore owes an answer to its queries.
    void setChosenFamily(const QString &name) { m_chosenFamily = name; }

    // Forgets everything but the sinks and the era rule.
    void clear();

    // The state without its fix.
    const ReceiverState &reported() const { return m_state; }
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
    const std::vector<Satellite> &openSky() const
    {
        return m_isSkyFrozen ? m_frozenSky : m_state.satellites;
    }
    void dateOpenEpoch(EpochTime time);
    void takeDate(const EpochTime &time, FixKind kind);
    void judge(Fix &fix) const;
    void deliver(const Fix &fix, bool lacksDate);
    bool hasToWait(const Fix &fix, bool lacksDate) const;
    void releaseHeld();
    void updateDatum(const auto &change);

    ReceiverState m_state;
    EraRule m_eraRule;
    Fix m_open;
    Fix m_closed;
    bool m_isOpen = false;
    bool m_isSkyWanted = true;
    quint64 m_epochNumber = 0;
    quint64 m_skyEdits = 0;
    quint64 m_datesNoted = 0;
    EpochDates m_dates;
    std::optional<TimeOfWeek> m_openTimeOfWeek;
    bool m_isOpenDateAssumed = false;
    bool m_waitsForDate = true;
    bool m_isLog = false;
    bool m_isSkyFrozen = false;
    std::vector<Satellite> m_frozenSky;
    std::optional<LatLon> m_lastPosition; // of the latest fix
    ReceiverDatum m_datum;
    QString m_chosenFamily;
    HeldEpochs m_held;
    Delivery m_delivery = Delivery::Complete;
    // Where each satellite was in the table last time.
    std::array<std::array<std::uint8_t, HintsEach>, ConstellationCount> m_hints{};
    Satellite m_overflow;
    EpochSink m_epochSink;
    MeasurementSink m_measurementSink;
    OrbitSink m_orbitSink;
};

} // namespace Binnacle
