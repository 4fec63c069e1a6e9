#include "tests/core/effects/effects.h"

namespace Binnacle::Test::Effects {

Table trimble4000Table()
{
    const QString gga = "rate-gga=1";
    const QString held = gga + "; fix-mode=2d; held-altitude=145.6";
    const QString raw = "rate-57=1; baud=38400";
    const Measure height = last(ofField("GGA", "height_msl"));
    const Measure bytes = matchesOf("(?s).");
    const auto localPoint = [](const char *field) {
        return last(ofField("38", field, "37 kind=test latitude=48 longitude=11"));
    };

    std::vector<Effect> effects{
        {"elevation-mask=30", satellitesUsed, falls()},
        {"pdop-mask=0.5", last(ofField("GGA", "quality")), goes(1, 0), gga},
        {"satellites=3,9,13,14", satellitesUsed, falls()},
        {"epoch-interval=2", countOf("GGA"), goes(10, 5), gga},
        {"fix-mode=2d", last(ofField("GSA", "dimensions")), goes(3, 2), "rate-gsa=1"},
        {"use-held-altitude=on", height, goes(547, 100, 6), held},
        {"held-altitude=245.6", height, goes(100, 200, 0.1), held + "; use-held-altitude=on"},
        {"datum=1", localPoint("latitude"), movesBy(-0.005, 0.0001)},
        {"user-datum=6378137 298.257223563 0 0 900", localPoint("latitude"),
         movesBy(-0.0054, 0.0001), "user-datum=6378137 298.257223563 0 0 0; datum=4"},
        {"zone=1", localPoint("northing"), rises()},
        {"nmea-port=3", countOf("GGA"), goes(10, 0), gga},
        {.change = "rate-57=2",
         .measure = bytes,
         .verdict = scalesBy(0.5, 0.05),
         .given = raw,
         .isPolled = false},
        {.change = "raw-port=3",
         .measure = bytes,
         .verdict = scalesBy(0),
         .given = raw,
         .isPolled = false},
        {.change = "raw-concise=on",
         .measure = bytes,
         .verdict = falls(),
         .given = raw,
         .isPolled = false},
        {.change = "raw-enhanced=on",
         .measure = bytes,
         .verdict = rises(),
         .given = raw,
         .isPolled = false},
        {.change = "raw-ephemerides=on",
         .measure = countOf("55"),
         .verdict = rises(),
         .given = raw,
         .isPolled = false},
        {.change = "raw-positions=on",
         .measure = countOf("57"),
         .verdict = movesBy(10, 0),
         .given = raw,
         .isPolled = false},
        {.change = "l2-tracking=off",
         .measure = bytes,
         .verdict = falls(),
         .given = raw,
         .isPolled = false},
        {"baud=4800", baudOnTheLine, goes(9600, 4800)},
        {"framing=8E1", hasEvenParity, goes(0, 1)},
    };
    for (const QString id : {"GGA", "GLL", "GSA", "GSV", "RMC", "VTG", "ZDA"})
        effects.push_back({"rate-" + id.toLower() + "=1", countOf(id), rises()});
    return {"trimble4000",
            {},
            effects,
            {{"port?-*", "the simulated receiver has no wire on its other ports"},
             {"pps pps-edge event-* power-output", "these are pins of their own, and the beeper"},
             {"antenna-*", "they are only noted in a survey's file"},
             {"dgps-* rtcm-* reference-*", "NOT SIMULATED: the 4000 as rover and as base station"},
             {"*-text-port *-binary-port *-display-port local-coordinates-port l1-phase-port "
              "pps-time-tag-port",
              "NOT SIMULATED: Trimble's own reports"},
             {"rate-alm rate-grs rate-gst rate-gbs rate-bwc rate-rmb rate-wpl rate-xte rate-ptnl-*",
              "NOT SIMULATED: the further sentences"},
             {"sea-level-heights range-smoothing equal-weights l1-tracking",
              "NOT SIMULATED: the options of the solution"}}};
}

} // namespace Binnacle::Test::Effects
