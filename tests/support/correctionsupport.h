#pragma once

#include "tests/support/streams.h"

#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>

namespace Binnacle::Test {

// Four messages in a row from station 688, worked out from the parity equations of IS-GPS-200.
// Type 1 at Z-count 2737: G16 -3.5 m, 0.002 m/s, IODE 92; G32 coarse 32 m, -0.096 m/s, IODE 16,
// UDRE 2; G07 unusable, IODE 5.
inline const QByteArray RtcmType1 =
    hex("66415643426a464145797743505d627f554c7f7a7f674d504f48585e40787f7b7f5741");
// Type 9 at 2738, not monitored: G03 82.24 m, IODE 200, UDRE 1.
inline const QByteArray RtcmType9 = hex("6651564361555977657b7b5c7f7d787f736e6a55");
// Type 2 at 5999: G05 -0.04 m; G32 coarse 0.96 m.
inline const QByteArray RtcmType2 =
    hex("66415543575d7b45416c5f41406054404059404f40404c40627f696a6a70");
inline const QByteArray RtcmType6 = hex("595e6a7c4a40404c4062");
inline const QByteArray RtcmStream = RtcmType1 + RtcmType9 + RtcmType2 + RtcmType6;

// A caster on loopback that gives each request the next of its replies, and repeats the last.
class MockCaster final : public QObject
{
public:
    struct Reply
    {
        QByteArray bytes;
        bool hangsUp = false;
    };

    explicit MockCaster(QList<Reply> replies)
        : m_replies(std::move(replies))
    {
        if (!m_server.listen(QHostAddress::LocalHost))
            throw std::runtime_error("no port on loopback");
        connect(&m_server, &QTcpServer::newConnection, this, &MockCaster::accept);
    }

    // "127.0.0.1:PORT"
    QString address() const { return QStringLiteral("127.0.0.1:%1").arg(m_server.serverPort()); }
    // All that each client has sent.
    const QByteArrayList &requests() const { return m_requests; }
    void send(const QByteArray &bytes)
    {
        if (m_client)
            m_client->write(bytes);
    }

private:
    void accept()
    {
        QTcpSocket *client = m_client = m_server.nextPendingConnection();
        const qsizetype index = m_requests.size();
        m_requests.emplace_back();
        connect(client, &QTcpSocket::readyRead, this, [=, this] {
            const bool wasAnswered = m_requests[index].contains("\r\n\r\n");
            m_requests[index] += client->readAll();
            if (wasAnswered || !m_requests[index].contains("\r\n\r\n"))
                return;
            const Reply reply = m_replies.value(index, m_replies.last());
            client->write(reply.bytes);
            if (reply.hangsUp)
                client->disconnectFromHost();
        });
    }

    QList<Reply> m_replies;
    QByteArrayList m_requests;
    QPointer<QTcpSocket> m_client;
    QTcpServer m_server;
};

} // namespace Binnacle::Test
