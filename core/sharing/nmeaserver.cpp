#include "core/sharing/nmeaserver.h"

#include "core/logs/formats/nmeaexporter.h"

#include <QNetworkInterface>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUrl>

namespace Binnacle {

namespace {

// Left to itself, the kernel would keep hours of old positions for a client that does not read.
constexpr int KernelBufferSize = 64 * 1024;

QHostAddress addressFrom(const QString &text)
{
    return text.trimmed() == u"localhost" ? QHostAddress(QHostAddress::LocalHost)
                                          : QHostAddress(text);
}

// "0.0.0.0" is nothing that a user could type into another computer.
QHostAddress reachableAddress(const QHostAddress &bound)
{
    if (bound != QHostAddress::AnyIPv4 && bound != QHostAddress::AnyIPv6)
        return bound;
    for (const QHostAddress &address : QNetworkInterface::allAddresses()) {
        if (address.isGlobal() && address.protocol() == bound.protocol())
            return address;
    }
    return QHostAddress(bound == QHostAddress::AnyIPv4 ? QHostAddress::LocalHost
                                                       : QHostAddress::LocalHostIPv6);
}

} // namespace

NmeaServer::NmeaServer(QObject *parent)
    : QObject(parent)
    , m_server(new QTcpServer(this))
{
    m_server->setProxy(QNetworkProxy::NoProxy);
    connect(m_server, &QTcpServer::newConnection, this, &NmeaServer::accept);
}

// A socket says that it is disconnected even as it is destroyed.
NmeaServer::~NmeaServer()
{
    blockSignals(true);
    close();
}

bool NmeaServer::isAddress(const QString &text)
{
    return !addressFrom(text).isNull();
}

Result<QString> NmeaServer::listen(quint16 port, const QString &address)
{
    close();
    if (!isAddress(address))
        return Error{tr("“%1” is no IP address").arg(address.left(60))};
    if (!m_server->listen(addressFrom(address), port)) {
        return Error{m_server->serverError() == QAbstractSocket::AddressInUseError
                         ? tr("port %1 is in use by another program; choose another").arg(port)
                         : tr("cannot listen on port %1 of %2: %3")
                               .arg(QString::number(port), address, m_server->errorString())};
    }
    QUrl url;
    url.setScheme(QStringLiteral("tcp"));
    url.setHost(reachableAddress(m_server->serverAddress()).toString());
    url.setPort(m_server->serverPort());
    return url.toString();
}

void NmeaServer::close()
{
    m_server->close();
    for (QTcpSocket *client : m_clients.keys())
        forget(client);
}

void NmeaServer::accept()
{
    while (QTcpSocket *client = m_server->nextPendingConnection()) {
        if (m_clients.size() == MostClients) {
            client->abort();
            client->deleteLater();
            if (!std::exchange(m_hasWarnedOfLimit, true))
                Q_EMIT warned(tr("a client was turned away; %1 is the limit").arg(MostClients));
            continue;
        }
        m_hasWarnedOfLimit = false;
        m_clients.insert(client, {});
        client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        client->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        client->setSocketOption(QAbstractSocket::SendBufferSizeSocketOption, KernelBufferSize);
        // gpsd probes whatever it connects to.
        connect(client, &QTcpSocket::readyRead, this, [client] { client->readAll(); });
        connect(client, &QTcpSocket::disconnected, this, [this, client] { forget(client); });
        Q_EMIT clientCountChanged();
    }
}

void NmeaServer::forget(QTcpSocket *client)
{
    client->disconnect(this);
    client->abort();
    client->deleteLater();
    m_clients.remove(client);
    Q_EMIT clientCountChanged();
}

void NmeaServer::publish(const Fix &fix, const std::vector<Satellite> &satellites)
{
    TextBuffer sentences;
    if (m_clients.isEmpty() || !NmeaExporter().add(fix, satellites, sentences))
        return;
    for (QTcpSocket *client : m_clients.keys()) {
        client->write(sentences.text().data(), std::ssize(sentences.text()));
        // This may find that the client has gone.
        client->flush();
        const auto waiting = m_clients.find(client);
        if (waiting == m_clients.end())
            continue;
        if (client->bytesToWrite() == 0) {
            waiting->invalidate();
        } else if (!waiting->isValid()) {
            waiting->start();
        } else if (client->bytesToWrite() > MostUnsent
                   || std::chrono::milliseconds(waiting->elapsed()) > LongestStall) {
            const QString peer = client->peerAddress().toString();
            forget(client);
            Q_EMIT warned(tr("a client at %1 was dropped because it did not read").arg(peer));
        }
    }
}

} // namespace Binnacle
