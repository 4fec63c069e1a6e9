#include "tests/support/registry.h"
#include "tests/widgets/charts/chartsupport.h"
#include "widgets/replay/timelineslider.h"
#include "widgets/views/plainchart.h"

#include <QValueAxis>
#include <QXYSeries>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

const QString ClockPattern = QStringLiteral(R"((\d{4}-\d\d-\d\d )?\d\d:\d\d(:\d\d)?)");
const QString NumberPattern = QStringLiteral(R"(-?[\d.]+(e[-+]\d+)?)");

QByteArray logOfAnAntennaFault()
{
    return simulatedLog(
        "thunderbolt", 600s,
        {.start = QDateTime({2026, 12, 24}, {0, 0}, Qt::UTC), .faults = {Fault::Antenna}});
}

// The ends of the vertical axis are labelled where the plot ends, and the curves lie between.
void checkAxes(PlainChart &chart)
{
    const Painting painting = Painting::of(chart);
    const QRectF plot = chart.chart()->plotArea();
    QCOMPARE(painting.misplacedText(chart.rect()), QString());
    QVERIFY(plot.width() > chart.width() * 0.6 && plot.height() > chart.height() * 0.4);
    QVERIFY(!painting.curves.isEmpty());
    for (const QPolygonF &curve : painting.curves)
        QVERIFY(plot.adjusted(-3, -3, 3, 3).contains(curve.first())
                && plot.adjusted(-3, -3, 3, 3).contains(curve.last()));

    QList<Painting::Text> left = painting.find(NumberPattern);
    left.removeIf([&plot](const auto &label) { return label.box.right() > plot.left(); });
    std::ranges::sort(left, {}, [](const auto &label) { return label.box.y(); });
    QVERIFY(left.size() >= 2);
    COMPARE_NEAR(left.first().box.center().y(), plot.top(), 4);
    COMPARE_NEAR(left.last().box.center().y(), plot.bottom(), 4);

    const auto &axis = dynamic_cast<QValueAxis &>(*chart.chart()->axes(Qt::Vertical).first());
    QCOMPARE(left.first().text, QString::asprintf(qPrintable(axis.labelFormat()), axis.max()));
    QList<QPointF> points;
    for (QAbstractSeries *series : chart.chart()->series())
        points << dynamic_cast<QXYSeries &>(*series).points();
    const QRectF data = QPolygonF(points).boundingRect();
    const double step = (axis.max() - axis.min()) / (axis.tickCount() - 1);
    COMPARE_NEAR(axis.min(), data.top() - step / 2, step / 2);
    COMPARE_NEAR(axis.max(), data.bottom() + step / 2, step / 2);
}

void checkElevationAxes(const MainWindow &window)
{
    auto &chart = partOf<PlainChart>(window, "signal-by-elevation");
    checkAxes(chart);
    const QRectF plot = chart.chart()->plotArea();
    QStringList degrees;
    for (const Painting::Text &label : Painting::of(chart).find(NumberPattern)) {
        if (label.box.top() < plot.bottom())
            continue;
        degrees << label.text;
        COMPARE_NEAR(label.box.center().x(), plot.left() + plot.width() * label.text.toInt() / 90,
                     4);
    }
    QCOMPARE(degrees.join(' '), "0 15 30 45 60 75 90");
}

// Each label but one that the edge has moved names the time at its middle.
void checkTimeLabels(TimeChart &chart, const TimeAxis &axis)
{
    const Painting painting = Painting::of(chart);
    QCOMPARE(painting.misplacedText(chart.rect()), QString());
    const QList<Painting::Text> labels = painting.find(ClockPattern);
    QVERIFY(labels.size() >= 2);
    for (const auto &[text, box] : labels) {
        if (box.left() < 2 || box.right() > chart.width() - 2)
            continue;
        const QTime named = QTime::fromString(text.section(' ', -1), Qt::ISODate);
        const double x = box.center().x();
        COMPARE_NEAR(axis.timeAt(chart.elapsedAt(x)).value().millisecond,
                     named.msecsSinceStartOfDay(),
                     static_cast<double>((chart.elapsedAt(x + 2) - chart.elapsedAt(x)).count()));
    }
}

} // namespace

class ChartAxesTest : public QObject
{
    Q_OBJECT

    using Layout = Workspace::Layout;

private Q_SLOTS:
    void fitsAfterAChangeOfLayoutSizeAndSource()
    {
        MainWindow window;
        QVERIFY(openLog(window, simulatedLog("jupiter", 1min)));
        for (const Layout layout : {Layout::Antenna, Layout::History, Layout::Antenna})
            QVERIFY(arrangeWith(window, layout, 50s));
        checkElevationAxes(window);
        for (const QSize size : {QSize(1800, 1000), QSize(1100, 640)}) {
            window.resize(size);
            QVERIFY(arrangeWith(window, Layout::Antenna, 50s));
            checkElevationAxes(window);
        }

        // Its levels are in amplitude units, and the chart is hidden while they come.
        window.arrange(Layout::Protocol);
        QVERIFY(openLog(window, simulatedLog("thunderbolt", 2min)));
        QVERIFY(arrangeWith(window, Layout::Antenna, 100s));
        checkElevationAxes(window);

        QVERIFY(openLog(window, ggaAt(0, "4807.000") + ggaAt(1, "4807.000")));
        QVERIFY(arrangeWith(window, Layout::Antenna, 1s));
        const Painting empty = Painting::of(partOf<PlainChart>(window, "signal-by-elevation"));
        QCOMPARE(empty.join(NumberPattern + "|AMU|dB-Hz"), QString());
    }

    void fitsTheAllanAxisToTinyDeviations()
    {
        MainWindow window;
        for (const QByteArray &log :
             {simulatedLog("resolution", 600s), simulatedLog("thunderbolt", 200s)}) {
            QVERIFY(openLog(window, log));
            for (const Layout layout : {Layout::Timing, Layout::Plan, Layout::Timing})
                QVERIFY(arrangeWith(window, layout, 190s));
            auto &chart = partOf<PlainChart>(window, "stability");
            QTRY_VERIFY_WITH_TIMEOUT(chart.hasLines(), Patiently);
            QTest::qWait(1);
            checkAxes(chart);
            const Painting painting = Painting::of(chart);
            QCOMPARE(painting.join(R"(1e\+\d+)"), QString());
            QVERIFY(painting.join(R"(\d+ s)").startsWith("1 s|10 s|100 s"));

            const AllanDeviation::Point first =
                child<HistoryFeed>(window).history()->pulseStability.points().first();
            const QList<Painting::Text> decades = painting.find(R"(1e-\d+)");
            QVERIFY(decades.size() >= 2);
            const auto exponent = [](const auto &label) { return label.text.mid(2).toDouble(); };
            const double perDecade = (decades.at(1).box.y() - decades.at(0).box.y())
                                     / (exponent(decades.at(1)) - exponent(decades.at(0)));
            const double y = decades.at(0).box.center().y()
                             + perDecade * (std::log10(first.deviation) - exponent(decades.at(0)));
            QVERIFY(std::ranges::any_of(painting.curves, [y](const QPolygonF &curve) {
                return std::abs(curve.first().y() - y) < 5;
            }));
        }
    }

    void labelsTimesWhereTheyStand()
    {
        MainWindow window;
        window.resize(1366, 768);
        QVERIFY(openLog(window, logOfAnAntennaFault()));
        QVERIFY(arrangeWith(window, Layout::Timing, 590s));
        const TimeAxis axis = child<HistoryFeed>(window).history()->axis;
        auto &stack = partOf<ChartStack>(window, "timing");
        TimeChart &chart = *stack.findChildren<TimeChart *>().last();
        for (int zooms = 0; zooms < 7; ++zooms) {
            checkTimeLabels(chart, axis);
            QTest::keyClick(&stack, Qt::Key_Plus);
        }
        auto &timeline = child<TimelineSlider>(window);
        QCOMPARE(Painting::of(timeline).join(".*"), "2026-12-24 00:00|00:02|00:04|00:06|00:08");

        // The zoom belongs to the log, even if the view does not see the change.
        window.arrange(Layout::Protocol);
        QVERIFY(openLog(window, simulatedLog("thunderbolt", 620s)));
        window.resize(1100, 640);
        QVERIFY(arrangeWith(window, Layout::Timing, 610s));
        QVERIFY(stack.range().from == 0s && stack.range().to >= 610s);
        // With no holdover, there is a plot less.
        TimeChart &last = *stack.findChildren<TimeChart *>().last();
        checkTimeLabels(last, child<HistoryFeed>(window).history()->axis);
        for (TimeChart *each : stack.findChildren<TimeChart *>()) {
            QCOMPARE(Painting::of(*each).misplacedText(each->rect()), QString());
            QCOMPARE(each->plotArea().left(), last.plotArea().left());
        }
    }

    void tellsValuesApartOnTheAxis_data()
    {
        QTest::addColumn<double>("least");
        QTest::addColumn<double>("most");
        QTest::addColumn<QString>("labels");
        QTest::newRow("about zero") << -0.27 << 0.1 << "-0.3|-0.2|-0.1|0.0|0.1";
        QTest::newRow("constant") << 41.5 << 41.5 << "41.5|41.6";
        QTest::newRow("a clock's bias") << -123456790. << -123456788.
                                        << "-123456790.0|-123456789.5|-123456789.0|"
                                           "-123456788.5|-123456788.0";
        QTest::newRow("damaged") << -1e308 << 1e308 << "-1e+300|-5e+299|0|5e+299|1e+300";
    }

    void tellsValuesApartOnTheAxis()
    {
        QFETCH(double, least);
        QFETCH(double, most);
        QFETCH(QString, labels);
        Series series;
        series.add(0s, least);
        series.add(1s, most);
        ChartStack stack;
        stack.resize(600, 300);
        stack.show();
        stack.display({{"key", "Title", "m", {{"value", series}}}}, {});
        const Painting painting = Painting::of(stack);
        QCOMPARE(painting.join(NumberPattern), labels);
        QCOMPARE(painting.misplacedText(stack.rect()), QString());
    }
};

BINNACLE_TEST(ChartAxesTest)

} // namespace Binnacle::Test

#include "tst_chartaxes.moc"
