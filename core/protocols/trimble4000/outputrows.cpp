#include "core/base/tr.h"
#include "core/protocols/trimble4000/settingparts.h"

// The settings of what passes through the ports.
namespace Binnacle::Trimble4000 {

namespace {

using OutputAction = SetOutput::Action;

struct SentenceRow
{
    int kind;
    const char *name;
    int bytes; // each epoch, with nine satellites
};

// GRS, GST and GBS were announced, but not released, when the manual was printed.
constexpr std::array SentenceRows = std::to_array<SentenceRow>({{26, "GGA", 75},
                                                                {27, "GLL", 48},
                                                                {35, "GSA", 58},
                                                                {36, "GSV", 200},
                                                                {38, "RMC", 68},
                                                                {28, "VTG", 36},
                                                                {29, "ZDA", 36},
                                                                {34, "ALM", 80},
                                                                {43, "GRS", 70},
                                                                {44, "GST", 55},
                                                                {45, "GBS", 45},
                                                                {32, "BWC", 70},
                                                                {37, "RMB", 70},
                                                                {25, "WPL", 40},
                                                                {33, "XTE", 28},
                                                                {39, "PTNL DOP", 40},
                                                                {30, "PTNL TSS", 50},
                                                                {31, "PTNL TSN", 50}});
constexpr std::size_t PositionSentences = 11;

QString rateNameOf(const SentenceRow &sentence)
{
    return "rate-" + QString::fromLatin1(sentence.name).toLower().replace(u' ', u'-');
}

// The outputs that have nothing to set but their port, by the names of their settings.
const QHash<QString, int> &routedKinds()
{
    static const QHash<QString, int> kinds{
        {"dgps-port", SetOutput::RtcmInput},
        {"rtcm-port", SetOutput::RtcmOutput},
        {"rtcm-text-port", 6},
        {"rtcm-auxiliary-port", 7},
        {"rtcm-printout-port", 9},
        {"position-text-port", 10},
        {"position-binary-port", 11},
        {"measurements-text-port", 12},
        {"measurements-binary-port", 13},
        {"ephemeris-text-port", 14},
        {"ephemeris-binary-port", 15},
        {"statistics-text-port", 16},
        {"statistics-binary-port", 17},
        {"navigation-text-port", 18},
        {"navigation-display-port", 19},
        {"l1-phase-port", 21},
        {"pps-time-tag-port", 24},
        {"precise-position-text-port", 40},
        {"precise-position-binary-port", 41},
        {"precise-navigation-text-port", 42},
        {"local-coordinates-port", 46},
    };
    return kinds;
}

std::vector<Fields::Option> portOptions(const QString &titleOfZero)
{
    Fields::Options ports{{0, 0., titleOfZero}};
    for (int port = 1; port <= SerialPorts; ++port)
        ports.emplace_back(port, static_cast<double>(port), Tr::tr("port %1").arg(port));
    return ports;
}

void addSentences(Builder &t)
{
    t.heading({SettingPage::Output, Tr::tr("NMEA position sentences")});
    t.choice(SettingPacket::Sentences,
             worded(OwnSetting::NmeaPort, Tr::tr("Port for NMEA sentences"),
                    Tr::tr("All sentences share one port; those switched on over this connection "
                           "move there, and it holds for those switched on later")),
             &Controls::nmeaPort, portOptions(Tr::tr("the port in use")));
    for (const SentenceRow &sentence : SentenceRows) {
        if (&sentence == &SentenceRows[PositionSentences])
            t.heading({SettingPage::Output, Tr::tr("Other NMEA sentences")});
        const auto set = [kind = sentence.kind](Controls &c, const SettingValue &value) {
            if (std::get<double>(value) != 0)
                c.sentences.insert(kind);
            else
                c.sentences.erase(kind);
        };
        t.add(SettingPacket::Sentences,
              worded(rateNameOf(sentence), Tr::tr("%1 sentence").arg(QLatin1String(sentence.name)),
                     Tr::tr("It goes to the NMEA port with every position")),
              {.name = {}, .kind = SettingInfo::Kind::Integer, .factoryValue = 0.}, {.set = set})
            .orChoice(0., Tr::tr("off"))
            .orChoice(1., Tr::tr("every epoch"));
    }
}

void addSurveyData(Builder &t)
{
    constexpr SettingPacket Raw = SettingPacket::SurveyData;
    const auto words = [](const QString &name, const QString &title, const QString &text) {
        return worded(
            name, title,
            Tr::tr("%1; the rest of this group is sent too, as last sent or else off").arg(text));
    };
    const auto raw = [](auto part) { return Fields::at(&Controls::raw, part); };
    const auto setRate = [](Controls &c, const SettingValue &value) {
        const auto epochs = static_cast<int>(std::get<double>(value));
        c.raw.action = epochs > 0 ? OutputAction::On : OutputAction::Off;
        c.raw.everyEpochs = std::max(epochs, 1);
    };
    t.heading({SettingPage::Output, Tr::tr("Survey data")});
    t.add(Raw,
          words("rate-57", Tr::tr("Measurements"),
                Tr::tr("Ranges and phases stream at this interval")),
          {.name = {},
           .kind = SettingInfo::Kind::Integer,
           .unit = Tr::tr(" epochs"),
           .ranges = {{1, 32767}},
           .factoryValue = 0.},
          {.set = setRate})
        .orChoice(0., Tr::tr("off"));
    t.choice(Raw,
             words(OwnSetting::RawPort, Tr::tr("Port for measurements"),
                   Tr::tr("They stop at the other ports")),
             raw(&SetOutput::port), portOptions(Tr::tr("the port in use")));
    t.flag(Raw,
           words("raw-concise", Tr::tr("Concise format"),
                 Tr::tr("It needs a little over half the bytes")),
           raw(&SetOutput::isConcise));
    t.flag(Raw,
           words("raw-enhanced", Tr::tr("Include cycle slip counts"),
                 Tr::tr("This adds cycle slip counts and each satellite's IODE")),
           raw(&SetOutput::isEnhanced));
    t.flag(Raw,
           words("raw-ephemerides", Tr::tr("Include ephemerides"),
                 Tr::tr("Each new ephemeris is sent once")),
           raw(&SetOutput::addsEphemerides));
    t.flag(Raw,
           words("raw-positions", Tr::tr("Include positions"),
                 Tr::tr("A position follows each set of measurements")),
           raw(&SetOutput::addsPositions));
}

auto &addRouted(Builder &t, const QString &name, const QString &title,
                SettingPacket key = SettingPacket::Routing)
{
    SettingInfo ports = Fields::choiceOf(portOptions(Tr::tr("off")));
    ports.factoryValue = 0.;
    return t.add(key,
                 worded(name, title,
                        Tr::tr("This is switched on at the chosen port, and off at the others")),
                 ports);
}

void addRouting(Builder &t)
{
    t.heading({SettingPage::Corrections, Tr::tr("Ports for corrections")});
    Builder::Row &input = addRouted(t, "dgps-port", Tr::tr("RTCM input"));
    for (int port = 1; port <= SerialPorts; ++port)
        input.orChoice(QStringLiteral("%1-auto").arg(port), Tr::tr("port %1, automatic").arg(port));
    addRouted(t, "rtcm-port", Tr::tr("RTCM output"));
    addRouted(t, "rtcm-text-port", Tr::tr("RTCM output as text"));
    addRouted(t, "rtcm-auxiliary-port", Tr::tr("Auxiliary RTCM output"));
    addRouted(t, "rtcm-printout-port", Tr::tr("RTCM printout"));

    t.heading({SettingPage::Output, Tr::tr("Trimble's text reports")});
    addRouted(t, "position-text-port", Tr::tr("Positions"));
    addRouted(t, "precise-position-text-port", Tr::tr("Positions, extended precision"));
    addRouted(t, "local-coordinates-port", Tr::tr("Local coordinates"));
    addRouted(t, "measurements-text-port", Tr::tr("Measurements"));
    addRouted(t, "ephemeris-text-port", Tr::tr("Ephemerides, ionosphere and UTC"));
    addRouted(t, "statistics-text-port", Tr::tr("Position statistics"));
    addRouted(t, "navigation-text-port", Tr::tr("Navigation"));
    addRouted(t, "precise-navigation-text-port", Tr::tr("Navigation, extended precision"));
    addRouted(t, "navigation-display-port", Tr::tr("Navigation display unit"));
    t.heading({SettingPage::Output, Tr::tr("Trimble's binary reports")});
    addRouted(t, "position-binary-port", Tr::tr("Positions"));
    addRouted(t, "precise-position-binary-port", Tr::tr("Positions, extended precision"));
    addRouted(t, "measurements-binary-port", Tr::tr("Measurements"));
    addRouted(t, "ephemeris-binary-port", Tr::tr("Ephemerides, ionosphere and UTC"));
    addRouted(t, "statistics-binary-port", Tr::tr("Position statistics"));
    addRouted(t, "l1-phase-port", Tr::tr("L1 phase"));
}

void addTiming(Builder &t)
{
    const Fields::Options edges{{SetOutput::RisingEdge, "rising", Tr::tr("Rising")},
                                {SetOutput::FallingEdge, "falling", Tr::tr("Falling")}};
    t.heading({SettingPage::Timing, Tr::tr("Pulse per second")});
    t.flag(SettingPacket::Pulse,
           worded(OwnSetting::Pulse, Tr::tr("1PPS output"),
                  Tr::tr("The edge is sent too, as last sent or else rising")),
           &Controls::hasPulse);
    t.choice(SettingPacket::Pulse,
             worded("pps-edge", Tr::tr("Edge"), Tr::tr("The edge that marks the second")),
             &Controls::pulseEdge, edges);
    addRouted(t, "pps-time-tag-port", Tr::tr("Send the time of each pulse"),
              SettingPacket::PulseTimeTag);

    t.heading({SettingPage::Timing, Tr::tr("Event marker")});
    t.flag(
        SettingPacket::EventMarker,
        worded(OwnSetting::EventMarker, Tr::tr("Record pulses at the event input"),
               Tr::tr("Edge and beep are sent too, as last sent or else at their factory values")),
        &Controls::hasEvents);
    t.choice(SettingPacket::EventMarker,
             worded("event-edge", Tr::tr("Edge"), Tr::tr("The edge that marks an event")),
             &Controls::eventEdge, edges);
    t.choice(SettingPacket::EventMarker,
             worded("event-beep", Tr::tr("Beep at an event"),
                    Tr::tr("It takes effect while the event input is on")),
             &Controls::eventBeep,
             {{OutputAction::Silent, "never", Tr::tr("Never")},
              {OutputAction::Beep, "always", Tr::tr("Always")},
              {OutputAction::BeepInSurvey, "survey", Tr::tr("During a survey")}});
}

void addPower(Builder &t)
{
    t.heading({SettingPage::Hardware, Tr::tr("Power")});
    t.choice(SettingPacket::Power,
             worded("power-output", Tr::tr("Power at the connectors"),
                    Tr::tr("The two I/O connectors are switched together")),
             &Controls::power,
             {{OutputAction::Off, "off", Tr::tr("Off")},
              {OutputAction::Charger, "charger", Tr::tr("Charge batteries")},
              {OutputAction::PowerOut, "on", Tr::tr("Supply other equipment")}});
}

using OutputChange = CollectorTable::Change;

// Nothing tells where an output is on, so it is switched off at every other port.
void switchOffElsewhere(const Controls &controls, const SetOutput &wanted, CommandList &commands)
{
    for (int port = 1; port <= controls.portCount; ++port) {
        if (port != wanted.port)
            commands.push_back(anyMessage(SetOutput{port, OutputAction::Off, wanted.kind}));
    }
}

CommandList sentenceCommands(const OutputChange &change)
{
    const Controls &wanted = change.wanted;
    const bool isMoved = change.settings.contains(OwnSetting::NmeaPort);
    CommandList elsewhere;
    CommandList here;
    for (const SentenceRow &sentence : SentenceRows) {
        const bool isOn = wanted.sentences.contains(sentence.kind);
        const SetOutput output{wanted.portOf(wanted.nmeaPort),
                               isOn ? OutputAction::On : OutputAction::Off, sentence.kind};
        if (isMoved && (isOn || sentence.kind == SetOutput::Gga))
            switchOffElsewhere(wanted, output, elsewhere);
        if ((isMoved && isOn) || change.settings.contains(rateNameOf(sentence)))
            here.push_back(anyMessage(output));
    }
    // The receiver refuses a sentence while any other is on at another port.
    here.insert(here.begin(), elsewhere.begin(), elsewhere.end());
    return here;
}

CommandList surveyDataCommands(const OutputChange &change)
{
    SetOutput raw = change.wanted.raw;
    raw.port = change.wanted.portOf(raw.port);
    CommandList commands;
    if (change.settings.contains(OwnSetting::RawPort))
        switchOffElsewhere(change.wanted, raw, commands);
    commands.push_back(anyMessage(raw));
    return commands;
}

CommandList routingCommands(const OutputChange &change)
{
    CommandList commands;
    for (const Setting &setting : change.settings) {
        const bool isAutomatic = std::holds_alternative<QString>(setting.value);
        const SetOutput output{portNumberOf(setting.value),
                               isAutomatic ? OutputAction::Automatic : OutputAction::On,
                               routedKinds().value(setting.name)};
        switchOffElsewhere(change.wanted, output, commands);
        if (output.port != 0)
            commands.push_back(anyMessage(output));
    }
    return commands;
}

SetOutput pulseCommand(const OutputChange &change)
{
    const Controls &c = change.wanted;
    return {SetOutput::PulsePort, c.hasPulse ? OutputAction::On : OutputAction::Off, c.pulseEdge};
}

SetOutput eventCommand(const OutputChange &change)
{
    const Controls &c = change.wanted;
    return {SetOutput::EventPort, c.hasEvents ? c.eventBeep : OutputAction::Off, c.eventEdge};
}

SetOutput powerCommand(const OutputChange &change)
{
    return {1, change.wanted.power, SetOutput::Power};
}

} // namespace

int portNumberOf(const SettingValue &value)
{
    return settingToText(value).section(u'-', 0, 0).toInt();
}

void addOutputs(Builder &t)
{
    for (const auto add : {addSentences, addSurveyData, addRouting, addTiming, addPower})
        add(t);
}

Entries outputPackets()
{
    return {{SettingPacket::Sentences, {}, sentenceCommands},
            {SettingPacket::SurveyData, {}, surveyDataCommands},
            {SettingPacket::Routing, {}, routingCommands},
            {SettingPacket::Pulse, {}, oneCommand(pulseCommand)},
            {SettingPacket::PulseTimeTag, {}, routingCommands},
            {SettingPacket::EventMarker, {}, oneCommand(eventCommand)},
            {SettingPacket::Power, {}, oneCommand(powerCommand)}};
}

double outputLoad(const Settings &settings)
{
    constexpr int Satellites = 9;
    constexpr double PageOverhead = 10;
    const Controls c = settingTable().changed({}, settings);
    double bytes = 0;
    for (const SentenceRow &sentence : SentenceRows) {
        if (c.portOf(c.nmeaPort) == c.currentPort && c.sentences.contains(sentence.kind))
            bytes += sentence.bytes;
    }
    if (c.raw.action == OutputAction::On && c.portOf(c.raw.port) == c.currentPort) {
        const int l2 = c.tracking.isL2Active ? 1 : 0;
        const int extra = c.raw.isEnhanced ? 1 : 0;
        const double record =
            17
            + Satellites * (c.raw.isConcise ? 27 + 13 * l2 + 3 * extra : 48 + 24 * l2 + 12 * extra);
        const double position = c.raw.addsPositions ? 78 + 2 * Satellites + PageOverhead : 0;
        bytes += (record + std::ceil(record / RawPage::Capacity) * PageOverhead + position)
                 / c.raw.everyEpochs;
    }
    return bytes / c.positioning.epochInterval;
}

} // namespace Binnacle::Trimble4000
