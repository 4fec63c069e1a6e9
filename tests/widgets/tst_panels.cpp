#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/common/numberspinbox.h"
#include "widgets/common/valuelabel.h"
#include "widgets/panels/signalchart.h"
#include "widgets/panels/skyplot.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QSettings>
#include <QToolButton>

namespace Binnacle::Test {

namespace {

double contrastOf(const QColor &a, const QColor &b)
{
    const auto luminance = [](const QColor &color) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF())
               + 0.0722 * linear(color.blueF()) + 0.05;
    };
    return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
}

} // namespace

class PanelsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }
    void drawsNoDotWithoutADirection();
    void putsSatellitesWhereTheyAre();
    void staysReadableWithSixtySatellites();
    void sharesTheSelectedSatellite();
    void showsThePositionInEachFormat();
    void showsADashForWhatIsUnknown();
    void showsACorrectedDateBesideTheReportedOne();
    void keepsAReceiversTextAsText();
    void takesADecimalCommaOrPointInAnyLocale();
    void hasEnoughContrastInEachTheme();
};

void PanelsTest::drawsNoDotWithoutADirection()
{
    MainWindow window;
    QVERIFY(openLog(window, "$GPGSV,2,1,05,01,10,010,30,02,20,020,31,03,30,030,32,04,40,040,33*"
                            "7B\r\n$GPGSV,,2,,05,,,34*49\r\n"));
    QCOMPARE(child<SignalChart>(window).marks().size(), 5U);
    QCOMPARE(child<SkyPlot>(window).marks().size(), 4U);
}

void PanelsTest::putsSatellitesWhereTheyAre()
{
    MainWindow window;
    QVERIFY(openLog(window, sentence("GPGSV,1,1,03,01,90,001,30,02,00,090,30,03,45,000,30")));
    const auto &sky = child<SkyPlot>(window);
    const std::vector<SatelliteView::Mark> marks = sky.marks();
    const QPointF zenith = marks.at(0).area.center();
    const QPointF east = marks.at(1).area.center() - zenith;
    const QPointF halfNorth = marks.at(2).area.center() - zenith;
    COMPARE_NEAR(QLineF(zenith, QRectF(sky.rect()).center()).length(), 0, 0.01);
    QVERIFY(east.x() > 50);
    COMPARE_NEAR(east.y(), 0, 0.01);
    COMPARE_NEAR(halfNorth.x(), 0, 0.01);
    COMPARE_NEAR(halfNorth.y(), -east.x() / 2, 0.01);
}

void PanelsTest::staysReadableWithSixtySatellites()
{
    QByteArray log;
    for (const char *talker : {"GP", "GA", "GB"}) {
        for (int number = 1; number <= 20; ++number)
            log += sentence(QString::asprintf("%sGSV,20,%d,20,%d,%d,%d,44", talker, number, number,
                                              number * 4, number * 37 % 360)
                                .toLatin1());
    }
    MainWindow window;
    QVERIFY(openLog(window, log));
    const auto &chart = child<SignalChart>(window);
    const std::vector<SatelliteView::Mark> bars = chart.marks();
    QCOMPARE(bars.size(), 60U);
    const QFontMetricsF metrics(scaledFont(chart.font(), 0.88));
    for (const SatelliteView::Mark &bar : bars) {
        QVERIFY(QRectF(chart.rect()).contains(bar.area));
        QVERIFY(bar.area.width() >= metrics.horizontalAdvance("44") + 3);
        QVERIFY(bar.area.height() >= 6 * metrics.height());
        QCOMPARE(std::ranges::count_if(bars,
                                       [&bar](const auto &other) {
                                           return other.area.intersects(
                                               bar.area.adjusted(1, 1, -1, -1));
                                       }),
                 1);
    }
    // They come in threes at the very same place, and still no dot hides another's number.
    const std::vector<SatelliteView::Mark> dots = child<SkyPlot>(window).marks();
    for (const SatelliteView::Mark &dot : dots) {
        const auto isClose = [&dot](const auto &other) {
            return QLineF(dot.area.center(), other.area.center()).length() < 0.8 * dot.area.width();
        };
        QCOMPARE(std::ranges::count_if(dots, isClose), 1);
    }
}

void PanelsTest::sharesTheSelectedSatellite()
{
    MainWindow window;
    QVERIFY(openLog(window, sentence("GPGSV,1,1,02,07,40,083,45,09,20,200,30")));
    auto &sky = child<SkyPlot>(window);
    auto &chart = child<SignalChart>(window);
    const QImage plainChart = chart.grab().toImage();
    const QImage plainSky = sky.grab().toImage();
    QTest::mouseClick(&sky, Qt::LeftButton, {}, sky.marks().at(1).area.center().toPoint());
    const QImage secondChosen = chart.grab().toImage();
    QVERIFY(secondChosen != plainChart);

    QTest::keyClick(&chart, Qt::Key_Escape);
    QCOMPARE(sky.grab().toImage(), plainSky);
    QTest::keyClick(&chart, Qt::Key_Left);
    QCOMPARE(chart.grab().toImage(), secondChosen);
    QVERIFY(sky.grab().toImage() != plainSky);
}

void PanelsTest::showsThePositionInEachFormat()
{
    MainWindow window;
    QVERIFY(openLog(
        window, sentence("GPRMC,120000,A,4500.000,N,00900.000,E,10.0,90.0,201226,,")
                    + sentence("GPGGA,120000,4500.000,N,00900.000,E,1,08,1.0,-47.0,M,47.0,M,,")));
    QCOMPARE(textOf(window, "coordinate0"), "45.0000000° N");
    QCOMPARE(textOf(window, "heightMsl") + textOf(window, "heightEllipsoid"), "-47.00 m0.00 m");
    QCOMPARE(textOf(window, "speed"), "5.14 m/s");
    QCOMPARE(textOf(window, "gpsTime"), "week 2450, 43218 s (UTC + 18 s)");
    const QStringList copies{"45.000000000, 9.000000000", "45° 00′ 00.000″ N, 9° 00′ 00.000″ E",
                             "32T 500000.00 4982950.40", "4461971.84, 706706.91, 4487348.41"};
    for (int format = 0; format < copies.size(); ++format) {
        child<QComboBox>(window, "coordinateFormat").setCurrentIndex(format);
        child<QToolButton>(window, "copyPosition").click();
        QCOMPARE(QApplication::clipboard()->text(), copies.at(format));
    }
    QCOMPARE(textOf(window, "coordinate2"), "4487348.41 m");
}

void PanelsTest::showsADashForWhatIsUnknown()
{
    MainWindow window;
    QVERIFY(openLog(window, "$GPGGA,120000,4807.000,N,01130.000,E,1,03,2.0,,M,47.0,M,,*65\r\n"));
    for (const char *name :
         {"heightMsl", "heightEllipsoid", "speed", "course", "errors", "gpsTime"})
        QCOMPARE(textOf(window, name), "–");
    QCOMPARE(textOf(window, "utc"), "12:00:00");
    QVERIFY(openLog(window, "$GPZDA,235960,31,12,2016,,*47\r\n"));
    QCOMPARE(textOf(window, "utcTile"), "2016-12-31 23:59:60");
    QCOMPARE(textOf(window, "coordinate0"), "–");
}

void PanelsTest::showsACorrectedDateBesideTheReportedOne()
{
    const QDate today = QDateTime::currentDateTimeUtc().date();
    Source source = *Source::parse("sim:nmea");
    source.simulation = {.start = QDateTime(today, QTime(12, 0), Qt::UTC),
                         .faults = {Fault::WeekRollover}};
    MainWindow window;
    window.show();
    window.open(source);
    QTRY_VERIFY_WITH_TIMEOUT(textOf(window, "utcTile").startsWith(today.toString(Qt::ISODate)),
                             Patiently);
    QCOMPARE(textOf(window, "rollover"), "receiver reports "
                                             + today.addDays(-DaysPerEra).toString(Qt::ISODate)
                                             + "; 1024 weeks added");
}

void PanelsTest::keepsAReceiversTextAsText()
{
    MainWindow window;
    QVERIFY(openLog(window, sentence("GPTXT,01,01,02,MOD=<b>%1</b>")
                                + sentence("GPTXT,01,01,00,<img src=x>")));
    QCOMPARE(textOf(window, "receiverTile"), "<b>%1</b>");
    QCOMPARE(textOf(window, "alertTile"), "⚠ <img src=x>");
    for (const QLabel *label : window.findChildren<QLabel *>())
        QVERIFY(!label->text().contains('<') || label->textFormat() == Qt::PlainText);
    for (const QWidget *widget : window.findChildren<QWidget *>())
        QVERIFY(!widget->toolTip().contains("<img") && !widget->toolTip().contains("<b>%1"));
    QCOMPARE(plainToolTip("<b>"), "<qt>&lt;b&gt;</qt>");
}

void PanelsTest::takesADecimalCommaOrPointInAnyLocale()
{
    for (const QLocale::Language language : {QLocale::German, QLocale::English}) {
        for (const char *typed : {"48,5", "48.5"}) {
            NumberSpinBox box;
            box.setLocale(language);
            box.setRange(0, 1000);
            retype(box, typed);
            QTest::keyClick(&box, Qt::Key_Return);
            QCOMPARE(box.value(), 48.5);
        }
    }
}

void PanelsTest::hasEnoughContrastInEachTheme()
{
    for (const Theme theme : {Theme::Dark, Theme::Light, Theme::System}) {
        applyTheme(theme);
        const QPalette palette = QApplication::palette();
        QCOMPARE(palette.color(QPalette::Window).lightness() < 128, theme == Theme::Dark);
        for (const Tone tone :
             {Tone::Normal, Tone::Muted, Tone::Good, Tone::Warning, Tone::Fault}) {
            for (const auto background : {QPalette::Window, QPalette::Base})
                QVERIFY(contrastOf(colorOf(tone, palette), palette.color(background)) >= 4.5);
        }
        for (int i = 0; i <= static_cast<int>(Constellation::Other); ++i) {
            const QColor color = colorOf(static_cast<Constellation>(i), palette);
            QVERIFY(contrastOf(textColorOn(color), color) >= 4.5);
        }
    }
}

BINNACLE_TEST(PanelsTest)

} // namespace Binnacle::Test

#include "tst_panels.moc"
