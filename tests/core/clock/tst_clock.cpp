#include "core/clock/clockoptions.h"
#include "core/clock/clocksampler.h"
#include "core/protocols/families.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QTemporaryDir>

#include <sys/shm.h>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

using Doubt = ClockSampler::Doubt;

const QDateTime Noon(QDate(2026, 12, 20), QTime(12, 0), Qt::UTC);

// An NMEA receiver whose sentences reach the host 200 ms after their second.
struct SentenceFeed
{
    QDateTime host = Noon;
    QDateTime receiver = Noon;
    Decoder decoder{nullptr};
    ClockSampler sampler{};
    QList<ClockSample> samples{};

    // %1 is the time and %2 the date.
    void run(int seconds, const QString &body = "GPRMC,%1,A,4830.0,N,00915.0,E,0,0,%2,,,A")
    {
        for (int i = 0; i < seconds; ++i) {
            decoder.state().eraRule().hostDate = host.date();
            QString text = body.arg(receiver.toString("hhmmss"));
            text.replace("%2", receiver.toString("ddMMyy"));
            decoder.feed(view(sentence(text.toLatin1())));
            if (const auto sample = sampler.update(decoder.state(), host.toMSecsSinceEpoch() + 200))
                samples << *sample;
            host = host.addSecs(1);
            receiver = receiver.addSecs(1);
        }
    }
};

// It sets no clock and opens no port.
class Chronyd
{
public:
    Chronyd()
    {
        writeFile(path("conf"), QStringLiteral("port 0\ncmdport 0\nbindcmdaddress /\n"
                                               "pidfile %1/pid\nlogdir %1\nlog refclocks\n"
                                               "refclock SOCK %1/sock refid SOCK\n"
                                               "refclock SHM %2 refid SHM\n")
                                    .arg(m_folder.path(), QString::number(unit()))
                                    .toUtf8());
    }
    ~Chronyd()
    {
        stop();
        ::shmctl(::shmget(0x4E545030 + unit(), 0, 0), IPC_RMID, nullptr);
    }
    Q_DISABLE_COPY_MOVE(Chronyd)

    // One that no other program on this computer has.
    int unit() const { return m_unit; }
    QString path(const QString &name) const { return m_folder.filePath(name); }

    void start()
    {
        QFile::remove(path("refclocks.log"));
        const QString user = QString::fromUtf8(runProgram("id", {"-un"}).out).trimmed();
        m_process.start(peerPath("chronyd"), {"-x", "-d", "-U", "-u", user, "-f", path("conf")});
    }
    void stop()
    {
        m_process.terminate();
        m_process.waitForFinished();
    }
    // The raw offsets that it has logged.
    QList<double> offsetsOf(const QByteArray &source) const
    {
        QList<double> offsets;
        for (const QByteArray &line : readFile(path("refclocks.log")).split('\n')) {
            const QByteArrayList words = line.simplified().split(' ');
            if (words.value(2) == source && words.value(3) != "-")
                offsets << words.value(6).toDouble();
        }
        return offsets;
    }

private:
    static int freeUnit()
    {
        int unit = 100 + static_cast<int>(QCoreApplication::applicationPid() % 100);
        while (::shmget(0x4E545030 + unit, 0, 0) >= 0)
            ++unit;
        return unit;
    }

    QTemporaryDir m_folder;
    int m_unit = freeUnit();
    QProcess m_process;
};

} // namespace

class ClockTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void pairsEachSecondWithItsArrival()
    {
        SentenceFeed feed{.sampler = ClockSampler(150ms)};
        feed.run(5);
        QCOMPARE(feed.samples.size(), 3);
        QCOMPARE(feed.samples.first().receiverTime, 1797768002150);
        QCOMPARE(feed.samples.first().hostTime, 1797768002200);
        QCOMPARE(feed.samples.first().offset(), -0.05);
    }

    void withholdsWhatIsUnsure_data()
    {
        QTest::addColumn<QString>("body");
        QTest::addColumn<int>("doubt");
        const auto row = [](const char *name, const char *body, Doubt doubt) {
            QTest::newRow(name) << body << static_cast<int>(doubt);
        };
        row("void", "GPRMC,%1,V,,,,,,,%2,,,N", Doubt::NoFix);
        row("estimated", "GPRMC,%1,A,4830.0,N,00915.0,E,0,0,%2,,,E", Doubt::NoFix);
        row("simulated", "GPRMC,%1,A,4830.0,N,00915.0,E,0,0,%2,,,S", Doubt::TestMode);
        row("undated", "GPGGA,%1,4830.0,N,00915.0,E,1,08,1.0,400,M,48,M,,", Doubt::NoDate);
        row("time alone", "GPZDA,%1,20,12,2026,,", Doubt::NoTime);
    }
    void withholdsWhatIsUnsure()
    {
        QFETCH(const QString, body);
        QFETCH(const int, doubt);
        SentenceFeed feed;
        feed.decoder.state().eraRule().userDate = Noon.date();
        feed.run(10, body);
        QVERIFY(feed.samples.isEmpty());
        QCOMPARE(feed.sampler.doubt(), static_cast<Doubt>(doubt));
    }

    void needsTheEraFromTheHostOrTheUser()
    {
        const QDateTime rolledOver = Noon.addDays(-DaysPerEra);
        SentenceFeed rightHost{.receiver = rolledOver};
        rightHost.run(3);
        QCOMPARE(rightHost.samples.value(0).offset(), -0.2);

        // Also if the host has been set to the receiver's wrong date.
        for (const QDateTime &host : {QDateTime::fromSecsSinceEpoch(0, Qt::UTC), rolledOver}) {
            SentenceFeed feed{.host = host, .receiver = rolledOver};
            feed.run(800);
            QVERIFY(feed.samples.isEmpty());
            QCOMPARE(feed.sampler.doubt(), Doubt::Era);
            feed.decoder.state().eraRule().userDate = QDate(2027, 1, 1);
            feed.run(760);
            QCOMPARE(feed.samples.last().receiverTime, Noon.addSecs(1559).toMSecsSinceEpoch());
        }
    }

    void waitsForTheAlmanacIfTheOffsetMayBeOld()
    {
        SentenceFeed feed{.receiver = Noon.addSecs(2)};
        feed.run(700);
        QCOMPARE(feed.sampler.doubt(), Doubt::UtcOffsetUnstated);
        QVERIFY(feed.samples.isEmpty());
        feed.run(52);
        QCOMPARE(feed.samples.size(), 1);
        // Unplugged for a minute.
        feed.host = feed.host.addSecs(60);
        feed.receiver = feed.receiver.addSecs(60);
        feed.run(10);
        QCOMPARE(feed.samples.size(), 1);
    }

    void dropsTimesThatCameInABurst()
    {
        SentenceFeed feed;
        feed.run(3);
        feed.host = feed.host.addSecs(5);
        for (int i = 0; i < 5; ++i) {
            feed.run(1);
            feed.host = feed.host.addSecs(-1);
        }
        QCOMPARE(feed.samples.size(), 1);
        feed.run(3);
        QCOMPARE(feed.samples.last().offset(), -0.2);
    }

    void followsWhatATimingReceiverSays()
    {
        SentenceFeed feed;
        Health &health = feed.decoder.state().health();
        health.time.isUtcOffsetKnown = false;
        feed.run(5);
        QCOMPARE(feed.sampler.doubt(), Doubt::UtcOffsetUnknown);
        health.time.isUtcOffsetKnown = true;
        health.reportTiming({.isLeapSecondPending = true, .holdover = 3600});
        feed.run(3, "GPRMC,%1,V,,,,,,,%2,,,N");
        QVERIFY(feed.samples.value(0).isLeapSecondDue);
        feed.host = feed.receiver = Noon.addMonths(2);
        feed.run(3);
        QVERIFY(feed.samples.size() > 1 && !feed.samples.last().isLeapSecondDue);
        health.reportTiming({.holdover = 90000});
        feed.run(1);
        QCOMPARE(feed.sampler.doubt(), Doubt::NoFix);
    }

    void heedsTheFlagsOfAThunderBolt()
    {
        const auto doubtWith = [](const char *flags, const char *alarms) {
            Decoder decoder(findFamily("tsip"));
            decoder.state().eraRule().hostDate = Noon.date();
            ClockSampler sampler;
            for (quint8 i = 0; i < 5; ++i) {
                decoder.feed(
                    view(tsipFrame("8FAB", quint32{43218} + i, hex("0992 0012"), hex(flags), i,
                                   hex("00 0C 14 0C 07EA"))
                         + tsipFrame("8FAC 07 00 64 00000000 0000", hex(alarms), hex("00 00 0000"),
                                     1.F, 0.F, quint32{617547}, 0.9F, 42.F, 48 * Radian,
                                     11 * Radian, 500., 0.F, quint32{1})));
                sampler.update(decoder.state(), Noon.addSecs(i).toMSecsSinceEpoch() + 50);
            }
            return sampler.doubt();
        };
        QVERIFY(!doubtWith("03", "0000"));
        QCOMPARE(doubtWith("13", "0000"), Doubt::TestMode);
        QCOMPARE(doubtWith("03", "0100"), Doubt::TestMode);
        QCOMPARE(doubtWith("0B", "0000"), Doubt::UtcOffsetUnknown);
    }

    void takesEveryFamilysTime_data()
    {
        QTest::addColumn<QString>("model");
        for (const QString &model : simulatedModelNames())
            QTest::newRow(qPrintable(model)) << model;
    }
    void takesEveryFamilysTime()
    {
        QFETCH(const QString, model);
        TestBench bench(model, simulation({Fault::WeekRollover}));
        ClockSampler sampler;
        QList<double> offsets;
        qsizetype seen = 0;
        const auto sample = [&] {
            const qint64 now = Noon.toMSecsSinceEpoch() + bench.bench().now().count();
            if (std::exchange(seen, bench.receivedBytes().size()) == bench.receivedBytes().size())
                return false;
            if (const auto taken = sampler.update(bench.bench().conversation().state(), now))
                offsets << taken->offset();
            return offsets.size() == 20;
        };
        QVERIFY2(bench.runUntil(sample, 15min),
                 qPrintable(doubtText(sampler.doubt().value_or(Doubt::NoTime))));
        for (const double offset : std::as_const(offsets))
            QVERIFY2(offset <= 0 && offset > -1, qPrintable(QString::number(offset)));
    }

    void refusesWrongCalls()
    {
        QCOMPARE(ClockOptions::fromText("", "2", "200 ms")->delay, 200ms);
        QCOMPARE(ClockOptions::fromText("", "2", "0,25")->delay, 250ms);
        QVERIFY(ClockOptions::fromText("", "2", "200").error().contains("200 ms"));
        QVERIFY(ClockOptions::fromText("", "256", "").error().contains("0 to 255"));
        QVERIFY(ClockOptions::fromText(QString(108, u'x'), "", "").error().contains("107"));
        const QTemporaryDir folder;
        for (const QString &source : {projectPath("tests/samples/recording-1.pcapng"),
                                      QStringLiteral("-"), QStringLiteral("sim:nmea")}) {
            const Finished run =
                runCli({"serve", source, "--chrony-sock", folder.filePath("sock")});
            QCOMPARE(run.exitCode, 2);
            QVERIFY2(run.err.contains("cannot set the clock"), qPrintable(run.err));
        }
    }

    void feedsChronydBothWaysAcrossItsRestart()
    {
        NEED_PEER("chronyd");
        constexpr int Patience = 60000;
        Chronyd chronyd;
        // An hour fast, which shows the sign; its UTC offset is stated.
        const QDateTime now = std::max(QDateTime::currentDateTimeUtc(), Noon);
        const QDateTime start = now.addSecs(3600);
        const double ahead = static_cast<double>(QDateTime::currentDateTimeUtc().secsTo(start));
        const SimulatorProcess receiver(
            {"thunderbolt", "--pty", "--start", start.toString(Qt::ISODate)});
        QProcess serve;
        serve.start(programPath("binnacle-cli"),
                    {"serve", receiver.source(), "--protocol", "tsip", "--baud", "9600",
                     "--framing", "8N1", "--chrony-sock", chronyd.path("sock"), "--shm",
                     QString::number(chronyd.unit()), "--clock-delay", "20ms"});
        QByteArray said;
        QTRY_VERIFY_WITH_TIMEOUT(
            said.append(serve.readAllStandardError()).contains("chronyd has to run"), Patience);
        for (int run = 0; run < 2; ++run) {
            chronyd.start();
            for (const char *source : {"SOCK", "SHM"}) {
                QTRY_VERIFY_WITH_TIMEOUT(!chronyd.offsetsOf(source).isEmpty(), Patience);
                // The simulator's clock starts when its process has.
                const double offset = chronyd.offsetsOf(source).first();
                QVERIFY2(offset < ahead + 1.1 && offset > ahead - 20,
                         qPrintable(QString::number(offset)));
            }
            chronyd.stop();
        }
        serve.terminate();
        QVERIFY(serve.waitForFinished());
        QCOMPARE(serve.exitCode(), 0);
        QVERIFY((said + serve.readAllStandardError()).contains("s behind it"));
        QCOMPARE(serve.readAllStandardOutput(), "");
    }
};

BINNACLE_TEST(ClockTest)

} // namespace Binnacle::Test

#include "tst_clock.moc"
