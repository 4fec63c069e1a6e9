#pragma once

#include "tests/widgets/configuring.h"

#include <QComboBox>
#include <QTcpServer>
#include <QTcpSocket>

namespace Binnacle::Test {

inline void typeSource(MainWindow &window, const QString &text)
{
    auto &box = child<QComboBox>(window, "source");
    box.setEditText(text);
    QTest::keyClick(&box, Qt::Key_Return);
}

// A port that stays open while the simulated receiver behind it is taken away or exchanged.
class ReceiverSocket : public QObject
{
public:
    explicit ReceiverSocket(const QString &model)
    {
        m_server.listen(QHostAddress::LocalHost);
        connect(&m_server, &QTcpServer::newConnection, this, [this] {
            m_host = m_server.nextPendingConnection();
            connect(m_host, &QTcpSocket::readyRead, this, [this] {
                if (const QByteArray bytes = m_host->readAll(); m_receiver.isOpen())
                    m_receiver.write(bytes);
            });
        });
        connect(&m_receiver, &QTcpSocket::readyRead, this, [this] {
            if (const QByteArray bytes = m_receiver.readAll(); m_host != nullptr)
                m_host->write(bytes);
        });
        plugIn(model);
    }

    QString source() const
    {
        return QStringLiteral("tcp://127.0.0.1:%1").arg(m_server.serverPort());
    }
    void unplug() { m_receiver.abort(); }
    // A new one, at its factory settings.
    void plugIn(const QString &model)
    {
        auto next = std::make_unique<SimulatorProcess>(QStringList{model, "--tcp", "0"});
        unplug();
        m_receiver.connectToHost(QHostAddress::LocalHost,
                                 static_cast<quint16>(QUrl(next->source()).port()));
        m_simulator = std::move(next);
    }

private:
    std::unique_ptr<SimulatorProcess> m_simulator;
    QTcpServer m_server;
    QTcpSocket m_receiver;
    QTcpSocket *m_host = nullptr;
};

} // namespace Binnacle::Test

// Waits until the label's text holds these words.
#define TRY_SAYS(parent, label, words)                                                             \
    QTRY_VERIFY2_WITH_TIMEOUT(textOf(parent, label).contains(words),                               \
                              qPrintable(textOf(parent, label)), Patiently)
