#include "core/link/tcpclients.h"

#include "core/base/os.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace Binnacle {

TcpClients::TcpClients(QTcpServer &server, const Limits &limits)
    : QObject(&server)
    , m_limits(limits)
{
    connect(&server, &QTcpServer::newConnection, this, [this, &server] {
        while (QTcpSocket *socket = server.nextPendingConnection())
            accept(socket);
    });
}

qsizetype TcpClients::count() const
{
    return std::ranges::count_if(m_clients,
                                 [](const auto &each) { return each.second.isCounted(); });
}

void TcpClients::accept(QTcpSocket *socket)
{
    if (!makeRoom()) {
        drop(socket);
        if (!std::exchange(m_isRefusing, true))
            Q_EMIT turnedAway();
        return;
    }
    m_isRefusing = false;
    m_clients.emplace(socket, Client{socket->peerAddress().toString(),
                                     Os::duplicateSocket(socket->socketDescriptor())});
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    if (m_limits.kernelBuffer)
        socket->setSocketOption(QAbstractSocket::SendBufferSizeSocketOption,
                                *m_limits.kernelBuffer);
    connect(socket, &QTcpSocket::readyRead, this,
            [this, socket] { Q_EMIT received(socket->readAll()); });
    connect(socket, &QTcpSocket::disconnected, this, [this, socket] { endInput(socket); });
    reportCount();
}

bool TcpClients::makeRoom()
{
    if (std::ssize(m_clients) < m_limits.clients)
        return true;
    const auto doubtful =
        std::ranges::find_if(m_clients, [](const auto &each) { return !each.second.isCounted(); });
    if (doubtful == m_clients.end())
        return false;
    drop(doubtful->first);
    return true;
}

void TcpClients::endInput(QTcpSocket *socket)
{
    if (Client &client = m_clients.at(socket); client.duplicate)
        client.hasInputEnded = true;
    else
        drop(socket);
    reportCount();
}

void TcpClients::send(const QByteArray &bytes)
{
    if (bytes.isEmpty())
        return;
    // Sending may drop any of them.
    QList<QTcpSocket *> sockets;
    for (const auto &each : m_clients)
        sockets << each.first;
    for (QTcpSocket *socket : std::as_const(sockets))
        sendTo(socket, bytes);
    reportCount();
}

void TcpClients::sendTo(QTcpSocket *socket, const QByteArray &bytes)
{
    if (m_clients.contains(socket) && !m_clients.at(socket).hasInputEnded) {
        socket->write(bytes);
        // This may find that the client has gone.
        socket->flush();
    }
    if (!m_clients.contains(socket))
        return;
    Client &client = m_clients.at(socket);
    if (client.hasInputEnded) {
        const std::optional<qsizetype> sent =
            Os::sendAvailable(*client.duplicate, client.unsent.append(bytes));
        if (!sent) {
            drop(socket);
            return;
        }
        client.unsent.remove(0, *sent);
        client.sends += client.isCounted() ? 0 : 1;
    }

    const qint64 unsent = client.hasInputEnded ? client.unsent.size() : socket->bytesToWrite();
    if (unsent == 0) {
        client.waiting.invalidate();
    } else if (!client.waiting.isValid()) {
        client.waiting.start();
    } else if (unsent > m_limits.unsent
               || (m_limits.stall
                   && std::chrono::milliseconds(client.waiting.elapsed()) > *m_limits.stall)) {
        const QString address = client.address;
        drop(socket);
        Q_EMIT stalled(address);
    }
}

void TcpClients::drop(QTcpSocket *socket)
{
    socket->disconnect(this);
    socket->abort();
    socket->deleteLater();
    m_clients.erase(socket);
}

void TcpClients::dropAll()
{
    while (!m_clients.empty())
        drop(m_clients.begin()->first);
    reportCount();
}

void TcpClients::reportCount()
{
    if (const qsizetype now = count(); std::exchange(m_reportedCount, now) != now)
        Q_EMIT countChanged();
}

} // namespace Binnacle
