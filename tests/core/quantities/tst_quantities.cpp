#include "core/base/quantity.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/logs/profile.h"
#include "core/protocols/families.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

class QuantitiesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void reads_data()
    {
        QTest::addColumn<QString>("unit");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *unit, const char *text, const char *expected) {
            QTest::addRow("%s in %s", text, unit) << unit << text << expected;
        };
        row("°", "12 deg", "12");
        row("°", "12,5º", "12.5");
        row(" m", "500m", "500");
        row("m", "1.2 KM", "1200");
        row("m", "1000 ft", "304.8");
        row("s", "500ms", "0.5");
        row("s", "0.1 min", "6");
        row("ns", "1 µs", "1000");
        row("m/s", "36 km/h", "10");
        row("AMU", "4 amu", "4");
        row("", "0x1F", "31");
        row("m", "0,500", "0.5");
        row("m", "1.200", "1.2");
        row("m", "1,20", "1.2");
        row("m", "1 200", "1200");
        row("m", "1,200.5", "1200.5");
        row("m", "-1.200,5", "-1200.5");
        row("m", "6,378,137", "6378137");
        row("m", "1,200", "“1,200” is ambiguous; write 1200 or 1.2");
        row("m", "-1,200 m", "“-1,200 m” is ambiguous; write -1200 or -1.2");
        for (const char *wrong : {"5m", "s", "", "1,20,0", "12 deg"})
            row("s", wrong, "none");
    }
    void reads()
    {
        QFETCH(const QString, unit);
        QFETCH(const QString, text);
        const Result<std::optional<double>> value = TypedQuantity{unit}.read(text);
        const auto textOf = [](std::optional<double> number) {
            return number ? QString::number(*number, 'g', 12) : QStringLiteral("none");
        };
        QTEST(value ? textOf(*value) : value.error(), "expected");
    }

    void readsSettingsOfEveryFamily()
    {
        const auto parsed = [](const char *family, const char *name, const char *text) {
            const Result<Settings> settings = parseSettings(*findFamily(family), {{name, text}});
            return settings ? settingToText(*settings->find(name)) : settings.error();
        };
        for (const char *family : {"zodiac", "skytraq", "tsip", "trimble4000"})
            QCOMPARE(parsed(family, "baud", "19,200"), "19200");
        for (const char *family : {"zodiac", "tsip", "trimble4000"})
            QCOMPARE(parsed(family, "elevation-mask", "12 deg"), "12");
        QCOMPARE(parsed("tsip", "elevation-mask", "12,500"), "12.5");
        QCOMPARE(parsed("zodiac", "held-altitude", "500m"), "500");
        QCOMPARE(parsed("zodiac", "held-altitude", "1,200"),
                 "held-altitude: “1,200” is ambiguous; write 1200 or 1.2");
        QCOMPARE(parsed("tsip", "user-datum", "6,378,388 m; 297,001; -87m; -98; -121"),
                 "6378388 297.001 -87 -98 -121");
        QCOMPARE(parsed("tsip", "user-datum", "6378388 297 94 -948 -1,262"),
                 "user-datum: “-1,262” is ambiguous; write -1262 or -1.262");
    }

    void readsFieldsOfCommands()
    {
        QCOMPARE(hexOf(commandFrame("zodiac", "1212", "elevation_mask=12deg")),
                 hexOf(commandFrame("zodiac", "1212", "elevation_mask=12")));
        QVERIFY(commandFrame("zodiac", "1200", "latitude=48 altitude=500"));
        QCOMPARE(hexOf(commandFrame("zodiac", "1200", "latitude=48degN altitude=500m")),
                 hexOf(commandFrame("zodiac", "1200", "latitude=48 altitude=500")));
        QCOMPARE(hexOf(commandFrame("zodiac", "1200", "altitude=1,200")),
                 "altitude: “1,200” is ambiguous; write 1200 or 1.2");
    }

    void readsPlaces()
    {
        const Result<Geodetic> place = parsePlace("48 deg; 11,5 degrees W; 0.5 km");
        QVERIFY2(place, qPrintable(place.error()));
        QCOMPARE(place->longitude, -11.5);
        QCOMPARE(place->height, 500);
        QVERIFY(parsePlace("48; 11; 1,200").error().contains("ambiguous"));
    }

    void readsArgumentsAndOptions()
    {
        const auto convert = [](const char *latitude, const char *height) {
            return runCli({"datum", "convert", "--to", "wgs84", latitude, "11", height});
        };
        QCOMPARE(convert("12 deg", "500m").out, convert("12", "500").out);
        QCOMPARE(convert("12 deg", "500m").json()["height"], 500);
        QCOMPARE(convert("12", "1,200").exitCode, 2);
        QVERIFY(convert("12", "1,200").err.contains("the height “1,200” is ambiguous"));

        const QByteArray log = sentence("GPZDA,120001,20,12,2026,,");
        QCOMPARE(runCli({"decode", "-", "--baud=19,200", "--duration=2min"}, log).exitCode, 0);
        QVERIFY(runCli({"decode", "-", "--duration=1,200"}).err.contains("--duration: “1,200” is"));
        QVERIFY(runCli({"decode", "-", "--position=48;11;1,200"}).err.contains("ambiguous"));
    }

    void printsNoControlCharacter()
    {
        const QByteArray log = sentence("GPTXT,01,01,02,a\x9B"
                                        "2J\x7F");
        const QByteArray decoded = runCli({"decode", "-"}, log).out;
        QVERIFY2(decoded.contains(R"(a\u009b2J\u007f)"), decoded);
        QVERIFY(!runCli({"export", "-", "--message=TXT"}, log).out.contains('\x9B'));
        QVERIFY(runCli({"decode", "no\u009B\u202Efile"}).err.contains(R"(no\u009b\u202efile)"));
    }
};

BINNACLE_TEST(QuantitiesTest)

} // namespace Binnacle::Test

#include "tst_quantities.moc"
