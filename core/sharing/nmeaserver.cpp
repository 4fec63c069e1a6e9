#include "core/sharing/nmeaserver.h"

#include "core/base/bytes.h"
#include "core/link/tcpclients.h"
#include "core/logs/formats/nmeaexporter.h"

#include <QNetworkInterface>
#include <QNetworkProxy>
#include <QTcpServer>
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
    , m_clients(
          new TcpClients(*m_server, {MostClients, MostUnsent, LongestStall, KernelBufferSize}))
{
    m_server->setProxy(QNetworkProxy::NoProxy);
    connect(m_clients, &TcpClients::countChanged, this, &NmeaServer::clientCountChanged);
    connect(m_clients, &TcpClients::turnedAway, this, [this] {
        Q_EMIT warned(tr("a client was refused; %1 is the limit").arg(MostClients));
    });
    connect(m_clients, &TcpClients::stalled, this, [this](const QString &address) {
        Q_EMIT warned(tr("a client at %1 was dropped because it did not read").arg(address));
    });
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
        return Error{tr("“%1” is not an IP address").arg(address.left(60))};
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
    m_clients->dropAll();
}

qsizetype NmeaServer::clientCount() const
{
    return m_clients->count();
}

void NmeaServer::publish(const Fix &fix, const std::vector<Satellite> &satellites)
{
    TextBuffer sentences;
    if (!m_clients->isEmpty() && NmeaExporter().add(fix, satellites, sentences))
        m_clients->send(toByteArray(sentences.text()));
}

} // namespace Binnacle
