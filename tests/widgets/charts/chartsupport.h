#pragma once

#include "tests/support/testbench.h"
#include "tests/widgets/charts/painting.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/views/chartstack.h"
#include "widgets/views/historyview.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace Binnacle::Test {

inline QByteArray simulatedLog(const QString &model, Duration length,
                               const SimulationOptions &options = simulation())
{
    TestBench bench(model, options);
    bench.run(length);
    return bench.receivedBytes();
}

// `second` counts from noon.
inline QByteArray ggaAt(int second, const QByteArray &latitude, char quality = '1')
{
    return sentence("GPGGA," + QTime(12, 0).addSecs(second).toString("HHmmss").toLatin1() + ','
                    + latitude + ",N,01130.000,E," + quality + ",08,1.0,500.0,M,47.0,M,,");
}

// Shows the layout, and waits until its views have a history of at least this length.
inline bool arrangeWith(MainWindow &window, Workspace::Layout layout, Duration length)
{
    window.arrange(layout);
    const auto &feed = child<HistoryFeed>(window);
    const bool hasIt =
        QTest::qWaitFor([&] { return feed.history()->axis.length() >= length; }, Patiently);
    // A dock, its view and its chart are each laid out in a turn of their own.
    for (int turn = 0; turn < 5; ++turn)
        QTest::qWait(1);
    return hasIt;
}

template <class T>
T &partOf(const MainWindow &window, const QString &view)
{
    return child<T>(child<HistoryView>(window, view));
}

// The picture of the accuracy view.
inline QWidget &positionsOf(const MainWindow &window)
{
    for (QWidget *each : child<HistoryView>(window, "accuracy").findChildren<QWidget *>()) {
        if (each->accessibleName() == u"Position plot")
            return *each;
    }
    throw std::out_of_range("no positions");
}

// A window that listens to a socket, and the other end of that.
struct ListeningWindow
{
    ListeningWindow()
    {
        server.listen(QHostAddress::LocalHost);
        Source source =
            *Source::parse(QStringLiteral("tcp://127.0.0.1:%1").arg(server.serverPort()));
        source.isListenOnly = true;
        window.show();
        window.open(source);
        if (!QTest::qWaitFor([this] { return server.hasPendingConnections(); }, Patiently))
            throw std::runtime_error("the window did not connect");
        line = server.nextPendingConnection();
    }

    QTcpServer server;
    MainWindow window;
    QTcpSocket *line = nullptr;
};

} // namespace Binnacle::Test
