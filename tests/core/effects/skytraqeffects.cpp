#include "tests/core/effects/effects.h"

namespace Binnacle::Test::Effects {

using namespace std::chrono_literals;

Table skyTraqTable()
{
    const Series north = ofFixes(northing);
    const Measure secondsPinned = [](TestBench &bench) {
        bench.run(20s);
        return static_cast<double>(std::ranges::count_if(
            bench.epochs(), [](const DecodedEpoch &epoch) { return epoch.fix.speed == 0; }));
    };
    const QString pinning = "position-pinning=on; pinning-time=1";
    // At 3.6 km/h, which counts both as standing and as moving.
    const QString creeping = pinning + "; pinning-speed=5; unpinning-speed=2";

    std::vector<Effect> effects{
        {"datum=19", last(ofField("GGA", "latitude")),
         movesBy(degreesNorthIn("skytraq", 19), 0.00005)},
        {"user-datum=6378137 298.257223563 0 0 900", last(north), movesBy(-601, 5)},
        {"baud=4800", baudOnTheLine, goes(9600, 4800)},
        {"output=binary", countOf("A8"), goes(0, 10)},
        {"rate-a8=5", countOf("A8"), goes(10, 2), "output=binary"},
        {"update-rate=2", countOf("GGA"), goes(10, 20), "baud=38400"},
        {"dynamics=pedestrian", unrest(north), falls(), "output=binary"},
        {"position-pinning=on", secondsPinned, goes(0, 20, 1), "pinning-time=1"},
        {"pinning-time=15", secondsPinned, falls(), pinning},
        {"pinning-speed=5", secondsPinned, goes(0, 20, 1), pinning, {}, 1},
        {"unpinning-time=2", secondsPinned, falls(), creeping, {}, 1},
        {"unpinning-speed=9", secondsPinned, rises(), creeping + "; unpinning-time=2", {}, 1},
        {"unpinning-distance=3", secondsPinned, falls(), creeping, {}, 1},
        {"sbas=on", last(ofField("GGA", "quality")), goes(1, 2)},
        {"power-saving=on",
         after([](TestBench &bench) { bench.send("01", "start_mode=cold"); }, secondsToFix),
         rises()},
    };
    for (const QString id : {"GGA", "GSA", "GSV", "GLL", "RMC", "VTG", "ZDA"}) {
        const QString name = "rate-" + id.toLower();
        effects.push_back({name + "=5", countOf(id), scalesBy(0.4), name + "=2"});
    }
    return {"skytraq", {}, effects, {{"pps", "the pulse is on a pin of its own"}}};
}

} // namespace Binnacle::Test::Effects
