#include "core/protocols/families.h"
#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/protocols/trimble4000/trimble4000requests.h"
#include "core/session/commandqueue.h"
#include "tests/core/protocols/trimble4000/trimble4000bench.h"
#include "tests/support/registry.h"

#include <QRegularExpression>

namespace Binnacle::Test::Trimble4000Driver {

using namespace std::chrono_literals;
using namespace Trimble4000;

// Answers each transmission with the next of its replies.
class ScriptedLine final : public Port
{
public:
    // "05 13 CANCEL+ENQ"
    QString sent() const { return m_sent.join(' '); }
    const QByteArray &bytes() const { return m_bytes; }

    Outcome play(const auto &command, const QList<QByteArray> &replies,
                 const LineMemory &memory = {.wasLastAnswerAReport = true})
    {
        std::optional<Outcome> result;
        Request request =
            requestOf(packetOf(*encode(command)), std::make_shared<LineMemory>(memory));
        request.finished = [&result](const Outcome &outcome) { result = outcome; };
        m_sent.clear();
        m_bytes.clear();
        CommandQueue queue(*this);
        Splitter splitter(catalogFor(&family()), Direction::Report);
        queue.submit(request);
        qsizetype answered = 0;
        for (Instant now = 0s; !result; now += 50ms) {
            if (answered < m_sent.size())
                splitter.feed(view(replies.value(answered++)),
                              [&](const Packet &packet) { queue.offer(packet, now); });
            queue.advance(now);
        }
        return *result;
    }

private:
    void write(const QByteArray &bytes) override
    {
        m_bytes += bytes;
        m_sent << (bytes == QByteArray(249, 0x18) + '\x05' ? "CANCEL+ENQ"
                                                           : toHex(view(bytes.mid(2, 1))));
    }
    void setLine(const LineSettings & /*line*/) override {}
    std::optional<LineSettings> line() const override { return FactoryLine; }

    QStringList m_sent;
    QByteArray m_bytes;
};

class Trimble4000DriverTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }

    void recoversAsTheManualSays()
    {
        ScriptedLine line;
        const QByteArray time = *encode(TimeReport{});
        QCOMPARE(line.play(GetTime{}, {time.chopped(3), time}).kind, Outcome::Kind::Answered);
        QCOMPARE(line.sent(), "14 13");
        QCOMPARE(line.play(GetTime{}, {"", "", "\x06", time}).kind, Outcome::Kind::Answered);
        QCOMPARE(line.sent(), "14 13 CANCEL+ENQ 14");
        QCOMPARE(line.play(GetRaw{}, {}).kind, Outcome::Kind::NoAnswer);
        QCOMPARE(line.sent(), "56 CANCEL+ENQ 56");
    }

    void neverRepeatsWhatStores()
    {
        ScriptedLine line;
        QCOMPARE(line.play(Remark{}, {"", "\x06"}).kind, Outcome::Kind::Answered);
        QCOMPARE(line.sent(), "05 13");
        // Neither the ACK of ENQ nor one left from the command before confirms it.
        QVERIFY(line.play(MarkEvent{}, {"", "", "\x06"}).mayHaveActed);
        QCOMPARE(line.sent(), "23 13 CANCEL+ENQ");
        QVERIFY(
            line.play(Remark{}, {"", "\x06", "\x06"}, {}).describe().contains("not sent again"));
        QCOMPARE(line.sent(), "05 13 CANCEL+ENQ");
    }

    // REMARK's type is the byte of ENQ.
    void takesNoAckOfARemarkThatLostItsStart()
    {
        const LineMemory lossy{.wasLastAnswerAReport = true, .requestsInDoubt = 1};
        ScriptedLine line;
        QVERIFY(wasBrokenOff(line.play(Remark{"Hi"}, {"\x06"}, lossy)));
        QCOMPARE(line.bytes().toHex(' '), "02 00 05");
        QCOMPARE(line.play(Remark{"Hi"}, {"", "\x06"}, lossy).kind, Outcome::Kind::Answered);
        QCOMPARE(line.bytes().toHex(' '), "02 00 05 02 48 69 b8 03");
        QVERIFY(!wasBrokenOff(line.play(Remark{"Hi"}, {"", "\x15"}, lossy)));
        // What is left of an unanswered request must not swallow the start.
        line.play(Remark{"Hi"}, {"\x06"}, {.requestsInDoubt = 1, .wasLastRequestAnswered = false});
        QCOMPARE(line.bytes(), QByteArray(249, 0x18) + QByteArray::fromHex("020005"));
    }

    // GPSTIME's type is the byte of NAK.
    void seesNoNakInAFrameThatLostItsStart()
    {
        const QByteArray time = *encode(TimeReport{});
        QCOMPARE(ScriptedLine().play(GetTime{}, {time.mid(1), time}).kind, Outcome::Kind::Answered);
    }

    void takesNoAckThatADamagedFrameHeldBack()
    {
        const QByteArray damaged = encode(TimeReport{})->replace(9, 1, "x");
        QVERIFY(ScriptedLine().play(Remark{}, {damaged + '\x06'}).mayHaveActed);
    }

    void onlyAsksWhenConnecting()
    {
        Trimble4000Bench bench;
        bench.run(60s);
        const QStringList queries = QString("06 08 14 16 2C 37 4A 54 56").split(' ');
        for (const StoredPacket &packet : bench.packets(Direction::Command))
            QVERIFY2(queries.contains(packet.id.toString()), qPrintable(packet.id.toString()));
        QCOMPARE(bench.receiver().controls().enabledSatellites, 0xFFFFFFFF);
        QVERIFY(bench.epochs().size() >= 59);
        QCOMPARE(bench.state().identity.model, "4000SSi");
    }

    void sharesTheLineWithStreams()
    {
        Trimble4000Bench bench;
        for (const char *output : {"47 concise=1 with_ephemerides=1", "GGA", "RMC"})
            QVERIFY(bench.send("49", QString("port=1 action=on output=") + output).isSuccess());
        bench.run(20s);
        bench.forgetTraffic();
        for (int i = 0; i < 30; ++i) {
            const Instant start = bench.bench().now();
            QVERIFY(bench.accepts(GetScreen{}));
            QVERIFY(bench.bench().now() - start < 4s);
        }
        QCOMPARE(bench.count(Direction::Command, "13"), 0);
        QVERIFY(bench.count(Direction::Report, "2D") >= 10);
        QVERIFY(bench.count(Direction::Report, "GGA") >= 10);
        QStringList times;
        for (const DecodedEpoch &epoch : bench.epochs())
            times << epoch.time();
        QCOMPARE(times.removeDuplicates(), 0);
    }

    void monitorsEveryVersion()
    {
        for (const char *version : {"4.30", "5.30", "5.40", "5.54", "5.68", "5.71", "6.11"}) {
            Trimble4000Bench bench(Trimble4000Bench::withVersion(version));
            bench.run(15s);
            QCOMPARE(bench.state().identity.firmware, version);
            QCOMPARE(bench.count(Direction::Report, "NAK"), 0);
            QVERIFY(bench.state().fix.hasPosition());
            QVERIFY2(std::ranges::count(bench.state().satellites, true, &Satellite::isUsed) >= 5,
                     version);
        }
    }

    void refusesWhatTheReceiverLacks()
    {
        Trimble4000Bench bench(Trimble4000Bench::withVersion("5.68"));
        bench.receiver().installed().hasLocalDatums = false;
        bench.run(3s);
        QCOMPARE(bench.send("21", "").describe(),
                 "SUSPEND needs NAV version 6.11; this receiver has 5.68");
        QVERIFY(bench.send("58", "level=3").describe().contains("5.71"));
        QVERIFY(bench.send("37", "").describe().contains("local datums"));
        QVERIFY(summaryOf(bench.set({{SettingName::Datum, 1.}})).contains("local datums"));
        QVERIFY(
            summaryOf(bench.set({{SettingName::ElevationMask, 9.}})).contains("give pdop-mask"));
        QCOMPARE(
            summaryOf(bench.set({{SettingName::ElevationMask, 9.}, {SettingName::PdopMask, 8.}})),
            "confirmed unconfirmed (sent, not confirmed)");
        for (const char *id : {"21", "58", "37", "39"})
            QCOMPARE(bench.count(Direction::Command, id), 0);

        Trimble4000Bench old(Trimble4000Bench::withVersion("4.30"));
        old.run(3s);
        QVERIFY(family().whyLacking(GetScreen::Info, old.state().identity).contains("4000SST"));
        QVERIFY(family().whyLacking(LockKeys::Info, old.state().identity).contains("4.41"));
        QCOMPARE(family().whyLacking(Remark::Info, old.state().identity), "");
    }

    void asksWhatTheReceiverIsBeforeACommandThatItMayLack()
    {
        Conversation::Options options = SimulatedBench::settledOn(family(), FactoryLine);
        options.isMonitoring = false;
        TestBench bench("trimble4000", Trimble4000Bench::withVersion("5.50"), options);
        QVERIFY(bench.send("21", "").describe().contains("6.11"));
        QCOMPARE(bench.packets(Direction::Command).size(), 1U);
        QVERIFY(bench.send("43", "").isSuccess());
    }

    void setsAndReadsBackItsSettings()
    {
        Trimble4000Bench bench;
        QVERIFY(bench.accepts(SetPositioning{.epochInterval = 2, .smoothsRanges = true}));
        const Settings wanted{{SettingName::ElevationMask, 12.},
                              {SettingName::PdopMask, 99.9},
                              {SettingName::Datum, 2.},
                              {SettingName::Baud, 38400.},
                              {SettingName::Framing, "8E1"}};
        QCOMPARE(summaryOf(bench.set(wanted)), "confirmed confirmed confirmed confirmed confirmed");
        QCOMPARE(bench.get(wanted.names()), wanted);
        QCOMPARE(bench.receiverLine().toString(), "38400 8E1");
        QCOMPARE(bench.receiver().controls().positioning.epochInterval, 2.);
        QVERIFY(bench.receiver().controls().positioning.smoothsRanges);
        QVERIFY(summaryOf(bench.set({{SettingName::Datum, 5.}})).contains("0 to 4"));
        QVERIFY(summaryOf(bench.set({{SettingName::Framing, "8E2"}})).contains("port 1"));
        bench.run(5s);
        QVERIFY(!bench.state().fix.datum);
        QVERIFY(distance(bench.state().fix.position.value(), simulation().position) < 10);
    }

    void followsOnlyItsOwnPort()
    {
        Trimble4000Bench bench;
        QVERIFY(bench.send("48", "port=2 baud=4800").isSuccess());
        QCOMPARE(bench.status().line, FactoryLine);
        QVERIFY(bench.send("48", "port=1 baud=4800").isSuccess());
        QCOMPARE(bench.status().line.value().baud, 4800);
        QVERIFY(bench.accepts(Enq{}) && bench.accepts(Enq2{}));
    }

    void confirmsOnlyRemarksThatAreStored()
    {
        int confirmed = 0;
        int brokenOff = 0;
        for (quint32 seed = 1; seed <= 12; ++seed) {
            SimulationOptions options = simulation({Fault::LostBytes});
            options.seed = seed;
            Trimble4000Bench bench(options);
            bench.receiver().survey().start({});
            bench.run(10s);
            for (int i = 0; i < 200; ++i) {
                const QByteArray text = QByteArray::number(i).leftJustified(60, '.');
                const Outcome outcome = bench.send(*encode(Remark{text}));
                const qsizetype copies =
                    bench.receiver().survey().files().back().remarks.count(text);
                QVERIFY(outcome.mayHaveActed ? copies <= 1
                                             : copies == (outcome.isSuccess() ? 1 : 0));
                confirmed += outcome.isSuccess() ? 1 : 0;
                brokenOff += wasBrokenOff(outcome) ? 1 : 0;
            }
        }
        qInfo("Of 2400 remarks, %d were confirmed and %d broken off", confirmed, brokenOff);
        QVERIFY(confirmed > 1800 && brokenOff > 0);
    }

    void runsASurveyOverALineThatLosesBytes()
    {
        int recoveries = 0;
        for (quint32 seed = 1; seed <= 8; ++seed) {
            SimulationOptions options = simulation({Fault::LostBytes});
            options.seed = seed;
            Trimble4000Bench bench(options);
            // As a user would: look at the state, and only then try again.
            const auto bringTo = [&bench](SurveyState wanted, auto command) {
                for (int tries = 0; tries < 5; ++tries) {
                    bench.tell(command);
                    if (bench.reaches(wanted))
                        return true;
                }
                return false;
            };
            QVERIFY(bringTo(SurveyState::Logging, StartSurvey{.antennaHeight = 1.5}));
            constexpr int Rounds = 40;
            QList<QByteArray> confirmed;
            for (int i = 0; i < Rounds; ++i) {
                const QByteArray text = QByteArray::number(i).leftJustified(60, '.');
                if (bench.accepts(Remark{text}))
                    confirmed << text;
                const std::size_t before = bench.receiver().survey().files().back().events.size();
                bench.tell(MarkEvent{});
                QVERIFY(bench.receiver().survey().files().back().events.size() <= before + 1);
            }
            QVERIFY(bringTo(SurveyState::Completed, EndSurvey{}));

            QCOMPARE(bench.receiver().survey().files().size(), 1U);
            const SurveyFile &file = bench.receiver().survey().files().front();
            QCOMPARE(QSet(file.remarks.begin(), file.remarks.end()).size(), file.remarks.size());
            QCOMPARE(bench.count(Direction::Command, "23"), Rounds);
            QVERIFY(file.remarks.size() >= 28 && file.events.size() >= 36 && file.epochs > 5);
            for (const QByteArray &text : std::as_const(confirmed))
                QVERIFY2(file.remarks.contains(text), text);
            recoveries += Rounds - static_cast<int>(confirmed.size());
        }
        QVERIFY(recoveries > 10);
    }
};

BINNACLE_TEST(Trimble4000DriverTest)

} // namespace Binnacle::Test::Trimble4000Driver

#include "tst_trimble4000driver.moc"
