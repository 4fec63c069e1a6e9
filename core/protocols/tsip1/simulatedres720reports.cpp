#include "core/protocols/nmea/nmeaoutput.h"
#include "core/protocols/tsip1/simulatedres720.h"
#include "core/protocols/tsip1/tsip1signals.h"

// What the simulated RES 720 says of each second.
namespace Binnacle::Tsip1 {

namespace {

// Half of the GPS satellites are too old to have L5.
bool isBroadcast(const SignalType &signal, SatelliteId id)
{
    const bool isGpsL5 = signal.constellation == Constellation::Gps && signal.code.band == '5';
    return signal.constellation == id.constellation && (!isGpsL5 || id.number % 2 == 0);
}

} // namespace

void SimulatedRes720::sendOutput(OutputValues::Output output)
{
    if (output == OutputValues::Time) {
        send(timeReport());
    } else if (output == OutputValues::Position) {
        send(positionReport());
    } else if (output == OutputValues::Alarms) {
        send(alarms());
    } else if (output == OutputValues::Status) {
        send(statusReport());
    } else {
        for (const SignalReport &signal : m_signals) {
            if (!isLineBusy())
                send(signal);
        }
    }
}

void SimulatedRes720::sendSentences()
{
    const Nmea::SentenceMaker maker(solution(), reportedUtc(solution().time), Nmea::Version::V411);
    for (const std::string_view id : {"RMC", "GGA", "GSA", "GSV"}) {
        for (const QByteArray &frame : maker.framesOf(id)) {
            if (!isLineBusy())
                sendFrame(frame);
        }
    }
}

bool SimulatedRes720::isTracking() const
{
    return std::ranges::any_of(solution().satellites, &SatelliteInView::isTracked);
}

// Once set, its flags stay set without any signal.
TimeReport SimulatedRes720::timeReport() const
{
    const GpsTime time = m_hasTime ? reported(solution().time)
                                   : GpsTime() + static_cast<double>(now() / Duration(1000));
    const UtcTime calendar = toUtc(time, 0);
    const bool hasUtc = m_secondsToAlmanac == 0;
    return {.timeOfWeek = static_cast<quint32>(time.seconds),
            .week = time.week,
            .hour = calendar.hour(),
            .minute = calendar.minute(),
            .second = calendar.second(),
            .month = calendar.date.month(),
            .day = calendar.date.day(),
            .year = calendar.date.year(),
            .timeBase = m_settings.pulse.timeBase,
            .pulseBase = m_settings.pulse.pulseBase,
            .isUtcValid = hasUtc,
            .isTimeValid = m_hasTime,
            .utcOffset = hasUtc ? solution().leapSeconds : 0,
            .quantisationError = m_clock.sawtooth() + 0.5,
            .bias = std::remainder(m_clock.bias(), 4), // as captured, it stays within 2 ns
            .biasRate = m_clock.rate()};
}

// A position that is held still counts as a 3D fix without any signal.
PositionReport SimulatedRes720::positionReport() const
{
    const Solution &current = solution();
    const bool isHeld = m_survey.isHolding();
    const int kind = current.hasFix() ? current.dimensions - 1 : PositionReport::NoFix;
    return {.kind = isHeld ? PositionReport::ThreeD : kind,
            .position = isHeld ? *m_survey.position() : (m_hasTime ? current.position : Geodetic()),
            .velocity = isHeld ? Vector3() : current.velocity,
            .pdop = current.dop.position.value_or(0),
            .horizontalError = current.horizontalError,
            .verticalError = current.verticalError};
}

Alarms SimulatedRes720::alarms() const
{
    const Solution &current = solution();
    const int when = m_settings.pulse.when;
    const QDate today = toUtc(current.time).date;
    return {.isAntennaOpen = options().has(Fault::Antenna),
            .isLeapPending = leapSecondsOn(today.addDays(1)) > leapSecondsOn(today),
            .isAlmanacIncomplete = m_secondsToAlmanac > 0,
            .isSurveying = m_survey.isSurveying(),
            .isNotTracking = !isTracking(),
            .isPulseBad = !current.hasFix(),
            .hasNoPulse =
                when == PulseValues::Off || (when != PulseValues::Always && !current.hasFix())};
}

StatusReport SimulatedRes720::statusReport() const
{
    const Solution &current = solution();
    const bool isHeld = m_survey.isHolding();
    int status = StatusReport::Fixing;
    if (isHeld)
        status = StatusReport::Overdetermined;
    else if (!m_hasTime)
        status = StatusReport::NoTime;
    else if (!current.hasFix())
        status = isTracking() ? StatusReport::PdopTooHigh : StatusReport::NoSatellites;
    return {.fixMode = isHeld ? StatusReport::PositionHeld : StatusReport::Automatic,
            .status = status,
            .surveyProgress = m_survey.progress(),
            .pdop = current.dop.position.value_or(0),
            .hdop = current.dop.horizontal.value_or(0),
            .vdop = current.dop.vertical.value_or(0),
            .tdop = current.dop.time.value_or(0),
            .temperature = m_clock.temperature(),
            .signalCount = static_cast<int>(m_signals.size()),
            .signalsInPulse =
                static_cast<int>(std::ranges::count(m_signals, true, &SignalReport::isInPulse))};
}

// In whole degrees and decibels, and measured in the second before.
std::vector<SignalReport> SimulatedRes720::signalReports() const
{
    const auto measuredAt = static_cast<quint32>((solution().time + -1).seconds);
    std::vector<SignalReport> reports;
    for (const SatelliteInView &view : solution().satellites) {
        for (const SignalType &signal : SignalTypes) {
            if (!view.isTracked || (m_settings.gnss.signalTypes & signal.bit()) == 0
                || !isBroadcast(signal, view.id)) {
                continue;
            }
            const bool isFirstBand = signal.code.band == primarySignal(signal.constellation).band;
            const double level = std::round(view.level - (isFirstBand ? 0 : 3));
            reports.push_back(
                {.number = static_cast<int>(reports.size()) + 1,
                 .type = signal.type,
                 .prn = view.id.number,
                 .look = {std::round(view.look.azimuth), std::round(view.look.elevation)},
                 .level = level,
                 .isAcquired = true,
                 .isInPosition = view.isUsed,
                 .isInPulse = view.isUsed && level >= m_settings.gnss.signalMask,
                 .timeOfWeek = measuredAt});
        }
    }
    return reports;
}

} // namespace Binnacle::Tsip1
