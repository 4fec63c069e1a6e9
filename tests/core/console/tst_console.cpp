#include "core/console/commandhistory.h"
#include "core/console/completion.h"
#include "core/console/exchangetext.h"
#include "core/console/typedcommand.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/session/preferences.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QSettings>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

Result<TypedCommand> typed(const QString &family, const QString &line)
{
    return parseTypedCommand(findFamily(family), line);
}

Outcome sendTyped(TestBench &bench, const QString &line)
{
    const Result<TypedCommand> command = parseTypedCommand(bench.status().family, line);
    if (!command)
        return {.whyNotSent = command.error()};
    const auto result = std::make_shared<std::optional<Outcome>>();
    command->sendThrough(bench.bench().conversation(),
                         [result](const Outcome &outcome) { *result = outcome; });
    bench.runUntil([&] { return result->has_value(); }, 5min);
    return result->value_or(Outcome{.whyNotSent = "never finished"});
}

// The host sends no polls.
Conversation::Options unpolled(const QString &model)
{
    Conversation::Options options = SimulatedBench::settledOn(
        *familyOfModel(model), findSimulatedModel(model)->create(simulation())->line());
    options.isMonitoring = false;
    return options;
}

QStringList choicesFor(const QString &family, const QString &line)
{
    QStringList texts;
    for (const Completion &choice : completionsAt(*findFamily(family), line, line.size()).choices)
        texts << choice.text;
    return texts;
}

class KeepingPort final : public Port
{
public:
    void write(const QByteArray &bytes) override { written += bytes; }
    void setLine(const LineSettings & /*line*/) override {}
    std::optional<LineSettings> line() const override { return std::nullopt; }

    QByteArray written;
};

void usePreferences(const QByteArray &text)
{
    const QString path = openPreferences()->fileName();
    QVERIFY(writeFile(path, text));
}

} // namespace

class ConsoleTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsALine_data()
    {
        QTest::addColumn<QString>("family");
        QTest::addColumn<QString>("line");
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char *family, const char *line, const QByteArray &bytes) {
            QTest::newRow(QByteArray(line).simplified()) << family << line << bytes;
        };
        for (const char *line :
             {"1f", "--hex 101F1003", "--hex=0x10, 0x1F, 0x10, 0x03", "--hex [10h 1Fh 10h 03h]",
              R"(--hex b'\x10\x1f\x10\x03')", "--hex > 10 1F 10 03", "--hex \"10:1f:10:03\"",
              "--hex 00000000: 101f 1003  ....", "--hex 0000   10 1f\n0002   10 03",
              "--frame --hex 1F", "--hex 1F --frame", "--hex 101F1003 --frame", "10 1F 10 03"})
            row("tsip", line, hex("101F1003"));
        row("tsip", "--hex 8E 10 --frame", hex("108E10101003"));
        row("tsip", "--hex 0000 10", hex("000010"));
        row("skytraq", "02 00", hex("A0A100020200020D0A"));
        row("skytraq", "--hex A0A100020200FF0D0A", hex("A0A100020200FF0D0A"));
        row("zodiac", "1212 Elevation-Mask=15", hex("FF81BC040200000743720100 0601F9FE"));
        row("trimble4000", "05 text=“a b”", hex("020005036120 62EB03"));
        row("nmea", "$PMTK605", "$PMTK605*31\r\n");
        row("nmea", "--text PMTK605*00 --frame", "$PMTK605*31\r\n");
        row("nmea", "--text $PMTK605*00", "$PMTK605*00\r\n");
        row("", "--text a  \"b\" it's --line-end cr", "a  \"b\" it's\r");
        row("", "--line-end=none --text ' --frame '", " --frame ");
        row("", "--text \"\" --line-end lf", "\n");
    }

    void readsALine()
    {
        QFETCH(QString, family);
        QFETCH(QString, line);
        QFETCH(QByteArray, bytes);
        const Result<TypedCommand> command = typed(family, line);
        QVERIFY2(command, qPrintable(command.error()));
        QCOMPARE(command->bytes, bytes);
        QCOMPARE(command->hazard, "");
    }

    void namesWhatIsWrongWithALine()
    {
        const auto says = [](const char *family, const QString &line, const char *cause) {
            return typed(family, line).error().contains(QString::fromUtf8(cause));
        };
        QVERIFY(says("zodiac", "1299", "no command “1299”"));
        QVERIFY(says("zodiac", "1212 15", "“15” is not NAME=VALUE"));
        QVERIFY(says("zodiac", "1212 elevation_mask=100", "out of range"));
        QVERIFY(says("trimble4000", "05 text=\"open", "quote"));
        QVERIFY(says("tsip", "--hex 10 1", "odd number"));
        QVERIFY(says("tsip", "--hex 1G", "not hexadecimal"));
        QVERIFY(says("tsip", "--hex", "nothing to send"));
        QVERIFY(says("tsip", "--text", "nothing to send"));
        QVERIFY(says("tsip", "--bytes 10", "--hex HEX"));
        QVERIFY(says("tsip", "--text a --line-end x", "crlf"));
        QVERIFY(says("tsip", "--hex " + QString(32770, u'1'), "at most 16384"));
        QVERIFY(typed("tsip", "--hex " + QString(32768, u'1')));
        QVERIFY(says("", "--hex 1F --frame", "no binary protocol"));
        QVERIFY(says("", "1F", "unknown"));
    }

    void findsAHazardWhereverItIs_data()
    {
        QTest::addColumn<QString>("family");
        QTest::addColumn<QString>("line");
        QTest::newRow("zodiac reset") << "zodiac"
                                      << "1303 invalidate_eeprom=1";
        QTest::newRow("zodiac protocol") << "zodiac"
                                         << "1331";
        QTest::newRow("skytraq reset") << "skytraq"
                                       << "04";
        QTest::newRow("skytraq speed") << "skytraq"
                                       << "05 00 05 00";
        QTest::newRow("tsip reset") << "tsip"
                                    << "1E 46";
        QTest::newRow("tsip speed") << "tsip"
                                    << "BC set=1";
        QTest::newRow("tsip undescribed") << "tsip"
                                          << "C0 46";
        QTest::newRow("trimble4000 speed") << "trimble4000"
                                           << "48";
        QTest::newRow("foreign") << "nmea"
                                 << "$PMTK251,115200";
    }

    void findsAHazardWhereverItIs()
    {
        QFETCH(QString, family);
        QFETCH(QString, line);
        const Result<TypedCommand> alone = typed(family, line);
        QVERIFY2(alone, qPrintable(alone.error()));
        QVERIFY(!alone->hazard.isEmpty());
        const QByteArray &frame = alone->bytes;
        for (const QByteArray &around : {QByteArray("noise"), sentence("IIGPQ,RMC"), frame.left(3),
                                         hex("1077"), hex("A0A100FF"), hex("02005430")}) {
            const QString raw = "--hex " + (around + frame + around).toHex();
            QVERIFY2(typed(family, raw)->hazard.contains(alone->hazard), qPrintable(raw));
            QVERIFY2(typed("", raw)->hazard.contains(alone->hazard), qPrintable(raw));
        }
    }

    void warnsDespiteAChecksumButNotOfAPayload()
    {
        QVERIFY(typed("skytraq", "--hex A0A100020401FF0D0A")->hazard.contains("erases"));
        QVERIFY(!typed("zodiac", "--text $PRWIIPRO,,RBIN --line-end none")->hazard.isEmpty());
        QCOMPARE(typed("skytraq", "--frame --hex 7F A0A100020401050D0A")->hazard, "");
        QCOMPARE(typed("tsip", "BC")->hazard, "");
    }

    void followsExactBytes_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("query");
        QTest::addColumn<QString>("reply");
        QTest::addColumn<QString>("refused");
        QTest::newRow("zodiac") << "zodiac"
                                << "F3 03"
                                << "1011"
                                << "FF81BC04020000074372 0100 FF7F 0080";
        QTest::newRow("skytraq") << "skytraq"
                                 << "02 01"
                                 << "80"
                                 << "7E";
        QTest::newRow("tsip") << "thunderbolt"
                              << "1F"
                              << "45"
                              << "77 01";
        QTest::newRow("trimble4000") << "trimble4000"
                                     << "06"
                                     << "07"
                                     << "7E 01";
    }

    void followsExactBytes()
    {
        QFETCH(QString, model);
        QFETCH(QString, query);
        QFETCH(QString, reply);
        QFETCH(QString, refused);
        TestBench bench(model, simulation(), unpolled(model));
        bench.run(3s);
        bench.forgetTraffic();
        const Outcome answer = sendTyped(bench, "--frame --hex " + query);
        QCOMPARE(answer.kind, Outcome::Kind::Answered);
        QVERIFY(replyText(answer.replies.back()).startsWith(reply + "  "));
        QCOMPARE(bench.packets(Direction::Command).size(), 1U);
        const auto timeOf = [&bench](const QByteArray &frame) {
            return std::ranges::find(bench.traffic(), frame,
                                     [](const auto &each) { return each.packet.frame; })
                ->time;
        };
        const QByteArray frame = bench.packets(Direction::Command).front().frame;
        QCOMPARE(answer.delay, timeOf(answer.replies.back().frame) - timeOf(frame));
        QVERIFY(answer.delay >= bench.receiverLine().timeFor(answer.replies.back().frame.size()));

        const Outcome twice = sendTyped(bench, "--hex " + frame.repeated(2).toHex());
        QVERIFY(twice.kind == Outcome::Kind::Answered || model == u"zodiac");
        const Outcome refusal = sendTyped(bench, "--frame --hex " + refused);
        QCOMPARE(refusal.kind, Outcome::Kind::Refused);
        QVERIFY(remarkOn(refusal).contains("refused"));
    }

    void sendsExactBytesOnceAndSaysWhenNothingCame()
    {
        TestBench bench("skytraq", simulation({Fault::Silent}), unpolled("skytraq"));
        bench.run(3s);
        const Outcome silence = sendTyped(bench, "--frame --hex 02 01");
        QVERIFY(remarkOn(silence).contains("did not answer"));
        QCOMPARE(delayText(silence), "");
        QCOMPARE(bench.count(Direction::Command, "02"), 1);
        QCOMPARE(sendTyped(bench, "02").attempts, 3);

        // The sentences that come every second are no reply.
        TestBench talking("nmea");
        talking.run(10s);
        QCOMPARE(remarkOn(sendTyped(talking, "--text hello")),
                 "sent; no reply came, and none is known to be due");
    }

    void followsExactBytesToAnotherSpeed()
    {
        TestBench bench("skytraq");
        bench.run(3s);
        QVERIFY(sendTyped(bench, "--frame --hex 05 00 03 00").isSuccess());
        QCOMPARE(bench.status().line.value().baud, 38400);
        QCOMPARE(sendTyped(bench, "02").kind, Outcome::Kind::Answered);
    }

    void sendsWithNoReceiverButNotWhenListeningOrToALog()
    {
        for (const int mode : {0, 1, 2}) {
            KeepingPort port;
            Conversation conversation(port, {.scope = {.canSend = mode != 1}, .isLive = mode != 2});
            conversation.begin(0ms);
            conversation.cancelSearch();
            Outcome outcome;
            conversation.sendExact("ID?\r", [&outcome](const Outcome &last) { outcome = last; });
            conversation.advance(0ms);
            conversation.receive("Model 7\r\n", 40ms);
            for (Instant now = 40ms; now < 3s; now += 20ms)
                conversation.advance(now);
            QCOMPARE(port.written, mode == 0 ? "ID?\r" : "");
            QCOMPARE(outcome.isSuccess(), mode == 0);
            if (mode != 0)
                continue;
            QCOMPARE(replyText(outcome.heardAfter.at(0)), "Model 7");
            QCOMPARE(delayText(outcome), "40 ms");
        }
    }

    void showsTheReplyToAnUnknownSentenceEachTime()
    {
        KeepingPort port;
        Conversation conversation(port, {.scope = {.family = &genericFamily(), .isSerial = false}});
        conversation.begin(0ms);
        for (const Instant start : {0ms, 3000ms}) {
            conversation.receive(sentence("GPZDA,120001,20,12,2026,,"), start);
            Outcome outcome;
            conversation.sendExact(sentence("PMTK605"),
                                   [&](const Outcome &last) { outcome = last; });
            conversation.advance(start);
            conversation.receive(sentence("GPZDA,120002,20,12,2026,,") + sentence("PMTK705,AXN"),
                                 start + 90ms);
            conversation.advance(start + 2500ms);
            QCOMPARE(outcome.heardAfter.size(), 1U);
            QVERIFY(replyText(outcome.heardAfter.front()).contains("AXN"));
        }
    }

    void completesIdsFieldsAndValues()
    {
        QCOMPARE(choicesFor("zodiac", "121").value(0), "1210 ");
        QVERIFY(choicesFor("zodiac", "101").contains("1012 "));
        QCOMPARE(choicesFor("zodiac", "mask ELEV"), {"1212 "});
        QCOMPARE(choicesFor("zodiac", "1212 el"), {"elevation_mask="});
        QVERIFY(!choicesFor("zodiac", "1212 elevation_mask=5 ").contains("elevation_mask="));
        QCOMPARE(choicesFor("zodiac", "1331 protocol=n").value(0), "protocol=NMEA ");
        QCOMPARE(choicesFor("tsip", "--h"), {"--hex "});
        QCOMPARE(choicesFor("tsip", "--hex 10 1"), {});
    }

    void offersOnlyWhatItReads()
    {
        for (const Family *family : families()) {
            for (const MessageType *type : commandsOf(*family)) {
                const QString id = lineOf(*family, *type, {}) + u' ';
                const Result<TypedCommand> plain = parseTypedCommand(family, id);
                QVERIFY2(plain, qPrintable(id + plain.error()));
                QCOMPARE(checkCommand(*family, plain->bytes)->type->info, type->info);
                for (const QString &field : choicesFor(family->name, id).mid(0, 4)) {
                    for (const QString &value : choicesFor(family->name, id + field).mid(0, 4)) {
                        const QString error = parseTypedCommand(family, id + value).error();
                        QVERIFY2(!error.contains("“") && !error.contains("quote"),
                                 qPrintable(id + value + error));
                    }
                }
            }
        }
    }

    void keepsABoundedHistoryForEachFamily()
    {
        const Family *tsip = findFamily("tsip");
        usePreferences(readFile(projectPath("tests/samples/console-1.ini")));
        CommandHistory history(tsip);
        QCOMPARE(history.recent(), QStringList({"1F", "8E 15", "--text $PMTK251,9600*17"}));
        QCOMPARE(CommandHistory().lines(), {"--hex 01 02"});
        QCOMPARE(CommandHistory(findFamily("zodiac")).lines(), {});

        CommandHistory(tsip).add("from another window");
        history.add(QString(4000, u'1'));
        history.add("@Invalid() \"a, b\\");
        QCOMPARE(CommandHistory(tsip).lines().mid(4),
                 QStringList({"from another window", "@Invalid() \"a, b\\"}));
        for (int i = 0; i < 201; ++i)
            history.add(QString::number(i));
        QCOMPARE(CommandHistory(tsip).lines().size(), 200);
        QCOMPARE(CommandHistory(tsip).lines().first(), "1");
    }

    void leavesOtherPreferencesAlone()
    {
        usePreferences(readFile(projectPath("tests/samples/preferences-1.ini")));
        CommandHistory().add("--hex 01");
        QCOMPARE(rememberedLine("/dev/ttyUSB0").value().toString(), "19200 8O1");
        QCOMPARE(openPreferences()->value("version").toInt(), 1);

        usePreferences("[console]\nversion=2\nhistory\\unknown=later\n");
        CommandHistory history;
        history.add("--hex 02");
        QCOMPARE(history.lines(), {"--hex 02"});
        QCOMPARE(openPreferences()->value("console/history/unknown").toString(), "later");
    }

    void sendsFromTheCommandLine()
    {
        const Finished sent = runCli({"send", "sim:tsip", "--hex", "10", "1f", "10", "03"});
        QCOMPARE(sent.exitCode, 0);
        QCOMPARE(sent.json()["id"], "45");
        QVERIFY(sent.err.contains("sending 10 1F 10 03") && sent.err.contains(" ms"));
        QCOMPARE(runCli({"send", "sim:nmea", "--text", "IIGPQ,RMC", "--frame"}).json()["id"],
                 "RMC");

        const QStringList reset{"send", "sim:skytraq", "--trace", "--hex=FFA0A100020401050D0A"};
        const Finished held = runCli(reset);
        QVERIFY(held.exitCode == 1 && held.err.contains("--force") && !held.err.contains("> "));
        QCOMPARE(runCli(reset + QStringList{"--force"}).json()["id"], "83");
        for (const char *wrong : {"--hex=1F --listen-only", "--hex=1F --text=a", "--text=a b",
                                  "1F --frame", "--hex=1", "--hex=101F1003 21"})
            QCOMPARE(runCli(QString("send sim:tsip %1").arg(wrong).split(u' ')).exitCode, 2);
        QCOMPARE(runCli({"send", projectPath("README.md"), "--hex=1F"}).exitCode, 2);
    }

    void savesAScriptThatSendsTheSameBytes()
    {
        const QStringList lines{"02 software_type=1", "--hex A0A1 0002\n0301 02 0D0A",
                                "--text $PXYZ,a #b --force", "05 00 03 00", "02 software_type=1"};
        const QTemporaryDir folder;
        QVERIFY(writeFile(folder.filePath("a.txt"), *scriptOf(findFamily("skytraq"), lines)));
        const Finished run = runCli({"run", "sim:skytraq", folder.filePath("a.txt"), "--trace"});
        QVERIFY2(run.exitCode == 0, qPrintable(run.err.right(500) + run.out));
        // Polls come between them.
        qsizetype place = 0;
        for (const QString &line : lines) {
            place = run.err.indexOf("> " + toHex(view(typed("skytraq", line)->bytes)) + '\n', place)
                    + 1;
            QVERIFY2(place > 0, qPrintable(line));
        }
    }

    void sendsToADeviceOfNoKnownProtocol()
    {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        QByteArray received;
        connect(&server, &QTcpServer::newConnection, &server, [&] {
            QTcpSocket *socket = server.nextPendingConnection();
            connect(socket, &QTcpSocket::readyRead, &server, [&received, socket] {
                received += socket->readAll();
                if (received.endsWith("*IDN?\n"))
                    socket->write("Z3801A\n");
            });
        });
        const QStringList call{"send", QString("tcp://127.0.0.1:%1").arg(server.serverPort()),
                               "--text=*IDN?", "--line-end=lf"};
        const Finished found = runCli(call);
        QCOMPARE(found.exitCode, 0);
        QCOMPARE(hex(qPrintable(found.json()["hex"].toString())), "Z3801A\n");
        received.clear();
        QCOMPARE(runCli(call + QStringList{"--protocol=nmea"}).exitCode, 0);
        QCOMPARE(received, "*IDN?\n");
    }
};

BINNACLE_TEST(ConsoleTest)

} // namespace Binnacle::Test

#include "tst_console.moc"
