#include "core/model/orbit.h"
#include "core/protocols/skytraq/skytraqrawreports.h"
#include "tests/core/logs/rinex/rinexsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

// RINEX exports against evidence from outside: a station's own files, and RTKLIB.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

QByteArray fileOf0759(const char *extension)
{
    return readFile(sharedPath("captures/trimble4000/07590920.") + extension);
}

struct Solved
{
    int epochs = 0;
    double worstError = 0;
};

Solved solvedByRtklib(const QByteArray &observations, const QByteArray &orbits,
                      const Vector3 &truth, const QByteArray &options)
{
    Solved solved;
    for (const Vector3 &place : positionsByRtklib(observations, orbits, options)) {
        solved.worstError = std::max(solved.worstError, (place - truth).length());
        ++solved.epochs;
    }
    qInfo("%d solutions, the worst %.1f m off", solved.epochs, solved.worstError);
    return solved;
}

// What a host hears in 70 s, once it has made the settings that the export's advice names.
QByteArray rawLogOf(const QString &model, SimulationOptions options)
{
    options.baud = 38400;
    options.firmware = model == "skytraq" ? "venus8" : "";
    TestBench bench(model, options);
    bench.run(3s);
    Settings changes;
    if (model == "tsip") {
        changes.set("rate-6f", 1.);
    } else if (model == "skytraq") {
        changes.set("output", QString("binary"));
    } else if (model == "trimble4000") {
        changes.set("rate-57", 1.);
        changes.set("raw-ephemerides", true);
    } else {
        changes.set("rate-1007", 1.);
        changes.set("rate-1102", 1.);
    }
    bench.set(changes);
    bench.run(70s);
    return bench.receivedBytes();
}

} // namespace

class RinexPeersTest : public QObject
{
    Q_OBJECT

    static void addVersions()
    {
        QTest::addColumn<RinexVersion>("version");
        QTest::newRow("3.04") << RinexVersion::Three;
        QTest::newRow("2.11") << RinexVersion::Two;
    }

private Q_SLOTS:
    void equalsTheStationsObservations_data() { addVersions(); }
    void equalsTheStationsObservations()
    {
        NEED_SHARED("captures/trimble4000");
        QFETCH(const RinexVersion, version);
        const QList<RinexEpoch> theirs = readObservations(fileOf0759("05o"));
        const QList<RinexEpoch> ours =
            readObservations(exportRinex(fileOf0759("rt17"), RinexKind::Observations, version));
        const QMap<QString, QString> newNames{
            {"C1", "C1C"}, {"L1", "L1C"}, {"P2", "C2W"}, {"L2", "L2W"}};
        QCOMPARE(ours.size(), 120);
        QCOMPARE(theirs.size(), 120);
        qsizetype compared = 0;
        for (qsizetype i = 0; i < ours.size(); ++i) {
            QCOMPARE(ours[i].time, theirs[i].time);
            QMap<QString, RinexValue> left = ours[i].values;
            for (const auto &[key, original] : theirs[i].values.asKeyValueRange()) {
                const bool isOld = version == RinexVersion::Two;
                const RinexValue value =
                    left.take(isOld ? key : key.left(4) + newNames[key.mid(4)]);
                COMPARE_NEAR(value.value, original.value, 0.0005);
                QCOMPARE(value.flags & 6, isOld ? original.flags & 6 : 0);
                ++compared;
            }
            // The signal levels are the capture's own.
            left.removeIf([](const auto &each) { return each.key().at(4) == u'S'; });
            QCOMPARE(left.keys(), QStringList());
        }
        QCOMPARE(compared, 3740);
    }

    void equalsTheStationsEphemerides_data() { addVersions(); }
    void equalsTheStationsEphemerides()
    {
        NEED_SHARED("captures/trimble4000");
        QFETCH(const RinexVersion, version);
        const auto theirs = readOrbits(fileOf0759("05n"));
        // Twice over, since each ephemeris is to be written once.
        const auto ours = readOrbits(
            exportRinex(fileOf0759("rt17") + fileOf0759("rt17"), RinexKind::Navigation, version));
        QCOMPARE(ours.size(), 16);
        for (const auto &[key, numbers] : ours.asKeyValueRange()) {
            QVERIFY2(theirs.contains(key), qPrintable(key));
            QList<double> original = theirs.value(key);
            // The capture's accuracy index is always 0, and that file has no fit interval.
            original[23] = 2;
            original[28] = 4;
            for (qsizetype i = 0; i < original.size(); ++i)
                COMPARE_NEAR(numbers[i], original[i], std::abs(original[i]) * 1e-11);
        }
    }

    void isSolvedToTheStationsPosition_data() { addVersions(); }
    void isSolvedToTheStationsPosition()
    {
        NEED_SHARED("captures/trimble4000");
        NEED_PEER("rnx2rtkp");
        QFETCH(const RinexVersion, version);
        const QByteArray log = fileOf0759("rt17");
        const Solved solved =
            solvedByRtklib(exportRinex(log, RinexKind::Observations, version),
                           exportRinex(log, RinexKind::Navigation, version),
                           {-3976219.5082, 3382372.5671, 3652512.9849}, "pos1-ionoopt=dual-freq\n");
        QCOMPARE(solved.epochs, 120);
        QVERIFY(solved.worstError < 15);
    }

    void isSolvedToTheSimulatedPosition_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<bool>("isAwkward");
        for (const char *model : {"trimble4000", "tsip", "skytraq", "zodiac", "jupiter"}) {
            QTest::addRow("%s", model) << model << false;
            QTest::addRow("%s, an era behind, as a week ends", model) << model << true;
        }
    }
    void isSolvedToTheSimulatedPosition()
    {
        NEED_PEER("rnx2rtkp");
        QFETCH(const QString, model);
        QFETCH(const bool, isAwkward);
        SimulationOptions options = simulation();
        if (isAwkward) {
            options.faults << Fault::WeekRollover;
            options.start = QDateTime(QDate(2026, 12, 19), QTime(23, 59, 0), Qt::UTC);
        }
        const QByteArray log = rawLogOf(model, options);
        const EraRule rule = isAwkward ? liveOn20December2026() : EraRule();
        for (const RinexVersion version : {RinexVersion::Three, RinexVersion::Two}) {
            const QByteArray observations =
                exportRinex(log, RinexKind::Observations, version, rule);
            const QByteArray orbits = exportRinex(log, RinexKind::Navigation, version, rule);
            QVERIFY2(!orbits.startsWith("error"), orbits.constData());
            const QList<RinexEpoch> epochs = readObservations(observations);
            QVERIFY2(epochs.size() >= 65, observations.left(300).constData());
            QVERIFY(epochs.last().time.startsWith("2026-12-20"));
            const Vector3 truth = toEcef(options.position);
            const Solved solved = solvedByRtklib(observations, orbits, truth, "pos1-ionoopt=off\n");
            QCOMPARE(solved.epochs, epochs.size());
            QVERIFY(solved.worstError < 6);

            const QByteArray place = headerLines(observations, "APPROX POSITION XYZ").value(0);
            const Vector3 given{place.left(14).toDouble(), place.mid(14, 14).toDouble(),
                                place.mid(28).toDouble()};
            QVERIFY((given - truth).length() < 20);
        }

        // From one second to the next, range, phase and Doppler tell of the same motion.
        const QList<RinexEpoch> epochs =
            readObservations(exportRinex(log, RinexKind::Observations));
        const auto &before = epochs.at(30).values;
        const auto &after = epochs.at(31).values;
        const QString id = after.firstKey().left(4);
        const auto change = [&](const char *type) {
            return after[id + type].value - before[id + type].value;
        };
        QVERIFY(std::abs(change("L1C")) > 50);
        COMPARE_NEAR(change("L1C") * SpeedOfLight / L1Frequency, change("C1C"), 3);
        COMPARE_NEAR(change("L1C"), -after[id + "D1C"].value, 2);
        QCOMPARE(after[id + "L1C"].flags, 0);
    }

    void readsAVenus8AsRtklibDoes()
    {
        NEED_SHARED("captures/skytraq");
        NEED_PEER("convbin");
        const QByteArray log = readFile(sharedPath("captures/skytraq/skytraq-bin.log"));
        const auto ours = readObservations(exportRinex(log, RinexKind::Observations));
        const auto theirs =
            readObservations(convertedByRtklib(log, "stq", RinexKind::Observations));
        QCOMPARE(ours.size(), 2);
        QCOMPARE(theirs.size(), 2);
        for (qsizetype i = 0; i < ours.size(); ++i) {
            QCOMPARE(ours[i].time, theirs[i].time);
            QCOMPARE(ours[i].values.keys(), theirs[i].values.keys());
            for (const auto &[key, value] : ours[i].values.asKeyValueRange()) {
                COMPARE_NEAR(value.value, theirs[i].values[key].value, 0.0011);
                // RTKLIB flags every phase of its first epoch.
                QVERIFY(i == 0 || value.flags == theirs[i].values[key].flags);
            }
        }
    }

    void readsSubframesAsRtklibDoes()
    {
        NEED_PEER("convbin");
        // Page 18, with a different value in every field and of either sign.
        const QByteArray page =
            hex("8B0000 0E1C10 780CFE FF022B 03FDF9 FFFFFA 000000 039392 1289 07 120000");
        const QByteArray log =
            rawLogOf("skytraq", simulation()) + *encode(SkyTraq::GpsSubframe{5, 4, page});
        const QByteArray ours = exportRinex(log, RinexKind::Navigation);
        const QByteArray theirs = convertedByRtklib(log, "stq", RinexKind::Navigation);

        const auto ourOrbits = readOrbits(ours);
        const auto theirOrbits = readOrbits(theirs);
        QVERIFY(ourOrbits.size() >= 6);
        QCOMPARE(ourOrbits.keys(), theirOrbits.keys());
        for (const auto &[key, numbers] : ourOrbits.asKeyValueRange()) {
            // RTKLIB waits for subframe 3, so its time of sending can be a frame later.
            for (qsizetype i = 0; i < numbers.size(); ++i) {
                COMPARE_NEAR(numbers[i], theirOrbits.value(key)[i],
                             i == 27 ? 30 : std::abs(numbers[i]) * 1e-11);
            }
        }

        // RTKLIB leaves page 18 out, so these are its bits times the scales of IS-GPS-200.
        QCOMPARE(headerLines(ours, "IONOSPHERIC CORR").join('|'),
                 "GPSA   1.1176E-08 -1.4901E-08 -5.9605E-08  1.1921E-07|"
                 "GPSB   8.8064E+04  4.9152E+04 -1.9661E+05 -4.5875E+05");
        QCOMPARE(headerLines(ours, "TIME SYSTEM CORR").value(0),
                 "GPUT  2.7939677238E-09-5.329070518E-15 602112 2450");
        QCOMPARE(headerLines(ours, "LEAP SECONDS"), {"    18"});
    }
};

BINNACLE_TEST(RinexPeersTest)

} // namespace Binnacle::Test

#include "tst_rinexpeers.moc"
