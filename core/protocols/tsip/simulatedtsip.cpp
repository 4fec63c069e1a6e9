#include "core/protocols/tsip/simulatedtsip.h"

#include "core/protocols/families.h"
#include "core/protocols/tsip/simulatedtaip.h"
#include "core/protocols/tsip/simulatedtsipboards.h"
#include "core/protocols/tsip/tsipfamily.h"

namespace Binnacle::Tsip {

using namespace std::chrono_literals;

namespace {

constexpr int AirDynamics = 3;
constexpr int SbasSeconds = 60; // from a fix to its first correction
constexpr int AlmanacSeconds = 750; // how often the page with the UTC offset comes round

// Metres per second, from the manual's knots for land, sea and air.
double topSpeedOf(int dynamics)
{
    static const std::map<int, double> knots{{1, 120}, {2, 50}, {AirDynamics, 800}};
    return knots.contains(dynamics) ? knots.at(dynamics) * MetresPerSecondPerKnot
                                    : TrackingRules().topSpeed;
}

// The chosen satellite, or else the highest.
void useOneSatellite(Solution &solution, int chosen)
{
    SatelliteInView *best = nullptr;
    for (SatelliteInView &view : solution.satellites) {
        if (std::exchange(view.isUsed, false) && (chosen == 0 || prnOf(view.id) == chosen)
            && (best == nullptr || view.look.elevation > best->look.elevation))
            best = &view;
    }
    if (best != nullptr)
        best->isUsed = true;
    else
        solution.dimensions = 0;
}

// With its position known, a receiver needs neither four satellites nor a good geometry.
void useForTimeAlone(Solution &solution, double levelMask)
{
    for (SatelliteInView &view : solution.satellites)
        view.isUsed =
            view.isTracked && view.hasEphemeris && view.isHealthy && view.level >= levelMask;
    solution.dimensions = solution.usedCount() > 0 ? 3 : 0;
}

} // namespace

SimulatedTsip::SimulatedTsip(const SimulationOptions &options, bool isThunderBolt)
    : SimulatedTsip(options, isThunderBolt ? Board::ThunderBolt : Board::SVeeEight)
{}

SimulatedTsip::SimulatedTsip(const SimulationOptions &options, Board board)
    : SimulatedReceiver(options, factsOf(variantOf(board, options.firmware)).line,
                        catalogFor(&family()))
    , m_board(variantOf(board, options.firmware))
    , m_release(releaseOf(m_board, options.firmware))
    , m_memory(firstMemory())
    , m_clock(factsOf(m_board).clock.value_or(SimulatedClock::Kind::Resolution), m_memory.clock,
              options)
    , m_hasTime(!options.isColdStart)
    , m_hasAlmanac(!options.isColdStart)
    , m_listensFrom(options.isColdStart ? deafTime() : 0s)
{
    if (options.hasOldSettings && m_board == Board::ThunderBoltE)
        m_corruptSegments = 1 << 3;
    // At such a speed it is taken to be set to air dynamics.
    if (options.speed > topSpeedOf(m_memory.navigation.dynamics))
        m_memory.navigation.dynamics = AirDynamics;
    m_saved = m_memory;
    navigator().rules().channels = factsOf(m_board).channels;
    applyRules();
}

void SimulatedTsip::applyRules()
{
    const NavigationValues &navigation = m_memory.navigation;
    TrackingRules &rules = navigator().rules();
    rules.elevationMask = navigation.elevation;
    rules.levelMask = dbHzOf(navigation.level);
    rules.pdopMask = navigation.dop;
    rules.canHoldHeight = navigation.mode != FullPosition;
    rules.enabledGps = ~m_disabled;
    rules.healthIgnored = m_healthIgnored;
    rules.topSpeed = topSpeedOf(navigation.dynamics);
    rules.correctionLifetime = dgpsMode() == DgpsOff ? 0 : navigation.dgpsAge;
    rules.smoothing = smoothing();
    rules.constellations = constellations();
    m_clock.apply(m_memory.clock);
}

// Both 70 and the older 71 can turn a filter off.
Smoothing SimulatedTsip::smoothing() const
{
    const Filters &switches = m_memory.filters;
    const PositionFilter &filter = m_memory.positionFilter;
    const bool isOn = filter.isOn != 0;
    const bool steadies =
        isOn && switches.stationary != 0 && filter.staticControl != PositionFilter::StaticOff;
    // What the gain means is not published; the usual one is taken as an average of four fixes.
    const double gain = std::max(filter.dynamicGain, 0.001);
    return {isOn && switches.positionVelocity != 0 ? 1 / std::sqrt(gain) : 1, steadies ? 12. : 1,
            switches.altitude != 0 ? m_memory.altitudeFilter : 1};
}

Solution SimulatedTsip::withFixRules(Solution solution) const
{
    const NavigationValues &navigation = m_memory.navigation;
    if (isClock() && m_clock.isHolding() && !solution.hasFix())
        useForTimeAlone(solution, dbHzOf(navigation.level));
    if (m_sbasSeconds >= SbasSeconds && solution.hasFix())
        solution.isDifferential = true;
    if (dgpsMode() == DgpsOnly && !solution.isDifferential)
        solution.dimensions = 0;
    if (navigation.mode == OneSatellite)
        useOneSatellite(solution, m_memory.clockSatellite);
    const bool isSwitched =
        navigation.mode == Automatic && solution.dop.position > navigation.dopSwitch;
    if (solution.dimensions == 3 && (navigation.mode == Horizontal || isSwitched))
        solution.dimensions = 2;
    if (solution.dimensions == 2 && navigation.mode == Horizontal && m_memory.referenceAltitude) {
        solution.position.height =
            *m_memory.referenceAltitude + (m_memory.io.isInputMsl ? solution.geoidHeight : 0);
    } else if (solution.dimensions == 2 && m_lastFix) {
        solution.position.height = m_lastFix->position.height;
    }
    return solution;
}

int SimulatedTsip::status() const
{
    if (m_current.hasFix())
        return DoingFixes;
    if (!m_hasTime)
        return NoTime;
    const auto usable =
        std::ranges::count_if(m_current.satellites, [](const SatelliteInView &view) {
            return view.isTracked && view.hasEphemeris;
        });
    if (dgpsMode() == DgpsOnly && !m_current.isDifferential)
        return NoSatellites;
    return usable > 3 ? PdopTooHigh : NoSatellites + static_cast<int>(usable);
}

ReportMaker SimulatedTsip::reportsOf(const Solution &solution) const
{
    return {solution, reported(solution.time), m_hasAlmanac ? solution.leapSeconds : 0, m_memory.io,
            m_memory.datum};
}

void SimulatedTsip::powerUp()
{
    m_current = withFixRules(solution());
    sendVersion();
    if (isLaterClock())
        return;
    sendHealth();
    // The position that it remembers, marked by a negative time.
    Solution remembered = m_current;
    remembered.dimensions = 0;
    sendFix(remembered);
    sendTime();
    sendDgpsMode();
}

void SimulatedTsip::onEpoch(const Solution &solution)
{
    if (m_isRestarting) {
        m_clock.advance(solution);
        return;
    }
    const bool seeksSbas = m_board == Board::Copernicus && m_memory.navigation.dgps != 0
                           && solution.hasFix() && m_hasAlmanac;
    m_sbasSeconds = seeksSbas ? std::min(m_sbasSeconds + 1, SbasSeconds) : 0;
    m_current = withFixRules(solution);
    if (m_current.hasFix())
        m_lastFix = m_current;
    if (std::ranges::any_of(solution.satellites, &SatelliteInView::isTracked)) {
        m_hasTime = true;
        m_hasAlmanac =
            m_hasAlmanac || static_cast<int>(solution.time.seconds) % AlmanacSeconds == 0;
    }

    if (isClock())
        sendTiming();
    else if (!isLineBusy())
        sendNavigation();
    if (!isLineBusy())
        sendMeasurements();
    if (!isLineBusy())
        sendSentences();
    if (isTaipDue(m_memory.taip, m_current.time))
        sendTaip(taipReport(m_memory.taip, m_current));
}

void SimulatedTsip::sendNavigation()
{
    if (status() != m_reportedStatus)
        sendHealth();
    if (m_current.hasFix())
        sendFix(m_current);
    sendSelection();
    if (m_board == Board::Copernicus) {
        if (m_hasTime)
            sendTime();
        sendHealth();
        return sendDgpsMode();
    }
    if (m_current.hasFix() && dgpsMode() != DgpsOff)
        sendDgpsMode();
    if (now() % 5s == 0s && now() > 0s) {
        if (m_hasTime)
            sendTime();
        sendHealth();
    }
    for (const SatelliteInView &view : m_current.satellites) {
        if (!view.hasEphemeris)
            continue;
        const EphemerisStatus news = reportsOf(m_current).ephemerisStatus(view.id.number);
        const auto [known, isFirst] = m_issues.try_emplace(news.prn, news.iode);
        // What it had when the simulation began is not reported as new.
        if (std::exchange(known->second, news.iode) != news.iode || (isFirst && now() > 0s))
            report(news);
    }
}

void SimulatedTsip::sendMeasurements()
{
    const ReportMaker make = reportsOf(m_current);
    for (const SatelliteInView &view : m_current.satellites) {
        if (m_memory.io.sendsRaw && view.isTracked && view.id.constellation == Constellation::Gps)
            report(make.rawMeasurement(view));
    }
    const MeasurementOutput &output = m_memory.measurements;
    if (output.isOn != 0 && m_lastFix && static_cast<int>(make.time.seconds) % output.interval == 0)
        report(make.measurements());
}

void SimulatedTsip::sendVersion()
{
    report(SoftwareVersion{m_release, m_release});
}

void SimulatedTsip::sendTime()
{
    const ReportMaker make = reportsOf(m_current);
    GpsTime time = make.time + std::chrono::duration<double>(now() % 1s).count();
    if (!m_hasTime)
        time = m_enteredTimeError ? time + *m_enteredTimeError : GpsTime{0, -1};
    report(TimeReport{time, static_cast<double>(make.utcOffset)});
}

void SimulatedTsip::sendHealth()
{
    m_reportedStatus = status();
    const bool isTimeOnly = isLaterClock() && m_current.hasFix() && m_clock.isHolding();
    report(ReceiverHealth{isTimeOnly ? OverdeterminedClock : status(),
                          options().isColdStart || isOf360Generation(),
                          options().has(Fault::Antenna)});
    sendMachineStatus();
}

void SimulatedTsip::sendSelection()
{
    Selection selection = reportsOf(m_current).selection();
    selection.isManual = m_memory.navigation.mode != Automatic;
    if (isClock() && m_clock.isHolding()) {
        selection.dimension = ClockSelection;
        selection.dops = {0, 0, 0, 1};
    }
    if (isOf360Generation()) {
        report(GnssSelection{selection});
        return;
    }
    if (m_memory.solutionMode.isOverdetermined != 0) {
        report(AllInViewSelection{selection});
        return;
    }
    while (selection.prns.size() < 4)
        selection.prns << 0;
    report(FourSatelliteSelection{selection, selection.isManual ? 2 : 0});
}

void SimulatedTsip::sendDgpsMode()
{
    const int mode = m_memory.navigation.dgps;
    if (m_board == Board::Copernicus) {
        return report(
            DgpsModeReport{{(mode != 0 ? DgpsModeReport::SbasOn : 0)
                            | (m_current.isDifferential ? DgpsModeReport::SbasCorrected : 0)}});
    }
    const int automatic = m_current.isDifferential ? DgpsAutomaticOn : DgpsAutomatic;
    report(DgpsModeReport{{mode < DgpsAutomatic ? mode : automatic}});
}

void SimulatedTsip::sendFix(const Solution &solution)
{
    const ReportMaker make = reportsOf(solution);
    const IoOptions &io = m_memory.io;
    if (io.sendsXyz && io.isDouble)
        report(DoubleXyz{make.biasAndTime(), toEcef(solution.position)});
    else if (io.sendsXyz)
        report(SingleXyz{toEcef(solution.position), make.timeOfFix()});
    if (io.sendsLla && io.isDouble)
        report(DoubleLla{make.biasAndTime(), make.place()});
    else if (io.sendsLla)
        report(SingleLla{make.biasAndTime(), make.place()});
    if (io.sendsXyzVelocity)
        report(XyzVelocity{make.rateAndTime(), enuToEcef(solution.velocity, solution.position)});
    if (io.sendsEnuVelocity)
        report(EnuVelocity{make.rateAndTime(), solution.velocity});
    if (!io.sendsSuperpackets || !solution.hasFix())
        return;

    if (const auto utm = m_memory.utm.state == 'E' ? make.utm() : std::nullopt) {
        if (io.isDouble)
            report(DoubleUtm{*utm});
        else
            report(SingleUtm{*utm});
    }
    if (m_memory.extendedFix.isOn != 0)
        report(make.extendedFix());
    if (m_memory.compactFix.isOn != 0)
        report(CompactFix{make.fixedPointFix()});
}

} // namespace Binnacle::Tsip
