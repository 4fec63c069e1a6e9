#include "tests/support/registry.h"
#include "widgets/panels/satelliteview.h"

#include <QTest>

namespace Binnacle::Test {

class SatelliteTextTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void namesSignalsWhenThereAreSeveral()
    {
        Satellite satellite{{Constellation::Galileo, 5}};
        satellite.setSignalLevel({'1', 'C'}, 45);
        QCOMPARE(describe(satellite), "Galileo 5 · tracked · 45 dB-Hz");
        satellite.setSignalLevel({'7', 'Q'}, 38);
        satellite.setLevel(20, 15);
        QCOMPARE(describe(satellite), "Galileo 5 · tracked · E5b: 38, E1: 45, 20 dB-Hz");
    }
};

BINNACLE_TEST(SatelliteTextTest)

} // namespace Binnacle::Test

#include "tst_satellitetext.moc"
