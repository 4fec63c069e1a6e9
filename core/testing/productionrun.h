#pragma once

#include "core/testing/boardlog.h"
#include "core/testing/watchedport.h"

namespace Binnacle {

// Tests each board that comes to the chosen ports, and writes its row. It is made and used in one
// thread.
class ProductionRun final : public QObject
{
    Q_OBJECT

public:
    struct Options
    {
        BoardTest test;
        PortChoice ports;
        BoardLog log;
        Splitter::Sink packetSink{};
    };

    explicit ProductionRun(Options options);

    void start();
    // A board that has no verdict yet fails. The ports are free when this returns.
    void stop();

Q_SIGNALS:
    // Of the ports that are there, and of those whose board has just failed by leaving.
    void changed(const QList<Binnacle::StationStatus> &stations);
    void judged(const Binnacle::BoardResult &board);
    // That board's row could not be written. No board is to be tested without one, so call
    // stop() from the event loop.
    void failed(const QString &message);

private:
    void scan(BoardStation::Arrival arrival);
    void record(const BoardResult &board);
    void publish();

    Options m_options;
    QTimer m_scanTimer;
    std::vector<std::unique_ptr<WatchedPort>> m_ports;
    QList<StationStatus> m_unplugged; // until the next board comes
    QList<StationStatus> m_published;
};

} // namespace Binnacle
