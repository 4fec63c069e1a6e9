#include "core/protocols/families.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

// A value that a receiver holds until power-off can then be made permanent.
class SavingHeldTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void outlastsARestart_data()
    {
        QTest::addColumn<QString>("model");
        for (const char *model : {"tsip", "thunderbolt", "thunderbolt-e", "copernicus"})
            QTest::newRow(model) << model;
    }

    void outlastsARestart()
    {
        QFETCH(const QString, model);
        const Family &family = *familyOfModel(model);
        const Settings wanted{{"elevation-mask", 15.}};
        for (const bool isSaved : {false, true}) {
            TestBench bench(model);
            QCOMPARE(summaryOf(bench.set(wanted)), "confirmed");
            if (isSaved)
                QCOMPARE(summaryOf(bench.set(wanted, Persistence::Permanent)), "confirmed");
            QVERIFY(perform(bench, family, Action::ColdStart).isSuccess());
            bench.run(4s);
            QCOMPARE(bench.get(wanted.names()) == wanted, isSaved);
        }
    }

    void goesToTheFlashOfASkyTraq()
    {
        TestBench bench("skytraq");
        const Settings wanted{{"sbas", true}, {"baud", 38400.}};
        QCOMPARE(summaryOf(bench.set(wanted)), "confirmed confirmed");
        bench.forgetTraffic();
        QCOMPARE(summaryOf(bench.set(wanted, Persistence::Permanent)), "confirmed confirmed");
        const std::vector<StoredPacket> sent = bench.packets(Direction::Command);
        for (const char *frame : {"A0 A1 0003 37 01 01 37 0D0A", "A0 A1 0004 05 00 03 01 07 0D0A"})
            QCOMPARE(std::ranges::count(sent, hex(frame), &StoredPacket::frame), 1);
    }

    // All else that a Zodiac is told goes to its EEPROM at once.
    void storesTheSatellitesOfAZodiac()
    {
        TestBench bench("jupiter");
        bench.run(3s);
        QVERIFY(bench.send("1213", "candidates=65535 store=0").isSuccess());
        QCOMPARE(summaryOf(bench.set({{"satellites", "1-16"}}, Persistence::Permanent)),
                 "confirmed");
        QVERIFY(perform(bench, *findFamily("zodiac"), Action::HotStart).isSuccess());
        bench.run(4s);
        QCOMPARE(bench.get({"satellites"}).text("satellites"), "1-16");
    }

    void needsNoSavingOnATrimble4000()
    {
        TestBench bench("trimble4000");
        for (const Persistence persistence : {Persistence::UntilPowerOff, Persistence::Permanent})
            QCOMPARE(summaryOf(bench.set({{"elevation-mask", 15.}}, persistence)), "confirmed");
        QVERIFY(perform(bench, *findFamily("trimble4000"), Action::HotStart).isSuccess());
        bench.run(15s);
        QCOMPARE(bench.get({"elevation-mask"}).number("elevation-mask"), 15);
    }
};

BINNACLE_TEST(SavingHeldTest)

} // namespace Binnacle::Test

#include "tst_savingheld.moc"
