#include "core/alerts/healthcheck.h"
#include "core/alerts/limitquantity.h"
#include "core/alerts/logalerts.h"
#include "core/logs/recording/recorder.h"
#include "core/protocols/families.h"
#include "core/source/linkstatus.h"
#include "tests/core/protocols/tsip1/tsip1frames.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/support/testedfamilies.h"

#include <QTemporaryDir>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// An engine, and a receiver whose state the test sets.
struct Watched
{
    explicit Watched(const QString &rules = {})
        : engine(*AlertRules::parse(rules), [this](const Alert &alert) { alerts << alert; })
    {
        state.fix.kind = FixKind::ThreeD;
        state.health.antenna = Antenna::Ok;
    }

    // With an epoch each second, from the present one on.
    void run(int seconds)
    {
        for (int i = 0; i < seconds; ++i, now += 1s) {
            ++status.counts.good;
            ++state.fixRevision;
            if (timing)
                state.health.reportTiming(*timing);
            engine.advance({now});
            engine.follow(state, status);
        }
    }

    void wait(int seconds, LinkStatus::Phase phase = LinkStatus::Phase::NoData)
    {
        LinkStatus quiet = status;
        quiet.phase = phase;
        for (int i = 0; i < seconds; ++i, now += 1s) {
            engine.advance({now});
            engine.follow(state, quiet);
        }
    }

    void follow(TestBench &bench, int seconds)
    {
        for (int i = 0; i < 2 * seconds; ++i) {
            bench.run(500ms);
            engine.advance({bench.bench().now()});
            engine.follow(state = bench.state(), bench.status());
            bench.forgetTraffic();
        }
    }

    QString read(const QString &path)
    {
        LogAlerts feeder(engine);
        return playStoredLog(*Source::parse(path), feeder.reader(), [](double) { return true; })
            .error();
    }

    // "+antenna@15 -antenna@40/20": when each was raised, and when it cleared after how long.
    QString told() const
    {
        QStringList words;
        for (const Alert &alert : alerts) {
            const QString what = alert.name + u'@' + QString::number(alert.time.elapsed / 1s);
            if (alert.state == Alert::State::Cleared)
                words << u'-' + what + u'/' + QString::number(alert.lasted / 1s);
            else
                words << (alert.state == Alert::State::Raised ? "+" : "?") + what;
        }
        return words.join(u' ');
    }

    // "+antenna -antenna"
    QString order() const { return told().remove(QRegularExpression("@[\\d/]+")); }

    QList<Alert> alerts;
    AlertEngine engine;
    ReceiverState state;
    std::optional<TimingStatus> timing;
    LinkStatus status{LinkStatus::Phase::Receiving};
    Instant now{0};
};

QByteArray ggaAt(int second, const QByteArray &hdop = "1.0")
{
    return sentence("GPGGA," + QTime(12, 0).addSecs(second).toString("HHmmss").toLatin1()
                    + ".00,4807.038,N,01131.000,E,1,08," + hdop + ",545.4,M,46.9,M,,");
}

// A locked ThunderBolt's 8F-AC, with these minor alarms.
Health healthWithMinorAlarms(int bits)
{
    QByteArray body = hex("ac 07 00 64 00000000 0000") + QByteArray(58, '\0');
    body[10] = static_cast<char>(bits >> 8);
    body[11] = static_cast<char>(bits & 0xFF);
    body.replace(24, 8, hex("0008a000 3f000000")); // the DAC and its voltage
    const QByteArray frame = hex("10 8f") + body.replace('\x10', "\x10\x10") + hex("10 03");
    return decodeAll(frame.repeated(4)).state.health;
}

const QByteArray ExpectedJson =
    QByteArray("{'time':'2026-12-20T03:10:30.000Z','elapsed':630,'id':1,'state':'cleared','alert':'"
               "lost-link','severity':'fault','text':'Link down: unplugged (cleared after 10 "
               "min)','rule':'lost-link','value':null,'since':'2026-12-20T03:00:20.000Z','duration'"
               ":600,'source':'a\\'b'}\n")
        .replace('\'', '"');

} // namespace

class AlertsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsRules_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("spelt");
        const auto row = [](const char *typed, const char *spelt) {
            QTest::newRow(QByteArray(typed).simplified().constData())
                << QString::fromUtf8(typed) << QString::fromUtf8(spelt);
        };
        row("Antenna  EXCEPT open # a splitter", "antenna except open");
        row("no fix off", "no-fix off");
        row("holdover for 2min, clear after a minute", "holdover for 2 min clear after 60 s");
        row("holdover for 1 h\nholdover clear after 0", "holdover for 60 min clear after 0 s");
        row("silence off\r\nsilence on", "");
        row("alarm except disciplining is switched off",
            "alarm except \"disciplining is switched off\"");
        row("alarm except “wait for it” for 3 s", "alarm except \"wait for it\" for 3 s");
        row("temperature > 45,5C", "temperature above 45.5 °C");
        row("temperature below −10 °C", "temperature below -10 °C");
        row("PPS offset beyond ±1.5 µs", "pps-offset beyond 1500 ns");
        row("oscillator_offset beyond 1e-3", "oscillator-offset beyond 0.001 ppb");
        row("speed above 36 km/h", "speed above 10 m/s");
        row("satellites-used<4", "satellites-used below 4");
        row("GSV satellites.0.elevation<5", "GSV satellites.0.elevation below 5 °");
        row("gga HDOP above 2", "GGA hdop above 2");
        row("hdop above 2\nhdop above 3\nhdop above 2 off", "hdop above 3");
    }

    void readsRules()
    {
        QFETCH(const QString, typed);
        QFETCH(const QString, spelt);
        const Result<AlertRules> rules = AlertRules::parse(typed);
        QCOMPARE(rules.error(), "");
        QCOMPARE(rules->toText().trimmed(), ("version 1\n" + spelt).trimmed());
        QVERIFY(*AlertRules::parse(rules->toText()) == *rules);
    }

    void namesWhatIsWrongWithARule()
    {
        const QList<std::pair<QString, QString>> cases{
            {"antena", "line 1: “antena” is no rule"},
            {"\ntemprature above 5", "line 2: there is no quantity “temprature”"},
            {"temperature above 120 °F", "not a limit for temperature"},
            {"temperature above nan", "not a limit for temperature"},
            {"pps-offset above 5 m", "not a limit for pps-offset"},
            {"pps-offset above 1,000", "ambiguous"},
            {"pps-offset beyond -5", "magnitude"},
            {"GGA hdp above 1", "GGA has no number “hdp”"},
            {"GSV satellites.N.elevation above 1", "in place of N"},
            {"holdover except open", "only antenna and alarm"},
            {"antenna except wet", "antenna except open"},
            {"silence for 1 s", "at least 2 s"},
            {"holdover for ever", "not a time"},
            {"version 2", "another version"},
            {QString(2000, u'a'), "at most 1000 characters"}};
        for (const auto &[typed, cause] : cases) {
            const QString error = AlertRules::parse(typed).error();
            QVERIFY2(error.contains(cause), qPrintable(typed + ": " + error));
        }
        AlertRules rules;
        for (int i = 0; i < AlertRules::MostLimits; ++i)
            QVERIFY(!rules.apply(QStringLiteral("hdop above %1").arg(i)));
        QVERIFY(rules.apply("pdop above 1"));
    }

    void readsTheSampleOfVersion1()
    {
        const QString path = projectPath("tests/samples/alerts-1.txt");
        const Result<AlertRules> rules = AlertRules::load(path);
        QCOMPARE(rules.error(), "");
        QCOMPARE(rules->toText(), QString::fromUtf8(readFile(path)));
        QVERIFY(rules->of(AlertKind::Holdover).raiseAfter == 5min);
    }

    void waitsBeforeRaisingAndBeforeClearing()
    {
        Watched watched;
        const auto run = [&watched](Antenna antenna, int seconds) {
            watched.state.health.antenna = antenna;
            watched.run(seconds);
        };
        for (int i = 0; i < 10; ++i) {
            run(Antenna::Open, 4);
            run(Antenna::Ok, 6);
        }
        QCOMPARE(watched.told(), "");
        for (int i = 0; i < 10; ++i) {
            run(Antenna::Open, 11);
            run(Antenna::Ok, 9);
        }
        QCOMPARE(watched.told(), "+antenna@105");
        run(Antenna::Ok, 5);
        QCOMPARE(watched.told(), "+antenna@105 -antenna@301/191");
        QCOMPARE(watched.alerts.last().id, watched.alerts.first().id);
        QCOMPARE(watched.alerts.last().message(), "Antenna: Open circuit (cleared after 3 min)");
    }

    void ignoresAnOpenAntennaOnRequestButNotAShort()
    {
        Watched watched("antenna except open");
        watched.state.health.antenna = Antenna::Open;
        watched.run(20);
        watched.state.health.antenna = Antenna::Short;
        watched.run(20);
        QCOMPARE(watched.told(), "+antenna@25");
    }

    void clearsNothingInASilence()
    {
        Watched watched;
        watched.state.health.antenna = Antenna::Short;
        watched.run(10);
        watched.state.health.antenna = Antenna::Ok;
        watched.run(2);
        watched.wait(88);
        watched.run(5);
        QCOMPARE(watched.told(), "+antenna@5 +silence@56");
        watched.run(10);
        QCOMPARE(watched.told(), "+antenna@5 +silence@56 -silence@110/89 -antenna@110/100");
    }

    void clearsNothingThatIsUnknownAfterReconnecting()
    {
        Watched watched("temperature above 50");
        watched.timing = TimingStatus{.temperature = 60, .disciplining = Disciplining::Holdover};
        watched.state.health.antenna = Antenna::Open;
        watched.state.health.report("Critical alarms", Severity::Fault, "ROM checksum error");
        watched.run(40);
        watched.wait(60, LinkStatus::Phase::Lost);
        watched.state.health = {};
        watched.timing.reset();
        watched.run(60);
        QCOMPARE(watched.told(),
                 "+antenna@5 +alarm@10 +limit@10 +holdover@30 +lost-link@45 -lost-link@110/60");
    }

    void keepsTheAlertUntilTheOscillatorIsLockedAgain()
    {
        Watched watched;
        const auto runIn = [&watched](std::optional<Disciplining> mode) {
            watched.timing = TimingStatus{.disciplining = mode, .controlVoltage = 1};
            watched.run(100);
            return watched.order();
        };
        QCOMPARE(runIn(std::nullopt), "");
        QVERIFY(checkHealth(watched.engine, watched.state).line().startsWith("UNKNOWN"));
        QCOMPARE(runIn(Disciplining::PowerUp), "");
        QCOMPARE(runIn(Disciplining::Locked), "");
        QCOMPARE(runIn(Disciplining::PowerUp), "+holdover");
        QCOMPARE(runIn(std::nullopt), "+holdover");
        QCOMPARE(runIn(Disciplining::Recovery), "+holdover");
        QCOMPARE(runIn(Disciplining::Locked), "+holdover -holdover");
        watched.timing = TimingStatus{.pulse = PulseState::Doubtful, .isClockFree = true};
        watched.run(30);
        QCOMPARE(watched.alerts.last().cause.text, "The receiver doubts its pulse");
    }

    void tellsOfALinkThatOpensAndClosesInTurn()
    {
        Watched watched;
        for (int i = 0; i < 50; ++i) {
            watched.wait(1, LinkStatus::Phase::Lost);
            watched.wait(1, LinkStatus::Phase::Opening);
        }
        QCOMPARE(watched.told(), "+lost-link@6");

        Watched onlySilence("lost-link off");
        onlySilence.wait(50, LinkStatus::Phase::Lost);
        QCOMPARE(onlySilence.told(), "+silence@45");
    }

    void takesOnlyAFixFromSatellitesForGood()
    {
        for (const auto &[kind, told] : {std::pair{FixKind::FixedPosition, ""},
                                         {FixKind::TwoD, ""},
                                         {FixKind::None, "+no-fix@60"},
                                         {FixKind::DeadReckoning, "+no-fix@60"},
                                         {FixKind::Unknown, "+no-fix@105"}}) {
            Watched watched;
            watched.state.fix.kind = kind;
            watched.run(110);
            QCOMPARE(watched.told(), told);
        }
    }

    void raisesEachAlarmBitThatIsAFault()
    {
        const auto causesOf = [](int bits, const QString &rule = {}) {
            const Health health = healthWithMinorAlarms(bits);
            QStringList texts{health.timing ? "" : "no timing report"};
            const AlertCauses causes =
                alarmCauses(AlertRules::parse(rule)->of(AlertKind::Alarm), health, {});
            for (const AlertCause &cause : *causes)
                texts << cause.text.section(": ", 1);
            return texts.join(u';');
        };
        // Antenna open and shorted, not tracking, not disciplining, surveying, no stored position,
        // leap second and almanac.
        QCOMPARE(causesOf(0x08FE), "");
        QCOMPARE(causesOf(0x0281),
                 ";oscillator control near its limit;the stored position is questionable");
        QCOMPARE(causesOf(0x0281, "alarm except Questionable"),
                 ";oscillator control near its limit");
    }

    void raisesASecondAlarmWhileTheFirstStands()
    {
        Watched watched;
        for (const int bits : {0x001, 0x201, 0x200}) {
            watched.state.health = healthWithMinorAlarms(bits);
            watched.run(20);
        }
        QCOMPARE(watched.told(), "+alarm@10 +alarm@30 -alarm@50/40");
        QCOMPARE(watched.alerts.last().id, 1);
    }

    void holdsLimitsOnEitherSide()
    {
        Watched watched("pps-offset beyond 100 for 0\npps-offset above 100 for 0\n"
                        "pps-offset below -200 for 0\ntemperature above 50");
        for (const double offset : {100., -100., -100.0001, -201., 101.}) {
            watched.timing = TimingStatus{.pulseOffset = offset};
            watched.run(1);
        }
        QCOMPARE(watched.told(), "+limit@2 +limit@3 +limit@4");
        QCOMPARE(watched.alerts.at(0).message(), "pps-offset is -100.0001 ns, beyond ±100 ns");
        QCOMPARE(watched.alerts.at(1).rule, "pps-offset below -200 ns");
        QCOMPARE(watched.alerts.at(2).cause.value, 101.);
        QCOMPARE(watched.engine.unreportedLimits(), {"temperature"});
    }

    void readsEveryQuantityFromSomeReceiver()
    {
        QString rules;
        for (const LimitQuantity &quantity : limitQuantities())
            rules += QStringLiteral("%1 above -1e20 for 0\n").arg(quantity.name);
        QSet<QString> raised;
        for (const char *model : {"thunderbolt", "jupiter", "tsip"}) {
            TestBench bench(model);
            Watched watched(rules);
            watched.follow(bench, 10);
            for (const Alert &alert : std::as_const(watched.alerts))
                raised << alert.rule;
        }
        QCOMPARE(raised.size(), std::ssize(limitQuantities()));
    }

    void keepsAlertsWhenOtherRulesChange()
    {
        Watched watched("hdop above 2");
        watched.state.health.antenna = Antenna::Open;
        watched.state.fix.dop.horizontal = 3;
        watched.run(20);
        watched.engine.setRules(*AlertRules::parse("antenna for 1 s"));
        watched.run(20);
        QCOMPARE(watched.told(), "+antenna@5 +limit@10 ?limit@19");
    }

    void watchesEveryFamily()
    {
        for (const QString &model : modelsOfEachFamily()) {
            SimulationOptions options = simulation();
            options.faultWindows = {{Fault::Antenna, 30s, 60s}, {Fault::Silent, 110s, 125s}};
            TestBench bench(model, options);
            Watched watched("antenna off\nholdover off\nno-fix for 10 s\nsilence for 10 s");
            watched.follow(bench, 28);
            const HealthCheck check = checkHealth(watched.engine, watched.state);
            QVERIFY2(check.line().startsWith("OK: "), qPrintable(model + ' ' + check.line()));
            watched.follow(bench, 120);
            // A RES 720 has alarms for a pulse that is not accurate, and for one that has stopped.
            const QString lost = model == "res720" ? "+no-fix +alarm +alarm -no-fix -alarm -alarm"
                                                   : "+no-fix -no-fix";
            QVERIFY2(watched.order() == lost + " +silence -silence",
                     qPrintable(model + ' ' + watched.told()));
        }
    }

    void judgesARes720OnlyWhileItsAlarmsCome()
    {
        Watched watched;
        QByteArray bytes;
        quint32 later = 0;
        const auto checkAfter = [&](int seconds, const QByteArray &alarms) {
            for (int i = 0; i < seconds; ++i) {
                bytes += tsip1Time(45, 0, 3, later++) + tsip1Position() + alarms + tsip1Status(0);
                const ReceiverState decoded = decodeAll(bytes).state;
                watched.state.health = decoded.health;
                watched.state.fix = decoded.fix;
                watched.run(1);
            }
            return checkHealth(watched.engine, watched.state).line();
        };
        QCOMPARE(checkAfter(2, {}), "UNKNOWN: the receiver has not reported its alarms");
        QVERIFY(checkAfter(2, tsip1Alarms(0x3E0, 0)).startsWith("OK: "));
        QVERIFY(checkAfter(70, tsip1Alarms(0, 0x101)).contains("jamming"));
        const QString raised = watched.order();
        QVERIFY2(raised.contains("+alarm") && raised.contains("+no-fix"), qPrintable(raised));
        QVERIFY(!checkAfter(60, {}).startsWith("OK: "));
        QCOMPARE(watched.order(), raised);
        QVERIFY(checkAfter(40, tsip1Alarms(0, 0)).startsWith("OK: "));
        QVERIFY2(watched.order().contains("-alarm"), qPrintable(watched.told()));
    }

    void followsAThunderBoltThroughAnAntennaFault()
    {
        SimulationOptions options = simulation();
        options.faultWindows = {{Fault::Antenna, 20s, 100s}};
        TestBench bench("thunderbolt", options);
        Watched watched;
        watched.follow(bench, 90);
        QCOMPARE(checkHealth(watched.engine, watched.state).line(),
                 "FAULT: Antenna: Open circuit; In holdover; No fix");
        watched.follow(bench, 200);
        QCOMPARE(watched.order(), "+antenna +holdover +no-fix -antenna -no-fix -holdover");
        QVERIFY(checkHealth(watched.engine, watched.state).line().endsWith("oscillator locked"));
    }

    void takesWarmingUpAndSurveyingForNoFault()
    {
        SimulationOptions options = simulation();
        options.isColdStart = true;
        TestBench bench("thunderbolt", options);
        Watched watched;
        watched.follow(bench, 100);
        QCOMPARE(checkHealth(watched.engine, watched.state).line(),
                 "FAULT: The oscillator is not locked yet");
        watched.follow(bench, 200);
        QVERIFY(watched.state.health.timingStatus()->surveyProgress);
        QCOMPARE(watched.told(), "");
    }

    void findsTheAntennaPulledOffARealReceiver()
    {
        NEED_SHARED("captures/tsip/trimble-ressmt360-dr.log");
        Watched watched("antenna clear after 5 s");
        QCOMPARE(watched.read(sharedPath("captures/tsip/trimble-ressmt360-dr.log")), "");
        QCOMPARE(watched.told(), "+antenna@13 -antenna@23/10");
        QCOMPARE(watched.alerts.first().began.text(), "2024-03-05 22:35:25");
    }

    void goesByAPlainLogsOwnTime()
    {
        const QTemporaryDir folder;
        QByteArray log;
        for (int second = 0; second < 7300; second += second == 59 ? 7141 : 1)
            log += ggaAt(second, second >= 20 && second < 40 ? "9.9" : "1.0");
        QVERIFY(writeFile(folder.filePath("log"), log));
        Watched watched("hdop above 5");
        QCOMPARE(watched.read(folder.filePath("log")), "");
        QCOMPARE(watched.told(), "+limit@30 -limit@50/20 +silence@104 -silence@7210/7141");
        QCOMPARE(watched.alerts.at(2).began.text(), "12:00:59");

        Watched field("all off\nGGA hdop above 5");
        QCOMPARE(field.read(folder.filePath("log")), "");
        QCOMPARE(field.told(), "+limit@29 -limit@49/20");
    }

    void goesByARecordingsHostTime()
    {
        const QTemporaryDir folder;
        const qint64 start = QDateTime({2026, 12, 20}, {3, 0}, Qt::UTC).toMSecsSinceEpoch();
        Recorder recorder({folder.filePath("a.pcapng")}, "port", start);
        for (int second = 0; second < 700; ++second) {
            const qint64 time = start + qint64{1000} * second;
            if (second == 0 || second == 620)
                recorder.add({Traffic::Kind::Opened, "port", time});
            if (second == 20)
                recorder.add({Traffic::Kind::Closed, "unplugged", time});
            if (second < 20 || second >= 620)
                recorder.add({Traffic::Kind::Received, ggaAt(second), time});
        }
        recorder.stop();
        Watched watched;
        QCOMPARE(watched.read(folder.filePath("a.pcapng")), "");
        QCOMPARE(watched.told(), "+lost-link@25 -lost-link@630/600");
        QCOMPARE(alertJson(watched.alerts.last(), "a\"b"), ExpectedJson);
    }
};

BINNACLE_TEST(AlertsTest)

} // namespace Binnacle::Test

#include "tst_alerts.moc"
