#pragma once

#include "core/protocols/nmea/sentences.h"

namespace Binnacle::SkyTraq {

// Several sentences share this name, and their first field tells them apart.
struct OwnSentence
{
    static constexpr MessageInfo Info =
        Nmea::sentence("skytraq", Direction::Report, "PSTI", "Timing, position or RTK baseline");
    static constexpr Syntax CompiledFor = Syntax::Sentence;
    enum Kind : int { Timing = 0, Position = 30, Baseline = 32 };
    static constexpr std::array KindLabels = std::to_array<Label>(
        {{Timing, "timing"}, {Position, "position and velocity"}, {Baseline, "RTK baseline"}});
    static constexpr std::array TimingLabels =
        std::to_array<Label>({{0, "navigating"}, {1, "surveying"}, {2, "holding its position"}});

    Nmea::Count kind;
    Nmea::Count timingMode;
    Nmea::Count surveyLength;
    Nmea::Number quantisationError;
    Nmea::Number deviationLimit;
    Nmea::Number deviation;
    Nmea::Number time;
    Nmea::Count date;
    Nmea::Letter status;
    Nmea::Letter mode;
    Nmea::Number latitude;
    Nmea::Number longitude;
    Nmea::Number heightMsl;
    std::array<Nmea::Number, 3> enu; // the velocity or the baseline
    Nmea::Number correctionAge;
    Nmea::Number ratio;
    Nmea::Number length;
    Nmea::Number course;

    void fields(FieldVisitor &v)
    {
        v.integer(kind, {.name = "kind", .range = {0, 999}, .labels = KindLabels, .digits = 2});
        if (kind == Timing)
            visitTiming(v);
        else if (kind == Position)
            visitPosition(v);
        else if (kind == Baseline)
            visitBaseline(v);
    }

private:
    static constexpr Field StatusField{.name = "status", .labels = Nmea::StatusLabels};
    static constexpr Field ModeField{.name = "mode", .labels = Nmea::ModeLabels};

    void visitTiming(FieldVisitor &v)
    {
        v.integer(timingMode, {.name = "timing_mode", .labels = TimingLabels});
        v.integer(surveyLength, {"survey_length"});
        v.decimal(quantisationError, {"quantisation_error", "ns"});
        v.decimal(deviationLimit, {.name = "deviation_limit", .mayBeOmitted = true});
        v.decimal(deviation, {.name = "deviation", .mayBeOmitted = true});
    }
    void visitPosition(FieldVisitor &v)
    {
        Nmea::visitTime(v, time);
        v.letter(status, StatusField);
        Nmea::visitPosition(v, latitude, longitude);
        v.decimal(heightMsl, {"height_msl", "m"});
        v.decimal(enu[0], {"east_velocity", "m/s"});
        v.decimal(enu[1], {"north_velocity", "m/s"});
        v.decimal(enu[2], {"up_velocity", "m/s"});
        v.number({Wire::Date}, date, {"date"});
        v.letter(mode, ModeField);
        v.decimal(correctionAge, {"correction_age", "s"});
        v.decimal(ratio, {"rtk_ratio"});
    }
    void visitBaseline(FieldVisitor &v)
    {
        Nmea::visitTime(v, time);
        v.number({Wire::Date}, date, {"date"});
        v.letter(status, StatusField);
        v.letter(mode, ModeField);
        v.decimal(enu[0], {"east", "m"});
        v.decimal(enu[1], {"north", "m"});
        v.decimal(enu[2], {"up", "m"});
        v.decimal(length, {"length", "m"});
        v.decimal(course, {"course", "°"});
    }
};

} // namespace Binnacle::SkyTraq
