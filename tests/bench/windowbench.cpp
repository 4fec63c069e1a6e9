// The measurements that need the window's insides. tests/bench/run says how it is called.

#include "core/protocols/families.h"
#include "core/replay/logindex.h"
#include "core/session/replayremote.h"
#include "tests/bench/ageing.h"
#include "tests/bench/fedwindow.h"
#include "widgets/packets/packetlist.h"
#include "widgets/packets/packetmodel.h"
#include "widgets/views/historyfeed.h"
#include "widgets/window/mainwindow.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QLabel>
#include <QTimer>

#include <cstdio>
#include <malloc.h>
#include <random>

using namespace Binnacle;
using namespace Binnacle::Bench;
using namespace std::chrono_literals;

namespace {

// "VmRSS" or "VmHWM", in MB.
double memory(const QByteArray &kind)
{
    QFile status(QStringLiteral("/proc/self/status"));
    status.open(QIODevice::ReadOnly);
    const QByteArray text = status.readAll();
    return text.mid(text.indexOf(kind), 40).simplified().split(' ').value(1).toDouble() * 1024
           / 1e6;
}

// Prints MB/s.
void timeIndexing(const QString &path)
{
    families(); // as the window does when it starts
    QElapsedTimer clock;
    clock.start();
    LogIndex index(std::move(*LogReader::open(path)), nullptr, QDate());
    while (!index.isComplete()) {
        if (const std::optional<Error> error = index.extend(LogIndex::UsualSlice))
            qFatal("%s", qPrintable(error->message));
    }
    std::printf("%.0f\n", static_cast<double>(QFileInfo(path).size()) * 1e3
                              / static_cast<double>(clock.nsecsElapsed()));
}

// Prints the milliseconds until the first packets and until the whole index, those of the median
// and of the slowest seek, and the peak memory in MB.
void timeReplay(const QString &path)
{
    MainWindow window;
    window.show();
    QElapsedTimer clock;
    clock.start();
    window.open(*Source::parse(path));
    const PacketModel &rows = window.findChild<PacketList *>()->model();
    waitUntil([&rows] { return rows.rowCount() > 0; });
    const qint64 firstPackets = clock.elapsed();
    waitUntil([&window] { return !window.session().isActive(); });
    const qint64 wholeIndex = clock.elapsed();

    std::mt19937 random(1);
    std::array<double, 50> seeks{};
    for (double &seek : seeks) {
        waitFor(100ms);
        const ReplayStatus before = *window.session().replay();
        ReplayRemote(window.session())
            .seek(before.log->timeline.length() * static_cast<int>(random() % 1000) / 1000);
        seek = waitUntil([&] { return window.session().replay()->moves != before.moves; });
    }
    std::ranges::sort(seeks);
    std::printf("%lld %lld %.0f %.0f %.0f\n", firstPackets, wholeIndex, seeks[seeks.size() / 2],
                seeks.back(), memory("VmHWM"));
}

// Prints the median and the slowest of the milliseconds until the window has been drawn, first with
// what is at hand and then with what has been read again.
void timeRanges(const QString &path)
{
    MainWindow window;
    window.show();
    window.open(*Source::parse(path));
    waitUntil([&window] { return !window.session().isActive(); });
    window.arrange(Workspace::Layout::History);
    HistoryFeed &feed = *window.findChild<HistoryFeed *>();
    const Duration whole = window.session().replay()->log->timeline.length();
    waitUntil([&] { return feed.history()->axis.length() == whole; });

    std::mt19937 random(1);
    const auto measure = [&](const char *what, Duration length, const auto &change) {
        std::array<qint64, 15> first{};
        std::array<qint64, first.size()> last{};
        for (std::size_t i = 0; i < first.size(); ++i) {
            feed.setZoom(std::nullopt);
            feed.monitor().selectTime(std::nullopt);
            waitFor(100ms);
            const Duration from = (whole - length) * static_cast<int>(random() % 1000) / 1000;
            QElapsedTimer clock;
            clock.start();
            change(TimeSpan{from, from + length});
            window.repaint();
            first[i] = clock.elapsed();
            waitUntil([&feed] { return !feed.isZoomPending() && !feed.selectionProgress(); });
            window.repaint();
            last[i] = clock.elapsed();
            const qsizetype points =
                feed.selected().series(Quantity::SatellitesUsed).points().size();
            if (points == 0 || !feed.problem().isEmpty())
                qFatal("nothing was read: %s", qPrintable(feed.problem()));
        }
        std::ranges::sort(first);
        std::ranges::sort(last);
        std::printf(
            "%s of %s: first drawn in %lld ms (slowest %lld), final in %lld ms (slowest %lld)\n",
            what, qPrintable(lengthText(length)), first[first.size() / 2], first.back(),
            last[last.size() / 2], last.back());
    };
    // The longest that is read in full is about a 45th of NMEA's week, and a tenth of a Jupiter's.
    for (const Duration length : {Duration(1min), whole / 168, whole / 45, whole / 10, whole / 7,
                                  whole / 2, whole * 99 / 100}) {
        measure("zoom", length, [&feed](const TimeSpan &span) { feed.setZoom(span); });
        measure("selection", length,
                [&feed](const TimeSpan &span) { feed.selectBetween(span.from, span.to); });
    }
    std::printf("%.0f MB at most\n", memory("VmHWM"));
}

class PaintWatch final : public QObject
{
public:
    QString painted;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::Paint)
            painted = static_cast<QLabel *>(watched)->text();
        return false;
    }
};

// `launch` is the time at which the shell started this program, in milliseconds since 1970.
void timeStart(qint64 launch)
{
    MainWindow window;
    PaintWatch watch;
    window.findChild<QLabel *>("utcTile")->installEventFilter(&watch);
    window.open(*Source::parse(QStringLiteral("sim:jupiter")));
    window.show();
    waitUntil([&watch] { return !watch.painted.isEmpty(); });
    std::printf("%lld ms\n", QDateTime::currentMSecsSinceEpoch() - launch);
}

// From writing a sentence until its time has been painted. Every other one follows the last at
// once, and so has to wait for the session's next update.
void timeLatency()
{
    FedWindow fed;
    PaintWatch watch;
    fed.window.findChild<QLabel *>("utcTile")->installEventFilter(&watch);
    double slowest = 0;
    for (int second = 10; second < 50; ++second) {
        if (second % 2 == 0)
            waitFor(270ms);
        const QByteArray digits = QByteArray::number(second);
        fed.line->write("$GPRMC,1200" + digits + ",A,4807.000,N,01130.000,E,,,201226,,,A\r\n");
        fed.line->flush();
        const double took = waitUntil([&] { return watch.painted.endsWith(digits); });
        slowest = std::max(slowest, second < 12 ? 0 : took);
    }
    std::printf("slowest of 38: %.0f ms\n", slowest);
}

// The longest that the window's thread is away from its event loop.
void timeFlood(const QString &path)
{
    constexpr int PacketsASecond = 3000;
    QFile log(path);
    log.open(QIODevice::ReadOnly);
    FedWindow fed;
    QElapsedTimer clock;
    clock.start();
    qint64 sent = 0;
    qint64 last = 0;
    qint64 longest = 0;
    QTimer tick;
    tick.setTimerType(Qt::PreciseTimer);
    tick.callOnTimeout([&] {
        const qint64 now = clock.elapsed();
        longest = std::max(longest, now < 3000 ? 0 : now - last);
        last = now;
        for (; sent < now * PacketsASecond / 1000; ++sent)
            fed.line->write(log.readLine());
    });
    tick.start(2ms);
    waitFor(23s);
    tick.stop();
    waitFor(200ms);
    std::printf("longest frame %lld ms; %lld of %lld packets shown\n", longest,
                fed.window.session().status().counts.good, sent);
}

// From before the leap second of 2016, as fast as the simulator goes.
void endure(int days)
{
    FedWindow fed;
    const QDateTime start({2016, 12, 30}, {0, 0}, Qt::UTC);
    qint64 epochs = 0;
    int leapSeconds = 0;
    int day = 0;
    QObject::connect(&fed.window.session(), &Session::epochCompleted, [&](const Fix &fix) {
        leapSeconds += fix.time && fix.time->utc.second() == 60 ? 1 : 0;
        if (++epochs % SecondsPerDay == 0)
            std::printf("%s%.0f (%.0f)",
                        day++ == 0 ? "MB resident (and allocated) after each day: " : " ",
                        memory("VmRSS"),
                        static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd) / 1e6);
    });
    const Pipe simulator = simulate(QStringLiteral("jupiter"), start, days);
    std::array<char, 32768> bytes{};
    while (const std::size_t size = std::fread(bytes.data(), 1, bytes.size(), simulator.get()))
        fed.write(QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(size)));
    fed.waitUntilTaken();
    waitFor(1s);
    std::printf("\n%lld epochs, %d leap second, the last at %s; %.0f MB at most\n", epochs,
                leapSeconds,
                qPrintable(fed.window.session().state().fix.time.value_or(EpochTime()).utc.toIso()),
                memory("VmHWM"));
}

} // namespace

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    const QString what = QApplication::arguments().value(1);
    const QString argument = QApplication::arguments().value(2);
    if (what == u"index")
        timeIndexing(argument);
    else if (what == u"replay")
        timeReplay(argument);
    else if (what == u"ranges")
        timeRanges(argument);
    else if (what == u"start")
        timeStart(argument.toLongLong());
    else if (what == u"latency")
        timeLatency();
    else if (what == u"flood")
        timeFlood(argument);
    else if (what == u"endure")
        endure(argument.toInt());
    else if (what == u"ageing")
        timeAgeing(argument.toInt());
    else
        return 2;
    return 0;
}
