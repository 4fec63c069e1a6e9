#include "core/replay/playhead.h"
#include "tests/core/fixes/fixsupport.h"

namespace Binnacle::Test {

namespace {

// The sentences of a second in which PRNs 1 to `count` are used, and the first has that level.
struct Cycle
{
    int second;
    int count;

    QByteArray hdop() const { return QByteArray::number(8. / count, 'f', 1); }
    QByteArray of(const QString &order) const
    {
        QByteArray used;
        for (int prn = 1; prn <= 12; ++prn)
            used += (prn <= count ? QByteArray::number(prn) : QByteArray()) + ',';
        const QByteArray time = secondAfterNoon(second);
        const QHash<QString, QByteArray> sentences{
            {"RMC", rmcAt(time)},
            {"GGA", ggaAt(time, QByteArray::number(count) + ',' + hdop())},
            {"GSA",
             sentence("GPGSA,A,3," + used + QByteArray::number(count) + ".0," + hdop() + ",1.0")},
            {"GSV", sentence("GPGSV,1,1,01,01,40,083," + QByteArray::number(count))}};
        QByteArray all;
        for (const QString &id : order.split(' '))
            all += sentences[id];
        return all;
    }
};

// For each fix: its count, its PDOP, the satellites marked as used, and the first one's level.
QStringList skiesOf(const QByteArray &log)
{
    QStringList skies;
    for (const auto &[fix, satellites] : decodeAll(log).epochs) {
        if (fix.hasPosition()) {
            skies << QString::asprintf(
                "%d %g %d %g", fix.satellitesUsed.value_or(0), fix.dop.position.value_or(0),
                static_cast<int>(std::ranges::count_if(satellites, &Satellite::isUsed)),
                satellites.empty() ? 0 : satellites.front().level().value_or(0));
        }
    }
    return skies;
}

QByteArray compactFix(quint32 second)
{
    return tsipFrame("8F23", second * 1000, hex("0992 12 00 20000000 10000000 000186A0"),
                     QByteArray(8, 0));
}

QByteArray selectionOf(quint8 count)
{
    return tsipFrame("6D", static_cast<quint8>(count << 4 | 4), static_cast<float>(count), 1.F, 1.F,
                     1.F, hex("01 02 03 04 05 06 07").left(count));
}

const QString NoonText = "2026-12-20T12:00:00.000Z";

} // namespace

// Which packets make an epoch, and which date it has.
class EpochsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void putsSatellitesInTheirOwnEpoch_data();
    void putsSatellitesInTheirOwnEpoch();
    void learnsTheOrderOfALogThatBeginsInMidCycle();
    void readsQuectelsOrder();
    void countsTheSatellitesOfACompactFix();
    void countsBeyondTwelve();
    void joinsTimesThatAreRoundedDifferently();
    void followsOneSourceOfAMultiplexer();
    void keepsFixesWithinASecond();
    void makesNoEpochOfASentenceWithNoTime();
    void distrustsTheDateOfAColdReceiver();
    void datesFixesBeforeTheFirstDate();
    void takesAMissingDateFromTheUser();
    void holdsOnlySoManyEpochs();
    void datesAReplayLikeAnExport();
    void doesNotDependOnChunksOrCopies();
};

void EpochsTest::putsSatellitesInTheirOwnEpoch_data()
{
    QTest::addColumn<int>("unused");
    for (const char *order : {"GSV GSA GGA RMC", "GSA GSV RMC GGA", "GSV GGA RMC GSA",
                              "GGA RMC GSA GSV", "GGA GSA GSV RMC", "GSV GSA RMC"})
        QTest::newRow(order) << 0;
}

void EpochsTest::putsSatellitesInTheirOwnEpoch()
{
    QByteArray log;
    for (const Cycle cycle : {Cycle{0, 5}, Cycle{1, 7}, Cycle{2, 4}, Cycle{3, 6}})
        log += cycle.of(QTest::currentDataTag());
    QCOMPARE(skiesOf(log), QStringList({"5 5 5 5", "7 7 7 7", "4 4 4 4", "6 6 6 6"}));
    QCOMPARE(decodeAll(log).epochs.size(), 4U);
}

void EpochsTest::learnsTheOrderOfALogThatBeginsInMidCycle()
{
    for (const auto &[start, order] :
         {std::pair("GGA RMC", "GSV GSA GGA RMC"), std::pair("GSA GSV", "GGA RMC GSA GSV"),
          std::pair("GSA GSV RMC", "GGA GSA GSV RMC")}) {
        QByteArray log = Cycle{0, 8}.of(start);
        for (const Cycle cycle : {Cycle{1, 5}, Cycle{2, 7}, Cycle{3, 4}, Cycle{4, 6}})
            log += cycle.of(order);
        QCOMPARE(skiesOf(log).last(2), QStringList({"4 4 4 4", "6 6 6 6"}));
    }
}

void EpochsTest::readsQuectelsOrder()
{
    NEED_SHARED("captures/nmea");
    const Decoded decoded = decodeAll(readFile(sharedPath("captures/nmea/quectel.log")));
    QList<double> levels; // of G06
    for (const DecodedEpoch &epoch : std::span(decoded.epochs).first(3))
        levels << epoch.satellites.at(1).level().value();
    QCOMPARE(levels, QList<double>({38, 36, 37}));
}

void EpochsTest::countsTheSatellitesOfACompactFix()
{
    const QStringList expected{"5 5 5 0", "7 7 7 0", "4 4 4 0"};
    QCOMPARE(skiesOf(compactFix(1) + selectionOf(5) + compactFix(2) + selectionOf(7) + compactFix(3)
                     + selectionOf(4)),
             expected);
    QCOMPARE(skiesOf(selectionOf(5) + compactFix(1) + selectionOf(7) + compactFix(2)
                     + selectionOf(4) + compactFix(3)),
             expected);
    // The answers to a host's first questions say nothing of the order.
    QCOMPARE(skiesOf(selectionOf(6) + tsipFrame("46 00 00") + compactFix(1) + selectionOf(5)),
             expected.first(1));
}

void EpochsTest::countsBeyondTwelve()
{
    NEED_SHARED("captures/nmea");
    const QByteArray log = readFile(sharedPath("captures/nmea/ublox-zed-f9p-nmea.log"));
    const Decoded decoded = decodeAll(log);
    for (const auto &[fix, satellites] : decoded.epochs) {
        QVERIFY(fix.satellitesUsed > 12);
        QCOMPARE(fix.satellitesUsed, std::ranges::count_if(satellites, &Satellite::isUsed));
    }
    QCOMPARE(decoded.epochs.at(0).fix.satellitesUsed, 20);
    QCOMPARE(rowsOf(exported("csv", log)).at(0)["satellites_used"], "20");
    QVERIFY(exported("gpx", log).contains("<sat>20</sat>"));
}

void EpochsTest::joinsTimesThatAreRoundedDifferently()
{
    const QByteArray gga =
        "$GPGGA,120000.84,4807.000,N,01130.000,E,1,08,1.0,500.0,M,47.0,M,,*64\r\n";
    QCOMPARE(decodeAll("$GPGLL,4807.000,N,01130.000,E,120000.838,A*3C\r\n" + gga).epochs.size(),
             1U);
    for (const char *time : {"120000", "120000.8"}) {
        for (const QByteArray &log : QByteArrayList{rmcAt(time) + gga, gga + rmcAt(time)})
            QCOMPARE(fixTimesOf(log), QStringList{"2026-12-20T12:00:00.840Z"});
    }
    QCOMPARE(fixTimesOf(rmcAt("120000.83") + gga).size(), 2);
    QCOMPARE(fixTimesOf(rmcAt("235959.998") + ggaAt("000000.00")),
             QStringList{"2026-12-20T23:59:59.998Z"});
    QCOMPARE(fixTimesOf(
                 frameOf(skyTraqFix(0.84))
                 + frameOf(SkyTraq::NavigationState{.mode = SkyTraq::NavigationState::Mode::ThreeD,
                                                    .time = GpsNoon + 0.838,
                                                    .position = toEcef(Bavaria)}))
                 .size(),
             1);
}

void EpochsTest::followsOneSourceOfAMultiplexer()
{
    const QByteArray noFix = "$IIGGA,120000,,,,,0,00,,,M,,M,,*72\r\n";
    for (const QByteArray &log :
         QByteArrayList{NoonRmc + noFix, noFix + NoonRmc, NoonGga + noFix + NoonRmc,
                        NoonRmc + "$IIZDA,130000,20,12,2026,,*5A\r\n" + NoonGga,
                        NoonRmc + sentence("IIGGA,,,,,,0,00,,,M,,M,,") + NoonGga,
                        NoonRmc + sentence("IIGLL,4807.0,N,01130.0,E,115958,A") + NoonGga,
                        NoonRmc + sentence("GLGGA,120000,,,,,0,00,,,M,,M,,")}) {
        QCOMPARE(fixTimesOf(log), QStringList{NoonText});
        QCOMPARE(decodeAll(log).epochs.size(), 1U);
    }

    // Another takes over when the receiver falls silent.
    QByteArray log = NoonRmc;
    for (int second = 1; second <= 10; ++second)
        log += sentence("IIGLL,4807.0,N,01130.0,E," + secondAfterNoon(second) + ",A");
    QCOMPARE(fixTimesOf(log).size(), 6);
}

void EpochsTest::keepsFixesWithinASecond()
{
    QByteArray log;
    for (int i = 0; i < 10; ++i)
        log += fixAt(secondAfterNoon(i / 5), "4807.00" + QByteArray::number(i) + ",N,01130.000,E");
    const std::vector<Fix> fixes = decodeAll(log).fixes();
    QCOMPARE(fixes.size(), 10U);
    for (int i = 0; const Fix &fix : fixes) {
        COMPARE_NEAR(fix.position.value().latitude, 48 + (7 + i * 0.001) / 60, 1e-9);
        QCOMPARE(fix.time.value().utc.second(), i++ / 5);
        QVERIFY(fix.speed && fix.heightMsl);
    }
    QCOMPARE(fixTimesOf(NoonRmc + NoonRmc + NoonGga + NoonGga).size(), 1);
    // At rest, the five are the same to the byte.
    const std::vector<Fix> atRest =
        decodeAll((NoonRmc + NoonGga).repeated(5)
                  + fixAt("120001", "4807.000,N,01130.000,E").repeated(5))
            .fixes();
    QCOMPARE(atRest.size(), 10U);
    for (int i = 0; const Fix &fix : atRest) {
        QCOMPARE(fix.time.value().utc.second(), i++ / 5);
        QVERIFY(fix.hasPosition() && fix.heightMsl && fix.satellitesUsed);
    }

    const QByteArray first = frameOf(trimbleFix(0));
    QCOMPARE(fixTimesOf(first + first + frameOf(trimbleFix(0, {48.001, 11, 500}))).size(), 2);
}

void EpochsTest::makesNoEpochOfASentenceWithNoTime()
{
    const QByteArray untimed = "$GPGGA,,4807.000,N,01130.000,E,1,08,1.0,900.0,M,47.0,M,,*49\r\n";
    const Decoded decoded = decodeAll(NoonRmc + NoonGga + untimed + rmcAt("120001"));
    QCOMPARE(decoded.epochs.size(), 2U);
    QCOMPARE(decoded.fixes().at(0).heightMsl, 500);
    QCOMPARE(decodeAll(NoonRmc + untimed + rmcAt("120001")).epochs.size(), 2U);
    QCOMPARE(decodeAll(untimed.repeated(3)).fixes().size(), 3U);
    QVERIFY(decodeAll(NoonGga + untimed.repeated(10)).fixes().size() > 5);
}

void EpochsTest::distrustsTheDateOfAColdReceiver()
{
    const QByteArray later = NoonGga + "$GPRMC,120001,A,4807.000,N,01130.000,E,,,201226,,*12\r\n";
    for (const QByteArray &cold : QByteArrayList{
             "$GPRMC,235950,V,,,,,,,050180,,*35\r\n", sentence("GPRMC,115959,V,,,,,,,060180,,"),
             sentence("GPRMC,120000,V,,,,,,,060180,,"), sentence("GPRMC,000012,V,,,,,,,010106,,"),
             sentence("GPZDA,115959,06,01,1980,,")})
        QCOMPARE(fixTimesOf(cold + later), QStringList({NoonText, "2026-12-20T12:00:01.000Z"}));
    // A clock that runs on into the fix was right.
    QCOMPARE(fixTimesOf(sentence("GPRMC,115959,V,,,,,,,201226,,") + NoonGga),
             QStringList{NoonText});
}

void EpochsTest::datesFixesBeforeTheFirstDate()
{
    QCOMPARE(fixTimesOf(ggaAt("235958") + ggaAt("235959") + ggaAt("000000") + rmcAt("000001")),
             QStringList({"2026-12-19T23:59:58.000Z", "2026-12-19T23:59:59.000Z",
                          "2026-12-20T00:00:00.000Z", "2026-12-20T00:00:01.000Z"}));

    const QStringList expected{"2026-12-19T23:59:41.000Z", "2026-12-19T23:59:42.000Z"};
    QCOMPARE(fixTimesOf(tsipLla(604799) + tsipLla(0) + tsipTime(0.5)), expected);
    QCOMPARE(fixTimesOf(tsipLla(604799) + tsipLla(0) + tsipTime(30)), expected);

    Trimble4000::Position undated = trimbleFix(0);
    undated.week = 0;
    QCOMPARE(fixTimesOf(frameOf(undated) + frameOf(trimbleFix(1))).at(0), NoonText);
}

void EpochsTest::takesAMissingDateFromTheUser()
{
    const EraRule rule{.userDate = QDate(2026, 12, 19), .hostDate = {}};
    const QByteArray log = ggaAt("235959") + ggaAt("000000");
    QCOMPARE(fixTimesOf(log, rule),
             QStringList({"2026-12-19T23:59:59.000Z", "2026-12-20T00:00:00.000Z"}));
    QCOMPARE(fixTimesOf(log), QStringList({"", ""}));
    QCOMPARE(fixTimesOf(log + rmcAt("000001", "010326"), rule).at(0), "2026-02-28T23:59:59.000Z");
    QCOMPARE(fixTimesOf(tsipLla(43218), rule), QStringList{NoonText});
}

void EpochsTest::holdsOnlySoManyEpochs()
{
    const auto mostHeld = [](const EraRule &rule, int epochs) {
        Decoder decoder(nullptr);
        decoder.state().eraRule() = rule;
        int held = 0;
        int most = 0;
        decoder.state().setEpochSink([&held](const Fix &, const auto &) { --held; });
        for (int second = 0; second < epochs; ++second) {
            decoder.feed(view(ggaAt(secondAfterNoon(second))));
            most = std::max(most, ++held);
        }
        return std::pair(most, held);
    };
    QCOMPARE(mostHeld({}, 2100), std::pair(2000, 1));
    QCOMPARE(mostHeld(liveOn20December2026(), 20), std::pair(5, 1));
}

void EpochsTest::datesAReplayLikeAnExport()
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("log"), ggaAt("235959") + ggaAt("000000") + rmcAt("000001"));
    Result<std::unique_ptr<LogReader>> reader = LogReader::open(folder.filePath("log"));
    QVERIFY(reader);
    LogIndex index(std::move(*reader), nullptr, QDate());
    while (!index.isComplete())
        QVERIFY(!index.extend());
    QCOMPARE(index.tickAfter(0).value().time.value().toIso(), "2026-12-19T23:59:59.000Z");
    QCOMPARE(Playhead(index).momentAt(2).state.fix.time.value().utc.toIso(),
             "2026-12-20T00:00:00.000Z");
}

void EpochsTest::doesNotDependOnChunksOrCopies()
{
    QByteArray log;
    for (int second = 0; second < 6; ++second) {
        log += Cycle{second, 4 + second}.of(second < 3 ? "GSV GSA GGA" : "GSV GSA GGA RMC")
               + sentence("PGRMM,Tokyo");
    }
    QList<Traffic> bytes;
    for (const char byte : log)
        bytes << Traffic{.bytes = QByteArray(1, byte)};
    QCOMPARE(exported({findExportFormat("jsonl")}, bytes), exported("jsonl", log));

    QStringList times;
    auto decoder = std::make_unique<Decoder>(nullptr);
    decoder->state().setEpochSink(
        [&times](const Fix &fix, const auto &) { times << fix.time.value().utc.toIso(); });
    for (const QByteArray &line : log.split('\n')) {
        decoder->feed(view(line + '\n'));
        decoder = std::make_unique<Decoder>(*decoder);
    }
    decoder->finish();
    QCOMPARE(times, fixTimesOf(log));
}

BINNACLE_TEST(EpochsTest)

} // namespace Binnacle::Test

#include "tst_epochs.moc"
