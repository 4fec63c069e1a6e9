#include "core/model/statebuilder.h"

#include "core/base/tr.h"
#include "core/model/almanac.h"
#include "core/wire/inlining.h"

#include <algorithm>

namespace Binnacle {

namespace {

// How many epochs wait for the first date.
constexpr std::size_t MostHeldOfLog = 2000;
constexpr std::size_t MostHeldOfLink = 5;

// Receivers write zeros for a position that they do not have, and some call that a fix.
bool isPlaceholder(const Fix &fix, const std::optional<LatLon> &last)
{
    constexpr double Near = 0.01; // degrees
    constexpr double EarthsInside = -1e6; // where earth-fixed zeros lie
    if (fix.heightEllipsoid && *fix.heightEllipsoid < EarthsInside)
        return true;
    return fix.position == LatLon()
           && !(last && std::hypot(last->latitude, last->longitude) < Near);
}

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
        fix.datumStatus = earlier.datumStatus;
    }
    fillIn(fix.satellitesUsed, earlier.satellitesUsed);
    fillIn(fix.correctionStation, earlier.correctionStation);
}

} // namespace

// Makes a change to what is known of the datum, and tells the fixes that have waited for it.
void StateBuilder::updateDatum(const auto &change)
{
    const bool wasWaiting = m_datum.isWaiting();
    const bool wasUnanswered = m_datum.status() == DatumStatus::Unanswered;
    change();
    if (wasWaiting && !m_datum.isWaiting()) {
        m_held.settle(m_datum);
        m_datum.settle(m_open);
        m_datum.settle(m_closed);
    }
    const bool isUnanswered = m_datum.status() == DatumStatus::Unanswered;
    if (isUnanswered && !wasUnanswered) {
        health().report(Tr::tr("Datum"), Severity::Warning,
                        Tr::tr("the receiver has not reported its datum; %1 is assumed")
                            .arg(datum() ? datum()->name : QStringLiteral("WGS 84")));
    } else if (wasUnanswered && !isUnanswered) {
        health().withdraw(Tr::tr("Datum"));
    }
    releaseHeld();
}

void StateBuilder::setEpochSink(EpochSink sink, Delivery delivery)
{
    m_epochSink = std::move(sink);
    m_delivery = delivery;
    if (!m_epochSink || delivery == Delivery::Prompt)
        m_held.clear();
}

BINNACLE_HOT Fix &StateBuilder::fixAt(EpochTime time)
{
    const bool isSameEpoch =
        m_isOpen && m_open.time
        && std::abs(stepInDay(m_open.time->utc.millisecond, time.utc.millisecond)) < TimeTolerance;
    if (isSameEpoch) {
        if (time.utc.date.isValid())
            dateOpenEpoch(time);
        return fix();
    }

    endEpoch();
    if (!time.utc.date.isValid()) {
        std::optional<EpochTime> dated = m_dates.carriedTo(time.utc.millisecond);
        if (!dated) {
            dated = m_dates.assumedAt(time.utc.millisecond, m_eraRule.userDate);
            m_isOpenDateAssumed = dated.has_value();
        }
        time = dated.value_or(time);
    }
    fix().time = time;
    return m_open;
}

// With the date of a time that is near its own.
void StateBuilder::dateOpenEpoch(EpochTime time)
{
    if (m_open.time) {
        fillIn(time.leapSeconds, m_open.time->leapSeconds);
        time = timeAfter(time, m_open.time->utc.millisecond);
    }
    m_open.time = m_openTimeOfWeek ? m_openTimeOfWeek->near(time) : time;
    m_openTimeOfWeek.reset();
    m_isOpenDateAssumed = false;
}

bool StateBuilder::openLacksDate() const
{
    return m_open.time ? m_isOpenDateAssumed || !m_open.time->utc.date.isValid()
                       : m_openTimeOfWeek.has_value();
}

void StateBuilder::noteDate(const EpochTime &time)
{
    if (!time.utc.date.isValid())
        return;
    ++m_datesNoted;
    takeDate(time, m_open.kind);
    if (openLacksDate())
        dateOpenEpoch(time);
}

void StateBuilder::noteTimeOfWeek(TimeOfWeek time)
{
    if (m_open.time && !openLacksDate())
        return;
    m_openTimeOfWeek = time;
    if (const std::optional<EpochTime> assumed = m_dates.assumedAt(time, m_eraRule.userDate)) {
        fix().time = assumed;
        m_isOpenDateAssumed = true;
    }
}

BINNACLE_INLINE void StateBuilder::takeDate(const EpochTime &time, FixKind kind)
{
    if ((kind == FixKind::Unknown ? m_closed.kind : kind) == FixKind::None
        || isStartUpDate(time.utc.date)) {
        m_dates.noteDoubtful(time);
        return;
    }
    m_dates.noteSure(time);
    if (!m_held.isEmpty())
        m_held.dateFrom(time);
}

BINNACLE_INLINE void StateBuilder::judge(Fix &fix) const
{
    if (fix.position && isPlaceholder(fix, m_lastPosition)) {
        fix.kind = FixKind::None;
        fix.position.reset();
    }
    if (fix.isValid() && fix.time && isStartUpDate(fix.time->utc.date)) {
        const int millisecond = fix.time->utc.millisecond;
        fix.time = m_dates.carriedTo(millisecond).value_or(EpochTime{{{}, millisecond}});
    }
    if (fix.isValid() && !fix.satellitesUsed) {
        if (const auto used = std::ranges::count_if(openSky(), &Satellite::isUsed); used > 0)
            fix.satellitesUsed = static_cast<int>(used);
    }
    dropImpossibleValues(fix);
}

Fix StateBuilder::judgedOpenFix() const
{
    Fix fix = m_open;
    judge(fix);
    return fix;
}

BINNACLE_HOT void StateBuilder::endEpoch()
{
    if (!m_isOpen)
        return;
    m_isOpen = false;
    ++m_epochNumber;
    Fix &epoch = m_open;
    judge(epoch);
    if (epoch.position)
        m_lastPosition = epoch.position;
    const bool lacksDate = openLacksDate();
    if (epoch.time && !lacksDate)
        takeDate(*epoch.time, epoch.kind);
    else if (epoch.time && m_isOpenDateAssumed && epoch.isValid())
        m_dates.assume(*epoch.time);
    if (m_datum.isWaiting())
        updateDatum([&] { m_datum.noteEpoch(epoch); });
    if (m_epochSink)
        deliver(epoch, lacksDate);

    // An epoch with nothing but a time does not take a fix off the screen at once.
    const bool isBareTime =
        epoch.kind == FixKind::Unknown && m_closed.isValid() && epoch.time && m_closed.time
        && std::abs(epoch.time->utc.millisecond - m_closed.time->utc.millisecond) < 3000;
    if (!isBareTime)
        m_closed = std::move(epoch);
    static const Fix blank;
    m_open = blank;
    m_openTimeOfWeek.reset();
    m_isOpenDateAssumed = false;
    thawOpenSky();
}

bool StateBuilder::hasToWait(const Fix &fix, bool lacksDate) const
{
    return fix.isValid() && ((lacksDate && m_waitsForDate) || m_datum.keepsWaiting(fix));
}

void StateBuilder::deliver(const Fix &fix, bool lacksDate)
{
    if (m_delivery == Delivery::Prompt || (m_held.isEmpty() && !hasToWait(fix, lacksDate))) {
        m_epochSink(fix, openSky());
        return;
    }
    m_held.add({fix, openSky(), m_openTimeOfWeek, lacksDate});
    const bool isLink = m_eraRule.hostDate.isValid() && !m_isLog;
    if (lacksDate && m_held.size() >= (isLink ? MostHeldOfLink : MostHeldOfLog))
        m_waitsForDate = false;
    // Behind a fix that waits, there may be any number of epochs that have neither time nor fix.
    if (m_held.size() >= MostHeldOfLog) {
        m_waitsForDate = false;
        stopAwaitingDatum();
    }
    releaseHeld();
}

void StateBuilder::releaseHeld()
{
    if (!m_held.isEmpty())
        m_held.release(std::bind_front(&StateBuilder::hasToWait, this), m_epochSink);
}

void StateBuilder::stopAwaitingDate()
{
    m_waitsForDate = false;
    releaseHeld();
}

void StateBuilder::closeEpoch()
{
    endEpoch();
    m_waitsForDate = false;
    stopAwaitingDatum();
}

void StateBuilder::freezeOpenSky()
{
    if (!m_isOpen || std::exchange(m_isSkyFrozen, true))
        return;
    m_frozenSky = m_state.satellites;
    ++m_skyEdits;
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

void StateBuilder::takeKnowledgeOf(const StateBuilder &copy)
{
    m_state.identity = copy.m_state.identity;
    m_state.health = copy.m_state.health;
    m_state.settings = copy.m_state.settings;
    m_state.datums = copy.m_state.datums;
    m_state.almanac = copy.m_state.almanac;
    m_dates = copy.m_dates;
    // Otherwise an interpreter could take one of the copy's epochs for the open one.
    m_epochNumber = copy.m_epochNumber;
    m_datum = copy.m_datum;
    takeSatellitesOf(copy);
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
    updateDatum([&] { m_datum.noteReport(datum); });
}

void StateBuilder::changeDatum(const std::shared_ptr<const Datum> &datum)
{
    stopAwaitingDatum();
    setDatum(datum);
}

void StateBuilder::nameDatum(const std::shared_ptr<const Datum> &datum, const Geodetic &offset)
{
    updateDatum([&] { m_datum.noteSentence(datum, offset); });
}

void StateBuilder::awaitDatum(const QString &family)
{
    m_datum.noteQuestion(family != m_state.identity.family && family != m_chosenFamily);
    for (Fix *shown : {&m_open, &m_closed}) {
        if (m_datum.status() == DatumStatus::Awaited && m_datum.keepsWaiting(*shown))
            m_datum.label(*shown);
    }
}

void StateBuilder::stopAwaitingDatum()
{
    updateDatum([this] { m_datum.stopWaiting(); });
}

void StateBuilder::clear()
{
    closeEpoch();
    m_state = {};
    ++m_skyEdits;
    m_closed = {};
    m_lastPosition.reset();
    m_dates.forgetReceiver();
    m_waitsForDate = true;
    m_datum = {};
}

ReceiverState StateBuilder::snapshot() const
{
    ReceiverState state = m_state;
    if (m_isSkyFrozen)
        state.satellites = m_frozenSky;
    Fix &fix = state.fix = m_isOpen ? m_open : m_closed;
    if (!m_isOpen)
        return state;
    if (m_closed.isValid() && m_open.kind != FixKind::None) {
        fillInFrom(fix, m_closed);
    } else if (!fix.isValid() && !fix.position && !fix.rememberedPosition
               && m_closed.rememberedPosition) {
        fix.rememberedPosition = m_closed.rememberedPosition;
        fix.datum = m_closed.datum;
    }
    fillIn(fix.time, m_open.kind == FixKind::Unknown ? m_closed.time : std::nullopt);
    judge(fix);
    return state;
}

} // namespace Binnacle
