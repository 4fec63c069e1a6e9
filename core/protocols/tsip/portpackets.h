#pragma once

#include "core/protocols/tsip/tsipfields.h"
#include "core/wire/linesettings.h"

// The serial ports: BC, and the older 3D and 8E-03, which code the same things differently.
namespace Binnacle::Tsip {

// How one generation of packets codes a line. The label of a speed is that speed.
struct LineCoding
{
    std::span<const Label> bauds;
    std::span<const Label> parities; // none, odd, even
    std::span<const Label> stopBits; // one, two
};

struct CodedLine
{
    int inputBaud = 0;
    int outputBaud = 0;
    int dataBits = 3;
    int parity = 0;
    int stopBits = 0;

    // Empty for an unknown code, and for two different speeds, which a host cannot follow.
    std::optional<LineSettings> decoded(const LineCoding &coding) const;
    // Returns false, and changes nothing, if the speed has no code.
    bool assign(const LineSettings &line, const LineCoding &coding);
};

inline constexpr std::array DataBitLabels = std::to_array<Label>({{2, "7"}, {3, "8"}});
inline constexpr Field DataBitsField{.name = "data_bits", .labels = DataBitLabels};

struct PortValues : CodedLine
{
    static constexpr int CurrentPort = 0xFF;
    static constexpr std::array Bauds = std::to_array<Label>({{2, "300"},
                                                              {3, "600"},
                                                              {4, "1200"},
                                                              {5, "2400"},
                                                              {6, "4800"},
                                                              {7, "9600"},
                                                              {8, "19200"},
                                                              {9, "38400"},
                                                              {10, "57600"},
                                                              {11, "115200"}});
    static constexpr int FastestInManual = 38400;
    static constexpr std::array Parities =
        std::to_array<Label>({{0, "none"}, {1, "odd"}, {2, "even"}});
    static constexpr std::array StopBits = std::to_array<Label>({{0, "one"}, {1, "two"}});
    static constexpr LineCoding Coding{Bauds, Parities, StopBits};

    int port = CurrentPort;
    int flowControl = 0;
    bool takesTaip = false;
    bool takesTsip = true;
    bool takesReserved = false;
    bool takesRtcm = false;
    bool sendsTaip = false;
    bool sendsTsip = true;
    bool sendsNmea = false;

    PortValues()
        : CodedLine{7, 7, 3, 1, 0}
    {}
    std::optional<LineSettings> line() const { return decoded(Coding); }
    bool setLine(const LineSettings &line) { return assign(line, Coding); }
    bool speaksTsip() const { return takesTsip && sendsTsip; }

    void visitPort(FieldVisitor &v)
    {
        static constexpr std::array Labels =
            std::to_array<Label>({{0, "first"}, {1, "second"}, {CurrentPort, "current"}});
        v.u8(port, {.name = "port", .labels = Labels});
    }
    void fields(FieldVisitor &v)
    {
        static constexpr std::array FlowLabels = std::to_array<Label>({{0, "none"}});
        v.u8(inputBaud, {.name = "input_baud", .labels = Bauds});
        v.u8(outputBaud, {.name = "output_baud", .labels = Bauds});
        v.u8(dataBits, DataBitsField);
        v.u8(parity, {.name = "parity", .labels = Parities});
        v.u8(stopBits, {.name = "stop_bits", .labels = StopBits});
        v.u8(flowControl, {.name = "flow_control", .labels = FlowLabels});
        v.word(Wire::U8, [&] {
            v.bit(takesTaip, 0, {"taip_input"});
            v.bit(takesTsip, 1, {"tsip_input"});
            v.bit(takesReserved, 2, {"reserved_input"});
            v.bit(takesRtcm, 3, {"rtcm_input"});
        });
        v.word(Wire::U8, [&] {
            v.bit(sendsTaip, 0, {"taip_output"});
            v.bit(sendsTsip, 1, {"tsip_output"});
            v.bit(sendsNmea, 2, {"nmea_output"});
        });
        v.reserved(1);
    }
};

struct ConfigurePort : QueryOrSet<PortValues>
{
    static constexpr MessageInfo Info = command("BC", "Port configuration");

    void fields(FieldVisitor &v)
    {
        visitPort(v);
        QueryOrSet::fields(v);
        v.require(!isSet || dataBits == 3 || !(takesTsip || sendsTsip), "TSIP needs 8 data bits");
    }
};

struct PortReport : PortValues
{
    static constexpr MessageInfo Info = report("BC", "Port configuration");

    void fields(FieldVisitor &v)
    {
        visitPort(v);
        PortValues::fields(v);
    }
};

struct OldPortValues : CodedLine
{
    static constexpr std::array Bauds = std::to_array<Label>({{4, "300"},
                                                              {5, "600"},
                                                              {6, "1200"},
                                                              {8, "2400"},
                                                              {9, "4800"},
                                                              {11, "9600"},
                                                              {28, "19200"},
                                                              {12, "38400"}});
    static constexpr std::array Parities =
        std::to_array<Label>({{4, "none"}, {1, "odd"}, {0, "even"}});
    static constexpr std::array StopBits = std::to_array<Label>({{7, "one"}, {15, "two"}});
    static constexpr LineCoding Coding{Bauds, Parities, StopBits};
    enum Language : int { Packets = 0, Off = 1, Rtcm = 1, Sentences = 5 };

    int output = Packets;
    int input = Packets;

    OldPortValues()
        : CodedLine{11, 11, 3, 1, 7}
    {}
    std::optional<LineSettings> line() const { return decoded(Coding); }
    bool setLine(const LineSettings &line) { return assign(line, Coding); }
    bool speaksTsip() const { return output == Packets && input == Packets; }

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Outputs =
            std::to_array<Label>({{Packets, "TSIP"}, {Off, "off"}, {Sentences, "NMEA"}});
        static constexpr std::array Inputs =
            std::to_array<Label>({{Packets, "TSIP"}, {Rtcm, "RTCM"}});
        v.u8(outputBaud, {.name = "output_baud", .labels = Bauds});
        v.u8(inputBaud, {.name = "input_baud", .labels = Bauds});
        v.word(Wire::U8, [&] {
            v.bits(dataBits, 0, 2, DataBitsField);
            v.bits(parity, 2, 3, {.name = "parity", .labels = Parities});
        });
        v.u8(stopBits, {.name = "stop_bits", .labels = StopBits});
        v.u8(output, {.name = "output", .labels = Outputs});
        v.u8(input, {.name = "input", .labels = Inputs});
    }
};

struct ConfigurePrimaryPort : QueryOrSet<OldPortValues>
{
    static constexpr MessageInfo Info = command("3D", "Primary port configuration");
};

struct PrimaryPortReport : OldPortValues
{
    static constexpr MessageInfo Info = report("3D", "Primary port configuration");
};

struct ConfigureAuxiliaryPort : QueryOrSet<OldPortValues>
{
    static constexpr MessageInfo Info = command("8E-03", "Auxiliary port configuration");
};

struct AuxiliaryPortReport : OldPortValues
{
    static constexpr MessageInfo Info = report("8F-03", "Auxiliary port configuration");
};

// Works out which of the receiver's ports the host is on: the one that answers for "current".
class PortInUse
{
public:
    void noteCommand(const ConfigurePort &sent)
    {
        m_isAsked = sent.port == PortValues::CurrentPort;
    }
    void noteReport(const PortReport &answer)
    {
        if (m_isAsked && answer.port != PortValues::CurrentPort)
            m_port = answer.port;
    }
    bool is(int port) const { return port == m_port || port == PortValues::CurrentPort; }

private:
    bool m_isAsked = false;
    int m_port = 0;
};

} // namespace Binnacle::Tsip
