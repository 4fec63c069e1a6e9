#pragma once

#include <QElapsedTimer>
#include <QFile>
#include <QObject>

#include <chrono>
#include <map>
#include <memory>
#include <optional>

class QTcpServer;
class QTcpSocket;

namespace Binnacle {

// Accepts a server's clients, and sends them all the same bytes without waiting for any.
//
// One that has closed only its sending side is still served. Until bytes are sent, that looks the
// same as one that has left, so meanwhile it is not counted and gives way to a new client.
class TcpClients final : public QObject
{
    Q_OBJECT

public:
    struct Limits
    {
        qsizetype clients = 0;
        // A client is dropped when this much waits for it, or when anything has waited this long.
        qint64 unsent = 0;
        std::optional<std::chrono::seconds> stall{};
        std::optional<int> kernelBuffer{};
    };

    // The server owns it.
    TcpClients(QTcpServer &server, const Limits &limits);

    qsizetype count() const;
    // Whether there is not even one that may have left.
    bool isEmpty() const { return m_clients.empty(); }
    void send(const QByteArray &bytes);
    void dropAll();

Q_SIGNALS:
    void received(const QByteArray &bytes);
    void countChanged();
    // Emitted for the first of a run of refused clients.
    void turnedAway();
    // It did not read, and has been dropped.
    void stalled(const QString &address);

private:
    struct Client
    {
        QString address;
        // QTcpSocket closes at the end of its input. This keeps the connection, if there is a way.
        std::unique_ptr<QFile> duplicate;
        bool hasInputEnded = false;
        // These two count from then.
        int sends = 0;
        QByteArray unsent{};
        QElapsedTimer waiting{}; // valid while there are bytes that it has not taken

        // One that has left answers the first with a reset, which fails the second.
        bool isCounted() const { return !hasInputEnded || sends >= 2; }
    };

    void accept(QTcpSocket *socket);
    bool makeRoom();
    void endInput(QTcpSocket *socket);
    void sendTo(QTcpSocket *socket, const QByteArray &bytes);
    void drop(QTcpSocket *socket);
    void reportCount();

    Limits m_limits;
    std::map<QTcpSocket *, Client> m_clients;
    qsizetype m_reportedCount = 0;
    bool m_isRefusing = false;
};

} // namespace Binnacle
