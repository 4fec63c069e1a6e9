#include "core/analysis/selectionends.h"
#include "tests/support/registry.h"

#include <QTest>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// 23:50 to 00:10, a gap of three hours that is shortened to 100 s, and 03:10 to 03:20.
TimeAxis axisOfANight(QDate date = QDate(2026, 12, 20))
{
    const UtcTime start{date, (23 * 60 + 50) * 60'000};
    TimeAxis axis;
    for (Duration at = 0s; at <= 1200s; at += 1s)
        axis.add({.elapsed = at, .time = timeAfter(start, at)});
    for (Duration at = 0s; at <= 600s; at += 1s)
        axis.add({.elapsed = 1300s + at,
                  .time = timeAfter(start, 3h + 20min + at),
                  .followsGap = at == 0s});
    return axis;
}

QString typedOn(const TimeAxis &axis, const QString &from, const QString &to)
{
    const Result<TimeSelection> selection = selectionFromText(axis, from, to);
    return selection ? QStringLiteral("%1-%2").arg(selection->from / 1s).arg(selection->to / 1s)
                     : selection.error();
}

} // namespace

class SelectionEndsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void placesTypedTimes_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *from, const char *to, const char *expected) {
            QTest::addRow("%s to %s", from, to) << from << to << expected;
        };
        row("", "", "0-1900");
        row("23:58", "00:03", "480-780");
        row("2026-12-21 00:00:01", "2026-12-21T03:11:00Z", "601-1360");
        row("2026-12-21", "2026-12-21", "600-1900");
        row("22:00", "05:00", "0-1900");
        row("01:00", "03:15", "1300-1600");
        row("00:05", "02:00", "900-1200");
        row("+0:01:30", "+0:05", "90-300");
        row("+0:20:10", "+0:20:20", "there is no data between these times");
        row("01:00", "02:00", "the range ends before it begins");
        row("00:05", "00:01", "the range ends before it begins");
        row("2027-01-01", "", "the data ends at 2026-12-21 03:20:00");
        row("", "noon", "“noon” is not a time; write 2026-12-20T12:00:00, 2026-12-20 or 12:00:00");
    }

    void placesTypedTimes()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, expected);
        QCOMPARE(typedOn(axisOfANight(), from, to), expected);
    }

    void readsTheEndsThatItWrites()
    {
        TimeAxis timeless;
        timeless.add({.elapsed = 30h});
        for (const TimeAxis &axis : {axisOfANight(), axisOfANight({}), timeless}) {
            const TimeSelection dragged =
                selectionBetween(axis, axis.length() - 250ms, 12500ms).value();
            const Result<TimeSelection> typed =
                selectionFromText(axis, selectionEndText(dragged.times.from, dragged.from),
                                  selectionEndText(dragged.times.to, dragged.to));
            QVERIFY2(typed, qPrintable(typed.error()));
            QCOMPARE(typed->from.count(), 12500);
            QCOMPARE(typed->to.count(), axis.length().count() - 250);
        }
        QVERIFY(typedOn(timeless, "12:00", "").startsWith("the receiver gave no time"));
    }

    void keepsEndsOutOfGapsAndTellsTheRealLength()
    {
        const TimeAxis axis = axisOfANight();
        QCOMPARE(selectionSummary(selectionBetween(axis, 1250s, 900s).value()),
                 "2026-12-21 00:05:00 to 00:10:00 (5 min)");
        QCOMPARE(selectionSummary(selectionBetween(axis, -5s, 1h).value()),
                 "2026-12-20 23:50:00 to 2026-12-21 03:20:00 (3.5 h)");
        QVERIFY(!selectionBetween(axis, 1210s, 1290s));
        QCOMPARE(roundPlace(axis, 88s, 90s).count(), 60000);
        QCOMPARE(roundPlace(axis, 88s, 12s).count(), 90000);
    }

    void ticksRoundDatesAtEveryScale_data()
    {
        QTest::addColumn<int>("days");
        QTest::addColumn<QString>("expected");
        QTest::newRow("days") << 3 << "2026-12-21 2026-12-22 2026-12-23";
        QTest::newRow("Mondays") << 21 << "2026-12-21 2026-12-28 2027-01-04";
        QTest::newRow("months") << 100 << "2027-01-01 2027-02-01 2027-03-01";
        QTest::newRow("quarters") << 350 << "2027-01-01 2027-04-01 2027-07-01 2027-10-01";
        QTest::newRow("years") << 1100 << "2027-01-01 2028-01-01 2029-01-01";
    }

    void ticksRoundDatesAtEveryScale()
    {
        QFETCH(int, days);
        QFETCH(QString, expected);
        TimeAxis axis;
        axis.add({.time = UtcTime{QDate(2026, 12, 20), 12'345'000}});
        axis.add({.elapsed = 24h * days});
        QStringList texts;
        for (const TimeAxis::Label &label : axis.labelsBetween(0s, axis.length(), 4)) {
            QCOMPARE(axis.timeAt(label.elapsed).value().millisecond, 0);
            texts << label.text;
        }
        QCOMPARE(texts.join(' '), expected);
    }
};

BINNACLE_TEST(SelectionEndsTest)

} // namespace Binnacle::Test

#include "tst_selectionends.moc"
