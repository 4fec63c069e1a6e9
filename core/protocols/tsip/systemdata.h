#pragma once

#include "core/model/ephemeris.h"
#include "core/protocols/tsip/tsipfields.h"

// What the satellites broadcast, as the receiver hands it out and takes it back.
namespace Binnacle::Tsip {

struct AlmanacOrbit
{
    double eccentricity = 0;
    double toa = 0;
    double i0 = 0;
    double omegaDot = 0;
    double sqrtA = 0;
    double omega0 = 0;
    double omega = 0;
    double m0 = 0;

    void fields(FieldVisitor &v)
    {
        v.f32(eccentricity, {"eccentricity", "", 1, {0, 1}});
        v.f32(toa, {"t_oa", "s", 1, {0, SecondsPerWeek}});
        v.f32(i0, {"i_0", "rad"});
        v.f32(omegaDot, {"omega_dot", "rad/s"});
        v.f32(sqrtA, {"sqrt_a", "√m"});
        v.f32(omega0, {"omega_0", "rad"});
        v.f32(omega, {"omega", "rad"});
        v.f32(m0, {"m_0", "rad"});
    }
};

// What the receiver works out from an orbit ahead of time.
struct DerivedOrbit
{
    double axis = 0;
    double meanMotion = 0;
    double ellipseRatio = 0;
    double nodeAtReference = 0;
    double nodeRate = 0;

    void visit(FieldVisitor &v, Wire wire)
    {
        v.number({wire}, axis, {"axis", "m"});
        v.number({wire}, meanMotion, {"mean_motion", "rad/s"});
        if (wire == Wire::F64)
            v.f64(ellipseRatio, {"sqrt_1_minus_e2"});
        v.number({wire}, nodeAtReference, {"omega_n", "rad"});
        v.number({wire}, nodeRate, {"omega_dot_n", "rad/s"});
    }
};

inline constexpr Field ReceivedAtField{"t_zc", "s"}; // negative if there is no almanac

struct AlmanacData
{
    int rawToa = 0;
    int health = 0;
    AlmanacOrbit orbit;
    double af0 = 0;
    double af1 = 0;
    DerivedOrbit derived;
    double receivedAt = -1;
    int week = 0;
    int toaWeek = 0;

    void fields(FieldVisitor &v)
    {
        v.u8(rawToa, {"t_oa_raw"});
        v.u8(health, {"health"});
        orbit.fields(v);
        v.f32(af0, {"a_f0", "s"});
        v.f32(af1, {"a_f1", "s/s"});
        derived.visit(v, Wire::F32);
        v.f32(receivedAt, ReceivedAtField);
        v.i16(week, {"week"});
        v.i16(toaWeek, {"wn_oa"});
    }
};

struct HealthData
{
    int healthWeek = 0;
    PerSatellite health{};
    int healthToa = 0;
    int currentToa = 0;
    int currentWeek = 0;

    void fields(FieldVisitor &v)
    {
        v.u8(healthWeek, {"health_week"});
        visitHealthPage(v, health);
        v.u8(healthToa, {"health_t_oa_raw"});
        v.u8(currentToa, {"current_t_oa_raw"});
        v.i16(currentWeek, {"current_week"});
    }
};

struct IonosphereData
{
    std::array<double, 4> alpha{};
    std::array<double, 4> beta{};

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Alphas{"alpha_0", "alpha_1", "alpha_2", "alpha_3"};
        static constexpr std::array Betas{"beta_0", "beta_1", "beta_2", "beta_3"};
        v.reserved(8);
        for (std::size_t i = 0; i < alpha.size(); ++i)
            v.f32(alpha.at(i), {Alphas.at(i)});
        for (std::size_t i = 0; i < beta.size(); ++i)
            v.f32(beta.at(i), {Betas.at(i)});
    }
};

struct UtcData
{
    double a0 = 0;
    double a1 = 0;
    int leapSeconds = 0;
    double referenceTime = 0;
    int referenceWeek = 0;
    int leapWeek = 0;
    int leapDay = 0;
    int futureLeapSeconds = 0;

    void fields(FieldVisitor &v)
    {
        v.f64(a0, {"a_0", "s"});
        v.f32(a1, {"a_1", "s/s"});
        v.i16(leapSeconds, {"delta_t_ls", "s"});
        v.f32(referenceTime, {"t_ot", "s"});
        v.i16(referenceWeek, {"wn_t"});
        v.i16(leapWeek, {"wn_lsf"});
        v.i16(leapDay, {"dn"});
        v.i16(futureLeapSeconds, {"delta_t_lsf", "s"});
    }
};

struct EphemerisData
{
    Ephemeris set; // of its times, only the seconds
    double collectedAt = 0;
    int week = 0;
    int codeOnL2 = 0;
    int l2PData = 0;
    double accuracy = 0;
    int fitInterval = 0;
    DerivedOrbit derived;

    void fields(FieldVisitor &v)
    {
        v.u8(set.prn, {"sv_number"});
        v.f32(collectedAt, {"t_ephem", "s"});
        v.i16(week, {"week"});
        v.u8(codeOnL2, {"code_on_l2"});
        v.u8(l2PData, {"l2_p_data"});
        v.u8(set.accuracyIndex, {"accuracy_index"});
        v.u8(set.health, {"health"});
        v.i16(set.iodc, {"iodc"});
        v.f32(set.tgd, {"t_gd", "s"});
        v.f32(set.toc.seconds, {"t_oc", "s"});
        v.f32(set.af2, {"a_f2", "s/s²"});
        v.f32(set.af1, {"a_f1", "s/s"});
        v.f32(set.af0, {"a_f0", "s"});
        v.f32(accuracy, {"accuracy", "m"});
        v.u8(set.iode, {"iode"});
        v.u8(fitInterval, {"fit_interval"});
        v.f32(set.crs, {"c_rs", "m"});
        v.f32(set.deltaN, {"delta_n", "rad/s"});
        v.f64(set.m0, {"m_0", "rad"});
        v.f32(set.cuc, {"c_uc", "rad"});
        v.f64(set.eccentricity, {"eccentricity"});
        v.f32(set.cus, {"c_us", "rad"});
        v.f64(set.sqrtA, {"sqrt_a", "√m"});
        v.f32(set.toe.seconds, {"t_oe", "s"});
        v.f32(set.cic, {"c_ic", "rad"});
        v.f64(set.omega0, {"omega_0", "rad"});
        v.f32(set.cis, {"c_is", "rad"});
        v.f64(set.i0, {"i_0", "rad"});
        v.f32(set.crc, {"c_rc", "m"});
        v.f64(set.omega, {"omega", "rad"});
        v.f32(set.omegaDot, {"omega_dot", "rad/s"});
        v.f32(set.iDot, {"i_dot", "rad/s"});
        derived.visit(v, Wire::F64);
    }
};

// All of 38 and 58 but the operation.
struct SystemData
{
    enum Kind : int { Almanac = 2, HealthPage, Ionosphere, Utc, Orbit };
    static constexpr std::array KindLabels = std::to_array<Label>({{Almanac, "almanac"},
                                                                   {HealthPage, "health"},
                                                                   {Ionosphere, "ionosphere"},
                                                                   {Utc, "UTC"},
                                                                   {Orbit, "ephemeris"}});
    int kind = Utc;
    int prn = 0;
    AlmanacData almanac;
    HealthData health;
    IonosphereData ionosphere;
    UtcData utc;
    EphemerisData ephemeris;

    void visitSubject(FieldVisitor &v)
    {
        v.u8(kind, {.name = "type", .labels = KindLabels});
        v.u8(prn, PrnOrAllField);
    }
    void visitData(FieldVisitor &v)
    {
        const auto visit = [&v](auto &data, int length, int unused = 0) {
            visitFixed(v, length, "length");
            if (unused > 0)
                v.reserved(unused);
            data.fields(v);
        };
        switch (kind) {
        case Almanac:
            return visit(almanac, 66);
        case HealthPage:
            return visit(health, 37);
        case Ionosphere:
            return visit(ionosphere, 40);
        case Utc:
            return visit(utc, 39, 13);
        case Orbit:
            return visit(ephemeris, 167);
        default:
            return v.reject("an unknown type of data");
        }
    }
};

struct TransferSystemData : SystemData
{
    static constexpr MessageInfo Info = command("38", "Request or load satellite system data");
    enum Operation : int { Fetch = 1, Load };
    static constexpr std::array Labels = std::to_array<Label>({{Fetch, "request"}, {Load, "load"}});
    int operation = Fetch;

    void fields(FieldVisitor &v)
    {
        v.u8(operation, {.name = "operation", .labels = Labels});
        visitSubject(v);
        if (operation == Load)
            visitData(v);
    }
};

struct SystemDataReport : SystemData
{
    static constexpr MessageInfo Info = report("58", "Satellite system data");
    enum Operation : int { NotLoaded, Acknowledged, Data };
    static constexpr std::array Labels = std::to_array<Label>(
        {{NotLoaded, "cannot be loaded"}, {Acknowledged, "acknowledged"}, {Data, "data"}});
    enum Form : int { Bare, Empty, Full };
    static constexpr std::array FormLabels =
        std::to_array<Label>({{Bare, "no length"}, {Empty, "no data"}, {Full, "with data"}});
    int operation = Data;
    int form = Empty;

    void fields(FieldVisitor &v)
    {
        v.u8(operation, {.name = "operation", .labels = Labels});
        visitSubject(v);
        v.implied(form, std::min<int>(v.remaining(), Full), {.name = "form", .labels = FormLabels});
        if (form == Empty)
            visitFixed(v, 0, "length");
        else if (form == Full)
            visitData(v);
    }
};

struct AlmanacReport
{
    static constexpr MessageInfo Info = report("40", "Almanac");
    int prn = 1;
    double receivedAt = -1;
    int week = 0;
    AlmanacOrbit orbit{};

    void fields(FieldVisitor &v)
    {
        v.u8(prn, PrnField);
        v.f32(receivedAt, ReceivedAtField);
        v.i16(week, {"week"});
        orbit.fields(v);
    }
};

struct SystemMessage
{
    static constexpr MessageInfo Info = report("48", "GPS system message");
    QByteArray text;

    void fields(FieldVisitor &v) { v.text(text, 22, {.name = "text", .padding = ' '}); }
};

struct HealthPageReport
{
    static constexpr MessageInfo Info = report("49", "Almanac health page");
    PerSatellite health{};

    void fields(FieldVisitor &v) { visitHealthPage(v, health); }
};

struct UtcReport : UtcData
{
    static constexpr MessageInfo Info = report("4F", "UTC parameters");
};

struct EphemerisStatus
{
    static constexpr MessageInfo Info = report("5B", "Ephemeris status");
    int prn = 1;
    double collectedAt = 0;
    int health = 0;
    int iode = 0;
    double toe = 0;
    int fitInterval = 0;
    double accuracy = 0;

    void fields(FieldVisitor &v)
    {
        v.u8(prn, PrnField);
        v.f32(collectedAt, {"time_of_collection", "s"});
        v.u8(health, {"health"});
        v.u8(iode, {"iode"});
        v.f32(toe, {"t_oe", "s"});
        v.u8(fitInterval, {"fit_interval"});
        v.f32(accuracy, {"accuracy", "m"});
    }
};

} // namespace Binnacle::Tsip
