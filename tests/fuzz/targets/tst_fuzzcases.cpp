#include "core/protocols/registry.h"
#include "tests/fuzz/targets/fuzztargets.h"
#include "tests/support/registry.h"
#include "tests/support/testedfamilies.h"

#include <QTest>

namespace Binnacle::Test {

class FuzzCasesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // A target that takes none of its seeds would fuzz nothing but an error message.
    void understandsTheSeeds()
    {
        for (const FuzzTarget &target : fuzzTargets()) {
            const Protocol *protocol = registry().findProtocol(target.name);
            if (protocol != nullptr ? !isTested(*protocol) : testedFamilies() != families())
                continue;
            const QByteArrayList seeds = target.seeds();
            qsizetype tried = 0;
            qsizetype understood = 0;
            for (qsizetype i = 0; i < seeds.size(); i += 1 + seeds.size() / 20 * 2, ++tried)
                understood += target.run(seeds.at(i)) > 0 ? 1 : 0;
            QVERIFY2(2 * understood > tried, qPrintable(target.name));
        }
    }
};

BINNACLE_TEST(FuzzCasesTest)

} // namespace Binnacle::Test

#include "tst_fuzzcases.moc"
