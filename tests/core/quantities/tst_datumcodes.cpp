#include "core/protocols/families.h"
#include "core/protocols/referencesystem.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QtEndian>

namespace Binnacle::Test {

class DatumCodesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void convertsToADatumKnownByItsCode()
    {
        const QJsonObject local =
            runCli({"datum", "convert", "--to", "tsip:2", "39", "-98", "0"}).json();
        COMPARE_NEAR(local["latitude"].toDouble(), 38.999970837, 1e-9);
        COMPARE_NEAR(local["longitude"].toDouble(), -97.999651505, 1e-9);
    }

    void hasTheShiftsOfEpsg()
    {
        NEED_PEER("projinfo");
        // Trimble's index, and EPSG's number for the same row of the DMA's report.
        const QList<std::pair<int, int>> rows{{2, 1173},   {4, 1133},   {5, 1108},  {13, 1133},
                                              {14, 1109},  {32, 1122},  {33, 1122}, {67, 1151},
                                              {134, 1202}, {147, 15820}};
        for (const auto &[index, code] : rows) {
            const Vector3 shift = findFamily("tsip")->datums.at(index)->parameters.value().shift;
            const QString epsg = QString::fromUtf8(
                runProgram("projinfo", {"-k", "operation", "-o", "PROJ", "--single-line",
                                        QStringLiteral("EPSG:%1").arg(code)})
                    .out);
            QVERIFY2(
                epsg.contains(
                    QStringLiteral("+x=%1 +y=%2 +z=%3 ").arg(shift.x).arg(shift.y).arg(shift.z)),
                qPrintable(epsg));
        }
    }

    void lacksParametersOnlyWhereNothingTellsThem()
    {
        QStringList lacking;
        for (const Family *family : families()) {
            for (const std::shared_ptr<const Datum> &datum : family->datums.datums()) {
                if (!datum->parameters && !datum->name.startsWith(u"User-defined"))
                    lacking << family->name + u':' + QString::number(datum->index);
            }
        }
        QCOMPARE(lacking.join(u' '), "tsip:1 tsip:3 tsip:6 tsip:7 tsip:8 tsip:9 tsip:10 tsip:11 "
                                     "tsip:12 tsip:127 tsip:179");
    }

    void prefersTheReceiversOwnParameters()
    {
        QByteArray report = hex("8F 15 0002");
        for (const double value : {-9., 161., 179., 6378206.4, 0.006768658}) {
            report.resize(report.size() + 8);
            qToBigEndian(value, report.end() - 8);
        }
        Decoder decoder(nullptr);
        decoder.feed(view('\x10' + report.replace("\x10", "\x10\x10") + "\x10\x03"));
        QVERIFY(decoder.state().datum());
        QCOMPARE(decoder.state().datum()->parameters.value().shift.y, 161);
    }

    void namesUnitsThatAreNotDegreesOrMetres()
    {
        const auto convert = [](const char *system, const char *latitude, const char *longitude) {
            return runCli({"datum", "convert", "--to", system, latitude, longitude, "0"}).json();
        };
        const QJsonObject paris = convert("EPSG:4807", "48", "2");
        COMPARE_NEAR(paris["latitude"].toDouble(), 48 / 0.9, 1e-3);
        QCOMPARE(paris["units"]["latitude"], "grad");
        const QJsonObject newYork = convert("EPSG:2263", "40.7", "-74");
        QCOMPARE(newYork["units"]["easting"], "US survey foot");
        QCOMPARE(convert("EPSG:32632", "45", "9").keys(), QStringList({"easting", "northing"}));

        const Result<ReferenceSystem> system = ReferenceSystem::fromText("EPSG:4807");
        QVERIFY(system);
        const CoordinateText text = system->describe(Geodetic{48, 2, 0}, CoordinateFormat::Degrees);
        QVERIFY(text.parts.first().value.endsWith(" grad"));
        QCOMPARE(text.oneLine.count(" grad"), 2);
    }
};

BINNACLE_TEST(DatumCodesTest)

} // namespace Binnacle::Test

#include "tst_datumcodes.moc"
