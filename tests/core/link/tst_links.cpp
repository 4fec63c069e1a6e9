#include "core/link/posix/simulatorpty.h"
#include "core/link/seriallink.h"
#include "core/link/simulatortcpserver.h"
#include "core/link/tcplink.h"
#include "core/protocols/families.h"
#include "core/session/connection.h"
#include "core/session/preferences.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QElapsedTimer>
#include <QSettings>
#include <QSignalSpy>
#include <QTcpSocket>
#include <QTemporaryDir>

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <unistd.h>

// Real ports and sockets, in real time. The waits are limits, not measurements.
namespace Binnacle::Test {

namespace {

constexpr int LongWait = 90000;

struct ServedPty
{
    explicit ServedPty(const QString &model, const SimulationOptions &options = {})
        : pty(findSimulatedModel(model)->create(options))
        , source(*Source::parse(*pty.open()))
    {}

    SimulatorPty pty;
    Source source;
};

bool hasFix(Connection &connection)
{
    return connection.status().phase == LinkStatus::Phase::Receiving
           && connection.conversation().state().snapshot().fix.hasPosition();
}

QString failureOf(const QString &source)
{
    Connection connection(*Source::parse(source), {});
    connection.open();
    const bool hasFailed = QTest::qWaitFor(
        [&] { return connection.status().phase == LinkStatus::Phase::Failed; }, LongWait);
    return hasFailed ? connection.status().problem : QString();
}

} // namespace

class LinksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void tellsMissingForbiddenAndBusyApart();
    void readsGarbageAtTheWrongSpeed();
    void detectsEveryModelAtSeveralSpeeds();
    void comesBackAfterAnUnplug();
    void doesNotMistakeAFullBufferForAnUnplug();
    void keepsThePortUntilACommandHasLeft();
    void sendsCommandsOverTcp();
    void probesAQuietTcpPeer();
    void saysThatATcpLinkIsNotConnected();
};

void LinksTest::tellsMissingForbiddenAndBusyApart()
{
    QCOMPARE(failureOf("/dev/binnacle-none"),
             "/dev/binnacle-none does not exist; check that the receiver is plugged in");

    const ServedPty served("zodiac");
    const QString device = served.source.location;
    {
        Connection holder(served.source, {});
        holder.open();
        const QString name = QFileInfo(QCoreApplication::applicationFilePath()).fileName().left(15);
        QCOMPARE(failureOf(device),
                 QStringLiteral("%1 is busy; stop %2 (process %3), which holds it")
                     .arg(device, name)
                     .arg(::getpid()));
    }

    // Nothing is forbidden to root, so root tries as nobody.
    QVERIFY(QFile::setPermissions(device, {}));
    const bool isRoot = ::geteuid() == 0;
    QVERIFY(!isRoot || ::setresuid(65534, 65534, 0) == 0);
    const QString forbidden = failureOf(device);
    QVERIFY(!isRoot || ::setresuid(0, 0, 0) == 0);
    QCOMPARE(forbidden,
             "no permission to open " + device
                 + "; join the dialout group (sudo adduser $USER dialout) and log in again");
}

void LinksTest::readsGarbageAtTheWrongSpeed()
{
    ServedPty served("zodiac");
    served.source.baud = 4800;
    served.source.isListenOnly = true;
    Connection connection(served.source, {});
    connection.open();
    QTRY_COMPARE_WITH_TIMEOUT(connection.status().title(), "unreadable", LongWait);
    QVERIFY(connection.status().counts.bytes > 100);
    QCOMPARE(connection.status().counts.good, 0);
}

void LinksTest::detectsEveryModelAtSeveralSpeeds()
{
    struct Trial
    {
        QString model;
        std::unique_ptr<ServedPty> served;
        std::unique_ptr<Connection> connection;
    };
    openPreferences()->clear();
    setRemembersLines(true);
    for (const std::optional<int> baud : {std::optional<int>(), {4800}, {19200}}) {
        // All models at once, each on its own pty.
        std::vector<Trial> trials;
        for (const QString &model : simulatedModelNames()) {
            auto served = std::make_unique<ServedPty>(model, SimulationOptions{.baud = baud});
            auto connection = std::make_unique<Connection>(served->source, Connection::Options());
            connection->open();
            trials.push_back({model, std::move(served), std::move(connection)});
        }
        for (const Trial &trial : trials) {
            QTRY_VERIFY2_WITH_TIMEOUT(hasFix(*trial.connection), qPrintable(trial.model), LongWait);
            const LineSettings line = trial.served->pty.receiver().line();
            QCOMPARE(trial.connection->status().family->name, familyOfModel(trial.model)->name);
            QCOMPARE(trial.model + trial.connection->status().line.value().toString(),
                     trial.model + line.toString());
            QTRY_COMPARE(rememberedLine(trial.served->source.location), line);
        }
    }
}

void LinksTest::comesBackAfterAnUnplug()
{
    const QTemporaryDir folder;
    const QString device = folder.filePath("by-id");
    auto served = std::make_unique<ServedPty>("zodiac");
    QVERIFY(QFile::link(served->source.location, device));
    Connection connection(*Source::parse(device), {});
    int losses = 0;
    connect(&connection, &Connection::changed, this,
            [&] { losses += connection.status().phase == LinkStatus::Phase::Lost ? 1 : 0; });
    connection.open();
    QTRY_VERIFY_WITH_TIMEOUT(hasFix(connection), LongWait);

    served.reset();
    QVERIFY(QFile::remove(device));
    QTRY_COMPARE(connection.status().advice(),
                 device + " was unplugged or stopped working; waiting to reconnect");
    // Several tries to come back fail meanwhile, and the connection has nothing more to say or do.
    QTest::qWait(2500);
    QCOMPARE(losses, 1);
    QCOMPARE(connection.conversation().nextEvent(), Never);

    served = std::make_unique<ServedPty>("nmea");
    QVERIFY(QFile::link(served->source.location, device));
    QTRY_VERIFY_WITH_TIMEOUT(hasFix(connection), LongWait);
    QCOMPARE(connection.status().family->name, "nmea");
    QVERIFY(std::ranges::none_of(connection.conversation().state().snapshot().satellites,
                                 [](const Satellite &each) { return each.channel.has_value(); }));
}

void LinksTest::doesNotMistakeAFullBufferForAnUnplug()
{
    // With no event loop running, the simulator reads nothing.
    const ServedPty served("nmea");
    SerialLink link(served.source.location, {});
    const QSignalSpy opened(&link, &Link::opened);
    const QSignalSpy failed(&link, &Link::failed);
    link.open();
    for (int i = 0; i < 1000; ++i)
        link.write(QByteArray(1000, 'x'));
    QCOMPARE(opened.size(), 1);
    QCOMPARE(failed.size(), 0);
}

// A pty takes the bytes at once, so only the wait can be seen.
void LinksTest::keepsThePortUntilACommandHasLeft()
{
    const ServedPty served("nmea");
    SerialLink link(served.source.location, *LineSettings::fromText("4800 8N1"));
    link.open();
    QElapsedTimer clock;
    clock.start();
    link.write(QByteArray(96, 'x')); // 960 bits
    link.close();
    QVERIFY2(clock.elapsed() >= 200, QByteArray::number(clock.elapsed()));
}

void LinksTest::sendsCommandsOverTcp()
{
    auto server = std::make_unique<SimulatorTcpServer>(findSimulatedModel("jupiter")->create({}));
    const QString address = *server->listen(0);
    QVERIFY(address.startsWith("tcp://127.0.0.1:"));
    const Finished changed = runCli({"set", address, "elevation-mask=20"});
    QCOMPARE(changed.out, "{\"elevation-mask\":20}\n");
    QCOMPARE(runCli({"get", address, "elevation-mask"}).out, changed.out);

    const Finished cutOff = runCli({"set", address, "baud=4800"});
    QCOMPARE(cutOff.exitCode, 1);
    QVERIFY(cutOff.err.contains("would be cut off"));
    server.reset();
    QCOMPARE(failureOf(address), address + ": Connection refused");
}

// Left to itself, the system notices a pulled cable after two hours or never.
void LinksTest::probesAQuietTcpPeer()
{
    SimulatorTcpServer server(findSimulatedModel("nmea")->create({}));
    TcpLink link(*Source::parse(*server.listen(0)));
    const QSignalSpy opened(&link, &Link::opened);
    link.open();
    QTRY_COMPARE_WITH_TIMEOUT(opened.size(), 1, LongWait);
    const auto socket = static_cast<int>(link.findChild<QTcpSocket *>()->socketDescriptor());
    const auto option = [socket](int level, int name) {
        int value = -1;
        socklen_t size = sizeof value;
        ::getsockopt(socket, level, name, &value, &size);
        return value;
    };
    QCOMPARE(option(SOL_SOCKET, SO_KEEPALIVE), 1);
    QCOMPARE(option(IPPROTO_TCP, TCP_KEEPIDLE)
                 + option(IPPROTO_TCP, TCP_KEEPCNT) * option(IPPROTO_TCP, TCP_KEEPINTVL),
             30);
    QCOMPARE(option(IPPROTO_TCP, TCP_USER_TIMEOUT), 30'000);
}

void LinksTest::saysThatATcpLinkIsNotConnected()
{
    auto server = std::make_unique<SimulatorTcpServer>(findSimulatedModel("nmea")->create({}));
    const QString address = *server->listen(0);
    TcpLink link(*Source::parse(address));
    link.open();
    QTRY_VERIFY_WITH_TIMEOUT(!link.whyBlocked(), LongWait);
    server.reset();
    QTRY_VERIFY_WITH_TIMEOUT(link.whyBlocked(), LongWait);
    QCOMPARE(link.whyBlocked().value().message,
             "not sent, because " + address + " is not connected");
}

BINNACLE_TEST(LinksTest)

} // namespace Binnacle::Test

#include "tst_links.moc"
