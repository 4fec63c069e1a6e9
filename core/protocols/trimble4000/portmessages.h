#pragma once

#include "core/protocols/trimble4000/commonfields.h"
#include "core/wire/linesettings.h"

// How the ports are set, and what passes through them.
namespace Binnacle::Trimble4000 {

inline constexpr LineSettings FactoryLine{9600, 8, Parity::Odd};
inline constexpr int SerialPorts = 4;

struct SetPort
{
    static constexpr MessageInfo Info = command("48", "SETCOMMS: set a serial port");
    static constexpr std::array BaudLabels = std::to_array<Label>({{110, "110 baud"},
                                                                   {150, "150 baud"},
                                                                   {300, "300 baud"},
                                                                   {600, "600 baud"},
                                                                   {1200, "1200 baud"},
                                                                   {2400, "2400 baud"},
                                                                   {4800, "4800 baud"},
                                                                   {9600, "9600 baud"},
                                                                   {19200, "19200 baud"},
                                                                   {38400, "38400 baud"}});
    static constexpr std::array ParityLabels =
        std::to_array<Label>({{0, "none"}, {1, "odd"}, {2, "even"}});
    enum class Flow { None, XonXoff, Cts };
    static constexpr std::array FlowLabels =
        std::to_array<Label>({{0, "none"}, {1, "XON/XOFF"}, {2, "CTS"}});

    int port = 1;
    LineSettings line = FactoryLine;
    bool setsFlow = false;
    Flow flow = Flow::None;
    double ctsDelay = 0;
    bool isPadded = false; // to the 12 bytes that the manual states; its fields make 10

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(port, ranged("port", 1, SerialPorts));
        v.u32(line.baud, oneOf("baud", BaudLabels));
        v.u8(line.dataBits, ranged("data_bits", 7, 8));
        v.u8(line.parity, oneOf("parity", ParityLabels));
        v.u8(line.stopBits, ranged("stop_bits", 1, 2));
        v.require(port != 1 || line.parity == Parity::None || line.stopBits == 1,
                  "port 1 takes two stop bits only with no parity");
        v.implied(setsFlow, v.remaining() > 0, {"set_flow_control"});
        if (!setsFlow)
            return;
        v.u8(flow, oneOf("flow_control", FlowLabels));
        v.u8(ctsDelay, {"cts_delay", "s", 0.1, {0, 9.9}});
        v.require(flow == Flow::None || port % 2 == 0, "only ports 2 and 4 have flow control");
        v.implied(isPadded, v.remaining() > 0, {"padded"});
        if (isPadded)
            v.reserved(2);
    }
};

struct SetOutput
{
    static constexpr MessageInfo Info = command("49", "COMMOUT: switch an input or output");
    static constexpr int EventPort = 5;
    static constexpr int PulsePort = 6;
    static constexpr std::array PortLabels =
        std::to_array<Label>({{EventPort, "event marker"}, {PulsePort, "pulse per second"}});
    enum class Action { Off, On, AllOff, Automatic, Charger, PowerOut, Silent, Beep, BeepInSurvey };
    static constexpr std::array ActionLabels = std::to_array<Label>({{0, "off"},
                                                                     {1, "on"},
                                                                     {2, "all off"},
                                                                     {3, "automatic"},
                                                                     {4, "charger on"},
                                                                     {5, "power out on"},
                                                                     {6, "on, no beep"},
                                                                     {7, "on, beep"},
                                                                     {8, "on, beep in a survey"}});
    // Those that the code names; KindLabels has all.
    enum Kind {
        Power,
        RisingEdge,
        FallingEdge,
        RtcmInput = 5,
        RtcmOutput = 8,
        RtcmPrintout = 9,
        Wpl = 25,
        Gga = 26,
        SurveyData = 47
    };
    static constexpr std::array KindLabels = std::to_array<Label>({{0, "power"},
                                                                   {1, "rising edge"},
                                                                   {2, "falling edge"},
                                                                   {5, "RTCM input"},
                                                                   {6, "RTCM ASCII"},
                                                                   {7, "RTCM auxiliary"},
                                                                   {8, "RTCM binary"},
                                                                   {9, "RTCM printout"},
                                                                   {10, "position ASCII"},
                                                                   {11, "position binary"},
                                                                   {12, "measurements ASCII"},
                                                                   {13, "measurements binary"},
                                                                   {14, "ephemeris ASCII"},
                                                                   {15, "ephemeris binary"},
                                                                   {16, "statistics ASCII"},
                                                                   {17, "statistics binary"},
                                                                   {18, "navigation ASCII"},
                                                                   {19, "navigation display"},
                                                                   {21, "L1 phase"},
                                                                   {24, "PPS time tag"},
                                                                   {25, "WPL"},
                                                                   {26, "GGA"},
                                                                   {27, "GLL"},
                                                                   {28, "VTG"},
                                                                   {29, "ZDA"},
                                                                   {30, "PTNL TSS"},
                                                                   {31, "PTNL TSN"},
                                                                   {32, "BWC"},
                                                                   {33, "XTE"},
                                                                   {34, "ALM"},
                                                                   {35, "GSA"},
                                                                   {36, "GSV"},
                                                                   {37, "RMB"},
                                                                   {38, "RMC"},
                                                                   {39, "PTNL DOP"},
                                                                   {40, "position 2 ASCII"},
                                                                   {41, "position 2 binary"},
                                                                   {42, "navigation 2 ASCII"},
                                                                   {43, "GRS"},
                                                                   {44, "GST"},
                                                                   {45, "GBS"},
                                                                   {46, "local coordinates"},
                                                                   {47, "survey data"}});

    int port = 2;
    Action action = Action::Off;
    int kind = Gga;
    // The rest are for survey data alone.
    int everyEpochs = 1;
    bool isConcise = false;
    bool isEnhanced = false;
    bool addsEphemerides = false;
    bool addsPositions = false;

    bool isNmea() const { return (kind >= 25 && kind <= 39) || (kind >= 43 && kind <= 45); }
    bool isCombinationAllowed() const
    {
        const bool isEdge = kind == RisingEdge || kind == FallingEdge;
        if (port == EventPort)
            return isEdge && (action == Action::Off || action >= Action::Silent);
        if (port == PulsePort)
            return isEdge && action <= Action::On;
        if (kind == Power)
            return action == Action::Off || action == Action::Charger || action == Action::PowerOut;
        return !isEdge && action <= (kind == RtcmInput ? Action::Automatic : Action::AllOff);
    }

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(port, {.name = "port", .range = {1, SerialPorts}, .labels = PortLabels});
        v.u8(action, oneOf("action", ActionLabels));
        v.u8(kind, oneOf("output", KindLabels));
        v.u16(everyEpochs, ranged("epoch_rate", 1, kind == SurveyData ? 32767 : 1));
        v.word(Wire::U8, [&] {
            v.bit(isConcise, 0, {"concise"});
            v.bit(isEnhanced, 1, {"enhanced"});
            v.bit(addsEphemerides, 2, {"with_ephemerides"});
            v.bit(addsPositions, 3, {"with_positions"});
        });
        v.require(isCombinationAllowed(), "this port, action and output do not go together");
        v.require(kind == SurveyData
                      || !(isConcise || isEnhanced || addsEphemerides || addsPositions),
                  "the flags are for survey data (output 47) only");
    }
};

struct SetRtcm
{
    static constexpr MessageInfo Info = command("4E", "RTCMCTRL: set up RTCM input or output");
    enum class Way { Output, Input };
    static constexpr std::array WayLabels = std::to_array<Label>({{0, "output"}, {1, "input"}});
    static constexpr std::array BitRateLabels = std::to_array<Label>(
        {{0, "off"}, {1, "25 bit/s"}, {2, "50 bit/s"}, {4, "100 bit/s"}, {6, "150 bit/s"}});
    static constexpr std::array AgeLabels = std::to_array<Label>(
        {{5, "5 s"}, {10, "10 s"}, {20, "20 s"}, {50, "50 s"}, {100, "100 s"}});
    static constexpr int AnyStation = 1024;

    struct Scheduled
    {
        int type = 3;
        int everyEpochs = 10;
    };

    Way way = Way::Input;
    int version = 2;
    // Output
    int station = 0;
    double ctsDelay = 0;
    bool addsCarriageReturn = false;
    int bitRate = 0;
    QByteArray message{}; // of type 16
    std::vector<Scheduled> schedule{}; // empty for the receiver's own
    // Input
    bool isBeeperOff = false;
    int longestAge = 20;
    int wantedStation = AnyStation;

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(way, oneOf("direction", WayLabels));
        v.u8(version, ranged("version", 1, 2));
        if (way == Way::Input) {
            v.u8(isBeeperOff, {"beeper_off"});
            v.u8(longestAge, oneOf("age_limit", AgeLabels));
            v.u16(wantedStation, {"station", "", 1, {0, AnyStation - 1}, {AnyStation, 65535}});
            return;
        }
        v.u16(station, ranged("station", 0, 1023));
        v.u8(ctsDelay, {"cts_delay", "s", 0.1, {0, 9.9}});
        v.u8(addsCarriageReturn, {"carriage_return"});
        v.u8(bitRate, oneOf("bit_rate", BitRateLabels));
        // The length follows from the text, so nobody has to type it.
        const int length = v.peek();
        v.constant(static_cast<std::uint8_t>(message.size()), "message_length");
        v.text(message, v.isReading() ? length : FieldVisitor::Rest, {"message"});
        v.require(message.size() <= 63, "message: at most 63 characters fit");
        if (length > 63)
            v.reject("the message is longer than 63 characters");
        const int count = v.count({Wire::U8}, schedule, ranged("count", 0, 63));
        v.repeat("schedule", schedule, count, [&](Scheduled &entry) {
            v.u8(entry.type, ranged("type", 1, 64));
            v.u8(entry.everyEpochs, ranged("every", 1, 255));
        });
    }
};

} // namespace Binnacle::Trimble4000
