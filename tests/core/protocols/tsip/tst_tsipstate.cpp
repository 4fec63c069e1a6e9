#include "core/logs/exporter.h"
#include "tests/core/protocols/tsip/tsipframes.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

namespace Binnacle::Test {

namespace {

QStringList timesOfFixes(const QByteArray &bytes)
{
    QStringList times;
    for (const DecodedEpoch &epoch : decodeAll(bytes).epochs) {
        if (epoch.fix.hasPosition())
            times << epoch.time();
    }
    return times;
}

QByteArray tokyoDatum()
{
    return tsipFrame("8F15 00A5", -147., 506., 687., 6377397.155, 0.006674372230614);
}

QByteArray trackingOf(quint8 prn, float level)
{
    return tsipFrame("5C", prn, hex("58 01 13"), level, 1.F, 0.5F, 1.F, hex("00000001"));
}

// Mode, discipline, survey, holdover and both alarm words.
QByteArray timingWith(const char *start)
{
    return tsipFrame("8FAC", hex(start), QByteArray(12, 0), hex("00080000"), 0.5F, 40.F, 0.8, 0.2,
                     500., QByteArray(8, 0));
}

Decoded tsipCapture(const QString &name)
{
    return decodeAll(readFile(sharedPath("captures/tsip/" + name)));
}

} // namespace

class TsipStateTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void correctsTheEraOfALiveReceiver();
    void marksUtcUnconfirmedAfterAColdStart();
    void mergesThePacketsOfOneFix();
    void crossesTheEndOfAWeek();
    void showsALeapSecond();
    void followsTheOptions();
    void knowsWhichPacketsFollowTheDatum();
    void ignoresImpossibleValues();
    void dropsTheFixWhenHealthSaysSo();
    void dropsSatellitesThatAreNoLongerReported();
    void marksTheUsedAgainAfterNmea();
    void followsARepeatedDgpsMode();
    void putsAlarmsIntoWords();
    void keepsALassenWithTwoWeeksIn2019();
    void readsTheTimingCaptures();
};

void TsipStateTest::correctsTheEraOfALiveReceiver()
{
    const QByteArray oneEra = hex("10 41 47 28 D2 00 05 92 41 90 00 00 10 03");
    const QByteArray twoEras = hex("10 41 47 28 D2 00 01 92 41 90 00 00 10 03");
    for (const auto &[frame, eras] : {std::pair(oneEra, 1), std::pair(twoEras, 2)}) {
        const EpochTime time = decodeAll(frame, liveOn20December2026()).state.fix.time.value();
        QCOMPARE(time.utc.toIso(), "2026-12-20T12:00:00.000Z");
        QCOMPARE(time.erasAdded, eras);
        QVERIFY(time.isUtcConfirmed);
    }
    QCOMPARE(fieldText(decodeAll(oneEra, liveOn20December2026()).packets.front(), "week"), "1426");
    EraRule manual = liveOn20December2026();
    manual.userDate = QDate(2007, 1, 1);
    QCOMPARE(decodeAll(oneEra, manual).state.fix.time.value().utc.date, QDate(2007, 5, 6));
}

void TsipStateTest::marksUtcUnconfirmedAfterAColdStart()
{
    for (const QByteArray &frame : {hex("10 41 47 28 D2 00 05 92 00 00 00 00 10 03"),
                                    tsipFrame("8FAB 0000A8D2 0592 0000 08 12000C0605 07D7")}) {
        const EpochTime time = decodeAll(frame, liveOn20December2026()).state.fix.time.value();
        QCOMPARE(time.utc.date, QDate(2026, 12, 20));
        QVERIFY(!time.isUtcConfirmed);
    }
}

void TsipStateTest::mergesThePacketsOfOneFix()
{
    // The nearest float is 600000.125.
    const auto seconds = static_cast<float>(600000.1);
    const Decoded decoded =
        decodeAll(tsipTime(599990) + tsipFrame("4A", 0.7853F, -1.57F, 99.F, 0.F, seconds)
                  + tsipFrame("83", 0., -4517661.6, 4487419.1, 0., seconds)
                  + tsipLla(seconds, 45.00001, -90) + tsipTime(600000.5)
                  + tsipFrame("56", 3.F, 4.F, 1.F, 0.F, seconds) + tsipSuperpacket(600000100));
    QCOMPARE(decoded.fixes().size(), 1U);
    const Fix fix = decoded.fixes().front();
    QCOMPARE(fix.time.value().utc.toIso(), "2026-12-26T22:39:42.100Z");
    COMPARE_NEAR(fix.position->latitude, 45.00001, 1e-9);
    QCOMPARE(fix.speed, 5);
    QCOMPARE(fix.kind, FixKind::ThreeD);
    QCOMPARE(decoded.satelliteIds(), "G05 G09 G32");
    // The last fix again, as 37 brings it, is no new one.
    QCOMPARE(timesOfFixes(tsipTime(1) + tsipLla(2) + tsipTime(9) + tsipLla(2)).size(), 1);
}

void TsipStateTest::crossesTheEndOfAWeek()
{
    const QStringList expected{"2026-12-26T23:59:41.000Z", "2026-12-26T23:59:42.000Z"};
    QCOMPARE(timesOfFixes(tsipTime(604790) + tsipLla(604799) + tsipLla(0)), expected);
    QCOMPARE(timesOfFixes(tsipTime(0.25, 2451) + tsipLla(604799) + tsipLla(0)), expected);
    // In UTC, the week ends 18 s later.
    QCOMPARE(
        timesOfFixes(tsipFrame("55 12020100") + tsipTime(10, 2451) + tsipLla(604799) + tsipLla(0)),
        QStringList({"2026-12-26T23:59:59.000Z", "2026-12-27T00:00:00.000Z"}));
}

void TsipStateTest::showsALeapSecond()
{
    const auto second = [](quint32 ofWeek, qint16 offset) {
        return QByteArray(tsipFrame("8FAB", ofWeek, hex("078A"), offset, hex("03 0000000101 07E1"))
                          + timingWith("07 00 64 00000000 0000 0000"));
    };
    QCOMPARE(timesOfFixes(second(16, 17) + second(17, 17) + second(18, 18)),
             QStringList({"2016-12-31T23:59:59.000Z", "2016-12-31T23:59:60.000Z",
                          "2017-01-01T00:00:00.000Z"}));
}

void TsipStateTest::followsTheOptions()
{
    const QByteArray fix = tsipTime(43218) + tsipLla(43218) + trackingOf(7, 12);
    const ReceiverState plain = decodeAll(tsipFrame("55 12020000") + fix).state;
    QCOMPARE(plain.fix.time.value().utc.timeText(), "12:00:00.000");
    QVERIFY(plain.fix.heightEllipsoid == 500 && !plain.fix.heightMsl);
    QCOMPARE(plain.satellites.at(0).unit, LevelUnit::AmplitudeUnits);
    QCOMPARE(plain.satellites.at(0).channel, 12);

    const ReceiverState other = decodeAll(tsipFrame("55 16020108") + fix).state;
    QCOMPARE(other.fix.time.value().utc.timeText(), "12:00:18.000");
    QVERIFY(other.fix.heightMsl == 500 && !other.fix.heightEllipsoid);
    QCOMPARE(other.satellites.at(0).unit, LevelUnit::DbHz);

    const Fix super = decodeAll(tsipFrame("55 16020108") + tsipSuperpacket(43218000)).state.fix;
    QCOMPARE(super.time.value().utc.timeText(), "12:00:00.000");
    QVERIFY(super.heightEllipsoid == 100 && !super.heightMsl && super.course == 90);
}

void TsipStateTest::knowsWhichPacketsFollowTheDatum()
{
    const auto fixOf = [](const QByteArray &bytes) {
        return decodeAll(tokyoDatum() + bytes).state.fix;
    };
    const Fix lla = fixOf(tsipLla(5) + tsipSuperpacket(5000, 2450, 166));
    QVERIFY(lla.datum && lla.datum->name.startsWith("Tokyo"));
    QCOMPARE(lla.datum->parameters.value().shift.x, -147); // the table has -148
    COMPARE_NEAR(lla.datum->parameters->ellipsoid.inverseFlattening, 299.15281, 1e-4);
    COMPARE_NEAR(lla.position.value().latitude, 48, 1e-9);
    QCOMPARE(lla.heightEllipsoid, 500);

    for (const QByteArray &frame : {tsipSuperpacket(5000, 2450, 166),
                                    tsipFrame("83", 0., -4517661.589, 4487419.120, 0., 5.F)}) {
        const Fix fix = fixOf(frame);
        QVERIFY(!fix.datum);
        QVERIFY(distance(fix.position.value(), {45, -90, 0}) < 0.01);
    }
    const Wgs84Place timing = Wgs84Place::of(fixOf(timingWith("07 00 64 00000000 0000 0000")));
    COMPARE_NEAR(timing.position.value().latitude, 0.8 / Radian, 1e-8);
    // With no 8F-15, the index in 8F-20 is all there is.
    QCOMPARE(decodeAll(tsipSuperpacket(5000, 2450, 166) + tsipLla(6)).state.fix.datum->index, 165);
}

void TsipStateTest::ignoresImpossibleValues()
{
    const float nan = std::numeric_limits<float>::quiet_NaN();
    const QByteArray good = tsipTime(43218) + tsipLla(43218);
    for (const QByteArray &bad : {tsipLla(43219, 200),
                                  tsipLla(43219, nan),
                                  tsipLla(43219, 48, 400),
                                  tsipLla(43219, 48, 11, 1e30),
                                  tsipLla(nan),
                                  tsipLla(700000),
                                  tsipLla(-1),
                                  tsipTime(nan),
                                  tsipTime(1e9),
                                  tsipTime(5, 30000),
                                  tsipTime(5, -3),
                                  tsipTime(5, 2450, nan),
                                  tsipTime(5, 2450, 900),
                                  tsipSuperpacket(0xF0000000),
                                  tsipSuperpacket(43219000, 20000),
                                  tsipFrame("83", 0., 0., 0., 0., 43219.F),
                                  tsipFrame("56", nan, 0.F, 0.F, 0.F, 43219.F),
                                  trackingOf(0, 5),
                                  trackingOf(7, nan),
                                  tsipFrame("8F15 0005", double(nan), 0., 0., 6378137., 0.0067),
                                  tsipFrame("4C 01", nan, 2.F, 1e9F, 5.F)}) {
        const Decoded decoded = decodeAll(good + bad);
        QCOMPARE(decoded.packets.back().status, PacketStatus::Ok);
        QCOMPARE(decoded.epochs.size(), 1U);
        QCOMPARE(decoded.epochs.front().time(), "2026-12-20T12:00:00.000Z");
        COMPARE_NEAR(decoded.state.fix.position.value().latitude, 48, 1e-9);
        QVERIFY(decoded.state.satellites.empty() && decoded.state.settings.isEmpty());
    }
}

void TsipStateTest::dropsTheFixWhenHealthSaysSo()
{
    const Decoded decoded = decodeAll(tsipTime(1) + tsipLla(2) + tsipFrame("46 08 30"));
    QCOMPARE(decoded.fixes().size(), 1U);
    QCOMPARE(decoded.state.fix.kind, FixKind::None);
    QCOMPARE(decoded.state.health.antenna, Antenna::Short);
    QCOMPARE(decodeAll(tsipFrame("46 00 10")).state.health.antenna, Antenna::Open);
    QCOMPARE(decodeAll(tsipFrame("46 00 01")).state.health.antenna, Antenna::Ok);
}

void TsipStateTest::dropsSatellitesThatAreNoLongerReported()
{
    const QByteArray both = trackingOf(7, 5) + trackingOf(9, 5);
    QCOMPARE(decodeAll(both + trackingOf(7, 5)).satelliteIds(), "G07 G09");
    QCOMPARE(decodeAll(both + trackingOf(7, 5).repeated(6)).satelliteIds(), "G07");
    QVERIFY(!decodeAll(both + tsipFrame("47 01 07", -5.F)).state.satellites.at(0).isTracked());
}

void TsipStateTest::marksTheUsedAgainAfterNmea()
{
    const QByteArray selection = tsipFrame("6D 34", 2.F, 1.F, 1.F, 1.F, hex("05 09 20"));
    const auto usedAfter = [](const QByteArray &bytes) {
        QStringList used;
        for (const Satellite &satellite : decodeAll(bytes).state.satellites) {
            if (satellite.isUsed)
                used << satellite.id.toString();
        }
        return used.join(' ');
    };
    const QByteArray switched = selection + sentence("GPGSA,A,3,05,07,,,,,,,,,,,2.0,1.0,1.0");
    QCOMPARE(usedAfter(switched), "G05 G07");
    QCOMPARE(usedAfter(switched + selection), "G05 G09 G32");
    for (const QByteArray listed : {"07", "05,07", "05,07,11", "05,07,11,12"}) {
        Decoder recalled(nullptr);
        recalled.play({Traffic::Kind::ReceivedEarlier, selection});
        recalled.feed(view(sentence("GPGSA,A,3," + listed + ",2.0,1.0,1.5") + selection));
        QVERIFY2(!recalled.state().satellite({Constellation::Gps, 7}).isUsed, listed);
    }
    // A list that has not changed still keeps the sky from going stale.
    QVERIFY(decodeAll(selection + selection).state.satellitesRevision
            > decodeAll(selection).state.satellitesRevision);
}

void TsipStateTest::followsARepeatedDgpsMode()
{
    Decoder decoder(nullptr);
    const auto modeAfter = [&decoder](const char *packet) {
        decoder.feed(view(tsipFrame(packet)));
        const SettingValue *mode = decoder.state().settings().find("dgps");
        return mode != nullptr ? std::get<QString>(*mode) : QString();
    };
    QCOMPARE(modeAfter("82 02"), "automatic");
    QCOMPARE(modeAfter("82 00"), "off");
    decoder.state().settings().remove("dgps");
    QCOMPARE(modeAfter("82 00"), "off");
}

void TsipStateTest::putsAlarmsIntoWords()
{
    const QByteArray alarmed = timingWith("07 02 64 0000003C 001C 000C");
    const Health health = decodeAll(alarmed).state.health;
    QCOMPARE(health.antenna, Antenna::Short);
    QCOMPARE(health.find("Discipline")->text, "automatic holdover for 60 s");
    QCOMPARE(health.find("Discipline")->severity, Severity::Warning);
    QCOMPARE(health.find("Timing alarms")->text, "antenna shorted, not tracking satellites");
    QCOMPARE(health.find("Critical alarms")->text,
             "power supply or FPGA failed, oscillator control at its limit");

    const Health well = decodeAll(alarmed + timingWith("07 00 64 00000000 0000 0000")).state.health;
    QCOMPARE(well.antenna, Antenna::Ok);
    for (const HealthItem &item : well.items)
        QCOMPARE(item.severity, Severity::Normal);
}

void TsipStateTest::keepsALassenWithTwoWeeksIn2019()
{
    NEED_SHARED("captures/tsip");
    const Decoded decoded = tsipCapture("trimble-lasseniq-bin2d.log");
    QCOMPARE(decoded.epochs.size(), 30U);
    for (const DecodedEpoch &epoch : decoded.epochs) {
        QVERIFY2(epoch.time().startsWith("2019-11-01T23:3"), qPrintable(epoch.time()));
        QCOMPARE(epoch.fix.kind, FixKind::TwoD);
    }
}

void TsipStateTest::readsTheTimingCaptures()
{
    NEED_SHARED("captures/tsip");
    const ReceiverState smt = tsipCapture("trimble-ressmt360-dr.log").state;
    QCOMPARE(smt.identity.model, "ResSMT 360");
    QCOMPARE(smt.identity.firmware, "1.05");
    QCOMPARE(smt.identity.firmwareDate, "2018-04-03");
    QVERIFY(std::ranges::any_of(smt.satellites, [](const Satellite &s) {
        return s.id.constellation == Constellation::Glonass && s.isUsed
               && s.unit == LevelUnit::DbHz;
    }));
    QVERIFY(smt.health.find("Discipline") == nullptr);

    const ReceiverState thunderBolt = tsipCapture("thunderbolt.tsip").state;
    QCOMPARE(thunderBolt.fix.kind, FixKind::FixedPosition);
    QCOMPARE(thunderBolt.health.find("Discipline")->text, "normal");
    // Ten days before the leap second of June 2015.
    QVERIFY(thunderBolt.health.find("Timing alarms")->text.contains("leap second pending"));
}

BINNACLE_TEST(TsipStateTest)

} // namespace Binnacle::Test

#include "tst_tsipstate.moc"
