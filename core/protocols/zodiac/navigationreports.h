#pragma once

#include "core/geodesy/vector3.h"
#include "core/protocols/zodiac/sharedfields.h"

// Reports of position, time, satellites and measurements.
namespace Binnacle::Zodiac {

inline constexpr Range Nanoseconds{0, 999999999};

struct WeekTime
{
    int week = 0;
    int seconds = 0;
    int nanoseconds = 0;

    void fields(FieldVisitor &v)
    {
        v.u16(week, WeekField);
        v.u32(seconds, SecondsField);
        v.u32(nanoseconds, {"gps_nanoseconds", "ns", 1, Nanoseconds});
    }
};

inline void visitEcef(FieldVisitor &v, Vector3 &position, Vector3 &velocity)
{
    v.i32(position.x, {"x", "m", 0.01, {-9e6, 9e6}});
    v.i32(position.y, {"y", "m", 0.01, {-9e6, 9e6}});
    v.i32(position.z, {"z", "m", 0.01, {-9e6, 9e6}});
    v.i32(velocity.x, {"velocity_x", "m/s", 0.01, {-1000, 1000}});
    v.i32(velocity.y, {"velocity_y", "m/s", 0.01, {-1000, 1000}});
    v.i32(velocity.z, {"velocity_z", "m/s", 0.01, {-1000, 1000}});
}

// All of 1000 and 1001 but the position and velocity.
struct PositionStatus : Report
{
    int measurementSequence = 0;
    // Each says that the solution fails one of the criteria of message 1217.
    bool failsAltitude = false;
    bool failsDgps = false;
    bool failsSatellites = false;
    bool failsHorizontalError = false;
    bool failsVerticalError = false;
    bool failsDeadReckoning = false;
    bool failsCalibration = false;
    bool failsGpsCalibration = false;
    bool isPropagated = false;
    bool isAltitudeUsed = false;
    bool isDifferential = false;
    int otherTypeBits = 0; // dead reckoning builds use some; which is not known
    int measurements = 0;
    WeekTime gpsTime;
    int day = 6;
    int month = 1;
    int year = 1980;
    int hour = 0;
    int minute = 0;
    int second = 0;
    int nanosecond = 0;
    int datum = 0;
    double horizontalError = 0;
    double verticalError = 0;
    double timeError = 0;
    double speedError = 0;
    double clockBias = 0;
    double clockBiasSigma = 0;
    double clockDrift = 0;
    double clockDriftSigma = 0;

    bool meetsCriteria() const
    {
        return !(failsAltitude || failsDgps || failsSatellites || failsHorizontalError
                 || failsVerticalError || failsDeadReckoning || failsCalibration
                 || failsGpsCalibration);
    }

protected:
    void visitStatus(FieldVisitor &v)
    {
        visitStart(v);
        v.i16(measurementSequence, MeasurementSequenceField);
        v.word(Wire::U16, [&] {
            v.bit(failsAltitude, 0, {"invalid_altitude_used"});
            v.bit(failsDgps, 1, {"invalid_no_dgps"});
            v.bit(failsSatellites, 2, {"invalid_too_few_satellites"});
            v.bit(failsHorizontalError, 3, {"invalid_horizontal_error"});
            v.bit(failsVerticalError, 4, {"invalid_vertical_error"});
            v.bit(failsDeadReckoning, 5, {"invalid_no_dr_measurements"});
            v.bit(failsCalibration, 6, {"invalid_no_dr_calibration"});
            v.bit(failsGpsCalibration, 7, {"invalid_no_gps_calibration"});
        });
        v.word(Wire::U16, [&] {
            v.bit(isPropagated, 0, {"propagated"});
            v.bit(isAltitudeUsed, 1, {"altitude_used"});
            v.bit(isDifferential, 2, {"differential"});
            v.bits(otherTypeBits, 3, 13, {.name = "other_type_bits", .showAsHex = true});
        });
        v.u16(measurements, {.name = "measurements_used", .range = {0, Channels}});
    }
    void visitTime(FieldVisitor &v)
    {
        gpsTime.fields(v);
        v.u16(day, {.name = "utc_day", .range = {1, 31}});
        v.u16(month, {.name = "utc_month", .range = {1, 12}});
        v.u16(year, {.name = "utc_year", .range = {1980, 2079}});
        v.u16(hour, {.name = "utc_hours", .range = {0, 23}});
        v.u16(minute, {.name = "utc_minutes", .range = {0, 59}});
        v.u16(second, {.name = "utc_seconds", .range = {0, 60}});
        v.u32(nanosecond, {"utc_nanoseconds", "ns", 1, Nanoseconds});
    }
    void visitQuality(FieldVisitor &v)
    {
        v.u16(datum, DatumField);
        v.u32(horizontalError, {"horizontal_error", "m", 0.01});
        v.u32(verticalError, {"vertical_error", "m", 0.01});
        v.u32(timeError, {"time_error", "m", 0.01});
        v.u16(speedError, {"horizontal_velocity_error", "m/s", 0.01});
        v.i32(clockBias, {"clock_bias", "m", 0.01, {-9e6, 9e6}});
        v.i32(clockBiasSigma, {"clock_bias_sigma", "m", 0.01, {-9e6, 9e6}});
        v.i32(clockDrift, {"clock_drift", "m/s", 0.01, {-1000, 1000}});
        v.i32(clockDriftSigma, {"clock_drift_sigma", "m/s", 0.01, {-1000, 1000}});
    }
};

struct GeodeticPosition : PositionStatus
{
    static constexpr MessageInfo Info = report("1000", "Geodetic position status");
    static constexpr Syntax CompiledFor = Syntax::LittleEndian;

    bool isPolar = false; // longitude and course mean nothing
    std::optional<double> headingSigma = 0; // dead reckoning builds
    double latitude = 0;
    double longitude = 0;
    double height = 0; // above the ellipsoid
    double geoidSeparation = 0;
    double speed = 0;
    double course = 0;
    double magneticVariation = 0;
    double climb = 0;

    void fields(FieldVisitor &v)
    {
        visitStatus(v);
        v.word(Wire::U16, [&] {
            v.bit(isPolar, 0, {"polar_navigation"});
            v.bits(headingSigma, 1, 15, {"heading_sigma", "°", 0.01, {0, 327.66}});
        });
        visitTime(v);
        v.i32(latitude, LatitudeField);
        v.i32(longitude, LongitudeField);
        v.i32(height, {"height", "m", 0.01, {-50000, 50000}});
        v.i16(geoidSeparation, {"geoid_separation", "m", 0.01});
        v.u32(speed, {"ground_speed", "m/s", 0.01, {0, 1000}});
        v.u16(course, CourseField);
        v.i16(magneticVariation, {"magnetic_variation", "°", 1e-4 * DegreesPerRadian, {-45, 45}});
        v.i16(climb, ClimbField);
        visitQuality(v);
    }
};

struct EcefPosition : PositionStatus
{
    static constexpr MessageInfo Info = report("1001", "ECEF position status");

    Vector3 position;
    Vector3 velocity;

    void fields(FieldVisitor &v)
    {
        visitStatus(v);
        visitTime(v);
        visitEcef(v, position, velocity);
        visitQuality(v);
    }
};

// The same four bits in 1002 and in PRWIZCH.
struct ChannelStatus
{
    bool isUsed = false;
    bool hasEphemeris = false;
    bool isTracked = false;
    bool hasCorrections = false;
    int prn = 0;

    void visitBits(FieldVisitor &v, Wire wire)
    {
        v.word(wire, [&] {
            v.bit(isUsed, 0, {"used"});
            v.bit(hasEphemeris, 1, {"ephemeris"});
            v.bit(isTracked, 2, {wire == Wire::Hex ? "in_track" : "valid"});
            v.bit(hasCorrections, 3, {"dgps"});
        });
    }
};

struct ChannelSummary : Report
{
    static constexpr MessageInfo Info = report("1002", "Channel summary");
    static constexpr Syntax CompiledFor = Syntax::LittleEndian;

    struct Channel : ChannelStatus
    {
        int level = 0;
    };

    int measurementSequence = 0;
    WeekTime gpsTime;
    std::array<Channel, Channels> channels{};

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.i16(measurementSequence, MeasurementSequenceField);
        gpsTime.fields(v);
        v.repeat("channels", channels, [&](Channel &channel) {
            channel.visitBits(v, Wire::U16);
            v.u16(channel.prn, PrnField);
            v.u16(channel.level, {"cno", "dB-Hz", 1, {0, 60}});
        });
    }
};

struct VisibleSatellites : Report
{
    static constexpr MessageInfo Info = report("1003", "Visible satellites");
    static constexpr Syntax CompiledFor = Syntax::LittleEndian;

    struct Entry
    {
        int prn = 0;
        double azimuth = 0;
        double elevation = 0;
    };

    // The best that the visible satellites allow.
    double gdop = 0;
    double pdop = 0;
    double hdop = 0;
    double vdop = 0;
    double tdop = 0;
    int count = 0;
    std::array<Entry, Channels> satellites{};

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.i16(gdop, {"best_gdop", "", 0.01, {0, 99}});
        v.i16(pdop, {"best_pdop", "", 0.01, {0, 99}});
        v.i16(hdop, {"best_hdop", "", 0.01, {0, 99}});
        v.i16(vdop, {"best_vdop", "", 0.01, {0, 99}});
        v.i16(tdop, {"best_tdop", "", 0.01, {0, 99}});
        v.u16(count, {.name = "visible", .range = {0, Channels}});
        v.repeat("satellites", satellites, [&](Entry &entry) {
            v.u16(entry.prn, PrnField);
            v.i16(entry.azimuth, {"azimuth", "°", 1e-4 * DegreesPerRadian, {-180, 180}});
            v.i16(entry.elevation, {"elevation", "°", 1e-4 * DegreesPerRadian, {-90, 90}});
        });
    }
};

struct DgpsStatus : Report
{
    static constexpr MessageInfo Info = report("1005", "Differential GPS status");

    struct Entry
    {
        int prn = 0;
        bool lacksEphemeris = false;
        bool lacksCorrections = false;
        bool isUdreTooHigh = false;
        bool isUnhealthy = false;
        bool isUnhealthyByRtcm = false;
        bool isStale = false;
        bool hasOtherIode = false;
    };

    bool isStationBad = false;
    bool isDisabled = false;
    int station = 0;
    int age = 0;
    int count = 0;
    std::array<Entry, Channels> satellites{};

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.word(Wire::U16, [&] {
            v.bit(isStationBad, 0, {"station_bad"});
            v.bit(isDisabled, 1, {"user_disabled"});
        });
        v.u16(station, {.name = "station", .range = {0, 1023}});
        v.u16(age, {"correction_age", "s", 1, {0, 999}});
        v.u16(count, {.name = "corrections", .range = {0, Channels}});
        v.repeat("satellites", satellites, [&](Entry &entry) {
            v.word(Wire::U16, [&] {
                v.bits(entry.prn, 0, 6, PrnField);
                v.bit(entry.lacksEphemeris, 6, {"no_ephemeris"});
                v.bit(entry.lacksCorrections, 7, {"no_corrections"});
                v.bit(entry.isUdreTooHigh, 8, {"udre_too_high"});
                v.bit(entry.isUnhealthy, 9, {"unhealthy"});
                v.bit(entry.isUnhealthyByRtcm, 10, {"unhealthy_by_rtcm"});
                v.bit(entry.isStale, 11, {"stale"});
                v.bit(entry.hasOtherIode, 12, {"iode_mismatch"});
            });
        });
    }
};

struct ChannelMeasurements : Report
{
    static constexpr MessageInfo Info = report("1007", "Channel measurement");

    struct Channel
    {
        double pseudorange = 0;
        double rangeRate = 0;
        double carrierPhase = 0;
        double phaseBias = 0;
        int phaseBiasCount = 0;
    };

    int measurementSequence = 0;
    std::array<Channel, Channels> channels{};

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.i16(measurementSequence, MeasurementSequenceField);
        v.repeat("channels", channels, [&](Channel &channel) {
            v.i48(channel.pseudorange, {"pseudorange", "m", 0.001});
            v.i32(channel.rangeRate, {"pseudorange_rate", "m/s", 0.001});
            v.i48(channel.carrierPhase, {"carrier_phase", "m", 0.001});
            v.i48(channel.phaseBias, {"carrier_phase_bias", "m", 0.001});
            v.u16(channel.phaseBiasCount, {"phase_bias_count"});
        });
    }
};

struct ReducedEcefPosition : Report
{
    static constexpr MessageInfo Info = report("1009", "Reduced ECEF position (Jupiter)");

    int measurementSequence = 0;
    Vector3 position;
    Vector3 velocity;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.i16(measurementSequence, MeasurementSequenceField);
        visitEcef(v, position, velocity);
    }
};

struct MeasurementTimeMark : Report
{
    static constexpr MessageInfo Info = report("1102", "Measurement time mark");

    struct DataWord
    {
        int bits = 0;
        bool isValid = false;
        bool hasParityError = false;
    };

    struct Channel
    {
        int wordIndex = 0;
        bool isWeak = false;
        bool hasPhaseJump = false;
        bool hasParityErrors = false;
        bool lacksBitSync = false;
        bool lacksFrameSync = false;
        bool lacksZCount = false;
        int predetectionInterval = 0;
        int prn = 0;
        double level = 0;
        double codePhase = 0;
        double carrierPhase = 0;
        double carrierVelocity = 0;
        double codeSigma = 0;
        double carrierSigma = 0;
        std::array<DataWord, 2> words{};

        void fields(FieldVisitor &v)
        {
            v.u16(wordIndex, {.name = "subframe_word_index", .range = {0, 9}});
            v.word(Wire::U16, [&] {
                v.bit(isWeak, 0, {"weak_signal"});
                v.bit(hasPhaseJump, 1, {"high_phase_change"});
                v.bit(hasParityErrors, 2, {"parity_errors"});
                v.bit(lacksBitSync, 5, {"bit_sync_unknown"});
                v.bit(lacksFrameSync, 6, {"frame_sync_unknown"});
                v.bit(lacksZCount, 7, {"z_count_unknown"});
            });
            v.word(Wire::U16, [&] {
                v.bits(predetectionInterval, 0, 5,
                       {.name = "predetection_interval", .range = {0, 20}});
            });
            v.i16(prn, PrnField);
            v.i16(level, {"cno", "dB-Hz", 0x1p-8});
            v.u48(codePhase, {"code_phase", "s", 0x1p-45 / 50});
            v.u48(carrierPhase, {"carrier_phase", "s", 0x1p-45 / 50});
            v.i32(carrierVelocity, {"carrier_velocity", "s/s", 0x1p-45});
            v.u16(codeSigma, {"code_phase_sigma", "s", 0x1p-19 / 50});
            v.u16(carrierSigma, {"carrier_phase_sigma", "s", 0x1p-19 / 50});
            v.repeat("data_words", words, [&](DataWord &word) {
                v.word(Wire::U32, [&] {
                    v.bits(word.bits, 0, 30, {.name = "bits", .showAsHex = true});
                    v.bit(word.isValid, 30, {"valid"});
                    v.bit(word.hasParityError, 31, {"parity_error"});
                });
            });
        }
    };

    double time = 0;
    double timeFraction = 0;
    bool hasHandOverWord = false;
    std::array<Channel, Channels> channels{};

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.i32(time, {"gps_seconds", "s", 0.02, {0, 604799.98}});
        v.i32(timeFraction, {"gps_seconds_fraction", "s", 0x1p-29 / 50, {-0.02, 0.02}});
        v.word(Wire::U16, [&] { v.bit(hasHandOverWord, 2, {"hand_over_word_decoded"}); });
        v.reserved(2 * 11);
        v.repeat("channels", channels, [&](Channel &channel) { channel.fields(v); });
    }
};

struct TimeMarkPulse : Report
{
    static constexpr MessageInfo Info = report("1108", "UTC time mark pulse");
    static constexpr Syntax CompiledFor = Syntax::LittleEndian;

    int utcSeconds = 0; // of the week, at the next pulse
    int leapSeconds = 0;
    int leapNanoseconds = 0;
    bool isValid = false;
    bool isOnUtc = false;

    void fields(FieldVisitor &v)
    {
        visitStart(v);
        v.reserved(2 * 5);
        v.u32(utcSeconds, {"utc_seconds_of_week", "s", 1, {0, 604799}});
        v.i16(leapSeconds, {"gps_minus_utc", "s"});
        v.u32(leapNanoseconds, {"gps_minus_utc_fraction", "ns", 1, Nanoseconds});
        v.word(Wire::U16, [&] {
            v.bit(isValid, 0, {"time_mark_valid"});
            v.bit(isOnUtc, 1, {"synchronised_to_utc"});
        });
    }
};

} // namespace Binnacle::Zodiac
