#include "core/analysis/timing/oscillatorfit.h"
#include "core/session/replayremote.h"
#include "tests/support/registry.h"
#include "tests/widgets/charts/chartsupport.h"
#include "widgets/views/stabilityview.h"
#include "widgets/views/timingsummaryview.h"

#include <QComboBox>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

QString summaryIn(const MainWindow &window)
{
    return child<TimingSummaryView>(window).accessibleDescription();
}

// The antenna fails in the third minute.
QByteArray logWithAHoldover()
{
    SimulationOptions options;
    options.start = QDateTime({2026, 12, 24}, {0, 0}, Qt::UTC);
    options.faultWindows = {{Fault::Antenna, 120s, 180s}};
    return simulatedLog("thunderbolt", 400s, options);
}

} // namespace

class TimingViewsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void summarisesTheReplaysPlace()
    {
        MainWindow window;
        QVERIFY(openLog(window, logWithAHoldover()));
        QVERIFY(arrangeWith(window, Workspace::Layout::Timing, 390s));
        ReplayRemote(window.session()).seek(100s);
        QTRY_VERIFY2_WITH_TIMEOUT(summaryIn(window).startsWith("Locked\nFor at least 1 min"),
                                  qPrintable(summaryIn(window)), Patiently);
        ReplayRemote(window.session()).seek(160s);
        QTRY_VERIFY2_WITH_TIMEOUT(summaryIn(window).startsWith("Holdover\nFor "),
                                  qPrintable(summaryIn(window)), Patiently);
        for (const char *words : {"since 2026-12-24 00:02:0", "PPS error: –", "Antenna: "})
            QVERIFY2(summaryIn(window).contains(QString::fromUtf8(words)),
                     qPrintable(summaryIn(window)));

        auto &view = child<TimingSummaryView>(window);
        double lastHeight = 0;
        for (const QSize size : {QSize(700, 140), QSize(600, 600), QSize(1366, 700)}) {
            view.resize(size);
            const Painting painting = Painting::of(view);
            QCOMPARE(painting.misplacedText(view.rect()), QString());
            const double height = painting.find(".*Holdover").first().box.height();
            QVERIFY(std::exchange(lastHeight, height) + 5 < height);
        }
    }

    void showsNoFreeClockAsLocked()
    {
        MainWindow window;
        QVERIFY(openLog(window, simulatedLog("resolution", 60s)));
        QVERIFY(arrangeWith(window, Workspace::Layout::Timing, 50s));
        ReplayRemote(window.session()).seek(50s);
        QTRY_VERIFY2_WITH_TIMEOUT(summaryIn(window).startsWith("Pulse good"),
                                  qPrintable(summaryIn(window)), Patiently);
        QVERIFY(summaryIn(window).contains("Sawtooth: ") && !summaryIn(window).contains("error"));
        const QByteArray csv = partOf<ChartStack>(window, "timing").csv();
        QVERIFY(csv.contains(",sawtooth,") && csv.contains(",clock_bias,"));
        QVERIFY(!csv.contains("pps_offset"));

        QVERIFY(openLog(window, simulatedLog("nmea", 10s)));
        QTRY_VERIFY_WITH_TIMEOUT(summaryIn(window).startsWith("This receiver sends no timing"),
                                 Patiently);
    }

    void asksALiveReceiverForItsGain()
    {
        MainWindow window;
        QVERIFY(connectTo(window, "sim:thunderbolt"));
        QVERIFY(arrangeWith(window, Workspace::Layout::Timing, 1s));
        QTRY_COMPARE_WITH_TIMEOUT(oscillatorGainIn(window.monitor().state().settings).value_or(0),
                                  -5., Patiently);
        QVERIFY2(summaryIn(window).startsWith("Locked"), qPrintable(summaryIn(window)));
    }

    void givesTheCommandLinesFiguresForASelection()
    {
        const QTemporaryDir folder;
        const QString log = folder.filePath("log");
        writeFile(log, logWithAHoldover());
        MainWindow window;
        QVERIFY(openLog(window, readFile(log)));
        QVERIFY(arrangeWith(window, Workspace::Layout::Timing, 390s));
        child<HistoryFeed>(window).selectBetween(20s, 150s);
        const TimeRange times = window.monitor().selectedTime()->times;
        const auto printed = [&](const QString &format) {
            return runCli({"stability", log, "--format", format, "--from", times.from->toIso(),
                           "--to", times.to->toIso()})
                .out;
        };
        auto &view = child<StabilityView>(window);
        child<QComboBox>(view).setCurrentIndex(static_cast<int>(Deviation::Tdev));
        QTRY_VERIFY_WITH_TIMEOUT(textOf(view, "stabilityCaveat").contains("Left out"), Patiently);
        QTRY_VERIFY_WITH_TIMEOUT(!view.saveAs(folder.filePath("a.csv")), Patiently);
        const QStringList rows =
            QString::fromLatin1(readFile(folder.filePath("a.csv"))).split('\n').filter("pps,");
        QCOMPARE(rows.size(), 5);
        QCOMPARE(rows, QString::fromLatin1(printed("csv")).split('\n').filter(",tdev,"));

        view.savePhase(folder.filePath("phase.txt"), PhaseFileKind::WithGaps);
        QTRY_VERIFY_WITH_TIMEOUT(textOf(view, "viewMessage").contains("been saved"), Patiently);
        QCOMPARE(readFile(folder.filePath("phase.txt")), printed("phase"));
        QTRY_VERIFY_WITH_TIMEOUT(textOf(window, "oscillatorFit").startsWith("Too little data"),
                                 Patiently);
    }
};

BINNACLE_TEST(TimingViewsTest)

} // namespace Binnacle::Test

#include "tst_timingviews.moc"
