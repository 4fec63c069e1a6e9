#include "core/link/tcplink.h"

#include "core/base/os.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace Binnacle {

using namespace std::chrono_literals;

TcpLink::TcpLink(Source source)
    : m_source(std::move(source))
{
    m_connectTimeout.setSingleShot(true);
    m_connectTimeout.setInterval(10s);
    connect(&m_connectTimeout, &QTimer::timeout, this,
            [this] { drop(tr("no answer within 10 s")); });
    // Too short to count as a silence of the receiver.
    m_throttle.setInterval(500ms);
    m_throttle.setSingleShot(true);
    connect(&m_throttle, &QTimer::timeout, this, &TcpLink::readSome);
}

void TcpLink::open()
{
    m_socket = new QTcpSocket(this);
    m_socket->setProxy(QNetworkProxy::NoProxy);
    // The rest waits in the system, and so holds back a sender that is faster than Binnacle.
    m_socket->setReadBufferSize(qint64{32} * 1024);
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        m_connectTimeout.stop();
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        Os::noticeLossSoon(m_socket->socketDescriptor());
        Q_EMIT opened();
    });
    connect(m_socket, &QTcpSocket::readyRead, this, [this] {
        if (!m_isThrottled)
            readSome();
        else if (!m_throttle.isActive())
            m_throttle.start();
    });
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] {
        // The last bytes are still delivered, but not from within the write that may have failed.
        QTimer::singleShot(0, m_socket, [this, socket = m_socket, cause = m_socket->errorString()] {
            if (socket == m_socket)
                readSome();
            if (socket == m_socket)
                drop(cause);
        });
    });
    m_connectTimeout.start();
    m_socket->connectToHost(m_source.location, m_source.port);
}

void TcpLink::readSome()
{
    m_throttle.stop();
    if (m_socket != nullptr && m_socket->bytesAvailable() > 0)
        Q_EMIT received(m_socket->readAll());
}

void TcpLink::setThrottled(bool isThrottled)
{
    if (std::exchange(m_isThrottled, isThrottled) && !isThrottled)
        QTimer::singleShot(0, this, &TcpLink::readSome);
}

void TcpLink::close()
{
    m_connectTimeout.stop();
    m_throttle.stop();
    if (QTcpSocket *socket = std::exchange(m_socket, nullptr)) {
        setAbandonedBytes(socket->bytesToWrite());
        socket->disconnect(this);
        socket->deleteLater();
    }
}

void TcpLink::drop(const QString &cause)
{
    close();
    Q_EMIT failed(QStringLiteral("%1: %2").arg(m_source.toString(), cause));
}

std::optional<Error> TcpLink::whyBlocked() const
{
    if (m_socket == nullptr || m_socket->state() != QAbstractSocket::ConnectedState)
        return Error{tr("not sent, because %1 is not connected").arg(m_source.toString())};
    if (m_socket->bytesToWrite() > MostUnsentBytes)
        return Error{tr("not sent, because %1 accepts no more data").arg(m_source.toString())};
    return std::nullopt;
}

void TcpLink::write(const QByteArray &bytes)
{
    if (whyBlocked())
        return;
    m_socket->write(bytes);
    m_socket->flush();
}

} // namespace Binnacle
