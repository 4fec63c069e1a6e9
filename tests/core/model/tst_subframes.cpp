#include "core/model/orbit.h"
#include "core/model/subframes.h"
#include "core/simulator/sky.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

class SubframesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void unpacksARealEphemeris();
    void packsItIntoTheSameBits();
    void countsSubframesAsSatellitesDo();
    void refusesSubframesThatDoNotBelongTogether();
    void keepsTheOrbitAcrossTheEndOfAWeek();

private:
    // The example in the SkyTraq Venus 6 manual, which leaves out the first word of each.
    static EphemerisSubframes example()
    {
        const std::array words{hex("7788046110000000000000000000000000DBDF59A600001E0A477C"),
                               hex("778888DFFD2E35A9CDB0F09FFDA7048ECCA8102CA10E223159A674"),
                               hex("77890CFFA35986C777FFF82697E3B91C6059C30744FFA637DFF0B0")};
        EphemerisSubframes subframes{};
        for (std::size_t i = 0; i < words.size(); ++i)
            std::ranges::copy(view(words.at(i)), subframes.at(i).begin() + 3);
        return subframes;
    }
};

void SubframesTest::unpacksARealEphemeris()
{
    const Ephemeris set = unpackSubframes(example(), 2, 1540).value();
    QCOMPARE(set.iode, 223);
    QCOMPARE(set.iodc, 223);
    QCOMPARE(set.toe, (GpsTime{1412, 367200}));
    QCOMPARE(set.toc, set.toe);
    COMPARE_NEAR(set.sqrtA, 5153.767, 5e-4);
    COMPARE_NEAR(set.eccentricity, 0.00890, 5e-6);
    COMPARE_NEAR(set.i0 * DegreesPerRadian, 54.27, 5e-3);
    COMPARE_NEAR(set.tgd, -1.72294676e-08, 1e-16);
    COMPARE_NEAR(set.af1, 3.41060513e-12, 1e-20);
    COMPARE_NEAR(set.af0, 7.84243457e-05, 1e-13);
    COMPARE_NEAR(set.crs, -22.5625, 1e-7);
    COMPARE_NEAR(set.deltaN, 4.90627579e-09, 1e-17);
    COMPARE_NEAR(set.m0, -1.23476442, 1e-8);
    COMPARE_NEAR(set.cuc, -1.11944973e-06, 1e-14);
    COMPARE_NEAR(set.cus, 7.71135092e-06, 1e-14);
    COMPARE_NEAR(set.cic, -1.73225999e-07, 1e-15);
    COMPARE_NEAR(set.omega0, 2.19731043, 1e-8);
    COMPARE_NEAR(set.cis, -1.49011612e-08, 1e-16);
    COMPARE_NEAR(set.crc, 227, 1e-6);
    COMPARE_NEAR(set.omega, 2.20308675, 1e-8);
    COMPARE_NEAR(set.omegaDot, -8.20927052e-09, 1e-17);
    COMPARE_NEAR(set.iDot, -3.5001458e-10, 1e-18);
    QCOMPARE(unpackSubframes(example(), 2, 2450).value().toe.week, 2436);
}

void SubframesTest::packsItIntoTheSameBits()
{
    const EphemerisSubframes packed =
        packSubframes(unpackSubframes(example(), 2, 1540).value(), {1412, 367200});
    EphemerisSubframes expected = example();
    expected[1].back() = 0; // the age of the correction table, which an Ephemeris does not hold
    for (std::size_t i = 0; i < packed.size(); ++i) {
        QCOMPARE(subframeNumber(packed.at(i)), subframeNumber(expected.at(i)));
        QCOMPARE(toHex(ByteView(packed.at(i)).subspan(6)),
                 toHex(ByteView(expected.at(i)).subspan(6)));
    }
}

// A Venus 8 heard 8B, then the count 90 D8 and the number 5, in the subframe that ended at 444960
// s.
void SubframesTest::countsSubframesAsSatellitesDo()
{
    const Subframe subframe = subframeAt({}, {1890, 444957});
    QCOMPARE(toHex(ByteView(subframe).first(6)), "8B 00 00 90 D8 14");
    QCOMPARE(subframeNumber(subframe), 5);
}

void SubframesTest::refusesSubframesThatDoNotBelongTogether()
{
    QVERIFY(!unpackSubframes({}, 2, 1540));
    EphemerisSubframes subframes = example();
    subframes[2][27] ^= 1;
    QVERIFY(!unpackSubframes(subframes, 2, 1540));
    subframes = example();
    std::swap(subframes[0], subframes[1]);
    QVERIFY(!unpackSubframes(subframes, 2, 1540));
}

void SubframesTest::keepsTheOrbitAcrossTheEndOfAWeek()
{
    for (const GpsTime time : {GpsTime{2047, 604790}, GpsTime{2048, 10}, GpsTime{2450, 43218}}) {
        for (const SatelliteId id : Sky::satellitesOf(Constellation::Gps)) {
            const Ephemeris sent = Sky::ephemerisOf(id, time);
            const Ephemeris heard =
                unpackSubframes(packSubframes(sent, time), id.number, time.week).value();
            QCOMPARE(heard.toe, sent.toe);
            QVERIFY((orbitAt(heard, time).position - orbitAt(sent, time).position).length() < 0.2);
        }
    }
}

BINNACLE_TEST(SubframesTest)

} // namespace Binnacle::Test

#include "tst_subframes.moc"
