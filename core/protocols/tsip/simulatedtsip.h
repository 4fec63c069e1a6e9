#pragma once

#include "core/protocols/rtcm2/rtcm2framing.h"
#include "core/protocols/tsip/portpackets.h"
#include "core/protocols/tsip/simulatedclock.h"
#include "core/protocols/tsip/simulatedtsipreports.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/simulator/simulatedreceiver.h"
#include "core/wire/heldfields.h"

namespace Binnacle::Tsip {

// One of several TSIP models. An SVeeEight with firmware before 7.00 is an SVeeSix, and the
// firmwares "t", "smt", "360" and "icm-360" turn a Resolution SMTx into its relatives.
class SimulatedTsip final : public SimulatedReceiver
{
public:
    enum class Board {
        SVeeEight,
        SVeeSix,
        ThunderBolt,
        ThunderBoltE,
        Copernicus,
        ResolutionSmtx,
        ResolutionT,
        ResolutionSmt,
        ResSmt360,
        IcmSmt360
    };

    SimulatedTsip(const SimulationOptions &options, Board board);
    SimulatedTsip(const SimulationOptions &options, bool isThunderBolt);

protected:
    void powerUp() override;
    void onEpoch(const Solution &solution) override;
    void onCommand(const Packet &packet) override;
    void onBytes(const QByteArray &bytes) override;

private:
    // The settings, as the battery-backed memory and the EEPROM each hold them.
    struct Memory
    {
        IoOptions io;
        NavigationValues navigation;
        Datum datum;
        std::array<PortValues, 2> ports;
        Filters filters;
        PositionFilter positionFilter;
        double altitudeFilter = 10;
        SolutionMode solutionMode;
        MeasurementOutput measurements;
        NmeaSchedule nmea;
        TaipValues taip;
        UtmOutput utm;
        AutomaticReport extendedFix;
        AutomaticReport compactFix{0};
        std::optional<double> referenceAltitude;
        double oscillatorOffset = 0;
        int clockSatellite = 0;
        SimulatedClock::Settings clock;
        TimeScales scales;
        OscillatorEdge edge;
        PulseWidthValue pulseWidth;
        BroadcastMask broadcast;
        HeldFields written; // with the bits and bytes that have no name here

        void takeSegment(int segment, const Memory &from);
    };

    // In simulatedtsipboards.cpp: how the models differ.
    static Board variantOf(Board board, const QString &firmware);
    static Release releaseOf(Board board, const QString &firmware);
    bool isClock() const;
    // A ThunderBolt E, or a Resolution of any generation.
    bool isLaterClock() const { return isClock() && m_board != Board::ThunderBolt; }
    bool isOf360Generation() const
    {
        return m_board == Board::ResSmt360 || m_board == Board::IcmSmt360;
    }
    Duration deafTime() const;
    quint32 serialNumber() const;
    Memory factoryMemory() const;
    Memory firstMemory() const;
    bool lacks(const AnyMessage &message) const;
    bool takesPort(const PortValues &values) const;
    int dgpsMode() const;
    void sendComponent(int component);
    void sendMachineStatus();
    bool exchangeShortNavigation(const ConfigureNavigation &command);
    bool takeReservedBytes(const NavigationValues &values);
    std::vector<Constellation> constellations() const;

    // In simulatedtsip.cpp: output.
    void applyRules();
    Solution withFixRules(Solution solution) const;
    Smoothing smoothing() const;
    int status() const;
    ReportMaker reportsOf(const Solution &solution) const;
    template <class T>
    void report(T message)
    {
        if (m_memory.ports[0].sendsTsip)
            send(std::move(message));
    }
    template <class T>
    void reportSetting(T message)
    {
        if (const Result<QByteArray> frame = m_memory.written.encode(std::move(message));
            frame && m_memory.ports[0].sendsTsip)
            sendFrame(*frame);
    }
    template <class T>
    void reportLate(T message)
    {
        after(timingDelay(), [this, message = std::move(message)] { report(message); });
    }
    void sendVersion();
    void sendTime();
    void sendHealth();
    void sendSelection();
    void sendDgpsMode();
    void sendFix(const Solution &solution);
    void sendNavigation();
    void sendMeasurements();

    // In simulatedtsipbroadcast.cpp.
    void sendTiming();
    void sendTimingReports(int mask);
    PrimaryTiming primaryTiming() const;
    SupplementalTiming supplementalTiming() const;
    void sendSolutions(int format);

    // In simulatedtsiptiming.cpp.
    Duration timingDelay() const;
    bool obeyTimingCommand(const AnyMessage &message);
    bool obeyTimingSetting(const AnyMessage &message);
    bool answerTimingQuery(const AnyMessage &message);
    bool exchangeLoop(const ConfigureLoop &command);
    void exchangeDac(const SetDac &command);
    void obeyDisciplining(const DiscipliningAction &command);
    bool obeySurvey(const SurveyAction &command);
    void obeyTestMode(const TestModeValues &command);

    // In simulatedtsipmemory.cpp.
    bool obeySaving(const AnyMessage &message);
    void revertSegment(int segment);
    bool obeyReset(const AnyMessage &message);
    void restart(Start start);

    // In simulatedtsipprotocols.cpp.
    void sendSentences();
    void sendTaip(const QByteArray &body);
    void obeyTaip(const QByteArray &bytes);

    // In simulatedtsipqueries.cpp. These return false for a command that is not theirs.
    bool answerStatusQuery(const AnyMessage &message);
    bool answerSatelliteQuery(const AnyMessage &message);
    bool answerDataQuery(const AnyMessage &message);
    void sendSystemData(int kind, int prn);

    // In simulatedtsipinput.cpp. A command for which all return false gets report 13.
    void refuse(const Packet &packet);
    bool obeyOutputSetting(const AnyMessage &message);
    bool obeyNavigationSetting(const AnyMessage &message);
    bool obeyFilterSetting(const AnyMessage &message);
    bool obeyPortSetting(const AnyMessage &message);
    bool obeyAiding(const AnyMessage &message);
    bool obeyControl(const AnyMessage &message);
    template <class Report, class Command, class Values>
    bool exchange(const AnyMessage &message, Values &stored, Duration delay = {});
    template <class Report>
    bool exchangeOldPort(const QueryOrSet<OldPortValues> &command, std::size_t index);
    bool setPort(std::size_t index, PortValues values, const std::function<void()> &answer);
    void setMasks(const Masks &masks);
    bool setDatum(const DatumChoice &choice);
    void storeCorrections(const Corrections &corrections, bool areDeltas);

    Board m_board;
    Release m_release;
    Memory m_memory;
    Memory m_saved;
    SimulatedClock m_clock; // of the timing receivers
    Solution m_current; // with the receiver's mode applied
    std::optional<Solution> m_lastFix;
    bool m_isRestarting = false;
    bool m_hasTime;
    bool m_hasAlmanac; // and with it the UTC offset
    std::optional<double> m_enteredTimeError; // of a time that the host gave
    quint32 m_disabled = 0; // bit 0 is PRN 1
    quint32 m_healthIgnored = 0;
    std::map<int, int> m_issues; // of the ephemerides, by PRN
    std::map<int, CorrectionStatus> m_corrections;
    Rtcm2::StreamDecoder m_rtcm;
    QByteArray m_taipInput;
    int m_reportedStatus = DoingFixes; // in the last 46
    int m_sbasSeconds = 0; // for which it has had a fix, an almanac and SBAS on
    int m_requestedReports = 0; // for the next pulse, as bits of the broadcast mask
    int m_corruptSegments = 0;
    std::optional<double> m_testTimeError; // in test mode
    std::optional<int> m_testLeapSeconds;
    Instant m_listensFrom{0};
};

// The plain case: a command stores a block of values if it has any, and the report gives it back.
template <class Report, class Command, class Values>
bool SimulatedTsip::exchange(const AnyMessage &message, Values &stored, Duration delay)
{
    const auto *command = message.as<Command>();
    if (command == nullptr)
        return false;
    if (command->isSet)
        stored = *command;
    Report answer;
    static_cast<Values &>(answer) = stored;
    if (delay == Duration::zero())
        reportSetting(answer);
    else
        after(delay, [this, answer] { report(answer); });
    return true;
}

} // namespace Binnacle::Tsip
