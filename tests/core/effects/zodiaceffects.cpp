#include "core/protocols/families.h"
#include "tests/core/effects/effects.h"

namespace Binnacle::Test::Effects {

using namespace std::chrono_literals;

Table zodiacTable()
{
    const QString three = "satellites=3,9,13";
    const QString shifted = "=6378137 298.257223563 0 0 900";
    const Measure wander = unrest(ofFixes(northing));
    const Measure latitude = last(ofField("1000", "latitude"));
    const Measure courseUnrest = unrest(ofField("1000", "course"));
    // After a restart it is told that it is on the other side of the earth.
    const Measure secondsLost = after(
        [](TestBench &bench) {
            bench.send("1303", "force_cold_start=1");
            bench.run(2s);
            bench.send("1200", "position_valid=1 gps_time_valid=1 gps_week=2450 latitude=-48");
        },
        secondsToFix);

    std::vector<Effect> effects{
        {"elevation-mask=30", satellitesUsed, goes(10, 6)},
        {three, satellitesUsed, goes(10, 3)},
        {"minimum-satellites=12", hasFix, goes(1, 0)},
        {"maximum-horizontal-error=0.1", hasFix, goes(1, 0)},
        {"maximum-vertical-error=0.1", hasFix, goes(1, 0)},
        {"require-3d=on", hasFix, goes(1, 0), three},
        {"require-dgps=on", hasFix, goes(1, 0)},
        {"require-dead-reckoning=on", hasFix, goes(1, 0)},
        {"require-gps-calibration=on", hasFix, goes(1, 0)},
        {"cold-start-timeout=10", secondsLost, goes(100, 55, 15)},
        {"automatic-cold-start=off", secondsLost, goes(55, 100, 15), "cold-start-timeout=10"},
        {"datum=131", last(ofField("1000", "datum")), goes(0, 131)},
        {"baud=4800", baudOnTheLine, goes(19200, 4800)},
        {"framing=8E1", hasEvenParity, goes(0, 1)},
        // A change of protocol restarts the receiver, and a Tripmate then has to be woken.
        {"output=nmea", countOf("GGA"), goes(0, 10, 2)},
        {"dynamics=static", courseUnrest, scalesBy(0)},
        {"altitude-hold=off", hasFix, goes(1, 0), three},
        {"held-altitude=123", last(ofFixes(seaLevelHeight)), goes(0, 123, 0.02),
         three + "; dynamics=sea"},
        {"position-pinning=on", wander, scalesBy(0)},
        {"track-smoothing=off", wander, rises()},
        {"measurement-filtering=off", wander, rises(), "track-smoothing=off"},
        {"reject-poor-measurements=on", satellitesUsed, falls()},
        {"dgps=off", differentialSeconds(), goes(15, 0, 1)},
        {"dgps-timeout=5", differentialSeconds(), goes(15, 5, 1)},
        {"active-antenna=on", satellitesUsed, goes(10, 9)},
        {"power-saving=4", unrest(ofField("1000", "climb_rate")), falls()},
    };
    // 900 m along the earth's axis are 601 m along the meridian, or 0.0054°.
    for (const QString index : {"300", "301", "302", "303", "304"}) {
        const QString name = "user-datum-" + index;
        effects.push_back({name + shifted, latitude, movesBy(-0.0054, 0.0001),
                           name + "=6378137 298.257223563 0 0 0; datum=" + index});
    }
    for (const SettingInfo &info : findFamily("zodiac")->settings) {
        if (!info.name.startsWith("rate-"))
            continue;
        const QString id = info.name.mid(5).toUpper();
        effects.push_back({.change = info.name + "=5",
                           .measure = countOf(id == "ZCH" ? "PRWIZCH" : id),
                           .verdict = scalesBy(0.4),
                           .given = info.name + (id.toInt() == 0 ? "=2; output=nmea" : "=2"),
                           .model = id == "VTG" ? "jupiter" : "",
                           .isPolled = false});
    }
    return {"zodiac",
            "output=binary; baud=19200",
            effects,
            {{"aux-*", "the simulated receiver has no wire on its second port"},
             {"require-gps-only", "with no motion sensors, every fix is from GPS alone"},
             {"jamming-detection", "the manual names no report that would tell of jamming"}}};
}

} // namespace Binnacle::Test::Effects
