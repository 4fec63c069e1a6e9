#include "core/link/tcplink.h"

#include "core/link/os.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace Binnacle {

using namespace std::chrono_literals;

TcpLink::TcpLink(Source source)
    : m_source(std::move(source))
{
    m_patience.setSingleShot(true);
    m_patience.setInterval(10s);
    connect(&m_patience, &QTimer::timeout, this, [this] { drop(tr("no answer within 10 s")); });
}

void TcpLink::open()
{
    m_socket = new QTcpSocket(this);
    m_socket->setProxy(QNetworkProxy::NoProxy);
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        m_patience.stop();
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        Os::noticeLossSoon(m_socket->socketDescriptor());
        Q_EMIT opened();
    });
    connect(m_socket, &QTcpSocket::readyRead, this,
            [this] { Q_EMIT received(m_socket->readAll()); });
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] { drop(m_socket->errorString()); });
    m_patience.start();
    m_socket->connectToHost(m_source.location, m_source.port);
}

void TcpLink::close()
{
    m_patience.stop();
    if (QTcpSocket *socket = std::exchange(m_socket, nullptr)) {
        socket->disconnect(this);
        socket->deleteLater();
    }
}

void TcpLink::drop(const QString &cause)
{
    close();
    Q_EMIT failed(QStringLiteral("%1: %2").arg(m_source.toString(), cause));
}

void TcpLink::write(const QByteArray &bytes)
{
    if (m_socket != nullptr)
        m_socket->write(bytes);
    if (m_socket != nullptr)
        m_socket->flush();
}

} // namespace Binnacle
