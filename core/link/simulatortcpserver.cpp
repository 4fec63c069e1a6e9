#include "core/link/simulatortcpserver.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

namespace Binnacle {

SimulatorTcpServer::SimulatorTcpServer(std::unique_ptr<SimulatedReceiver> receiver)
    : m_simulator(std::move(receiver))
    , m_server(new QTcpServer(this))
{
    m_server->setProxy(QNetworkProxy::NoProxy);
    connect(m_server, &QTcpServer::newConnection, this, &SimulatorTcpServer::accept);
    connect(&m_simulator, &SimulatorClock::advanced, this, &SimulatorTcpServer::broadcast);
}

Result<QString> SimulatorTcpServer::listen(quint16 port)
{
    if (!m_server->listen(QHostAddress::LocalHost, port))
        return Error{tr("cannot listen on port %1: %2").arg(port).arg(m_server->errorString())};
    m_simulator.start();
    return QStringLiteral("tcp://127.0.0.1:%1").arg(m_server->serverPort());
}

void SimulatorTcpServer::accept()
{
    while (QTcpSocket *client = m_server->nextPendingConnection()) {
        if (m_clients.size() == MostClients) {
            client->deleteLater();
            continue;
        }
        m_clients << client;
        client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        connect(client, &QTcpSocket::readyRead, &m_simulator,
                [this, client] { m_simulator.deliver(client->readAll(), std::nullopt); });
        connect(client, &QTcpSocket::disconnected, &m_simulator, [this, client] {
            m_clients.removeOne(client);
            client->deleteLater();
        });
    }
}

void SimulatorTcpServer::broadcast()
{
    constexpr qint64 MostUnread = qint64{1} << 20;
    const QByteArray bytes = m_simulator.receiver().takeOutput(std::nullopt);
    for (QTcpSocket *client : QList(m_clients)) {
        if (client->bytesToWrite() > MostUnread)
            client->abort();
        else
            client->write(bytes);
    }
}

} // namespace Binnacle
