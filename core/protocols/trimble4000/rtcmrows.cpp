#include "core/base/tr.h"
#include "core/protocols/trimble4000/settingrows.h"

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
            return Error{Tr::tr("“%1” in the RTCM schedule is no pair such as 3:10, of a message "
                                "type from 1 to 64 and an interval from 1 to 255 epochs")
                             .arg(pair)};
        if (std::ranges::count(schedule, entry.type, &SetRtcm::Scheduled::type) > 0)
            return Error{Tr::tr("the RTCM schedule has message %1 twice").arg(entry.type)};
        schedule.push_back(entry);
    }
    return schedule;
}

Frames setUpRtcmOutput(Controls &controls, const Settings &changes)
{
    if (const std::optional<QString> text = changes.text("rtcm-schedule")) {
        const auto schedule = scheduleFromText(*text);
        if (!schedule)
            return {Error{schedule.error()}};
        controls.rtcmOutput.schedule = *schedule;
    }
    return {encode(controls.rtcmOutput)};
}

} // namespace

void addRtcmRows(RowList &list)
{
    const RowList::Choices versions{{1., "1"}, {2., "2"}};
    const auto in = [](auto part) { return into(&Controls::rtcmInput, part); };
    list.heading(SettingPage::Corrections, Tr::tr("Taking corrections"),
                 sends(&Controls::rtcmInput));
    list.add(RowList::choice("dgps-version", versions), Tr::tr("RTCM version taken"),
             withItsGroup(Tr::tr("It has to be the base station's")), 2., in(&SetRtcm::version));
    RowList::Choices ages;
    for (const Label &age : SetRtcm::AgeLabels)
        ages.emplace_back(static_cast<double>(age.value), Tr::tr("%1 s").arg(age.value));
    list.add(RowList::choice("dgps-timeout", ages), Tr::tr("Oldest correction to use"),
             withItsGroup(Tr::tr("Older corrections are dropped")), 20., in(&SetRtcm::longestAge));
    SettingInfo station = RowList::integer("dgps-station", {0, SetRtcm::AnyStation - 1});
    station.choices = {double{SetRtcm::AnyStation}};
    station.choiceTitles = {Tr::tr("any")};
    list.add(station, Tr::tr("Base station to listen to"),
             withItsGroup(Tr::tr("Other stations are ignored")), station.choices.front(),
             in(&SetRtcm::wantedStation));
    list.add(RowList::flag("dgps-quiet"), Tr::tr("No beeps about corrections"),
             withItsGroup(Tr::tr("This silences the beeper for RTCM input")), false,
             in(&SetRtcm::isBeeperOff));

    const auto out = [](auto part) { return into(&Controls::rtcmOutput, part); };
    list.heading(SettingPage::Corrections, Tr::tr("Sending corrections"), setUpRtcmOutput);
    list.add(RowList::choice("rtcm-version", versions), Tr::tr("RTCM version sent"),
             withItsGroup(Tr::tr("It has to be one that the rovers take")), 2.,
             out(&SetRtcm::version));
    list.add(RowList::integer("rtcm-station", {0, 1023}), Tr::tr("This station's number"),
             withItsGroup(Tr::tr("Rovers tell base stations apart by it")), 0.,
             out(&SetRtcm::station));
    list.add(RowList::number("rtcm-cts-delay", {0, 9.9}, " s", 0.051),
             Tr::tr("Wait after clear-to-send"),
             withItsGroup(Tr::tr("It gives a radio time to get ready")), 0.,
             out(&SetRtcm::ctsDelay));
    list.add(RowList::flag("rtcm-carriage-return"), Tr::tr("Carriage return after each message"),
             withItsGroup(Tr::tr("Some modems wait for one")), false,
             out(&SetRtcm::addsCarriageReturn));
    RowList::Choices rates{{0., Tr::tr("no limit")}};
    for (const double rate : {25., 50., 100., 150.})
        rates.emplace_back(rate, Tr::tr("%1 bit/s").arg(rate));
    list.add(RowList::choice("rtcm-bit-rate", rates), Tr::tr("Bit rate"),
             withItsGroup(Tr::tr("It paces the corrections for a slow link")), 0.,
             [](Controls &c, const SettingValue &value) {
                 c.rtcmOutput.bitRate = static_cast<int>(std::get<double>(value)) / 25;
             });
    list.add({"rtcm-message", SettingInfo::Kind::Text, {}, {{0, 63}}},
             Tr::tr("Text for the rovers"), withItsGroup(Tr::tr("It goes out as RTCM message 16")),
             QString(), out(&SetRtcm::message));
    list.add({"rtcm-schedule", SettingInfo::Kind::Text, {}, {{0, 440}}}, Tr::tr("Message schedule"),
             Tr::tr("“3:10 16:30” sends message 3 every 10 epochs and 16 every 30, beside message "
                    "1; empty is the receiver's own schedule"),
             QString(), {});
}

} // namespace Binnacle::Trimble4000
