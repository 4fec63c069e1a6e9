#include "core/logs/export/exportrun.h"
#include "core/model/gnssorbit.h"
#include "core/model/measurementfeed.h"
#include "core/model/orbit.h"
#include "tests/core/logs/rinex/rinexsupport.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

// What RTKLIB decodes from real receivers of several constellations goes through the model and
// the export, and back to RTKLIB.
namespace Binnacle::Test {

namespace {

using OrbitNumbers = QMultiMap<QString, QList<double>>;

// Debian's convbin ignores Galileo pages of eight words, so each gets a ninth, of zeros.
QByteArray withLongerGalileoPages(QByteArray log)
{
    const QByteArray head = hex("B5 62 02 13 28 00 02");
    for (qsizetype at = 0; (at = log.indexOf(head, at)) >= 0; ++at) {
        QByteArray body = log.mid(at + 2, 44) + QByteArray(4, '\0');
        body[2] = 44;
        body[8] = 9;
        quint8 sum = 0;
        quint8 sumOfSums = 0;
        for (const char byte : std::as_const(body)) {
            sum += static_cast<quint8>(byte);
            sumOfSums += sum;
        }
        log.replace(at + 2, 46, body + static_cast<char>(sum) + static_cast<char>(sumOfSums));
    }
    return log;
}

// From "G03" and whatever follows.
SatelliteId satelliteNamed(const QString &key)
{
    const auto constellation = static_cast<Constellation>(QString("GSRECJ").indexOf(key.front()));
    return {constellation, key.mid(1, 2).toInt() + (key.front() == u'S' ? 100 : 0)};
}

// From "2005-04-02 00:00:00.0000000", in whatever time scale that is.
GpsTime weekTimeOf(const QString &text)
{
    const QDateTime minute = QDateTime::fromString(text.left(16) + 'Z', "yyyy-MM-dd HH:mmt");
    return toGps(UtcTime::fromDateTime(minute), 0) + text.mid(17).toDouble();
}

SignalCode signalNamed(const QString &key)
{
    return {key.at(5).toLatin1(), key.at(6).toLatin1()};
}

int accuracyIndexOf(double metres)
{
    return static_cast<int>(
        std::lround(metres <= 16 ? 2 * std::log2(metres) - 2 : std::log2(metres) + 2));
}

// The numbers are those of a RINEX record, in order.
KeplerOrbit keplerOrbitFrom(const QString &key, const QList<double> &n)
{
    const auto whole = [&n](qsizetype i) { return static_cast<int>(n[i]); };
    const SatelliteId id = satelliteNamed(key);
    const auto timeAt = [&](double seconds) {
        if (id.constellation == Constellation::BeiDou)
            return fromBeiDouTime(whole(21), seconds);
        return id.constellation == Constellation::Galileo
                   ? fromGalileoTime(whole(21) - 1024, seconds)
                   : GpsTime{whole(21), seconds};
    };
    KeplerOrbit orbit{id.constellation};
    orbit.elements.sentAt = timeAt(n[27]);
    Ephemeris &set = orbit.elements.set;
    set = {id.number,
           whole(3),
           whole(26),
           whole(24),
           accuracyIndexOf(n[23]),
           timeAt(n[11]),
           timeAt(weekTimeOf(key.mid(4)).seconds),
           n[0],
           n[1],
           n[2],
           n[25],
           n[10],
           n[8],
           n[6],
           n[5],
           n[13],
           n[18],
           n[15],
           n[19],
           n[17],
           n[7],
           n[9],
           n[16],
           n[4],
           n[12],
           n[14]};
    if (id.constellation == Constellation::Galileo) {
        set.iodc = 0;
        set.accuracyIndex = 100 + static_cast<int>(std::lround((n[23] - 2) / 0.16));
        orbit.secondGroupDelay = n[26];
        orbit.galileoMessage = static_cast<GalileoMessage>(whole(20));
    } else if (id.constellation == Constellation::BeiDou) {
        set.iodc = whole(28);
        orbit.secondGroupDelay = n[26];
    } else {
        orbit.elements.l2Codes = whole(20);
        orbit.elements.hasNoL2Data = n[22] != 0;
    }
    return orbit;
}

GnssOrbit gnssOrbitFrom(const QString &key, const QList<double> &n)
{
    const auto whole = [&n](qsizetype i) { return static_cast<int>(n[i]); };
    const auto metres = [&n](qsizetype i) { return Vector3{n[i], n[i + 4], n[i + 8]} * 1000; };
    const SatelliteId id = satelliteNamed(key);
    const GpsTime time = weekTimeOf(key.mid(4));
    const GpsTime sentAt{time.week, n[2]};
    const StateVector state{metres(3), metres(4), metres(5), n[0], n[1]};
    if (id.constellation == Constellation::Glonass) {
        return {GlonassOrbit{id.number, whole(10), toUtc(time, 0), toUtc(sentAt, 0), state,
                             whole(6), whole(14)}};
    }
    if (id.constellation == Constellation::Sbas) {
        return {
            SbasOrbit{id.number, time, sentAt, state, whole(6), accuracyIndexOf(n[10]), whole(14)}};
    }
    return {keplerOrbitFrom(key, n)};
}

// By slot, from the header.
QMap<int, int> glonassChannelsIn(const QByteArray &text)
{
    QMap<int, int> channels;
    for (const QByteArray &line : headerLines(text, "GLONASS SLOT / FRQ #")) {
        for (qsizetype at = 4; at < line.size(); at += 7)
            channels[line.mid(at + 1, 2).toInt()] = line.mid(at + 4, 2).toInt();
    }
    return channels;
}

std::vector<Observation> observationsFrom(const RinexEpoch &epoch, const QMap<int, int> &channels)
{
    std::map<std::pair<SatelliteId, SignalCode>, Observation> bySignal;
    for (const auto &[key, given] : epoch.values.asKeyValueRange()) {
        const SatelliteId id = satelliteNamed(key);
        Observation &each = bySignal[{id, signalNamed(key)}];
        each.satellite = id;
        each.signal = signalNamed(key);
        if (id.constellation == Constellation::Glonass)
            each.glonassChannel = channels.value(id.number);
        const std::array values{&each.range, &each.phase, &each.doppler, &each.level};
        *values.at(static_cast<std::size_t>(QString("CLDS").indexOf(key.at(4)))) = given.value;
        each.hasSlipped = each.hasSlipped || (given.flags & 1) != 0;
        each.hasHalfCycleAmbiguity = each.hasHalfCycleAmbiguity || (given.flags & 2) != 0;
    }
    std::vector<Observation> observations;
    for (const auto &[signal, each] : bySignal)
        observations.push_back(each);
    return observations;
}

// Hands the values on as a family would, to an export of this format.
QByteArray exportedAgain(const QString &format, const QByteArray &observations,
                         const OrbitNumbers &orbits)
{
    const QTemporaryDir folder;
    Output output(folder.filePath("out"));
    StateBuilder state;
    ExportRun run({findExportFormat(format)}, state, output);
    MeasurementFeed feed;
    for (const auto &[key, numbers] : orbits.asKeyValueRange()) {
        if (key.front() == u'G')
            feed.addOrbit(keplerOrbitFrom(key, numbers).elements, state);
        else
            feed.addGnssOrbit(gnssOrbitFrom(key, numbers), state);
    }
    const QMap<int, int> channels = glonassChannelsIn(observations);
    for (const RinexEpoch &epoch : readObservations(observations)) {
        const GpsTime time = weekTimeOf(epoch.time);
        feed.noteTime(time, state);
        feed.addEpoch(time.seconds, observationsFrom(epoch, channels), state);
    }
    const Result<ExportSummary> summary = run.finish(nullptr);
    return summary ? readFile(folder.filePath("out")) : summary.error().toUtf8();
}

// "3 G, 8 R"
QString countsOf(const OrbitNumbers &orbits)
{
    QMap<QChar, int> counts;
    for (const QString &key : orbits.keys())
        ++counts[key.front()];
    QStringList parts;
    for (const auto &[letter, count] : counts.asKeyValueRange())
        parts << QString("%1 %2").arg(count).arg(letter);
    return parts.join(", ");
}

// Empty if they agree to the twelve digits that RTKLIB writes.
QString firstDifference(const OrbitNumbers &ours, const OrbitNumbers &theirs)
{
    if (ours.keys() != theirs.keys())
        return ours.keys().join(',') + " for " + theirs.keys().join(',');
    for (const auto &[key, numbers] : theirs.asKeyValueRange()) {
        for (qsizetype i = 0; i < numbers.size(); ++i) {
            if (const double our = ours.value(key)[i];
                std::abs(our - numbers[i]) > std::abs(numbers[i]) * 1e-11)
                return QString("%1, number %2: %3 for %4").arg(key).arg(i).arg(our).arg(numbers[i]);
        }
    }
    return {};
}

OrbitNumbers orbitsAsRtklibReads(const QByteArray &text)
{
    return readOrbits(convertedByRtklib(text, "rinex", RinexKind::Navigation));
}

} // namespace

class RinexConstellationsTest : public QObject
{
    Q_OBJECT

    // What convbin makes of a receiver of four constellations and two bands.
    QByteArray m_observations;
    QByteArray m_orbits;

private Q_SLOTS:
    void initTestCase()
    {
        NEED_SHARED("more-captures/ubx");
        NEED_PEER("convbin");
        NEED_PEER("rnx2rtkp");
        const QByteArray log = withLongerGalileoPages(
            readFile(sharedPath("more-captures/ubx/pygpsdata_testobsnavdata.log")));
        m_observations = convertedByRtklib(log, "ubx", RinexKind::Observations);
        m_orbits = convertedByRtklib(log, "ubx", RinexKind::Navigation);
    }

    void writesTheObservationsThatRtklibDoes()
    {
        const QByteArray text = exportedAgain("rinex-obs", m_observations, {});
        for (const char *label : {"SYS / # / OBS TYPES", "GLONASS SLOT / FRQ #"})
            QCOMPARE(headerLines(text, label), headerLines(m_observations, label));
        const QList<RinexEpoch> ours = readObservations(text);
        const QList<RinexEpoch> theirs = readObservations(m_observations);
        QCOMPARE(ours.size(), 75);
        QCOMPARE(theirs.size(), 75);
        for (qsizetype i = 0; i < ours.size(); ++i) {
            QCOMPARE(ours[i].time, theirs[i].time);
            QCOMPARE(ours[i].values.keys(), theirs[i].values.keys());
            for (const auto &[key, value] : theirs[i].values.asKeyValueRange()) {
                QCOMPARE(ours[i].values[key].value, value.value);
                // Unlike RTKLIB, Binnacle flags a phase that the epoch before lacked.
                const bool followsGap =
                    key.at(4) == u'L' && i > 0 && !theirs[i - 1].values.contains(key);
                const int mask = followsGap ? 2 : 3;
                QCOMPARE(ours[i].values[key].flags & mask, value.flags & mask);
            }
        }
    }

    void knowsTheCarrierOfEverySignal()
    {
        // This receiver starts each phase near its range. One GLONASS channel off is 7 km.
        const QMap<int, int> channels = glonassChannelsIn(m_observations);
        QSet<QString> names;
        for (const Observation &each :
             observationsFrom(readObservations(m_observations).first(), channels)) {
            if (!each.phase || !each.range)
                continue;
            const Constellation constellation = each.satellite.constellation;
            const double frequency =
                carrierFrequency(constellation, each.signal, each.glonassChannel).value();
            COMPARE_NEAR(*each.phase * SpeedOfLight / frequency, *each.range, 100);
            names << constellationName(constellation) + ' '
                         + signalName(constellation, each.signal);
        }
        QCOMPARE(names,
                 (QSet<QString>{"GPS L1 C/A", "GPS L2C-L", "GLONASS L1 C/A", "GLONASS L2 C/A",
                                "Galileo E1", "Galileo E5b", "BeiDou B1I"}));
    }

    void writesTheOrbitsThatRtklibDoes()
    {
        const OrbitNumbers theirs = readOrbits(m_orbits);
        QCOMPARE(countsOf(theirs), "4 C, 5 E, 3 G, 8 R");
        const QByteArray text = exportedAgain("rinex-nav", m_observations, theirs);
        QCOMPARE(headerLines(text, "RINEX VERSION / TYPE").value(0).mid(40), "M: MIXED");
        QCOMPARE(firstDifference(readOrbits(text), theirs), "");
        // Reading rounds Galileo's accuracy down, in RTKLIB's own file too.
        const OrbitNumbers readBack = orbitsAsRtklibReads(text);
        QCOMPARE(readBack.keys(), theirs.keys());
        QCOMPARE(firstDifference(readBack, orbitsAsRtklibReads(m_orbits)), "");
    }

    void writesSbasOrbitsAsRtklibDoes()
    {
        const QByteArray log = readFile(sharedPath("more-captures/ubx/ubx_20080526.ubx"));
        const OrbitNumbers theirs =
            readOrbits(convertedByRtklib(log, "ubx", RinexKind::Navigation));
        QCOMPARE(countsOf(theirs), "18 G, 4 S");
        const QByteArray text = exportedAgain("rinex-nav", {}, theirs);
        QCOMPARE(firstDifference(readOrbits(text), theirs), "");
        QCOMPARE(firstDifference(orbitsAsRtklibReads(text), theirs), "");
    }

    // No capture has an orbit of QZSS, whose message is that of GPS.
    void writesQzssOrbitsThatRtklibReads()
    {
        const OrbitNumbers all = readOrbits(m_orbits);
        const auto gps = all.lowerBound("G");
        QList<double> numbers = *gps;
        numbers[28] = 0; // a flag in place of the hours of the fit
        const OrbitNumbers given{{"J02" + gps.key().mid(3), numbers}};
        const QByteArray text = exportedAgain("rinex-nav", {}, given);
        QCOMPARE(firstDifference(readOrbits(text), given), "");
        QCOMPARE(firstDifference(orbitsAsRtklibReads(text), given), "");
    }

    void isSolvedAsRtklibsOwnFiles_data()
    {
        QTest::addColumn<int>("systems");
        QTest::newRow("all") << 45;
        QTest::newRow("GPS and GLONASS") << 5;
        QTest::newRow("GPS and Galileo") << 9;
        QTest::newRow("GPS and BeiDou") << 33;
    }
    // The capture has three orbits of GPS, so a solution needs the other constellation.
    void isSolvedAsRtklibsOwnFiles()
    {
        QFETCH(const int, systems);
        const QByteArray options = "pos1-navsys=" + QByteArray::number(systems) + '\n';
        const OrbitNumbers orbits = readOrbits(m_orbits);
        const QList<Vector3> theirs = positionsByRtklib(m_observations, m_orbits, options);
        const QList<Vector3> ours =
            positionsByRtklib(exportedAgain("rinex-obs", m_observations, orbits),
                              exportedAgain("rinex-nav", m_observations, orbits), options);
        qInfo("%lld solutions", theirs.size());
        QVERIFY(!theirs.isEmpty());
        QCOMPARE(ours.size(), theirs.size());
        for (qsizetype i = 0; i < ours.size(); ++i)
            COMPARE_NEAR((ours[i] - theirs[i]).length(), 0, 0.001);
    }
};

BINNACLE_TEST(RinexConstellationsTest)

} // namespace Binnacle::Test

#include "tst_rinexconstellations.moc"
