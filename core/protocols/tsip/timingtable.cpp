#include "core/protocols/tsip/timingtable.h"

#include "core/base/tr.h"

namespace Binnacle::Tsip {

namespace TimingRows {

namespace {

using All = Configuration;
using Builder = TableBuilder<All, Block>;
using Value = std::optional<SettingValue>;
using Stock::timingSetting;

constexpr qsizetype ConstellationsInTail = 27 - 22; // of BB
constexpr std::array<std::pair<Constellation, int>, 5> ConstellationBits{
    {{Constellation::Gps, 0x01},
     {Constellation::Glonass, 0x02},
     {Constellation::BeiDou, 0x08},
     {Constellation::Galileo, 0x10},
     {Constellation::Qzss, 0x20}}};

auto in(auto part, auto member)
{
    return Fields::at(&All::timing, Fields::at(part, member));
}

Builder::Field cableDelayField()
{
    // Subtracting from 0 keeps a delay of none from becoming minus zero.
    return {[](All &all) -> Value { return 0 - std::round(all.timing.pulse.offset * 1e12) / 1e3; },
            [](All &all, const SettingValue &value) {
                all.timing.pulse.offset = 0 - std::get<double>(value) / 1e9;
            }};
}

Builder::Field positionField()
{
    return {[](All &all) -> Value {
                return all.timing.position ? positionValue(*all.timing.position) : NoPosition;
            },
            [](All &all, const SettingValue &value) { all.timing.position = positionIn(value); }};
}

Value constellationsOf(All &all)
{
    const QByteArray &tail = all.navigation.tail;
    if (!all.timing.hasConstellations || tail.size() <= ConstellationsInTail)
        return std::nullopt;
    QList<Constellation> used;
    for (const auto &[constellation, bit] : ConstellationBits) {
        if ((tail.at(ConstellationsInTail) & bit) != 0)
            used << constellation;
    }
    return constellationsValue(used);
}

void setConstellations(All &all, const SettingValue &value)
{
    NavigationValues &navigation = all.navigation;
    // With no receiver to ask, FF leaves the other bytes as they are.
    if (navigation.tail.size() <= ConstellationsInTail) {
        navigation.dgps = navigation.dynamics = navigation.byte4 = navigation.dgpsAge = 0xFF;
        navigation.tail = QByteArray(navigation.length - 22, '\xFF');
        navigation.tail[ConstellationsInTail] = 0;
    }
    const QList<Constellation> wanted = constellationsIn(value);
    int bits = view(navigation.tail)[ConstellationsInTail];
    for (const auto &[constellation, bit] : ConstellationBits)
        bits = wanted.contains(constellation) ? bits | bit : bits & ~bit;
    navigation.tail[ConstellationsInTail] = static_cast<char>(bits);
}

// While a scale of another constellation is chosen, the bit says nothing.
Builder::Field scaleField(bool TimeScales::*isUtc)
{
    return {[isUtc](All &all) {
                const TimeScales &scales = all.timing.scales;
                return scales.otherScales != 0 ? std::nullopt
                                               : Value(scales.*isUtc ? "utc" : "gps");
            },
            [isUtc](All &all, const SettingValue &value) {
                all.timing.scales.*isUtc = settingToText(value) == u"utc";
            }};
}

Builder::Field broadcastField(int bit)
{
    return {[bit](All &all) -> Value { return (all.timing.broadcast.mask & bit) != 0; },
            [bit](All &all, const SettingValue &value) {
                int &mask = all.timing.broadcast.mask;
                mask = std::get<bool>(value) ? mask | bit : mask & ~bit;
            }};
}

void addPulse(Builder &t)
{
    using namespace SettingName;
    using Timing = TimingConfiguration;
    const auto addChoice = [&t](Block block, const QString &name, auto place,
                                const Fields::Options &options) {
        t.add(block, timingSetting(name), Fields::choice<All>(place, options));
    };
    t.add(TimingBlock::Pulse, timingSetting(CableDelay), cableDelayField());
    t.add(TimingBlock::Pulse, timingSetting(Pulse),
          Fields::flag<All>(in(&Timing::pulse, &PulseValues::isOn), 0, 1));
    addChoice(TimingBlock::Pulse, PulsePolarity, in(&Timing::pulse, &PulseValues::polarity),
              {{0, "rising"}, {1, "falling"}});
    const Fields::Options conditions{
        {PulseCondition::Always, "always", Tr::tr("always")},
        {PulseCondition::WithOneSatellite, "one-satellite", Tr::tr("with a satellite")},
        {PulseCondition::WithThreeSatellites, "three-satellites", Tr::tr("with three satellites")}};
    t.add(TimingBlock::Condition, timingSetting(PulseWhen, Fields::choiceOf(conditions)),
          Fields::choice<All>(in(&Timing::condition, &PulseCondition::when), conditions));
    addChoice(TimingBlock::Condition, PulsePeriod,
              in(&Timing::condition, &PulseCondition::isEvenSecond), {{0, 1.}, {1, 2.}});
    t.add(TimingBlock::PulseScale, timingSetting(PulseTimeScale),
          scaleField(&TimeScales::isPulseOnUtc));
    t.add(TimingBlock::ReportScale, timingSetting(ReportTimeScale),
          scaleField(&TimeScales::isCalendarUtc));
}

void addPosition(Builder &t)
{
    using namespace SettingName;
    const auto survey = [](auto member) { return in(&TimingConfiguration::survey, member); };
    t.add(TimingBlock::Survey, timingSetting(SurveyLength),
          Fields::number<All>(survey(&SurveyValues::length)));
    t.add(TimingBlock::Survey, timingSetting(SurveyAtStart),
          Fields::flag<All>(survey(&SurveyValues::isOn), 0, 1));
    t.add(TimingBlock::Survey, timingSetting(SurveySaves),
          Fields::flag<All>(survey(&SurveyValues::savesPosition), 0, 1));
    // Some models take it in single precision, which moves it by up to 0.9 m.
    t.add(TimingBlock::Position, timingSetting(FixedPosition, {.name = {}, .tolerance = 1}),
          positionField())
        .orChoice(NoPosition, Tr::tr("none"));
    t.add(Block::FixMode, timingSetting(Constellations), {constellationsOf, setConstellations});
}

void addLoop(Builder &t)
{
    using namespace SettingName;
    const auto add = [&t](Block block, const QString &name, double LoopValues::*member,
                          int decimals) -> Builder::Row & {
        return t.add(block, timingSetting(name),
                     Fields::number<All>(in(&TimingConfiguration::loop, member), decimals));
    };
    add(TimingBlock::Dynamics, LoopTimeConstant, &LoopValues::timeConstant, 2);
    add(TimingBlock::Dynamics, LoopDamping, &LoopValues::damping, 3);
    // Any threshold below 0 means the same as 0.
    add(TimingBlock::Recovery, JamThreshold, &LoopValues::jamThreshold, 2).field.get =
        [](All &all) -> Value {
        return std::max(0., std::round(all.timing.loop.jamThreshold * 100) / 100);
    };
    add(TimingBlock::Recovery, RecoveryLimit, &LoopValues::recoveryLimit, 2);
    add(TimingBlock::Oscillator, OscillatorGain, &LoopValues::gain, 4);
    add(TimingBlock::Oscillator, MinControlVoltage, &LoopValues::lowestVoltage, 5);
    add(TimingBlock::Oscillator, MaxControlVoltage, &LoopValues::highestVoltage, 5);
    add(TimingBlock::InitialVoltage, InitialControlVoltage, &LoopValues::initialVoltage, 5);
}

void addReports(Builder &t)
{
    const auto add = [&t](int bit, const Stock::Wording &words) {
        t.add(TimingBlock::Broadcast, words, {.name = {}, .kind = Builder::Kind::Flag},
              broadcastField(bit));
    };
    t.heading({SettingPage::Output, Tr::tr("Timing reports")});
    add(BroadcastMask::Primary,
        {TimingOutputName, Tr::tr("Time of the pulse"), Tr::tr("Sends 8F-AB after each pulse.")});
    add(BroadcastMask::Supplemental, {TimingStatusOutputName, Tr::tr("Timing status and alarms"),
                                      Tr::tr("Sends 8F-AC after each pulse.")});
    add(BroadcastMask::Solutions, {SolutionsOutputName, Tr::tr("Clock bias by satellite"),
                                   Tr::tr("Sends 8F-A7 each second.")});
}

} // namespace

} // namespace TimingRows

void addTimingRows(TableBuilder<Configuration, Block> &table)
{
    using namespace TimingRows;
    for (const auto add : {addPulse, addPosition, addLoop, addReports})
        add(table);
}

} // namespace Binnacle::Tsip
