#include "core/protocols/skytraq/skytraqsettings.h"

#include "core/base/tr.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/skytraq/skytraqreports.h"
#include "core/wire/codec.h"

namespace Binnacle::SkyTraq {

namespace {

const QString PinningName = QStringLiteral("position-pinning");
const QString SbasName = QStringLiteral("sbas");
const QString DynamicsName = QStringLiteral("dynamics");
const QString PulseName = QStringLiteral("pps");
const QString PowerSavingName = QStringLiteral("power-saving");
const QString NavigationRateName = QStringLiteral("rate-a8");

// In the order of their codes.
const std::vector<SettingValue> OutputChoices{"none", "nmea", "binary"};
const std::vector<SettingValue> DynamicsChoices{"car", "pedestrian"};
const std::vector<SettingValue> PulseChoices{"off", "with-fix", "with-satellite"};

int codeOf(const Wanted &wanted, const QString &name)
{
    const std::vector<SettingValue> &choices = findSetting(family().settings, name)->choices;
    return static_cast<int>(std::ranges::find(choices, *wanted.values.find(name))
                            - choices.begin());
}

Settings choiceByCode(const QString &name, const std::vector<SettingValue> &choices, int code)
{
    const auto index = static_cast<std::size_t>(code);
    return index < choices.size() ? Settings{{name, choices.at(index)}} : Settings();
}

struct PinningLimit
{
    int PinningParameters::*member;
    QString unit;
    Stock::Wording words;
};

const std::vector<PinningLimit> &pinningLimits()
{
    static const std::vector<PinningLimit> limits{
        {&PinningParameters::pinningSpeed,
         " km/h",
         {"pinning-speed", Tr::tr("Hold below this speed"),
          Tr::tr("Anything slower counts as standing still.")}},
        {&PinningParameters::pinningTime,
         " s",
         {"pinning-time", Tr::tr("Hold after standing for"),
          Tr::tr("How long it must stand before the position is held.")}},
        {&PinningParameters::unpinningSpeed,
         " km/h",
         {"unpinning-speed", Tr::tr("Let go above this speed"),
          Tr::tr("Anything faster counts as moving.")}},
        {&PinningParameters::unpinningTime,
         " s",
         {"unpinning-time", Tr::tr("Let go after moving for"),
          Tr::tr("How long it must move before the position is let go.")}},
        {&PinningParameters::unpinningDistance,
         " m",
         {"unpinning-distance", Tr::tr("Let go at this distance"),
          Tr::tr("A fix this far from the held position ends the hold.")}},
    };
    return limits;
}

Settings settingsOf(const PinningParameters &parameters)
{
    Settings settings;
    for (const PinningLimit &limit : pinningLimits())
        settings.set(limit.words.name, static_cast<double>(parameters.*limit.member));
    return settings;
}

QString sentenceId(std::size_t index)
{
    return QString::fromLatin1(SetSentences::Names.at(index)).toUpper();
}

Result<QByteArray> datumFrame(const Wanted &wanted)
{
    const int index = wanted.integer(SettingName::Datum);
    const std::optional<DatumParameters> own =
        DatumParameters::fromText(wanted.changes.text(UserDatumName).value_or(QString()));
    if (!own)
        return encode(SetDatum::listed(index, wanted.storage));
    Result<QByteArray> frame = encode(SetDatum::defined(index, *own, wanted.storage));
    if (!frame) {
        return Error{Tr::tr("a SkyTraq takes a semi-major axis of 6370000 to 6390000 m and an "
                            "inverse flattening of 293 to 313")};
    }
    return frame;
}

SettingCommand datumCommand()
{
    return {{Stock::datum({DatumField.range}),
             Stock::userDatum({UserDatumName, Tr::tr("User-defined datum"),
                               Tr::tr("Takes the place of the selected datum's parameters until a "
                                      "datum is selected again, with shifts in whole metres.")},
                              0.9)},
            datumFrame,
            &QueryDatum::Info};
}

std::vector<SettingCommand> portCommands()
{
    return {
        {{Stock::baud(SetPort::Bauds, FactoryLine.baud)},
         [](const Wanted &w) {
             return encode(SetPort{0, codeOf(w, SettingName::Baud), w.storage});
         }},
        {{Stock::portInUse().choice(
             {SettingName::Output, Tr::tr("Output"),
              Tr::tr("What the receiver sends; it takes commands whichever is chosen.")},
             OutputChoices, Stock::NmeaOutput,
             {Tr::tr("nothing"), Tr::tr("NMEA"), Tr::tr("SkyTraq binary")})},
         [](const Wanted &w) {
             return encode(SetOutput{static_cast<SetOutput::Type>(codeOf(w, SettingName::Output)),
                                     w.storage});
         }},
    };
}

std::vector<SettingCommand> messageCommands()
{
    const Stock::Group sentences{SettingPage::Output, Tr::tr("NMEA sentences")};
    SettingCommand intervals{{}, [](const Wanted &wanted) {
                                 SetSentences command{.storage = wanted.storage};
                                 for (std::size_t i = 0; i < command.intervals.size(); ++i)
                                     command.intervals.at(i) =
                                         wanted.integer(Stock::rateName(sentenceId(i)));
                                 return encode(command);
                             }};
    for (std::size_t i = 0; i < SetSentences::Names.size(); ++i) {
        SettingInfo info =
            sentences.sentenceRate(sentenceId(i), 255, SetSentences().intervals.at(i));
        info.explanation =
            Tr::tr("1 is every fix; the other sentences are set too, as they are shown.");
        intervals.settings.push_back(info);
    }
    const Stock::Group binary{SettingPage::Output, Tr::tr("Binary reports")};
    return {intervals,
            {{binary.rate("A8", Tr::tr("Position and velocity"), 255, 1.)}, [](const Wanted &w) {
                 return encode(SetNavigationInterval{w.integer(NavigationRateName), w.storage});
             }}};
}

std::vector<SettingCommand> navigationCommands()
{
    const Stock::Group group{SettingPage::Navigation, Tr::tr("Navigation")};
    SettingInfo rate = group.choice({UpdateRateName, Tr::tr("Fixes a second"),
                                     Tr::tr("4 Hz and more need a speed of at least 38400 baud.")},
                                    {}, 1.);
    rate.unit = " Hz";
    for (const Label &label : RateLabels)
        rate.choices.emplace_back(static_cast<double>(label.value));
    return {
        {{rate},
         [](const Wanted &w) {
             return encode(SetRate{w.integer(UpdateRateName), w.storage});
         },
         &QueryRate::Info},
        {{group.choice({DynamicsName, Tr::tr("How the receiver moves"),
                        Tr::tr("Tunes the navigation filter to driving or to walking.")},
                       DynamicsChoices, "car", {Tr::tr("in a car"), Tr::tr("on foot")})},
         [](const Wanted &w) {
             return encode(SetNavigationMode{codeOf(w, DynamicsName), w.storage});
         },
         &QueryNavigationMode::Info},
    };
}

std::vector<SettingCommand> pinningCommands()
{
    const Stock::Group group{SettingPage::Navigation, Tr::tr("Position pinning")};
    SettingCommand limits{{},
                          [](const Wanted &wanted) {
                              SetPinningParameters command{wanted.generation, {}, wanted.storage};
                              for (const PinningLimit &limit : pinningLimits())
                                  command.parameters.*limit.member =
                                      wanted.integer(limit.words.name);
                              return encode(command);
                          },
                          &QueryPinning::Info};
    for (const PinningLimit &limit : pinningLimits()) {
        limits.settings.push_back(
            group.integer(limit.words, {0, 65535}, limit.unit, PinningParameters().*limit.member));
    }
    return {{{group.flag({PinningName, Tr::tr("Hold the position when standing still"),
                          Tr::tr("Stops the position from wandering.")},
                         false)},
             [](const Wanted &w) {
                 const int off = w.generation == Generation::Later ? LaterPinningOff : 0;
                 return encode(SetPinning{
                     w.generation, w.integer(PinningName) != 0 ? PinningOn : off, w.storage});
             },
             &QueryPinning::Info},
            limits};
}

std::vector<SettingCommand> otherCommands()
{
    const Stock::Group corrections{SettingPage::Corrections, Tr::tr("Corrections from satellites")};
    const Stock::Group timing{SettingPage::Timing, Tr::tr("Time pulse")};
    const Stock::Group power{SettingPage::Hardware, Tr::tr("Power")};
    return {
        {{corrections.flag(
             {SbasName, Tr::tr("Use SBAS (WAAS, EGNOS)"),
              Tr::tr("Applies the corrections that geostationary satellites broadcast.")},
             false)},
         [](const Wanted &w) {
             return encode(SetWaas{w.integer(SbasName), w.storage});
         },
         &QueryWaas::Info},
        {{timing.choice(
             {PulseName, Tr::tr("Pulse each second"), Tr::tr("When the 1PPS pin gives its pulse.")},
             PulseChoices, "with-fix",
             {Tr::tr("never"), Tr::tr("with a 3D fix"), Tr::tr("with one satellite or more")})},
         [](const Wanted &w) {
             return encode(SetPulseMode{codeOf(w, PulseName), w.storage});
         },
         &QueryPulseMode::Info},
        {{Stock::writeOnly(power.flag({PowerSavingName, Tr::tr("Save power"),
                                       Tr::tr("Runs the receiver in its mode of lower current.")},
                                      false))},
         [](const Wanted &w) {
             return encode(SetPowerMode{w.integer(PowerSavingName), w.storage});
         }},
    };
}

} // namespace

int Wanted::integer(const QString &name) const
{
    return static_cast<int>(values.number(name).value_or(values.flag(name) == true ? 1 : 0));
}

bool SettingCommand::carriesAnyOf(const QStringList &names) const
{
    return std::ranges::any_of(
        settings, [&names](const SettingInfo &info) { return names.contains(info.name); });
}

const std::vector<SettingCommand> &settingCommands()
{
    static const std::vector<SettingCommand> table = [] {
        std::vector<SettingCommand> all{datumCommand()};
        for (const auto &part : {portCommands(), messageCommands(), navigationCommands(),
                                 pinningCommands(), otherCommands()})
            all.insert(all.end(), part.begin(), part.end());
        return all;
    }();
    return table;
}

std::vector<SettingInfo> settingInfos()
{
    std::vector<SettingInfo> infos;
    for (const SettingCommand &command : settingCommands())
        infos.insert(infos.end(), command.settings.begin(), command.settings.end());
    return infos;
}

Settings settingsIn(const Packet &packet)
{
    if (const auto *rate = packet.as<RateInUse>())
        return {{UpdateRateName, static_cast<double>(rate->rate)}};
    if (const auto *waas = packet.as<WaasStatus>())
        return {{SbasName, waas->waas != 0}};
    if (const auto *navigation = packet.as<NavigationModeInUse>())
        return choiceByCode(DynamicsName, DynamicsChoices, navigation->mode);
    if (const auto *pulse = packet.as<PulseModeInUse>())
        return choiceByCode(PulseName, PulseChoices, pulse->mode);
    if (const auto *limits = packet.as<SetPinningParameters>())
        return settingsOf(limits->parameters);

    Settings settings;
    if (const auto *status = packet.as<PinningStatus>()) {
        if (status->generation == Generation::Later)
            settings = settingsOf(status->parameters);
        settings.set(PinningName, status->pinning == PinningOn);
    } else if (const auto *sentences = packet.as<SetSentences>()) {
        for (std::size_t i = 0; i < sentences->intervals.size(); ++i)
            settings.set(Stock::rateName(sentenceId(i)),
                         static_cast<double>(sentences->intervals.at(i)));
    }
    return settings;
}

double outputLoad(const Settings &settings)
{
    constexpr int NavigationDataSize = 66;
    const Settings all = Stock::overlaid(factorySettings(family()), settings);
    const auto perSecond = [&all](const QString &name) {
        const double interval = all.number(name).value_or(0);
        if (interval == 1)
            return all.number(UpdateRateName).value_or(1);
        return interval > 0 ? 1 / interval : 0;
    };
    if (all.text(SettingName::Output) == Stock::BinaryOutput)
        return NavigationDataSize * perSecond(NavigationRateName);
    if (all.text(SettingName::Output) != Stock::NmeaOutput)
        return 0;
    double load = 0;
    for (std::size_t i = 0; i < SetSentences::Names.size(); ++i)
        load += Stock::usualSentenceSize(sentenceId(i)) * perSecond(Stock::rateName(sentenceId(i)));
    return load;
}

} // namespace Binnacle::SkyTraq
