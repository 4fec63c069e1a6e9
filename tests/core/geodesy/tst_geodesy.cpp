#include "core/geodesy/coordinatetext.h"
#include "core/protocols/families.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QRegularExpression>

namespace Binnacle::Test {

class GeodesyTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void writesCoordinates();
    void knowsTheOddUtmZones();
    void findsTheGeoid();
    void worksOutDop();
    void shiftsADatumThereAndBack();
    void hasTheZodiacManualsDatums();
};

void GeodesyTest::writesCoordinates()
{
    const auto line = [](Geodetic point, CoordinateFormat format) {
        return coordinateText(point, {}, format).oneLine;
    };
    QCOMPARE(line({-33.5, 151.25}, CoordinateFormat::Degrees), "-33.500000000, 151.250000000");
    QCOMPARE(line({-33.99999999, -0.5}, CoordinateFormat::DegreesMinutesSeconds),
             "34° 00′ 00.000″ S, 0° 30′ 00.000″ W");
    // On a central meridian the northing is 0.9996 of the meridian arc, 4,984,944.378 m at 45°.
    QCOMPARE(line({45, 9}, CoordinateFormat::Utm), "32T 500000.00 4982950.40");
    QCOMPARE(line({-45, 9}, CoordinateFormat::Utm), "32G 500000.00 5017049.60");
    QCOMPARE(line({85, 9}, CoordinateFormat::Utm), "");
    QCOMPARE(line({0, 90, 100}, CoordinateFormat::Ecef), "0.00, 6378237.00, 0.00");
    QCOMPARE(line({0, 90, Absent}, CoordinateFormat::Ecef), "");
}

void GeodesyTest::knowsTheOddUtmZones()
{
    QCOMPARE(toUtm({60.39, 5.32}).value().zone, 32); // Bergen
    QCOMPARE(toUtm({78.92, 11.93}).value().zone, 33); // Ny-Ålesund
    QCOMPARE(toUtm({0, 180}).value().zone, 60);
}

void GeodesyTest::findsTheGeoid()
{
    // Two of the test points that come with EGM96.
    COMPARE_NEAR(geoidHeight({38.6281550, -90.2208450}), -31.628, 0.1);
    COMPARE_NEAR(geoidHeight({-23.6174460, 133.8747120}), 15.871, 0.1);
}

void GeodesyTest::worksOutDop()
{
    // One overhead and three on the horizon: the inverse's diagonal is 2/3, 2/3, 4/3 and 1/3.
    const std::vector<LookAngle> four{{0, 0}, {120, 0}, {240, 0}, {0, 90}};
    COMPARE_NEAR(dopOf(four).horizontal, std::sqrt(4. / 3), 1e-9);
    COMPARE_NEAR(dopOf(four).vertical, std::sqrt(4. / 3), 1e-9);
    COMPARE_NEAR(dopOf(four).geometric, std::sqrt(3.), 1e-9);
    QCOMPARE(dopOf(std::span(four).first(3)).vertical, std::nullopt);
    QCOMPARE(dopOf(std::span(four).first(2)).horizontal, std::nullopt);
    QCOMPARE(dopOf(std::vector<LookAngle>{{0, 30}, {90, 30}, {180, 30}, {270, 30}}).position,
             std::nullopt);
}

void GeodesyTest::shiftsADatumThereAndBack()
{
    const Geodetic greenwich{51.4778, -0.0015, 45};
    const DatumParameters osgb = findFamily("zodiac")->datums.at(131)->parameters.value();
    const Geodetic local = osgb.fromWgs84(greenwich);
    // Airy's meridian is 0° in his own datum.
    COMPARE_NEAR(local.longitude, 0, 3e-4);
    COMPARE_NEAR(osgb.toWgs84(local).latitude, greenwich.latitude, 1e-9);
    COMPARE_NEAR(osgb.toWgs84(local).height, greenwich.height, 1e-3);
}

void GeodesyTest::hasTheZodiacManualsDatums()
{
    NEED_SHARED("manuals/rockwell-zodiac.md");
    const QString manual = QString::fromUtf8(readFile(sharedPath("manuals/rockwell-zodiac.md")))
                               .section("REFERENCE ELLIPSOIDS", -1)
                               .remove(' ');
    const QRegularExpression row(R"(^\|(\d+)\|[^|]+\|(\d+)\|(-?\d+)\|(-?\d+)\|(-?\d+)\|$)",
                                 QRegularExpression::MultilineOption);
    int rows = 0;
    for (const QRegularExpressionMatch &match : row.globalMatch(manual)) {
        const int index = match.captured(1).toInt();
        const QRegularExpressionMatch ellipsoid =
            QRegularExpression(R"(\n\|)" + match.captured(2)
                               + R"(\|[^|]+\|(\d{7}\.\d+)\|([\d.]+)\|)")
                .match(manual);
        const DatumParameters ours = findFamily("zodiac")->datums.at(index)->parameters.value();
        // The manual has lost two minus signs.
        const double sign = index == 38 || index == 39 ? -1 : 1;
        QCOMPARE(ours.shift.x, match.captured(3).toDouble());
        QCOMPARE(ours.shift.y, sign * match.captured(4).toDouble());
        QCOMPARE(ours.shift.z, match.captured(5).toDouble());
        QCOMPARE(ours.ellipsoid.semiMajorAxis, ellipsoid.captured(1).toDouble());
        QCOMPARE(ours.ellipsoid.inverseFlattening, ellipsoid.captured(2).toDouble());
        ++rows;
    }
    QCOMPARE(rows, 189);
}

BINNACLE_TEST(GeodesyTest)

} // namespace Binnacle::Test

#include "tst_geodesy.moc"
