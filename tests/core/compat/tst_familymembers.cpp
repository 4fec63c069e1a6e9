#include "core/logs/messagereference.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/protocols/skytraq/skytraqactions.h"
#include "core/protocols/tsip/tsipactions.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipsurveyaids.h"
#include "core/protocols/zodiac/zodiacactions.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

// The members of Family that only older programs use.
namespace Binnacle::Test {

class FamilyMembersTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void giveActionsByEnumerator()
    {
        const Family &survey = *findFamily("trimble4000");
        QVERIFY((survey.actions == std::vector{Action::HotStart, Action::FactoryReset}));
        QCOMPARE(survey.commandsFor(Action::SelfTest, {}).error(),
                 "Trimble 4000 has no command for this");
        QVERIFY(!genericFamily().commandsFor);
        QCOMPARE(hexOf(Tsip::commandsForAction(Action::ColdStart, {})->join()), "10 1E 4B 10 03");
        QCOMPARE(hexOf(SkyTraq::commandsForAction(Action::FactoryReset, {})->join()),
                 "A0 A1 00 02 04 01 05 0D 0A");
        QVERIFY(Zodiac::commandsForAction(Action::SelfTest, {})->at(0).startsWith(hex("FF811405")));
    }

    void giveTheHazardOfAMessage()
    {
        const auto &hazardOf = findFamily("tsip")->hazardOf;
        using Tsip::ClearAndReset;
        QVERIFY(hazardOf(Message(ClearAndReset{ClearAndReset::Factory})).contains("factory speed"));
        QCOMPARE(hazardOf(Message(Tsip::SoftReset{})), "");
    }

    void giveAnAccuratePosition()
    {
        QVERIFY(Tsip::accuratePosition({48, 11, 500}, {})->frames.at(0).startsWith(hex("10 32")));
        QVERIFY(!Tsip::accuratePosition({48, 11, 500}, {{SettingName::Datum, 1.}}));
    }

    void serveAFamilyWithNoListOfProtocols()
    {
        const Family &listed = *findFamily("skytraq");
        const Family own{listed.name, listed.title, listed.framing, listed.messages};
        QCOMPARE(commandsOf(own).size(), commandsOf(listed).size());
        QCOMPARE(messageReference(own), messageReference(*listed.protocols.front()));
    }
};

BINNACLE_TEST(FamilyMembersTest)

} // namespace Binnacle::Test

#include "tst_familymembers.moc"
