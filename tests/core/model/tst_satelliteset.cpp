#include "core/model/satelliteset.h"
#include "tests/support/registry.h"

#include <QTest>

namespace Binnacle::Test {

class SatelliteSetTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void holdsJustWhatWasAdded()
    {
        std::vector<SatelliteId> all;
        for (const Constellation constellation :
             {Constellation::Gps, Constellation::Sbas, Constellation::Other}) {
            for (const int number : {-1, 0, 1, 33, 63, 64, 65, 129, 999})
                all.push_back({constellation, number});
        }
        SatelliteSet set;
        for (const SatelliteId added : all) {
            set.clear();
            set.add(added);
            for (const SatelliteId asked : all)
                QCOMPARE(set.contains(asked), asked == added);
        }
    }
};

BINNACLE_TEST(SatelliteSetTest)

} // namespace Binnacle::Test

#include "tst_satelliteset.moc"
