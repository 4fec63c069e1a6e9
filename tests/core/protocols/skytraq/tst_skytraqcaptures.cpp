#include "core/protocols/skytraq/skytraqrawreports.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

class SkyTraqCapturesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { NEED_SHARED("captures/skytraq"); }
    void encodesEveryFrameAgain();
    void readsNavigationData();
    void readsRawReports();
    void knowsItsReceiversInNmeaMode();

private:
    static Decoded capture(const QString &name)
    {
        return decodeAll(readFile(sharedPath("captures/" + name)));
    }
};

// So no bit that real receivers set is dropped, and no range is too narrow.
void SkyTraqCapturesTest::encodesEveryFrameAgain()
{
    int frames = 0;
    for (const char *name : {"skytraq/skytraq-A8.log", "skytraq/skytraq-bin.log"}) {
        for (const StoredPacket &packet : capture(name).packets) {
            if (packet.status == PacketStatus::Noise)
                continue;
            QCOMPARE(packet.status, PacketStatus::Ok);
            QCOMPARE(hexOf(encodeAny(*decode(packet))), toHex(view(packet.frame)));
            ++frames;
        }
    }
    QCOMPARE(frames, 239 + 24);
}

void SkyTraqCapturesTest::readsNavigationData()
{
    const Decoded decoded = capture("skytraq/skytraq-A8.log");
    const Fix &first = decoded.epochs.front().fix;
    QCOMPARE(decoded.epochs.front().time(), "2023-04-18T19:53:49.490Z");
    QCOMPARE(first.kind, FixKind::ThreeD);
    QCOMPARE(first.satellitesUsed, 6);
    COMPARE_NEAR(first.position.value().longitude, -77.0475822, 1e-9);
    COMPARE_NEAR(first.heightMsl, 62.47, 1e-6);
    COMPARE_NEAR(first.dop.horizontal, 1.05, 1e-6);
    QVERIFY(std::ranges::any_of(decoded.epochs, [](const DecodedEpoch &epoch) {
        return epoch.fix.kind == FixKind::None && !epoch.fix.position;
    }));
    QVERIFY(std::ranges::any_of(decoded.fixes(),
                                [](const Fix &fix) { return fix.heightEllipsoid.value() < -3; }));
}

void SkyTraqCapturesTest::readsRawReports()
{
    const Decoded decoded = capture("skytraq/skytraq-bin.log");
    const DecodedEpoch &first = decoded.epochs.front();
    QCOMPARE(first.time(), "2016-04-01T03:35:39.999Z");
    QCOMPARE(first.fix.kind, FixKind::TwoD);
    QCOMPARE(first.fix.satellitesUsed, 4);
    COMPARE_NEAR(first.fix.position.value().latitude, 44.068796225, 1e-8);
    COMPARE_NEAR(first.fix.clockDrift, -3.3356, 1e-3);
    QCOMPARE(decoded.satelliteIds(), "G02 G12 G17 G19 G24 G28 C11");
    const Satellite &satellite = first.satellites.front();
    QCOMPARE(satellite.level(), 33);
    QCOMPARE(satellite.elevation, 45);
    QCOMPARE(satellite.azimuth, 180);
    QVERIFY(satellite.isUsed);

    const auto raw = firstOf<SkyTraq::RawMeasurements>(decoded.packets).measurements.front();
    COMPARE_NEAR(raw.pseudorange, 21434452.64, 0.01);
    COMPARE_NEAR(raw.doppler, 2494.12, 0.01);
    const auto subframe = firstOf<SkyTraq::GpsSubframe>(decoded.packets);
    Subframe words{};
    std::ranges::copy(view(subframe.words), words.begin());
    QCOMPARE(subframeNumber(words), subframe.number);
}

void SkyTraqCapturesTest::knowsItsReceiversInNmeaMode()
{
    const Identity venus6 = capture("nmea/venus634lp.log").state.identity;
    QCOMPARE(venus6.family, "skytraq");
    QCOMPARE(venus6.model, "Venus6");
    QCOMPARE(venus6.firmware, "1.10.23");
    QCOMPARE(venus6.firmwareDate, "2009-02-10");
    QCOMPARE(capture("nmea/skytraq-dgps.log").state.identity.family, "skytraq");
    QCOMPARE(capture("nmea/mt3339.log").state.identity.family, "");
}

BINNACLE_TEST(SkyTraqCapturesTest)

} // namespace Binnacle::Test

#include "tst_skytraqcaptures.moc"
