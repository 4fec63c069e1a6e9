#include "tests/support/correctionsupport.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTimer>

#include <cstdlib>
#include <fcntl.h>
#include <unistd.h>

using namespace Binnacle;
using namespace Binnacle::Test;

// The far end of a serial cable.
class Cable
{
public:
    Cable()
        : m_master(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC))
    {
        if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0)
            throw std::runtime_error("no pseudo-terminal");
    }
    ~Cable() { close(m_master); }
    Q_DISABLE_COPY_MOVE(Cable)

    QString device() const { return QString::fromLocal8Bit(ptsname(m_master)); }
    bool send(const QByteArray &bytes) const
    {
        return write(m_master, bytes.constData(), std::size_t(bytes.size())) == bytes.size();
    }
    QByteArray take() const
    {
        QByteArray bytes(4096, 0);
        return bytes.left(std::max<qsizetype>(read(m_master, bytes.data(), 4096), 0));
    }

private:
    int m_master;
};

class TestCorrectionsVerb : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void relaysFromACasterAndTellsNoPassword()
    {
        MockCaster caster({{"ICY 200 OK\r\n" + RtcmStream}});
        qputenv("BINNACLE_NTRIP_PASSWORD", "s3cret");
        const Finished run = runCli({"corrections", "sim:tsip", "--duration", "3", "--trace",
                                     "--from", "ntrip://ann@" + caster.address() + "/M"});
        qunsetenv("BINNACLE_NTRIP_PASSWORD");
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        QVERIFY(caster.requests().first().contains("Basic YW5uOnMzY3JldA=="));
        QVERIFY(run.err.contains("> 10 61 17 6F 82 05 FF FE 80 00 03 10 03\n"));
        QVERIFY(run.err.contains("4 messages received, 3 forwarded"));
        for (const QByteArray &secret : QByteArrayList{"s3cret", "YW5uOnMzY3JldA"}) {
            QVERIFY(!(run.out + run.err.toUtf8()).contains(secret));
            QVERIFY(!run.err.contains(toHex(view(secret))));
        }

        QCOMPARE(run.jsonLines().size(), 4);
        QCOMPARE(run.json()["station"].toInt(), 688);
        const QJsonArray satellites = run.json()["satellites"].toArray();
        QVERIFY(satellites[0]["correction"].isNull());
        QCOMPARE(satellites[1]["id"].toString(), "G16");
        QCOMPARE(satellites[1]["correction"].toDouble(), -3.5);
        QCOMPARE(satellites[1]["iod"].toInt(), 92);
    }

    void relaysFromOneSerialPortToAnother()
    {
        const Cable radio;
        const Cable auxiliary;
        QByteArray handedOn;
        QTimer pump;
        connect(&pump, &QTimer::timeout, &pump, [&] {
            radio.send(RtcmStream);
            handedOn += auxiliary.take();
        });
        pump.start(200);
        const Finished run =
            runCli({"corrections", "sim:skytraq", "--duration", "3", "--from", radio.device(),
                    "--from-baud", "4800", "--to", auxiliary.device(), "--to-baud", "19200"});
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        QVERIFY(handedOn.contains(RtcmStream));
    }

    void goesOnWhenEitherPortIsPluggedInAgain()
    {
        const QTemporaryDir folder;
        std::map<QString, std::unique_ptr<Cable>> cables;
        const auto plugIn = [&](const QString &name) {
            auto cable = std::make_unique<Cable>();
            QFile::remove(folder.filePath(name));
            QFile::link(cable->device(), folder.filePath(name));
            cables[name] = std::move(cable);
        };
        plugIn("radio");
        plugIn("auxiliary");
        QProcess relay;
        relay.setStandardOutputFile(QProcess::nullDevice());
        relay.start(programPath("binnacle-cli"),
                    {"corrections", "sim:skytraq", "--duration", "300", "--from",
                     folder.filePath("radio"), "--to", folder.filePath("auxiliary")});
        const auto stopRelay = qScopeGuard([&relay] {
            relay.terminate();
            relay.waitForFinished();
        });
        const auto isRelaying = [&cables] {
            cables["auxiliary"]->take(); // what is left from before
            QByteArray handedOn;
            return QTest::qWaitFor(
                [&] {
                    cables["radio"]->send(RtcmStream);
                    QTest::qWait(300);
                    handedOn += cables["auxiliary"]->take();
                    return handedOn.count(RtcmType2) >= 3;
                },
                60000);
        };
        QVERIFY(isRelaying());
        plugIn("radio");
        QVERIFY(isRelaying());
        plugIn("auxiliary");
        QVERIFY(isRelaying());
    }

    void refusesWrongCalls()
    {
        MockCaster caster({{"HTTP/1.0 401 Unauthorized\r\n", true}});
        const QString from = "ntrip://ann:s3cret@" + caster.address() + "/M";
        const std::vector<std::pair<QStringList, QString>> calls{
            {{"sim:zodiac"}, "--from FROM"},
            {{from, "--from", from}, "--from FROM"},
            {{"sim:skytraq", "--from", from}, "no command for corrections"},
            {{"sim:zodiac", "--from", from, "--listen-only"}, "--listen-only"},
            {{"sim:zodiac", "--from", from, "--to", from}, "serial device"},
            {{"sim:zodiac", "--from", from, "--from-baud", "4800"}, "serial device"},
            {{"sim:zodiac", "--from", "x" + from}, "corrections come from"}};
        for (const auto &[arguments, cause] : calls) {
            const Finished run = runCli(QStringList{"corrections"} + arguments);
            QCOMPARE(run.exitCode, 2);
            QVERIFY2(run.err.contains(cause) && !run.err.contains("s3cret"), qPrintable(run.err));
        }
        QVERIFY(caster.requests().isEmpty());

        const Finished run = runCli({"corrections", "sim:zodiac", "--from", from});
        QCOMPARE(run.exitCode, 1);
        QVERIFY(run.err.contains("refused the user") && !run.err.contains("s3cret"));
    }
};

BINNACLE_TEST(TestCorrectionsVerb)

#include "tst_correctionsverb.moc"
