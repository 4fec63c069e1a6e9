#include "core/model/place.h"
#include "core/protocols/families.h"
#include "core/protocols/referencesystem.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

namespace {

// cs2cs leaves heights alone between two-dimensional systems, so only the place is compared.
QList<LatLon> byCs2cs(const DatumParameters &datum, const QList<Geodetic> &points)
{
    QByteArray input;
    for (const Geodetic &point : points)
        input += QString("%1 %2 0\n").arg(point.longitude).arg(point.latitude).toLatin1();
    QStringList seven = datum.toText().split(' ').mid(2);
    QProcess peer;
    peer.start(peerPath("cs2cs"), QStringList{"-f", "%.10f", "+proj=longlat", "+datum=WGS84", "+to",
                                              "+proj=longlat", "+towgs84=" + seven.join(',')}
                                      + datum.ellipsoid.definition().split(' '));
    peer.write(input);
    peer.closeWriteChannel();
    peer.waitForFinished();
    QList<LatLon> results;
    for (const QByteArray &line : peer.readAllStandardOutput().trimmed().split('\n')) {
        const QList<QByteArray> numbers = line.simplified().split(' ');
        results.append({numbers.value(1).toDouble(), numbers.value(0).toDouble()});
    }
    return results;
}

} // namespace

class ReferenceSystemsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyDatumAgreesWithCs2cs();
    void convertsToAnEpsgSystem();
    void convertsOnTheCommandLine();
    void refusesWhatItCannotConvertTo();
    void takesAMissingHeightFromTheGeoid();
};

void ReferenceSystemsTest::everyDatumAgreesWithCs2cs()
{
    NEED_PEER("cs2cs");
    // The tables share most rows. The first is OSGB36 with all seven parameters.
    QStringList definitions{
        "6377563.396 299.3249646 446.448 -125.157 542.06 0.15 0.247 0.842 -20.489"};
    for (const Family *family : families()) {
        for (const auto &datum : family->datums.datums()) {
            if (datum->parameters)
                definitions << datum->parameters->toText();
        }
    }
    definitions.removeDuplicates();
    QVERIFY(definitions.size() > 200);

    const QList<Geodetic> points{{51.5, -0.1}, {-33.9, 151.2}, {5, -75}};
    for (const QString &definition : std::as_const(definitions)) {
        const DatumParameters datum = DatumParameters::fromText(definition).value();
        const QList<LatLon> expected = byCs2cs(datum, points);
        QCOMPARE(expected.size(), points.size());
        for (qsizetype i = 0; i < points.size(); ++i) {
            const double metres = distance(expected.at(i), datum.fromWgs84(points.at(i)));
            QVERIFY2(metres < 0.01, qPrintable(QString("%1: %2 m").arg(definition).arg(metres)));
        }
    }
}

void ReferenceSystemsTest::convertsToAnEpsgSystem()
{
    const ReferenceSystem utm = *ReferenceSystem::fromText("epsg:32632");
    QCOMPARE(utm.name(), "WGS 84 / UTM zone 32N");
    const CoordinateText text = utm.describe(Geodetic{45, 9, Absent}, CoordinateFormat::Degrees);
    QCOMPARE(text.oneLine, "500000.00, 4982950.40");
    QCOMPARE(text.parts.at(1).label + ' ' + text.parts.at(1).value, "Northing 4982950.40 m");
    QVERIFY(utm.epsg->covers({45, 9}) && !utm.epsg->covers({45, 20}));
    // Honolulu is within the box of NAD27, but of none of its shifts.
    const auto nad27 = *EpsgSystem::create(4267);
    QVERIFY(nad27->covers({40, -100}) && !nad27->covers({21.3, -157.8}));
    QVERIFY(EpsgSystem::create(2218).error().contains("cannot compute the projection"));
    QVERIFY(EpsgSystem::all().size() > 4000);
}

void ReferenceSystemsTest::convertsOnTheCommandLine()
{
    const QJsonObject local =
        runCli({"datum", "convert", "--to", "zodiac:131", "51.4778", "-0.0015", "45"}).json();
    QCOMPARE(local.keys(), (QStringList{"height", "latitude", "longitude"}));
    const Geodetic expected =
        findFamily("zodiac")->datums.at(131)->parameters.value().fromWgs84({51.4778, -0.0015, 45});
    COMPARE_NEAR(local["longitude"].toDouble(), expected.longitude, 1e-9);
    COMPARE_NEAR(local["height"].toDouble(), expected.height, 1e-3);
    COMPARE_NEAR(runCli({"datum", "convert", "--to", "EPSG:32732", "-45", "9", "0"})
                     .json()
                     .value("northing")
                     .toDouble(),
                 5017049.6, 0.01);

    const QList<QJsonObject> table = runCli({"datum", "list", "skytraq"}).jsonLines();
    QCOMPARE(table.at(218)["index"], 218);
    QCOMPARE(runCli({"datum", "list", "zodiac"}).jsonLines().at(38)["dy"], -304);
}

void ReferenceSystemsTest::refusesWhatItCannotConvertTo()
{
    QCOMPARE(ReferenceSystem::fromText("zodiac:300").error(),
             "only the receiver knows the parameters of “User-defined datum 1”");
    QVERIFY(ReferenceSystem::fromText("zodiac:189").error().startsWith("zodiac has no datum 189"));
    QVERIFY(ReferenceSystem::fromText("OSGB").error().contains("neither P:INDEX"));
    QVERIFY(ReferenceSystem::fromText("EPSG:5773")
                .error()
                .contains("not a geographic, projected or geocentric system"));
    // A datum that EPSG names but ties to no other.
    QVERIFY2(
        ReferenceSystem::fromText("EPSG:4206").error().startsWith("PROJ knows no transformation"),
        qPrintable(ReferenceSystem::fromText("EPSG:4206").error()));
    QCOMPARE(runCli({"datum", "convert", "--to", "zodiac:131", "91", "0", "0"}).exitCode, 2);
}

void ReferenceSystemsTest::takesAMissingHeightFromTheGeoid()
{
    // One of EGM96's test points, where the geoid is 31.628 m below the ellipsoid.
    Fix fix;
    fix.position = LatLon{38.6281550, -90.2208450};
    QCOMPARE(Wgs84Place::of(fix).heightMsl, std::nullopt);
    fix.heightMsl = 100;
    COMPARE_NEAR(Wgs84Place::of(fix).heightEllipsoid, 68.372, 0.1);
    QCOMPARE(Wgs84Place::of(fix).fromModelName(), "ellipsoid");
    fix.heightEllipsoid = 70;
    QCOMPARE(Wgs84Place::of(fix).heightMsl, 100);
    QCOMPARE(Wgs84Place::of(fix).fromModelName(), "");
    fix.heightMsl.reset();
    COMPARE_NEAR(Wgs84Place::of(fix).heightMsl, 101.628, 0.1);
}

BINNACLE_TEST(ReferenceSystemsTest)

} // namespace Binnacle::Test

#include "tst_referencesystems.moc"
