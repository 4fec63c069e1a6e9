#include "tests/core/effects/effects.h"

namespace Binnacle::Test::Effects {

using namespace std::chrono_literals;

namespace {

// A ThunderBolt sends no fix unasked, so these ask with 37.
Series ofLastFix(const QString &field)
{
    return ofField("84", field, "37");
}

std::vector<Effect> navigationEffects()
{
    const Measure wander = unrest(ofLastFix("latitude"));
    const Measure heightWander = unrest(ofLastFix("altitude"));
    const Measure height = last(ofLastFix("altitude"));
    const Measure is2d = last(ofField("8F-20", "two_dimensional", "37"));
    const Measure clockSatellite =
        after([](TestBench &bench) { bench.send("22", "mode=1"); },
              [](TestBench &bench) {
                  bench.run(5s);
                  const std::vector<Satellite> all = bench.state().satellites;
                  const auto used = std::ranges::find(all, true, &Satellite::isUsed);
                  return used != all.end() ? used->id.number : Absent;
              });
    return {
        {"elevation-mask=30", satellitesUsed, falls()},
        {"signal-mask=7", satellitesUsed, falls()},
        // A timing receiver that holds its position needs no good geometry.
        {"pdop-mask=0.5", satellitesUsed, scalesBy(0), {}, "tsip"},
        {"pdop-switch=0.5", is2d, goes(0, 1), "fix-mode=automatic; signal-mask=2; superpackets=on"},
        {"satellites=3,9,13", satellitesUsed, falls()},
        {"ignore-health=all", satellitesUsed, rises(), {}, {}, 0, {Fault::UnhealthySatellites}},
        {"datum=1", last(ofLastFix("latitude")), movesBy(-0.005, 0.0001)},
        {"user-datum=6378137 298.257223563 0 0 900",
         last(ofLastFix("latitude")),
         movesBy(-0.0054, 0.0001),
         {},
         "tsip 7.80"},
        {"fix-mode=2d", is2d, goes(0, 1), "superpackets=on"},
        {"dynamics=sea", satellitesUsed, scalesBy(0), {}, {}, 40},
        {"held-altitude=200", height, goes(100, 200, 0.01), "fix-mode=2d; held-altitude=100"},
        // The geoid is 45.6 m above the ellipsoid here.
        {"held-altitude-reference=sea-level", height, goes(100, 145.6, 0.1),
         "fix-mode=2d; held-altitude=100"},
        {"overdetermined=off", countOf("44", "24"), goes(0, 1), {}, "tsip 5.10"},
        {"clock-satellite=9", clockSatellite, goes(3, 9), "clock-satellite=3", "tsip 5.10"},
        {"clock-satellite=9", clockSatellite, goes(14, 9), {}, "thunderbolt"},
        {"track-smoothing=off", wander, rises(), "position-pinning=off"},
        {"position-pinning=off", wander, rises()},
        {"altitude-smoothing=off", heightWander, rises()},
        {"altitude-smoothing-fixes=1", heightWander, rises()},
        {"filter-gain=1", wander, rises(), "static-filter=off"},
        {"static-filter=off", wander, rises()},
        {"dgps=off", differentialSeconds(), goes(15, 0, 1)},
        {"dgps-timeout=5", differentialSeconds(), goes(15, 5, 1)},
    };
}

std::vector<Effect> outputEffects()
{
    const QString super = "superpackets=on";
    std::vector<Effect> effects{
        {"baud=4800", baudOnTheLine, goes(9600, 4800), "baud=9600"},
        {"framing=8E1", hasEvenParity, goes(0, 1)},
        {"output=nmea", countOf("GGA"), goes(0, 10)},
        {"input=binary-rtcm", differentialSeconds(false), goes(0, 15, 1), "aux-input=off"},
        {"position-output=off", countOf("84", "37"), goes(1, 0)},
        {"ecef-position-output=on", countOf("83", "37"), goes(0, 1)},
        {"velocity-output=off", countOf("56", "37"), goes(1, 0)},
        {"ecef-velocity-output=on", countOf("43", "37"), goes(0, 1)},
        {"raw-output=on", countOf("5A"), goes(0, 80), {}, "tsip"},
        {"raw-output=on", countOf("5A"), goes(0, 80), {}, "thunderbolt"},
        {"raw-output=on", countOf("5A"), goes(0, 90), {}, "thunderbolt-e"},
        {"rate-6f=5", countOf("6F"), goes(0, 2)},
        {super, countOf("8F-20", "37"), goes(0, 1)},
        {"utm-output=on", countOf("8F-18", "37"), goes(0, 1), super},
        {"rate-8f-20=off", countOf("8F-20", "37"), goes(1, 0), super},
        {"rate-8f-23=1", countOf("8F-23", "37"), goes(0, 1), super},
        {"double-precision=off", countOf("4A", "37"), goes(0, 1)},
        {"height-reference=sea-level", last(ofLastFix("altitude")), movesBy(-45.6, 1)},
        {"time-scale=utc", last(ofLastFix("time_of_fix")), movesBy(-18, 1)},
        {"signal-unit=db-hz", last(ofField("5A", "signal_level", "3A prn=9")), goes(10, 47, 1.5),
         "signal-unit=amu"},
        {"smoothed-ranges=on", unrest(ofField("5A", "code_phase")), falls(),
         "satellites=9; raw-output=on"},
        {"nmea-interval=5", countOf("GGA"), goes(10, 2), "output=binary-nmea"},
    };
    for (const QString id : {"ZDA", "GGA", "GLL", "VTG", "GSA", "GSV", "RMC"}) {
        const QString name = "nmea-" + id.toLower();
        effects.push_back(
            {name + "=off", countOf(id), scalesBy(0), name + "=on; output=binary-nmea"});
    }
    return effects;
}

std::vector<Effect> timingEffects()
{
    const auto status = [](const char *field) { return last(ofField("8F-AC", field)); };
    const auto thenSent = [](const char *id, const char *fields, const Measure &measure) {
        return after([=](TestBench &bench) { bench.send(id, fields); }, measure);
    };
    const auto surveying = std::bind_front(thenSent, "8E-A6", "action=0");
    const Measure pulses = [](TestBench &bench) {
        const std::vector<double> skipped = ofField("8F-AC", "minor.pps_skipped")(bench);
        return static_cast<double>(std::ranges::count(skipped, 0));
    };
    const QString e = "thunderbolt-e";
    return {
        {"pulse=off", pulses, goes(12, 0)},
        {"pulse-period=2", pulses, goes(12, 6)},
        {"pulse-when=three-satellites", pulses, goes(12, 0), "satellites=9"},
        {"pulse-time-scale=utc", last(ofField("8F-AB", "pps_on_utc")), goes(0, 1), {}, e},
        {"report-time-scale=utc", last(ofField("8F-AB", "calendar_is_utc")), goes(0, 1), {}, e},
        {"survey-length=5", surveying(status("minor.surveying")), goes(1, 0)},
        {"survey-at-start=off", surveying(status("minor.surveying")), goes(1, 0)},
        {"survey-saves=off",
         thenSent("8E-A6", "action=2", surveying(status("minor.no_stored_position"))), goes(0, 1),
         "survey-length=5", e},
        {"fixed-position=48.1174,11.5167,600", status("altitude"),
         [](double without, double with) { return without != 600 && with == 600; }},
        {"loop-time-constant=2", unrest(ofField("8F-AC", "dac_voltage")), rises(), {}, e},
        {"loop-damping=5", unrest(ofField("8F-AC", "dac_voltage")), rises(), {}, e},
        {"constellations=gps", satellitesUsed, falls(), {}, "resolution 360"},
        {"timing-output=off", countOf("8F-AB"), goes(10, 0)},
        {"timing-status-output=off", countOf("8F-AC"), falls()},
        {"solutions-output=on", countOf("8F-A7"), goes(0, 10)},
    };
}

std::vector<Effect> taipEffects()
{
    const auto toTaip = [](TestBench &bench) {
        bench.set({{"output", "taip"}, {"input", "taip"}}, Persistence::UntilPowerOff,
                  Hazards::Accept);
        bench.forgetTraffic();
    };
    const auto sent = [toTaip](const char *pattern) { return after(toTaip, matchesOf(pattern)); };
    const Measure echoes = after(
        toTaip,
        after([](TestBench &bench) { bench.bench().receiver().receive(">SIDAB12<", std::nullopt); },
              matchesOf(">RIDAB12")));
    return {
        {"taip-message=cp", sent(R"(>RCP\d{5}\+481173\+011516[67]12;\*..<)"), goes(0, 2)},
        {"taip-interval=2", sent(R"(>RPV\d{5}\+48117\d\d\+011516\d\d000\d{3}12;)"), goes(2, 5)},
        {"taip-offset=2", sent(R"(>RPV\d{4}[27])"), goes(0, 2)},
        {"taip-id=AB12", sent(";ID=AB12;"), goes(0, 2), "taip-send-id=on"},
        {"taip-send-id=on", sent(";ID=0000;"), goes(0, 2)},
        {"taip-checksum=off", sent(R"(;\*..<)"), goes(2, 0)},
        {"taip-echo=off", echoes, goes(1, 0)},
        {"taip-reports=off", sent(">R"), goes(2, 0)},
        {"taip-line-ends=on", sent("<\r\n"), goes(0, 2)},
    };
}

} // namespace

Table tsipTable()
{
    std::vector<Effect> effects;
    for (const std::vector<Effect> &part :
         {navigationEffects(), outputEffects(), timingEffects(), taipEffects()})
        effects.insert(effects.end(), part.begin(), part.end());
    return {"tsip",
            "double-precision=on",
            effects,
            {{"aux-*", "the simulated receiver has no wire on its second port"},
             {"cable-delay pulse-polarity", "no report shows the pulse's edge"},
             {"jam-threshold recovery-limit oscillator-gain *-control-voltage",
              "they act only after a holdover or a restart, or at a limit"}}};
}

} // namespace Binnacle::Test::Effects
