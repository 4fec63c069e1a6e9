#include "core/analysis/allandeviation.h"
#include "core/analysis/positionspread.h"
#include "core/analysis/series.h"
#include "core/analysis/skysurvey.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// By the radii of curvature of WGS 84, so that PROJ has no part in the expected values.
Fix fixOffset(const Geodetic &centre, double east, double north, double up)
{
    constexpr double A = 6378137;
    constexpr double E2 = 6.69437999014e-3;
    const double latitude = centre.latitude / DegreesPerRadian;
    const double w = std::sqrt(1 - E2 * std::pow(std::sin(latitude), 2));
    const double meridian = A * (1 - E2) / (w * w * w) + centre.height;
    const double parallel = (A / w + centre.height) * std::cos(latitude);
    Fix fix;
    fix.kind = FixKind::ThreeD;
    fix.position = {centre.latitude + north / meridian * DegreesPerRadian,
                    std::remainder(centre.longitude + east / parallel * DegreesPerRadian, 360)};
    fix.heightEllipsoid = centre.height + up;
    return fix;
}

// Opposite pairs, 0.1 m to 5 m from the centre.
PositionSpread spreadAbout(const Geodetic &centre)
{
    PositionSpread spread;
    for (int k = 1; k <= 50; ++k) {
        for (const double radius : {0.1 * k, -0.1 * k})
            spread.add(1s * k,
                       fixOffset(centre, radius * std::cos(k), radius * std::sin(k), radius));
    }
    return spread;
}

} // namespace

class StatisticsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // The 1000-point test series of NIST Special Publication 1065, section 12.4.
    void matchesThePublishedAllanDeviation()
    {
        AllanDeviation ofFrequency;
        AllanDeviation ofPhase;
        double phase = 0;
        ofPhase.addPhase(phase);
        for (qint64 i = 0, n = 1234567890; i < 1000; ++i, n = 16807 * n % 2147483647) {
            const double frequency = static_cast<double>(n) / 2147483647;
            ofFrequency.addFrequency(frequency);
            ofPhase.addPhase(phase += frequency);
        }
        for (const AllanDeviation &each : {ofFrequency, ofPhase}) {
            const QList<AllanDeviation::Point> points = each.points();
            QCOMPARE(points.last().tau, 500);
            COMPARE_NEAR(points.at(0).deviation, 2.922319e-01, 1e-7);
            COMPARE_NEAR(points.at(3).deviation, 9.159953e-02, 1e-8);
            COMPARE_NEAR(points.at(6).deviation, 3.241343e-02, 1e-8);
            QCOMPARE(points.at(6).terms, 801);
        }
    }

    // A steady drift D gives D τ / √2, whatever is missing and however often the ring turns.
    void leavesOutTermsThatSpanAMissingSecond()
    {
        AllanDeviation allan;
        for (int t = 0; t < 100000; ++t)
            allan.addPhase(t % 997 == 0 ? std::nullopt : std::optional(0.5e-12 * t * t));
        QCOMPARE(allan.points().last().tau, AllanDeviation::LongestTau);
        for (const AllanDeviation::Point &point : allan.points())
            COMPARE_NEAR(point.deviation / point.tau * 1e12, std::sqrt(0.5), 1e-4);
    }

    void measuresTheSpread()
    {
        for (const Geodetic &centre : {Geodetic{48, 11, 500}, {-17, 180, 0}, {82.5, -62, 30}}) {
            const PositionSpread::Summary summary = spreadAbout(centre).summary().value();
            QCOMPARE(summary.count, 100);
            COMPARE_NEAR(summary.mean.latitude, centre.latitude, 1e-10);
            COMPARE_NEAR(std::remainder(summary.mean.longitude - centre.longitude, 360), 0, 1e-10);
            COMPARE_NEAR(summary.cep50, 2.5, 1e-4);
            COMPARE_NEAR(summary.r95, 4.8, 1e-4);
            // The mean of the squares of 1 to 50 is 858.5.
            COMPARE_NEAR(summary.twoDrms, 5.86003, 1e-4);
            COMPARE_NEAR(summary.heightDeviation, 2.93002, 1e-4);
            COMPARE_NEAR(summary.heightRange, 10, 1e-9);
        }
    }

    void measuresItAboutAKnownPoint()
    {
        const Geodetic centre{48, 11, 500};
        const LatLon known = fixOffset(centre, 3, 4, 0).position.value();
        const PositionSpread::Summary summary =
            spreadAbout(centre).summary(Geodetic{known.latitude, known.longitude, 498}).value();
        COMPARE_NEAR(summary.meanOffset.x, -3, 1e-4);
        COMPARE_NEAR(summary.meanOffset.y, -4, 1e-4);
        COMPARE_NEAR(summary.meanOffset.z, 2, 1e-9);
        COMPARE_NEAR(summary.twoDrms, 2 * std::sqrt(8.585 + 25), 1e-4);
    }

    void takesNoHeightFromA2dFix()
    {
        PositionSpread spread;
        QVERIFY(!spread.summary());
        Fix fix = fixOffset({48, 11, 500}, 0, 0, 0);
        fix.kind = FixKind::TwoD;
        spread.add(0s, fix);
        QVERIFY(std::isnan(spread.summary().value().mean.height));
        QVERIFY(!spread.summary().value().heightDeviation);
    }

    void keepsDaysInBoundedMemory()
    {
        constexpr int Seconds = 3 * 86400;
        Series series;
        PositionSpread spread;
        for (int t = 0; t < Seconds; ++t) {
            series.add(1s * t, t == 123456 ? 99 : t % 2);
            spread.add(1s * t, fixOffset({48, 11, 500}, t < Seconds / 2 ? 1 : -1, 0, 0));
        }
        QVERIFY(series.points().size() <= Series::UsualCapacity);
        QCOMPARE(series.pointAt(123456s).value().most, 99);
        QCOMPARE(series.pointAt(200000s).value().most, 1);
        QVERIFY(!series.pointAt(96h));
        const PositionSpread::Summary summary = spread.summary().value();
        QCOMPARE(summary.count, Seconds);
        QVERIFY(summary.samples.size() <= PositionSpread::MostSamples);
        COMPARE_NEAR(summary.twoDrms, 2, 1e-4);
    }

    void mapsTrackedAndObstructedCells()
    {
        SkySurvey sky;
        for (const char *levels : {"40,09,12,271,", "44,09,12,271,"}) {
            const std::vector<Satellite> satellites =
                decodeAll(sentence(QByteArray("GPGSV,1,1,02,07,40,083,") + levels))
                    .state.satellites;
            sky.add(0s, std::vector<Sighting>(satellites.begin(), satellites.end()));
        }
        COMPARE_NEAR(sky.cell(83 / 5, 40 / 5).mean(), 42, 0);
        COMPARE_NEAR(sky.atElevation(40).mean(), 42, 0);
        QVERIFY(sky.cell(271 / 5, 12 / 5).isMostlyUnheard());
        QVERIFY(!sky.cell(0, 0).isMostlyUnheard() && !sky.cell(0, 0).mean());
    }

    void mapsTheEdgesOfTheSky()
    {
        const std::vector<Satellite> satellites =
            decodeAll(sentence("GPGSV,1,1,03,01,90,360,30,02,00,359,31,03,20,-360.05,32"))
                .state.satellites;
        SkySurvey sky;
        sky.add(0s, std::vector<Sighting>(satellites.begin(), satellites.end()));
        COMPARE_NEAR(sky.cell(0, SkySurvey::Rings - 1).mean(), 30, 0);
        COMPARE_NEAR(sky.cell(SkySurvey::Sectors - 1, 0).mean(), 31, 0);
        COMPARE_NEAR(sky.cell(0, 20 / 5).mean(), 32, 0);
    }
};

BINNACLE_TEST(StatisticsTest)

} // namespace Binnacle::Test

#include "tst_statistics.moc"
