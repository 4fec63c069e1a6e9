#include "core/model/statebuilder.h"

#include "core/model/almanac.h"
#include "core/wire/inlining.h"

#include <algorithm>

namespace Binnacle {

namespace {

void fillIn(auto &value, const auto &earlier)
{
    if (!value)
        value = earlier;
}

void fillInFrom(Fix &fix, const Fix &earlier)
{
    for (const auto member :
         {&Fix::heightEllipsoid, &Fix::heightMsl, &Fix::speed, &Fix::course, &Fix::climb,
          &Fix::horizontalError, &Fix::verticalError, &Fix::speedError, &Fix::clockBias,
          &Fix::clockDrift, &Fix::correctionAge}) {
        fillIn(fix.*member, earlier.*member);
    }
    for (const auto member :
         {&Dop::geometric, &Dop::position, &Dop::horizontal, &Dop::vertical, &Dop::time}) {
        fillIn(fix.dop.*member, earlier.dop.*member);
    }
    // The message that counts the satellites is also the one that names the kind exactly.
    if (!fix.satellitesUsed || fix.kind == FixKind::Valid)
        fix.kind = earlier.kind;
    if (!fix.position) {
        fix.position = earlier.position;
        fix.datum = earlier.datum;
    }
    fillIn(fix.satellitesUsed, earlier.satellitesUsed);
    fillIn(fix.correctionStation, earlier.correctionStation);
}

} // namespace

BINNACLE_HOT Fix &StateBuilder::fixAt(EpochTime time)
{
    const bool isSameEpoch =
        m_isOpen && m_open.time && m_open.time->utc.millisecond == time.utc.millisecond;
    if (!isSameEpoch)
        closeEpoch();

    if (!time.utc.date.isValid() && m_lastDated) {
        // A step back of more than half a day is midnight; one forward is a late message.
        const int millisecond = time.utc.millisecond;
        const int step = millisecond - m_lastDated->utc.millisecond;
        time = *m_lastDated;
        time.utc.millisecond = millisecond;
        if (const int days = -step / (MillisecondsPerDay / 2 + 1000); days != 0)
            time.utc.date = time.utc.date.addDays(days);
    }
    if (isSameEpoch)
        fillIn(time.leapSeconds, m_open.time->leapSeconds);
    noteDate(time);
    fix().time = time;
    return m_open;
}

void StateBuilder::closeEpoch()
{
    if (!m_isOpen)
        return;
    m_isOpen = false;
    ++m_epochNumber;
    Fix &epoch = m_open;
    dropImpossibleValues(epoch);
    if (m_epochSink)
        m_epochSink(epoch, m_state.satellites);
    // An epoch with nothing but a time does not take a fix off the screen at once.
    const bool isBareTime =
        epoch.kind == FixKind::Unknown && m_closed.isValid() && epoch.time && m_closed.time
        && std::abs(epoch.time->utc.millisecond - m_closed.time->utc.millisecond) < 3000;
    if (!isBareTime)
        m_closed = std::move(epoch);
    static const Fix blank;
    m_open = blank;
}

void StateBuilder::noteDate(const EpochTime &time)
{
    if (!time.utc.date.isValid())
        return;
    m_lastDated = time;
    if (m_open.time && !m_open.time->utc.date.isValid()
        && m_open.time->utc.millisecond <= time.utc.millisecond) {
        const int millisecond = m_open.time->utc.millisecond;
        m_open.time = time;
        m_open.time->utc.millisecond = millisecond;
    }
}

Satellite &StateBuilder::findOrAdd(SatelliteId id)
{
    std::vector<Satellite> &all = m_state.satellites;
    const auto place = std::ranges::lower_bound(all, id, {}, &Satellite::id);
    hintFor(id) = static_cast<std::uint8_t>(place - all.begin());
    if (place != all.end() && place->id == id)
        return *place;
    return all.size() < MostSatellites ? *all.insert(place, {id}) : m_overflow = {id};
}

void StateBuilder::takeSatellitesOf(const StateBuilder &copy)
{
    m_skyEdits = copy.m_skyEdits; // which an interpreter may have noted
    satellites() = copy.m_state.satellites;
}

void StateBuilder::addToAlmanac(const Ephemeris &orbit)
{
    Almanac almanac = m_state.almanac ? *m_state.almanac : Almanac();
    if (almanac.add(orbit))
        m_state.almanac = std::make_shared<const Almanac>(std::move(almanac));
}

void StateBuilder::setDatum(const std::shared_ptr<const Datum> &datum)
{
    m_state.settings.set(SettingName::Datum, static_cast<double>(datum->index));
    m_datum = datum->isWgs84() ? nullptr : datum;
}

void StateBuilder::clear()
{
    closeEpoch();
    m_state = {};
    ++m_skyEdits;
    m_closed = {};
    m_lastDated.reset();
    m_datum.reset();
}

ReceiverState StateBuilder::snapshot() const
{
    ReceiverState state = m_state;
    state.fix = m_isOpen ? m_open : m_closed;
    if (m_isOpen) {
        if (m_closed.isValid() && m_open.kind != FixKind::None)
            fillInFrom(state.fix, m_closed);
        fillIn(state.fix.time, m_open.kind == FixKind::Unknown ? m_closed.time : std::nullopt);
        dropImpossibleValues(state.fix);
    }
    return state;
}

} // namespace Binnacle
