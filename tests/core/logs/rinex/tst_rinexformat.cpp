#include "core/model/gnssorbit.h"
#include "core/model/receiverstate.h"
#include "core/simulator/sky.h"
#include "tests/core/logs/rinex/rinexsupport.h"
#include "tests/support/registry.h"

#include <QScopeGuard>

// The text that the exporters make of measurements.
namespace Binnacle::Test {

namespace {

constexpr GpsTime Noon{2450, 43200}; // 2026-12-20

QByteArray rinexOf(const std::vector<Measurement> &measurements, RinexVersion version,
                   RinexKind kind = RinexKind::Observations, const ReceiverState &state = {})
{
    const std::unique_ptr<Exporter> exporter = createRinexExporter(kind, version);
    TextBuffer out;
    for (const Measurement &each : measurements)
        exporter->addMeasurement(each, out);
    return finishRinex(*exporter, state);
}

Observation plainSignal(SatelliteId id, std::optional<double> phase = 1000.25)
{
    return {id, RangingCode::L1Civil, 2e7, phase, -12.5, 45};
}

Measurement epochAt(GpsTime time,
                    std::vector<Observation> observations = {plainSignal({.number = 7})},
                    WeekSource source = WeekSource::Receiver)
{
    return {ObservationEpoch{time, source, std::move(observations)}};
}

Measurement undatedAt(double seconds)
{
    return epochAt({0, seconds}, {plainSignal({.number = 7})}, WeekSource::None);
}

Observation phaseOn(SatelliteId id, SignalCode signal, std::optional<double> lockTime = {})
{
    return {.satellite = id, .range = 2e7, .phase = 5, .signal = signal, .lockTime = lockTime};
}

// The loss-of-lock flags of one type, a digit for each epoch.
QString flagsOf(const QByteArray &text, const QString &type)
{
    QString flags;
    for (const RinexEpoch &epoch : readObservations(text))
        flags += epoch.values.contains(type) ? QString::number(epoch.values[type].flags) : "-";
    return flags;
}

KeplerOrbit keplerOrbitOf(Constellation constellation, GpsTime time)
{
    KeplerOrbit orbit{constellation, {Sky::ephemerisOf({.number = 3}, time), time}};
    orbit.elements.set.toe = orbit.elements.set.toc = time;
    return orbit;
}

QByteArray navigationOf(const std::vector<GnssOrbit> &orbits,
                        RinexVersion version = RinexVersion::Three,
                        const std::vector<Measurement> &measurements = {})
{
    const std::unique_ptr<Exporter> exporter = createRinexExporter(RinexKind::Navigation, version);
    TextBuffer out;
    for (const GnssOrbit &each : orbits)
        exporter->addOrbit(each, out);
    for (const Measurement &each : measurements)
        exporter->addMeasurement(each, out);
    return finishRinex(*exporter);
}

// All but the line with the time of writing.
QByteArray withoutSecondLine(const QByteArray &text)
{
    QByteArrayList lines = text.split('\n');
    if (lines.size() > 1)
        lines.removeAt(1);
    return lines.join('\n');
}

} // namespace

class RinexFormatTest : public QObject
{
    Q_OBJECT

    static QByteArray mixedFile(RinexVersion version)
    {
        ReceiverState state;
        state.identity = {.model = QString::fromUtf8("A\nvery long nämé that goes on"),
                          .firmware = "7.29",
                          .serialNumber = "12"};
        const Observation l2{{.number = 7}, RangingCode::L2Encrypted, 2e7 + 3, -5.5};
        return withoutSecondLine(
            rinexOf({epochAt(Noon + 59.99999999, {plainSignal({Constellation::BeiDou, 11}),
                                                  plainSignal({Constellation::Sbas, 133}), l2,
                                                  plainSignal({.number = 7})})},
                    version, RinexKind::Observations, state));
    }

private Q_SLOTS:
    void writesVersion3ToTheColumn()
    {
        QCOMPARE(
            mixedFile(RinexVersion::Three).split('\n'),
            QByteArray(
                R"(     3.04           OBSERVATION DATA    M (MIXED)           RINEX VERSION / TYPE
UNKNOWN                                                     MARKER NAME
                                                            OBSERVER / AGENCY
12                  A?very long n?m? tha7.29                REC # / TYPE / VERS
                                                            ANT # / TYPE
        0.0000        0.0000        0.0000                  APPROX POSITION XYZ
        0.0000        0.0000        0.0000                  ANTENNA: DELTA H/E/N
G    6 C1C L1C D1C S1C C2W L2W                              SYS / # / OBS TYPES
S    4 C1C L1C D1C S1C                                      SYS / # / OBS TYPES
C    4 C2I L2I D2I S2I                                      SYS / # / OBS TYPES
G L1C                                                       SYS / PHASE SHIFT
G L2W                                                       SYS / PHASE SHIFT
S L1C                                                       SYS / PHASE SHIFT
C L2I                                                       SYS / PHASE SHIFT
DBHZ                                                        SIGNAL STRENGTH UNIT
  2026    12    20    12     1    0.0000000     GPS         TIME OF FIRST OBS
  2026    12    20    12     1    0.0000000     GPS         TIME OF LAST OBS
                                                            END OF HEADER
> 2026 12 20 12 01  0.0000000  0  3
G07  20000000.000        1000.250 7       -12.500          45.000    20000003.000          -5.500
S33  20000000.000        1000.250 7       -12.500          45.000
C11  20000000.000        1000.250 7       -12.500          45.000
)")
                .split('\n'));
    }

    void writesVersion2ToTheColumn()
    {
        QCOMPARE(
            mixedFile(RinexVersion::Two).split('\n'),
            QByteArray(
                R"(     2.11           OBSERVATION DATA    M (MIXED)           RINEX VERSION / TYPE
UNKNOWN                                                     MARKER NAME
                                                            OBSERVER / AGENCY
12                  A?very long n?m? tha7.29                REC # / TYPE / VERS
                                                            ANT # / TYPE
        0.0000        0.0000        0.0000                  APPROX POSITION XYZ
        0.0000        0.0000        0.0000                  ANTENNA: DELTA H/E/N
     1     1                                                WAVELENGTH FACT L1/2
     6    C1    L1    D1    S1    P2    L2                  # / TYPES OF OBSERV
Signal strengths are in dB-Hz                               COMMENT
BeiDou is left out: this version has no place for it        COMMENT
  2026    12    20    12     1    0.0000000     GPS         TIME OF FIRST OBS
  2026    12    20    12     1    0.0000000     GPS         TIME OF LAST OBS
                                                            END OF HEADER
 26 12 20 12  1  0.0000000  0  2G07S33
  20000000.000        1000.250 7       -12.500          45.000    20000003.0004
        -5.5004
  20000000.000        1000.250 7       -12.500          45.000

)")
                .split('\n'));
    }

    void writesTheNavigationHeaderOfVersion2()
    {
        // The values and the columns of station 0759's file.
        const GpsTime time{1316, 518400};
        const QByteArray text =
            rinexOf({{IonosphereModel{{1.118e-8, 1.49e-8, -5.96e-8, -5.96e-8},
                                      {88060, 16380, -196600, -131100}}},
                     {UtcModel{-2.79396772385e-9, -5.3290705182e-15, {37, 61440}, 13}},
                     {BroadcastOrbit{Sky::ephemerisOf({.number = 1}, time), time}}},
                    RinexVersion::Two, RinexKind::Navigation);
        QCOMPARE(headerLines(text, "RINEX VERSION / TYPE"),
                 {"     2.11           N: GPS NAV DATA"});
        QCOMPARE(headerLines(text, "ION ALPHA"),
                 {"    1.1180D-08  1.4900D-08 -5.9600D-08 -5.9600D-08"});
        QCOMPARE(headerLines(text, "ION BETA"),
                 {"    8.8060D+04  1.6380D+04 -1.9660D+05 -1.3110D+05"});
        QCOMPARE(headerLines(text, "DELTA-UTC: A0,A1,T,W"),
                 {"   -2.793967723850D-09-5.329070518200D-15    61440     1317"});
        QCOMPARE(bodyLines(text).value(0).left(22), " 1 05  4  2  0  0  0.0");
    }

    void continuesLongLists()
    {
        std::vector<Observation> observations;
        for (int prn = 1; prn <= 25; ++prn) {
            observations.push_back(plainSignal({.number = prn}));
            observations.back().code = static_cast<RangingCode>(prn % 6);
        }
        for (const RinexVersion version : {RinexVersion::Three, RinexVersion::Two}) {
            const bool isOld = version == RinexVersion::Two;
            const QByteArray text = rinexOf({epochAt(Noon, observations)}, version);
            QCOMPARE(
                headerLines(text, isOld ? "# / TYPES OF OBSERV" : "SYS / # / OBS TYPES").size(), 2);
            const QList<RinexEpoch> epochs = readObservations(text);
            QCOMPARE(epochs.size(), 1);
            QCOMPARE(epochs[0].values.size(), 100);
            QCOMPARE(epochs[0].values[isOld ? "G25 P1" : "G25 C1P"].value, 2e7);
        }
    }

    void flagsEveryBreakInAPhase()
    {
        std::vector<Measurement> epochs;
        for (const std::optional<double> phase : std::initializer_list<std::optional<double>>{
                 5, 6, std::nullopt, 8, -999999999, -1000000001, -1000000002}) {
            epochs.push_back(epochAt(Noon + static_cast<double>(epochs.size()),
                                     {plainSignal({.number = 7}, phase)}));
        }
        const QByteArray text = rinexOf(epochs, RinexVersion::Three);
        QStringList phases;
        for (const RinexEpoch &epoch : readObservations(text)) {
            const RinexValue phase = epoch.values["G07 L1C"];
            phases << QString::asprintf("%.0f/%d", phase.value, phase.flags);
        }
        QCOMPARE(phases.join(' '), "5/0 6/0 0/0 8/1 -999999999/0 -1/1 -2/0");
        QCOMPARE(headerLines(text, "INTERVAL"), {"     1.000"});
    }

    void flagsALockTimeThatFallsAndAHalfCycle()
    {
        std::vector<Measurement> epochs;
        for (const double lockTime : {0., 1., 2., 2., 0.5, 1.5, 0., 0.}) {
            Observation each = phaseOn({Constellation::Galileo, 5}, {'7', 'Q'}, lockTime);
            each.hasHalfCycleAmbiguity = lockTime == 1 || lockTime == 0.5;
            epochs.push_back(epochAt(Noon + static_cast<double>(epochs.size()), {each}));
        }
        QCOMPARE(flagsOf(rinexOf(epochs, RinexVersion::Three), "E05 L7Q"), "12003011");
    }

    void followsEachSignalOfABand()
    {
        const Observation civil = phaseOn({.number = 7}, {'2', 'L'});
        const Observation encrypted = phaseOn({.number = 7}, {'2', 'W'});
        const std::vector epochs{epochAt(Noon, {encrypted}), epochAt(Noon + 1, {encrypted, civil}),
                                 epochAt(Noon + 2, {civil}), epochAt(Noon + 3, {encrypted, civil})};
        const QByteArray text = rinexOf(epochs, RinexVersion::Three);
        QCOMPARE(flagsOf(text, "G07 L2W"), "00-1");
        QCOMPARE(flagsOf(text, "G07 L2L"), "-100");
        // Version 2 has one column for both, and marks the encrypted one with 4.
        QCOMPARE(flagsOf(rinexOf(epochs, RinexVersion::Two), "G07 L2"), "4415");
    }

    void namesWhatEachVersionHasAPlaceFor()
    {
        const Measurement epoch = epochAt(Noon, {phaseOn({Constellation::NavIC, 2}, {'5', 'A'}),
                                                 phaseOn({Constellation::Galileo, 5}, {'5', 'Q'}),
                                                 phaseOn({Constellation::Glonass, 9}, {'3', 'Q'}),
                                                 phaseOn({Constellation::Glonass, 9}, {'2', 'P'})});
        const auto typesIn = [&](RinexVersion version) {
            return readObservations(rinexOf({epoch}, version)).value(0).values.keys().join(',');
        };
        QCOMPARE(typesIn(RinexVersion::Three),
                 "E05 C5Q,E05 L5Q,I02 C5A,I02 L5A,R09 C2P,R09 C3Q,R09 L2P,R09 L3Q");
        QCOMPARE(typesIn(RinexVersion::Two), "E05 C5,E05 L5,R09 L2,R09 P2");
    }

    void givesGlonassChannelsAndBiasesWhereKnown()
    {
        ObservationEpoch epoch{
            Noon, WeekSource::Receiver, {plainSignal({Constellation::Glonass, 2})}};
        QByteArray text = rinexOf({{epoch}}, RinexVersion::Three);
        QCOMPARE(headerLines(text, "GLONASS SLOT / FRQ #"), {"  0"});
        QCOMPARE(headerLines(text, "GLONASS COD/PHS/BIS"), {""});

        epoch.observations.front().glonassChannel = -4;
        epoch.glonassBiases = {{{'2', 'C'}, 19.06}, {{'1', 'C'}, -71.94}};
        const auto exporter = createRinexExporter(RinexKind::Observations, RinexVersion::Three);
        TextBuffer out;
        exporter->addMeasurement({epoch}, out);
        exporter->addOrbit({GlonassOrbit{.slot = 1, .channel = 1}}, out);
        text = finishRinex(*exporter);
        QCOMPARE(headerLines(text, "GLONASS SLOT / FRQ #"), {"  2 R01  1 R02 -4"});
        QCOMPARE(headerLines(text, "GLONASS COD/PHS/BIS"),
                 {" C1C  -71.940 C1P          C2C   19.060 C2P"});
    }

    void writesBeiDouInItsOwnTimeAsAWeekEnds()
    {
        // GPS time is already in week 2451, by 6 s.
        const GpsTime time = fromBeiDouTime(1094, 604792);
        QCOMPARE(time, (GpsTime{2451, 6}));
        const QByteArray text = navigationOf({{keplerOrbitOf(Constellation::BeiDou, time)}});
        QCOMPARE(headerLines(text, "RINEX VERSION / TYPE").value(0).mid(40), "C: BEIDOU");
        const QList<double> numbers = readOrbits(text).value("C03 2026-12-26 23:59:52.0000000");
        QCOMPARE(numbers.value(11), 604792);
        QCOMPARE(numbers.value(21), 1094);
        QCOMPARE(numbers.value(27), 604792);
    }

    void writesEachGalileoMessageOnce()
    {
        KeplerOrbit orbit = keplerOrbitOf(Constellation::Galileo, Noon);
        std::vector<GnssOrbit> orbits;
        for (const GalileoMessage message : {GalileoMessage::INavOnE1, GalileoMessage::INavOnE5b,
                                             GalileoMessage::FNav, GalileoMessage::FNav}) {
            orbit.galileoMessage = message;
            orbits.push_back({orbit});
        }
        QList<double> sources;
        for (const QList<double> &numbers : readOrbits(navigationOf(orbits)))
            sources << numbers[20];
        std::ranges::sort(sources);
        QCOMPARE(sources, (QList<double>{258, 513}));
    }

    void writesGalileosAccuracyInMetres()
    {
        KeplerOrbit orbit = keplerOrbitOf(Constellation::Galileo, Noon);
        for (const auto &[index, metres] :
             {std::pair(49, 0.49), {74, 0.98}, {99, 1.96}, {125, 6}, {255, -1}}) {
            orbit.elements.set.accuracyIndex = index;
            COMPARE_NEAR(readOrbits(navigationOf({{orbit}})).first()[23], metres, 1e-9);
        }
    }

    void writesNoOtherOrbitAsGps()
    {
        const GnssOrbit galileo{keplerOrbitOf(Constellation::Galileo, Noon)};
        const Measurement gps{keplerOrbitOf(Constellation::Gps, Noon).elements};
        QCOMPARE(readOrbits(navigationOf({galileo}, RinexVersion::Three, {gps})).keys().join(','),
                 "E03 2026-12-20 12:00:00.0000000,G03 2026-12-20 12:00:00.0000000");

        const QByteArray old = navigationOf({galileo}, RinexVersion::Two, {gps});
        QCOMPARE(readOrbits(old).size(), 1);
        QCOMPARE(headerLines(old, "COMMENT"),
                 {"Galileo is left out: this version has no place for it"});
        QCOMPARE(navigationOf({galileo}, RinexVersion::Two),
                 "error: RINEX 2.11 has no place for Galileo satellites; use version 3");

        for (const GnssOrbit &impossible : {GnssOrbit{keplerOrbitOf(Constellation::Gps, Noon)},
                                            {KeplerOrbit{Constellation::Galileo}},
                                            {GlonassOrbit{.slot = 1}},
                                            {SbasOrbit{.prn = 133}}})
            QVERIFY(navigationOf({impossible}).startsWith("error: there are no ephemerides"));
    }

    void movesEveryOrbitToTheLogsEra()
    {
        const UtcTime behind{QDate(2007, 5, 6), 45 * 60'000};
        const GlonassOrbit glonass{9, -2, behind, behind, {.position = {2.55e7, 0, 0}}};
        const SbasOrbit sbas{133, {1426, 64}, {1426, 70}, {.position = {4.2e7, 0, 0}}};
        const QByteArray text =
            navigationOf({{glonass}, {sbas}, {keplerOrbitOf(Constellation::Qzss, {1426, 0})}},
                         RinexVersion::Three, {{WeekNotice{Noon}}});
        QCOMPARE(readOrbits(text).keys().join(','),
                 "J03 2026-12-20 00:00:00.0000000,R09 2026-12-20 00:45:00.0000000,"
                 "S33 2026-12-20 00:01:04.0000000");
    }

    void keepsToOneUnitOfSignalStrength()
    {
        Observation counted = plainSignal({.number = 7});
        counted.unit = LevelUnit::AmplitudeUnits;
        QByteArray text = rinexOf({epochAt(Noon, {counted})}, RinexVersion::Three);
        QVERIFY(headerLines(text, "SIGNAL STRENGTH UNIT").isEmpty());
        QVERIFY(headerLines(text, "COMMENT").value(0).contains("AMU"));
        QCOMPARE(bodyLines(text).value(1),
                 "G07  20000000.000        1000.250         -12.500          45.000");

        text = rinexOf({epochAt(Noon, {counted}), epochAt(Noon + 1)}, RinexVersion::Three);
        QVERIFY(!readObservations(text).at(0).values.contains("G07 S1C"));
        QVERIFY(readObservations(text).at(1).values.contains("G07 S1C"));
    }

    void datesEpochsFromALaterDate()
    {
        const auto times = [](const std::vector<Measurement> &measurements) {
            return timesIn(rinexOf(measurements, RinexVersion::Three));
        };
        // A second connection, which names its week late or never.
        QCOMPARE(times({epochAt(Noon), undatedAt(43201), {WeekNotice{{2452, 43205}}}}),
                 "2026-12-20 12:00:00, 2027-01-03 12:00:01");
        QCOMPARE(times({epochAt(Noon), undatedAt(43201)}),
                 "2026-12-20 12:00:00, 2026-12-20 12:00:01");
        // An era that is proved late, and a report that still has the old one.
        QCOMPARE(times({epochAt({1426, 43200}), epochAt(Noon + 1), epochAt({1426, 43202})}),
                 "2026-12-20 12:00:00, 2026-12-20 12:00:01, 2026-12-20 12:00:02");
        // Logs of different years keep their dates, and an epoch sent twice is written once.
        QCOMPARE(times({epochAt({1316, 518400}), epochAt(Noon), epochAt(Noon)}),
                 "2005-04-02 00:00:00, 2026-12-20 12:00:00");
    }

    void readsALongFileInChunks()
    {
        const auto exporter = createRinexExporter(RinexKind::Observations, RinexVersion::Three);
        TextBuffer out;
        for (int second = 0; second < 10000; ++second)
            QVERIFY(exporter->addMeasurement(epochAt(Noon + second), out));
        QVERIFY(out.text().empty());
        qsizetype largestPart = 0;
        const QByteArray text = finishRinex(*exporter, {}, nullptr, &largestPart);
        QCOMPARE(text.count("\n> "), 10000);
        QVERIFY(largestPart < text.size() / 3);
    }

    void saysWhenItCannotSpool()
    {
        const auto restore =
            qScopeGuard([before = qgetenv("TMPDIR")] { qputenv("TMPDIR", before); });
        qputenv("TMPDIR", "/dev/null");
        QVERIFY(rinexOf({epochAt(Noon)}, RinexVersion::Three)
                    .startsWith("error: the measurements could not be kept in /dev/null"));
    }
};

BINNACLE_TEST(RinexFormatTest)

} // namespace Binnacle::Test

#include "tst_rinexformat.moc"
