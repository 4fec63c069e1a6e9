#pragma once

#include "core/link/link.h"

#include <QTimer>

class QTcpSocket;

namespace Binnacle {

class TcpLink final : public Link
{
    Q_OBJECT

public:
    explicit TcpLink(Source source);

    void open() override;
    void close() override;
    void write(const QByteArray &bytes) override;
    std::optional<Error> whyBlocked() const override;
    void setThrottled(bool isThrottled) override;

private:
    void readSome();
    void drop(const QString &cause);

    Source m_source;
    QTcpSocket *m_socket = nullptr;
    QTimer m_connectTimeout;
    QTimer m_throttle; // runs while bytes are left waiting
    bool m_isThrottled = false;
};

} // namespace Binnacle
