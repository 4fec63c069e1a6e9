#pragma once

#include "core/base/result.h"
#include "core/model/fix.h"
#include "core/model/satellite.h"

#include <QObject>

class QTcpServer;

namespace Binnacle {

class TcpClients;

// Sends epochs as NMEA to TCP clients. It never waits for one, and ignores what they send.
class NmeaServer final : public QObject
{
    Q_OBJECT

public:
    static constexpr quint16 UsualPort = 10110;
    static constexpr qsizetype MostClients = 32;
    // A client is dropped when this much waits for it, or when anything has waited this long.
    static constexpr qint64 MostUnsent = qint64{1} << 20;
    static constexpr std::chrono::seconds LongestStall{10};

    static constexpr const char *Loopback = "127.0.0.1";
    static constexpr const char *EveryInterface = "0.0.0.0";

    explicit NmeaServer(QObject *parent = nullptr);
    ~NmeaServer() override;
    Q_DISABLE_COPY_MOVE(NmeaServer)

    // Port 0 is any free one. Returns what clients connect to, as "tcp://127.0.0.1:10110".
    Result<QString> listen(quint16 port, const QString &address = Loopback);
    // Also disconnects all clients.
    void close();
    qsizetype clientCount() const;

    void publish(const Fix &fix, const std::vector<Satellite> &satellites);

    static bool isAddress(const QString &text);

Q_SIGNALS:
    void clientCountChanged();
    // Why a client was dropped or refused.
    void warned(const QString &message);

private:
    QTcpServer *m_server;
    TcpClients *m_clients;
};

} // namespace Binnacle
