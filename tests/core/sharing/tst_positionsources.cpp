#include "core/sharing/positionsource.h"
#include "core/sharing/satellitesource.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QSignalSpy>

namespace Binnacle::Test {

class PositionSourcesTest : public QObject
{
    Q_OBJECT

    static constexpr int Patience = 60000;

private Q_SLOTS:
    void giveAReceiversFixesAndSatellites()
    {
        Session session;
        PositionSource positions(session);
        SatelliteSource satellites(session);
        QSignalSpy updates(&positions, &PositionSource::positionUpdated);
        QSignalSpy inView(&satellites, &SatelliteSource::satellitesInViewUpdated);
        QSignalSpy inUse(&satellites, &SatelliteSource::satellitesInUseUpdated);
        Source source = *Source::parse("sim:zodiac");
        source.simulation.position = {51.5, -0.1, 80};
        source.simulation.speed = 20;
        source.simulation.faults << Fault::WeekRollover;
        session.open(source);
        positions.startUpdates();
        satellites.startUpdates();

        QTRY_VERIFY_WITH_TIMEOUT(updates.size() >= 2, Patience);
        const auto fix = updates.last().first().value<QGeoPositionInfo>();
        QVERIFY(fix.coordinate().distanceTo({51.5, -0.1}) < 5000);
        COMPARE_NEAR(fix.coordinate().altitude(), 80 - 46, 20);
        COMPARE_NEAR(fix.attribute(QGeoPositionInfo::GroundSpeed), 20, 1);
        QVERIFY(std::abs(fix.timestamp().daysTo(QDateTime::currentDateTimeUtc())) <= 1);

        const auto latest = [](const QSignalSpy &spy) {
            return spy.isEmpty() ? QList<QGeoSatelliteInfo>()
                                 : spy.last().first().value<QList<QGeoSatelliteInfo>>();
        };
        QTRY_VERIFY_WITH_TIMEOUT(latest(inUse).size() >= 4, Patience);
        const QGeoSatelliteInfo used = latest(inUse).first();
        QVERIFY(latest(inView).contains(used));
        QCOMPARE(used.satelliteSystem(), QGeoSatelliteInfo::GPS);
        QVERIFY(used.signalStrength() > 25);

        session.close();
        QTRY_COMPARE_WITH_TIMEOUT(positions.error(), PositionSource::ClosedError, Patience);
    }

    void deliverOnlyWhatIsAskedFor()
    {
        Session session;
        PositionSource source(session);
        QSignalSpy updates(&source, &PositionSource::positionUpdated);
        const auto complete = [&session](FixKind kind, double latitude) {
            Fix fix;
            fix.kind = kind;
            fix.position = LatLon{latitude, 0};
            Q_EMIT session.epochCompleted(fix, {});
        };
        complete(FixKind::TwoD, 1);
        QCOMPARE(updates.size(), 0);
        QCOMPARE(source.lastKnownPosition().coordinate(), QGeoCoordinate(1, 0));
        source.requestUpdate();
        complete(FixKind::TwoD, 2);
        complete(FixKind::TwoD, 3);
        QCOMPARE(updates.size(), 1);

        source.setUpdateInterval(1);
        QCOMPARE(source.updateInterval(), source.minimumUpdateInterval());
        source.startUpdates();
        for (const double latitude : {4, 5, 6})
            complete(FixKind::TwoD, latitude);
        QCOMPARE(updates.size(), 2);
        QTRY_COMPARE_WITH_TIMEOUT(updates.size(), 3, Patience);
        QCOMPARE(updates.last().first().value<QGeoPositionInfo>().coordinate().latitude(), 6);
        complete(FixKind::None, 0);
        QCOMPARE(source.error(), PositionSource::UpdateTimeoutError);
    }

    void sayWhatWentWrong()
    {
        Session session;
        SatelliteSource source(session);
        source.requestUpdate(50);
        QTRY_COMPARE_WITH_TIMEOUT(source.error(), SatelliteSource::UpdateTimeoutError, Patience);
        session.open(*Source::parse("/dev/binnacle-none"));
        QTRY_COMPARE_WITH_TIMEOUT(source.error(), SatelliteSource::AccessError, Patience);
    }

    void workAsTheManualShows()
    {
        QVERIFY(readFile(projectPath("docs/sharing.md"))
                    .contains(readFile(projectPath("docs/examples/whereami.cpp"))));
        const Finished run = runProgram(programPath("whereami"), {});
        QCOMPARE(run.exitCode, 0);
        QVERIFY2(run.err.contains("QGeoCoordinate(48.11"), qPrintable(run.err));
    }
};

BINNACLE_TEST(PositionSourcesTest)

} // namespace Binnacle::Test

#include "tst_positionsources.moc"
