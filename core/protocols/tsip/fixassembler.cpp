#include "core/protocols/tsip/fixassembler.h"

#include "core/geodesy/projection.h"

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
        state.closeEpoch();
    state.fix().kind = FixKind::None;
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
        state.closeEpoch();
    Fix &fix = time ? state.fixAt(*time) : state.fix();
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
    if (!m_epoch->isKindStated || m_epoch->hasTiming)
        fix.satellitesUsed = m_satellitesUsed;
    if (!m_epoch->isKindStated)
        fix.kind = m_isDifferential ? FixKind::Differential : m_selectedKind;
}

void FixAssembler::setPlace(const Place &place, Fix &fix)
{
    m_lastPoint = place.point;
    // A position in the chosen datum beats any that stays in WGS 84.
    const bool isBetter = std::pair(place.datum != nullptr, place.precision)
                          >= std::pair(fix.datum != nullptr, m_epoch->precision);
    if (isBetter) {
        if (fix.datum != place.datum)
            fix.heightEllipsoid.reset();
        const double longitude = place.point.longitude;
        fix.position = {place.point.latitude, longitude > 180 ? longitude - 360 : longitude};
        fix.datum = place.datum;
        m_epoch->precision = place.precision;
    }
    std::optional<double> &height = place.isMsl ? fix.heightMsl : fix.heightEllipsoid;
    if (isBetter || (!height && (place.isMsl || fix.datum == place.datum)))
        height = place.point.height;
}

void FixAssembler::addPlace(const Place &place, const BiasAndTime &tail, StateBuilder &state)
{
    Fix *fix = isPossible(place.point) ? epochOfFloat(tail.timeOfFix, state) : nullptr;
    if (fix == nullptr)
        return;
    setPlace(place, *fix);
    if (std::isfinite(tail.clockBias))
        fix->clockBias = tail.clockBias;
}

void FixAssembler::addVelocity(const Vector3 &enu, const RateAndTime &tail, StateBuilder &state)
{
    Fix *fix = enu.length() < FastestSpeed ? epochOfFloat(tail.timeOfFix, state) : nullptr;
    if (fix == nullptr)
        return;
    fix->setVelocity(enu);
    if (std::isfinite(tail.biasRate))
        fix->clockDrift = tail.biasRate;
}

// Between fixes, 41 only dates them; it is an epoch of its own while there are none.
void FixAssembler::add(const TimeReport &report, StateBuilder &state)
{
    if (!setReference(report.time, report.utcOffset))
        return;
    const EpochTime time = state.eraRule().fromGps(report.time, m_utcOffset);
    const bool isNearFix =
        m_epoch && std::abs(stepInWeek(m_epoch->seconds, report.time.seconds)) < NearFix;
    if (!isNearFix) {
        state.fixAt(time);
        return;
    }
    if (isOpen(state) && !state.openFix().time && !m_epoch->hasTiming)
        state.fix().time = timeAt(m_epoch->seconds, state.eraRule());
    state.noteDate(time);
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
        addPlace({report.position, Precision::Single, state.datum(), m_options.isOutputMsl}, report,
                 state);
    }
}

void FixAssembler::add(const DoubleLla &report, StateBuilder &state)
{
    addPlace({report.position, Precision::Double, state.datum(), m_options.isOutputMsl}, report,
             state);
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
        addPlace({place, Precision::Grid, state.datum(), m_options.isOutputMsl}, report, state);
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
        return nullptr;
    }
    Fix *fix = isPossible(report) ? epochOfExact(report.time, report.utcOffset, state) : nullptr;
    if (fix == nullptr)
        return nullptr;
    applySelection(*fix);
    m_epoch->isKindStated = true;
    fix->kind = report.is2D ? FixKind::TwoD : FixKind::ThreeD;
    if (report.isDifferential)
        fix->kind = FixKind::Differential;
    setPlace({report.position, Precision::FixedPoint}, *fix);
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
    if (fix != nullptr && report.satellitesUsed <= report.satellites.size())
        fix->satellitesUsed = report.satellitesUsed;
}

void FixAssembler::add(const PrimaryTiming &report, StateBuilder &state)
{
    if (!report.hasNoTime)
        epochOfExact(report.time, report.hasNoUtc ? 0 : report.utcOffset, state);
}

// 8F-AC has no time but that of the 8F-AB before it.
BINNACLE_HOT void FixAssembler::add(const SupplementalTiming &report, StateBuilder &state)
{
    m_isTimingReceiver = true;
    if (!isPossible(report.position))
        return;
    if (!isOpen(state) || m_epoch->hasTiming) {
        state.closeEpoch();
        m_epoch = {m_epoch ? m_epoch->seconds : Absent, state.epochNumber()};
    }
    m_epoch->hasTiming = m_epoch->isKindStated = true;
    Fix &fix = state.fix();
    applySelection(fix);
    fix.kind = report.mode == Automatic ? m_selectedKind : kindOfMode(report.mode);
    const bool hasPlace = report.position.latitude != 0 || report.position.longitude != 0;
    if (!hasPlace || (fix.kind != FixKind::FixedPosition && report.status != DoingFixes)) {
        fix.kind = FixKind::None;
        return;
    }

    // Taken as WGS 84: nothing shows that it follows the selected datum.
    setPlace({report.position, Precision::Double}, fix);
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
    // These go on coming when fixes stop, and then say nothing of the last one.
    const bool isEnough = m_satellitesUsed >= 3 || m_selectedKind == FixKind::FixedPosition;
    if (isOpen(state) && !std::exchange(m_epoch->hasSelection, true) && isEnough
        && state.openFix().isValid()) {
        applySelection(state.fix());
    }
}

void FixAssembler::add(const DgpsModeReport &report, StateBuilder &state)
{
    m_isDifferential = report.mode == DgpsOnly || report.mode == DgpsAutomaticOn;
    if (isOpen(state) && state.openFix().isValid() && !m_epoch->isKindStated) {
        FixKind &kind = state.fix().kind;
        if (m_isDifferential || kind == FixKind::Differential)
            kind = m_isDifferential ? FixKind::Differential : m_selectedKind;
    }
}

void FixAssembler::add(const ReceiverHealth &report, StateBuilder &state)
{
    if (report.status != DoingFixes && report.status != OverdeterminedClock && !m_isTimingReceiver)
        reportNoFix(state);
}

} // namespace Binnacle::Tsip
