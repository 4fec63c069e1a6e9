#include "core/analysis/almanacfile.h"
#include "core/analysis/skyplan.h"
#include "core/model/measurement.h"
#include "core/protocols/families.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QTemporaryDir>

namespace Binnacle::Test {

class SkyPlanTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void givesTheAzimuthAndElevationOfRtklib()
    {
        NEED_SHARED("captures/trimble4000/07590920.rt17");
        NEED_PEER("rnx2rtkp");
        const QString stem = sharedPath("captures/trimble4000/07590920.");
        std::vector<Ephemeris> orbits;
        Decoder decoder(nullptr);
        decoder.state().eraRule().userDate = {2005, 4, 2};
        decoder.state().setMeasurementSink([&orbits](const Measurement &measurement) {
            if (const auto *orbit = measurement.as<BroadcastOrbit>())
                orbits.push_back(orbit->set);
        });
        decoder.feed(view(readFile(stem + "rt17")));
        decoder.finish();

        const QTemporaryDir folder;
        runProgram(peerPath("rnx2rtkp"), {"-p", "0", "-m", "5", "-y", "2", "-o",
                                          folder.filePath("out"), stem + "05o", stem + "05n"});
        const Geodetic station = toGeodetic({-3976219.5082, 3382372.5671, 3652512.9849});
        int compared = 0;
        for (const QByteArray &line : readFile(folder.filePath("out.stat")).split('\n')) {
            // $SAT,week,second,satellite,frequency,azimuth,elevation
            const QByteArrayList cells = line.split(',');
            if (cells.first() != "$SAT")
                continue;
            const GpsTime time{cells.at(1).toInt(), cells.at(2).toDouble()};
            const int prn = cells.at(3).mid(1).toInt();
            const Ephemeris nearest = std::ranges::min(orbits, {}, [&](const Ephemeris &orbit) {
                return orbit.prn == prn ? std::abs(time - orbit.toe) : 1e99;
            });
            QCOMPARE(nearest.prn, prn);
            const LookAngle look = lookAngleOf(nearest, time, station);
            // It prints tenths of a degree.
            COMPARE_NEAR(std::remainder(look.azimuth - cells.at(5).toDouble(), 360), 0, 0.052);
            COMPARE_NEAR(look.elevation, cells.at(6).toDouble(), 0.052);
            ++compared;
        }
        QVERIFY2(compared > 800, QByteArray::number(compared));
    }

    void plansAlikeFromYumaAndSem()
    {
        NEED_SHARED("captures/almanac");
        const Result<Almanac> yuma = loadAlmanac(sharedPath("captures/almanac/week862.yuma"));
        const Result<Almanac> sem = loadAlmanac(sharedPath("captures/almanac/week862.sem"));
        QVERIFY2(yuma && sem, qPrintable(yuma.error() + sem.error()));
        QCOMPARE(yuma->orbits.size(), 31U);
        QCOMPARE(sem->orbits.size(), 31U);
        const GpsTime time = yuma->orbits.at(1).toe;
        QCOMPARE(time.week, 862);
        for (const auto &[prn, orbit] : yuma->orbits)
            COMPARE_NEAR(lookAngleOf(orbit, time + 40000, {48, 11}).elevation,
                         lookAngleOf(sem->orbits.at(prn), time + 40000, {48, 11}).elevation, 1e-3);

        // Week 862 of the second era.
        const SkyPlan plan = SkyPlan::of(*sem, {48, 11}, {{2016, 3, 2}, 0}, 10);
        QVERIFY(std::abs(plan.almanacAge) < 4);
        QCOMPARE(plan.satellites.points().size(), 721);
        for (const Series::Point &point : plan.satellites.points())
            QVERIFY2(point.least >= 5 && point.most <= 14, QByteArray::number(point.most));
        QVERIFY(SkyPlan::of(*sem, {48, 11}, {{2016, 3, 2}, 0}, 60).pdop.points().size() < 100);
    }

    void namesWhatIsWrongWithAnAlmanac()
    {
        QCOMPARE(parseAlmanac("hello").error(), "it is neither a YUMA nor a SEM almanac");
        QCOMPARE(parseAlmanac("ID: 01\r\nHealth: fine\r\n").error(),
                 "line 2: “fine” is not a number");
        QCOMPARE(parseAlmanac("ID: 01\nHealth: 000\n").error(), "it ends in the middle of PRN 1");
        QCOMPARE(parseAlmanac("2 CURRENT.ALM\n862 319488\n1 63").error(),
                 "it ends before the last of its 2 satellites");
    }

    void plansFromTheReceiversAlmanac_data()
    {
        QTest::addColumn<QString>("model");
        QTest::newRow("tsip") << "tsip";
        QTest::newRow("trimble4000") << "trimble4000";
    }

    void plansFromTheReceiversAlmanac()
    {
        QFETCH(QString, model);
        TestBench bench(model);
        bench.run(std::chrono::seconds(20));
        for (const QByteArray &query : findFamily(model)->almanacQueries())
            bench.send(query);
        const ReceiverState state = bench.state();
        QVERIFY(state.almanac && state.almanac->orbits.size() >= 24);
        const SkyPlan plan = SkyPlan::of(*state.almanac, SimulationOptions().position,
                                         state.fix.time.value().utc, 0);
        QVERIFY(state.satellites.size() >= 5);
        for (const Satellite &satellite : state.satellites) {
            if (satellite.elevation > 2)
                COMPARE_NEAR(plan.elevations.at(satellite.id.number).points().first().mean(),
                             satellite.elevation.value_or(0), 1.1);
        }
    }
};

BINNACLE_TEST(SkyPlanTest)

} // namespace Binnacle::Test

#include "tst_skyplan.moc"
