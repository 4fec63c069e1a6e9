#include "tests/core/effects/effects.h"

namespace Binnacle::Test::Effects {

using namespace std::chrono_literals;

Table tsip1Table()
{
    const Measure surveyed = after(
        [](TestBench &bench) {
            bench.send(findAction(*bench.status().family, "survey")->commands({})->first());
        },
        last(ofField("A3-11", "survey_progress")));
    const Measure hasNoPulse = last(ofField("A3-00", "no_pulse"));
    const Measure signalsUsed = last(ofField("A3-11", "signals_in_pulse"));

    std::vector<Effect> effects{
        {"elevation-mask=30", satellitesUsed, falls()},
        {"signal-mask=45", signalsUsed, falls()},
        {"pdop-mask=1", last(ofField("A3-00", "pulse_bad")), goes(0, 1), "elevation-mask=30"},
        {"constellations=gps", satellitesUsed, falls()},
        {"pulse=off", hasNoPulse, goes(0, 1)},
        {"pulse-when=always", hasNoPulse, goes(1, 0), {}, {}, 0, {Fault::Antenna}},
        {"pulse-time-scale=galileo", last(ofField("A1-00", "pulse_base")), goes(0, 3)},
        {"report-time-scale=galileo", last(ofField("A1-00", "time_base")), goes(0, 3)},
        {"survey-length=20", surveyed, goes(0, 60, 10)},
        {"survey-at-start=off", surveyed, goes(0, 100)},
        {"baud=230400", baudOnTheLine, goes(115200, 230400)},
        {"framing=8E1", hasEvenParity, goes(0, 1)},
        {"output=nmea", countOf("GGA"), goes(0, 10)},
        {"rate-a1-00=0", countOf("A1-00"), goes(10, 0), {}, {}, 0, {}, false},
        {"rate-a2-00=1", countOf("A2-00"), rises(), {}, {}, 0, {}, false},
    };
    for (const QString id : {"A1-11", "A3-00", "A3-11"})
        effects.push_back(
            {"rate-" + id.toLower() + "=1", countOf(id), goes(0, 10), {}, {}, 0, {}, false});
    return {"tsip1",
            {},
            effects,
            {{"cable-delay pulse-offset pulse-polarity pulse-width",
              "the pulse is on a pin of its own"},
             {"survey-saves", "the simulator has no power cycle"},
             {"anti-jamming", "the simulator has no jamming"}}};
}

} // namespace Binnacle::Test::Effects
