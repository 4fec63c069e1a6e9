#include "core/base/tr.h"
#include "core/protocols/trimble4000/settingparts.h"

// The settings of RTCM input and output, but for their ports.
namespace Binnacle::Trimble4000 {

namespace {

// "3:10 16:30"
Result<std::vector<SetRtcm::Scheduled>> scheduleFromText(const QString &text)
{
    std::vector<SetRtcm::Scheduled> schedule;
    for (const QString &pair : QString(text).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts)) {
        const SetRtcm::Scheduled entry{pair.section(u':', 0, 0).toInt(),
                                       pair.section(u':', 1).toInt()};
        if (entry.type < 1 || entry.type > 64 || entry.everyEpochs < 1 || entry.everyEpochs > 255)
            return Error{Tr::tr("“%1” in the RTCM schedule is not a pair such as 3:10, of a "
                                "message type from 1 to 64 and an interval from 1 to 255 epochs")
                             .arg(pair)};
        if (std::ranges::count(schedule, entry.type, &SetRtcm::Scheduled::type) > 0)
            return Error{Tr::tr("the RTCM schedule has message %1 twice").arg(entry.type)};
        schedule.push_back(entry);
    }
    return schedule;
}

Result<CommandList> setUpRtcmOutput(const CollectorTable::Change &change)
{
    SetRtcm command = change.wanted.rtcmOutput;
    if (const std::optional<QString> text = change.settings.text("rtcm-schedule")) {
        const auto schedule = scheduleFromText(*text);
        if (!schedule)
            return Error{schedule.error()};
        command.schedule = *schedule;
    }
    return CommandList{anyMessage(command)};
}

Stock::Wording ofGroup(const QString &name, const QString &title, const QString &explanation)
{
    return worded(name, title, withItsGroup(explanation));
}

Fields::Options rtcmVersions()
{
    return {{1, 1., "1"}, {2, 2., "2"}};
}

void addRtcmInput(Builder &t)
{
    constexpr SettingPacket Input = SettingPacket::RtcmInput;
    const auto in = [](auto part) { return Fields::at(&Controls::rtcmInput, part); };
    t.heading({SettingPage::Corrections, Tr::tr("RTCM input")});
    t.choice(Input,
             ofGroup("dgps-version", Tr::tr("RTCM input version"),
                     Tr::tr("It has to be the base station's")),
             in(&SetRtcm::version), rtcmVersions());
    Fields::Options ages;
    for (const Label &age : SetRtcm::AgeLabels)
        ages.emplace_back(age.value, static_cast<double>(age.value), Tr::tr("%1 s").arg(age.value));
    t.choice(Input,
             ofGroup("dgps-timeout", Tr::tr("Maximum age of corrections"),
                     Tr::tr("Older corrections are dropped")),
             in(&SetRtcm::longestAge), ages);
    t.integer(
         Input,
         ofGroup("dgps-station", Tr::tr("Base station ID"), Tr::tr("Other stations are ignored")),
         in(&SetRtcm::wantedStation), {0, SetRtcm::AnyStation - 1})
        .orChoice(double{SetRtcm::AnyStation}, Tr::tr("any"));
    t.flag(Input,
           ofGroup("dgps-quiet", Tr::tr("Mute RTCM beeps"),
                   Tr::tr("This silences the beeper for RTCM input")),
           in(&SetRtcm::isBeeperOff));
}

void addRtcmOutput(Builder &t)
{
    constexpr SettingPacket Output = SettingPacket::RtcmOutput;
    const auto out = [](auto part) { return Fields::at(&Controls::rtcmOutput, part); };
    t.heading({SettingPage::Corrections, Tr::tr("RTCM output")});
    t.choice(Output,
             ofGroup("rtcm-version", Tr::tr("RTCM output version"),
                     Tr::tr("It has to be one that the rovers accept")),
             out(&SetRtcm::version), rtcmVersions());
    t.integer(Output,
              ofGroup("rtcm-station", Tr::tr("This station's ID"),
                      Tr::tr("Rovers tell base stations apart by it")),
              out(&SetRtcm::station), {0, 1023});
    t.number(Output,
             ofGroup("rtcm-cts-delay", Tr::tr("Wait after clear-to-send"),
                     Tr::tr("It gives a radio time to get ready")),
             out(&SetRtcm::ctsDelay), {0, 9.9}, " s", {1, 0.051});
    t.flag(Output,
           ofGroup("rtcm-carriage-return", Tr::tr("Carriage return after each message"),
                   Tr::tr("Some modems wait for one")),
           out(&SetRtcm::addsCarriageReturn));
    Fields::Options rates{{0, 0., Tr::tr("no limit")}};
    for (const double rate : {25., 50., 100., 150.})
        rates.emplace_back(rate / 25, rate, Tr::tr("%1 bit/s").arg(rate));
    t.choice(Output,
             ofGroup("rtcm-bit-rate", Tr::tr("Bit rate"),
                     Tr::tr("It limits the rate of corrections for a slow link")),
             out(&SetRtcm::bitRate), rates);
    t.text(Output,
           ofGroup("rtcm-message", Tr::tr("Text for the rovers"),
                   Tr::tr("It goes out as RTCM message 16")),
           out(&SetRtcm::message), {0, 63});
    t.add(Output,
          worded("rtcm-schedule", Tr::tr("Message schedule"),
                 Tr::tr("“3:10 16:30” sends message 3 every 10 epochs and 16 every 30, beside "
                        "message 1; empty is the receiver's own schedule")),
          {.name = {},
           .kind = SettingInfo::Kind::Text,
           .ranges = {{0, 440}},
           .factoryValue = QString()});
}

} // namespace

void addRtcm(Builder &t)
{
    addRtcmInput(t);
    addRtcmOutput(t);
}

Entries rtcmPackets()
{
    return {{SettingPacket::RtcmInput, {}, commandFrom(&Controls::rtcmInput)},
            {SettingPacket::RtcmOutput, {}, setUpRtcmOutput}};
}

} // namespace Binnacle::Trimble4000
