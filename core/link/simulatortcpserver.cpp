#include "core/link/simulatortcpserver.h"

#include "core/link/tcpclients.h"

#include <QNetworkProxy>
#include <QTcpServer>

namespace Binnacle {

SimulatorTcpServer::SimulatorTcpServer(std::unique_ptr<SimulatedReceiver> receiver)
    : m_simulator(std::move(receiver))
    , m_server(new QTcpServer(this))
{
    m_server->setProxy(QNetworkProxy::NoProxy);
    constexpr qint64 MostUnread = qint64{1} << 20;
    auto *clients = new TcpClients(*m_server, {MostClients, MostUnread});
    connect(clients, &TcpClients::received, &m_simulator,
            [this](const QByteArray &bytes) { m_simulator.deliver(bytes, std::nullopt); });
    connect(&m_simulator, &SimulatorClock::advanced, clients,
            [this, clients] { clients->send(m_simulator.receiver().takeOutput(std::nullopt)); });
}

Result<QString> SimulatorTcpServer::listen(quint16 port)
{
    if (!m_server->listen(QHostAddress::LocalHost, port))
        return Error{tr("cannot listen on port %1: %2").arg(port).arg(m_server->errorString())};
    m_simulator.start();
    return QStringLiteral("tcp://127.0.0.1:%1").arg(m_server->serverPort());
}

} // namespace Binnacle
