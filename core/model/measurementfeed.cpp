#include "core/model/measurementfeed.h"

#include "core/model/gnssorbit.h"
#include "core/wire/field.h"

namespace Binnacle {

namespace {

constexpr Range GpsPrns{1, 32};
constexpr Range SecondsOfWeek{0, SecondsPerWeek};
constexpr Range Weeks{1, 8 * WeeksPerEra};

// Receivers fill what they did not measure with zero.
void dropUnmeasured(std::vector<Observation> &observations)
{
    const auto keepIn = [](Range range, std::optional<double> &value) {
        if (value && (*value == 0 || !range.contains(*value)))
            value.reset();
    };
    for (Observation &each : observations) {
        keepIn({-9e8, 9e9}, each.range);
        keepIn({-1e13, 1e13}, each.phase);
        keepIn({-1e6, 1e6}, each.doppler);
        keepIn({0, 1000}, each.level);
        if (each.glonassChannel && !isGlonassChannel(*each.glonassChannel))
            each.glonassChannel.reset();
    }
    std::erase_if(observations, [](const Observation &each) {
        return each.satellite.constellation == Constellation::Other || (!each.range && !each.phase);
    });
}

} // namespace

int MeasurementFeed::erasToAdd(GpsTime reported, StateBuilder &state) const
{
    return state.eraRule().fromGps(reported, m_leapSeconds).erasAdded;
}

void MeasurementFeed::noteLeapSeconds(int count)
{
    if (count > 0)
        m_leapSeconds = count;
}

void MeasurementFeed::noteTime(GpsTime reported, StateBuilder &state)
{
    if (!Weeks.contains(reported.week) || !SecondsOfWeek.contains(reported.seconds))
        return;
    m_reported = reported;
    reported.week += erasToAdd(reported, state) * WeeksPerEra;
    if (m_noticedWeek && std::abs(reported.week - *m_noticedWeek) < WeeksPerEra / 2)
        return;
    m_noticedWeek = reported.week;
    state.measurementSink()({WeekNotice{reported}});
}

void MeasurementFeed::addEpoch(double seconds, std::vector<Observation> observations,
                               StateBuilder &state)
{
    dropUnmeasured(observations);
    if (observations.empty() || !SecondsOfWeek.contains(seconds))
        return;
    std::ranges::for_each(observations, &Observation::completeSignal);
    ObservationEpoch epoch{{0, seconds}, WeekSource::None, std::move(observations), m_biases};
    if (m_reported) {
        epoch.time = *(m_reported = nearestTimeAt(seconds, *m_reported));
        epoch.time.week += erasToAdd(epoch.time, state) * WeeksPerEra;
        epoch.weekSource = WeekSource::Receiver;
    } else {
        if (const std::optional<EpochTime> &open = state.openFix().time; open && open->gps())
            m_assumed = open->gps();
        if (!m_assumed && state.eraRule().userDate.isValid())
            m_assumed = toGps({state.eraRule().userDate, MillisecondsPerDay / 2});
        if (m_assumed) {
            epoch.time = *(m_assumed = nearestTimeAt(seconds, *m_assumed));
            epoch.weekSource = WeekSource::Assumed;
        }
    }
    state.measurementSink()({std::move(epoch)});
}

void MeasurementFeed::addOrbit(BroadcastOrbit orbit, StateBuilder &state) const
{
    if (!isPossibleOrbit(orbit))
        return;
    orbit.addWeeks(erasToAdd(orbit.sentAt, state) * WeeksPerEra);
    state.measurementSink()({orbit});
}

void MeasurementFeed::addGnssOrbit(GnssOrbit orbit, StateBuilder &state) const
{
    if (!state.orbitSink() || !isPossibleOrbit(orbit))
        return;
    orbit.addWeeks(erasToAdd(orbit.sentAt(), state) * WeeksPerEra);
    state.orbitSink()(orbit);
}

void MeasurementFeed::addSubframes(int prn, const EphemerisSubframes &subframes,
                                   StateBuilder &state) const
{
    std::optional<BroadcastOrbit> orbit =
        unpackBroadcast(subframes, prn, m_reported.value_or(GpsTime()).week);
    if (!orbit)
        return;
    const EraRule &rule = state.eraRule();
    orbit->isEraKnown = m_reported || rule.userDate.isValid()
                        || (rule.hostDate.isValid() && erasToAdd(orbit->sentAt, state) > 0);
    addOrbit(*orbit, state);
}

void MeasurementFeed::addSubframe(int prn, const Subframe &subframe, StateBuilder &state)
{
    if (!GpsPrns.contains(prn) || subframe.front() != SubframePreamble)
        return;
    if (const int number = subframeNumber(subframe); number >= 1 && number <= 3) {
        EphemerisSubframes &heard = m_subframes[prn];
        // The first gives the week, so it must not be paired with those of a later day.
        if (std::ranges::any_of(heard, [&](const Subframe &earlier) {
                return subframeNumber(earlier) != 0 && secondsBetween(earlier, subframe) > 3600;
            })) {
            heard = {};
        }
        heard.at(static_cast<std::size_t>(number - 1)) = subframe;
        addSubframes(prn, heard, state);
    } else if (isIonosphereAndUtcPage(subframe)) {
        const UtcModel utc = unpackUtc(subframe);
        noteLeapSeconds(utc.leapSeconds);
        state.measurementSink()({unpackIonosphere(subframe)});
        state.measurementSink()({utc});
    }
}

} // namespace Binnacle
