#include "core/protocols/families.h"
#include "core/session/receiverinuse.h"
#include "tests/support/correctionsupport.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

using namespace Binnacle;
using namespace Binnacle::Test;
using namespace std::chrono_literals;

namespace {

// A relay to a line of its own, in virtual time.
struct RelayBench final : RelayOutlet
{
    explicit RelayBench(const QString &family = {})
    {
        if (!family.isEmpty())
            relay.setInput(correctionInputOf(findFamily(family)));
    }

    std::optional<Error> offer(const QByteArray &bytes) override
    {
        if (!refusal) {
            sent << bytes;
            times << now;
        }
        return refusal;
    }
    Duration pauseAfter(qsizetype bytes) const override { return line.timeFor(bytes); }

    void add(const QByteArray &bytes)
    {
        for (const Rtcm2::Frame &frame : Rtcm2::StreamDecoder().feed(view(bytes)))
            relay.add(frame, now);
    }
    void run(Duration duration)
    {
        const Instant end = now + duration;
        for (; now < end; now = std::clamp(relay.nextEvent(), now + 1ms, end))
            relay.advance(now);
    }

    LineSettings line;
    std::optional<Error> refusal;
    Instant now{0};
    QByteArrayList sent;
    QList<Instant> times;
    Relay relay{*this};
};

Rtcm2::Frame longestFrame(int type, int zCount)
{
    return {{type, 1, zCount}, std::vector<std::uint32_t>(Rtcm2::Frame::MostWords, 0x010203)};
}

} // namespace

class TestRelay : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void wrapsAs1351AndCarriesTheOddByte()
    {
        RelayBench bench("zodiac");
        bench.add(RtcmType1 + RtcmType9);
        bench.run(1s);
        QCOMPARE(bench.sent,
                 (QByteArrayList{
                     hex("ff81470512000000a878010066415643426a464145797743505d627f554c7f7a7f674d504"
                         "f48585e40787f7b7f57c8c5"),
                     hex("ff8147050b000000af780200416651564361555977657b7b5c7f7d787f736e6a1cd2")}));
    }

    void keeps1351WithinItsLimits()
    {
        RelayBench bench("zodiac");
        bench.line.baud = 115200;
        Rtcm2::StreamEncoder encoder;
        const QByteArray first = encoder.encode(longestFrame(1, 0));
        const QByteArray stream = first + encoder.encode(longestFrame(1, 1));
        bench.add(stream);
        bench.run(2s);
        QByteArray carried;
        for (qsizetype index = 0; index < bench.sent.size(); ++index) {
            QVERIFY(bench.sent[index].size() <= qsizetype(2) * 39);
            QVERIFY(index == 0 || bench.times[index] - bench.times[index - 1] >= 100ms);
            carried += bench.sent[index].mid(12).chopped(2);
        }
        QCOMPARE(carried, stream);
        QCOMPARE(bench.relay.forwardedCount(), 2);
    }

    void wrapsAs60And61()
    {
        RelayBench bench("tsip");
        bench.add(RtcmStream);
        bench.run(1s);
        QCOMPARE(bench.sent,
                 (QByteArrayList{
                     hex("1060 0AB1 00 83 1010 FF51 01 5C 80 0064 FD 1010 E7 8000 80 05 1003"),
                     hex("1060 0AB2 06 C1 03 10101010 00 C8 1003"),
                     hex("1061 176F 82 05 FFFE 80 0003 1003")}));
        QCOMPARE(bench.relay.droppedCount(), 0);

        bench.relay.add({{.type = 2, .health = Rtcm2::NotWorking}, {1, 2}}, bench.now);
        bench.run(1s);
        QCOMPARE(bench.sent.size(), 3);
    }

    void forwardsMessagesUnchangedAndNothingElse()
    {
        RelayBench bench;
        bench.add("$PRWIINIT,A\r\n" + RtcmStream + hex("10 1E 46 10 03"));
        bench.run(1s);
        QCOMPARE(bench.sent.join(), RtcmStream);
    }

    void dropsWhatHasGoneStale()
    {
        RelayBench bench;
        bench.refusal = Error{"the receiver is busy"};
        for (int index = 0; index < 1000; ++index)
            bench.relay.add(longestFrame(1, index), bench.now);
        QCOMPARE(bench.relay.droppedCount(), qint64(1000 - Relay::MostWaiting));
        bench.run(6s);
        QCOMPARE(bench.relay.droppedCount(), 1000);
        QVERIFY(bench.relay.problem(bench.now).endsWith("the receiver is busy"));
        QCOMPARE(bench.relay.nextEvent(), Never);

        bench.refusal.reset();
        bench.add(RtcmType1);
        bench.run(20s);
        QCOMPARE(bench.sent.size(), 1);
        QCOMPARE(bench.relay.problem(bench.now), "");
    }

    void prefersCorrectionsOnASlowLine()
    {
        RelayBench bench;
        bench.line.baud = 4800;
        for (int second = 0; second < 60; ++second) {
            for (const int type : {18, 19, 18, 19, 18, 19, 1})
                bench.relay.add(longestFrame(type, second), bench.now);
            bench.run(1s);
        }
        bench.run(5s);
        QVERIFY(bench.relay.droppedCount() > 200);
        Rtcm2::StreamDecoder decoder;
        const std::vector<Rtcm2::Frame> frames = decoder.feed(view(bench.sent.join()));
        QCOMPARE(std::ranges::count_if(frames, [](auto &each) { return each.header.type == 1; }),
                 60);
        QCOMPARE(decoder.damagedCount(), 0);
    }

    void leavesRoomForPollsAndCommands_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("polled");
        QTest::addColumn<QString>("refusal");
        QTest::newRow("zodiac") << "zodiac"
                                << "1351"
                                << "1003"
                                << "NAK";
        QTest::newRow("tsip") << "tsip"
                              << "60"
                              << "47"
                              << "13";
    }
    void leavesRoomForPollsAndCommands()
    {
        QFETCH(QString, model);
        QFETCH(QString, command);
        QFETCH(QString, polled);
        QFETCH(QString, refusal);
        TestBench bench(model);
        bench.run(20s);
        bench.forgetTraffic();
        Conversation &conversation = bench.bench().conversation();
        ReceiverInUse receiver(conversation);
        Relay relay(receiver);
        relay.setInput(correctionInputOf(receiver.family()));
        QString result;
        for (int step = 0; step < 1500; ++step) {
            if (step == 500) {
                conversation.writeSettings(
                    {{SettingName::ElevationMask, 12.}}, Persistence::UntilPowerOff,
                    [&](const auto &results) { result = summaryOf(results); });
            }
            relay.add(longestFrame(1, step), bench.bench().now());
            relay.advance(bench.bench().now());
            bench.run(20ms);
        }
        QCOMPARE(result, "confirmed");
        QVERIFY(bench.count(Direction::Command, command) > 80);
        QVERIFY(bench.count(Direction::Report, polled) >= 4);
        QCOMPARE(bench.count(Direction::Report, refusal), 0);
        QCOMPARE(bench.status().phase, LinkStatus::Phase::Receiving);
        for (const StoredPacket &packet : bench.packets(Direction::Command))
            QVERIFY(decode(packet) != nullptr);
    }

    void showsWhichSatellitesAreCorrected()
    {
        for (const char *model : {"zodiac", "tsip"}) {
            TestBench bench(model);
            const auto correctedAfter = [&bench](Duration time) {
                bench.run(time);
                QStringList ids;
                for (const Satellite &satellite : bench.state().satellites) {
                    if (satellite.hasCorrections == true)
                        ids << satellite.id.toString();
                }
                return ids.join(' ');
            };
            QCOMPARE(correctedAfter(5s), "");
            // G01 is below the horizon, and three are too few for a differential fix.
            sendCorrections(bench, {1, 3, 8, 9});
            QCOMPARE(correctedAfter(8s), "G03 G08 G09");
            QCOMPARE(bench.epochs().back().fix.kind, FixKind::ThreeD);
            sendCorrections(bench, {4, 10, 13});
            QCOMPARE(correctedAfter(8s), "G03 G04 G08 G09 G10 G13");
            QCOMPARE(bench.epochs().back().fix.kind, FixKind::Differential);
            QCOMPARE(correctedAfter(60s), "");
            QCOMPARE(bench.epochs().back().fix.kind, FixKind::ThreeD);
        }
    }

    void sendsNothingThatTheReceiverMustNotGet()
    {
        RelayBench wrapped("zodiac");
        wrapped.add(RtcmType1);
        wrapped.run(1s);
        TestBench bench("zodiac");
        bench.run(5s);
        QCOMPARE(summaryOf(bench.set({{SettingName::Output, QStringLiteral("nmea")}})),
                 "confirmed");
        Conversation &conversation = bench.bench().conversation();
        QVERIFY(conversation.interject(wrapped.sent.first())->message.contains("NMEA mode"));

        Conversation::Options listening = SimulatedBench::settledOn(*findFamily("zodiac"), {});
        listening.scope.canSend = false;
        TestBench listener("zodiac", simulation(), listening);
        listener.run(3s);
        QVERIFY(listener.bench().conversation().interject(RtcmType1));
        QVERIFY(listener.packets(Direction::Command).empty());
    }

    void tracksTheStation()
    {
        const std::vector<Rtcm2::Frame> frames = Rtcm2::StreamDecoder().feed(view(RtcmStream));
        StationTracker tracker;
        QVERIFY(!tracker.station(0s));
        tracker.take(frames[0], 0s);
        tracker.take(frames[1], 4s);
        tracker.take(frames[2], 5s);
        tracker.take(Rtcm2::frameOf({3, 688}, Rtcm2::StationPosition{{0, 6378237, 0}}), 6s);
        const ReferenceStation station = *tracker.station(7s);
        QVERIFY(station.age == 3s);
        COMPARE_NEAR(station.position->longitude, 90, 1e-9);
        COMPARE_NEAR(station.position->height, 100, 1e-3);
        QCOMPARE(station.satellites.size(), 4U);
        QVERIFY(station.satellites[0].udre == 4. && !station.satellites[1].udre);
        QVERIFY(station.satellites[3].age == 7s);
        QCOMPARE(tracker.station(122s)->satellites.size(), 1U);

        tracker.take({{.station = 1, .health = 7}}, 8s);
        QVERIFY(!tracker.station(8s)->position && tracker.station(8s)->satellites.empty());
        QCOMPARE(tracker.station(8s)->healthTitle(), "not working");
    }
};

BINNACLE_TEST(TestRelay)

#include "tst_relay.moc"
