#pragma once

#include "core/model/fix.h"
#include "core/protocols/rtcm2/rtcm2framing.h"
#include "core/protocols/zodiac/simulatedreports.h"
#include "core/protocols/zodiac/zodiaccommands.h"
#include "core/simulator/simulatedreceiver.h"

namespace Binnacle::Zodiac {

enum class Board { Zodiac, Jupiter, Earthmate, TripMate };

inline constexpr LineSettings BinaryLine{9600};
inline constexpr LineSettings NmeaLine{4800};
// A Jupiter that takes 1221's jamming bit the other way round; its manual allows either.
inline constexpr const char *InvertedJammingFirmware = "inverted-jamming";

class SimulatedZodiac final : public SimulatedReceiver
{
public:
    SimulatedZodiac(const SimulationOptions &options, Board board);

protected:
    void powerUp() override;
    void onEpoch(const Solution &solution) override;
    void onCommand(const Packet &packet) override;

private:
    // When one report or sentence is sent.
    struct Output
    {
        QByteArray id; // "1000", or a sentence's last three letters
        bool isOn = false;
        bool isOnUpdate = false;
        int interval = 1;
        int offset = 0;
        int sequence = 0;
    };

    // What a restart keeps, unless it erases the EEPROM.
    struct Memory
    {
        UserSettings settings;
        quint32 storedCandidates = 0xFFFFFFFF;
        Datum datum{0, {}};
        std::array<std::optional<DatumParameters>, 5> userDatums;
        PortParameters auxiliaryPort;
        OscillatorModel oscillator;
        int dutyCycle = 0;
        bool isFilteringOff = false; // 1012 lacks it
        std::optional<double> heldAltitude; // above the ellipsoid
        quint32 writtenBlocks = 3; // status and position
        bool speaksNmea = false;
        std::vector<Output> outputs;
    };

    // In simulatedzodiac.cpp: output.
    Memory factoryMemory() const;
    Output *findOutput(const QByteArray &id);
    bool isDue(const Output &output) const;
    void sendOutput(Output &output);
    void sendNavigationReport(int id, Output &output);
    void sendStatusReport(int id, Output &output);
    void sendSentence(const QByteArray &id);
    template <class T>
    void sendStamped(T report, Output &output);
    ReportMaker reportMaker() const;
    SelfTestData selfTest() const;
    void applyRules();
    void show(const Solution &fresh);
    DgpsStatus dgpsStatus() const;

    // In simulatedzodiacinput.cpp: commands. Those that return false get a NAK.
    void onBinary(const Packet &packet);
    void onSentence(const AnyMessage &message);
    bool obeyHeaderRequest(const AnyMessage &message);
    bool obeySetting(const AnyMessage &message);
    bool obeyControl(const AnyMessage &message);
    bool selectDatum(int index);
    void obey(const LogSentence &log);
    void obey(const EnterAltitude &altitude);
    void takeCorrections(const RtcmData &corrections);
    void startFrom(const LatLon &given);
    void store(EepromBlock block);
    void restart(Start start, Duration delay, bool reportsSelfTest = false);

    Board m_board;
    Memory m_memory;
    Solution m_shown; // the solution as the settings leave it
    Rtcm2::StreamDecoder m_rtcm;
    Rtcm2::Header m_station; // of the last corrections
    std::optional<Instant> m_wrongPositionAt; // since then it looks for the wrong satellites
    bool m_isAsleep; // until the wake-up word
    bool m_isRestarting = false;
    Instant m_startedAt{0};
    EepromBlock m_lastBlock{};
    std::vector<int> m_visiblePrns;
    bool m_hasSkyChanged = true;
    int m_bytesReceived = 0;
};

} // namespace Binnacle::Zodiac
