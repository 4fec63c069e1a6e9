#pragma once

#include "core/model/ephemeris.h"
#include "core/model/satellite.h"

#include <array>
#include <cmath>
#include <variant>
#include <vector>

namespace Binnacle {

// The older and coarser form of SignalCode.
enum class RangingCode {
    L1Civil, // C/A, or what another constellation has in its place
    L1Precise,
    L2Civil,
    L2Precise,
    L2Encrypted,
    L2Squared, // no range, and a phase that is ambiguous by half a cycle
};

SignalCode signalOf(Constellation constellation, RangingCode code);
// The band of the primary signal counts as L1, and every other as L2.
RangingCode nearestRangingCode(Constellation constellation, SignalCode signal);

// One signal of one satellite, as measured: the receiver's clock error is still in it.
struct Observation
{
    SatelliteId satellite;
    RangingCode code = RangingCode::L1Civil; // counts only while `signal` is empty
    std::optional<double> range{}; // metres
    std::optional<double> phase{}; // whole cycles of the carrier; it grows with the range
    std::optional<double> doppler{}; // Hz; positive while the range shrinks
    std::optional<double> level{};
    LevelUnit unit = LevelUnit::DbHz;
    bool hasSlipped = false;
    bool hasHalfCycleAmbiguity = false; // the phase may be off by half a cycle
    SignalCode signal{};
    std::optional<double> lockTime{}; // seconds for which the carrier has been followed, at least
    std::optional<int> glonassChannel{};

    // Fills `code` from `signal`, or an empty `signal` from `code`. MeasurementFeed does this.
    void completeSignal();
};

enum class WeekSource {
    Receiver,
    Assumed, // from the user's date or another protocol's, until the receiver names its week
    None, // only the seconds of the week mean anything
};

// What has to be added to a receiver's GLONASS phases to align them with its ranges.
struct CodePhaseBias
{
    SignalCode signal;
    double metres = 0;
};

struct ObservationEpoch
{
    GpsTime time; // by the receiver's clock
    WeekSource weekSource = WeekSource::Receiver;
    std::vector<Observation> observations{};
    std::vector<CodePhaseBias> glonassBiases{}; // as far as they are known
};

// The receiver has named its week for the first time, or in another era than before.
struct WeekNotice
{
    GpsTime time;
};

// A GPS ephemeris, with what else its subframes say.
struct BroadcastOrbit
{
    Ephemeris set;
    GpsTime sentAt;
    int l2Codes = 0; // 1 is P, 2 is C/A
    bool hasNoL2Data = false;
    bool hasLongFit = false;
    bool isEraKnown = true; // not if there were only ten bits of the week to go by

    void addWeeks(int weeks)
    {
        for (GpsTime *time : {&set.toe, &set.toc, &sentAt})
            time->week += weeks;
    }
};

// Klobuchar's coefficients, in seconds and semicircles.
struct IonosphereModel
{
    std::array<double, 4> alpha{};
    std::array<double, 4> beta{};
};

// GPS time minus UTC.
struct UtcModel
{
    double a0 = 0;
    double a1 = 0;
    GpsTime reference; // only the low eight bits of its week count
    int leapSeconds = 0;
};

// How to make a family's receivers send raw data, for when a log turns out to have none.
struct RawDataAdvice
{
    QString family;
    QString forObservations;
    QString forOrbits;
};

// Raw data for processing elsewhere.
struct Measurement
{
    std::variant<ObservationEpoch, WeekNotice, BroadcastOrbit, IonosphereModel, UtcModel,
                 RawDataAdvice>
        content;

    template <class T>
    const T *as() const
    {
        return std::get_if<T>(&content);
    }
};

// The instant that an export's time range goes by; empty for what is of use at any time.
inline std::optional<UtcTime> timeOf(const Measurement &measurement)
{
    const auto *epoch = measurement.as<ObservationEpoch>();
    if (epoch == nullptr || epoch->weekSource == WeekSource::None)
        return std::nullopt;
    return toUtc(epoch->time);
}

} // namespace Binnacle
