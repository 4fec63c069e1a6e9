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

private:
    void drop(const QString &cause);

    Source m_source;
    QTcpSocket *m_socket = nullptr;
    QTimer m_patience;
};

} // namespace Binnacle
