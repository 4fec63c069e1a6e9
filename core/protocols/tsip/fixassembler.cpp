#include "core/protocols/tsip/fixassembler.h"

#include "core/geodesy/projection.h"
#include "core/protocols/tsip/settingpackets.h"
#include "core/protocols/tsip/timingreports.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/wire/fieldtext.h"

namespace Binnacle::Tsip {

namespace {

// Late in the week a float steps by 62 ms, so it can be 31 ms from the true time.
constexpr double SameFix = 0.05;
// For this long after a fix, other times belong with it or are stragglers.
constexpr double NearFix = 3;
constexpr double FastestSpeed = 2e4;
constexpr Range UtcOffsets{0, 60};

bool isTimeOfWeek(double seconds)
{
    // Rounding to a float can make the week's last moment its full length.
    return Range{0, SecondsPerWeek}.contains(seconds);
}

bool isPossibleTime(GpsTime time, double utcOffset)
{
    return isTimeOfWeek(time.seconds) && WeekField.range.contains(time.week)
           && UtcOffsets.contains(utcOffset);
}

void reportNoFix(StateBuilder &state)
{
    if (state.openFix().isValid())
        state.endEpoch();
    state.fix().kind = FixKind::None;
}

bool saysNoFix(int status)
{
    return status != DoingFixes && status != OverdeterminedClock
           && labelOf(status, StatusField) != nullptr;
}

// With its position held, a receiver needs only one satellite.
bool isFixing(const SupplementalTiming &report, FixKind kind)
{
    if (report.minor[SupplementalTiming::NotTracking])
        return false;
    const bool hasFewSatellites = report.status > NoSatellites && report.status <= NoSatellites + 3;
    if (kind == FixKind::FixedPosition && (hasFewSatellites || report.status == PdopTooHigh))
        return report.discipline != SupplementalTiming::AutoHoldover;
    return !saysNoFix(report.status);
}

void labelDatum(Fix &fix, bool followsDatum, const StateBuilder &state)
{
    if (followsDatum) {
        state.receiverDatum().label(fix);
    } else {
        fix.datum = nullptr;
        fix.datumStatus = DatumStatus::Known;
    }
}

LatLon latLonOf(const Geodetic &point)
{
    return {point.latitude, point.longitude > 180 ? point.longitude - 360 : point.longitude};
}

FixKind kindOfMode(int mode)
{
    switch (mode) {
    case Horizontal:
        return FixKind::TwoD;
    case FullPosition:
        return FixKind::ThreeD;
    case OneSatellite:
    case ClockSelection:
    case ClockOnly:
        return FixKind::FixedPosition;
    default:
        return FixKind::Valid;
    }
}

} // namespace

bool isPossible(const Geodetic &point)
{
    return LatitudeField.range.contains(point.latitude, 1e-5)
           && Range{-180, 360}.contains(point.longitude, 1e-5)
           && AltitudeField.range.contains(point.height);
}

bool isPossible(const FixedPointFix &report)
{
    return isPossible(report.position) && isPossibleTime(report.time, report.utcOffset);
}

void FixAssembler::noteCommand(const Packet &packet, StateBuilder &state)
{
    if (const auto *datum = packet.as<SetDatum>(); datum != nullptr && datum->isSet)
        state.stopAwaitingDatum(); // the next report is not of the fixes so far
    else if (datum != nullptr)
        state.awaitDatum(family().name);
}

bool FixAssembler::setReference(GpsTime time, double utcOffset)
{
    if (!isPossibleTime(time, utcOffset))
        return false;
    m_utcOffset = qRound(utcOffset);
    // Until now, a time in UTC could not be turned into GPS time.
    if (!m_reference && m_epoch && m_options.isUtc)
        m_epoch->seconds += m_utcOffset;
    m_reference = time;
    return true;
}

// Most packets give no week: theirs is the one that puts them nearest to the latest time.
std::optional<EpochTime> FixAssembler::timeAt(double seconds, const EraRule &eraRule)
{
    if (!m_reference)
        return std::nullopt;
    m_reference = *m_reference + stepInWeek(m_reference->seconds, seconds);
    return eraRule.fromGps(*m_reference, m_utcOffset);
}

bool FixAssembler::isOpen(const StateBuilder &state) const
{
    return m_epoch && m_epoch->number == state.epochNumber();
}

// Null for an epoch that is over, such as the last fix sent again on request.
Fix *FixAssembler::epochAt(double seconds, StateBuilder &state)
{
    const double step = m_epoch ? stepInWeek(m_epoch->seconds, seconds) : NearFix;
    if (step > -NearFix && step < SameFix)
        return step > -SameFix && isOpen(state) ? &state.fix() : nullptr;

    const std::optional<EpochTime> time = timeAt(seconds, state.eraRule());
    if (!time)
        state.endEpoch();
    Fix &fix = time ? state.fixAt(*time) : state.fix();
    if (!time)
        state.noteTimeOfWeek({seconds, m_options.isUtc});
    if (m_order == Order::Unknown)
        m_order = Order::FixFirst;
    m_epoch = {seconds, state.epochNumber()};
    return &fix;
}

Fix *FixAssembler::epochOfFloat(double timeOfFix, StateBuilder &state)
{
    if (!isTimeOfWeek(timeOfFix))
        return nullptr;
    Fix *fix = epochAt(timeOfFix + (m_options.isUtc ? m_utcOffset : 0), state);
    if (fix != nullptr && !fix->isValid() && !m_epoch->isKindStated) {
        fix->kind = FixKind::Valid;
        applySelection(*fix);
    }
    return fix;
}

BINNACLE_HOT Fix *FixAssembler::epochOfExact(GpsTime time, int utcOffset, StateBuilder &state)
{
    const quint64 before = state.epochNumber();
    Fix *fix = setReference(time, utcOffset) ? epochAt(time.seconds, state) : nullptr;
    // An epoch that has just begun has this very time.
    if (fix != nullptr && state.epochNumber() == before) {
        fix->time = state.eraRule().fromGps(time, utcOffset);
        state.noteDate(*fix->time);
    }
    return fix;
}

void FixAssembler::applySelection(Fix &fix) const
{
    fix.dop = m_dop;
    if (!m_epoch->isCountStated)
        fix.satellitesUsed = m_satellitesUsed;
    if (!m_epoch->isKindStated)
        fix.kind = m_isDifferential ? FixKind::Differential : m_selectedKind;
}

void FixAssembler::setPlace(const Place &place, Fix &fix, const StateBuilder &state)
{
    m_lastPoint = place.point;
    // A position in the chosen datum beats any that stays in WGS 84.
    const bool isShifted = place.followsDatum && state.datum();
    const bool wasShifted = fix.position && fix.datum && fix.datumStatus != DatumStatus::Awaited;
    const bool isBetter =
        std::pair(isShifted, place.precision) >= std::pair(wasShifted, m_epoch->precision);
    if (isBetter) {
        if (isShifted != wasShifted)
            fix.heightEllipsoid.reset();
        fix.position = latLonOf(place.point);
        labelDatum(fix, place.followsDatum, state);
        m_epoch->precision = place.precision;
    }
    std::optional<double> &height = place.isMsl ? fix.heightMsl : fix.heightEllipsoid;
    if (isBetter || (!height && (place.isMsl || isShifted == wasShifted)))
        height = place.point.height;
}

void FixAssembler::remember(const Place &place, StateBuilder &state)
{
    Fix &fix = state.fix();
    fix.kind = FixKind::None;
    fix.position.reset();
    fix.rememberedPosition = latLonOf(place.point);
    labelDatum(fix, place.followsDatum, state);
}

// The report that fixes have begun again can be lost. Then positions that keep changing show it.
bool FixAssembler::isRemembered(const Place &place, double timeOfFix)
{
    constexpr int EnoughFixes = 3;
    if (timeOfFix < 0)
        return true;
    if (!m_pause || timeOfFix == m_pause->timeOfFix)
        return m_pause.has_value();
    const LatLon position = latLonOf(place.point);
    m_pause = {timeOfFix, position, position == m_pause->position ? 0 : m_pause->newFixes + 1};
    if (m_pause->newFixes > EnoughFixes && !m_isTimingReceiver)
        m_pause.reset();
    return m_pause.has_value();
}

void FixAssembler::addPlace(const Place &place, const BiasAndTime &tail, StateBuilder &state)
{
    if (!isPossible(place.point))
        return;
    const bool isOld = isRemembered(place, tail.timeOfFix);
    Fix *fix = isOld ? nullptr : epochOfFloat(tail.timeOfFix, state);
    if (fix == nullptr) {
        if (isOld ? !state.openFix().isValid() : state.openFix().kind == FixKind::None)
            remember(place, state);
        return;
    }
    setPlace(place, *fix, state);
    if (std::isfinite(tail.clockBias))
        fix->clockBias = tail.clockBias;
}

void FixAssembler::addVelocity(const Vector3 &enu, const RateAndTime &tail, StateBuilder &state)
{
    Fix *fix =
        enu.length() < FastestSpeed && !m_pause ? epochOfFloat(tail.timeOfFix, state) : nullptr;
    if (fix == nullptr)
        return;
    fix->setVelocity(enu);
    if (std::isfinite(tail.biasRate))
        fix->clockDrift = tail.biasRate;
}

// Between fixes, 41 only dates them; it is an epoch of its own while there are none.
void FixAssembler::add(const TimeReport &report, StateBuilder &state)
{
    const bool isFirst = !m_reference;
    if (!setReference(report.time, report.utcOffset))
        return;
    const EpochTime time = state.eraRule().fromGps(report.time, m_utcOffset);
    const bool isNearFix =
        m_epoch && std::abs(stepInWeek(m_epoch->seconds, report.time.seconds)) < NearFix;
    if (isNearFix || (isFirst && isOpen(state)))
        state.noteDate(time);
    if (!isNearFix)
        state.fixAt(time);
}

// Earth-fixed coordinates never follow the datum.
void FixAssembler::add(const SingleXyz &report, StateBuilder &state)
{
    addPlace({toGeodetic(report.position), Precision::Single}, {Absent, report.timeOfFix}, state);
}

void FixAssembler::add(const DoubleXyz &report, StateBuilder &state)
{
    addPlace({toGeodetic(report.position), Precision::DoubleXyz}, report, state);
}

void FixAssembler::add(const SingleLla &report, StateBuilder &state)
{
    if (!report.isReferenceAltitude) {
        addPlace({report.position, Precision::Single, true, m_options.isOutputMsl}, report, state);
    }
}

void FixAssembler::add(const DoubleLla &report, StateBuilder &state)
{
    addPlace({report.position, Precision::Double, true, m_options.isOutputMsl}, report, state);
}

void FixAssembler::add(const UtmPosition &report, StateBuilder &state)
{
    const Utm &grid = report.grid;
    const std::optional<DatumParameters> datum =
        state.datum() ? state.datum()->parameters : DatumParameters();
    if (!datum || grid.zone < 1 || grid.zone > 60 || grid.band < 'C' || grid.band > 'X'
        || !Range{0, 1e6}.contains(grid.easting) || !Range{0, 1e7}.contains(grid.northing)) {
        return;
    }
    const QString definition =
        QStringLiteral("+proj=utm +zone=%1 %2%3")
            .arg(grid.zone)
            .arg(datum->ellipsoid.definition(), QLatin1String(grid.band < 'N' ? " +south" : ""));
    if (const auto point = Projection::cached(definition).inverse({grid.easting, grid.northing})) {
        const Geodetic place{point->y, point->x, report.altitude};
        addPlace({place, Precision::Grid, true, m_options.isOutputMsl}, report, state);
    }
}

void FixAssembler::add(const XyzVelocity &report, StateBuilder &state)
{
    if (m_lastPoint)
        addVelocity(ecefToEnu(report.velocity, *m_lastPoint), report, state);
}

void FixAssembler::add(const EnuVelocity &report, StateBuilder &state)
{
    addVelocity(report.velocity, report, state);
}

// A Resolution SMT 360 stamps this in GPS time even when its options say UTC.
void FixAssembler::add(const ClockReport &report, StateBuilder &state)
{
    if (isOpen(state) && std::abs(stepInWeek(m_epoch->seconds, report.timeOfFix)) < SameFix
        && std::isfinite(report.clockBias + report.biasRate)) {
        state.fix().clockBias = report.clockBias;
        state.fix().clockDrift = report.biasRate;
    }
}

void FixAssembler::add(const LastFixInfo &report, StateBuilder &state)
{
    if (report.source != 0 || m_isTimingReceiver)
        return;
    // The position that follows is that of an old fix, whose epoch is over.
    reportNoFix(state);
    if (isTimeOfWeek(report.time.seconds))
        m_epoch = {report.time.seconds, state.epochNumber() - 1};
}

Fix *FixAssembler::addFixedPoint(const FixedPointFix &report, StateBuilder &state)
{
    if (report.hasNoFix) {
        reportNoFix(state);
        if (isPossible(report.position))
            remember({report.position, Precision::FixedPoint}, state);
        return nullptr;
    }
    Fix *fix = isPossible(report) ? epochOfExact(report.time, report.utcOffset, state) : nullptr;
    if (fix == nullptr)
        return nullptr;
    m_pause.reset();
    applySelection(*fix);
    m_epoch->isKindStated = true;
    fix->kind = report.is2D ? FixKind::TwoD : FixKind::ThreeD;
    if (report.isDifferential)
        fix->kind = FixKind::Differential;
    setPlace({report.position, Precision::FixedPoint}, *fix, state);
    const Vector3 &velocity = report.velocity;
    if (!fix->speed && std::min({velocity.x, velocity.y, velocity.z}) > report.VelocityOverflow)
        fix->setVelocity(velocity * (report.isVelocityCoarse ? 4 : 1));
    return fix;
}

void FixAssembler::add(const FixedPointFix &report, StateBuilder &state)
{
    addFixedPoint(report, state);
}

void FixAssembler::add(const ExtendedFix &report, StateBuilder &state)
{
    Fix *fix = addFixedPoint(report, state);
    if (fix != nullptr && report.satellitesUsed <= report.satellites.size()) {
        fix->satellitesUsed = report.satellitesUsed;
        m_epoch->isCountStated = true;
    }
}

void FixAssembler::add(const PrimaryTiming &report, StateBuilder &state)
{
    if (!report.hasNoTime)
        epochOfExact(report.time, report.hasNoUtc ? 0 : report.utcOffset, state);
}

// It also times events at the receiver's input, which are no epochs.
void FixAssembler::add(const PrimaryUtcTime &report, StateBuilder &state)
{
    const QDate date(report.year, report.month, report.day);
    const bool isUtc = (report.utcFlags & PrimaryUtcTime::UtcAvailable) != 0;
    if (report.eventCount != 0 || !isUtc || !date.isValid()
        || !Range{1980, 2078}.contains(report.year) || report.hour > 23 || report.minute > 59
        || report.second > 60)
        return;
    const EpochTime time = state.eraRule().fromUtc(
        UtcTime::fromParts(date, report.hour, report.minute, report.second));
    if (const std::optional<GpsTime> gps = time.gps()) {
        state.fixAt(time);
        if (!isOpen(state))
            m_epoch = {gps->seconds, state.epochNumber()};
    }
}

// 8F-AC has no time but that of the 8F-AB before it.
BINNACLE_HOT void FixAssembler::add(const SupplementalTiming &report, StateBuilder &state)
{
    m_isTimingReceiver = true;
    if (!isPossible(report.position))
        return;
    if (!isOpen(state) || m_epoch->hasTiming) {
        state.endEpoch();
        m_epoch = {m_epoch ? m_epoch->seconds : Absent, state.epochNumber()};
    }
    m_epoch->hasTiming = m_epoch->isKindStated = true;
    Fix &fix = state.fix();
    applySelection(fix);
    fix.kind = report.mode == Automatic ? m_selectedKind : kindOfMode(report.mode);
    const bool hasPlace = report.position.latitude != 0 || report.position.longitude != 0;
    m_pause = isFixing(report, fix.kind) ? std::nullopt : std::optional(Pause());
    if (!hasPlace || m_pause) {
        fix.satellitesUsed.reset();
        remember({report.position, Precision::Double}, state);
        return;
    }

    // Taken as WGS 84: nothing shows that it follows the selected datum.
    setPlace({report.position, Precision::Double}, fix, state);
}

void FixAssembler::add(const Selection &report, StateBuilder &state)
{
    m_dop.position = report.dops[0];
    m_dop.horizontal = report.dops[1];
    m_dop.vertical = report.dops[2];
    m_dop.time = report.dops[3];
    m_selectedKind = kindOfMode(report.dimension);
    m_satellitesUsed =
        static_cast<int>(std::ranges::count_if(report.prns, [](int prn) { return prn > 0; }));
    if (!m_epoch)
        m_order = m_order == Order::Unknown ? Order::SelectionFirst : Order::FixFirst;
    if (!isOpen(state))
        return;
    if (std::exchange(m_epoch->hasSelection, true)) {
        state.thawOpenSky();
        return;
    }
    if (m_order == Order::SelectionFirst) {
        state.freezeOpenSky();
        return;
    }
    // These go on coming when fixes stop, and then say nothing of the last one.
    const bool isEnough = m_satellitesUsed >= 3 || m_selectedKind == FixKind::FixedPosition;
    if (isEnough && state.openFix().isValid())
        applySelection(state.fix());
}

// Most receivers send the selection after the fix. Only one whose stream begins with a selection
// and goes straight on to a fix is taken to send it before.
void FixAssembler::doubtOrder()
{
    if (!m_epoch)
        m_order = Order::FixFirst;
}

void FixAssembler::add(const DgpsModeReport &report, StateBuilder &state)
{
    doubtOrder();
    // The odd modes are the corrected ones, by DGPS or by SBAS.
    m_isDifferential = report.mode < 8 && (report.mode & 1) != 0;
    if (isOpen(state) && state.openFix().isValid() && !m_epoch->isKindStated) {
        FixKind &kind = state.fix().kind;
        if (m_isDifferential || kind == FixKind::Differential)
            kind = m_isDifferential ? FixKind::Differential : m_selectedKind;
    }
}

void FixAssembler::add(const ReceiverHealth &report, StateBuilder &state)
{
    doubtOrder();
    if (m_isTimingReceiver)
        return;
    m_pause.reset();
    if (saysNoFix(report.status)) {
        m_pause = Pause();
        reportNoFix(state);
    }
}

} // namespace Binnacle::Tsip
