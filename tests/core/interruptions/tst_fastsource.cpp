#include "core/protocols/families.h"
#include "core/session/sessionworker.h"
#include "tests/support/registry.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>

namespace Binnacle::Test {

class FastSourceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // More than the worker holds, sent at once, by a server that then hangs up.
    void isReadOnlyAsFastAsItIsUsed()
    {
        constexpr qint64 Count = 70000;
        static_assert(Count > SessionWorker::MostPacketsHeld);
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        connect(&server, &QTcpServer::newConnection, this, [&server] {
            QTcpSocket *socket = server.nextPendingConnection();
            server.close();
            socket->write(QByteArray("$GPTXT,01,01,02,M*00\r\n").repeated(Count));
            socket->disconnectFromHost();
        });
        Source source{Source::Kind::Tcp, "127.0.0.1", server.serverPort(), &genericFamily()};
        source.isListenOnly = true;

        SessionWorker worker;
        qint64 shown = 0;
        qint64 largestUpdate = 0;
        bool isWindowBusy = true;
        LinkStatus::Phase phase{};
        worker.open(source, false, [&](const std::shared_ptr<SessionUpdate> &update) {
            shown += std::ssize(update->packets);
            largestUpdate = std::max<qint64>(largestUpdate, std::ssize(update->packets));
            phase = update->status.phase;
            if (!isWindowBusy)
                worker.acknowledge();
        });
        const auto read = [&worker] {
            qint64 count = 0;
            worker.converse([&count](Conversation &conversation) {
                count = conversation.status().counts.good;
            });
            return count;
        };
        QTRY_VERIFY_WITH_TIMEOUT(read() > 8000, 60000);
        isWindowBusy = false;
        worker.acknowledge();
        QTRY_COMPARE_WITH_TIMEOUT(phase, LinkStatus::Phase::Lost, 120000);
        QCOMPARE(shown, Count);
        QVERIFY2(largestUpdate < 20000, QByteArray::number(largestUpdate));
    }
};

BINNACLE_TEST(FastSourceTest)

} // namespace Binnacle::Test

#include "tst_fastsource.moc"
