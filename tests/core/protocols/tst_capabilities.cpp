#include "core/protocols/families.h"
#include "core/session/offlinedriver.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QTest>

namespace Binnacle::Test {

class TestCapabilities : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // A misspelt name would leave the setting or the action on offer.
    void nameOnlyWhatTheFamilyHas()
    {
        int lacks = 0;
        for (const QString &model : simulatedModelNames()) {
            TestBench bench(model);
            bench.run(std::chrono::seconds(5));
            bench.get();
            const Family &family = *familyOfModel(model);
            const Capabilities has = capabilitiesOf(family, bench.state().identity);
            for (const QString &name : has.lackingSettings.keys() + has.unsavedSettings.keys())
                QVERIFY2(findSetting(family.settings, name) != nullptr, qPrintable(name));
            for (const QString &name : has.lackingActions.keys())
                QVERIFY2(findAction(family, name) != nullptr, qPrintable(name));
            lacks += static_cast<int>(has.lackingSettings.size());
        }
        QVERIFY(lacks > 0);
    }

    void decideHowToSave_data()
    {
        QTest::addColumn<QString>("family");
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("value");
        QTest::addColumn<QByteArrayList>("addedFrames");
        QTest::addColumn<bool>("keepsItsCommand");
        QTest::newRow("always") << "zodiac"
                                << "elevation-mask" << 15. << QByteArrayList() << true;
        QTest::newRow("by flag") << "skytraq"
                                 << "update-rate" << 2. << QByteArrayList() << false;
        QTest::newRow("by flag, once the new speed is confirmed")
            << "skytraq"
            << "baud" << 38400. << QByteArrayList{"a0a1000405000301070d0a"} << true;
        QTest::newRow("by command")
            << "tsip"
            << "elevation-mask" << 15. << QByteArrayList{"108e261003"} << true;
    }

    void decideHowToSave()
    {
        QFETCH(QString, family);
        QFETCH(QString, name);
        QFETCH(double, value);
        const auto framesIf = [&](Persistence persistence) {
            QByteArrayList frames =
                *framesWithoutReceiver(*findFamily(family), {{name, value}}, persistence);
            for (QByteArray &frame : frames)
                frame = frame.toHex();
            return frames;
        };
        const QByteArrayList unsaved = framesIf(Persistence::UntilPowerOff);
        const QByteArrayList saved = framesIf(Persistence::Permanent);
        QCOMPARE(unsaved.size(), 1);
        QTEST(saved.front() == unsaved.front(), "keepsItsCommand");
        QTEST(saved.mid(1), "addedFrames");
    }
};

BINNACLE_TEST(TestCapabilities)

} // namespace Binnacle::Test

#include "tst_capabilities.moc"
