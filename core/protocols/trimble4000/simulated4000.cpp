#include "core/protocols/trimble4000/simulated4000.h"

#include "core/protocols/families.h"
#include "core/protocols/nmea/nmeaoutput.h"
#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/simulated4000reports.h"
#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/simulator/sky.h"
#include "core/wire/fieldtext.h"

namespace Binnacle::Trimble4000 {

using namespace std::chrono_literals;

namespace {

constexpr int NewestVersion = 729;
constexpr double BatteryHours = 10;
constexpr double LowBattery = 10; // percent

} // namespace

Simulated4000::Simulated4000(const SimulationOptions &options)
    : SimulatedReceiver(options, FactoryLine, catalogFor(&family()))
    , m_version(QByteArray::number(
          std::min(navVersionOf(options.firmware.section(u'-', 0, 0)).value_or(NewestVersion), 9999)
              / 100.,
          'f', 2))
    , m_installed{.shortestInterval = 0.5,
                  .currentPort = options.firmware.contains(u"port2") ? 2 : 1,
                  .ports = SerialPorts,
                  .bands = 2,
                  .hasCarrierPhase = true,
                  .hasKinematic = true,
                  .hasNmea = true,
                  .hasRtcm1Input = true,
                  .hasRtcm2Input = true,
                  .hasRtcm1Output = true,
                  .hasRtcm2Output = true,
                  .eventMarker = 1,
                  .pulsePerSecond = 1,
                  .memory = SimulatedSurvey::MemorySize / SimulatedSurvey::Kilobyte,
                  .hasLocalDatums = true,
                  .hasSurveyData = true}
    , m_local(
          {options.firmware.contains(u"to-wgs84"), options.firmware.contains(u"position-vector")})
{
    applyControls();
}

// It says nothing when it starts.
void Simulated4000::powerUp()
{
    m_measured = solution();
    m_streamedIodes.clear();
    m_lastAnswer.clear();
    m_panel.goHome();
}

Identity Simulated4000::identity() const
{
    Identity result;
    result.model = m_version.toDouble() < 5 ? "4000SST" : "4000SSi";
    result.firmware = QString::fromLatin1(m_version);
    result.options = installedOptions(m_installed);
    return result;
}

Status Simulated4000::status() const
{
    return {m_survey.freeBytes() < 10 * SimulatedSurvey::Kilobyte, m_battery < LowBattery};
}

GpsTime Simulated4000::timeNow() const
{
    return solution().time + std::chrono::duration<double>(now() - m_tickAt).count();
}

double Simulated4000::epochInterval() const
{
    return m_survey.isObserving() ? m_survey.rules().epochInterval
                                  : m_controls.positioning.epochInterval;
}

void Simulated4000::applyControls()
{
    TrackingRules &rules = navigator().rules();
    rules.elevationMask = m_survey.isObserving() ? m_survey.rules().elevationMask
                                                 : m_controls.positioning.elevationMask;
    rules.pdopMask = pdopMaskOf(m_controls.positioning.pdopMask);
    rules.canHoldHeight = m_controls.positioning.positionMode != PositionMode::ThreeDOnly;
    rules.enabledGps = m_controls.enabledSatellites;
    setEpochInterval(std::lround(epochInterval() * 10) % 10 == 0 ? 1000ms : 500ms);
}

void Simulated4000::onEpoch(const Solution &current)
{
    const std::chrono::duration<double, std::ratio<3600>> elapsed =
        now() - std::exchange(m_tickAt, now());
    // It runs down to where an external supply is taken to hold it.
    m_battery = std::max(m_battery - elapsed.count() * 100 / BatteryHours, std::min(m_battery, 5.));
    if (now() < m_offUntil)
        return;
    // Sessions run by the receiver's own calendar, which may be an era behind.
    Solution asReported = current;
    asReported.time = reported(current.time);
    m_survey.onEpoch(asReported);
    applyControls();
    if (std::abs(std::remainder(current.time.seconds, epochInterval())) > 0.01)
        return;

    m_measured = current;
    if (m_controls.positioning.positionMode == PositionMode::TwoDOnly)
        m_measured.dimensions = std::min(m_measured.dimensions, 2);
    if (m_measured.dimensions == 2 && m_controls.positioning.usesFixedHeight == 1)
        m_measured.position.height = m_controls.positioning.fixedHeight;
    m_isPositionNew = m_isMeasurementNew = true;
    ++m_epochs;
    for (const SetOutput &output : m_controls.outputs) {
        if (output.port == m_installed.currentPort && m_epochs % output.everyEpochs == 0
            && !isLineBusy())
            stream(output);
    }
}

void Simulated4000::stream(const SetOutput &output)
{
    if (output.isNmea()) {
        const Nmea::SentenceMaker maker(m_measured, reportedUtc(m_measured.time),
                                        Nmea::Version::V201);
        for (const QByteArray &frame :
             maker.framesOf(labelOf(output.kind, oneOf("", SetOutput::KindLabels))))
            sendFrame(frame);
    }
    if (output.kind != SetOutput::SurveyData)
        return;
    if (output.addsEphemerides)
        streamOrbitData();
    sendPages(pagesOf(Reports::surveyRecord(m_measured, m_controls.tracking,
                                            {output.isConcise, output.isEnhanced}),
                      m_replyNumber));
    if (output.addsPositions)
        sendPages(pagesOf(Reports::positionRecord(m_measured), m_replyNumber));
}

// One record an epoch: the ionosphere, and then each ephemeris that is new.
void Simulated4000::streamOrbitData()
{
    const auto offer = [this](int key, int iode, GetSvData query) {
        if (m_streamedIodes.contains(key) && m_streamedIodes.at(key) == iode)
            return false;
        std::optional<SvDataReport> data =
            Reports::orbitData(m_measured, reported(m_measured.time), query);
        if (data) {
            m_streamedIodes[key] = iode;
            data->status = status();
            send(*data);
        }
        return data.has_value();
    };
    if (offer(0, 0, {SvData::IonosphereUtc}))
        return;
    for (const SatelliteInView &view : Reports::trackedIn(m_measured)) {
        if (offer(view.id.number, Sky::ephemerisOf(view.id, m_measured.time).iode,
                  {SvData::Ephemeris, view.id.number}))
            return;
    }
}

void Simulated4000::sendPages(std::vector<RawPage> pages)
{
    m_replyNumber = (m_replyNumber + 1) % 256;
    for (RawPage &page : pages) {
        page.status = status();
        send(page);
    }
}

SerialInfo Simulated4000::serialInfo() const
{
    return {"35120042",       identity().model.toLatin1(),
            m_version,        "3.07",
            "3.34",           false,
            m_antenna.serial, m_antenna.type,
            2 * MostChannels, MostChannels};
}

ReceiverStatus Simulated4000::receiverStatus()
{
    const double hours = std::min(m_survey.hoursLeft(), 9999.);
    const auto characters = static_cast<int>(QByteArray::number(hours, 'f', 1).size());
    const QByteArray activity = m_survey.isKinematic() ? "KINE" : "MEAS";
    return {.fix = m_isPositionNew ? Reports::fixTypeOf(m_measured) : FixType::OldOrNone,
            .measurement = std::exchange(m_isMeasurementNew, false) ? "N" : "O",
            .satellitesLocked = static_cast<int>(Reports::trackedIn(solution()).size()),
            .battery = static_cast<int>(std::ceil(m_battery)),
            .memoryHours = hours,
            .survey = m_survey.state(),
            .activity = solution().hasFix() ? activity : "SETT",
            .l2Channels = m_controls.tracking.isL2Active ? MostChannels : 0,
            .extraDigits = hasNavVersion(identity(), 550) ? 0 : std::max(characters - 4, 0)};
}

ChannelCounts Simulated4000::channelCounts() const
{
    using Form = ChannelCounts::Form;
    const bool isBinary = hasNavVersion(identity(), 550);
    ChannelCounts counts;
    if (m_survey.isObserving() && m_controls.tracking.isL2Active)
        counts.form = isBinary ? Form::BinaryDual : Form::Dual;
    else if (m_survey.isObserving())
        counts.form = isBinary ? Form::BinaryL1 : Form::L1;
    for (const SatelliteInView &view : Reports::trackedIn(solution())) {
        const SimulatedSurvey::Tally tally = m_survey.tallyOf(view.id.number);
        const int total = isBinary ? tally.total : tally.total % 10000;
        const int continuous = isBinary ? tally.continuous : tally.continuous % 10000;
        counts.satellites.push_back({view.id.number, total, continuous, total, continuous});
    }
    return counts;
}

Options Simulated4000::optionsReport() const
{
    Options result = m_installed;
    result.elevationMask = m_survey.isObserving() ? m_survey.rules().elevationMask
                                                  : m_controls.positioning.elevationMask;
    result.pdopMask = hasNavVersion(identity(), 600) ? m_controls.positioning.pdopMask : 0;
    result.epochInterval = epochInterval();
    if (result.pulsePerSecond != 0 && m_controls.isPulseOff)
        result.pulsePerSecond = 2;
    if (result.eventMarker != 0 && m_controls.areEventsOff)
        result.eventMarker = 2;
    result.memoryUsed = 100 - m_survey.freeBytes() / (SimulatedSurvey::MemorySize / 100);
    result.hasLocalDatums = result.hasLocalDatums && hasNavVersion(identity(), 568);
    result.hasSurveyData = result.hasSurveyData && hasNavVersion(identity(), 571);
    return result;
}

} // namespace Binnacle::Trimble4000
