#include "core/protocols/nmea/nmeainterpreter.h"

#include "core/wire/calendar.h"
#include "core/wire/tr.h"

namespace Binnacle::Nmea {

namespace {

int millisecondOf(double secondsOfDay)
{
    return qRound(secondsOfDay * 1000);
}

// Where empty slots are left out, the count of fields does not show a system id, and the PDOP has
// been read as a satellite. Its decimal point gives it away.
std::optional<Gsa> withSystemFound(const Gsa &given, ByteView frame)
{
    if (given.hasSystem || given.satellites.isEmpty() || !given.vdop
        || !Range{1, 15}.contains(*given.vdop) || *given.vdop != static_cast<int>(*given.vdop))
        return std::nullopt;
    const QByteArrayList fields = toByteArray(frame).split(',');
    const QByteArray lastSlot = fields.value(fields.size() - 4);
    if (!lastSlot.contains('.') && (given.pdop || given.hdop))
        return std::nullopt;
    Gsa gsa = given;
    gsa.hasSystem = true;
    gsa.system = static_cast<int>(*gsa.vdop);
    gsa.vdop = gsa.hdop;
    gsa.hdop = gsa.pdop;
    gsa.pdop = lastSlot.contains('.') ? Number(lastSlot.toDouble()) : std::nullopt;
    gsa.satellites.removeLast();
    return gsa;
}

FixKind kindOfMode(char mode)
{
    switch (mode) {
    case 'N':
        return FixKind::None;
    case 'D':
        return FixKind::Differential;
    case 'E':
        return FixKind::DeadReckoning;
    case 'F':
        return FixKind::RtkFloat;
    case 'R':
        return FixKind::RtkFixed;
    case 'M':
        return FixKind::FixedPosition;
    case 'S':
        return FixKind::Simulated;
    default:
        return FixKind::Valid;
    }
}

FixKind kindOfQuality(Count quality)
{
    constexpr std::string_view Modes = "NADPRFEMSD";
    const auto index = static_cast<std::size_t>(quality.value_or(0));
    return index < Modes.size() ? kindOfMode(Modes[index]) : FixKind::None;
}

// The best that any constellation has.
FixKind kindOfModes(const QByteArray &modes)
{
    for (const char mode : std::string_view("RFDPAEMS")) {
        if (modes.contains(mode))
            return kindOfMode(mode);
    }
    return FixKind::None;
}

FixKind kindOfStatus(Letter status, Letter mode)
{
    // Garmin receivers with a differential fix write D as the status.
    if (status == 'D')
        return FixKind::Differential;
    return status == 'A' ? kindOfMode(mode.value_or('A')) : FixKind::None;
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

// The standard has no sentences for these, so makers say them in text.
void addText(const Txt &txt, StateBuilder &state)
{
    const QString text = QString::fromLatin1(txt.text).simplified();
    const QString value = text.section(u'=', 1);
    if (text.startsWith(u"ANTENNA") || text.startsWith(u"ANTSTATUS=") || text.startsWith(u"ANT_")) {
        Antenna &antenna = state.health().antenna;
        if (text.endsWith(u"OK"))
            antenna = Antenna::Ok;
        else if (text.endsWith(u"OPEN"))
            antenna = Antenna::Open;
        else if (text.endsWith(u"SHORT"))
            antenna = Antenna::Short;
    } else if (text.startsWith(u"MOD=") || text.startsWith(u"IC=")) {
        state.identity().model = value;
    } else if (text.startsWith(u"FWVER=") || text.startsWith(u"SW=")) {
        state.identity().firmware = value;
    } else if (!text.isEmpty()) {
        state.health().report(Tr::tr("Last message"),
                              txt.kind == 0 ? Severity::Warning : Severity::Normal, text);
    }
}

} // namespace

void NmeaInterpreter::interpret(const Packet &packet, StateBuilder &state)
{
    if (const auto *gsv = packet.as<Gsv>()) {
        m_sky.add(*gsv, state);
    } else if (const auto *gsa = packet.as<Gsa>()) {
        const std::optional<Gsa> mended = withSystemFound(*gsa, packet.frame);
        add(mended ? *mended : *gsa, state);
    } else if (const auto *gga = packet.as<Gga>()) {
        add(*gga, Rank::Gga, kindOfQuality(gga->quality), state);
    } else if (const auto *gns = packet.as<Gns>()) {
        add(*gns, Rank::Gns, kindOfModes(gns->modes), state);
    } else if (const auto *rmc = packet.as<Rmc>()) {
        add(*rmc, state);
    } else if (const auto *gll = packet.as<Gll>()) {
        add(Claim{Rank::Gll,
                  kindOfStatus(gll->status, gll->mode),
                  gll->time,
                  {},
                  gll->latitude,
                  gll->longitude},
            state);
    } else if (const auto *vtg = packet.as<Vtg>()) {
        addVelocity(*vtg, state);
    } else if (const auto *zda = packet.as<Zda>()) {
        add(*zda, state);
    } else if (const auto *gst = packet.as<Gst>()) {
        m_errors = *gst;
        applyErrors(state);
    } else if (const auto *txt = packet.as<Txt>()) {
        addText(*txt, state);
    }
}

NmeaInterpreter::Epoch &NmeaInterpreter::epoch(const StateBuilder &state)
{
    if (m_epoch.number != state.epochNumber())
        m_epoch = {state.epochNumber()};
    return m_epoch;
}

Fix &NmeaInterpreter::fixAt(double time, QDate date, StateBuilder &state)
{
    const std::optional<EpochTime> &open = state.openFix().time;
    if (!open || open->utc.millisecond != millisecondOf(time))
        m_sky.endUsedList(state);
    Fix &fix = state.fixAt(state.eraRule().fromUtc({date, millisecondOf(time)}));
    m_sky.noteTime(static_cast<int>(time), state);
    applyErrors(state);
    return fix;
}

Fix &NmeaInterpreter::add(const Claim &claim, StateBuilder &state)
{
    // With no fix, receivers leave the time empty or let it stand still. Such a sentence must
    // not undo the good epoch before it.
    const Epoch before = epoch(state);
    const bool isRepeat = claim.rank == before.rank;
    const bool losesFix = claim.kind == FixKind::None && before.kind != FixKind::None;
    const bool isOnlyMissingItsTime = claim.rank < before.rank && !losesFix;
    if (claim.time ? isRepeat && losesFix
                   : (isRepeat || state.openFix().time) && !isOnlyMissingItsTime) {
        m_sky.endUsedList(state);
        state.closeEpoch();
    }

    const QDate date = claim.date ? QDate::fromJulianDay(*claim.date) : QDate();
    Fix &fix = claim.time ? fixAt(*claim.time, date, state) : state.fix();
    Epoch &open = epoch(state);
    const bool isBelieved = claim.rank >= open.rank;
    if (claim.latitude && claim.longitude && claim.kind != FixKind::None
        && (isBelieved || !fix.position)) {
        fix.position = LatLon{*claim.latitude, *claim.longitude};
        fix.datum = state.datum();
    }
    if (isBelieved) {
        open.rank = claim.rank;
        open.kind = claim.kind;
        updateKind(state);
    }
    return fix;
}

void NmeaInterpreter::updateKind(StateBuilder &state)
{
    const Epoch &open = epoch(state);
    Fix &fix = state.fix();
    if (open.kind == FixKind::Valid && open.dimensions >= 2)
        fix.kind = open.dimensions == 2 ? FixKind::TwoD : FixKind::ThreeD;
    else if (open.kind != FixKind::Unknown)
        fix.kind = open.kind;
}

void NmeaInterpreter::add(const FixData &data, Rank rank, FixKind kind, StateBuilder &state)
{
    Fix &fix = add(Claim{rank, kind, data.time, {}, data.latitude, data.longitude}, state);
    // GGA stops counting at 12 where GNS goes on.
    fix.satellitesUsed = std::max(fix.satellitesUsed, data.satellites);
    if (data.hdop)
        fix.dop.horizontal = data.hdop;
    if (data.heightMsl) {
        fix.heightMsl = data.heightMsl;
        if (data.geoidSeparation)
            fix.heightEllipsoid = *data.heightMsl + *data.geoidSeparation;
    }
    if (data.correctionAge && kind != FixKind::Valid && kind != FixKind::None) {
        fix.correctionAge = data.correctionAge;
        fix.correctionStation = data.station;
    }
}

void NmeaInterpreter::add(const Rmc &rmc, StateBuilder &state)
{
    const FixKind kind = kindOfStatus(rmc.status, rmc.mode);
    Fix &fix = add(Claim{Rank::Rmc, kind, rmc.time, rmc.date, rmc.latitude, rmc.longitude}, state);
    if (rmc.speed && kind != FixKind::None)
        fix.speed = *rmc.speed * MetresPerSecondPerKnot;
    if (rmc.course && kind != FixKind::None)
        fix.course = rmc.course;
}

void NmeaInterpreter::add(const Gsa &gsa, StateBuilder &state)
{
    if (state.isSkyWanted())
        m_sky.add(gsa, state);
    Epoch &open = epoch(state);
    const int dimensions = gsa.dimensions.value_or(0);
    // A constellation that is not in the fix may send a GSA of its own that says "no fix".
    if (dimensions >= std::max(open.dimensions, 2) && dimensions <= 3) {
        open.dimensions = dimensions;
        Dop &dop = state.fix().dop;
        dop.position = gsa.pdop;
        dop.vertical = gsa.vdop;
        if (!dop.horizontal)
            dop.horizontal = gsa.hdop;
    }
    updateKind(state);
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

    // Some receivers stamp ZDA with the moment of sending or of the pulse, not of the fix.
    const std::optional<EpochTime> &open = state.openFix().time;
    const int lag = open ? millisecondOf(*zda.time) - open->utc.millisecond : 0;
    if (lag != 0 && std::abs(lag) < 1000 && epoch(state).rank != Rank::Nothing)
        state.noteDate(state.eraRule().fromUtc({date, millisecondOf(*zda.time)}));
    else
        fixAt(*zda.time, date, state);
}

void NmeaInterpreter::applyErrors(StateBuilder &state)
{
    const std::optional<EpochTime> &open = state.openFix().time;
    if (!m_errors || !m_errors->time || !open
        || open->utc.millisecond != millisecondOf(*m_errors->time))
        return;
    Fix &fix = state.fix();
    if (m_errors->latitudeError && m_errors->longitudeError)
        fix.horizontalError = std::hypot(*m_errors->latitudeError, *m_errors->longitudeError);
    fix.verticalError = m_errors->heightError;
    m_errors.reset();
}

} // namespace Binnacle::Nmea
