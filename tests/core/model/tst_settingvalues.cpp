#include "core/model/settinginfo.h"
#include "tests/support/registry.h"

#include <QTest>

namespace Binnacle::Test {

namespace {

QString parsed(const SettingInfo &info, const QString &text)
{
    const Result<SettingValue> value = info.parse(text);
    return value ? settingToText(*value) : "refused";
}

} // namespace

class SettingValuesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsNumbersWithUnitsAndSpecialValues();
    void readsListsOfSatellites();
    void readsDatumDefinitions();
};

void SettingValuesTest::readsNumbersWithUnitsAndSpecialValues()
{
    const SettingInfo rate{.name = "rate",
                           .kind = SettingInfo::Kind::Integer,
                           .unit = " s",
                           .ranges = {{1, 60}},
                           .choices = {0.},
                           .choiceTitles = {"off"}};
    for (const char *text : {"5", " 5 s", "5s", "5,0"})
        QCOMPARE(parsed(rate, text), "5");
    QCOMPARE(parsed(rate, "Off"), "0");
    for (const char *text : {"61", "1.5", "", "s", "true"})
        QCOMPARE(parsed(rate, text), "refused");
    QCOMPARE(rate.displayText(0.) + ' ' + rate.displayText(5.), "off 5 s");
}

void SettingValuesTest::readsListsOfSatellites()
{
    const SettingInfo satellites{.name = "satellites", .kind = SettingInfo::Kind::Satellites};
    for (const char *text : {"1-3,7,32", "32 7 3 2 1", "1 - 3; 7; 32", "1–3, 7, 32"})
        QCOMPARE(parsed(satellites, text), "1-3,7,32");
    QCOMPARE(parsed(satellites, "All"), "1-32");
    QCOMPARE(parsed(satellites, "none"), "none");
    for (const char *text : {"", "0", "33", "5-3", "1-", "x"})
        QCOMPARE(parsed(satellites, text), "refused");
    QCOMPARE(satellitesFromText("2,17"), 0x10002U);
}

void SettingValuesTest::readsDatumDefinitions()
{
    SettingInfo datum{.name = "user-datum", .kind = SettingInfo::Kind::DatumDefinition};
    for (const char *text : {"6377563.396 299.32 375 -111 431", "6377563.396,299.32,375,-111,431",
                             "6377563,396; 299,32; 375; -111; 431"})
        QCOMPARE(parsed(datum, text), "6377563.396 299.32 375 -111 431");
    const QString seven = "6377563.396 299.32 375 -111 431 0.15 0.247 0.842 -20.489";
    for (const QString &text :
         {QString("299.32 6377563.396 375 -111 431"), QString("6377563.396 299.32 375"), seven})
        QCOMPARE(parsed(datum, text), "refused");
    datum.takesRotations = true;
    QCOMPARE(parsed(datum, seven), seven);
}

BINNACLE_TEST(SettingValuesTest)

} // namespace Binnacle::Test

#include "tst_settingvalues.moc"
