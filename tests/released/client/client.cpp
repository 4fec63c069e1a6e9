// A program as it was written for version 0.1.0. If it fails, mend the library and not this file.
#include "headers.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QFile>
#include <QTemporaryDir>
#include <QThread>

#include <cstdio>

using namespace Binnacle;
using namespace std::chrono_literals;

namespace {

int checks = 0;

#define CHECK(...) check(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __LINE__)

void check(bool holds, const char *text, int line)
{
    ++checks;
    if (holds)
        return;
    std::fprintf(stderr, "client.cpp:%d: %s\n", line, text);
    std::_Exit(1);
}

bool waitFor(const std::function<bool()> &isDone)
{
    const QDeadlineTimer limit(120s);
    while (!isDone() && !limit.hasExpired()) {
        QCoreApplication::processEvents();
        QThread::msleep(5);
    }
    return isDone();
}

template <class... Cases>
struct Overloaded : Cases...
{
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

QByteArray sentence(const QByteArray &body)
{
    int sum = 0;
    for (const char byte : body)
        sum ^= byte;
    return '$' + body + '*' + QByteArray::number(sum, 16).rightJustified(2, '0').toUpper() + "\r\n";
}

// Ten seconds from 12:35:10, at 48.1173° N, 11.5167° E, one metre higher in each.
QByteArray nmeaLog()
{
    QByteArray log;
    for (int second = 0; second < 10; ++second) {
        const QByteArray time = "12351" + QByteArray::number(second);
        log += sentence("GPGGA," + time + ",4807.038,N,01131.002,E,1,08,0.9,54"
                        + QByteArray::number(second) + ".0,M,46.9,M,,");
        log += sentence("GPRMC," + time + ",A,4807.038,N,01131.002,E,0.0,0.0,230324,,");
    }
    return log;
}

// No switch has a default, so that a new enumerator stops the build.

char letterOf(PacketStatus status)
{
    switch (status) {
    case PacketStatus::Ok:
        return 'o';
    case PacketStatus::BadChecksum:
        return 'c';
    case PacketStatus::Malformed:
        return 'm';
    case PacketStatus::Unknown:
        return 'u';
    case PacketStatus::Noise:
        return 'n';
    }
    return '?';
}

bool isMeasured(FixKind kind)
{
    switch (kind) {
    case FixKind::Valid:
    case FixKind::TwoD:
    case FixKind::ThreeD:
    case FixKind::Differential:
    case FixKind::RtkFloat:
    case FixKind::RtkFixed:
        return true;
    case FixKind::Unknown:
    case FixKind::None:
    case FixKind::DeadReckoning:
    case FixKind::FixedPosition:
    case FixKind::Simulated:
        break;
    }
    return false;
}

bool isStart(Action action)
{
    switch (action) {
    case Action::HotStart:
    case Action::WarmStart:
    case Action::ColdStart:
        return true;
    case Action::SelfTest:
    case Action::FactoryReset:
    case Action::GivePositionAndTime:
        break;
    }
    return false;
}

bool isOfTheLine(SettingPage page)
{
    switch (page) {
    case SettingPage::Ports:
    case SettingPage::Output:
        return true;
    case SettingPage::Masks:
    case SettingPage::Satellites:
    case SettingPage::Datum:
    case SettingPage::Navigation:
    case SettingPage::Corrections:
    case SettingPage::Timing:
    case SettingPage::Hardware:
    case SettingPage::Taip:
        break;
    }
    return false;
}

bool hasEnded(LinkStatus::Phase phase)
{
    switch (phase) {
    case LinkStatus::Phase::Finished:
    case LinkStatus::Phase::Failed:
        return true;
    case LinkStatus::Phase::Opening:
    case LinkStatus::Phase::Searching:
    case LinkStatus::Phase::Receiving:
    case LinkStatus::Phase::NoAnswer:
    case LinkStatus::Phase::NoData:
    case LinkStatus::Phase::Unreadable:
    case LinkStatus::Phase::Lost:
        break;
    }
    return false;
}

void decodesBytes()
{
    Decoder decoder(nullptr);
    QByteArray statuses;
    std::vector<Fix> fixes;
    int sentences = 0;
    decoder.setPacketSink([&](const Packet &packet) {
        statuses += letterOf(packet.status);
        if (const auto *gga = packet.as<Nmea::Gga>())
            sentences += gga->satellites == 8 ? 1 : 0;
    });
    decoder.state().setEpochSink(
        [&](const Fix &fix, const std::vector<Satellite> &) { fixes.push_back(fix); });
    decoder.feed(view(nmeaLog() + sentence("GPXYZ,1") + "$GPGLL,,,,,,V*00\r\n"));
    decoder.finish();

    CHECK(statuses == QByteArray(20, 'o') + "uc");
    CHECK(sentences == 10);
    CHECK(fixes.size() == 10);
    CHECK(isMeasured(fixes.back().kind));
    CHECK(std::abs(fixes.back().position->latitude - 48.1173) < 1e-9);
    CHECK(fixes.back().heightMsl == 549);
    CHECK(fixes.back().time->utc.toIso() == "2024-03-23T12:35:19.000Z");
    CHECK(decoder.mainFamily() == findFamily("nmea"));
}

// A message that the library does not know, in a framing that it does.
struct Weather
{
    static constexpr MessageInfo Info{"skytraq", SkyTraq::framing, Direction::Report, "F0",
                                      "Weather"};

    double temperature = 0;
    bool isRaining = false;
    int clouds = 0;
    std::vector<int> gusts{};

    void fields(FieldVisitor &v)
    {
        v.i16(temperature, {"temperature", "°C", 0.5, {-60, 60}});
        v.word(Wire::U8, [&] {
            v.bit(isRaining, 0, {"raining"});
            v.bits(clouds, 4, 4, {.name = "clouds", .range = {0, 8}});
        });
        v.repeat("gusts", gusts, v.count({Wire::U8}, gusts, {"count"}), [&](int &gust) {
            v.u8(gust, {"speed", "m/s"});
        });
    }
};

class Lister final : public FieldVisitor
{
public:
    QStringList seen;

    void reject(const char *why) override { seen << why; }
    void visitNumber(double &value, Slot, const Field &field) override
    {
        seen << QString("%1=%2").arg(field.name).arg(value);
    }
    void visitText(QByteArray &, int, const Field &field) override { seen << field.name; }
    void visitBytes(QByteArray &, int, const Field &field) override { seen << field.name; }
    void beginList(const char *) override { seen << "["; }
    void endList() override { seen << "]"; }
};

class WeatherInterpreter final : public CopyableInterpreter<WeatherInterpreter>
{
public:
    void interpret(const Packet &packet, StateBuilder &state) override
    {
        if (const auto *weather = packet.as<Weather>()) {
            state.settings().set("clouds", static_cast<double>(weather->clouds));
            state.fix().speed = weather->gusts.back();
            state.satellite({Constellation::Galileo, 11}).elevation = 40;
        }
    }
};

void describesMessages()
{
    const QByteArray frame = *parseHex("A0 A1 00 07 F0 FF F9 31 02 0A 0C C3 0D 0A");
    CHECK(*encode(Weather{-3.5, true, 3, {10, 12}}) == frame);
    CHECK(!encode(Weather{.clouds = 9}));

    const Catalog catalog(messageTypes<Weather>());
    const std::vector<StoredPacket> packets = splitAll(catalog, Direction::Report, frame);
    CHECK(packets.size() == 1 && packets[0].status == PacketStatus::Ok);
    const std::unique_ptr<AnyMessage> message = decode(packets[0]);
    CHECK(message->as<Weather>()->temperature == -3.5);

    Lister lister;
    message->fields(lister);
    CHECK(lister.seen.join(' ')
          == "temperature=-3.5 raining=1 clouds=3 count=2 [ speed=10 speed=12 ]");

    const FieldNode tree = dissect(packets[0]);
    const FieldNode &first = *leavesOf(tree).at(0).node;
    CHECK(first.number == -3.5 && first.begin == 5 && first.end == 7);

    StateBuilder state;
    const std::unique_ptr<Interpreter> interpreter = WeatherInterpreter().clone();
    splitAll(catalog, Direction::Report, view(frame),
             [&](const Packet &packet) { interpreter->interpret(packet, state); });
    CHECK(state.snapshot().settings.number("clouds") == 3);
    CHECK(state.openFix().speed == 12);
    CHECK(state.snapshot().satellites.at(0).id.toString() == "E11");

    const Family &skytraq = *findFamily("skytraq");
    CHECK(toHex(view(*buildCommand(skytraq, {"02", {{"software_type", "1"}}}, Purpose::Showing)))
          == "A0 A1 00 02 02 01 03 0D 0A");
}

void listsFamilies()
{
    for (const char *name : {"nmea", "zodiac", "skytraq", "tsip", "trimble4000"}) {
        const Family *family = findFamily(name);
        CHECK(family != nullptr && family->framing != nullptr && !family->messages.empty());
        CHECK(family->createInterpreter() != nullptr);
    }
    const Family &skytraq = *findFamily("skytraq");
    CHECK(std::ranges::count_if(skytraq.actions, isStart) == 3);
    CHECK(toHex(view(skytraq.commandsFor(Action::FactoryReset, {})->at(0)))
              .startsWith("A0 A1 00 02 04"));
    const auto baud = std::ranges::find(skytraq.settings, SettingName::Baud, &SettingInfo::name);
    CHECK(baud != skytraq.settings.end() && isOfTheLine(baud->page));
    CHECK(factorySettings(skytraq).number(SettingName::Baud) == 9600);
    CHECK(checkSettings(skytraq, {"no-such-setting"}));
}

class CloudDriver final : public Driver
{
public:
    using Driver::Driver;

    Result<Request> requestFor(const StoredPacket &command) const override
    {
        return Request{command.frame};
    }
    Requests read(const QStringList &) const override { return {{"GET"}}; }
    Result<Requests> write(const Settings &changes, Persistence) const override
    {
        return Requests{{"SET " + QByteArray::number(*changes.number("clouds"))}};
    }
    Result<Requests> save(const Settings &) const override { return Requests{{"SAVE"}}; }
};

// Stands in for the session and the receiver.
class CloudHost final : public DriverHost, public Port
{
public:
    QByteArrayList sent;

    void submit(Request request) override { m_waiting.push_back(std::move(request)); }
    bool hasPollsWaiting() const override { return false; }
    Instant now() const override { return Instant(0); }
    StateBuilder &state() override { return m_state; }
    std::optional<LineSettings> line() const override { return LineSettings{9600}; }
    void setLine(const LineSettings &) override {}
    void write(const QByteArray &bytes) override
    {
        sent << bytes;
        if (bytes.startsWith("SET "))
            m_clouds = bytes.mid(4).toDouble();
        else if (bytes == "GET")
            m_state.settings().set("clouds", m_clouds);
    }

    void serve()
    {
        while (!m_waiting.empty()) {
            const Request request = std::move(m_waiting.front());
            m_waiting.pop_front();
            write(request.frame);
            request.finished({Outcome::Kind::Answered});
        }
    }

private:
    std::deque<Request> m_waiting;
    StateBuilder m_state;
    double m_clouds = 0;
};

void drivesAReceiverOfItsOwn()
{
    const Family family{.name = "weather",
                        .title = "Weather station",
                        .framing = &SkyTraq::framing(),
                        .messages = messageTypes<Weather>(),
                        .settings = {{"clouds", SettingInfo::Kind::Integer, "", {{0, 8}}}}};
    CloudHost host;
    SettingResults results;
    const auto job =
        std::make_shared<SettingsJob>(family, std::make_shared<CloudDriver>(host), host, host,
                                      [&](const auto &all) { results = all; });
    job->write({{"clouds", 5.}}, Persistence::Permanent, Hazards::Refuse);
    host.serve();
    CHECK(host.sent.join(',') == "GET,SET 5,GET,SAVE");
    CHECK(results.size() == 1 && results[0].kind == SettingResult::Kind::Confirmed);
}

void configuresEveryFamily()
{
    for (const char *model : {"jupiter", "skytraq", "tsip", "trimble4000"}) {
        auto receiver = findSimulatedModel(model)->create({});
        const LineSettings line = receiver->line();
        SimulatedBench bench(std::move(receiver),
                             SimulatedBench::settledOn(*familyOfModel(model), line));
        bench.run(3s);
        std::optional<SettingResults> results;
        bench.conversation().writeSettings(
            {{SettingName::Baud, 19200.}}, Persistence::UntilPowerOff,
            [&](const auto &all) { results = all; }, Hazards::Accept);
        CHECK(bench.runUntil([&] { return results.has_value(); }, 2min));
        CHECK(results->at(0).isSuccess());
        CHECK(bench.receiver().line().baud == 19200);
    }
}

void takesRawData()
{
    auto receiver = findSimulatedModel("trimble4000")->create({});
    const LineSettings line = receiver->line();
    const Family &family = *findFamily("trimble4000");
    SimulatedBench bench(std::move(receiver), SimulatedBench::settledOn(family, line));
    int epochs = 0;
    const auto pass = Overloaded{[&](const ObservationEpoch &) { ++epochs; },
                                 [](const WeekNotice &) {},
                                 [](const BroadcastOrbit &) {},
                                 [](const IonosphereModel &) {},
                                 [](const UtcModel &) {},
                                 [](const RawDataAdvice &) {}};
    bench.conversation().state().setMeasurementSink(
        [&](const Measurement &measurement) { std::visit(pass, measurement.content); });
    CHECK(bench.runUntil([&] { return epochs > 0; }, 2min));
}

void followsAReceiver()
{
    Session session;
    std::optional<Fix> last;
    std::size_t satellites = 0;
    QObject::connect(&session, &Session::epochCompleted,
                     [&](const Fix &fix, const std::vector<Satellite> &sky) {
                         last = fix;
                         satellites = sky.size();
                     });
    Source source{Source::Kind::Simulator, "jupiter"};
    source.simulation = {{52.5, 13.4, 80}};
    session.open(source);
    CHECK(waitFor([&] { return last && last->hasPosition() && satellites >= 4; }));
    CHECK(std::abs(last->position->longitude - 13.4) < 0.01);
    CHECK(!hasEnded(session.status().phase));

    std::optional<SettingResults> results;
    session.writeSettings({{SettingName::ElevationMask, 15.}}, Persistence::UntilPowerOff, &session,
                          [&](const SettingResults &all) { results = all; });
    CHECK(waitFor([&] { return results.has_value(); }));
    CHECK(results->at(0).kind == SettingResult::Kind::Confirmed);
    const auto asNumber = Overloaded{[](bool) { return 0.; }, [](double number) { return number; },
                                     [](const QString &) { return 0.; }};
    CHECK(std::abs(std::visit(asNumber, *results->at(0).value) - 15) < 0.1);
}

void exportsALog(const QString &log, const QString &path)
{
    ExportJob job(*Source::parse(log), log, {findExportFormat("csv")}, path);
    job.start();
    job.wait();
    CHECK(job.result() && job.result()->count == 10);
    QFile file(path);
    CHECK(file.open(QFile::ReadOnly));
    CHECK(file.readLine().startsWith("time,latitude,longitude,"));
    CHECK(file.readLine().startsWith("2024-03-23T12:35:10.000Z,48.117300000,11.516700000,"));
}

void replaysALog(const QString &log)
{
    Session session;
    session.open(*Source::parse(log));
    CHECK(waitFor([&] { return hasEnded(session.status().phase); }));
    CHECK(session.replay() != nullptr && session.replay()->log->packets == 20);
    CHECK(session.state().fix.heightMsl == 549);
    ReplayRemote(session).seek(4s);
    CHECK(waitFor([&] { return session.state().fix.heightMsl == 544; }));

    const Result<std::unique_ptr<LogReader>> reader = LogReader::open(log);
    LogCursor cursor(0, nullptr, {});
    int epochs = 0;
    const LogCursor::Watcher watcher{.epoch = [&](const auto &...) { ++epochs; }};
    while (const std::optional<Traffic> traffic = *(*reader)->next())
        cursor.play(*traffic, watcher);
    cursor.finish(watcher);
    CHECK(epochs == 10 && cursor.packets() == 20);
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    QFile log(folder.filePath("log.nmea"));
    CHECK(log.open(QFile::WriteOnly) && log.write(nmeaLog()) > 0 && log.flush());

    decodesBytes();
    describesMessages();
    listsFamilies();
    drivesAReceiverOfItsOwn();
    configuresEveryFamily();
    takesRawData();
    followsAReceiver();
    exportsALog(log.fileName(), folder.filePath("log.csv"));
    replaysALog(log.fileName());
    std::printf("The released client passed %d checks.\n", checks);
}
