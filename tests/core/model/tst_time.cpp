#include "core/base/calendar.h"
#include "core/model/erarule.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

class TimeTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void stepsBackAndOverALeapSecond()
    {
        QCOMPARE(timeBetween({{}, 43201000}, {{}, 43200000}).count(), -1000);
        QCOMPARE(timeBetween({{}, 86399000}, {{}, 0}).count(), 1000);
        QCOMPARE(timeBetween({{2016, 12, 31}, 86400000}, {{2017, 1, 1}, 0}).count(), 1000);
    }
    void knowsEveryDateThatQtDoes()
    {
        for (int year = 1979; year <= 2101; ++year) {
            for (int month = 0; month <= 13; ++month) {
                for (const int day : {0, 1, 28, 29, 30, 31, 32})
                    QCOMPARE(dateOf(year, month, day), QDate(year, month, day));
            }
        }
    }
    void convertsKnownInstants();
    void countsThroughEveryLeapSecond();
    void roundsIntoTheNextDay();
    void decidesTheEra_data();
    void decidesTheEra();
    void leavesUtcUnconfirmedWithNoLeapCount();
};

void TimeTest::convertsKnownInstants()
{
    QCOMPARE(toUtc({0, 0}).toIso(), "1980-01-06T00:00:00.000Z");
    QCOMPARE(toUtc({1024, 0}).toIso(), "1999-08-21T23:59:47.000Z");
    QCOMPARE(toUtc({2048, 0}).toIso(), "2019-04-06T23:59:42.000Z");
    QCOMPARE(toUtc({1327, 160953}, 13).toIso(), "2005-06-13T20:42:20.000Z");
    QCOMPARE(toGps({QDate(2026, 12, 20), 43200000}), (GpsTime{2450, 43218}));
    QCOMPARE(toGps({QDate(2026, 12, 19), 86390000}), (GpsTime{2450, 8}));
}

void TimeTest::countsThroughEveryLeapSecond()
{
    QCOMPARE(toUtc({1930, 17}).toIso(), "2016-12-31T23:59:60.000Z");
    QCOMPARE(toUtc({1930, 17.5}, 17).toIso(), "2016-12-31T23:59:60.500Z");
    for (int count = 1; count <= 18; ++count) {
        const GpsTime midnight = toGps({firstDayWithLeapSeconds(count), 0});
        QStringList seconds;
        for (int step = -2; step <= 1; ++step) {
            const UtcTime utc = toUtc(midnight + step);
            QCOMPARE(toGps(utc), midnight + step);
            seconds << utc.timeText();
        }
        QCOMPARE(seconds.join(' '), "23:59:59.000 23:59:60.000 00:00:00.000 00:00:01.000");
    }
}

void TimeTest::roundsIntoTheNextDay()
{
    QCOMPARE(UtcTime::fromParts(QDate(2025, 12, 31), 23, 59, 59.999999999).toIso(),
             "2026-01-01T00:00:00.000Z");
    QCOMPARE(UtcTime::fromParts(QDate(2016, 12, 31), 23, 59, 59.999999999).toIso(),
             "2016-12-31T23:59:60.000Z");
    QCOMPARE(UtcTime::fromParts(QDate(2016, 12, 31), 23, 59, 60.999999999).toIso(),
             "2017-01-01T00:00:00.000Z");
}

void TimeTest::decidesTheEra_data()
{
    QTest::addColumn<QDate>("reported");
    QTest::addColumn<QDate>("host");
    QTest::addColumn<QDate>("user");
    QTest::addColumn<int>("leapSeconds");
    QTest::addColumn<int>("eras");
    const QDate today(2026, 12, 20);
    const QDate none;
    QTest::newRow("live, right") << today << today << none << 18 << 0;
    QTest::newRow("live, one era behind") << QDate(2007, 5, 6) << today << none << 18 << 1;
    QTest::newRow("live, two eras behind") << QDate(1987, 9, 20) << today << none << 18 << 2;
    QTest::newRow("live, host 30 days out")
        << QDate(2007, 5, 6) << today.addDays(30) << none << 18 << 1;
    QTest::newRow("live, host 31 days out")
        << QDate(2007, 5, 6) << today.addDays(-31) << none << 18 << 0;
    QTest::newRow("live, the host is an era behind")
        << today << QDate(2007, 5, 6) << none << 18 << 0;
    QTest::newRow("live, the user overrides")
        << QDate(2007, 5, 6) << today << QDate(2008, 1, 1) << 18 << 0;
    QTest::newRow("file") << QDate(2005, 6, 13) << none << none << 13 << 0;
    QTest::newRow("file, with a date")
        << QDate(2005, 6, 13) << none << QDate(2020, 1, 1) << 13 << 1;
    QTest::newRow("file, with an earlier date") << today << none << QDate(2007, 1, 1) << 14 << -1;
    QTest::newRow("file, the leap count proves one")
        << QDate(2000, 3, 17) << none << none << 18 << 1;
    QTest::newRow("file, the leap count proves two")
        << QDate(1987, 9, 20) << none << none << 18 << 2;
    QTest::newRow("file, a count shown early") << QDate(2016, 8, 1) << none << none << 18 << 0;
    QTest::newRow("file, a count newer than the table")
        << QDate(2030, 1, 1) << none << none << 19 << 0;
    QTest::newRow("file, an absurd count") << QDate(2005, 6, 13) << none << none << 9999 << 0;
}

void TimeTest::decidesTheEra()
{
    QFETCH(const QDate, reported);
    QFETCH(const QDate, host);
    QFETCH(const QDate, user);
    QFETCH(const int, leapSeconds);
    const EpochTime time = EraRule{user, host}.fromUtc({reported, 0}, leapSeconds);
    QTEST(time.erasAdded, "eras");
    QCOMPARE(time.reportedDate(), reported);
}

void TimeTest::leavesUtcUnconfirmedWithNoLeapCount()
{
    const EpochTime cold = liveOn20December2026().fromGps({1426, 43218}, 0);
    QCOMPARE(cold.utc.toIso(), "2026-12-20T12:00:00.000Z");
    QVERIFY(!cold.isUtcConfirmed);
    QCOMPARE(cold.gps(), (GpsTime{2450, 43218}));
    QVERIFY(liveOn20December2026().fromGps({1426, 43218}, 18).isUtcConfirmed);
}

BINNACLE_TEST(TimeTest)

} // namespace Binnacle::Test

#include "tst_time.moc"
