#include "core/compat/protocols/skytraq/skytraqsettings.h"
#include "core/compat/protocols/trimble4000/settingrows.h"
#include "core/compat/protocols/tsip/settingrows.h"
#include "core/compat/protocols/zodiac/zodiacsettings.h"
#include "tests/support/registry.h"

#include <QTest>

namespace Binnacle::Test {

// Each family's own kind of row, as older programs know it.
class TestReleasedSettings : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void zodiacRowsFindTheirSlots()
    {
        const Zodiac::SettingRow &dgps = Zodiac::settingRow("dgps");
        Zodiac::UserSettings user;
        dgps.slot.put(user, false);
        QVERIFY(user.isDgpsOff);
        QCOMPARE(dgps.slot.get(user), SettingValue(false));
        QCOMPARE(dgps.carrier, Zodiac::Carrier::Dgps);

        const Zodiac::SettingRow &rate = Zodiac::settingRow("rate-1009");
        QVERIFY(!rate.slot.get);
        QCOMPARE(rate.boards, Zodiac::Boards::Jupiter);
        QCOMPARE(rate.subject, "1009");
        QCOMPARE(rate.size, 44);
        QCOMPARE(Zodiac::outputRows().front().info.name, "baud");
    }

    void skyTraqCommandsMakeTheirFrames()
    {
        const auto &commands = SkyTraq::settingCommands();
        const auto rate = std::ranges::find_if(commands, [](const SkyTraq::SettingCommand &each) {
            return each.carriesAnyOf({"update-rate"});
        });
        const Settings wanted{{"update-rate", 5.}};
        QCOMPARE(
            rate->frameFor({wanted, wanted, SkyTraq::Storage::Flash, SkyTraq::Generation::Venus6})
                ->toHex(),
            "a0a100030e05010a0d0a");
        QCOMPARE(rate->query, &SkyTraq::QueryRate::Info);
    }

    void tsipRowsReachTheConfiguration()
    {
        using Tsip::Configuration;
        Configuration all = Tsip::changed({}, {{"elevation-mask", 15.}});
        QCOMPARE(all.navigation.elevation, 15);
        QCOMPARE(Tsip::blocksOf({"datum", "pdop-mask"}),
                 (std::vector{Tsip::Block::Masks, Tsip::Block::Datum}));
        QCOMPARE(Tsip::settingRows().front().get(all), SettingValue(15.));

        const Tsip::SettingRow own = Tsip::Rows::choice(
            Tsip::Block::Dgps, Tsip::Rows::at(&Configuration::dgps, &Tsip::DgpsMode::mode),
            {{1, "on", "On"}, {0, "off", "Off"}});
        own.set(all, "on");
        QCOMPARE(all.dgps.mode, 1);
        Tsip::Rows::linePart(Tsip::Block::Line, &Configuration::port, "baud").set(all, 4800.);
        QCOMPARE(all.port.line()->baud, 4800);
    }

    void trimble4000RowsMakeTheirFrames()
    {
        const Trimble4000::SettingRow &pulse = Trimble4000::rowOf("pps");
        Trimble4000::Controls controls;
        pulse.put(controls, false);
        const Trimble4000::Frames frames = pulse.commands(controls, {{"pps", false}});
        QCOMPARE(frames.size(), 1U);
        QCOMPARE(frames.front()->toHex(), "020049060600010001005703");
        QCOMPARE(Trimble4000::rowOf("port3-baud").port, 3);
        QCOMPARE(Trimble4000::rowOf("zone").source, Trimble4000::SettingRow::Source::Local);

        Trimble4000::RowList list;
        Trimble4000::addRtcmRows(list);
        QCOMPARE(list.rows.front().info.name, "dgps-version");
    }
};

BINNACLE_TEST(TestReleasedSettings)

} // namespace Binnacle::Test

#include "tst_releasedsettings.moc"
