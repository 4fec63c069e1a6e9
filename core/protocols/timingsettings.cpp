#include "core/protocols/timingsettings.h"

#include "core/base/tr.h"
#include "core/model/settingpages.h"
#include "core/protocols/timingforms.h"

namespace Binnacle::Stock {

namespace {

using TimingInfos = std::vector<SettingInfo>;

SettingInfo withEffect(SettingInfo info, const QString &effect)
{
    info.effect = effect;
    return info;
}

SettingInfo withForm(SettingInfo info, const TextForm &form)
{
    info.form = &form;
    return info;
}

SettingInfo timeScaleChoice(const Group &group, const Wording &words)
{
    return group.choice(words, {"gps", "utc"}, "gps", {Tr::tr("GPS time"), "UTC"});
}

TimingInfos pulseSettings()
{
    using namespace SettingName;
    const Group pulse{SettingPage::Timing, Tr::tr("Pulse (PPS)"), pulsePage()};
    const Group scale{SettingPage::Timing, Tr::tr("Time scale"), pulsePage()};
    return {
        withEffect(withForm(pulse.number({CableDelay, Tr::tr("Antenna cable delay"),
                                          Tr::tr("The pulse is sent earlier by this much, to make "
                                                 "up for the cable.")},
                                         {-5e7, 5e7}, " ns", 0, 0.01),
                            cableDelayForm()),
                   Tr::tr("The pulse moves by the change in the delay.")),
        withEffect(pulse.flag({Pulse, Tr::tr("Pulse output"),
                               Tr::tr("Whether there is a pulse at the PPS connector.")},
                              true),
                   Tr::tr("The pulse stops or starts.")),
        withEffect(pulse.choice({PulsePolarity, Tr::tr("Edge that is on time"),
                                 Tr::tr("A rising edge makes a positive pulse.")},
                                {"rising", "falling"}, "rising",
                                {Tr::tr("rising"), Tr::tr("falling")}),
                   Tr::tr("Equipment that triggers on the old edge sees a step of the pulse's "
                          "width.")),
        withEffect(pulse.choice({PulseWhen, Tr::tr("Send the pulse"),
                                 Tr::tr("Whether the pulse goes on when satellites are lost.")},
                                {"always"}, "always", {Tr::tr("always")}),
                   Tr::tr("The pulse stops whenever the condition is not met.")),
        withEffect(pulse.choice({PulsePeriod, Tr::tr("Pulse period"),
                                 Tr::tr("The time from one pulse to the next.")},
                                {1., 2.}, 1., {Tr::tr("every second"), Tr::tr("even seconds")}),
                   Tr::tr("The pulse of every odd second stops or starts.")),
        withEffect(
            pulse.number({PulseWidth, Tr::tr("Pulse width"), Tr::tr("How long each pulse lasts.")},
                         {0.001, 500}, " ms", 200, 0.001),
            Tr::tr("The edge that is not on time moves.")),
        withEffect(timeScaleChoice(scale, {PulseTimeScale, Tr::tr("The pulse follows"),
                                           Tr::tr("Apart from whole seconds, these differ by "
                                                  "nanoseconds.")}),
                   Tr::tr("The pulse moves by the difference between the time scales.")),
        withEffect(timeScaleChoice(scale, {ReportTimeScale, Tr::tr("Date and time are sent in"),
                                           Tr::tr("GPS time is ahead of UTC by the leap seconds. "
                                                  "Binnacle shows UTC either way.")}),
                   Tr::tr("For every other program that reads this port, the time jumps by the "
                          "leap seconds."))};
}

TimingInfos positionSettings()
{
    using namespace SettingName;
    const Group survey{SettingPage::Timing, Tr::tr("Survey"), positionPage()};
    SettingInfo fixed =
        Group{SettingPage::Timing, Tr::tr("Fixed position"), positionPage()}.describe(
            {FixedPosition, Tr::tr("Antenna position"),
             Tr::tr("WGS 84 latitude, longitude and height above the ellipsoid, not above sea "
                    "level.")},
            {.name = {},
             .kind = SettingInfo::Kind::Text,
             .tolerance = 0.01,
             .factoryValue = NoPosition,
             .effect =
                 Tr::tr("A running survey ends. Each metre of error in the position moves the "
                        "pulse by up to 3.3 ns."),
             .isOfOneSite = true,
             .form = &positionForm()});
    SettingInfo systems = Group{SettingPage::Satellites, Tr::tr("Satellites")}.describe(
        {Constellations, Tr::tr("Constellations"), Tr::tr("The satellite systems that are used.")},
        {.name = {},
         .kind = SettingInfo::Kind::Text,
         .factoryValue = "gps",
         .effect = Tr::tr("The receiver may lose its satellites for a while, and the pulse may "
                          "step."),
         .form = &constellationsForm()});
    return {survey.integer({SurveyLength, Tr::tr("Survey length"),
                            Tr::tr("The number of fixes that are averaged, one a second; 86400 "
                                   "take a day.")},
                           {1, 2147483647}, {}, 2000),
            survey.flag({SurveyAtStart, Tr::tr("Survey when no position is saved"),
                         Tr::tr("The receiver then surveys by itself after power-on.")},
                        true),
            survey.flag({SurveySaves, Tr::tr("Save the position when a survey ends"),
                         Tr::tr("It is then used at once after the next power-on.")},
                        true),
            std::move(fixed), std::move(systems)};
}

TimingInfos loopSettings()
{
    using namespace SettingName;
    const Group loop{SettingPage::Timing, Tr::tr("Control loop"), loopPage()};
    const Group recovery{SettingPage::Timing, Tr::tr("Recovery from holdover"), loopPage()};
    const QString settles = Tr::tr("The loop settles anew, and may lose lock meanwhile.");
    SettingInfo jam = recovery.number({JamThreshold, Tr::tr("Jam threshold"),
                                       Tr::tr("A pulse that is further off is stepped into place, "
                                              "not steered.")},
                                      {50, 1e9}, " ns", 300, 0.01);
    jam.choices = {0.};
    jam.choiceTitles = QStringList{Tr::tr("never")};
    return {
        withEffect(loop.number({LoopTimeConstant, Tr::tr("Time constant"),
                                Tr::tr("Over shorter times the oscillator sets the stability, "
                                       "over longer times the satellites.")},
                               {1, 1e5}, " s", 100, 0.01),
                   settles),
        withEffect(loop.number({LoopDamping, Tr::tr("Damping"),
                                Tr::tr("Below 0.7 the loop overshoots; above 1.5 it settles "
                                       "slowly.")},
                               {0.1, 100}, {}, 1, 0.001),
                   settles),
        std::move(jam),
        recovery.number({RecoveryLimit, Tr::tr("Largest frequency offset"),
                         Tr::tr("How far the frequency may be pulled to steer the pulse back.")},
                        {5, 1e6}, " ppb", 50, 0.01)};
}

TimingInfos voltageSettings()
{
    using namespace SettingName;
    const Group group{SettingPage::Timing, Tr::tr("Gain and voltages"), loopPage()};
    const auto voltage = [&group](const Wording &words) {
        return group.number(words, {-10, 10}, " V", 0, 0.0001);
    };
    TimingInfos all{
        group.number({OscillatorGain, Tr::tr("Oscillator gain"),
                      Tr::tr("How the frequency changes with the control voltage, with its sign.")},
                     {-1000, 1000}, " Hz/V", 1, 0.001),
        voltage({MinControlVoltage, Tr::tr("Lowest control voltage"),
                 Tr::tr("The loop stays above it.")}),
        voltage({MaxControlVoltage, Tr::tr("Highest control voltage"),
                 Tr::tr("The loop stays below it.")}),
        voltage({InitialControlVoltage, Tr::tr("Control voltage at power-on"),
                 Tr::tr("The nearer it is to the locked voltage, the sooner the loop locks.")})};
    for (SettingInfo &info : all) {
        info.warning = Tr::tr("These set the voltage on the oscillator. Limits that are too wide "
                              "can damage it, and a gain of the wrong sign drives it to a limit.");
    }
    return all;
}

ActionInfo describedAction(const PageInfo &page, const QString &group, const Wording &words,
                           const QString &effect = {})
{
    return {.name = words.name,
            .group = group,
            .title = words.title,
            .explanation = words.explanation,
            .commands = {},
            .effect = effect,
            .startsSurvey = words.name == ActionName::Survey,
            .page = page.name};
}

std::vector<ActionInfo> timingActions()
{
    using namespace ActionName;
    const auto position = std::bind_front(describedAction, positionPage(), Tr::tr("Position"));
    const auto loop = std::bind_front(describedAction, loopPage(), Tr::tr("Disciplining"));
    return {
        position(Wording{Survey, Tr::tr("Start a survey"),
                         Tr::tr("Averages fixes, then holds their mean as the position.")},
                 Tr::tr("The position in use is given up, and the pulse is less accurate until "
                        "the survey ends.")),
        position(Wording{SavePosition, Tr::tr("Save the position"),
                         Tr::tr("A saved position is used after the next power-on.")},
                 QString()),
        position(Wording{DeletePosition, Tr::tr("Delete the saved position"),
                         Tr::tr("Delete the saved position before moving the antenna.")},
                 Tr::tr("After the next power-on the receiver has to survey again.")),
        loop(
            Wording{Holdover, Tr::tr("Enter holdover"), Tr::tr("Holdover ignores the satellites.")},
            Tr::tr("Lock is lost, and the pulse and the frequency drift until holdover is "
                   "ended.")),
        loop(Wording{EndHoldover, Tr::tr("End holdover"),
                     Tr::tr("Ending it follows the satellites again.")},
             Tr::tr("The pulse is steered or stepped back into place.")),
        loop(Wording{Recovery, Tr::tr("Enter recovery"),
                     Tr::tr("Recovery steers the pulse back quickly.")},
             Tr::tr("Lock is lost, the frequency is pulled, and the pulse may step.")),
        loop(Wording{Jam, Tr::tr("Jam the pulse"), Tr::tr("A jam steps the pulse into place.")},
             Tr::tr("The pulse steps by its present error.")),
        loop(Wording{DiscipliningOff, Tr::tr("Disciplining off"),
                     Tr::tr("Off leaves the control voltage as it is.")},
             Tr::tr("Lock is lost, and the oscillator runs free until disciplining is turned on.")),
        loop(
            Wording{DiscipliningOn, Tr::tr("Disciplining on"), Tr::tr("On steers the oscillator.")},
            Tr::tr("The pulse is steered or stepped back into place.")),
        describedAction({}, Tr::tr("Save"),
                        {Save, Tr::tr("Save all settings"),
                         Tr::tr("Keeps the settings, as they are now, over a power cycle.")})};
}

PageInfo timingPage(const QString &name, const QString &title, int place)
{
    // Before all others, since they are what a timing receiver is set up for.
    return {name, title, stockPage(SettingPage::Masks).place - 100 + place};
}

} // namespace

PageInfo pulsePage()
{
    return timingPage("pulse", Tr::tr("Pulse"), 10);
}

PageInfo positionPage()
{
    return timingPage("position", Tr::tr("Position"), 20);
}

PageInfo loopPage()
{
    return timingPage("loop", Tr::tr("Oscillator"), 30);
}

SettingInfo timingSetting(const QString &name, const SettingInfo &values)
{
    static const TimingInfos all = [] {
        TimingInfos infos;
        for (const auto make : {pulseSettings, positionSettings, loopSettings, voltageSettings})
            std::ranges::move(make(), std::back_inserter(infos));
        return infos;
    }();
    SettingInfo info = all.at(
        static_cast<std::size_t>(std::ranges::find(all, name, &SettingInfo::name) - all.begin()));
    if (!values.ranges.empty())
        info.ranges = values.ranges;
    if (!values.choices.empty()) {
        info.choices = values.choices;
        info.choiceTitles = values.choiceTitles;
    }
    if (values.tolerance > 0)
        info.tolerance = values.tolerance;
    return info;
}

QString effectOfRestart()
{
    return Tr::tr("Lock is lost, the pulse stops and may step, and settings that were not saved "
                  "are lost.");
}

QString effectOfMasks()
{
    return Tr::tr("Other satellites may be used, which can move the pulse; with too few, lock is "
                  "lost.");
}

ActionInfo timingAction(const QString &name, ActionInfo::Commands commands)
{
    const std::vector<ActionInfo> all = timingActions();
    ActionInfo info = all.at(
        static_cast<std::size_t>(std::ranges::find(all, name, &ActionInfo::name) - all.begin()));
    info.commands = std::move(commands);
    return info;
}

} // namespace Binnacle::Stock
