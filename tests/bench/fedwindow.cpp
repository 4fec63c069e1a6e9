#include "tests/bench/fedwindow.h"

#include <QCoreApplication>
#include <QDockWidget>
#include <QElapsedTimer>

namespace Binnacle::Bench {

using namespace std::chrono_literals;

double waitUntil(const std::function<bool()> &isDone)
{
    QElapsedTimer clock;
    clock.start();
    QTimer wake;
    wake.start(50ms);
    while (!isDone())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void waitFor(std::chrono::milliseconds length)
{
    waitUntil([end = QDeadlineTimer(length, Qt::PreciseTimer)] { return end.hasExpired(); });
}

Pipe simulate(const QString &model, const QDateTime &start, int days)
{
    const QString command = QStringLiteral("binnacle-cli simulate %1 -o - --start %2 --duration %3")
                                .arg(model, start.toString(Qt::ISODate))
                                .arg(days * SecondsPerDay + 10);
    // NOLINTNEXTLINE(bugprone-command-processor): the benchmark makes up the whole command
    return {popen(qPrintable(command), "r"), pclose};
}

FedWindow::FedWindow()
{
    server.listen(QHostAddress::LocalHost);
    Source source = *Source::parse(QStringLiteral("tcp://127.0.0.1:%1").arg(server.serverPort()));
    source.isListenOnly = true;
    window.show();
    window.open(source);
    waitUntil([this] { return server.hasPendingConnections(); });
    line = server.nextPendingConnection();
    line->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    for (QDockWidget *dock : window.findChildren<QDockWidget *>())
        dock->show();
}

void FedWindow::write(const QByteArray &bytes)
{
    written += line->write(bytes);
    line->flush();
    waitUntilTaken(qint64{256} * 1024);
}

void FedWindow::waitUntilTaken(qint64 butFor)
{
    waitUntil([&] { return written - window.session().status().counts.bytes <= butFor; });
}

} // namespace Binnacle::Bench
