#include "core/corrections/correctionrun.h"
#include "core/corrections/ntrip.h"
#include "tests/support/correctionsupport.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QLibrary>
#include <QtEndian>

using namespace Binnacle;
using namespace Binnacle::Test;

namespace {

using RelayPhase = CorrectionStatus::Phase;

const QByteArray Icy = "ICY 200 OK\r\n";
const QByteArray ChunkedHeader = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n";
const QByteArray Table = "CAS;c;2101\r\nSTR;ALPHA;a\r\nSTR;MOUNT2;b\r\nENDSOURCETABLE\r\n";

QByteArray chunkOf(const QByteArray &bytes)
{
    return QByteArray::number(bytes.size(), 16) + ";x=y\r\n" + bytes + "\r\n";
}

// Takes from a source, and keeps what it would hand on.
struct NtripClient final : CorrectedReceiver
{
    explicit NtripClient(const QString &from, bool sendsPosition = false,
                         SourcePatience patience = {})
        : run({.source = *CorrectionSource::parse(from),
               .handOn = HandOn::Unchanged,
               .sendsPosition = sendsPosition},
              *this, patience)
    {
        run.start();
    }

    const Family *family() const override { return nullptr; }
    Fix fix() const override
    {
        return decodeAll(sentence("GPGGA,120000,4807.000,N,01130.000,W,1,08,1.0,500.0,M,47.0,M,,"))
            .state.fix;
    }
    std::optional<Error> offer(const QByteArray &bytes) override
    {
        handedOn += bytes;
        return std::nullopt;
    }
    Duration pauseAfter(qsizetype /*bytes*/) const override { return {}; }

    bool gets(const QByteArray &bytes)
    {
        return QTest::qWaitFor([&] { return handedOn.contains(bytes); }, 30000);
    }
    QString failure()
    {
        const auto hasFailed = [this] { return run.status().phase == RelayPhase::Failed; };
        return QTest::qWaitFor(hasFailed, 30000) ? run.status().problem : QString();
    }

    QByteArray handedOn;
    CorrectionRun run;
};

// The addresses on which anything listens to this TCP port, by the kernel's tables.
QStringList listenersOn(quint16 port)
{
    const QByteArray listening = "0A";
    QStringList addresses;
    for (const QByteArray &line :
         (readFile("/proc/net/tcp") + readFile("/proc/net/tcp6")).split('\n')) {
        const QByteArrayList columns = line.simplified().split(' ');
        const QByteArrayList local = columns.value(1).split(':');
        if (columns.value(3) != listening || local.value(1).toUShort(nullptr, 16) != port)
            continue;
        addresses << (local[0].size() == 8
                          ? QHostAddress(qFromBigEndian(local[0].toUInt(nullptr, 16))).toString()
                          : QString(local[0]));
    }
    return addresses;
}

QString mountOn(const MockCaster &caster)
{
    return "ntrip://ann:s3cret@" + caster.address() + "/MOUNT";
}

} // namespace

class TestNtrip : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void tellsATableFromAStreamInPlainText()
    {
        Ntrip::ReplyReader reader;
        QCOMPARE(
            reader.feed("HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\n\r\nSTR;BASE;Town\r\n"),
            "");
        QCOMPARE(reader.mountpoints(), QStringList{"BASE"});
        Ntrip::ReplyReader other;
        QCOMPARE(other.feed("HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\n\r\nfA"), "");
        QCOMPARE(other.feed("VCBj"), "fAVCBj");
    }

    void readsAddresses()
    {
        const CorrectionSource caster = *CorrectionSource::parse("NTRIP://a%40b:p@s/s:#@[::1]/M_1");
        QCOMPARE(caster.user, "a@b");
        QCOMPARE(caster.password, "p@s/s:#");
        QCOMPARE(caster.toString(), "ntrip://[::1]:2101/M_1");
        QCOMPARE(CorrectionSource::parse("tcp://localhost:9")->toString(), "tcp://localhost:9");
        for (const char *wrong :
             {"", "sim:tsip", "ntrip://u:s3cret/M", "ntrip://u:s3cret@", "ntrip://u:s3cret@h:0/M",
              "ntrip:/u:s3cret@h/M", "http://u:s3cret@h/M", "u:s3cret@h/M", "tcp://u:s3cret@h:1",
              "tcp://u:s3cret", "ntrip://u:s3cret@h/M%0D%0AX", "ntrip://h/M?password=s3cret"}) {
            const Result<CorrectionSource> source = CorrectionSource::parse(wrong);
            QVERIFY2(!source && !source.error().contains("s3cret"), wrong);
        }
    }

    void readsRepliesInAnyChunking()
    {
        const QByteArray chunked = ChunkedHeader + "\r\n" + chunkOf(RtcmStream.left(17))
                                   + chunkOf(RtcmStream.mid(17)) + "0\r\n\r\n";
        for (const QByteArray &reply : QByteArrayList{
                 Icy + RtcmStream, "HTTP/1.0 200 OK\r\nA: b\r\n\r\n" + RtcmStream, chunked}) {
            for (const qsizetype size : {1, 3, 1000}) {
                Ntrip::ReplyReader reader;
                QByteArray body;
                for (qsizetype at = 0; at < reply.size(); at += size)
                    body += reader.feed(reply.mid(at, size));
                QCOMPARE(body, RtcmStream);
            }
        }
    }

    void requestsInRevisionTwoAndSendsNoPosition()
    {
        MockCaster caster({{ChunkedHeader + "\r\n" + chunkOf(RtcmStream)}});
        NtripClient client(mountOn(caster));
        QVERIFY(client.gets(RtcmStream));
        const QByteArray request = caster.requests().first();
        QVERIFY(request.startsWith("GET /MOUNT HTTP/1.1\r\nHost: " + caster.address().toUtf8()));
        QVERIFY(request.contains("\r\nNtrip-Version: Ntrip/2.0\r\nUser-Agent: NTRIP "));
        QVERIFY(request.contains("\r\nAuthorization: Basic YW5uOnMzY3JldA==\r\n"));
        QVERIFY(!request.contains("GGA"));
    }

    void fallsBackToRevisionOne()
    {
        MockCaster caster({{"HTTP/1.0 400 Bad Request\r\n", true}, {Icy + RtcmStream}});
        QVERIFY(NtripClient(mountOn(caster)).gets(RtcmStream));
        QVERIFY(caster.requests().last().startsWith("GET /MOUNT HTTP/1.0\r\n"));
    }

    void sendsThePosition()
    {
        MockCaster caster({{Icy}});
        const NtripClient client(mountOn(caster), true);
        QTRY_COMPARE_WITH_TIMEOUT(caster.requests().value(0).count("$GPGGA"), 2, 30000);
        const QByteArray request = caster.requests().first();
        QVERIFY(request.contains("\r\nNtrip-GGA: $GPGGA,120000"));
        const Fix fix = decodeAll(request.mid(request.indexOf("\r\n\r\n") + 4)).state.fix;
        QVERIFY(fix.hasPosition());
        COMPARE_NEAR(fix.position->longitude, -11.5, 1e-7);
        COMPARE_NEAR(fix.heightEllipsoid, 547, 0.01);
        QVERIFY(Ntrip::ggaFor({}).isEmpty());
    }

    void explainsFailures_data()
    {
        QTest::addColumn<QByteArrayList>("replies");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *name, const QByteArrayList &replies, const char *cause) {
            QTest::newRow(name) << replies << cause;
        };
        // Message 1005, a station position.
        const QByteArray rtcm3 = hex("D300133ED7D30202980EDEEF34B4BD62AC0941986F33360B98");
        const char *named = "no such mountpoint; the caster has MOUNT2, ALPHA";
        row("password", {"HTTP/1.1 401 not ann:s3cret\r\n\r\n"},
            "refused the user or the password");
        row("old password", {"ERROR - Bad Password\r\n"}, "refused the user or the password");
        row("mountpoint 1", {"SOURCETABLE 200 OK\r\n\r\n" + Table}, named);
        row("mountpoint 2",
            {"HTTP/1.1 404 Not Found\r\n\r\n",
             ChunkedHeader + "Content-Type: gnss/sourcetable\r\n\r\n" + chunkOf(Table)},
            named);
        row("offline", {"SOURCETABLE 200 OK\r\n\r\nSTR;MOUNT;\r\n"}, "no stream on it now");
        row("rtcm 3", {Icy + rtcm3.repeated(3)}, "sends RTCM 3");
        row("long line", {QByteArray(20000, 'x')}, "too long");
        row("long header", {ChunkedHeader + QByteArray("A: b\r\n").repeated(9000)}, "too long");
        row("long chunk", {ChunkedHeader + "\r\nFFFFFFFFFF\r\n"}, "too long");
        row("long table",
            {"SOURCETABLE 200 OK\r\n\r\n" + (QByteArray(999, 'x') + '\n').repeated(5000)},
            "too long");
        row("web page", {"HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\ns3cret"}, "not NTRIP");
        row("redirect", {"HTTP/1.1 302 Found\r\nLocation: /B\r\n\r\n"}, "status 302");
        row("hangs up", {QByteArray()}, "disconnected without a reply");
    }
    void explainsFailures()
    {
        QFETCH(QByteArrayList, replies);
        QFETCH(QString, cause);
        MockCaster caster({{replies.first(), true}, {replies.last(), true}});
        NtripClient client(mountOn(caster));
        const QString failure = client.failure();
        QVERIFY2(failure.contains(cause), qPrintable(failure));
        QVERIFY(!failure.contains("s3cret") && client.handedOn.isEmpty());
    }

    void reconnectsUntilThePasswordIsRefused()
    {
        MockCaster caster({{Icy + RtcmType1 + RtcmType9.left(7), true},
                           {Icy + RtcmType9, true},
                           {"HTTP/1.0 401 Unauthorized\r\n", true}});
        NtripClient client(mountOn(caster));
        QVERIFY(client.failure().contains("refused"));
        QCOMPARE(client.handedOn, RtcmType1 + RtcmType9);
        QCOMPARE(caster.requests().size(), 3);
    }

    void takesPlainTcp()
    {
        MockCaster server({{QByteArray()}});
        NtripClient client("tcp://" + server.address());
        QTRY_COMPARE_WITH_TIMEOUT(server.requests().size(), 1, 30000);
        server.send(RtcmStream);
        QVERIFY(client.gets(RtcmStream));
        QVERIFY(server.requests().first().isEmpty());
    }

    void saysWhyNothingComes()
    {
        const SourcePatience brief{.messageGap = Duration(200)};
        MockCaster caster({{Icy}});
        const NtripClient client(mountOn(caster), false, brief);
        QTRY_VERIFY_WITH_TIMEOUT(
            client.run.status().problem.contains("may need to be sent the receiver's position"),
            30000);
        caster.send("$GPGGA,,,,,,0,00,,,,,,,*66\r\n");
        QTRY_VERIFY_WITH_TIMEOUT(client.run.status().problem.contains("not RTCM 2"), 30000);
    }

    void reconnectsToASilentSource()
    {
        MockCaster caster({{Icy + RtcmType1}, {Icy + RtcmType9}});
        NtripClient client(mountOn(caster), false, {Duration(200), Duration(1000)});
        QString reason;
        connect(&client.run, &CorrectionRun::changed, &client.run, [&reason, &run = client.run] {
            if (run.status().phase == RelayPhase::Reconnecting)
                reason = run.status().problem;
        });
        QVERIFY(client.gets(RtcmType1 + RtcmType9));
        QVERIFY2(reason.endsWith("has sent nothing for 1 s"), qPrintable(reason));
    }

    void worksWithStr2str()
    {
        NEED_PEER("str2str");
        const QString address = MockCaster({{QByteArray()}}).address();
        // Whatever address it is given, str2str would listen on all. The loader only warns of a
        // library that it cannot preload, and takes a space or a colon for the end of its path.
        QVERIFY(QLibrary(programPath("loopback-only.so")).load());
        QProcessEnvironment confined = QProcessEnvironment::systemEnvironment();
        confined.insert("LD_PRELOAD", "./loopback-only.so");
        QProcess caster;
        caster.setProcessEnvironment(confined);
        caster.setWorkingDirectory(programPath({}));
        caster.start(peerPath("str2str"),
                     {"-out", "ntripc://ann:s3cret@" + address + "/BASE:Town;RTCM 2.3"});
        const auto stopCaster = qScopeGuard([&caster] {
            caster.kill();
            caster.waitForFinished();
        });
        QTimer feed;
        connect(&feed, &QTimer::timeout, &caster, [&caster] { caster.write(RtcmStream); });
        feed.start(100);
        const quint16 port = address.section(':', 1).toUShort();
        QTRY_VERIFY_WITH_TIMEOUT(!listenersOn(port).isEmpty(), 30000);
        QCOMPARE(listenersOn(port), QStringList{"127.0.0.1"});

        QVERIFY(
            NtripClient("ntrip://ann:wrong@" + address + "/BASE").failure().contains("refused"));
        QVERIFY(NtripClient("ntrip://" + address + "/OTHER").failure().endsWith("caster has BASE"));
        NtripClient client("ntrip://ann:s3cret@" + address + "/BASE");
        QTRY_VERIFY_WITH_TIMEOUT(client.run.status().counts.forwarded >= 8, 30000);
        QCOMPARE(client.run.status().counts.damaged, 0);
        QCOMPARE(client.run.status().station->satellites.size(), 4U);
    }
};

BINNACLE_TEST(TestNtrip)

#include "tst_ntrip.moc"
