#include "core/protocols/tsip/simulatedtsip.h"

#include "core/model/orbit.h"
#include "core/protocols/tsip/timingreports.h"

// What a simulated timing receiver sends after each pulse.
namespace Binnacle::Tsip {

void SimulatedTsip::sendTiming()
{
    m_clock.advance(m_current);
    if (isLineBusy())
        return;
    const int mask = m_memory.broadcast.mask;
    sendTimingReports(mask | std::exchange(m_requestedReports, 0));
    if (m_board == Board::ThunderBolt && m_current.hasFix()) {
        if ((mask & BroadcastMask::Solutions) != 0)
            sendSolutions(SatelliteSolutions::Floats);
        if ((mask & BroadcastMask::ShortSolutions) != 0)
            sendSolutions(SatelliteSolutions::Integers);
    }
    if ((mask & BroadcastMask::AutomaticPackets) == 0)
        return;
    const bool isThunderBolt = m_board == Board::ThunderBolt || m_board == Board::ThunderBoltE;
    if (m_current.hasFix() && (isThunderBolt || !m_clock.isHolding())) {
        Solution fix = m_current;
        if (m_clock.isHolding()) {
            fix.position = m_clock.lastReport().position;
            fix.velocity = {};
        }
        sendFix(fix);
    }
    sendSelection();
}

void SimulatedTsip::sendTimingReports(int mask)
{
    if ((mask & BroadcastMask::Primary) != 0)
        report(primaryTiming());
    if ((mask & BroadcastMask::Supplemental) != 0)
        report(supplementalTiming());
}

PrimaryTiming SimulatedTsip::primaryTiming() const
{
    const TimeScales &scales = m_memory.scales;
    PrimaryTiming primary;
    if (!m_hasTime && !m_testTimeError) {
        primary.hasNoTime = primary.hasNoUtc = true;
        return primary;
    }
    const ReportMaker make = reportsOf(m_current);
    primary = {make.time, make.utcOffset, scales.isCalendarUtc, scales.isPulseOnUtc};
    primary.hasNoUtc = !m_hasAlmanac;
    UtcTime calendar =
        m_hasAlmanac && scales.isCalendarUtc ? reportedUtc(m_current.time) : toUtc(make.time, 0);
    if (m_testTimeError) {
        primary.isTimeEntered = true;
        primary.time = m_current.time + *m_testTimeError;
        primary.utcOffset = m_testLeapSeconds.value_or(primary.utcOffset);
        calendar = toUtc(primary.time, scales.isCalendarUtc ? primary.utcOffset : 0);
    }
    // A ThunderBolt E repeats 23:59:59 for a leap second.
    primary.second = std::min(calendar.second(), m_board == Board::ThunderBoltE ? 59 : 60);
    primary.minute = calendar.minute();
    primary.hour = calendar.hour();
    primary.day = calendar.date.day();
    primary.month = calendar.date.month();
    primary.year = calendar.date.year();
    return primary;
}

SupplementalTiming SimulatedTsip::supplementalTiming() const
{
    constexpr int DaysOfNotice = 160;
    SupplementalTiming supplement = m_clock.lastReport();
    supplement.status = status();
    if (!m_clock.isHolding() && !m_clock.isSurveying() && m_memory.navigation.mode != ClockOnly)
        supplement.mode = m_memory.navigation.mode;
    auto &alarms = supplement.minor;
    alarms[SupplementalTiming::AntennaOpen] = options().has(Fault::Antenna);
    alarms[SupplementalTiming::AlmanacIncomplete] = !m_hasAlmanac;
    alarms[SupplementalTiming::TestMode] = m_testTimeError.has_value();
    alarms[SupplementalTiming::Eeprom] = m_corruptSegments != 0;
    alarms[SupplementalTiming::LeapPending] =
        m_hasAlmanac
        && leapSecondsOn(toUtc(m_current.time).date.addDays(DaysOfNotice)) != m_current.leapSeconds;
    return supplement;
}

void SimulatedTsip::sendSolutions(int format)
{
    constexpr double Largest = 3000; // nanoseconds that the short format holds
    const bool isShort = format == SatelliteSolutions::Integers;
    const auto fitted = [isShort](double value, double limit) {
        return isShort ? std::clamp(value, -limit, limit) : value;
    };
    const SupplementalTiming &last = m_clock.lastReport();
    SatelliteSolutions solutions{format, static_cast<quint32>(m_current.time.seconds),
                                 fitted(last.pulseOffset, Largest),
                                 fitted(last.frequencyOffset, Largest / 100)};
    for (const SatelliteInView &view : m_current.satellites) {
        const double bias = last.pulseOffset + view.rangeNoise / SpeedOfLight * 1e9;
        if (view.isUsed)
            solutions.satellites.push_back({view.id.number, fitted(bias, Largest)});
    }
    report(solutions);
}

} // namespace Binnacle::Tsip
