#include "core/protocols/families.h"
#include "core/protocols/skytraq/skytraqrawreports.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/protocols/zodiac/navigationreports.h"
#include "core/simulator/sky.h"
#include "tests/core/logs/rinex/rinexsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QRegularExpression>

// What each family's reports become in RINEX.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

Trimble4000::Measurement trackedOnL1(int prn = 7)
{
    return {.prn = prn,
            .isL1PhaseValid = true,
            .isL1Valid = true,
            .l1Level = 12,
            .l1Range = 2e7,
            .l1Phase = -100,
            .l1Doppler = -3};
}

QByteArray surveyPages(double seconds,
                       std::vector<Trimble4000::Measurement> satellites = {trackedOnL1()})
{
    QByteArray bytes;
    for (const Trimble4000::RawPage &page : pagesOf(
             Trimble4000::SurveyRecord{{false, true}, false, seconds, 0, std::move(satellites)}, 0))
        bytes += *encode(page);
    return bytes;
}

QByteArray weekReport(GpsTime time)
{
    Trimble4000::TimeReport report;
    report.week = time.week;
    report.seconds = static_cast<int>(time.seconds);
    return *encode(report);
}

// "G07 L1C=100/1", of the types that begin with `kinds`.
QString valuesIn(const RinexEpoch &epoch, const QString &kinds)
{
    QStringList texts;
    for (const auto &[key, each] : epoch.values.asKeyValueRange()) {
        if (kinds.contains(key.at(4)))
            texts << QString::asprintf("%s=%.10g/%d", qPrintable(key), each.value, each.flags);
    }
    return texts.join(' ');
}

QList<RinexEpoch> epochsOf(const QByteArray &log, RinexVersion version = RinexVersion::Three)
{
    return readObservations(exportRinex(log, RinexKind::Observations, version));
}

} // namespace

class RinexFamiliesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void asksForADateAndDoesNotGuess()
    {
        const QByteArray log = surveyPages(604799) + surveyPages(0);
        const auto times = [](const QByteArray &bytes, const EraRule &rule = {}) {
            return timesIn(exportRinex(bytes, RinexKind::Observations, RinexVersion::Three, rule));
        };
        QVERIFY(times(log).contains(QRegularExpression("^error: .*--date")));
        QVERIFY(times(log, liveOn20December2026()).startsWith("error: "));

        const QString right = "2005-04-02 23:59:59, 2005-04-03 00:00:00";
        QCOMPARE(times(log, {QDate(2005, 4, 2), {}}), right);
        QCOMPARE(times(weekReport({1316, 604790}) + log), right);
        QCOMPARE(times(log + weekReport({1317, 5})), right);
        QCOMPARE(times(log + sentence("GPZDA,000005,03,04,2005,,")), right);
        // A date that is only near chooses the era, and the receiver the week.
        QCOMPARE(times(log + weekReport({293, 5}), {QDate(2005, 1, 1), {}}), right);
    }

    void namesTheCodesOfA4000()
    {
        std::vector<Trimble4000::Measurement> satellites;
        for (int prn = 1; prn <= 5; ++prn) {
            Trimble4000::Measurement each = trackedOnL1(prn);
            each.hasL2 = true;
            each.isL2RangeValid = prn != 4;
            each.isL1PCode = each.isL2PCode = prn == 2;
            each.isL2Encrypted = prn == 3 || prn == 5;
            each.isL1Valid = prn != 5;
            each.isL1PhaseValid = prn == 1;
            each.l2Phase = -81;
            each.l2MinusL1Range = 2;
            satellites.push_back(each);
        }
        const QByteArray log = weekReport({1316, 10}) + surveyPages(10, satellites);
        QCOMPARE(valuesIn(epochsOf(log).at(0), "CL"),
                 "G01 C1C=20000000/0 G01 C2C=20000002/0 G01 L1C=100/0 G01 L2C=81/0 "
                 "G02 C1P=20000000/0 G02 C2P=20000002/0 G02 L2P=81/0 "
                 "G03 C1C=20000000/0 G03 C2W=20000002/0 G03 L2W=81/0 "
                 "G04 C1C=20000000/0 G04 L2N=40.5/2 G05 L2W=81/0");
        QCOMPARE(valuesIn(epochsOf(log, RinexVersion::Two).at(0), "CPL"),
                 "G01 C1=20000000/0 G01 C2=20000002/0 G01 L1=100/0 G01 L2=81/0 "
                 "G02 L2=81/0 G02 P1=20000000/0 G02 P2=20000002/0 "
                 "G03 C1=20000000/0 G03 L2=81/4 G03 P2=20000002/4 "
                 "G04 C1=20000000/0 G04 L2=40.5/2 G05 L2=81/4");
    }

    void findsSlipsOfA4000ByFlagOrCount()
    {
        QByteArray log = weekReport({1316, 10});
        for (int second = 0; second < 5; ++second) {
            Trimble4000::Measurement each = trackedOnL1();
            each.hasL1Slip = second == 1;
            each.l1Slips = second < 3 ? 255 : 0;
            log += surveyPages(10 + second, {each});
        }
        QList<int> flags;
        for (const RinexEpoch &epoch : epochsOf(log))
            flags << epoch.values["G07 L1C"].flags;
        QCOMPARE(flags, (QList{0, 1, 0, 1, 0}));
    }

    void readsA6FPackedByHand()
    {
        // 43,218,000 ms; PRN 7 with a slip, 12 AMU, 2e7 m, -100 cycles and -3 Hz.
        const QByteArray measurements =
            hex("106F 01 02 0032 41849BA280000000 0000000000000000 01"
                "07 12 00 28 0053 30 417312D000000000 C059000000000000 C0400000 0000 03 1003");
        const QByteArray time = hex("10 41 47 28 D2 00 05 92 41 90 00 00 10 03");
        const QList<RinexEpoch> epochs = epochsOf(measurements + time);
        QCOMPARE(epochs.size(), 1);
        QCOMPARE(epochs[0].time, "2026-12-20 12:00:18.0000000"); // by the leap count
        QCOMPARE(valuesIn(epochs[0], "CLDS"),
                 "G07 C1C=20000000/0 G07 D1C=-3/0 G07 L1C=100/1 G07 S1C=12/0");
    }

    void dropsAnEphemerisThatCannotBe()
    {
        Tsip::SystemDataReport report;
        report.form = Tsip::SystemDataReport::Full;
        report.kind = Tsip::SystemData::Orbit;
        report.prn = 3;
        report.ephemeris = {
            Sky::ephemerisOf({.number = 3}, {2450, 604700}), 604700, 2450, 1, 0, 2, 0, {}};
        const auto orbits = readOrbits(exportRinex(*encode(report), RinexKind::Navigation));
        QCOMPARE(orbits.keys(), {"G03 2026-12-27 00:00:00.0000000"});
        QCOMPARE(orbits.first().at(21), 2451);
        QCOMPARE(orbits.first().at(27), -100);

        report.ephemeris.set.m0 = 1e200;
        QVERIFY(
            exportRinex(*encode(report), RinexKind::Navigation).startsWith("error: there are no"));
    }

    void asksATsipReceiverForOrbitsOnlyWith6F()
    {
        TestBench bench("tsip");
        bench.run(20s);
        QCOMPARE(bench.count(Direction::Command, "38"), 0);
        Settings changes;
        changes.set("rate-6f", 1.);
        bench.set(changes);
        bench.run(100s);
        const qsizetype orbits =
            readOrbits(exportRinex(bench.receivedBytes(), RinexKind::Navigation)).size();
        QVERIFY(orbits >= 6);
        QCOMPARE(bench.count(Direction::Command, "38"), orbits + 2);
    }

    void pairsAndNumbersSkyTraqMeasurements()
    {
        SkyTraq::RawMeasurements raw{9};
        for (const int number : {7, 46, 66, 193, 211, 110})
            raw.measurements.push_back({number, 40, 2e7, 5, 6, true, false, number == 7});
        const QByteArray ranges = *encode(raw);
        const QByteArray log = *encode(SkyTraq::MeasurementTime{8, {2450, 1}}) + ranges
                               + *encode(SkyTraq::MeasurementTime{9, {2450, 2}}) + ranges + ranges;
        const QByteArray text = exportRinex(log, RinexKind::Observations);
        QCOMPARE(timesIn(text), "2026-12-20 00:00:02");
        QCOMPARE(valuesIn(readObservations(text).at(0), "CLD"),
                 "C11 C2I=20000000/0 G07 C1C=20000000/0 G07 L1C=5/0 J01 C1C=20000000/0 "
                 "R02 C1C=20000000/0 S33 C1C=20000000/0");
        QCOMPARE(headerLines(text, "GLONASS SLOT / FRQ #"), {"  0"});
    }

    void findsTheEraOfAStoredEphemeris()
    {
        const GpsTime time{2450, 43200};
        const QByteArray stored = *encode(SkyTraq::StoredEphemeris{SkyTraq::EphemerisData::of(
            3, packSubframes(Sky::ephemerisOf({.number = 3}, time), time))});
        const QByteArray empty = *encode(SkyTraq::StoredEphemeris{{4}});
        const auto keys = [](const QByteArray &log, const EraRule &rule = {}) {
            return readOrbits(exportRinex(log, RinexKind::Navigation, RinexVersion::Three, rule))
                .keys();
        };
        const QStringList right{"G03 2026-12-20 12:00:00.0000000"};
        QVERIFY(exportRinex(stored, RinexKind::Navigation).contains("--date"));
        QCOMPARE(keys(stored + empty, {QDate(2025, 1, 1), {}}), right);
        QCOMPARE(keys(stored, liveOn20December2026()), right);
        QCOMPARE(keys(stored + sentence("GNRMC,120000,A,4807.000,N,01130.000,E,,,201226,,")),
                 right);
    }

    void pairsZodiacReportsInEitherOrder()
    {
        const auto summary = [](int sequence) {
            Zodiac::ChannelSummary report{{}, sequence, {2450, sequence - 1, 999999999}};
            report.channels[1] = {{.isTracked = true, .prn = 7}, 44};
            report.channels[2] = {{.prn = 8}, 0};
            return *encode(report);
        };
        const auto ranges = [](int sequence, int count) {
            Zodiac::ChannelMeasurements report{{}, sequence};
            report.channels[1] = report.channels[2] = {2e7, 190.294, 1902.937, 0, count};
            return *encode(report);
        };
        const QByteArray text =
            exportRinex(summary(1) + ranges(1, 50) + ranges(2, 51) + summary(2) + summary(3)
                            + ranges(4, 1) + summary(5) + ranges(5, 2),
                        RinexKind::Observations);
        QCOMPARE(timesIn(text), "2026-12-20 00:00:01, 2026-12-20 00:00:02, 2026-12-20 00:00:05");
        const QList<RinexEpoch> epochs = readObservations(text);
        QCOMPARE(valuesIn(epochs[1], "CLDS"),
                 "G07 C1C=20000000/0 G07 D1C=-1000.002/0 G07 L1C=10000.001/0 G07 S1C=44/0");
        QCOMPARE(epochs[2].values["G07 L1C"].flags, 1);
    }

    void readsZodiacWordsInAnyPolarity()
    {
        TestBench bench("zodiac", {.start = simulation().start, .baud = 38400});
        Settings changes;
        changes.set("rate-1102", 1.);
        bench.set(changes);
        bench.run(45s);
        // `change` gets each word, and the last two bits of the one before.
        const auto orbitsWith = [&bench](const std::function<int(int, int)> &change) {
            QByteArray log;
            std::array<int, Zodiac::Channels> leadIns{};
            for (const StoredPacket &packet : bench.packets(Direction::Report)) {
                const std::unique_ptr<AnyMessage> message = decode(packet);
                if (message && message->as<Zodiac::ChannelSummary>() != nullptr)
                    log += packet.frame;
                if (!message || message->as<Zodiac::MeasurementTimeMark>() == nullptr)
                    continue;
                Zodiac::MeasurementTimeMark mark = *message->as<Zodiac::MeasurementTimeMark>();
                for (std::size_t i = 0; i < leadIns.size(); ++i) {
                    for (auto &word : mark.channels.at(i).words) {
                        if (word.isValid)
                            word.bits =
                                change(word.bits, std::exchange(leadIns.at(i), word.bits & 3));
                    }
                }
                log += *encode(mark);
            }
            return readOrbits(exportRinex(log, RinexKind::Navigation));
        };
        const auto asSent = orbitsWith([](int word, int) { return word; });
        QVERIFY(asSent.size() >= 6);
        QCOMPARE(orbitsWith([](int word, int) { return word ^ 0x3FFFFFFF; }), asSent);
        QCOMPARE(orbitsWith([](int word, int leadIn) { return word ^ (leadIn & 1) * 0x3FFFFFC0; }),
                 asSent);
        QVERIFY(orbitsWith([](int word, int) { return word ^ 0x1000; }).isEmpty());
    }

    void saysWhatToTurnOn_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("forObservations");
        QTest::addColumn<QString>("forOrbits");
        QTest::newRow("trimble4000") << "trimble4000"
                                     << "report 57"
                                     << "report 55";
        QTest::newRow("tsip") << "tsip"
                              << "report 6F"
                              << "report 58";
        QTest::newRow("skytraq in NMEA mode") << "skytraq"
                                              << "DC and DD"
                                              << "report E0";
        QTest::newRow("zodiac") << "zodiac"
                                << "1007 and 1002"
                                << "report 1102";
        QTest::newRow("nmea") << "nmea"
                              << "binary protocol"
                              << "binary protocol";
    }
    void saysWhatToTurnOn()
    {
        QFETCH(const QString, model);
        QFETCH(const QString, forObservations);
        QFETCH(const QString, forOrbits);
        TestBench bench(model);
        if (model != "trimble4000") // whose driver asks for raw data by itself
            bench.run(4s);
        const QByteArray log =
            model == "trimble4000" ? weekReport({1316, 10}) : bench.receivedBytes();
        for (const auto &[kind, wanted] : {std::pair{RinexKind::Observations, forObservations},
                                           {RinexKind::Navigation, forOrbits}}) {
            const QString error = QString::fromUtf8(exportRinex(log, kind));
            QVERIFY2(error.startsWith("error: there are no") && error.contains(wanted),
                     qPrintable(error));
            const QString settings = error.section("with the setting", 1).section(", or", 0, 0);
            for (const QRegularExpressionMatch &match :
                 QRegularExpression("([a-z0-9-]+)=").globalMatch(settings))
                QVERIFY2(!checkSettings(*familyOfModel(model), {match.captured(1)}),
                         qPrintable(match.captured()));
        }
    }
};

BINNACLE_TEST(RinexFamiliesTest)

} // namespace Binnacle::Test

#include "tst_rinexfamilies.moc"
