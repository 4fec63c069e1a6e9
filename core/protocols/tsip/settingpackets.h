#pragma once

#include "core/geodesy/datum.h"
#include "core/protocols/tsip/tsipfields.h"

// Settings of navigation: each block of values, the command that sets it and the report of it.
namespace Binnacle::Tsip {

inline constexpr int Unchanged = -1; // in any float of 2C and BB

struct Masks
{
    static constexpr double ElevationUnchanged = Unchanged * DegreesPerRadian;
    static constexpr Range Elevations{0, 90};
    static constexpr Range Dops{0.2, 100};

    int dynamics = 0;
    double elevation = ElevationUnchanged;
    double level = Unchanged;
    double dop = Unchanged;
    double dopSwitch = Unchanged;

    void visitDynamics(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{0, "unchanged"},
                                                                   {1, "land"},
                                                                   {2, "sea"},
                                                                   {3, "air"},
                                                                   {4, "stationary"},
                                                                   {5, "automobile"},
                                                                   {0xFF, "not used"}});
        v.u8(dynamics, {.name = "dynamics", .labels = Labels});
    }
    void visitMasks(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{Unchanged, "unchanged"}});
        v.f32(elevation, {"elevation_mask",
                          "°",
                          DegreesPerRadian,
                          Elevations,
                          {ElevationUnchanged, ElevationUnchanged}});
        v.f32(level, {"signal_mask", LevelField.unit, 1, {0, 55}, {}, Labels});
        v.f32(dop, {.name = "pdop_mask", .range = Dops, .labels = Labels});
        v.f32(dopSwitch, {.name = "pdop_switch", .range = Dops, .labels = Labels});
    }
    void fields(FieldVisitor &v)
    {
        visitDynamics(v);
        visitMasks(v);
    }
};

// With every value unchanged, as it is by default, this is the query.
struct SetOperatingParameters : Masks
{
    static constexpr MessageInfo Info = command("2C", "Operating parameters");
};

struct OperatingParameters : Masks
{
    static constexpr MessageInfo Info = report("4C", "Operating parameters");
};

enum Dgps : int { DgpsOff, DgpsOnly, DgpsAutomatic, DgpsAutomaticOn, DgpsUnchanged = 0xFF };
inline constexpr std::array DgpsLabels = std::to_array<Label>({
    {DgpsOff, "off"},
    {DgpsOnly, "required"},
    {DgpsAutomatic, "automatic"},
    {DgpsAutomaticOn, "automatic, in use"},
    {DgpsUnchanged, "unchanged"},
});
inline constexpr Field DgpsField{.name = "dgps_mode", .labels = DgpsLabels};

struct NavigationValues : Masks
{
    int mode = Automatic;
    int dgps = DgpsAutomatic;
    int dgpsAge = 30;
    // Timing receivers keep settings in what the manual reserves, so these go back as they came.
    int byte4 = 0;
    int length = 40;
    QByteArray tail;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Lengths =
            std::to_array<Label>({{40, "standard"}, {43, "Acutime"}, {44, "Palisade"}});
        static constexpr std::array NoAge = std::to_array<Label>({{0, "none"}, {255, "unchanged"}});
        static constexpr Field Mode{.name = "mode", .range = {0xFF, 0xFF}, .labels = ModeLabels};
        const int given = v.remaining() + 1;
        v.implied(length, given == 43 || given == 44 ? given : 40,
                  {.name = "length", .labels = Lengths});
        v.u8(mode, Mode); // FF leaves it as it is
        v.u8(dgps, DgpsField);
        visitDynamics(v);
        v.u8(byte4, {"reserved_4"});
        visitMasks(v);
        v.u8(dgpsAge, {"dgps_age_limit", "s", 1, {2, 90}, {}, NoAge});
        v.bytes(tail, length - 22, {"reserved_22"});
    }
};

// Packets whose data begins with sub-code 0.
template <class Rest>
struct WithSubcodeZero : Rest
{
    void fields(FieldVisitor &v)
    {
        v.constant(0, "subcode");
        Rest::fields(v);
    }
};

struct ConfigureNavigation : WithSubcodeZero<QueryOrSet<NavigationValues>>
{
    static constexpr MessageInfo Info = command("BB", "Navigation configuration");
};

struct NavigationReport : WithSubcodeZero<NavigationValues>
{
    static constexpr MessageInfo Info = report("BB", "Navigation configuration");
};

struct DgpsMode
{
    int mode = DgpsUnchanged;
    void fields(FieldVisitor &v) { v.u8(mode, DgpsField); }
};

struct SetDgpsMode : DgpsMode
{
    static constexpr MessageInfo Info = command("62", "Differential fix mode");
};

struct DgpsModeReport : DgpsMode
{
    static constexpr MessageInfo Info = report("82", "Differential fix mode");
    // A receiver with SBAS sets bits 0 and 2 for a corrected fix, and bit 1 while SBAS is on.
    enum Sbas : int { SbasCorrected = 5, SbasOn = 2 };

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({
            DgpsLabels[DgpsOff],
            DgpsLabels[DgpsOnly],
            DgpsLabels[DgpsAutomatic],
            DgpsLabels[DgpsAutomaticOn],
            DgpsLabels.back(),
            {SbasCorrected, "SBAS off, still in use"},
            {SbasCorrected | SbasOn, "SBAS in use"},
        });
        v.u8(mode, {.name = DgpsField.name, .labels = Labels});
    }
};

struct CorrectionAge
{
    int age = 30;
    void fields(FieldVisitor &v) { v.i16(age, {"age_limit", "s", 1, {2, 90}}); }
};

struct SetCorrectionAge : QueryOrSet<CorrectionAge>
{
    static constexpr MessageInfo Info = command("77", "Greatest age of corrections");
};

struct CorrectionAgeReport : CorrectionAge
{
    static constexpr MessageInfo Info = report("78", "Greatest age of corrections");
};

struct Filters
{
    int positionVelocity = 1;
    int stationary = 1;
    int altitude = 1;

    void fields(FieldVisitor &v)
    {
        v.u8(positionVelocity, {.name = "pv_filter", .labels = SwitchLabels});
        v.u8(stationary, {.name = "static_filter", .labels = SwitchLabels});
        v.u8(altitude, {.name = "altitude_filter", .labels = SwitchLabels});
        v.reserved(1);
    }
};

struct SetFilters : QueryOrSet<Filters>
{
    static constexpr MessageInfo Info = command("70", "Filter control");
};

struct FiltersReport : Filters
{
    static constexpr MessageInfo Info = report("70", "Filter control");
};

// The manual gives the usual values of the numbered parameters, and no meanings.
struct PositionFilter
{
    static constexpr int StaticOff = 255;

    int isOn = 1;
    double dynamicGain = 0.0625; // 1 turns the dynamic filter off
    std::array<int, 4> counts{1, 1, 0, 6};
    std::array<double, 4> factors{0.1, 100, 1.21, 1e6};
    int staticControl = 2;

    void visit(FieldVisitor &v, Wire integers)
    {
        static constexpr std::array Names{"parameter_1", "parameter_2", "parameter_3",
                                          "parameter_4", "parameter_5", "parameter_6",
                                          "parameter_7", "parameter_8"};
        v.number({integers}, isOn, {.name = "filter", .labels = SwitchLabels});
        v.f32(dynamicGain, {.name = "dynamic_gain", .range = {0, 1}});
        for (std::size_t i = 0; i < counts.size(); ++i)
            v.number({integers}, counts.at(i), {.name = Names.at(i), .range = {0, 255}});
        for (std::size_t i = 0; i < factors.size(); ++i)
            v.f32(factors.at(i), {.name = Names.at(counts.size() + i), .range = {0, 1e9}});
        v.number({integers}, staticControl, {.name = "static_control", .range = {0, 255}});
    }
    void fields(FieldVisitor &v) { visit(v, Wire::U8); }
};

struct SetPositionFilter : QueryOrSet<PositionFilter>
{
    static constexpr MessageInfo Info = command("71", "Position filter parameters");
};

struct PositionFilterReport : PositionFilter
{
    static constexpr MessageInfo Info = report("72", "Position filter parameters");
    void fields(FieldVisitor &v) { visit(v, Wire::I16); }
};

struct AltitudeFilter
{
    double constant = 0;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{0, "default"}, {1, "off"}});
        v.f32(constant, {"constant", "fixes", 1, {1, 1e6}, {}, Labels});
    }
};

struct SetAltitudeFilter : QueryOrSet<AltitudeFilter>
{
    static constexpr MessageInfo Info = command("73", "Altitude filter");
};

struct AltitudeFilterReport
{
    static constexpr MessageInfo Info = report("74", "Altitude filter");
    double constant = -1;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{-1, "off"}});
        v.f32(constant, {"constant", "fixes", 1, {1, 1e6}, {}, Labels});
    }
};

struct SolutionMode
{
    int isOverdetermined = 1;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{0, "best 4"}, {1, "high 6"}});
        v.u8(isOverdetermined, {.name = "solution", .labels = Labels});
    }
};

struct SetSolutionMode : QueryOrSet<SolutionMode>
{
    static constexpr MessageInfo Info = command("75", "Best 4 or high 6");
};

struct SolutionModeReport : SolutionMode
{
    static constexpr MessageInfo Info = report("76", "Best 4 or high 6");
};

struct DatumValues
{
    static constexpr Range Indices{0, 179};
    static constexpr Range Shifts{-5000, 5000};
    static constexpr Range Axes{6.3e6, 6.4e6};
    static constexpr Range Eccentricities{0.001, 0.01};

    int index = 0;
    Vector3 shift;
    double axis = 6378137;
    double eccentricitySquared = 0.00669437999014;

    static DatumValues of(int index, const DatumParameters &datum)
    {
        const double flattening = 1 / datum.ellipsoid.inverseFlattening;
        return {index, datum.shift, datum.ellipsoid.semiMajorAxis, flattening * (2 - flattening)};
    }
    // Empty if they are no datum of this earth.
    std::optional<DatumParameters> parameters() const
    {
        if (!Shifts.contains(shift.length()) || !Axes.contains(axis)
            || !Eccentricities.contains(eccentricitySquared)) {
            return std::nullopt;
        }
        return DatumParameters{{axis, 1 / (1 - std::sqrt(1 - eccentricitySquared))}, shift};
    }
    void visitParameters(FieldVisitor &v)
    {
        v.f64(shift.x, {"dx", "m", 1, Shifts});
        v.f64(shift.y, {"dy", "m", 1, Shifts});
        v.f64(shift.z, {"dz", "m", 1, Shifts});
        v.f64(axis, {"semi_major_axis", "m", 1, Axes});
        v.f64(eccentricitySquared, {"eccentricity_squared", "", 1, Eccentricities});
    }
};

struct DatumChoice : DatumValues
{
    bool isCustom = false;

    void fields(FieldVisitor &v)
    {
        v.implied(isCustom, v.remaining() > 2, {"custom"});
        if (isCustom)
            visitParameters(v);
        else
            v.i16(index, {.name = "datum", .range = Indices});
    }
};

struct SetOldDatum : DatumChoice
{
    static constexpr MessageInfo Info = command("8E-14", "Set datum (SVeeSix)");
};

struct SetDatum : QueryOrSet<DatumChoice>
{
    static constexpr MessageInfo Info = command("8E-15", "Datum");
};

struct DatumReport : DatumValues
{
    static constexpr MessageInfo Info = report("8F-15", "Datum");
    static constexpr int Custom = -1;

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Labels = std::to_array<Label>({{Custom, "custom"}});
        v.i16(index, {.name = "datum", .range = Indices, .labels = Labels});
        visitParameters(v);
    }
};

} // namespace Binnacle::Tsip
