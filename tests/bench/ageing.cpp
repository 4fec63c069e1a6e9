#include "tests/bench/ageing.h"

#include "tests/bench/fedwindow.h"

#include <QEventLoop>

#include <ctime>

namespace Binnacle::Bench {

using namespace std::chrono_literals;

namespace {

// Twice the longest time between two redraws of a view.
constexpr int SecondsMeasured = 20;
constexpr int SecondsToSettle = 2;

// The simulator sends this once a second.
constexpr QByteArrayView TimeSentence("$GNZDA");

QByteArray nextEpoch(FILE *simulator)
{
    QByteArray epoch;
    std::array<char, 256> line{};
    while (std::fgets(line.data(), static_cast<int>(line.size()), simulator) != nullptr) {
        epoch += line.data();
        if (QByteArrayView(line.data(), TimeSentence.size()) == TimeSentence)
            return epoch;
    }
    qFatal("the simulator's output has ended");
}

// Returns the milliseconds of processor time, in all threads, for each second.
double playInRealTime(FedWindow &fed, FILE *simulator, int seconds)
{
    const std::clock_t start = std::clock();
    for (int i = 0; i < seconds; ++i) {
        fed.write(nextEpoch(simulator));
        QEventLoop loop;
        QTimer::singleShot(1s, Qt::PreciseTimer, &loop, &QEventLoop::quit);
        loop.exec();
    }
    return 1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / seconds;
}

void timeLayouts(FedWindow &fed, FILE *simulator, const QString &age)
{
    std::printf("ms of CPU a second %s:", qPrintable(age));
    const QStringList names = Workspace::layoutNames();
    for (int i = 0; i < names.size(); ++i) {
        fed.window.arrange(static_cast<Workspace::Layout>(i));
        playInRealTime(fed, simulator, SecondsToSettle);
        std::printf(" %s %.1f", qPrintable(names.at(i)),
                    playInRealTime(fed, simulator, SecondsMeasured));
    }
    std::printf("\n");
}

} // namespace

void timeAgeing(int days)
{
    FedWindow fed;
    const Pipe simulator =
        simulate(QStringLiteral("nmea"), QDateTime({2026, 6, 1}, {0, 0}, Qt::UTC), days + 1);
    timeLayouts(fed, simulator.get(), QStringLiteral("at first"));
    for (int minute = 0; minute < days * 24 * 60; ++minute) {
        QByteArray bytes;
        for (int second = 0; second < 60; ++second)
            bytes += nextEpoch(simulator.get());
        fed.write(bytes);
    }
    fed.waitUntilTaken();
    timeLayouts(fed, simulator.get(), QStringLiteral("after %1 days").arg(days));
}

} // namespace Binnacle::Bench
