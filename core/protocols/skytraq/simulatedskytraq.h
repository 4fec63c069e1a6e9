#pragma once

#include "core/protocols/skytraq/skytraqcommands.h"
#include "core/simulator/simulatedreceiver.h"

namespace Binnacle::SkyTraq {

// A Venus 6, or with the firmware "venus8" a later model that sends raw measurements.
class SimulatedSkyTraq final : public SimulatedReceiver
{
public:
    explicit SimulatedSkyTraq(const SimulationOptions &options);

private:
    struct Memory
    {
        SetOutput::Type output = SetOutput::Type::Nmea;
        SetSentences sentences{};
        int navigationInterval = 1;
        int rate = 1;
        std::shared_ptr<const Datum> datum{};
        int waas = 0;
        int powerMode = 0;
        int pinning = 0;
        PinningParameters pinningParameters{};
        int navigationMode = 0;
        int pulseMode = 1;
    };

    void powerUp() override;
    void onEpoch(const Solution &fresh) override;
    void onCommand(const Packet &packet) override;

    void loadFactoryMemory();
    void setRate(int rate);
    void applyRules();
    bool isDue(int interval) const;
    Solution withPinning(Solution shown);
    void sendSentences(const Solution &shown);
    void sendRawReports(const Solution &shown);

    bool accepts(const Packet &packet) const;
    void answer(const Packet &packet);
    void obey(const Packet &packet);
    void sendEphemerides(int first, int last);
    void restart(Start start);
    void changeSpeed(int baud);

    Generation m_generation;
    Memory m_memory;
    std::map<int, EphemerisData> m_uploaded; // by PRN
    std::optional<Geodetic> m_pinnedAt;
    Instant m_pinningSettledAt{0}; // when the speed last gave no reason to pin or unpin
    int m_issue = 0;
    bool m_isRestarting = false;
};

} // namespace Binnacle::SkyTraq
