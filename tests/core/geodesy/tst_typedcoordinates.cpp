#include "core/base/angletext.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/protocols/families.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

class TypedCoordinatesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsEverySpellingOfAnAngle()
    {
        for (const char *text :
             {"-48.51", "−48,51", "48.51 S", "s48,51°", "48 30.6 S", "S 48° 30,6'", "48°30′36″S",
              "48º 30' 36\" s", "-48:30:36", "４８．５１Ｓ", " -48 30 36.0 "}) {
            const Result<double> angle = parseAngle(QString::fromUtf8(text), Angle::Latitude);
            QVERIFY2(angle && std::abs(*angle + 48.51) < 1e-12, text);
        }
        QCOMPARE(*parseAngle("-0 30", Angle::Longitude), -0.5);
        for (const char *text :
             {"", "91", "48 60", "48.5 30", "48 E", "-48 S", "N48S", "1.2.3", "nan"})
            QVERIFY2(parseAngle(text, Angle::Latitude).error().contains("is not a latitude"), text);
    }

    void readsAPlace()
    {
        for (const char *text :
             {"48.5, -11.25, 520", "48,5; -11,25; 520 m", "48.5 -11.25 520", "48°30'N 11°15'W 520",
              "11 15 W, 48 30 N, 520", "48.5,-11.25,520"}) {
            const Result<Geodetic> place = parsePlace(QString::fromUtf8(text));
            QVERIFY2(place && place->latitude == 48.5 && place->longitude == -11.25
                         && place->height == 520,
                     text);
        }
        QVERIFY(std::isnan(parsePlace("N48 30.0 W011 15.0")->height));
        QVERIFY(!parsePlace("48,5"));
    }

    void takesThemInCommandsSettingsAndVerbs()
    {
        QCOMPARE(hexOf(commandFrame("tsip", "32", "latitude=48:30S longitude=11°15′W")),
                 "10 32 BF 58 B3 38 BE 49 0F DB 00 00 00 00 10 03");
        const SettingInfo *info =
            findSetting(findFamily("trimble4000")->settings, "reference-longitude");
        QVERIFY(*info->parse("11 15 W") == SettingValue(-11.25));
        QVERIFY(!info->parse("11 15 N"));
        COMPARE_NEAR(runCli({"datum", "convert", "--to", "zodiac:0", "48 30 S", "11,25", "0"})
                         .json()["latitude"]
                         .toDouble(),
                     -48.5, 1e-8);
    }
};

BINNACLE_TEST(TypedCoordinatesTest)

} // namespace Binnacle::Test

#include "tst_typedcoordinates.moc"
