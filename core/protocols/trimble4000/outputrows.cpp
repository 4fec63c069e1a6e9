#include "core/base/tr.h"
#include "core/protocols/trimble4000/settingrows.h"
#include "core/wire/codec.h"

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

SettingInfo portChoice(const QString &name, const QString &titleOfZero)
{
    RowList::Choices ports{{0., titleOfZero}};
    for (int port = 1; port <= SerialPorts; ++port)
        ports.emplace_back(static_cast<double>(port), Tr::tr("port %1").arg(port));
    return RowList::choice(name, ports);
}

// Nothing tells where an output is on, so it is switched off at every other port.
Frames moveOutput(const Controls &controls, const SetOutput &wanted)
{
    Frames frames;
    for (int port = 1; port <= controls.portCount; ++port) {
        if (port != wanted.port)
            frames.push_back(encode(SetOutput{port, OutputAction::Off, wanted.kind}));
    }
    if (wanted.port != 0)
        frames.push_back(encode(wanted));
    return frames;
}

SetOutput sentenceOutput(const Controls &controls, int kind)
{
    return {controls.portOf(controls.nmeaPort),
            controls.sentences.contains(kind) ? OutputAction::On : OutputAction::Off, kind};
}

// The receiver refuses a sentence while any other is on at another port.
Frames moveSentences(Controls &controls, const Settings & /*changes*/)
{
    Frames frames;
    for (const SentenceRow &sentence : SentenceRows) {
        if (sentence.kind != SetOutput::Gga && !controls.sentences.contains(sentence.kind))
            continue;
        Frames off = moveOutput(controls, sentenceOutput(controls, sentence.kind));
        frames.insert(frames.end(), off.begin(), off.end() - 1);
    }
    for (const int kind : controls.sentences)
        frames.push_back(encode(sentenceOutput(controls, kind)));
    return frames;
}

void addSentenceRows(RowList &list)
{
    list.heading(SettingPage::Output, Tr::tr("NMEA position sentences"), moveSentences);
    list.add(portChoice(OwnSetting::NmeaPort, Tr::tr("the port in use")),
             Tr::tr("Port for NMEA sentences"),
             Tr::tr("All sentences share one port; those switched on over this connection move "
                    "there, and it holds for those switched on later"),
             0., into([](Controls &c) -> int & { return c.nmeaPort; }));
    for (const SentenceRow &sentence : SentenceRows) {
        if (&sentence == &SentenceRows[PositionSentences])
            list.heading(SettingPage::Output, Tr::tr("Other NMEA sentences"));
        SettingInfo info = RowList::choice(rateNameOf(sentence),
                                           {{0., Tr::tr("off")}, {1., Tr::tr("every epoch")}});
        info.kind = SettingInfo::Kind::Integer;
        const int kind = sentence.kind;
        list.add(info, Tr::tr("%1 sentence").arg(QLatin1String(sentence.name)),
                 Tr::tr("It goes to the NMEA port with every position"), 0.,
                 [kind](Controls &c, const SettingValue &value) {
                     if (std::get<double>(value) != 0)
                         c.sentences.insert(kind);
                     else
                         c.sentences.erase(kind);
                 })
            .commands = [kind](Controls &c, const Settings &) {
            return Frames{encode(sentenceOutput(c, kind))};
        };
    }
}

void addRawRows(RowList &list)
{
    list.heading(
        SettingPage::Output, Tr::tr("Survey data"), [](Controls &c, const Settings &changes) {
            SetOutput raw = c.raw;
            raw.port = c.portOf(raw.port);
            return changes.contains(OwnSetting::RawPort) ? moveOutput(c, raw) : Frames{encode(raw)};
        });
    const auto along = [](const QString &text) {
        return Tr::tr("%1; the rest of this group goes along as last sent, or else off").arg(text);
    };
    const auto raw = [](auto part) { return into(&Controls::raw, part); };
    SettingInfo rate = RowList::integer("rate-57", {1, 32767}, Tr::tr(" epochs"));
    rate.choices = {0.};
    rate.choiceTitles = {Tr::tr("off")};
    list.add(rate, Tr::tr("Measurements"),
             along(Tr::tr("Ranges and phases stream at this interval")), 0.,
             [](Controls &c, const SettingValue &value) {
                 const auto epochs = static_cast<int>(std::get<double>(value));
                 c.raw.action = epochs > 0 ? OutputAction::On : OutputAction::Off;
                 c.raw.everyEpochs = std::max(epochs, 1);
             });
    list.add(portChoice(OwnSetting::RawPort, Tr::tr("the port in use")),
             Tr::tr("Port for measurements"), along(Tr::tr("They stop at the other ports")), 0.,
             raw(&SetOutput::port));
    list.add(RowList::flag("raw-concise"), Tr::tr("Concise form"),
             along(Tr::tr("It takes a little over half the room")), false,
             raw(&SetOutput::isConcise));
    list.add(RowList::flag("raw-enhanced"), Tr::tr("With slip counts"),
             along(Tr::tr("This adds cycle slip counts and each orbit's issue")), false,
             raw(&SetOutput::isEnhanced));
    list.add(RowList::flag("raw-ephemerides"), Tr::tr("With orbits"),
             along(Tr::tr("Each new ephemeris is sent once")), false,
             raw(&SetOutput::addsEphemerides));
    list.add(RowList::flag("raw-positions"), Tr::tr("With positions"),
             along(Tr::tr("A position follows each set of measurements")), false,
             raw(&SetOutput::addsPositions));
}

QString aboutRouting()
{
    return Tr::tr("This is switched on at the chosen port, and off at the others");
}

void addRoutedRow(RowList &list, const QString &name, int kind, const QString &title)
{
    list.add(portChoice(name, Tr::tr("off")), title, aboutRouting(), 0., {}).commands =
        [name, kind](Controls &c, const Settings &changes) {
            return moveOutput(
                c, {static_cast<int>(changes.number(name).value_or(0)), OutputAction::On, kind});
        };
}

Frames routeRtcmInput(Controls &controls, const Settings &changes)
{
    const SettingValue &value = *changes.find("dgps-port");
    const bool isAutomatic = std::holds_alternative<QString>(value);
    return moveOutput(controls, {portNumberOf(value),
                                 isAutomatic ? OutputAction::Automatic : OutputAction::On,
                                 SetOutput::RtcmInput});
}

void addRoutedRows(RowList &list)
{
    list.heading(SettingPage::Corrections, Tr::tr("Ports for corrections"), routeRtcmInput);
    SettingInfo input = portChoice("dgps-port", Tr::tr("off"));
    for (int port = 1; port <= SerialPorts; ++port) {
        input.choices.emplace_back(QStringLiteral("%1-auto").arg(port));
        input.choiceTitles << Tr::tr("port %1, automatic").arg(port);
    }
    list.add(input, Tr::tr("Take corrections"), aboutRouting(), 0., {});
    addRoutedRow(list, "rtcm-port", SetOutput::RtcmOutput, Tr::tr("Send corrections"));
    addRoutedRow(list, "rtcm-text-port", 6, Tr::tr("Send corrections as text"));
    addRoutedRow(list, "rtcm-auxiliary-port", 7, Tr::tr("Send auxiliary corrections"));
    addRoutedRow(list, "rtcm-printout-port", 9, Tr::tr("Print corrections"));

    list.heading(SettingPage::Output, Tr::tr("Trimble's text reports"));
    addRoutedRow(list, "position-text-port", 10, Tr::tr("Positions"));
    addRoutedRow(list, "precise-position-text-port", 40, Tr::tr("Positions with more digits"));
    addRoutedRow(list, "local-coordinates-port", 46, Tr::tr("Local coordinates"));
    addRoutedRow(list, "measurements-text-port", 12, Tr::tr("Measurements"));
    addRoutedRow(list, "ephemeris-text-port", 14, Tr::tr("Orbits, ionosphere and UTC"));
    addRoutedRow(list, "statistics-text-port", 16, Tr::tr("Position statistics"));
    addRoutedRow(list, "navigation-text-port", 18, Tr::tr("Navigation"));
    addRoutedRow(list, "precise-navigation-text-port", 42, Tr::tr("Navigation with more digits"));
    addRoutedRow(list, "navigation-display-port", 19, Tr::tr("Navigation display unit"));
    list.heading(SettingPage::Output, Tr::tr("Trimble's binary reports"));
    addRoutedRow(list, "position-binary-port", 11, Tr::tr("Positions"));
    addRoutedRow(list, "precise-position-binary-port", 41, Tr::tr("Positions with more digits"));
    addRoutedRow(list, "measurements-binary-port", 13, Tr::tr("Measurements"));
    addRoutedRow(list, "ephemeris-binary-port", 15, Tr::tr("Orbits, ionosphere and UTC"));
    addRoutedRow(list, "statistics-binary-port", 17, Tr::tr("Position statistics"));
    addRoutedRow(list, "l1-phase-port", 21, Tr::tr("L1 phase"));
}

void addEdgeRow(RowList &list, const QString &name, const QString &explanation, int Controls::*edge)
{
    list.add(RowList::choice(name, {{"rising", Tr::tr("Rising")}, {"falling", Tr::tr("Falling")}}),
             Tr::tr("Edge"), explanation, "rising", [edge](Controls &c, const SettingValue &value) {
                 c.*edge = settingToText(value) == u"rising" ? SetOutput::RisingEdge
                                                             : SetOutput::FallingEdge;
             });
}

void addTimingRows(RowList &list)
{
    list.heading(
        SettingPage::Timing, Tr::tr("Pulse per second"), [](Controls &c, const Settings &) {
            return Frames{
                encode(SetOutput{SetOutput::PulsePort,
                                 c.hasPulse ? OutputAction::On : OutputAction::Off, c.pulseEdge})};
        });
    list.add(RowList::flag(OwnSetting::Pulse), Tr::tr("Pulse every second"),
             Tr::tr("The edge goes along as last sent, or else rising"), true,
             into([](Controls &c) -> bool & { return c.hasPulse; }), true);
    addEdgeRow(list, "pps-edge", Tr::tr("The edge that marks the second"), &Controls::pulseEdge);
    addRoutedRow(list, "pps-time-tag-port", 24, Tr::tr("Send the time of each pulse"));

    list.heading(SettingPage::Timing, Tr::tr("Event marker"), [](Controls &c, const Settings &) {
        return Frames{encode(SetOutput{
            SetOutput::EventPort, c.hasEvents ? c.eventBeep : OutputAction::Off, c.eventEdge})};
    });
    list.add(RowList::flag(OwnSetting::EventMarker), Tr::tr("Record pulses at the event input"),
             Tr::tr("Edge and beep go along as last sent, or else at their factory values"), true,
             into([](Controls &c) -> bool & { return c.hasEvents; }), true);
    addEdgeRow(list, "event-edge", Tr::tr("The edge that marks an event"), &Controls::eventEdge);
    list.add(RowList::choice("event-beep", {{"never", Tr::tr("Never")},
                                            {"always", Tr::tr("Always")},
                                            {"survey", Tr::tr("During a survey")}}),
             Tr::tr("Beep at an event"), Tr::tr("It takes effect while the event input is on"),
             "always", [](Controls &c, const SettingValue &value) {
                 const QString when = settingToText(value);
                 c.eventBeep = when == u"never"    ? OutputAction::Silent
                               : when == u"always" ? OutputAction::Beep
                                                   : OutputAction::BeepInSurvey;
             });

    list.heading(SettingPage::Hardware, Tr::tr("Power"), [](Controls &, const Settings &changes) {
        const QString use = changes.text("power-output").value_or("");
        return Frames{encode(SetOutput{1,
                                       use == u"off"       ? OutputAction::Off
                                       : use == u"charger" ? OutputAction::Charger
                                                           : OutputAction::PowerOut,
                                       SetOutput::Power})};
    });
    list.add(RowList::choice("power-output", {{"off", Tr::tr("Off")},
                                              {"charger", Tr::tr("Charge batteries")},
                                              {"on", Tr::tr("Supply other equipment")}}),
             Tr::tr("Power at the connectors"),
             Tr::tr("The two I/O connectors are switched together"), "off", {});
}

} // namespace

int portNumberOf(const SettingValue &value)
{
    return settingToText(value).section(u'-', 0, 0).toInt();
}

void addOutputRows(RowList &list)
{
    addSentenceRows(list);
    addRawRows(list);
    addRoutedRows(list);
    addTimingRows(list);
}

double outputLoad(const Settings &settings)
{
    constexpr int Satellites = 9;
    constexpr double PageOverhead = 10;
    Controls c;
    for (const SettingRow &row : settingRows()) {
        const SettingValue *value = settings.find(row.info.name);
        if (value != nullptr && row.put && !row.info.whyNotAllowed(*value))
            row.put(c, *value);
    }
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
