#include "core/session/session.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/support/testedfamilies.h"

#include <QEventLoop>
#include <QTimer>

#include <malloc.h>
#include <random>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// A receiver whose output reaches the host late, or twice.
class UnrulyLine final : private Port
{
public:
    explicit UnrulyLine(const QString &model)
        : m_receiver(findSimulatedModel(model)->create(simulation()))
        , m_host(*this, SimulatedBench::settledOn(*familyOfModel(model), m_receiver->line()))
    {
        m_host.begin(m_now);
    }

    Conversation &host() { return m_host; }
    // Each burst arrives once after each of these delays.
    void runFor(Duration length, const QList<Duration> &delays)
    {
        for (const Instant end = m_now + length; m_now < end; m_now += 10ms) {
            m_receiver->advanceTo(m_now);
            const QByteArray more = m_receiver->takeOutput(std::nullopt);
            m_burst += more;
            if (more.isEmpty() && !m_burst.isEmpty()) {
                for (const Duration delay : delays)
                    m_underWay.emplace(m_now + delay, m_burst);
                m_burst.clear();
            }
            for (; !m_underWay.empty() && m_underWay.begin()->first <= m_now;
                 m_underWay.erase(m_underWay.begin()))
                m_host.receive(m_underWay.begin()->second, m_now);
            m_host.advance(m_now);
        }
    }

private:
    void write(const QByteArray &bytes) override { m_receiver->receive(bytes, std::nullopt); }
    void setLine(const LineSettings & /*line*/) override {}
    std::optional<LineSettings> line() const override { return m_receiver->line(); }

    std::unique_ptr<SimulatedReceiver> m_receiver;
    Conversation m_host;
    QByteArray m_burst;
    std::multimap<Instant, QByteArray> m_underWay;
    Instant m_now{0};
};

QByteArrayList goodFramesOf(const Decoded &decoded)
{
    QByteArrayList frames;
    for (const StoredPacket &packet : decoded.packets) {
        if (packet.status == PacketStatus::Ok && packet.frame.size() > 1)
            frames << packet.frame;
    }
    return frames;
}

qsizetype entriesIn(const QString &folder)
{
    return QDir(folder).entryList(QDir::AllEntries | QDir::System).size();
}

} // namespace

class FaultsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        addModelRows(modelsOfEachFamily({"jupiter", "tsip", "thunderbolt"}));
    }

    void resumesByTheSecondPacketAfterDamage()
    {
        QFETCH_GLOBAL(const QString, model);
        TestBench bench(model);
        bench.run(12s);
        const QByteArrayList frames = goodFramesOf(decodeAll(bench.receivedBytes()));
        QVERIFY(frames.size() > 20);
        std::mt19937 random(20261220);
        for (int trial = 0; trial < 200; ++trial) {
            const QByteArrayList some = frames.mid(
                static_cast<qsizetype>(random() % static_cast<unsigned>(frames.size() - 8)), 8);
            QByteArray damaged = some.at(2);
            const auto at =
                static_cast<qsizetype>(random() % static_cast<unsigned>(damaged.size()));
            if (trial % 4 == 0)
                damaged[at] = static_cast<char>(damaged.at(at) ^ 1 << random() % 8);
            else if (trial % 4 == 1)
                damaged.remove(at, 1);
            else if (trial % 4 == 2)
                damaged.insert(at, damaged.at(at));
            else
                damaged.truncate(at); // a restart in mid-packet
            const Decoded decoded = decodeAll(some.first(2).join() + damaged + some.mid(3).join());
            QVERIFY2(goodFramesOf(decoded).join().endsWith(some.mid(4).join()), damaged.toHex());
            for (const StoredPacket &packet : decoded.packets) {
                // A line end is outside the checksum.
                const bool isAsSent =
                    some.join().toUpper().contains(packet.frame.trimmed().toUpper());
                QVERIFY2(packet.status != PacketStatus::Ok || !packet.isVerified || isAsSent,
                         damaged.toHex());
            }
        }
    }

    void showsNothingImpossibleWhateverIsGarbled()
    {
        QFETCH_GLOBAL(const QString, model);
        TestBench bench(model);
        bench.run(20s);
        std::mt19937 random(7);
        int fixes = 0;
        for (int trial = 0; trial < 10; ++trial) {
            QByteArray bytes = bench.receivedBytes();
            // Such a pair makes a float huge or no number.
            for (qsizetype i = 0; i < bytes.size() / 150; ++i)
                bytes.replace(
                    static_cast<qsizetype>(random() % static_cast<unsigned>(bytes.size() - 2)), 2,
                    i % 2 == 0 ? "\x7F\xF8" : "\x40\x70");
            for (const DecodedEpoch &epoch : decodeAll(bytes).epochs) {
                const LatLon position = epoch.fix.position.value_or(LatLon());
                fixes += epoch.fix.hasPosition() ? 1 : 0;
                QVERIFY(std::abs(position.latitude) <= 90 && std::abs(position.longitude) <= 180);
                QVERIFY(std::abs(epoch.fix.heightEllipsoid.value_or(0)) <= 4e7);
                QVERIFY(std::isfinite(epoch.fix.speed.value_or(0)
                                      + epoch.fix.dop.position.value_or(0)));
                for (const Satellite &satellite : epoch.satellites)
                    QVERIFY(std::abs(satellite.elevation.value_or(0)) <= 90
                            && satellite.level().value_or(0) < 1000);
            }
        }
        QVERIFY(fixes > 10);
    }

    // Whatever is said of the change has to be true, and the next one has to work.
    void doesNotMatchALateOrRepeatedReplyToAnotherCommand()
    {
        QFETCH_GLOBAL(const QString, model);
        const auto has = [&model](const QString &setting) {
            return findSetting(familyOfModel(model)->settings, setting) != nullptr;
        };
        const QString name =
            has(SettingName::ElevationMask) ? SettingName::ElevationMask : SettingName::Datum;
        for (const QList<Duration> &delays :
             {QList<Duration>{0ms, 0ms}, {0ms, 700ms}, {2500ms}, {7s}}) {
            UnrulyLine line(model);
            line.runFor(6s, {0ms});
            SettingResults results;
            const auto keep = [&results](const SettingResults &given) { results = given; };
            line.host().writeSettings({{name, 20.}}, Persistence::UntilPowerOff, keep);
            line.runFor(40s, delays);
            line.runFor(20s, {0ms});
            QCOMPARE(results.size(), 1U);
            const bool wasConfirmed = results.front().kind == SettingResult::Kind::Confirmed;
            if (!has(name)) {
                QVERIFY(!wasConfirmed
                        && line.host().status().phase == LinkStatus::Phase::Receiving);
                continue;
            }
            line.host().readSettings({name}, keep);
            line.runFor(6s, {0ms});
            QVERIFY(!wasConfirmed
                    || std::abs(valuesOf(results).number(name).value_or(0) - 20) < 0.1);
            line.host().writeSettings({{name, 12.}}, Persistence::UntilPowerOff, keep);
            line.runFor(6s, {0ms});
            QCOMPARE(summaryOf(results), "confirmed");
        }
    }

    void answersACommandThatAnUnplugCutsShort()
    {
        QFETCH_GLOBAL(const QString, model);
        TestBench bench(model);
        bench.run(6s);
        bench.bench().receiver().setFaults({Fault::Silent});
        const Family &family = *familyOfModel(model);
        const QByteArray query = family.probes.empty()
                                     ? *commandFrame("nmea", "GPQ", "sentence=TXT")
                                     : family.probes.front().frame;
        QList<Outcome> outcomes;
        for (int i = 0; i < 2; ++i)
            bench.bench().conversation().send(
                query, [&outcomes](const Outcome &outcome) { outcomes << outcome; });
        bench.run(50ms);
        bench.bench().conversation().end("unplugged");
        QCOMPARE(outcomes.size(), 2);
        QVERIFY(!outcomes.first().isSuccess() && !outcomes.last().isSuccess());
        bench.bench().receiver().setFaults({});
        bench.bench().conversation().begin(bench.bench().now());
        bench.run(6s);
        QVERIFY(bench.send(query).isSuccess());
        QCOMPARE(outcomes.size(), 2);
    }

    void pollsASilentPortSeldomAndStillNoticesItsReturn()
    {
        QFETCH_GLOBAL(const QString, model);
        TestBench bench(model);
        bench.run(6s);
        bench.bench().receiver().setFaults({Fault::Silent});
        bench.run(60s);
        int wakings = 0;
        for (const Instant end = bench.bench().now() + 300s; bench.bench().now() < end; ++wakings) {
            const Instant next = std::min(bench.bench().conversation().nextEvent(), end);
            bench.run(std::max<Duration>(next - bench.bench().now(), 1ms));
        }
        QVERIFY2(wakings < 120, QByteArray::number(wakings));
        QCOMPARE(bench.status().phase, LinkStatus::Phase::NoData);

        bench.bench().receiver().setFaults({});
        bench.forgetTraffic();
        QVERIFY(bench.runUntil([&bench] { return bench.epochs().size() > 3; }, 40s));
    }

    void losesNoFixWhenTheHostsClockSteps()
    {
        QFETCH_GLOBAL(const QString, model);
        TestBench bench(model);
        std::vector<Traffic> steady;
        bench.bench().setByteSink([&](const QByteArray &bytes) {
            steady.push_back({Traffic::Kind::Received, bytes, Noon + bench.bench().now().count()});
        });
        bench.run(20s);
        for (const qint64 step : {-3'600'000LL, 3'600'000LL, -Noon + 1}) {
            std::vector<Traffic> stepped = steady;
            for (std::size_t i = steady.size() / 2; i < steady.size(); ++i)
                stepped[i].hostTime = stepped[i].hostTime.value_or(0) + step;
            // A step forward in mid-packet looks like a pause, and costs that packet.
            const QStringList rows = rowsOf(stepped);
            QVERIFY(rows.size() >= rowsOf(steady).size() - 1);
            QCOMPARE(rows.last(5), rowsOf(steady).last(5));
        }
    }

    void crossesAWeeksEndAndALeapSecond()
    {
        QFETCH_GLOBAL(const QString, model);
        SimulationOptions options = simulation();
        options.start = QDateTime({2016, 12, 31}, {23, 59, 20}, Qt::UTC);
        TestBench bench(model, options);
        bench.run(60s);
        QStringList times;
        for (const DecodedEpoch &epoch : bench.epochs()) {
            if (epoch.fix.hasPosition() && !epoch.time().isEmpty())
                times << epoch.time();
        }
        QVERIFY2(times.size() > 45 && std::ranges::is_sorted(times), qPrintable(times.join(' ')));
        QVERIFY2(times.last().startsWith("2017-01-01T00:00:1"), qPrintable(times.last()));
    }

    // This is some 170 connections.
    void leavesNothingBehindAConnection()
    {
        QFETCH_GLOBAL(const QString, model);
        const SimulatorProcess simulator({model, "--pty"});
        const auto visit = [](Session &session, const QString &source) {
            QEventLoop loop;
            connect(&session, &Session::updated, &loop, &QEventLoop::quit);
            session.open(*Source::parse(source));
            session.logSoFar(&loop, [&loop](const Result<QString> &) { loop.quit(); });
            loop.exec();
            session.close();
        };
        const auto connectOften = [&](int sessions) {
            for (int i = 0; i < sessions; ++i) {
                Session session;
                for (const QString &source :
                     {simulator.source(), "sim:" + model, simulator.source(), "sim:" + model})
                    visit(session, source);
            }
        };
        connectOften(2);
        const auto allocated = [] { return static_cast<qint64>(mallinfo2().uordblks); };
        const qint64 bytes = allocated();
        const qsizetype descriptors = entriesIn("/proc/self/fd");
        const qsizetype threads = entriesIn("/proc/self/task");
        connectOften(42);
        QTRY_VERIFY(entriesIn("/proc/self/task") <= threads);
        QTRY_VERIFY(entriesIn("/proc/self/fd") <= descriptors);
        // Under ASan this reads 0, and its own check for leaks takes over. Freed blocks that malloc
        // keeps at hand count too, and swing by some 40 kB.
        constexpr qint64 Slack = 120'000;
        QVERIFY2(allocated() - bytes < Slack, QByteArray::number(allocated() - bytes));
    }
};

BINNACLE_TEST(FaultsTest)

} // namespace Binnacle::Test

#include "tst_faults.moc"
