#include "core/link/portlock.h"
#include "core/link/seriallink.h"
#include "core/protocols/families.h"
#include "core/session/connection.h"
#include "tests/core/interruptions/plainpty.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QSignalSpy>
#include <QTemporaryDir>

// Other programs on the same port. The waits are limits, not measurements.
namespace Binnacle::Test {

namespace {

constexpr int PortWait = 60000;

// A program that runs for as long as this lives, and prints a line once it is ready.
struct OtherProgram
{
    explicit OtherProgram(const QString &script, const QString &device = {})
    {
        process.start("sh", {"-c", script, "sh", device});
        process.waitForReadyRead();
    }
    ~OtherProgram() { stop(); }
    Q_DISABLE_COPY_MOVE(OtherProgram)

    void stop()
    {
        process.kill();
        process.waitForFinished();
    }
    QString title(const QString &name) const
    {
        const QString comm = QStringLiteral("/proc/%1/comm").arg(process.processId());
        const bool hasBegun =
            QTest::qWaitFor([&] { return readFile(comm).trimmed() == name.toUtf8(); }, PortWait);
        return hasBegun ? QStringLiteral("%1 (process %2)").arg(name).arg(process.processId())
                        : QString();
    }

    QProcess process;
};

// A connection that has sent until its port, which nobody reads, takes no more.
struct StuckPort
{
    StuckPort()
    {
        QObject::connect(&connection, &Connection::passed,
                         [this](const Traffic &traffic) { passed << traffic; });
        connection.open();
        // The system moves some of it on by itself, which makes room again.
        for (int sent = 0, refusals = 0; sent < 1000 && refusals < 5; ++sent) {
            const QByteArray bytes(1000, static_cast<char>('a' + sent % 26));
            refusal = connection.conversation().interject(bytes).value_or(Error()).message;
            refusals = refusal.isEmpty() ? 0 : refusals + 1;
            QTest::qWait(refusal.isEmpty() ? 0 : 100);
        }
    }

    PlainPty pty;
    QList<Traffic> passed;
    QString refusal;
    Connection connection{{Source::Kind::Serial, pty.device(), 0, &genericFamily(), 115200, "8N1"},
                          {}};
};

QString busyText(const PlainPty &pty, const QString &holder)
{
    return pty.device() + " is busy; stop " + holder + ", which holds it";
}

} // namespace

class PortSharingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void leavesAPortThatIsLocked()
    {
        NEED_PEER("flock");
        const PlainPty pty;
        const OtherProgram holder(R"(exec flock --no-fork "$1" sh -c 'echo; exec sleep 600')",
                                  pty.device());
        const QString title = holder.title("sleep");
        const speed_t speed = pty.speed();
        const Finished refused = runCli({"detect", pty.device(), "--baud", "1200"});
        QCOMPARE(refused.exitCode, 1);
        QVERIFY2(refused.err.contains(busyText(pty, title)), qPrintable(refused.err));
        QCOMPARE(pty.read(), "");
        QCOMPARE(pty.speed(), speed);
    }

    void leavesAPortThatALockFileNames_data()
    {
        QTest::addColumn<QString>("form");
        QTest::addColumn<bool>("isHeld");
        QTest::newRow("ten characters") << "%1\n" << true;
        QTest::newRow("with program and user") << "%1 minicom root\n" << true;
        QTest::newRow("four bytes") << "" << true;
        QTest::newRow("by Qt") << "%1\nsleep\nhost\n\n" << true;
        QTest::newRow("by Qt, the number used again") << "%1\nbinnacle\nhost\n\n" << false;
    }
    void leavesAPortThatALockFileNames()
    {
        QFETCH(const QString, form);
        QFETCH(const bool, isHeld);
        const PlainPty pty;
        OtherProgram holder("echo; exec sleep 600");
        const QString title = holder.title("sleep");
        const auto process = static_cast<qint32>(holder.process.processId());
        const QByteArray content = form.isEmpty()
                                       ? QByteArray(reinterpret_cast<const char *>(&process), 4)
                                       : form.arg(process, 10).toUtf8();
        const QTemporaryDir folder;
        const QString path = folder.filePath("LCK..pts_" + QFileInfo(pty.device()).fileName());
        QVERIFY(writeFile(path, content));

        PortLock lock(pty.device(), {folder.path()});
        QCOMPARE(lock.acquire().value_or(Error()).message,
                 isHeld ? busyText(pty, title) : QString());
        QCOMPARE(readFile(path), content);
        holder.stop();
        QVERIFY(!lock.acquire());
    }

    void locksAsOthersDo()
    {
        NEED_PEER("flock");
        const PlainPty pty;
        const QStringList tryLock{"--nonblock", pty.device(), "true"};
        SerialLink link(pty.device(), {});
        link.open();
        QCOMPARE(runProgram("flock", tryLock).exitCode, 1);
        link.close();
        QCOMPARE(runProgram("flock", tryLock).exitCode, 0);
    }

    void leavesAPortThatIsBeingRead()
    {
        const PlainPty pty;
        const OtherProgram reader(R"(exec <"$1"; echo; exec cat >/dev/null)", pty.device());
        const QString title = reader.title("cat");
        const Finished refused = runCli({"detect", pty.device()});
        QVERIFY2(refused.err.contains(busyText(pty, title)), qPrintable(refused.err));
        QCOMPARE(pty.read(), "");
    }

    // socat holds the slave's end open as well as the master's.
    void opensThePtyOfABridge()
    {
        NEED_PEER("socat");
        const QTemporaryDir folder;
        const QString device = folder.filePath("bridge");
        const OtherProgram bridge(R"(echo; exec socat "PTY,raw,link=$1" -)", device);
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(device), PortWait);
        QCOMPARE(PortLock(device).acquire().value_or(Error()).message, QString());
    }

    void namesASecondReaderAndComesBackAfterIt()
    {
        const PlainPty pty;
        Source source = *Source::parse(pty.device());
        source.isListenOnly = true;
        Connection connection(source, {});
        connection.open();
        // The flag that keeps out all but root.
        pty.letOthersIn();
        OtherProgram reader(R"(exec <"$1"; echo; exec sleep 600)", pty.device());
        const QString title = reader.title("sleep");
        QTRY_COMPARE_WITH_TIMEOUT(connection.status().phase, LinkStatus::Phase::Lost, PortWait);
        QCOMPARE(connection.status().problem,
                 pty.device() + " has a second reader, which takes some of its bytes; stop "
                     + title);
        QTest::qWait(1500);
        QCOMPARE(connection.status().phase, LinkStatus::Phase::Lost);
        reader.stop();
        QTRY_VERIFY_WITH_TIMEOUT(connection.status().phase != LinkStatus::Phase::Lost, PortWait);
    }

    void dropsWhatWaitedBeforeOpeningOrANewSpeed()
    {
        const PlainPty pty;
        SerialLink link(pty.device(), *LineSettings::fromText("9600 8N1"));
        QByteArray received;
        connect(&link, &Link::received, this, [&](const QByteArray &bytes) { received += bytes; });
        pty.write("before opening,");
        link.open();
        pty.write("first,");
        QTRY_COMPARE_WITH_TIMEOUT(received, "first,", PortWait);
        pty.write("at the old speed,");
        link.setLine(*LineSettings::fromText("19200 8N1"));
        pty.write("second");
        QTRY_COMPARE_WITH_TIMEOUT(received, "first,second", PortWait);
    }

    void recordsAsSentOnlyWhatLeaves()
    {
        StuckPort port;
        QVERIFY(port.refusal.contains("takes no more bytes"));
        std::optional<Outcome> outcome;
        port.connection.conversation().send(*commandFrame("nmea", "GPQ", "sentence=GGA"),
                                            [&outcome](const Outcome &given) { outcome = given; });
        port.connection.wake();
        QTRY_VERIFY_WITH_TIMEOUT(outcome, PortWait);
        QCOMPARE(outcome.value().describe(), port.refusal);

        QByteArray recorded;
        for (const Traffic &traffic : std::as_const(port.passed))
            recorded += traffic.kind == Traffic::Kind::Sent ? traffic.bytes : QByteArray();
        QByteArray arrived;
        QTRY_COMPARE_WITH_TIMEOUT(arrived.append(port.pty.read()).size(), recorded.size(),
                                  PortWait);
        QCOMPARE(arrived, recorded);
    }

    void notesWhatWasStillWaitingAtTheEnd()
    {
        StuckPort port;
        port.connection.close();
        QCOMPARE(port.passed.last().kind, Traffic::Kind::Closed);
        QCOMPARE(port.passed.takeLast().bytes, "");
        const QByteArray note = port.passed.last().bytes;
        QVERIFY2(note.endsWith("bytes that were sent never left this computer"), note.left(80));
    }
};

BINNACLE_TEST(PortSharingTest)

} // namespace Binnacle::Test

#include "tst_portsharing.moc"
