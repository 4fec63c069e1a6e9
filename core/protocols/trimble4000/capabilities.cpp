#include "core/protocols/trimble4000/capabilities.h"

#include "core/base/tr.h"
#include "core/protocols/trimble4000/trimble4000messages.h"

namespace Binnacle::Trimble4000 {

namespace {

struct Introduction
{
    std::string_view ids;
    int version;
};

// Every SE, SSE and SSi has what an ST or SST can have; those two have nothing from 5.30 on.
constexpr int FirstSeOnlyVersion = 530;
constexpr std::array Introductions = std::to_array<Introduction>({
    {"05 06 08 0B 0D 10 13 14 16 1B 1C 23", 420},
    {"0F 18 25 2B", 441},
    {"81 82 83", 530},
    {"2C 2E", 540},
    {"42 43 48 49", 550},
    {"4A 4C 4D 4E 4F", 554},
    {"53", 560},
    {"37 39 54 56 58", 568},
    {"21 22", 611},
});

bool isStSeries(const Identity &identity)
{
    static const QStringList models{"4000ST", "4000SST", "4000SDT", "4000STP"};
    return models.contains(identity.model);
}

QString whyTooOld(const QString &what, int version, const Identity &identity)
{
    if (hasNavVersion(identity, version))
        return {};
    return Tr::tr("%1 needs NAV version %2; this receiver has %3")
        .arg(what, QString::number(version / 100., 'f', 2), identity.firmware);
}

QString whyNotInstalled(const QString &option, const Identity &identity)
{
    // Survey data came with 5.68, but is not listed before 5.71.
    const bool isListed = option != OptionName::SurveyData || hasNavVersion(identity, 571);
    if (option.isEmpty() || !identity.options || !isListed || identity.options->contains(option))
        return {};
    return Tr::tr("this receiver lacks the option “%1”").arg(option);
}

struct Need
{
    int version = 0;
    QString option{};
};

Need needOf(const SetOutput &output)
{
    // Before NAV 5.54, WPL's number meant GXP.
    const bool isLater = output.kind >= 34 || output.kind == SetOutput::Wpl;
    if (output.action == SetOutput::Action::Off || output.action == SetOutput::Action::AllOff)
        return {output.kind >= 46 ? 568 : (output.kind >= 34 ? 560 : 0)};
    if (output.port > SerialPorts)
        return {0,
                output.port == SetOutput::EventPort ? OptionName::EventMarker : OptionName::Pulse};
    if (output.kind == SetOutput::SurveyData)
        return {output.everyEpochs > 1 ? 611 : 568, OptionName::SurveyData};
    if (output.kind == 46)
        return {568, OptionName::LocalDatums};
    if (output.kind >= SetOutput::RtcmInput && output.kind <= SetOutput::RtcmPrintout)
        return {0, output.kind == SetOutput::RtcmInput ? OptionName::RtcmInput
                                                       : OptionName::RtcmOutput};
    return {isLater ? 560 : 0, output.isNmea() ? OptionName::Nmea : QString()};
}

Need needOf(const AnyMessage &message)
{
    if (const auto *output = message.as<SetOutput>())
        return needOf(*output);
    if (const auto *set = message.as<SetTableEntry>())
        return {set->table == Table::Station && set->station.index == ReferenceStation ? 568 : 0};
    if (const auto *get = message.as<GetTableEntry>())
        return {get->table == Table::Station && get->index == ReferenceStation ? 568 : 0};
    if (const auto *port = message.as<SetPort>())
        return {port->setsFlow ? 600 : 0};
    if (const auto *idle = message.as<SetPositioning>())
        return {idle->smoothsRanges
                    ? 610
                    : (idle->appliesDuringSurvey || idle->appliesToSurvey ? 600 : 0)};
    if (const auto *reset = message.as<Reset>())
        return {reset->level >= Reset::Level::PowerCycle ? 571 : 0};
    if (const auto *tracking = message.as<SetTracking>())
        return {tracking->isL2Active && tracking->isL2Encrypted ? 568 : 0};
    if (const auto *rtcm = message.as<SetRtcm>())
        return {0,
                rtcm->way == SetRtcm::Way::Input ? OptionName::RtcmInput : OptionName::RtcmOutput};
    if (const auto *start = message.as<StartSurvey>())
        return {0, start->type == StartSurvey::Type::Kinematic ? OptionName::Kinematic : QString()};
    return {};
}

} // namespace

std::optional<int> navVersionOf(const QString &firmware)
{
    const double number = firmware.toDouble();
    if (!(number > 0 && number < 1e5))
        return std::nullopt;
    return static_cast<int>(std::lround(number < 100 ? number * 100 : number));
}

bool hasNavVersion(const Identity &identity, int version)
{
    return navVersionOf(identity.firmware).value_or(version) >= version;
}

QStringList installedOptions(const Options &options)
{
    const std::initializer_list<std::pair<bool, QString>> all{
        {options.bands == 2, "L2"},
        {options.hasCarrierPhase, "carrier phase"},
        {options.hasKinematic, OptionName::Kinematic},
        {options.hasLocator, "locator"},
        {options.hasPowerUp, "power-up"},
        {options.hasRtk, "RTK"},
        {options.hasNmea, OptionName::Nmea},
        {options.hasRtcm1Input || options.hasRtcm2Input, OptionName::RtcmInput},
        {options.hasRtcm1Output || options.hasRtcm2Output, OptionName::RtcmOutput},
        {options.hasRtcmNetwork, "RTCM network"},
        {options.hasNavigation, "navigation"},
        {options.hasFirmwareUpdate, "firmware update"},
        {options.eventMarker != 0, OptionName::EventMarker},
        {options.pulsePerSecond != 0, OptionName::Pulse},
        {options.externalClock != 0, "external clock"},
        {options.hasCocom, "COCOM height and speed"},
        {options.hasStatistics, "position statistics"},
        {options.hasRemoteDownload, "remote download"},
        {options.hasLocalDatums, OptionName::LocalDatums},
        {options.hasSurveyData, OptionName::SurveyData},
        {options.hasCaltrans, "Caltrans"},
    };
    QStringList names;
    for (const auto &[isInstalled, name] : all) {
        if (isInstalled)
            names << name;
    }
    return names;
}

QString whyLacking(const MessageInfo &info, const Identity &identity)
{
    if (info.direction != Direction::Command || info.framing != framing)
        return {};
    const QString name = QString::fromLatin1(info.name).section(u':', 0, 0);
    const auto *entry = std::ranges::find_if(Introductions, [&info](const Introduction &each) {
        return each.ids.find(info.id) != std::string_view::npos;
    });
    const int version = entry == Introductions.end() ? 0 : entry->version;
    const bool isSeOnly = version >= FirstSeOnlyVersion;
    if (isStSeries(identity) && (isSeOnly || &info == &Enq2::Info))
        return Tr::tr("a %1 has no command %2").arg(identity.model, QLatin1String(info.id));
    if (isStSeries(identity) || isSeOnly) {
        if (QString why = whyTooOld(name, version, identity); !why.isEmpty())
            return why;
    }

    if (&info == &GetLocal::Info || &info == &SetLocal::Info)
        return whyNotInstalled(OptionName::LocalDatums, identity);
    if (&info == &GetRaw::Info)
        return whyNotInstalled(OptionName::SurveyData, identity);
    if (&info == &SetRtcm::Info && !whyNotInstalled(OptionName::RtcmOutput, identity).isEmpty())
        return whyNotInstalled(OptionName::RtcmInput, identity);
    return {};
}

QString whyLackingAsSet(const AnyMessage &message, const Identity &identity)
{
    const Need need = needOf(message);
    for (const QString &why :
         {whyLacking(message.info(), identity),
          whyTooOld(Tr::tr("this form of the command"), need.version, identity),
          whyNotInstalled(need.option, identity)}) {
        if (!why.isEmpty())
            return why;
    }
    return {};
}

bool mayBeLacking(const AnyMessage &message)
{
    Identity oldest;
    oldest.model = QStringLiteral("4000ST");
    oldest.firmware = QStringLiteral("4.20");
    return !whyLackingAsSet(message, oldest).isEmpty();
}

} // namespace Binnacle::Trimble4000
