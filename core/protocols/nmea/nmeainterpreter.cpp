#include "core/protocols/nmea/nmeainterpreter.h"

#include "core/base/calendar.h"
#include "core/protocols/nmea/makersentences.h"
#include "core/protocols/nmea/sentencemeaning.h"

namespace Binnacle::Nmea {

namespace {

int millisecondOf(double secondsOfDay)
{
    return qRound(secondsOfDay * 1000);
}

bool isAtOpenTime(int millisecond, const StateBuilder &state)
{
    const std::optional<EpochTime> &open = state.openFix().time;
    return open
           && std::abs(stepInDay(open->utc.millisecond, millisecond)) < StateBuilder::TimeTolerance;
}

void addVelocity(const Vtg &vtg, StateBuilder &state)
{
    if (vtg.mode == 'N')
        return;
    Fix &fix = state.fix();
    if (!fix.course)
        fix.course = vtg.course;
    if (!fix.speed && vtg.kilometresPerHour)
        fix.speed = *vtg.kilometresPerHour / 3.6;
    if (!fix.speed && vtg.knots)
        fix.speed = *vtg.knots * MetresPerSecondPerKnot;
}

} // namespace

NmeaInterpreter::SentenceFix::SentenceFix(Rank ofSentence, const auto &sentence, ByteView frame)
    : rank(ofSentence)
    , kind(kindOf(sentence))
    , talker(sentence.talker)
    , resolution(resolutionOfTime(frame, ofSentence == Rank::Gll ? 5 : 1))
{
    if (sentence.time)
        millisecond = millisecondOf(*sentence.time);
    if (sentence.latitude && sentence.longitude)
        position = {*sentence.latitude, *sentence.longitude};
}

void NmeaInterpreter::interpret(const Packet &packet, StateBuilder &state)
{
    if (const auto *gsv = packet.as<Gsv>()) {
        add(*gsv, state);
    } else if (const auto *gsa = packet.as<Gsa>()) {
        add(*gsa, packet.frame, state);
    } else if (const auto *gga = packet.as<Gga>()) {
        add({Rank::Gga, *gga, packet.frame}, *gga, state);
    } else if (const auto *gns = packet.as<Gns>()) {
        add({Rank::Gns, *gns, packet.frame}, *gns, state);
    } else if (const auto *rmc = packet.as<Rmc>()) {
        add({Rank::Rmc, *rmc, packet.frame}, *rmc, state);
    } else if (const auto *gll = packet.as<Gll>()) {
        add({Rank::Gll, *gll, packet.frame}, Count(), state);
    } else if (const auto *vtg = packet.as<Vtg>()) {
        addVelocity(*vtg, state);
    } else if (const auto *zda = packet.as<Zda>()) {
        add(*zda, state);
    } else if (const auto *gst = packet.as<Gst>()) {
        m_errors = *gst;
        applyErrors(state);
    } else if (const auto *txt = packet.as<Txt>()) {
        addText(*txt, state);
    } else if (const auto *quectelGsv = packet.as<QuectelGsv>()) {
        add(*quectelGsv, state);
    } else if (const auto *quectelGsa = packet.as<QuectelGsa>()) {
        add(*quectelGsa, packet.frame, state);
    } else if (const auto *dtm = packet.as<Dtm>();
               dtm != nullptr && !m_sources.isOther(dtm->talker)) {
        m_datums.add(*dtm, state);
    } else if (const auto *garmin = packet.as<GarminDatum>()) {
        m_datums.add(garmin->datum, state);
    }
}

void NmeaInterpreter::forgetOrder()
{
    m_order = {};
    m_epoch = {};
    m_earlyDilutions.reset();
}

NmeaInterpreter::Epoch &NmeaInterpreter::epoch(const StateBuilder &state)
{
    if (m_epoch.number != state.epochNumber())
        m_epoch = {state.epochNumber()};
    return m_epoch;
}

void NmeaInterpreter::endEpoch(StateBuilder &state)
{
    m_sky.endUsedList(state);
    if (!m_earlyDilutions)
        updateKindAndCount(state);
    state.endEpoch();
}

Fix &NmeaInterpreter::fixAt(int millisecond, QDate date, StateBuilder &state)
{
    if (!isAtOpenTime(millisecond, state))
        endEpoch(state);
    Fix &fix = state.fixAt(state.eraRule().fromUtc({date, millisecond}));
    m_sky.noteTime(millisecond / 1000, state);
    applyErrors(state);
    return fix;
}

// The satellites that have come before this sentence are of its epoch.
void NmeaInterpreter::noteFixSentence(StateBuilder &state)
{
    m_order.noteFixSentence(!std::exchange(epoch(state).hasSentence, true));
    m_earlySentences = 0;
    state.thawOpenSky();
    if (const std::optional<Dilutions> early = std::exchange(m_earlyDilutions, std::nullopt))
        apply(*early, state);
}

void NmeaInterpreter::noteEarlySky(StateBuilder &state)
{
    // If the fixes stop, the satellites are still updated.
    constexpr int MostSentencesPerEpoch = 64;
    if (m_earlySentences == MostSentencesPerEpoch) {
        state.thawOpenSky();
        return;
    }
    ++m_earlySentences;
    // An epoch with no time may never end, and would keep the satellites off the screen.
    if (state.openFix().time)
        state.freezeOpenSky();
}

// The sentences of one epoch may give its time to different numbers of decimals.
bool NmeaInterpreter::isOfOpenEpoch(const SentenceFix &reported, const StateBuilder &state)
{
    const std::optional<EpochTime> &time = state.openFix().time;
    if (!reported.millisecond || !time)
        return false;
    if (isAtOpenTime(*reported.millisecond, state))
        return true;
    Epoch &open = epoch(state);
    if (open.fixOfRank(reported.rank) || open.resolution == 0
        || open.resolution == reported.resolution)
        return false;
    const int step = *reported.millisecond - time->utc.millisecond;
    const int lost = reported.resolution < open.resolution ? step : -step; // by the coarser one
    const int resolution = std::max(reported.resolution, open.resolution);
    return lost < resolution && lost >= (resolution == 1000 ? 0 : -resolution / 2);
}

// For a position sentence that has the open epoch's time, or none.
bool NmeaInterpreter::beginsEpochAtSameTime(const SentenceFix &reported, StateBuilder &state)
{
    const std::optional<SentenceFix> &last = epoch(state).fixOfRank(reported.rank);
    // With no fix, receivers leave the time empty or let it stand still. Such a sentence must
    // not undo the good epoch before it.
    const bool losesFix = reported.kind == FixKind::None && state.openFix().isValid();
    if (!reported.millisecond)
        return losesFix || last;
    if (!last || !last->millisecond || last->talker != reported.talker)
        return false;
    if (!reported.hasFix() || !last->hasFix() || *reported.millisecond % 1000 != 0)
        return losesFix;
    // A sentence may simply have been sent twice, but not three times or with two positions.
    const bool hasMoved =
        reported.position && last->position && reported.position != last->position;
    const int repeats = ++epoch(state).repeats.at(static_cast<std::size_t>(reported.rank));
    m_hasFixesWithinSecond = m_hasFixesWithinSecond || hasMoved || repeats > 1;
    if (repeats > 1)
        splitRepeatedEpoch(state);
    return m_hasFixesWithinSecond;
}

// What seemed a duplicate was a fix of its own, at the same place.
void NmeaInterpreter::splitRepeatedEpoch(StateBuilder &state)
{
    const Fix repeated = state.openFix();
    endEpoch(state);
    state.fix() = repeated;
    m_epoch.number = state.epochNumber();
}

// Null if the rest of the sentence is not to be used.
Fix *NmeaInterpreter::add(const SentenceFix &reported, Count date, StateBuilder &state)
{
    constexpr int MostUntimedSentences = 3; // after which the receiver has stopped giving times

    const bool isSameTime = isOfOpenEpoch(reported, state);
    const Count second = reported.millisecond ? Count(*reported.millisecond / 1000) : std::nullopt;
    if (!m_sources.accepts(reported.talker, reported.hasFix(), isSameTime, second))
        return nullptr;
    if ((isSameTime || !reported.millisecond) && beginsEpochAtSameTime(reported, state)) {
        const bool isUntimed =
            !reported.millisecond && reported.kind != FixKind::None && state.openFix().time;
        if (isUntimed && ++epoch(state).untimedSentences <= MostUntimedSentences)
            return nullptr;
        endEpoch(state);
    }

    if (reported.millisecond) {
        const std::optional<EpochTime> &open = state.openFix().time;
        // The epoch takes the time that has the most decimals.
        const bool isRounded =
            isSameTime && open && std::abs(*reported.millisecond - open->utc.millisecond) < 1000;
        if (isRounded && reported.resolution < epoch(state).resolution) {
            EpochTime finer = *open;
            finer.utc.millisecond = *reported.millisecond;
            state.fix().time = finer;
        }
        fixAt(isRounded ? open->utc.millisecond : *reported.millisecond,
              date ? QDate::fromJulianDay(*date) : QDate(), state);
        if (int &finest = epoch(state).resolution; finest == 0 || reported.resolution < finest)
            finest = reported.resolution;
    }
    noteFixSentence(state);
    preferIfBetter(reported, state);
    updateKindAndCount(state);
    Fix &fix = state.fix();
    return reported.kind == FixKind::None && fix.isValid() ? nullptr : &fix;
}

void NmeaInterpreter::preferIfBetter(const SentenceFix &reported, StateBuilder &state)
{
    Epoch &open = epoch(state);
    Fix &fix = state.fix();
    bool isPreferred = reported.kind != FixKind::Unknown;
    if (const std::optional<SentenceFix> &current = open.fixOfRank(open.preferred);
        current && isPreferred) {
        if (current->talker != reported.talker && current->hasFix() != reported.hasFix())
            isPreferred = reported.hasFix(); // one constellation or device may have none
        else
            isPreferred =
                reported.rank >= current->rank && (reported.millisecond || !current->millisecond);
    }
    if (isPreferred)
        open.preferred = reported.rank;
    if (isPreferred || reported.rank != open.preferred)
        open.fixOfRank(reported.rank) = reported;
    if (open.preferred == Rank::Nothing)
        fix.setKind(FixKind::Unknown);
    if (!reported.position)
        return;

    const ReceiverDatum &datum = state.receiverDatum();
    const bool isZeros = reported.position == LatLon();
    const LatLon position = isZeros ? LatLon() : datum.withoutOffset(*reported.position);
    if (!reported.hasFix()) {
        fix.rememberedPosition = position;
        if (!fix.position)
            datum.label(fix);
    } else if (!fix.position || fix.position == LatLon() || (isPreferred && !isZeros)) {
        fix.position = position;
        datum.label(fix);
    }
}

void NmeaInterpreter::updateKindAndCount(StateBuilder &state)
{
    Epoch &open = epoch(state);
    const std::optional<SentenceFix> &reported = open.fixOfRank(open.preferred);
    if (!reported)
        return;
    Fix &fix = state.fix();
    fix.kind = reported->kind;
    if (fix.kind == FixKind::Valid && open.dimensions >= 2)
        fix.kind = open.dimensions == 2 ? FixKind::TwoD : FixKind::ThreeD;

    // GGA stops counting at 12, and may count only one of several constellations.
    fix.satellitesUsed = open.counted;
    const bool mayBeShort =
        open.counted >= Gsa::UsualSlots
        || (open.hasGsa && (!open.counted || m_sky.usesSeveralConstellations()));
    if (const int listed = mayBeShort && fix.isValid() ? m_sky.usedCount() : 0;
        listed > open.counted.value_or(0))
        fix.satellitesUsed = listed;
}

void NmeaInterpreter::add(const SentenceFix &reported, const FixData &data, StateBuilder &state)
{
    Fix *fix = add(reported, Count(), state);
    if (fix == nullptr)
        return;
    if (reported.rank == Rank::Gga && reported.hasFix())
        m_order.noteGga({data.hdop, data.satellites}, m_sky.usedCount());
    Count &counted = epoch(state).counted;
    counted = std::max(counted, data.satellites);
    fix->satellitesUsed = counted;
    updateKindAndCount(state);
    if (data.hdop)
        fix->dop.horizontal = data.hdop;
    if (data.heightMsl) {
        fix->heightMsl = data.heightMsl;
        if (data.geoidSeparation) {
            fix->heightEllipsoid =
                *data.heightMsl + *data.geoidSeparation - state.receiverDatum().offset().height;
        }
    }
    if (data.correctionAge && reported.hasFix() && reported.kind != FixKind::Valid) {
        fix->correctionAge = data.correctionAge;
        fix->correctionStation = data.station;
    }
}

void NmeaInterpreter::add(const SentenceFix &reported, const Rmc &rmc, StateBuilder &state)
{
    Fix *fix = add(reported, rmc.date, state);
    if (fix == nullptr || reported.kind == FixKind::None)
        return;
    if (rmc.speed)
        fix->speed = *rmc.speed * MetresPerSecondPerKnot;
    if (rmc.course)
        fix->course = rmc.course;
}

void NmeaInterpreter::add(const Gsv &gsv, StateBuilder &state)
{
    if (m_order.note(gsv))
        noteEarlySky(state);
    m_sky.add(gsv, state);
}

void NmeaInterpreter::add(const Gsa &given, ByteView frame, StateBuilder &state)
{
    const std::optional<Gsa> better = mended(given, frame);
    const Gsa &gsa = better ? *better : given;
    const bool isEarly = m_order.note(gsa);
    if (isEarly)
        noteEarlySky(state);
    m_sky.add(gsa, state);

    const int dimensions = gsa.dimensions <= 3 ? gsa.dimensions.value_or(0) : 0;
    const Dilutions dilutions{dimensions, gsa.pdop, gsa.hdop, gsa.vdop};
    if (!isEarly)
        apply(dilutions, state);
    else if (!m_earlyDilutions || dimensions >= m_earlyDilutions->dimensions)
        m_earlyDilutions = dilutions;
}

void NmeaInterpreter::apply(const Dilutions &dilutions, StateBuilder &state)
{
    Epoch &open = epoch(state);
    open.hasGsa = true;
    // A constellation that is not in the fix may send a GSA of its own that says "no fix".
    if (dilutions.dimensions >= std::max(open.dimensions, 2)) {
        open.dimensions = dilutions.dimensions;
        Dop &dop = state.fix().dop;
        dop.position = dilutions.position;
        dop.vertical = dilutions.vertical;
        if (!dop.horizontal)
            dop.horizontal = dilutions.horizontal;
    }
    updateKindAndCount(state);
}

void NmeaInterpreter::add(const Zda &zda, StateBuilder &state)
{
    if (!zda.time)
        return;
    int year = zda.year.value_or(0);
    if (zda.year && year < 100)
        year += year >= 80 ? 1900 : 2000;
    const QDate date = year >= 1980 && year <= 9999
                           ? dateOf(year, zda.month.value_or(0), zda.day.value_or(0))
                           : QDate();

    const int millisecond = millisecondOf(*zda.time);
    const std::optional<EpochTime> &open = state.openFix().time;
    const int lag = open ? std::abs(stepInDay(open->utc.millisecond, millisecond)) : 0;
    if (m_sources.isOther(zda.talker)) {
        // Its clock may be on local time, so its date serves only where there is no other.
        if (open && (lag < 1000 || !open->utc.date.isValid()))
            state.noteDate(state.eraRule().fromUtc({date, millisecond}));
        return;
    }
    // Some receivers stamp ZDA with the moment of sending or of the pulse, not of the fix.
    if (lag != 0 && lag < 1000 && epoch(state).resolution != 0)
        state.noteDate(state.eraRule().fromUtc({date, millisecond}));
    else
        fixAt(millisecond, date, state);
    noteFixSentence(state);
}

void NmeaInterpreter::applyErrors(StateBuilder &state)
{
    if (!m_errors || !m_errors->time || !isAtOpenTime(millisecondOf(*m_errors->time), state))
        return;
    Fix &fix = state.fix();
    if (m_errors->latitudeError && m_errors->longitudeError)
        fix.horizontalError = std::hypot(*m_errors->latitudeError, *m_errors->longitudeError);
    fix.verticalError = m_errors->heightError;
    m_errors.reset();
}

} // namespace Binnacle::Nmea
