#include "core/protocols/zodiac/simulatedzodiac.h"

#include "core/protocols/families.h"
#include "core/protocols/nmea/nmeaoutput.h"
#include "core/protocols/zodiac/zodiacfamily.h"

namespace Binnacle::Zodiac {

using namespace std::chrono_literals;

namespace {

constexpr double ActiveAntennaFloor = 37; // dB-Hz
constexpr double GoodMeasurementLevel = 40; // likewise
constexpr double PinningSpeed = 0.5; // metres per second
constexpr int StaticPlatform = 1;
constexpr int SeaPlatform = 4;

ReceiverId identityOf(Board board)
{
    if (board == Board::Jupiter)
        return {{}, "12", "02.30", "07/18/02", "0003"};
    return {{}, "12", "01.02", "09/24/96", "0003"};
}

} // namespace

SimulatedZodiac::SimulatedZodiac(const SimulationOptions &options, Board board)
    : SimulatedReceiver(options, board == Board::TripMate ? NmeaLine : BinaryLine,
                        catalogFor(&family()))
    , m_board(board)
    , m_memory(factoryMemory())
    , m_isAsleep(board == Board::Earthmate || board == Board::TripMate)
{
    // From the factory it is on, and a position that never moves would give the plots nothing.
    m_memory.settings.isPinningOff = true;
    applyRules();
}

SimulatedZodiac::Memory SimulatedZodiac::factoryMemory() const
{
    const bool isJupiter = m_board == Board::Jupiter;
    Memory memory;
    memory.speaksNmea = m_board == Board::TripMate;
    memory.oscillator = {1, 2e-6, -3e-7, 0, 1e-10, 27, 0, 0, 25, 32768, 0.004, 2e-6, 4e-8};
    memory.outputs = {{"1000", true},
                      {"1001"},
                      {"1002", true},
                      {"1003", true, true},
                      {"1005"},
                      {"1007"},
                      {"1011", true, true},
                      {"1012"},
                      {"1100", true, true},
                      {"1102"},
                      {"1108", isJupiter},
                      {"1130"},
                      {"1135", true, true},
                      {"1136"},
                      {"GGA", true},
                      {"GSA", true},
                      {"GSV", true, false, 2},
                      {"RMC", true},
                      {"ZCH", true},
                      {"RID", true, true},
                      {"BIT", true, true}};
    if (isJupiter)
        memory.outputs.insert(memory.outputs.end(), {{"1009"}, {"1110"}, {"1117"}, {"VTG"}});
    return memory;
}

void SimulatedZodiac::applyRules()
{
    TrackingRules &rules = navigator().rules();
    rules.elevationMask = m_memory.settings.elevationMask;
    rules.enabledGps = m_wrongPositionAt ? 0 : m_memory.settings.candidates;
    rules.canHoldHeight = !m_memory.settings.isHeldAltitudeOff;
    rules.levelMask = m_memory.settings.hasActiveAntenna ? ActiveAntennaFloor : 0;
    if (m_memory.settings.skipsLowQuality)
        rules.levelMask = GoodMeasurementLevel;
    rules.correctionLifetime = m_memory.settings.isDgpsOff ? 0 : m_memory.settings.dgpsTimeout;
    const bool smoothsTrack = !m_memory.settings.isSmoothingOff && !solution().isDifferential;
    const double filtered = m_memory.isFilteringOff ? 1 : 2;
    rules.smoothing = {.track = filtered * (smoothsTrack ? 3 : 1), .height = filtered};
}

void SimulatedZodiac::show(const Solution &fresh)
{
    // While the radio is off, the position is extrapolated from the velocity.
    const bool isResting = m_shown.hasFix() && now() / 1s % (m_memory.dutyCycle + 1) != 0;
    const Solution before = std::exchange(m_shown, fresh);
    if (isResting) {
        m_shown.velocity = before.velocity;
        m_shown.position =
            toGeodetic(toEcef(before.position) + enuToEcef(before.velocity, before.position));
    }
    if (!m_memory.settings.isPinningOff && !fresh.isDifferential && before.hasFix()
        && fresh.speed() < PinningSpeed) {
        m_shown.position.latitude = before.position.latitude;
        m_shown.position.longitude = before.position.longitude;
    }
    const int platform = m_memory.settings.platform;
    if (platform == StaticPlatform)
        m_shown.velocity = {};
    if (m_shown.dimensions == 2) {
        m_shown.position.height = m_memory.heldAltitude.value_or(
            platform == SeaPlatform ? fresh.geoidHeight : fresh.position.height);
    }
}

DgpsStatus SimulatedZodiac::dgpsStatus() const
{
    DgpsStatus status{{},
                      m_station.health == Rtcm2::NotWorking,
                      m_memory.settings.isDgpsOff,
                      m_station.station,
                      999};
    for (const SatelliteInView &view : m_shown.satellites) {
        if (!view.isTracked || !view.correctionAge)
            continue;
        status.age = std::min(status.age, static_cast<int>(*view.correctionAge));
        status.satellites.at(static_cast<std::size_t>(status.count++)) = {
            .prn = view.id.number,
            .lacksEphemeris = !view.hasEphemeris,
            .isUnhealthy = !view.isHealthy,
            .isStale = view.correctionAge > m_memory.settings.dgpsTimeout};
    }
    return status;
}

// Null for what this board does not send, or not in its present mode.
SimulatedZodiac::Output *SimulatedZodiac::findOutput(const QByteArray &id)
{
    const auto found = std::ranges::find(m_memory.outputs, id, &Output::id);
    const bool isSentence = id.toInt() == 0;
    return found != m_memory.outputs.end() && isSentence == m_memory.speaksNmea ? &*found : nullptr;
}

void SimulatedZodiac::powerUp()
{
    m_startedAt = now();
    m_hasSkyChanged = true;
    if (!m_isAsleep)
        sendOutput(*findOutput(m_memory.speaksNmea ? "RID" : "1011"));
}

void SimulatedZodiac::onEpoch(const Solution &solution)
{
    show(solution);
    const UserSettings &settings = m_memory.settings;
    if (m_wrongPositionAt && !settings.isColdStartOff
        && now() - *m_wrongPositionAt >= std::chrono::seconds(settings.coldStartTimeout)) {
        m_wrongPositionAt.reset();
        navigator().restart(Start::Cold);
    }
    applyRules();
    if (m_isAsleep) {
        if (m_board == Board::Earthmate)
            send(EarthmateCall{});
        else
            send(TripMateCall{});
    }
    if (m_isAsleep || m_isRestarting || isLineBusy())
        return;

    std::vector<int> visible;
    for (const SatelliteInView &view : solution.satellites) {
        if (view.isAboveMask)
            visible.push_back(view.id.number);
    }
    m_hasSkyChanged = m_hasSkyChanged || visible != m_visiblePrns || now() % 30s == 0s;
    m_visiblePrns = visible;

    for (Output &output : m_memory.outputs) {
        if (!output.isOn || findOutput(output.id) == nullptr || !isDue(output) || isLineBusy())
            continue;
        if (output.id != TimeMarkPulse::Info.id) {
            sendOutput(output);
            continue;
        }
        after(600ms, [this] {
            if (Output *pulse = findOutput(TimeMarkPulse::Info.id);
                pulse != nullptr && !m_isRestarting)
                sendOutput(*pulse);
        });
    }
    m_hasSkyChanged = false;
}

bool SimulatedZodiac::isDue(const Output &output) const
{
    if (!output.isOnUpdate) {
        const auto second = static_cast<int>(solution().time.seconds) - solution().leapSeconds;
        return (second - output.offset) % output.interval == 0;
    }
    if (output.id == "1003" || output.id == "GSV")
        return m_hasSkyChanged;
    // The others that are not sent by an event of their own are new with every solution.
    static const QList<QByteArray> navigation{"1000", "1001", "1002", "1007", "1009", "1102",
                                              "1108", "GGA",  "GSA",  "RMC",  "VTG",  "ZCH"};
    return navigation.contains(output.id);
}

ReportMaker SimulatedZodiac::reportMaker() const
{
    return {m_shown, reported(solution().time), reportedUtc(solution().time), m_memory.datum,
            m_memory.settings.validity};
}

template <class T>
void SimulatedZodiac::sendStamped(T report, Output &output)
{
    report.setTime =
        std::fmod(std::chrono::duration<double>(now() - m_startedAt).count(), 42949672.);
    report.sequence = output.sequence = (output.sequence + 1) % 32768;
    send(std::move(report));
}

void SimulatedZodiac::sendOutput(Output &output)
{
    if (const int id = output.id.toInt(); id != 0)
        sendNavigationReport(id, output);
    else
        sendSentence(output.id);
}

void SimulatedZodiac::sendNavigationReport(int id, Output &output)
{
    const ReportMaker make = reportMaker();
    switch (id) {
    case 1000:
        return sendStamped(make.geodeticPosition(), output);
    case 1001:
        return sendStamped(make.ecefPosition(), output);
    case 1002:
        return sendStamped(make.channelSummary(), output);
    case 1003:
        return sendStamped(make.visibleSatellites(), output);
    case 1007:
        return sendStamped(make.channelMeasurements(), output);
    case 1009:
        return sendStamped(make.reducedEcefPosition(), output);
    case 1102:
        return sendStamped(make.measurementTimeMark(), output);
    case 1108:
        return sendStamped(make.nextPulse(), output);
    default:
        return sendStatusReport(id, output);
    }
}

void SimulatedZodiac::sendStatusReport(int id, Output &output)
{
    switch (id) {
    case 1005:
        return sendStamped(dgpsStatus(), output);
    case 1011:
        return sendStamped(identityOf(m_board), output);
    case 1012:
        return sendStamped(m_memory.settings, output);
    case 1100:
        return sendStamped(SelfTestResults{{}, selfTest()}, output);
    case 1110:
        return sendStamped(OscillatorInUse{{}, m_memory.oscillator}, output);
    case 1117:
        return sendStamped(DutyCycleInUse{{}, m_memory.dutyCycle}, output);
    case 1130:
        return sendStamped(PortsInUse{{}, PortParameters::of(line()), m_memory.auxiliaryPort},
                           output);
    case 1135:
        return sendStamped(EepromUpdate{{}, m_lastBlock}, output);
    default:
        return sendStamped(EepromStatus{{}, false, 0, 0, 0xFFFFFFFF, m_memory.writtenBlocks},
                           output);
    }
}

SelfTestData SimulatedZodiac::selfTest() const
{
    return {{}, {0, 0, m_bytesReceived, 0}, identityOf(m_board).version.toDouble()};
}

void SimulatedZodiac::sendSentence(const QByteArray &id)
{
    if (id == "ZCH")
        return send(reportMaker().channelSentence());
    if (id == "BIT")
        return send(SelfTestSentence{selfTest()});
    if (id == "RID")
        return send(
            ReceiverIdSentence{Channels, identityOf(m_board).version, identityOf(m_board).date, 3});

    Solution judged = m_shown;
    if (!reportMaker().geodeticPosition().meetsCriteria())
        judged.dimensions = 0;
    const Nmea::SentenceMaker maker(judged, reportedUtc(judged.time), Nmea::Version::V201,
                                    &m_memory.datum);
    for (const QByteArray &frame : maker.framesOf(id.toStdString()))
        sendFrame(frame);
}

} // namespace Binnacle::Zodiac
