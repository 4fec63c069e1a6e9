#include "core/model/gnssorbit.h"
#include "core/model/measurementfeed.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

namespace {

QString codeText(SignalCode code)
{
    return code.isEmpty() ? "--" : QString::asprintf("%c%c", code.band, code.attribute);
}

// "1C/1=45": the code, NMEA's id and the level.
QString signalsText(const Satellite &satellite)
{
    QStringList parts;
    for (const Signal &signal : satellite.signalLevels)
        parts << codeText(signal.code) + QString("/%1=%2").arg(signal.band).arg(signal.level);
    return parts.join(' ');
}

} // namespace

class SignalCodesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsNmeaIdsByConstellation()
    {
        const Decoded decoded = decodeAll(
            sentence("GPGSV,1,1,01,07,40,325,37,6") + sentence("GPGSV,1,1,01,07,40,325,45,1")
            + sentence("GPGSV,1,1,01,07,40,325,20,F") + sentence("GAGSV,1,1,01,07,40,325,41,1")
            + sentence("GBGSV,1,1,01,07,40,325,42,B") + sentence("GLGSV,1,1,01,71,40,325,43"));
        QCOMPARE(decoded.satelliteIds(), "G07 R07 E07 C07");
        const std::vector<Satellite> &all = decoded.state.satellites;
        QCOMPARE(signalsText(all[0]), "1C/1=45 2L/6=37 --/15=20");
        QCOMPARE(signalsText(all[1]), "--/0=43");
        QCOMPARE(signalsText(all[2]), "5X/1=41");
        QCOMPARE(signalsText(all[3]), "7I/11=42");
    }

    void givesEachNmeaIdBack()
    {
        QList<int> counts;
        for (std::size_t i = 0; i < ConstellationCount; ++i) {
            const auto constellation = static_cast<Constellation>(i);
            counts << 0;
            for (int id = -1; id <= 16; ++id) {
                const SignalCode code = signalOfNmeaId(constellation, id);
                if (code.isEmpty())
                    continue;
                ++counts.last();
                QCOMPARE(nmeaIdOf(constellation, code), id);
                QVERIFY(carrierFrequency(constellation, code, 0));
            }
        }
        QCOMPARE(counts, (QList{8, 3, 4, 7, 12, 10, 5, 0}));
    }

    void keepsApartSignalsThatShareAnId()
    {
        Satellite satellite{{Constellation::Galileo, 5}};
        satellite.setSignalLevel({'1', 'C'}, 40);
        satellite.setSignalLevel({'1', 'B'}, 41);
        satellite.setSignalLevel({'5', 'Q'}, 42);
        satellite.setSignalLevel({'1', 'B'}, 43);
        QCOMPARE(signalsText(satellite), "5Q/1=42 1C/7=40 1B/7=43");
        satellite.setSignalLevel({'1', 'C'}, std::nullopt);
        satellite.setSignalLevel({'7', 'Q'}, 0);
        QCOMPARE(signalsText(satellite), "5Q/1=42 1B/7=43");
    }

    void understandsALevelWithNothingButAnId()
    {
        Satellite satellite{{Constellation::Gps, 5}};
        satellite.signalLevels.append(Signal{8, 40});
        QCOMPARE(codeText(satellite.codeOf(satellite.signalLevels[0])), "5Q");
        satellite.setSignalLevel({'5', 'Q'}, 41);
        QCOMPARE(satellite.signalLevels.size(), 1);
        QCOMPARE(satellite.level(), 41);
    }

    void knowsCarriersByConstellationAndChannel()
    {
        using enum Constellation;
        QCOMPARE(carrierFrequency(Gps, {'5', 'Q'}), 1176.45e6);
        QCOMPARE(carrierFrequency(Galileo, {'6', 'C'}), 1278.75e6);
        QCOMPARE(carrierFrequency(BeiDou, {'6', 'I'}), 1268.52e6);
        QCOMPARE(carrierFrequency(Glonass, {'1', 'C'}, -7), 1598.0625e6);
        QCOMPARE(carrierFrequency(Glonass, {'2', 'P'}, 6), 1248.625e6);
        QVERIFY(!carrierFrequency(Glonass, {'1', 'C'}));
        QVERIFY(!carrierFrequency(Glonass, {'1', 'C'}, 7));
        QVERIFY(!carrierFrequency(Galileo, {'2', 'C'}));
        QVERIFY(!carrierFrequency(Gps, {}));
        QVERIFY(signalName(Galileo, {'2', 'C'}).isEmpty());
    }

    void feedsObservationsWithBothFormsOfTheirSignal()
    {
        using enum RangingCode;
        StateBuilder state;
        ObservationEpoch epoch;
        state.setMeasurementSink(
            [&](const Measurement &given) { epoch = std::get<ObservationEpoch>(given.content); });
        const SatelliteId gps{Constellation::Gps, 1};
        const SatelliteId beiDou{Constellation::BeiDou, 1};
        MeasurementFeed feed;
        feed.noteGlonassBiases({{{'1', 'C'}, 1.5}});
        feed.addEpoch(0,
                      {{.satellite = gps, .range = 2e7, .signal = {'1', 'P'}},
                       {.satellite = gps, .range = 2e7, .signal = {'2', 'W'}},
                       {.satellite = gps, .range = 2e7, .signal = {'5', 'Q'}},
                       {.satellite = gps, .phase = 5, .signal = {'2', 'N'}},
                       {.satellite = beiDou, .range = 2e7, .signal = {'2', 'I'}},
                       {gps, L2Precise, 2e7},
                       {beiDou, L1Civil, 2e7}},
                      state);
        QStringList codes;
        QList<RangingCode> older;
        for (const Observation &each : epoch.observations) {
            codes << codeText(each.signal) + (each.hasHalfCycleAmbiguity ? "/2" : "");
            older << each.code;
        }
        QCOMPARE(codes.join(' '), "1P 2W 5Q 2N/2 2I 2P 2I");
        QCOMPARE(older,
                 (QList{L1Precise, L2Encrypted, L2Civil, L2Squared, L1Civil, L2Precise, L1Civil}));
        QCOMPARE(epoch.glonassBiases.at(0).metres, 1.5);
    }

    void followsACodeThatAnOlderProgramChanged()
    {
        Observation observation{.satellite = {Constellation::Gps, 1}, .signal = {'1', 'C'}};
        observation.completeSignal();
        observation.code = RangingCode::L1Precise;
        observation.completeSignal();
        QCOMPARE(codeText(observation.signal), "1P");
    }

    void feedsOtherOrbitsToTheirOwnSinkInTheRightEra()
    {
        StateBuilder state;
        state.eraRule() = liveOn20December2026();
        int measurements = 0;
        state.setMeasurementSink([&](const Measurement &) { ++measurements; });
        const UtcTime behind{QDate(2007, 5, 6), 0};
        GlonassOrbit orbit{9, -2, behind, behind, {.position = {2.55e7, 0, 0}}};
        const MeasurementFeed feed;
        feed.addGnssOrbit({orbit}, state);

        QList<QDate> dates;
        state.setOrbitSink(
            [&](const GnssOrbit &given) { dates << given.as<GlonassOrbit>()->time.date; });
        feed.addGnssOrbit({orbit}, state);
        orbit.channel = 7;
        feed.addGnssOrbit({orbit}, state);
        QCOMPARE(dates, {QDate(2026, 12, 20)});
        QCOMPARE(measurements, 0);
    }
};

BINNACLE_TEST(SignalCodesTest)

} // namespace Binnacle::Test

#include "tst_signalcodes.moc"
