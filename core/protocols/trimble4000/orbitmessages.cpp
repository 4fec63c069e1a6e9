#include "core/protocols/trimble4000/orbitmessages.h"

namespace Binnacle::Trimble4000 {

namespace {

struct OrbitTerm
{
    double EphemerisData::*sent;
    double Ephemeris::*held;
    Field field;

    double heldPerSent() const { return field.scale == 1 ? 1 : 1 / DegreesPerRadian; }
};

// In wire order. Unlike the broadcast, the four harmonic terms of angles are semicircles too.
constexpr std::array OrbitTerms = std::to_array<OrbitTerm>({
    {&EphemerisData::tgd, &Ephemeris::tgd, {"tgd", "s"}},
    {&EphemerisData::af2, &Ephemeris::af2, {"af2", "s/s²"}},
    {&EphemerisData::af1, &Ephemeris::af1, {"af1", "s/s"}},
    {&EphemerisData::af0, &Ephemeris::af0, {"af0", "s"}},
    {&EphemerisData::crs, &Ephemeris::crs, {"crs", "m"}},
    {&EphemerisData::deltaN, &Ephemeris::deltaN, semicircles("delta_n", "°/s")},
    {&EphemerisData::m0, &Ephemeris::m0, semicircles("m0")},
    {&EphemerisData::cuc, &Ephemeris::cuc, semicircles("cuc")},
    {&EphemerisData::eccentricity, &Ephemeris::eccentricity, {"eccentricity"}},
    {&EphemerisData::cus, &Ephemeris::cus, semicircles("cus")},
    {&EphemerisData::sqrtA, &Ephemeris::sqrtA, {"sqrt_a", "√m"}},
    {&EphemerisData::cic, &Ephemeris::cic, semicircles("cic")},
    {&EphemerisData::omega0, &Ephemeris::omega0, semicircles("omega0")},
    {&EphemerisData::cis, &Ephemeris::cis, semicircles("cis")},
    {&EphemerisData::i0, &Ephemeris::i0, semicircles("i0")},
    {&EphemerisData::crc, &Ephemeris::crc, {"crc", "m"}},
    {&EphemerisData::omega, &Ephemeris::omega, semicircles("omega")},
    {&EphemerisData::omegaDot, &Ephemeris::omegaDot, semicircles("omega_dot", "°/s")},
    {&EphemerisData::iDot, &Ephemeris::iDot, semicircles("i_dot", "°/s")},
});

} // namespace

void SvFlags::fields(FieldVisitor &v)
{
    const auto mask = [&v](quint32 &value, const char *name) {
        v.u32(value, {.name = name, .showAsHex = true});
    };
    mask(ephemeris, "ephemeris");
    mask(almanac, "almanac");
    mask(disabled, "disabled");
    mask(unhealthy, "unhealthy");
    mask(trackedL1, "tracked_l1");
    mask(trackedL2, "tracked_l2");
    mask(yCode, "y_code");
    mask(pCodeL1, "p_code_l1");
    v.reserved(16);
}

EphemerisData EphemerisData::of(const Ephemeris &ephemeris, GpsTime received)
{
    EphemerisData data{.week = received.week,
                       .iodc = ephemeris.iodc,
                       .iode = ephemeris.iode,
                       .tow = static_cast<int>(received.seconds),
                       .toc = static_cast<int>(ephemeris.toc.seconds),
                       .toe = static_cast<int>(ephemeris.toe.seconds),
                       .health = ephemeris.health,
                       .accuracyIndex = ephemeris.accuracyIndex};
    for (const OrbitTerm &term : OrbitTerms)
        data.*term.sent = ephemeris.*term.held / term.heldPerSent();
    return data;
}

Ephemeris EphemerisData::toEphemeris(int prn) const
{
    // The week is that of the broadcast, and the reference times may lie across its end.
    const auto near = [this](double seconds) {
        return nearestTimeAt(seconds, {week, static_cast<double>(tow)});
    };
    Ephemeris ephemeris{prn, iode, iodc, health, accuracyIndex, near(toe), near(toc)};
    for (const OrbitTerm &term : OrbitTerms)
        ephemeris.*term.held = this->*term.sent * term.heldPerSent();
    return ephemeris;
}

void EphemerisData::fields(FieldVisitor &v)
{
    v.u16(week, {"week"});
    v.u16(iodc, {"iodc"});
    v.reserved(1);
    v.u8(iode, {"iode"});
    v.i32(tow, {"tow", "s"});
    v.i32(toc, {"toc", "s"});
    v.i32(toe, {"toe", "s"});
    for (const OrbitTerm &term : OrbitTerms)
        v.f64(this->*term.sent, term.field);
    v.word(Wire::U32, [&] {
        v.bit(hasNoL2Data, 0, {"l2_p_data_off"});
        v.bits(l2Codes, 1, 2, {"l2_codes"});
        v.bit(isAntiSpoofed, 3, {"anti_spoof"});
        v.bits(health, 4, 6, {"health"});
        v.bit(hasLongFit, 10, {"long_fit"});
        v.bits(accuracyIndex, 11, 4, {"ura"});
        v.bit(isAlerted, 15, {"alert"});
        v.bits(configuration, 16, 3, {"configuration"});
        v.bit(isAntiSpoofedByAlmanac, 19, {"anti_spoof_in_almanac"});
    });
}

void AlmanacData::fields(FieldVisitor &v)
{
    v.u32(decodedAt, {"decoded_at", "s"});
    v.u16(week, {"week"});
    v.u32(toa, {"toa", "s"});
    v.f64(sqrtA, {"sqrt_a", "√m"});
    v.f64(eccentricity, {"eccentricity"});
    v.f64(i0, {"i0"});
    v.f64(omegaDot, {"omega_dot"});
    v.f64(omega0, {"omega0"});
    v.f64(omega, {"omega"});
    v.f64(m0, {"m0"});
    v.u8(health, {"health"});
}

void IonosphereUtc::fields(FieldVisitor &v)
{
    static constexpr std::array Alphas{"alpha0", "alpha1", "alpha2", "alpha3"};
    static constexpr std::array Betas{"beta0", "beta1", "beta2", "beta3"};
    for (std::size_t i = 0; i < alpha.size(); ++i)
        v.f64(alpha.at(i), {Alphas.at(i)});
    for (std::size_t i = 0; i < beta.size(); ++i)
        v.f64(beta.at(i), {Betas.at(i)});
    v.f64(a0, {"a0", "s"});
    v.f64(a1, {"a1", "s/s"});
    v.f64(tot, {"tot", "s"});
    v.f64(leapSeconds, {"leap_seconds", "s"});
    v.f64(futureLeapSeconds, {"future_leap_seconds", "s"});
    v.f64(time, {"ionosphere_time", "s"});
    v.u8(week, {"utc_week"});
    v.u8(leapWeek, {"leap_week"});
    v.u8(leapDay, {"leap_day"});
    v.reserved(6);
}

void SvDataReport::fields(FieldVisitor &v)
{
    status.fields(v);
    v.u8(kind, oneOf("kind", std::span(SvDataLabels).first(4)));
    v.u8(prn, ranged("prn", 0, 32));
    if (kind == SvData::Flags)
        flags.fields(v);
    else if (kind == SvData::Ephemeris)
        ephemeris.fields(v);
    else if (kind == SvData::Almanac)
        almanac.fields(v);
    else if (kind == SvData::IonosphereUtc)
        ionosphereUtc.fields(v);
    else
        v.reject("a kind of satellite data that a 4000 does not send");
}

} // namespace Binnacle::Trimble4000
