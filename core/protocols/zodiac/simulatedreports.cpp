#include "core/protocols/zodiac/simulatedreports.h"

#include "core/model/orbit.h"
#include "core/model/subframes.h"
#include "core/model/wordparity.h"
#include "core/simulator/sky.h"

namespace Binnacle::Zodiac {

namespace {

// Calls `fill` with the entry of each channel that is tracking, and its satellite.
void fillTracked(const Solution &solution, auto &channels, const auto &fill)
{
    for (const SatelliteInView &view : solution.satellites) {
        if (view.channel && view.isTracked)
            fill(channels.at(static_cast<std::size_t>(*view.channel)), view);
    }
}

WeekTime weekTimeOf(GpsTime time)
{
    return {time.week, static_cast<int>(time.seconds), 0};
}

// As the satellite transmits it. `count` is the number of words that the week has had before this
// one.
int wordSentBy(SatelliteId id, int week, int count)
{
    const int index = (count % WordsPerSubframe + WordsPerSubframe) % WordsPerSubframe;
    const GpsTime during =
        GpsTime{week, 1} + (count - index) / double{WordsPerSubframe} * SecondsPerSubframe;
    const Subframe subframe = subframeAt(Sky::ephemerisOf(id, during), during);
    std::uint32_t word = 0;
    for (int i = 0; i <= index; ++i) {
        std::uint32_t data = 0;
        for (const std::uint8_t byte :
             std::span(subframe).subspan(3 * static_cast<std::size_t>(i), 3))
            data = data << 8 | byte;
        const unsigned leadIn = word & 3;
        word = withParity(data, leadIn);
        // The last two bits of these words are chosen so that their parity ends in zeros.
        for (unsigned last = 0; (i == 1 || i == WordsPerSubframe - 1) && (word & 3) != 0; ++last)
            word = withParity((data & ~3U) | last, leadIn);
    }
    return static_cast<int>(word);
}

// The one or two words that ended in the second before `time`.
void addDataWords(MeasurementTimeMark::Channel &channel, SatelliteId id, GpsTime time)
{
    const auto wordsBy = [](int second) {
        return static_cast<int>(std::floor(double{WordsPerSubframe} * second / SecondsPerSubframe));
    };
    const auto second = static_cast<int>(time.seconds);
    const int first = wordsBy(second - 1);
    channel.wordIndex = (first + WordsPerSubframe) % WordsPerSubframe;
    for (int count = first; count < wordsBy(second); ++count)
        channel.words.at(static_cast<std::size_t>(count - first)) = {
            wordSentBy(id, time.week, count), true};
}

} // namespace

int ReportMaker::measurementSequence() const
{
    return static_cast<int>(time.seconds) % 32768;
}

void ReportMaker::fill(PositionStatus &status) const
{
    const bool hasFix = solution.hasFix();
    status.measurementSequence = measurementSequence();
    status.measurements = solution.usedCount();
    status.isAltitudeUsed = solution.dimensions == 2;
    status.horizontalError = hasFix ? solution.horizontalError : 100000;
    status.verticalError = hasFix ? solution.verticalError : 2500;
    status.failsAltitude = rules.needs3d && solution.dimensions < 3;
    status.isDifferential = solution.isDifferential;
    status.failsDgps = rules.needsDgps && !status.isDifferential;
    status.failsSatellites = status.measurements < std::max(rules.leastSatellites, 1);
    status.failsHorizontalError = status.horizontalError > rules.mostHorizontalError;
    status.failsVerticalError = status.verticalError > rules.mostVerticalError;
    status.failsDeadReckoning = rules.needsDeadReckoning;
    status.failsGpsCalibration = rules.needsGpsCalibration;

    status.gpsTime = weekTimeOf(time);
    utc.date.getDate(&status.year, &status.month, &status.day);
    status.hour = utc.hour();
    status.minute = utc.minute();
    status.second = utc.second();
    status.datum = datum.index;
    status.timeError = status.clockBiasSigma = 1.2 * solution.dop.time.value_or(1000);
    status.speedError = 0.05 * solution.dop.horizontal.value_or(100);
    status.clockBias = solution.clockBias;
    status.clockDrift = solution.clockDrift;
    status.clockDriftSigma = 0.3;
}

GeodeticPosition ReportMaker::geodeticPosition() const
{
    GeodeticPosition report;
    fill(report);
    const Geodetic local = parameters().fromWgs84(solution.position);
    report.isPolar = std::abs(local.latitude) > 89.999;
    report.latitude = local.latitude;
    report.longitude = local.longitude;
    report.height = local.height;
    // A datum far from its home can put the ellipsoid further from sea level than the word holds.
    report.geoidSeparation =
        std::clamp(solution.geoidHeight + local.height - solution.position.height, -327., 327.);
    report.speed = solution.speed();
    report.course = solution.course();
    report.climb = solution.velocity.z;
    return report;
}

EcefPosition ReportMaker::ecefPosition() const
{
    EcefPosition report;
    fill(report);
    report.position = toEcef(solution.position) - parameters().shift;
    report.velocity = enuToEcef(solution.velocity, solution.position);
    return report;
}

ReducedEcefPosition ReportMaker::reducedEcefPosition() const
{
    return {{},
            measurementSequence(),
            toEcef(solution.position),
            enuToEcef(solution.velocity, solution.position)};
}

ChannelSummary ReportMaker::channelSummary() const
{
    ChannelSummary report{{}, measurementSequence(), weekTimeOf(time)};
    for (const SatelliteInView &view : solution.satellites) {
        if (view.channel) {
            report.channels.at(static_cast<std::size_t>(*view.channel)) = {
                {view.isUsed, view.hasEphemeris, view.isTracked, view.isCorrected, view.id.number},
                static_cast<int>(std::lround(view.level))};
        }
    }
    return report;
}

ChannelSentence ReportMaker::channelSentence() const
{
    ChannelSentence sentence;
    std::ranges::copy(channelSummary().channels, sentence.channels.begin());
    return sentence;
}

VisibleSatellites ReportMaker::visibleSatellites() const
{
    const auto capped = [](std::optional<double> dop) { return std::min(dop.value_or(99), 99.); };
    const Dop &dop = solution.bestDop;
    VisibleSatellites report{{},
                             capped(dop.geometric),
                             capped(dop.position),
                             capped(dop.horizontal),
                             capped(dop.vertical),
                             capped(dop.time)};
    // There may be more above the mask than the message holds; those on a channel come first.
    for (const bool hasChannel : {true, false}) {
        for (const SatelliteInView &view : solution.satellites) {
            if (view.isAboveMask && view.channel.has_value() == hasChannel
                && report.count < Channels) {
                report.satellites.at(static_cast<std::size_t>(report.count++)) = {
                    view.id.number, std::remainder(view.look.azimuth, 360), view.look.elevation};
            }
        }
    }
    return report;
}

ChannelMeasurements ReportMaker::channelMeasurements() const
{
    ChannelMeasurements report{{}, measurementSequence()};
    fillTracked(solution, report.channels, [](auto &channel, const SatelliteInView &view) {
        channel = {view.pseudorange, view.rangeRate, view.carrierRange,
                   view.pseudorange - view.carrierRange,
                   static_cast<int>(std::min(view.trackedSeconds, 65535.))};
    });
    return report;
}

MeasurementTimeMark ReportMaker::measurementTimeMark() const
{
    MeasurementTimeMark report{{}, time.seconds, 0, solution.hasFix()};
    fillTracked(solution, report.channels, [this](auto &channel, const SatelliteInView &view) {
        channel.isWeak = view.level < 33;
        channel.predetectionInterval = 20;
        channel.prn = view.id.number;
        channel.level = view.level;
        channel.codePhase = view.pseudorange / SpeedOfLight;
        channel.carrierPhase = view.carrierRange / SpeedOfLight;
        channel.carrierVelocity = view.rangeRate / SpeedOfLight;
        addDataWords(channel, view.id, solution.time);
    });
    return report;
}

TimeMarkPulse ReportMaker::nextPulse() const
{
    const GpsTime pulse = time + (1 - solution.leapSeconds);
    return {{}, static_cast<int>(pulse.seconds), solution.leapSeconds, 0, solution.hasFix(), true};
}

} // namespace Binnacle::Zodiac
