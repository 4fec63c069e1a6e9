#include "core/model/orbit.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/skytraq/skytraqrawreports.h"
#include "core/protocols/skytraq/skytraqrequests.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QRegularExpression>

namespace Binnacle::Test {

using namespace std::chrono_literals;

class SkyTraqDriverTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }
    void onlyAsksOnConnecting();
    void matchesAnswersToTheirCommand();
    void readsBackWhatWasSet();
    void asksWhichPinningFormFits();
    void pinsThePosition();
    void switchesItsOutput();
    void labelsEachFixWithItsDatum();
    void takesAnUnshiftedA8AsWgs84();
    void storesASpeedOnlyOnceItWorks();
    void keepsRateAndSpeedCompatible();
    void followsAFactoryReset();
    void exportsAndAcceptsEphemerides();
    void sendsMeasurementsThatFitItsSubframes();

private:
    static SimulationOptions playing(const QString &firmware)
    {
        SimulationOptions options = simulation();
        options.firmware = firmware;
        return options;
    }
    static QString idsOf(const std::vector<StoredPacket> &packets)
    {
        QStringList ids;
        for (const StoredPacket &packet : packets)
            ids << packet.id.toString();
        return ids.join(' ');
    }
    static QString ask(TestBench &bench, const QString &id, const QString &field)
    {
        return fieldText(bench.send(id, "").replies.at(0), field);
    }
};

void SkyTraqDriverTest::onlyAsksOnConnecting()
{
    TestBench bench("skytraq");
    bench.run(60s);
    QVERIFY(bench.receivedBytes().startsWith(
        "$SkyTraq,Venus6\r\n$Kernel,v1.4.23,000006FE,19324205,F,16.367667MHz\r\n"
        "$ver,011023,rev,090210\r\n$GPGGA"));
    QCOMPARE(idsOf(bench.packets(Direction::Command)), "2D 02 3A 10");
    QCOMPARE(bench.state().settings.number("datum"), 0);
}

void SkyTraqDriverTest::matchesAnswersToTheirCommand()
{
    const Request request = SkyTraq::requestForFrame(hex("A0 A1 00 03 37 01 00 36 0D 0A"));
    std::vector<Reply> replies;
    Decoder decoder(&SkyTraq::family(), Direction::Report);
    decoder.setPacketSink(
        [&](const Packet &packet) { replies.push_back(request.classify(packet)); });
    decoder.feed(view(hex("A0 A1 00 02 83 00 83 0D 0A") + sentence("GPZDA,120001,20,12,2026,,")
                      + hex("A0 A1 00 02 84 01 85 0D 0A  A0 A1 00 02 83 02 81 0D 0A"
                            "A0 A1 00 02 83 37 B4 0D 0A  A0 A1 00 02 84 37 B3 0D 0A")));
    QCOMPARE(replies, (std::vector{Reply::Unrelated, Reply::Unrelated, Reply::Unrelated,
                                   Reply::Unrelated, Reply::Done, Reply::Refused}));

    TestBench bench("skytraq", simulation({Fault::RefusingCommands}));
    QCOMPARE(summaryOf(bench.set({{"datum", 19.}})), "refused (the receiver refused the command)");
    QCOMPARE(bench.state().settings.number("datum"), 0);
    QCOMPARE(bench.send(hex("A0 A1 00 01 7E 7E 0D 0A")).kind, Outcome::Kind::Refused);
}

void SkyTraqDriverTest::readsBackWhatWasSet()
{
    TestBench bench("skytraq");
    for (const auto &[id, field, value, report] : {std::array{"37", "waas", "0", "B3"},
                                                   {"3C", "mode", "1", "B5"},
                                                   {"3E", "mode", "2", "B6"},
                                                   {"39", "pinning", "1", "B4"},
                                                   {"0E", "rate", "2", "86"}}) {
        QCOMPARE(idsOf(bench.send(id, QString(field) + '=' + value).replies), "83");
        QCOMPARE(ask(bench, report, field), value);
    }
    QCOMPARE(ask(bench, "81", "software_type"), "1");
}

void SkyTraqDriverTest::asksWhichPinningFormFits()
{
    for (const auto &[firmware, fitting, other] :
         {std::array{"venus6", "generation=venus6", "generation=later"},
          {"venus8", "generation=later", "generation=venus6"}}) {
        Conversation::Options unpolled = SimulatedBench::settledOn(SkyTraq::family(), {9600});
        unpolled.isMonitoring = false;
        TestBench bench("skytraq", playing(firmware), unpolled);
        for (const char *id : {"39", "3B"}) {
            QVERIFY(bench.send(id, other).describe().endsWith(fitting));
            QCOMPARE(bench.send(id, fitting).kind, Outcome::Kind::Answered);
        }
        QCOMPARE(idsOf(bench.packets(Direction::Command)), "3A 39 3B");
    }
    TestBench silent("skytraq", simulation({Fault::Silent}));
    QVERIFY(silent.send("39", "").describe().contains("3A"));
    QCOMPARE(silent.count(Direction::Command, "39"), 0);
}

void SkyTraqDriverTest::pinsThePosition()
{
    TestBench bench("skytraq");
    const auto moves = [&bench] {
        const double before = bench.state().fix.position.value().latitude;
        bench.run(30s);
        return bench.state().fix.position.value().latitude != before;
    };
    QVERIFY(bench.send("39", "pinning=on").isSuccess());
    bench.run(15s);
    QVERIFY(!moves());
    QVERIFY(bench.send("39", "pinning=off").isSuccess());
    QVERIFY(moves());
}

void SkyTraqDriverTest::switchesItsOutput()
{
    TestBench bench("skytraq");
    bench.run(5s);
    QCOMPARE(summaryOf(bench.set({{"output", "binary"}})), "confirmed");
    QVERIFY(bench.send("11", "interval=2").isSuccess());
    bench.forgetTraffic();
    bench.run(10s);
    QCOMPARE(idsOf(bench.packets(Direction::Report)), "A8 A8 A8 A8 A8");
    QVERIFY(distance(bench.state().fix.position.value(), simulation().position) < 10);
    QVERIFY(bench.state().satellites.empty());

    QVERIFY(bench.send("09", "type=none").isSuccess());
    QVERIFY(!bench.get().contains("output"));
    QVERIFY(bench.send("08", "gga=0 gsa=0 gsv=0 gll=0 rmc=0 vtg=0 zda=1").isSuccess());
    bench.forgetTraffic();
    QCOMPARE(summaryOf(bench.set({{"output", "nmea"}})), "confirmed");
    QVERIFY(bench.count(Direction::Report, "ZDA") > 0);
    QCOMPARE(bench.count(Direction::Report, "GGA"), 0);
}

void SkyTraqDriverTest::labelsEachFixWithItsDatum()
{
    for (const QString firmware : {"venus6", "venus8"}) {
        TestBench bench("skytraq", playing(firmware));
        QCOMPARE(summaryOf(bench.set({{"datum", 207.}})), "confirmed");
        bench.run(3s);
        QVERIFY(bench.send("29", "datum=19 dx=900").isSuccess());
        QCOMPARE(bench.get({"datum"}).number("datum"), 19);
        bench.run(3s);
        QCOMPARE(summaryOf(bench.set({{"output", "binary"}})), "confirmed");
        bench.run(3s);
        // A8 follows the datum, and DF does not.
        QCOMPARE(bench.state().fix.datum != nullptr, firmware == "venus6");
        QVERIFY(bench.epochs().size() > 8);
        for (const DecodedEpoch &epoch : bench.epochs()) {
            const Geodetic truth = simulation().position;
            const Fix &fix = epoch.fix;
            QVERIFY(distance(fix.position.value(),
                             fix.datum ? fix.datum->parameters.value().fromWgs84(truth) : truth)
                    < 10);
        }
    }
}

void SkyTraqDriverTest::takesAnUnshiftedA8AsWgs84()
{
    TestBench bench("skytraq");
    bench.set({{"output", "binary"}});
    const QByteArray tokyo = hex("A0 A1 00 03 AE 00 CF 61 0D 0A");
    const Decoded decoded = decodeAll(
        tokyo + *encode(firstOf<SkyTraq::NavigationData>(bench.packets(Direction::Report))));
    QCOMPARE(decoded.state.settings.number("datum"), 207);
    QVERIFY(!decoded.fixes().at(0).datum);
}

void SkyTraqDriverTest::storesASpeedOnlyOnceItWorks()
{
    const auto attributesSent = [](const QList<Fault> &faults) {
        TestBench bench("skytraq", simulation(faults));
        bench.set({{"baud", 38400.}}, Persistence::Permanent);
        QStringList attributes;
        for (const StoredPacket &packet : bench.packets(Direction::Command)) {
            if (packet.id.text() == "05")
                attributes << fieldText(packet, "attributes");
        }
        return attributes.join(' ');
    };
    QCOMPARE(attributesSent({}), "0 1");
    QCOMPARE(attributesSent({Fault::AckWithoutBaudChange}), "0");
}

void SkyTraqDriverTest::keepsRateAndSpeedCompatible()
{
    TestBench bench("skytraq");
    QVERIFY(bench.send("0E", "rate=10").describe().contains("38400"));
    QVERIFY(bench.send("05", "baud=115200").isSuccess());
    QVERIFY(bench.send("0E", "rate=10").isSuccess());
    bench.run(2s);
    bench.forgetTraffic();
    bench.run(2s);
    QCOMPARE(bench.epochs().size(), 20U);
    QVERIFY(bench.send("05", "baud=9600").describe().contains("lower the rate"));
    QVERIFY(summaryOf(bench.set({{"baud", 9600.}})).contains("lower the rate"));
    QCOMPARE(bench.receiverLine().baud, 115200);
}

void SkyTraqDriverTest::followsAFactoryReset()
{
    TestBench bench("skytraq");
    const Settings factory = bench.get();
    QCOMPARE(summaryOf(bench.set({{"datum", 19.}, {"output", "binary"}, {"baud", 57600.}})),
             "confirmed confirmed confirmed");
    bench.forgetTraffic();
    QVERIFY(bench.send("04", "").isSuccess());
    bench.run(8s);
    QCOMPARE(bench.count(Direction::Report, "SkyTraq"), 1);
    QCOMPARE(bench.get(), factory);

    QVERIFY(bench.send("01", "start_mode=cold").isSuccess());
    bench.run(20s);
    QVERIFY(!bench.state().fix.hasPosition());
    QVERIFY(bench.runUntil([&] { return bench.state().fix.hasPosition(); }, 60s));
}

void SkyTraqDriverTest::exportsAndAcceptsEphemerides()
{
    TestBench bench("skytraq");
    const Outcome all = bench.send("30", "prn=all");
    QCOMPARE(all.replies.size(), 32U);
    int known = 0;
    for (const StoredPacket &reply : all.replies) {
        const auto data = firstOf<SkyTraq::StoredEphemeris>({reply});
        known += unpackSubframes(data.subframes(), data.prn, 2450) ? 1 : 0;
    }
    QCOMPARE(known, bench.state().fix.satellitesUsed);

    const QString words = QString("5A").repeated(27);
    QVERIFY(bench.send("31", "prn=9 subframe2.words=" + words).isSuccess());
    QCOMPARE(fieldText(bench.send("30", "prn=9").replies.at(0), "subframe2.words").remove(' '),
             words);
}

void SkyTraqDriverTest::sendsMeasurementsThatFitItsSubframes()
{
    using namespace SkyTraq;
    TestBench bench("skytraq", playing("venus8"));
    QCOMPARE(summaryOf(bench.set({{"output", "binary"}})), "confirmed");
    bench.forgetTraffic();
    bench.run(40s);
    QVERIFY(bench.epochs().size() >= 39);
    QVERIFY(std::ranges::count_if(bench.state().satellites, &Satellite::isUsed) >= 5);

    std::vector<StoredPacket> packets = bench.packets(Direction::Report);
    const auto opensEpoch = [](const StoredPacket &packet) { return packet.id.text() == "DC"; };
    packets.erase(packets.begin(), std::ranges::find_if(packets, opensEpoch));
    std::map<int, EphemerisSubframes> heard;
    for (const StoredPacket &packet : packets) {
        if (packet.id.text() != "E0")
            continue;
        if (const auto subframe = firstOf<GpsSubframe>({packet}); subframe.number <= 3)
            std::ranges::copy(view(subframe.words),
                              heard[subframe.prn].at(subframe.number - 1).begin());
    }

    const GpsTime time = firstOf<MeasurementTime>(packets).time;
    const double bias = firstOf<NavigationState>(packets).clockBias;
    const Vector3 receiver = toEcef(simulation().position);
    const auto measurements = firstOf<RawMeasurements>(packets).measurements;
    QVERIFY(measurements.size() >= 5);
    for (const RawMeasurements::Measurement &each : measurements) {
        const Ephemeris set =
            unpackSubframes(heard[each.satellite], each.satellite, time.week).value();
        const OrbitState orbit = orbitSeenFrom(set, time, receiver);
        const double range =
            (orbit.position - receiver).length() - orbit.clockOffset * SpeedOfLight;
        // The troposphere adds 2 to 26 m.
        COMPARE_NEAR(each.pseudorange - bias - range, 14, 14);
    }
}

BINNACLE_TEST(SkyTraqDriverTest)

} // namespace Binnacle::Test

#include "tst_skytraqdriver.moc"
