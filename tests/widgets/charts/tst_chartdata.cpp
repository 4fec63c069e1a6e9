#include "tests/support/registry.h"
#include "tests/widgets/charts/chartsupport.h"
#include "widgets/configure/actionspage.h"
#include "widgets/configure/configuredialog.h"

#include <QComboBox>
#include <QPushButton>
#include <QTreeView>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// Every satellite is up for four hours in twelve.
QList<Curve> passesOver(Duration length, int satellites)
{
    QList<Curve> curves;
    for (int i = 0; i < satellites; ++i) {
        Series series(1024);
        for (Duration at = 0s; at < length; at += 10min) {
            if ((at + 6min * i) % 12h < 4h)
                series.add(at, 30 + at / 10min % 20);
            else
                series.interrupt();
        }
        curves << Curve{QString::number(i), series};
    }
    return curves;
}

TimeAxis axisOver(Duration length)
{
    TimeAxis axis;
    axis.add({.time = UtcTime{QDate(2026, 12, 24)}});
    axis.add({.elapsed = length});
    return axis;
}

} // namespace

class ChartDataTest : public QObject
{
    Q_OBJECT

    using Layout = Workspace::Layout;

private Q_SLOTS:
    void drawsMeansAsStepsInABand()
    {
        Series series;
        for (int second = 0; second <= 43200; ++second)
            series.add(1s * second, second % 2 == 0 ? 10 : -10);
        TimeChart chart;
        chart.resize(800, 200);
        chart.display({"pps", "PPS offset", "ns", {{{}, series}}}, axisOver(12h), {20000s, 20020s},
                      true);
        chart.setMargin(chart.marginNeeded());
        const Painting painting = Painting::of(chart);
        QCOMPARE(painting.join("mean.*"), "mean and range over 8.2 s");

        const QRectF plot = chart.plotArea();
        QCOMPARE(painting.curves.size(), 1);
        const QPolygonF &means = painting.curves.first();
        QVERIFY(means.boundingRect().height() < plot.height() / 8);
        for (qsizetype i = 0; i < means.size(); i += 2)
            QCOMPARE(means.at(i).y(), means.at(i + 1).y());

        QRegion band;
        for (const Painting::Area &area : painting.areas) {
            if (area.color != chart.palette().color(QPalette::Base))
                band += area.box.toRect();
        }
        QVERIFY((QRegion(plot.toRect()) - band).isEmpty());

        QCOMPARE(chart.accessibleDescription(), "10.0");
        chart.setMarks(20010s, std::nullopt);
        QCOMPARE(chart.accessibleDescription(), "mean: -1.1"); // of nine values
    }

    void drawsSamplesAsTheyAre()
    {
        Series series;
        for (int second = 0; second < 100; ++second) {
            if (second % 4 == 0)
                series.interrupt();
            series.add(1s * second, second == 99 ? 1000 : second % 2);
        }
        TimeChart chart;
        chart.resize(800, 200);
        chart.display({"key", "Title", "m", {{{}, series}}}, axisOver(99s), {0s, 95s}, true);
        const Painting painting = Painting::of(chart);
        QCOMPARE(painting.join("mean.*"), QString());
        QCOMPARE(painting.curves.size(), 24);
        QCOMPARE(painting.vertices(), 96);
        QCOMPARE(chart.scale().top(), 1);
    }

    void leavesAGapInTheTrack()
    {
        QByteArray log;
        for (int i = 0; i < 40; ++i)
            log += ggaAt(i + (i < 30 ? 0 : 60), "4807.0" + QByteArray::number(10 + i),
                         i / 10 == 1 ? '0' : '1');
        MainWindow window;
        QVERIFY(openLog(window, log));
        QVERIFY(arrangeWith(window, Layout::Antenna, 40s));
        partOf<QComboBox>(window, "accuracy").setCurrentText("Track");
        const Painting painting = Painting::of(positionsOf(window));
        QCOMPARE(painting.curves.size(), 3);
        QCOMPARE(painting.vertices(), 30);
        QVERIFY(!child<QLabel>(window, "caveat").isVisible());
    }

    void saysWhyHeldPositionsShowNoAccuracy()
    {
        MainWindow window;
        QVERIFY(openLog(window, simulatedLog("thunderbolt", 30s)));
        QVERIFY(arrangeWith(window, Layout::Antenna, 20s));
        const QString shown = Painting::of(positionsOf(window)).join(".*");
        QVERIFY2(shown.contains("surveyed") && !shown.contains("CEP50"), qPrintable(shown));
        QVERIFY(!child<QPushButton>(window, "copyAverage").isEnabled());

        QByteArray pinned;
        for (int i = 0; i < 20; ++i)
            pinned += ggaAt(i, "4807.000");
        QVERIFY(openLog(window, pinned));
        QVERIFY(arrangeWith(window, Layout::Antenna, 19s));
        QVERIFY(textOf(window, "caveat").contains("pins or rounds"));
    }

    void claimsNoAlarmsOnlyWhileItKnows()
    {
        ListeningWindow live;
        live.line->write(simulatedLog("thunderbolt", 10s));
        QVERIFY(arrangeWith(live.window, Layout::Timing, 5s));
        const auto &view = child<QWidget>(live.window, "timingSummary");
        QTRY_VERIFY_WITH_TIMEOUT(view.accessibleDescription().endsWith("\nNo alarms"), Patiently);
        live.server.close();
        live.line->close();
        QTRY_VERIFY_WITH_TIMEOUT(
            view.accessibleDescription().endsWith("The alarms are not known just now."), Patiently);
        QVERIFY(view.accessibleDescription().startsWith("No reports\nThe last state was: Locked"));
    }

    void givesOneTimeToFixInTheDialogAndInEvents()
    {
        MainWindow window;
        QVERIFY(connectTo(window, "sim:jupiter"));
        QVERIFY(arrangeWith(window, Layout::History, 0s));
        child<QAction>(window, "configure").trigger();
        QTRY_VERIFY_WITH_TIMEOUT(window.findChild<ActionsPage *>() != nullptr, Patiently);
        child<QPushButton>(window, "hot-start").click();
        QTRY_VERIFY_WITH_TIMEOUT(textOf(window, "hot-start-result").contains("First fix"),
                                 Patiently);
        const QAbstractItemModel &events = *partOf<QTreeView>(window, "events").model();
        QTRY_COMPARE_WITH_TIMEOUT("✓ " + events.index(events.rowCount() - 1, 1).data().toString()
                                      + '.',
                                  textOf(window, "hot-start-result"), Patiently);
    }

    void paintsNoMoreAfterWeeksThanItHasColumns()
    {
        constexpr int Satellites = 120;
        ChartStack stack;
        stack.resize(800, 300);
        stack.show();
        for (const Duration length : {Duration(24h), Duration(24h * 28)}) {
            stack.display({{"level", "Signal", "dB-Hz", passesOver(length, Satellites)}},
                          axisOver(length));
            const qsizetype vertices = Painting::of(stack).vertices();
            QVERIFY(vertices > 1000 && vertices <= qsizetype{Satellites} * (stack.width() / 4 + 2));
            QCOMPARE(stack.findChildren<QObject *>().size(), 2);
        }
    }

    void redrawsALongConnectionOnceInTenFetches()
    {
        ListeningWindow live;
        int second = 0;
        for (; second <= 7200; second += 30)
            live.line->write(ggaAt(second, "4807.000"));
        QVERIFY(arrangeWith(live.window, Layout::History, 119min));

        const auto &feed = child<HistoryFeed>(live.window);
        const QAbstractItemModel &events = *partOf<QTreeView>(live.window, "events").model();
        const QObject context;
        QList<int> redraws;
        int fetches = 0;
        int eventsBeforeRedraw = 0;
        connect(&feed, &HistoryFeed::fetched, &context, [&] {
            ++fetches;
            eventsBeforeRedraw = redraws.isEmpty() ? events.rowCount() : eventsBeforeRedraw;
        });
        connect(&feed, &HistoryFeed::changed, &context, [&] { redraws << fetches; });
        live.line->write(ggaAt(second, "", '0') + ggaAt(second + 30, "", '0'));
        QTRY_VERIFY_WITH_TIMEOUT(!redraws.isEmpty(), Patiently);
        QCOMPARE(redraws.first(), 9);
        QCOMPARE(eventsBeforeRedraw, 2);
    }
};

BINNACLE_TEST(ChartDataTest)

} // namespace Binnacle::Test

#include "tst_chartdata.moc"
