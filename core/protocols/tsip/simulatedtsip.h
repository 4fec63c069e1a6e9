#pragma once

#include "core/protocols/rtcm2/rtcm2framing.h"
#include "core/protocols/tsip/portpackets.h"
#include "core/protocols/tsip/simulatedclock.h"
#include "core/protocols/tsip/simulatedtsipreports.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/simulator/simulatedreceiver.h"

namespace Binnacle::Tsip {

// An SVeeEight Plus; with firmware before 7.00, an SVeeSix; or a ThunderBolt.
class SimulatedTsip final : public SimulatedReceiver
{
public:
    SimulatedTsip(const SimulationOptions &options, bool isThunderBolt);

protected:
    void powerUp() override;
    void onEpoch(const Solution &solution) override;
    void onCommand(const Packet &packet) override;
    void onBytes(const QByteArray &bytes) override;

private:
    enum class Board { SVeeEight, SVeeSix, ThunderBolt };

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
    };

    // In simulatedtsip.cpp: output.
    Memory factoryMemory() const;
    void applyRules();
    Solution judged(Solution solution) const;
    Smoothing smoothing() const;
    int status() const;
    ReportMaker reportsOf(const Solution &solution) const;
    template <class T>
    void report(T message)
    {
        if (m_memory.ports[0].sendsTsip)
            send(std::move(message));
    }
    void sendVersion();
    void sendTime();
    void sendHealth();
    void sendSelection();
    void sendDgpsMode();
    void sendFix(const Solution &solution);
    void sendTiming();
    void sendNavigation();
    void sendMeasurements();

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
    bool lacks(const AnyMessage &message) const;
    bool obeyOutputSetting(const AnyMessage &message);
    bool obeyNavigationSetting(const AnyMessage &message);
    bool obeyFilterSetting(const AnyMessage &message);
    bool obeyPortSetting(const AnyMessage &message);
    bool obeyAiding(const AnyMessage &message);
    bool obeyControl(const AnyMessage &message);
    template <class Report, class Command, class Values>
    bool exchange(const AnyMessage &message, Values &stored);
    template <class Report>
    bool exchangeOldPort(const QueryOrSet<OldPortValues> &command, std::size_t index);
    bool setPort(std::size_t index, PortValues values, const std::function<void()> &answer);
    void setMasks(const Masks &masks);
    bool setDatum(const DatumChoice &choice);
    void storeCorrections(const Corrections &corrections, bool areDeltas);
    void restart(Start start);

    Board m_board;
    Release m_release;
    Memory m_memory;
    Memory m_saved;
    SimulatedClock m_clock; // of the ThunderBolt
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
};

} // namespace Binnacle::Tsip
