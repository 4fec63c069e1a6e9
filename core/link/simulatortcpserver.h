#pragma once

#include "core/link/simulatorclock.h"

class QTcpServer;

namespace Binnacle {

// A simulated receiver behind a serial server on loopback. All clients share it.
class SimulatorTcpServer final : public QObject
{
    Q_OBJECT

public:
    static constexpr int MostClients = 16;

    explicit SimulatorTcpServer(std::unique_ptr<SimulatedReceiver> receiver);

    SimulatorClock &clock() { return m_simulator; }
    // Port 0 takes a free one. Returns the address, as tcp://HOST:PORT.
    Result<QString> listen(quint16 port);

private:
    SimulatorClock m_simulator;
    QTcpServer *m_server;
};

} // namespace Binnacle
